import { isAscii } from "node:buffer";
import { Range, Uri, window, workspace, WorkspaceEdit, type TextDocument } from "vscode";
import { digestOf, methods, type Change, type FileChange, type FixFileParams } from "../../server/src/lsp/protocol";
import { isServed } from "./documents";
import { say } from "./say";
import type { Server } from "./server";

/**
 * Applies a change as one undo step, unless a file no longer holds the text that it was made for.
 * A code action's own edit would not do: VS Code applies it to whatever the document has become.
 */
export async function applyChange(change: Change, previewLabel?: string): Promise<boolean> {
  // No edit can come between the comparison and applyEdit, which passes on the versions that were compared.
  if ((await mismatchedFiles(change)).length > 0) {
    say("the fix was not applied, because a file has changed or is open in another encoding");
    return false;
  }
  const isApplied = await workspace.applyEdit(toWorkspaceEdit(change, previewLabel), { isRefactoring: true });
  if (!isApplied) return false;
  for (const { uri } of change.files.filter((file) => file.mustSave)) {
    await (await workspace.openTextDocument(Uri.parse(uri))).save();
  }
  return true;
}

/** The URIs of the files that have changed since, or that the editor decodes differently from the server. */
export async function mismatchedFiles(change: Change): Promise<string[]> {
  const texts = new Map<string, string | undefined>();
  // One at a time, because VS Code closes the oldest once an extension has opened sixty.
  for (const { uri } of change.files) {
    texts.set(uri, openDocumentAt(uri)?.getText() ?? (await textOnceOpened(Uri.parse(uri))));
  }
  const matches = ({ uri, digest }: FileChange): boolean => {
    const text = openDocumentAt(uri)?.getText() ?? texts.get(uri);
    return digest === (text === undefined ? null : digestOf(text));
  };
  return change.files.filter((file) => !matches(file)).map((file) => file.uri);
}

/** Applies the fixes that a code action names, or the safe ones in the active file. */
export async function fixFile(server: Server, given?: FixFileParams): Promise<boolean> {
  const active = window.activeTextEditor?.document;
  const params = given ?? (active && isServed(active) ? { uri: active.uri.toString() } : undefined);
  if (!params) return false;
  const change = await (await server.client()).sendRequest<Change>(methods.fixFile, params);
  if (change.files.length > 0) return applyChange(change);
  if (!given) say("nothing here has a safe fix");
  return false;
}

function openDocumentAt(uri: string): TextDocument | undefined {
  const wanted = Uri.parse(uri).toString();
  return workspace.textDocuments.find((document) => document.uri.toString() === wanted);
}

/** What the editor would show for a file, or undefined if it is missing. */
async function textOnceOpened(uri: Uri): Promise<string | undefined> {
  try {
    // Opening a document sets every C++ extension to work on it, and all encodings but UTF-16 agree on ASCII.
    const bytes = Buffer.from(await workspace.fs.readFile(uri));
    const isUtf16 =
      bytes.includes(0) || workspace.getConfiguration("files", uri).get("encoding", "").startsWith("utf16");
    return isAscii(bytes) && !isUtf16 ? bytes.toString() : (await workspace.openTextDocument(uri)).getText();
  } catch {
    return undefined;
  }
}

function toWorkspaceEdit(change: Change, previewLabel: string | undefined): WorkspaceEdit {
  const result = new WorkspaceEdit();
  const metadata = previewLabel ? { label: previewLabel, needsConfirmation: false } : undefined;
  for (const file of change.files) {
    const uri = Uri.parse(file.uri);
    if (file.digest === null) result.createFile(uri);
    for (const { range, newText } of file.edits) {
      const { start, end } = range;
      result.replace(uri, new Range(start.line, start.character, end.line, end.character), newText, metadata);
    }
  }
  // The preview opens only if an entry needs confirmation, and such entries start unticked.
  // So the one that asks for it does nothing, and the preview hides it.
  const onDisk = change.files.map((file) => Uri.parse(file.uri)).find((uri) => uri.scheme === "file");
  if (metadata && onDisk) result.createFile(onDisk, { ignoreIfExists: true }, { ...metadata, needsConfirmation: true });
  return result;
}
