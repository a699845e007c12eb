import { libraryCalleeOf } from "../../model/calls";
import { isNullConstant } from "../../model/expressions";
import type { BuildConfiguration } from "../../model/host";
import type { Model } from "../../model/model";
import type { Branch } from "../../syntax/tree";
import { fileNameOf } from "../../text/paths";
import type { Rule } from "../rule";

export const seTranslatorWithoutEha: Rule = {
  id: "se-translator-without-eha",
  level: "warning",
  onCall: {
    _set_se_translator(call, { model, report }) {
      if (!libraryCalleeOf(model, call)) return;
      if (call.arguments.every(isNullConstant)) return; // Removing a translator works under any model.

      const all = configurationsBuilding(model);
      const lacking = all.filter(lacksEha);
      if (lacking.length === 0) return;
      // An #if may well keep the call to the configurations that have /EHa, or to a feature that is switched off.
      const branches = model.file.tree.branchesAt(call.start).filter((branch) => !holdsInEveryBuild(branch));
      if (branches.length > 0 && (lacking.length < all.length || !branches.every(testsDebugBuild))) return;

      const consequence = "so a fault may skip your handlers and destructors";
      report(call, `'_set_se_translator' needs /EHa, which is missing in ${namesOf(lacking)}, ${consequence}.`, {
        related: uniqueBy(lacking, ({ source }) => `${source.path}:${source.start}`).map(({ name, source }) => ({
          ...source,
          message: `${name} is built without /EHa.`,
        })),
      });
    },
  },
};

function lacksEha({ exceptionModel }: BuildConfiguration): boolean {
  return exceptionModel === "none" || exceptionModel === "sync";
}

/** A header is built by its includers. If only one of them has `/EHa`, that may be the one that makes the call. */
function configurationsBuilding({ file, options, project }: Model): readonly BuildConfiguration[] {
  if (file.kind === "source") return options.configurations;
  const includers = [...(project.includes.dependantsOf(file.path) ?? [])];
  const all = includers.flatMap((path) => project.host.optionsFor(path).configurations);
  const worstLast = all.toSorted((a, b) => Number(lacksEha(a)) - Number(lacksEha(b)));
  return uniqueBy(worstLast, ({ name, source }) => `${source.path}:${name}`);
}

const alwaysDefined = new Set(["_MSC_VER", "_WIN32", "WIN32", "__cplusplus"]);

function holdsInEveryBuild({ opener }: Branch): boolean {
  const isPositive = (text: string): boolean =>
    alwaysDefined.has(text) || ["defined", "(", ")", "&&", "||"].includes(text);
  return (opener.name === "if" || opener.name === "ifdef") && opener.tokens.every(({ text }) => isPositive(text));
}

function testsDebugBuild({ group }: Branch): boolean {
  const names = group.flatMap((directive) => directive.tokens).filter((token) => token.kind === "word");
  return names.length > 0 && names.every(({ text }) => ["defined", "_DEBUG", "NDEBUG"].includes(text));
}

/** "Debug|Win32, Release|Win32 of app.vcxproj" */
function namesOf(configurations: BuildConfiguration[]): string {
  const projects = new Set(configurations.map(({ source }) => source.path));
  return Array.from(projects, (path) => {
    const names = configurations
      .filter(({ source }) => source.path === path)
      .map(({ name }) => name || "all configurations");
    return `${[...new Set(names)].join(", ")} of ${fileNameOf(path)}`;
  }).join(" and ");
}

/** Keeps the first of each key. */
function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const keys = items.map(keyOf);
  return items.filter((_, index) => keys.indexOf(keys[index]!) === index);
}
