import { safeFix, unsafeFix, type Fix } from "../../fixes/fix";
import { addSettingBeside, removeOptions, replaceSetting, spellingOf } from "../../fixes/project-files";
import { append } from "../../model/multimap";
import {
  effectiveSwitchesOf,
  exceptionConflictsIn,
  type ExceptionConflict,
} from "../../model/visual-studio/exception-conflicts";
import type { VisualStudioProjects } from "../../model/visual-studio/projects";
import { locationOf } from "../../model/visual-studio/value";
import { applyEdits, type Edit } from "../../text/edit";
import type { Rule } from "../rule";

export const conflictingEhOptions: Rule = {
  id: "conflicting-eh-options",
  level: "warning",
  onProjectFile({ path, text, project, report }) {
    const { visualStudio } = project.host;
    // Most project files have no such option, and then the projects that import them need not be read.
    if (!visualStudio || !(text.includes("EH") || text.includes("GX"))) return;

    const byOption = new Map<number, ExceptionConflict[]>();
    for (const conflict of exceptionConflictsIn(visualStudio.configurationsUsing(path))) {
      if (conflict.option.path === path) append(byOption, conflict.option.start, conflict);
    }
    for (const conflicts of byOption.values()) {
      const { option, setting } = conflicts[0]!;
      report(option, messageFor(conflicts), {
        related: setting ? [{ ...locationOf(setting), message: "This setting is overridden." }] : [],
        fix: () => keepWinner(conflicts, visualStudio),
      });
    }
  },
};

function messageFor(conflicts: ExceptionConflict[]): string {
  const { option, setting, handling } = conflicts[0]!;
  const names = new Set(conflicts.map(({ configuration }) => configuration.name).filter((name) => name !== ""));
  const where = names.size > 0 ? ` in ${[...names].join(", ")}` : "";
  const loser = `the ${handling.setting} that 'ExceptionHandling' ${setting ? "asks for" : "gives by default"}`;
  return `'${option.text}' overrides ${loser}${where}, so the compiler warns (D9025) and the property page is wrong.`;
}

/** Settings and options are inherited, so each way to fix is tried on a copy, and must leave every build as it is. */
function keepWinner(conflicts: ExceptionConflict[], visualStudio: VisualStudioProjects): Fix | undefined {
  const { option, handling } = conflicts[0]!;
  const { path, text } = option.origin.document;
  const before = visualStudio.configurationsUsing(path);
  const switches = effectiveSwitchesOf(before);
  const others = exceptionConflictsIn(before).length - conflicts.length;
  const edits = waysToFix(conflicts).find((way) => {
    const after = visualStudio.configurationsUsing(path, applyEdits(text, way));
    const isSameBuild = effectiveSwitchesOf(after).join() === switches.join();
    return isSameBuild && exceptionConflictsIn(after).length <= others;
  });
  if (!edits) return undefined;
  const title = handling.effective === "none" ? "Keep exceptions switched off" : `Keep only ${handling.effective}`;
  const isProven = !switches.includes(undefined) && before.every((configuration) => !configuration.hasUnknownImport);
  return (isProven ? safeFix : unsafeFix)(title, edits);
}

function waysToFix(conflicts: ExceptionConflict[]): Edit[][] {
  const { option, handling } = conflicts[0]!;
  const { document } = option.origin;
  const options = conflicts.flatMap((conflict) => conflict.options).filter(({ path }) => path === document.path);
  const settings = new Map(conflicts.map(({ setting }) => [setting?.element, setting]));
  const ownSettings = [...settings.values()].filter((setting) => setting?.document.path === document.path);

  const waysToSet = (value: string | undefined): (Edit | undefined)[][] => {
    if (!value) return [];
    const replaced = ownSettings.map((setting) => replaceSetting(setting!, value));
    const added = addSettingBeside(option.origin, value);
    return [replaced, [added], [added, ...replaced]];
  };
  const winner = waysToSet(spellingOf(handling.effective, document));
  // No setting can say /EHr.
  const removal = options.some(({ text }) => text.includes("r")) ? [undefined] : removeOptions(options);
  const ways = [...winner.map((way) => [...way, ...removal]), ...winner, ...waysToSet(spellingOf("none", document))];
  return ways.filter((way): way is Edit[] => way.length > 0 && !way.includes(undefined));
}
