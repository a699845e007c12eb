import { parse, scan } from "../syntax";
import type { MacroDefinition, MacroLookup } from "../syntax/outline";
import type { Expression } from "../syntax/tree";
import type { FileOptions } from "./host";
import { perObject } from "./memo";
import type { SourceFile } from "./source-file";

const none: readonly MacroDefinition[] = [];

/** The `#define`s of every file read so far, by name. */
export class MacroIndex {
  private readonly byName = new Map<string, { path: string; definition: MacroDefinition }[]>();

  add({ path, outline }: SourceFile): void {
    for (const definition of outline.macros) {
      const entries = this.byName.get(definition.name);
      const entry = { path, definition };
      // By path, so that no answer depends on the order in which files were read or edited.
      if (entries) entries.splice(entries.findLastIndex((each) => each.path <= path) + 1, 0, entry);
      else this.byName.set(definition.name, [entry]);
    }
  }

  remove({ path, outline }: SourceFile): void {
    for (const { name } of outline.macros) {
      const others = this.byName.get(name)?.filter((entry) => entry.path !== path);
      if (others?.length) this.byName.set(name, others);
      else this.byName.delete(name);
    }
  }

  /** Looks among the given files, unless the settings define the macro. */
  lookupIn(isVisible: (path: string) => boolean, options: FileOptions): MacroLookup {
    const configured = configuredMacros(options.macros);
    const visible = new Map<string, readonly MacroDefinition[]>(configured);
    return (name) => {
      const known = visible.get(name);
      const entries = known ? undefined : this.byName.get(name);
      if (!entries) return known ?? none;
      const definitions = entries.filter((entry) => isVisible(entry.path)).map((entry) => entry.definition);
      visible.set(name, definitions);
      return definitions;
    };
  }
}

/** A macro's replacement read as an expression at global scope, in a file of its own, if it is one. */
export const expansionOf = perObject(({ replacement }: MacroDefinition): Expression | undefined => {
  if (replacement.length === 0 || replacement.includes(";")) return undefined;
  const [variable] = parse("macro:", scan(`int _ = (${replacement.join(" ")});`), () => none, "c++").members;
  return variable?.kind === "variable" ? variable.initializer?.arguments[0] : undefined;
});

/** The expression that a macro without parameters stands for, if it has one definition. */
export function macroValueOf(macros: MacroLookup, name: string): Expression | undefined {
  const [definition, ...others] = macros(name);
  return definition && !definition.parameters && others.length === 0 ? expansionOf(definition) : undefined;
}

/** Whether expanding a macro may bring in one of the words, also through other macros. */
export function expandsToWord(macros: MacroLookup, name: string, isWanted: (word: string) => boolean): boolean {
  const reached = new Set([name]);
  for (const each of reached) {
    for (const { replacement, parameters } of macros(each)) {
      for (const word of replacement) {
        if (parameters?.includes(word)) continue;
        if (isWanted(word)) return true;
        reached.add(word);
      }
    }
  }
  return false;
}

const configuredMacros = perObject((macros: FileOptions["macros"]): Map<string, MacroDefinition[]> => {
  const text = Object.entries(macros).map(([head, replacement]) => `#define ${head} ${replacement}\n`);
  return new Map(scan(text.join("")).outline.macros.map((definition) => [definition.name, [definition]]));
});
