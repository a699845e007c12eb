import type { Location } from "../../text/span";
import { append } from "../multimap";
import { both, holds, type Truth } from "./conditions";
import type { Configuration, Entry, Settings } from "./configuration";
import { expand, type Scope } from "./expansion";
import { isProjectPath } from "./mentions";
import { PropertyPass, type Group } from "./msbuild-properties";
import { hasWildcard, wildcardMatcher, type ProjectPaths } from "./project-paths";
import { isKnown, perhaps, plain, possibleTexts, textOf, unknownMark, type Value } from "./value";
import { usedSetting, type Document, type Documents } from "./xml";

/** Evaluates a .vcxproj, or a .props on its own, in each of its configurations. */
export function readMsbuild(project: Document, documents: Documents, paths: ProjectPaths): Configuration[] {
  const evaluate = (name: string | undefined): PropertyPass => new PropertyPass(project, name, documents, paths);
  let declared = declaredConfigurations(project.root.children.map((element) => ({ document: project, element })));
  if (declared.size === 0) declared = declaredConfigurations(evaluate(undefined).groups);
  if (declared.size === 0) declared = testedConfigurations(project);
  return Array.from(declared, ([name, source]) => {
    const pass = evaluate(name);
    const shared = sharedSettings(pass);
    const items = new Items(pass, paths, shared);
    return {
      name,
      source,
      paths,
      toolsets: toolsetsOf(project, pass, shared),
      runsCompiler: !/^(makefile|utility)$/i.test(textOf(pass.get("configurationtype"))),
      hasUnknownImport: pass.hasUnknownImport,
      imports: pass.imports,
      systemIncludePath: ["includepath", "externalincludepath", "nmakeincludesearchpath"]
        .map((property) => pass.get(property)?.text ?? "")
        .join(";"),
      shared,
      entryFor: (path) => items.entryFor(path),
      ownSettings: () => items.ownSettings(),
    };
  });
}

function declaredConfigurations(groups: Pick<Group, "document" | "element">[]): Map<string, Location> {
  const declared = new Map<string, Location>();
  for (const { document, element } of groups) {
    for (const { name, attributes, start, end } of element.children) {
      if (name !== "ProjectConfiguration" || !attributes.Include) continue;
      declared.set(attributes.Include, { path: document.path, start, end });
    }
  }
  return declared;
}

/** A sheet declares no configurations, but its conditions name them. The empty name stands for all others. */
function testedConfigurations({ path, text, root }: Document): Map<string, Location> {
  const tests = text.matchAll(/'\$\(Configuration\)(?:\|\$\(Platform\))?'\s*==\s*'([^'$]+)'/gi);
  const names = Array.from(tests, (match) => match[1]!);
  if (names.length === 0 || !isProjectPath(path)) names.push("");
  return new Map(names.map((name) => [name, { path, start: root.start, end: root.start }]));
}

function toolsetsOf({ root }: Document, pass: PropertyPass, shared: Settings): string[] {
  const named = possibleTexts(pass.get("platformtoolset")).filter((toolset) => toolset !== "");
  if (named.length > 0) return named;
  // Visual Studio 2010 wrote no toolset, and later versions still take such a project to be its.
  return [Number(root.attributes.ToolsVersion) < 14 && !shared.has("languagestandard") ? "v100" : ""];
}

function sharedSettings(pass: PropertyPass): Settings {
  const settings = new Map<string, Value>();
  const define = ({ document, element: group, applies }: Group): void => {
    if (group.name !== "ItemDefinitionGroup") return;
    const scope = pass.scopeIn(document);
    const outer = both(applies, holds(group.attributes.Condition, scope));
    for (const element of outer === false ? [] : group.children) {
      if (element.name.toLowerCase() !== "clcompile") continue;
      const truth = both(outer, holds(element.attributes.Condition, scope));
      applyMetadata(settings, { document, element, applies: truth }, scope);
    }
  };
  const early = pass.groupsBeforeDefaults ?? 0;
  pass.groups.slice(0, early).forEach(define);
  for (const [name, value] of microsoftDefaults(pass)) if (!textOf(settings.get(name))) settings.set(name, value);
  pass.groups.slice(early).forEach(define);
  return settings;
}

function microsoftDefaults(pass: PropertyPass): Settings {
  const defaults = new Map([["precompiledheaderfile", plain("stdafx.h")]]);
  const characterSet = pass.get("characterset");
  if (characterSet) defaults.set("characterset", characterSet);
  const clr = pass.get("clrsupport");
  if (clr) defaults.set("compileasmanaged", clr);
  if (pass.groupsBeforeDefaults === undefined) return defaults;
  // The toolsets for drivers, consoles and Android have defaults of their own.
  const isUsual = possibleTexts(pass.get("platformtoolset")).every(
    (toolset) => /^(v\d+(_xp)?|clangcl|windows7\.1sdk|)$/.test(toolset) || toolset === unknownMark,
  );
  const model = /^(false)?$/i.test(textOf(clr)) ? "Sync" : "Async";
  return defaults.set("exceptionhandling", { ...plain(model), isCertain: isUsual && isKnown(clr) });
}

function applyMetadata(settings: Map<string, Value>, { document, element: item, applies }: Group, outer: Scope): void {
  if (applies === false) return;
  const scope: Scope = {
    ...outer,
    metadata: (name) => settings.get(name) ?? plain(usedSetting.test(name) ? "" : unknownMark),
  };
  const set = (name: string, value: Value, truth: Truth): void => {
    settings.set(name.toLowerCase(), truth ? value : perhaps(value, settings.get(name.toLowerCase())));
  };
  for (const attribute in item.attributes) {
    if (!usedSetting.test(attribute)) continue;
    set(attribute, expand(item.attributes[attribute]!, scope, { document, element: item, attribute }), applies);
  }
  for (const element of item.children) {
    const truth = both(applies, holds(element.attributes.Condition, scope));
    if (truth !== false) set(element.name, expand(element.text, scope, { document, element }), truth);
  }
}

/** An element that adds, updates or removes files. */
interface Item extends Group {
  order: number;
  excluded: ((path: string) => boolean)[];
}

function hasMetadata({ element }: Item): boolean {
  return element.children.length > 0 || Object.keys(element.attributes).some((name) => usedSetting.test(name));
}

/** The files that a configuration lists. Their settings are evaluated only when asked for. */
class Items {
  private readonly byPath = new Map<string, Item[]>();
  private readonly wildcards: { matches: (path: string) => boolean; item: Item }[] = [];

  constructor(
    private readonly pass: PropertyPass,
    private readonly paths: ProjectPaths,
    private readonly shared: Settings,
  ) {
    let order = 0;
    for (const { document, element: group, applies: outer } of pass.groups) {
      if (group.name !== "ItemGroup") continue;
      const scope = pass.scopeIn(document);
      const groupApplies = both(outer, holds(group.attributes.Condition, scope));
      for (const element of groupApplies === false ? [] : group.children) {
        if (element.name === "ProjectConfiguration") continue;
        const applies = both(groupApplies, holds(element.attributes.Condition, scope));
        if (applies !== false) this.add({ document, element, applies }, order++, scope);
      }
    }
  }

  entryFor(path: string): Entry | undefined {
    const matching = this.wildcards.filter(({ matches }) => matches(path)).map(({ item }) => item);
    const items = [...(this.byPath.get(path.toLowerCase()) ?? []), ...matching].filter(
      ({ excluded }) => !excluded.some((matches) => matches(path)),
    );
    if (!items.some((item) => item.element.attributes.Include)) return undefined;
    return this.evaluate(items.sort((a, b) => a.order - b.order));
  }

  ownSettings(): Settings[] {
    const named = [...this.byPath].filter(([, items]) => items.some(hasMetadata)).map(([path]) => this.entryFor(path));
    const matched = this.wildcards.filter(({ item }) => hasMetadata(item)).map(({ item }) => this.evaluate([item]));
    return [...named, ...matched].flatMap((entry) => (entry?.isCompiled ? entry.settings : []));
  }

  private add(group: Group, order: number, scope: Scope): void {
    const { Include, Update, Remove, Exclude } = group.element.attributes;
    const excluded = this.pathsIn(Exclude, scope).map(wildcardMatcher);
    const item = { document: group.document, element: group.element, applies: group.applies, order, excluded };
    // A reference to other items, such as Update="@(ClCompile)", may mean any file.
    if (Update?.includes("@(")) this.wildcards.push({ matches: () => true, item: { ...item, applies: undefined } });
    for (const path of this.pathsIn(Include ?? Update ?? Remove, scope)) {
      if (hasWildcard(path)) this.wildcards.push({ matches: wildcardMatcher(path), item });
      else append(this.byPath, path.toLowerCase(), item);
    }
  }

  private pathsIn(written: string | undefined, scope: Scope): string[] {
    if (!written) return [];
    const parts = expand(written, scope).text.split(";");
    return parts.map((part) => this.paths.resolve(part)).filter((path) => path !== undefined);
  }

  private evaluate(items: Item[]): Entry {
    let own: Map<string, Value> | undefined;
    let isListed: Truth = items.length === 1 && items[0]!.element.attributes.Update !== undefined;
    for (const item of items) {
      const { name, attributes } = item.element;
      if (name.toLowerCase() !== "clcompile") continue;
      if (attributes.Remove !== undefined) {
        isListed = item.applies ? false : both(isListed, undefined);
        continue;
      }
      if (attributes.Include !== undefined && !isListed) [isListed, own] = [item.applies, undefined];
      // Where the file is built at all, the metadata of the element that lists it applies.
      const applies = attributes.Include === undefined ? item.applies : true;
      if (isListed === false || !hasMetadata(item)) continue;
      applyMetadata((own ??= new Map(this.shared)), { ...item, applies }, this.pass.scopeIn(item.document));
    }
    const settings = own ?? this.shared;
    const excluded = settings.get("excludedfrombuild");
    return { isCompiled: isListed === true && isKnown(excluded) && !/^true$/i.test(textOf(excluded)), settings };
  }
}
