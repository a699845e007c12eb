import { CodeActionKind, type CodeAction, type CodeActionParams } from "vscode-languageserver";
import { refactoringsAt } from "../engine/cursor";
import type { Finding } from "../engine/finding";
import { editToSuppress } from "../engine/suppressions";
import type { Fix } from "../fixes/fix";
import { ruleNamed } from "./article-links";
import { changeOfEdits, changeToFixFile, changeToTurnOff, isCurrent, toWorkspaceEdit } from "./changes";
import { toDiagnostics } from "./diagnostics";
import type { OpenFile } from "./documents";
import { clientCommands, type Change, type FixFileParams } from "./protocol";
import type { Session } from "./session";

const fixAllKind = `${CodeActionKind.SourceFixAll}.cppGotchas`;

export const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, fixAllKind];

/** For editors that lack our client. The server runs it, and asks the editor to show the article's file. */
export const showArticleCommand = "cppGotchas.showArticleFile";

/** Editors ask on every move of the cursor, and each finding looked at has its fixes built. */
const mostFindingsConsidered = 100;

/** The light bulb's entries, in the order in which to show them. */
export function codeActionsAt(session: Session, file: OpenFile, { range, context }: CodeActionParams): CodeAction[] {
  const { only } = context;
  const isWanted = (kind: string): boolean =>
    only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? kind !== fixAllKind;
  const menu = new Menu(session, file);
  const [start, end] = [file.document.offsetAt(range.start), file.document.offsetAt(range.end)];
  const isMeant = (finding: Finding): boolean =>
    (finding.start <= end && start <= finding.end) ||
    context.diagnostics.some(
      (it) => it.code === finding.rule && file.document.offsetAt(it.range.start) === finding.start,
    );

  const findings = isWanted(CodeActionKind.QuickFix)
    ? menu.findings.filter(isMeant).slice(0, mostFindingsConsidered)
    : [];
  const actions = [
    ...menu.quickFixes(findings),
    ...(isWanted(CodeActionKind.RefactorRewrite) ? menu.refactorings(start, findings) : []),
    isWanted(fixAllKind) ? menu.fixAllOnSave() : undefined,
  ];
  return actions.filter((action) => action !== undefined);
}

/** Works out a fix-all that was put off until the user chose it. */
export function resolveCodeAction(session: Session, action: CodeAction): CodeAction {
  const params: FixFileParams | undefined = action.data;
  const file = params && session.documents.file(params.uri);
  return file ? { ...action, edit: toWorkspaceEdit(session, changeToFixFile(session, file, params)) } : action;
}

type Entry = CodeAction | undefined;

class Menu {
  constructor(
    private readonly session: Session,
    private readonly file: OpenFile,
  ) {}

  get findings(): Finding[] {
    return this.file.project.check(this.file.path).findings;
  }

  quickFixes(findings: Finding[]): Entry[] {
    if (findings.length === 0) return [];
    const perRule = findings.filter(({ rule }, index) => findings.findIndex((each) => each.rule === rule) === index);
    const fixes = findings.flatMap((finding) =>
      this.fixesOf(finding).map((fix, index) =>
        this.applying({ ...this.entryFor(finding, fix.title), isPreferred: index === 0 }, this.changeOf(fix)),
      ),
    );
    const last = [
      ...perRule.map((finding) => this.article(finding)),
      ...perRule.map((finding) => this.suppression(finding)),
      ...perRule.map((finding) => this.turningOff(finding)),
    ];
    const bulk = [...perRule.map((finding) => this.wholeRule(finding)), this.allSafe(findings[0]!)];
    // Working out a fix-all changes the project for a while, which ends the findings' life. So it comes last.
    return [...fixes, ...bulk.map((entry) => entry && this.fixingFile(...entry)), ...last];
  }

  refactorings(offset: number, findings: Finding[]): Entry[] {
    const { path, project } = this.file;
    if (project.workspace.isExcluded(path)) return [];
    const offered = this.findings
      .filter((finding) => findings.some(({ start, rule }) => start === finding.start && rule === finding.rule))
      .flatMap((finding) => this.fixesOf(finding).map((fix) => JSON.stringify(fix.edits)));
    const build = (): Fix[] => refactoringsAt(project.workspace.project, path, offset);
    return (this.session.log.attempt(`Refactoring in ${path}`, build) ?? [])
      .filter((fix) => this.mayApply(fix) && !offered.includes(JSON.stringify(fix.edits)))
      .map((fix) => this.applying({ title: fix.title, kind: CodeActionKind.RefactorRewrite }, this.changeOf(fix)));
  }

  /** Saving one file must not change another. */
  fixAllOnSave(): Entry {
    if (this.findings.length === 0) return undefined;
    return this.fixingFile({ title: "Fix all safe C++ Gotchas findings", kind: fixAllKind }, { isLocal: true });
  }

  /** Takes unsafe fixes only if the one that the user is looking at is unsafe too. */
  private wholeRule(finding: Finding): [CodeAction, Partial<FixFileParams>] | undefined {
    const { rule } = finding;
    const fixes = this.fixesOf(finding);
    const unsafe = !fixes.some((fix) => fix.isSafe);
    const others = this.findings.filter((other) => other.rule === rule && other !== finding);
    if (fixes.length === 0 || !this.anyIsFixable(others, unsafe)) return undefined;
    return [this.entryFor(finding, `Fix every ${rule} in this file`), { rule, unsafe }];
  }

  private allSafe(finding: Finding): [CodeAction, Partial<FixFileParams>] | undefined {
    if (!this.anyIsFixable([finding, ...this.findings], false)) return undefined;
    return [this.entryFor(finding, "Fix all safe findings in this file"), {}];
  }

  private article(finding: Finding): Entry {
    const { isExtension, capabilities } = this.session;
    if (!isExtension && !capabilities.window?.showDocument?.support) return undefined;
    const title = `Open the article on ${finding.rule}`;
    const command = isExtension ? clientCommands.openArticle : showArticleCommand;
    return {
      ...this.entryFor(finding, title),
      command: { title, command, arguments: [ruleNamed(finding.rule).topic, finding.rule] },
    };
  }

  private suppression(finding: Finding): Entry {
    const { path } = finding;
    const { project } = this.file.project.workspace;
    const tree = project.kindOf(path) === "project" ? undefined : project.file(path)?.tree;
    const edit = tree && editToSuppress(tree, finding);
    const entry = this.entryFor(finding, `Suppress ${finding.rule} here`);
    return edit && this.applying(entry, this.changeOf({ edits: [{ ...edit, path }] }));
  }

  private turningOff(finding: Finding): Entry {
    const { place, workspace } = this.file.project;
    const change = place.isStray ? undefined : changeToTurnOff(workspace, finding.rule);
    return change && this.applying(this.entryFor(finding, `Turn off ${finding.rule} for the project`), change);
  }

  private anyIsFixable(findings: Finding[], unsafe: boolean): boolean {
    const isFixable = (finding: Finding): boolean => this.fixesOf(finding).some((fix) => fix.isSafe || unsafe);
    return findings.slice(0, mostFindingsConsidered).some(isFixable);
  }

  private fixesOf(finding: Finding): Fix[] {
    return finding.fixes().filter((fix) => this.mayApply(fix));
  }

  private mayApply({ edits }: Fix): boolean {
    const { workspace } = this.file.project;
    return isCurrent(workspace.project, edits) && !edits.some((edit) => workspace.isExcluded(edit.path));
  }

  private changeOf({ edits }: Pick<Fix, "edits">): Change {
    return changeOfEdits(this.session, this.file, edits);
  }

  /** VS Code moves entries without a diagnostic to the end, so each one has it. */
  private entryFor(finding: Finding, title: string): CodeAction {
    const diagnostics = toDiagnostics(this.session, this.file.project.workspace.project, [finding]);
    return { title, kind: CodeActionKind.QuickFix, diagnostics };
  }

  private applying(action: CodeAction, change: Change): Entry {
    if (this.session.isExtension) {
      return { ...action, command: { title: action.title, command: clientCommands.applyChange, arguments: [change] } };
    }
    const edit = change.files.length > 0 ? toWorkspaceEdit(this.session, change) : undefined;
    return edit && { ...action, edit };
  }

  /** Fixing a whole file takes many checks, so it waits until it is chosen if the editor allows. */
  private fixingFile(action: CodeAction, options: Partial<FixFileParams>): Entry {
    const { isExtension, capabilities } = this.session;
    const params: FixFileParams = { uri: this.file.document.uri, ...options };
    if (isExtension) {
      return { ...action, command: { title: action.title, command: clientCommands.fixFile, arguments: [params] } };
    }
    const canWait = capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
    if (canWait && action.kind !== fixAllKind) return { ...action, data: params };
    return this.applying(action, changeToFixFile(this.session, this.file, params));
  }
}
