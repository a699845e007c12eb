import { existsSync } from "node:fs";
import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { FileKind } from "../knowledge/file-kinds";
import type { Workspace } from "../workspace/workspace";
import type { Projects } from "./projects";
import type { ServedProject } from "./served-project";
import { pathOfUri, standInName, uriOfPath } from "./uris";

/** An open document, in a project that reads its present text. */
export interface OpenFile {
  document: TextDocument;
  path: string;
  project: ServedProject;
}

/** The editor's documents. An edit only changes the text here; the projects hear of it when an answer is needed. */
export class Documents {
  private readonly byUri = new Map<string, TextDocument>();
  private readonly pathsByUri = new Map<string, string>();

  constructor(private readonly projects: Projects) {}

  get uris(): string[] {
    return [...this.byUri.keys()];
  }

  get paths(): string[] {
    return this.uris.map((uri) => this.pathOf(uri));
  }

  get(uri: string): TextDocument | undefined {
    return this.byUri.get(uri);
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    this.byUri.set(uri, TextDocument.create(uri, languageId, version, text));
  }

  change(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const document = this.byUri.get(uri);
    if (document) TextDocument.update(document, changes, version);
  }

  /** Returns the document's path, if it was ever needed. */
  close(uri: string): string | undefined {
    const path = this.pathsByUri.get(uri);
    this.byUri.delete(uri);
    this.pathsByUri.delete(uri);
    if (path === undefined) return undefined;
    for (const { workspace } of this.projects.all) {
      workspace.clearOverlay(path);
      workspace.project.trim();
    }
    return path;
  }

  file(uri: string): OpenFile | undefined {
    const document = this.byUri.get(uri);
    if (!document) return undefined;
    const path = this.pathOf(uri);
    const project = this.projects.ofFile(path);
    this.layOver(project.workspace, document);
    return { document, path, project };
  }

  /** Makes a workspace read the unsaved texts. A file may be open under two names, and then `preferred` wins. */
  layOver(workspace: Workspace, preferred?: TextDocument): void {
    const documents = [...this.byUri.values(), ...(preferred ? [preferred] : [])];
    for (const [path, document] of new Map(documents.map((each) => [this.pathOf(each.uri), each]))) {
      workspace.setOverlay(path, document.getText(), kindByLanguage(document));
    }
  }

  at(path: string): TextDocument | undefined {
    return [...this.byUri.values()].find((document) => this.pathOf(document.uri) === path);
  }

  /** The editor's own spelling if the file is open. */
  uriOf(path: string): string {
    return this.at(path)?.uri ?? uriOfPath(path);
  }

  private pathOf(uri: string): string {
    let path = this.pathsByUri.get(uri);
    if (path === undefined) this.pathsByUri.set(uri, (path = this.locate(uri)));
    return path;
  }

  /** The name that the index and every `#include` have for the document. */
  private locate(uri: string): string {
    const written = pathOfUri(uri);
    if (written === undefined) return this.projects.standInPath(standInName(uri));
    const path = this.projects.respell(written);
    return (existsSync(path) ? this.projects.ofFile(path).workspace.locate(path) : undefined) ?? path;
  }
}

/** Counts only if the file's name does not tell. A saved file with an odd name is likely part of another. */
function kindByLanguage({ uri, languageId }: TextDocument): FileKind | undefined {
  if (languageId === "c") return "c";
  return uri.startsWith("untitled:") ? "source" : undefined;
}
