import { folderOf } from "../../text/paths";
import type { Configuration, Entry, Settings } from "./configuration";
import { expand, type Scope } from "./expansion";
import { folderAndNameProperties } from "./msbuild-properties";
import type { ProjectPaths } from "./project-paths";
import { plain, unknownMark, type Value } from "./value";
import { childrenNamed, type Document, type Documents, type Element } from "./xml";

/** Evaluates a .vcproj of Visual Studio 2002 to 2008, or a .vsprops on its own, in each of its configurations. */
export function readVcproj(project: Document, documents: Documents, paths: ProjectPaths): Configuration[] {
  const { root } = project;
  const isSheet = root.name === "VisualStudioPropertySheet";
  const elements = isSheet ? [root] : childrenNamed(childrenNamed(root, "Configurations")[0], "Configuration");
  const files = new Map<string, Element>();
  const collect = (parent: Element): void => {
    for (const element of parent.children) {
      const { RelativePath } = element.attributes;
      const path = RelativePath && paths.resolve(expand(RelativePath, scopeOf(project, "", [], paths)).text);
      if (path && element.name === "File") files.set(path.toLowerCase(), element);
      if (element.name === "File" || element.name === "Filter") collect(element);
    }
  };
  childrenNamed(root, "Files").forEach(collect);
  return elements.map((element) => readConfiguration({ document: project, element }, files, documents, paths));
}

/** Before version 8, `ExceptionHandling` is a Boolean and cannot say `/EHa`. */
export function hasBooleanExceptionHandling({ root }: Document): boolean {
  return parseInt(root.attributes.Version ?? "") < 8;
}

/** A configuration or a sheet. */
interface Layer {
  document: Document;
  element: Element;
}

function readConfiguration(
  own: Layer,
  files: Map<string, Element>,
  documents: Documents,
  paths: ProjectPaths,
): Configuration {
  const { document: project, element } = own;
  const name = element === project.root ? "" : (element.attributes.Name ?? "");
  const layers: Layer[] = [];
  const scope = scopeOf(project, name, layers, paths);
  const imports = new Set<string>();
  let hasUnknownImport = false;
  const inherit = (layer: Layer): void => {
    for (const written of layer.element.attributes.InheritedPropertySheets?.split(";") ?? []) {
      if (/^\s*("?\$\(VCInstallDir\)|$)/i.test(written)) continue;
      const path = paths.locate(expand(written, scope).text, folderOf(layer.document.path));
      if (path && (path === project.path || imports.has(path))) continue;
      if (path) imports.add(path);
      const document = path && documents.get(path);
      if (document) inherit({ document, element: document.root });
      else hasUnknownImport = true;
    }
    layers.push(layer);
  };
  inherit(own);

  const general = (attribute: string): string =>
    layers.findLast((layer) => layer.element.attributes[attribute])?.element.attributes[attribute] ?? "";
  const managed = translated("CompileAsManaged", general("ManagedExtensions"));
  const defaults: Settings = new Map([
    ["compileasmanaged", plain(managed)],
    ["precompiledheaderfile", plain("stdafx.h")],
    ["characterset", plain(general("CharacterSet") === "1" ? "Unicode" : "")],
    // The project that uses a sheet may well set it.
    ["exceptionhandling", { ...plain(managed === "true" ? "Async" : "Sync"), isCertain: element !== project.root }],
  ]);
  const shared = layers.reduce((settings, layer) => withCompilerTool(settings, layer, scope), defaults);
  const entryOf = (file: Element): Entry => {
    const special = childrenNamed(file, "FileConfiguration").find(({ attributes }) => attributes.Name === name);
    const tools = childrenNamed(special, "Tool");
    const isCompiled =
      /\.(c|cc|cpp|cxx)$/i.test(file.attributes.RelativePath!) &&
      !/^true$/i.test(special?.attributes.ExcludedFromBuild ?? "") &&
      (tools.length === 0 || tools.some(isCompilerTool));
    const settings = special ? withCompilerTool(shared, { document: project, element: special }, scope) : shared;
    return { isCompiled, settings };
  };
  return {
    name,
    source: { path: project.path, start: element.start, end: element.start + 1 + element.name.length },
    paths,
    toolsets: ["v90"],
    runsCompiler: !["0", "10"].includes(general("ConfigurationType")),
    hasUnknownImport,
    imports,
    systemIncludePath: "",
    shared,
    entryFor: (path) => {
      const file = files.get(path.toLowerCase());
      return file && entryOf(file);
    },
    ownSettings: () =>
      Array.from(files.values(), entryOf).flatMap((it) => (it.isCompiled && it.settings !== shared ? it.settings : [])),
  };
}

function scopeOf(project: Document, configuration: string, layers: readonly Layer[], paths: ProjectPaths): Scope {
  const [name = "", platform = ""] = configuration.split("|");
  const builtIn = new Map(Object.entries(folderAndNameProperties(project.path, platform)));
  builtIn.set("configurationname", name);
  const expanding = new Set<string>();
  const expanded = new Map<Element, Value>();
  const scope: Scope = {
    paths,
    property(key) {
      for (const { document, element: layer } of expanding.has(key) ? [] : layers.toReversed()) {
        const element = childrenNamed(layer, "UserMacro").find((it) => it.attributes.Name?.toLowerCase() === key);
        if (!element) continue;
        const origin = { document, element, attribute: "Value" };
        expanding.add(key);
        const value = expanded.get(element) ?? expand(element.attributes.Value ?? "", scope, origin);
        expanded.set(element, value);
        expanding.delete(key);
        return value;
      }
      return plain(builtIn.get(key) ?? unknownMark);
    },
  };
  return scope;
}

/** The compiler's attributes, each with MSBuild's name for it, and for a list the separator before what it inherits. */
const attributes: [attribute: string, setting: string, separator?: string][] = [
  ["AdditionalIncludeDirectories", "additionalincludedirectories", ";"],
  ["ForcedIncludeFiles", "forcedincludefiles", ";"],
  ["PreprocessorDefinitions", "preprocessordefinitions", ";"],
  ["UndefinePreprocessorDefinitions", "undefinepreprocessordefinitions", ";"],
  ["AdditionalOptions", "additionaloptions", " "],
  ["ExceptionHandling", "exceptionhandling"],
  ["CompileAsManaged", "compileasmanaged"],
  ["UsePrecompiledHeader", "precompiledheader"],
  ["PrecompiledHeaderThrough", "precompiledheaderfile"],
];

function withCompilerTool(inherited: Settings, { document, element: parent }: Layer, scope: Scope): Settings {
  const element = childrenNamed(parent, "Tool").find(isCompilerTool);
  if (!element) return inherited;
  const settings = new Map(inherited);
  for (const [attribute, setting, separator] of attributes) {
    const written = element.attributes[attribute];
    if (written === undefined) continue;
    const text = separator ? asList(written, separator) : translated(attribute, written);
    const metadata = (): Value => inherited.get(setting) ?? plain("");
    settings.set(setting, expand(text, { ...scope, metadata }, { document, element, attribute }));
  }
  return settings;
}

function isCompilerTool(tool: Element): boolean {
  return tool.attributes.Name === "VCCLCompilerTool";
}

/** A list inherits at its end, unless it says where or forbids it. */
function asList(written: string, separator: string): string {
  const list = separator === ";" ? written.replaceAll(",", ";") : written;
  if (/\$\(NoInherit\)/i.test(list)) return list.replace(/\$\((No)?Inherit\)/gi, "");
  return /\$\(Inherit\)/i.test(list)
    ? list.replace(/\$\(Inherit\)/gi, "%(inherited)")
    : `${list}${separator}%(inherited)`;
}

function translated(attribute: string, written: string): string {
  const isOff = /^(0|false|)$/i.test(written);
  if (attribute === "ExceptionHandling") return isOff ? "false" : written === "2" ? "Async" : "Sync";
  if (attribute === "UsePrecompiledHeader") return isOff ? "NotUsing" : "Use";
  return attribute === "CompileAsManaged" ? String(!isOff) : written;
}
