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
  const documents = await Promise.all(change.files.map(openDocument));
  // Nothing is awaited from here to applyEdit, which passes on the versions that were compared.
  if (change.files.some((file, index) => !matches(file, documents[index]))) {
    say("the fix was not applied, because a file has changed or is open in another encoding");
    return false;
  }
  const isApplied = await workspace.applyEdit(toWorkspaceEdit(change, previewLabel), { isRefactoring: true });
  if (!isApplied) return false;
  for (const file of change.files) if (file.mustSave) await (await openDocument(file))?.save();
  return true;
}

/** The URIs of the files that the editor reads differently from the server. */
export async function mismatchedFiles(change: Change): Promise<string[]> {
  const documents = await Promise.all(change.files.map(openDocument));
  return change.files.filter((file, index) => !matches(file, documents[index])).map((file) => file.uri);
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

async function openDocument(file: FileChange): Promise<TextDocument | undefined> {
  try {
    return await workspace.openTextDocument(Uri.parse(file.uri));
  } catch {
    return undefined;
  }
}

function matches(file: FileChange, document: TextDocument | undefined): boolean {
  return file.digest === (document ? digestOf(document.getText()) : null);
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
