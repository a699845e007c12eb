import {
  Disposable,
  languages,
  LanguageStatusSeverity,
  Selection,
  TextEditorRevealType,
  window,
  workspace,
  type LanguageStatusItem,
} from "vscode";
import type { FileStatus } from "../../server/src/lsp/protocol";
import { servedDocuments } from "./documents";

type Appearance = Pick<LanguageStatusItem, "severity" | "detail" | "command">;

const showLog = { title: "Show log", command: "cppGotchas.showLog" };

/** Our entry behind the `{}` of the status bar. It draws attention only when findings may be missing. */
export class Status implements Disposable {
  private readonly item = languages.createLanguageStatusItem("cppGotchas.status", servedDocuments);
  private readonly files = new Map<string, FileStatus>();
  private isServerDown = false;
  private readonly listeners = Disposable.from(
    window.onDidChangeActiveTextEditor(() => this.update()),
    workspace.onDidCloseTextDocument((document) => this.files.delete(document.uri.toString())),
  );

  constructor() {
    this.item.name = this.item.text = "C++ Gotchas";
    this.update();
  }

  setFile(file: FileStatus): void {
    this.files.set(file.uri, file);
    this.update();
  }

  setServerDown(isDown: boolean): void {
    this.isServerDown = isDown;
    this.update();
  }

  /** Selects the next region after the cursor that could not be read. */
  revealUnreadCode(): void {
    const editor = window.activeTextEditor;
    const regions = this.activeFile()?.unparsed ?? [];
    const region = regions.find(({ start }) => editor && start.line > editor.selection.start.line) ?? regions[0];
    if (!editor || !region) return;
    editor.selection = new Selection(region.end.line, region.end.character, region.start.line, region.start.character);
    editor.revealRange(editor.selection, TextEditorRevealType.InCenterIfOutsideViewport);
  }

  dispose(): void {
    this.listeners.dispose();
    this.item.dispose();
  }

  private activeFile(): FileStatus | undefined {
    return this.files.get(window.activeTextEditor?.document.uri.toString() ?? "");
  }

  private update(): void {
    Object.assign(this.item, this.appearance());
  }

  private appearance(): Appearance {
    const { Error, Warning, Information } = LanguageStatusSeverity;
    if (this.isServerDown) {
      const restart = { title: "Restart", command: "cppGotchas.restart" };
      return { severity: Error, detail: "the server has stopped", command: restart };
    }
    const file = this.activeFile();
    if (!file) return { severity: Information, detail: "checking", command: showLog };
    if (file.skipped) return { severity: Information, detail: `not checked: ${file.skipped}`, command: showLog };
    if (file.failedRules.length > 0) {
      return { severity: Error, detail: `${file.failedRules.join(", ")} failed on this file`, command: showLog };
    }
    if (file.settingsProblems.length > 0) {
      return { severity: Warning, detail: "a setting is invalid", command: showLog };
    }
    if (file.unparsedLineCount === 0) {
      return { severity: Information, detail: "the whole file was checked", command: showLog };
    }
    const lines = file.unparsedLineCount === 1 ? "1 line" : `${file.unparsedLineCount} lines`;
    const show = { title: "Show", command: "cppGotchas.showUnreadCode" };
    return { severity: Warning, detail: `${lines} could not be read, and went unchecked`, command: show };
  }
}
