import { scan } from "../syntax";
import type { MacroDefinition, MacroLookup } from "../syntax/outline";
import type { FileOptions } from "./host";
import { append } from "./multimap";
import type { SourceFile } from "./source-file";

const none: readonly MacroDefinition[] = [];

/** The `#define`s of every file read so far, by name. */
export class MacroIndex {
  private readonly byName = new Map<string, { path: string; definition: MacroDefinition }[]>();

  add({ path, outline }: SourceFile): void {
    for (const definition of outline.macros) append(this.byName, definition.name, { path, definition });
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
    return (name) =>
      configured.get(name) ??
      this.byName
        .get(name)
        ?.filter((entry) => isVisible(entry.path))
        .map((entry) => entry.definition) ??
      none;
  }
}

const configurations = new WeakMap<FileOptions["macros"], Map<string, MacroDefinition[]>>();

function configuredMacros(macros: FileOptions["macros"]): Map<string, MacroDefinition[]> {
  let byName = configurations.get(macros);
  if (!byName) {
    const text = Object.entries(macros).map(([head, replacement]) => `#define ${head} ${replacement}\n`);
    byName = new Map(scan(text.join("")).outline.macros.map((definition) => [definition.name, [definition]]));
    configurations.set(macros, byName);
  }
  return byName;
}
