import type { CreateFile, TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver";
import { fixAll, type FixedFile, type FixTarget } from "../engine/fix-loop";
import { editsToTurnOff } from "../engine/settings";
import type { Project } from "../model/project";
import type { Edit, TextEdit } from "../text/edit";
import { readFile } from "../workspace/read-file";
import type { Workspace } from "../workspace/workspace";
import type { OpenFile } from "./documents";
import { digestOf, type Change, type FileChange, type FixFileParams } from "./protocol";
import type { Session } from "./session";
import { analysedText, rangeOf, sourceText, type SourceText } from "./source-text";
import { uriOfPath } from "./uris";

export function changeOfEdits(
  session: Session,
  { path: own, project, document }: OpenFile,
  edits: readonly Edit[],
): Change {
  const paths = [...new Set(edits.map((edit) => edit.path))];
  return {
    files: paths.map((path) =>
      fileChange(
        path === own ? document.uri : session.documents.uriOf(path),
        analysedText(project.workspace.project, path),
        edits.filter((edit) => edit.path === path),
      ),
    ),
  };
}

export function changeOfFixedFiles(session: Session, files: Iterable<Omit<FixedFile, "text">>): Change {
  return {
    files: Array.from(files, ({ path, original, edits }) =>
      fileChange(session.documents.uriOf(path), sourceText(original), edits),
    ),
  };
}

export function changeToFixFile(session: Session, { path, project }: OpenFile, params: FixFileParams): Change {
  const { rule, unsafe, isLocal } = params;
  const mayEdit = (other: string): boolean => !isLocal || other === path;
  const { files, failures } = fixAll(fixTarget(project.workspace, rule), [path], { rule, unsafe, mayEdit });
  for (const failure of failures) session.log.failure(`The rule ${failure.rule} on ${failure.path}`, failure.error);
  return changeOfFixedFiles(session, files);
}

/** The workspace as the fix loop sees it, running only the given rule if there is one. */
export function fixTarget(workspace: Workspace, rule: string | undefined): FixTarget {
  const levels = new Map([...workspace.levels].filter(([id]) => id === (rule ?? id)));
  return {
    project: workspace.project,
    check: (path) => workspace.check(path, levels),
    setDraft: (path, text) => workspace.setDraft(path, text),
    isExcluded: (path) => workspace.isExcluded(path),
  };
}

/** Undefined if the settings file is there but cannot be understood. */
export function changeToTurnOff({ settingsPath }: Workspace, rule: string): Change | undefined {
  const content = readFile(settingsPath);
  const isNew = "cause" in content && content.cause === "missing";
  const text = "text" in content ? content.text : "";
  const edits = isNew || "text" in content ? editsToTurnOff(text, rule) : undefined;
  if (!edits) return undefined;
  const file = fileChange(uriOfPath(settingsPath), sourceText(text), edits);
  return { files: [{ ...file, digest: isNew ? null : file.digest, mustSave: true }] };
}

/** For editors that apply edits themselves. Undefined if this one cannot do what the change needs. */
export function toWorkspaceEdit({ capabilities, documents }: Session, { files }: Change): WorkspaceEdit | undefined {
  const support = capabilities.workspace?.workspaceEdit;
  const created = files.filter((file) => file.digest === null).map(({ uri }): CreateFile => ({ kind: "create", uri }));
  if (created.length > 0 && !support?.resourceOperations?.includes("create")) return undefined;
  if (!support?.documentChanges && created.length === 0) {
    return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
  }
  const edited = files.map(({ uri, edits }): TextDocumentEdit => ({
    textDocument: { uri, version: documents.get(uri)?.version ?? null },
    edits,
  }));
  return { documentChanges: [...created, ...edited] };
}

/** Whether the disk still holds the text that was analysed, for each file that the edits touch. */
export function isCurrent(project: Project, edits: readonly Edit[]): boolean {
  const paths = new Set(edits.map((edit) => edit.path));
  return [...paths].every((path) => project.host.read(path) === analysedText(project, path).text);
}

const digests = new WeakMap<SourceText, string>();

function fileChange(uri: string, source: SourceText, edits: readonly TextEdit[]): FileChange {
  if (!digests.has(source)) digests.set(source, digestOf(source.text));
  return {
    uri,
    digest: digests.get(source)!,
    edits: edits.map((edit) => ({ range: rangeOf(source, edit), newText: edit.text })),
  };
}
