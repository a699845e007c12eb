import { extensionOf, fileNameOf, folderOf, stemOf } from "../../text/paths";
import { both, holds, not, type Truth } from "./conditions";
import { expand, type Scope } from "./expansion";
import { hasWildcard, type ProjectPaths } from "./project-paths";
import { perhaps, plain, solutionMark, textOf, unknownMark, unsetMark, type Value } from "./value";
import type { Document, Documents, Element } from "./xml";

/** An `ItemDefinitionGroup` or `ItemGroup`, which waits until every property has its final value. */
export interface Group {
  document: Document;
  element: Element;
  /** Whether the imports and `When` elements around it apply. Its own condition is still to be evaluated. */
  applies: Truth;
}

/** Properties that Visual Studio, MSBuild or Microsoft's own imports set to values that a project does not show. */
const installedProperty =
  /^(msbuild|visualstudio|vc(tools|targets|install|_)|vs(install|_)|windows(sdk|target)|default|platform|building|designtime|solution|(os|userrootdir|outdir|intdir|targetname|targetdir|language)$)/;

const microsoftImport =
  /^\$\((VCTargetsPath|MSBuild(Extensions|Tools|Bin)Path)\w*\)|(^|[\\/)])Microsoft\.Cpp\.[^\\/]*$/i;

/** MSBuild's first pass over a project in one configuration: properties and imports, in the order of the text. */
export class PropertyPass {
  readonly groups: Group[] = [];
  readonly imports = new Set<string>();
  hasUnknownImport = false;
  /** How many groups come before Microsoft.Cpp.props, which supplies the compiler's defaults. */
  groupsBeforeDefaults: number | undefined;
  private readonly properties = new Map<string, Value>();
  /** What the command line sets, a project cannot change. */
  private readonly globals = new Map<string, Value>();

  constructor(
    private readonly project: Document,
    configuration: string | undefined,
    private readonly documents: Documents,
    private readonly paths: ProjectPaths,
  ) {
    const [name = "", platform = "Win32"] = configuration?.split("|") ?? [unknownMark, unknownMark];
    this.globals.set("configuration", plain(name)).set("platform", plain(platform));
    const defaults = {
      ...folderAndNameProperties(project.path, platform),
      msbuildprojectdirectory: paths.folder,
      msbuildprojectname: stemOf(project.path),
      msbuildprojectfile: fileNameOf(project.path),
      msbuildprojectfullpath: project.path,
      msbuildprojectextension: `.${extensionOf(project.path)}`,
      os: "Windows_NT",
      platformtoolset: "",
    };
    for (const [key, text] of Object.entries(defaults)) this.properties.set(key, plain(text));
    this.visit(project, project.root, true);
  }

  /** The value that the project gives a property, if any. */
  get(name: string): Value | undefined {
    return this.globals.get(name) ?? this.properties.get(name);
  }

  scopeIn({ path }: Document): Scope {
    return {
      paths: this.paths,
      property: (name) => {
        if (name === "msbuildthisfiledirectory") return plain(`${folderOf(path)}/`);
        if (name === "msbuildthisfilefullpath") return plain(path);
        if (name === "msbuildthisfile") return plain(fileNameOf(path));
        if (name === "msbuildthisfilename") return plain(stemOf(path));
        return this.get(name) ?? plain(this.hasUnknownImport || installedProperty.test(name) ? unknownMark : unsetMark);
      },
    };
  }

  private visit(document: Document, parent: Element, outer: Truth): void {
    const scope = this.scopeIn(document);
    for (const element of parent.children) {
      const applies = (): Truth => both(outer, holds(element.attributes.Condition, scope));
      switch (element.name) {
        case "ItemDefinitionGroup":
        case "ItemGroup":
          this.groups.push({ document, element, applies: outer });
          break;
        case "PropertyGroup":
          this.assign(document, element, applies());
          break;
        case "Import":
          this.import(document, element.attributes.Project ?? "", applies());
          break;
        case "ImportGroup": {
          const truth = applies();
          if (truth !== false) this.visit(document, element, truth);
          break;
        }
        case "Choose":
          this.choose(document, element, outer);
      }
    }
  }

  private assign(document: Document, group: Element, outer: Truth): void {
    if (outer === false) return;
    const scope = this.scopeIn(document);
    for (const element of group.children) {
      const applies = both(outer, holds(element.attributes.Condition, scope));
      if (applies === false) continue;
      const name = element.name.toLowerCase();
      const value = expand(element.text, scope, { document, element });
      this.properties.set(name, applies ? value : perhaps(value, this.properties.get(name)));
    }
  }

  private choose(document: Document, choice: Element, outer: Truth): void {
    let isOpen = outer;
    for (const branch of choice.children) {
      const truth = holds(branch.attributes.Condition, this.scopeIn(document));
      const applies = both(isOpen, truth);
      if (applies !== false) this.visit(document, branch, applies);
      isOpen = both(isOpen, not(truth));
    }
  }

  private import(document: Document, written: string, applies: Truth): void {
    if (applies === false) return;
    const value = expand(written, this.scopeIn(document));
    for (const text of value.text.split(";").filter((part) => part.trim() !== "")) {
      const path = hasWildcard(text) ? undefined : this.paths.locate(text, folderOf(document.path));
      if (path) this.importFile(path, value.isCertain ? applies : undefined);
      else if (microsoftImport.test(written)) this.importMicrosoft(written.toLowerCase());
      else this.hasUnknownImport = true;
    }
  }

  private importMicrosoft(written: string): void {
    if (written.endsWith("microsoft.cpp.props")) this.groupsBeforeDefaults ??= this.groups.length;
    if (written.endsWith("microsoft.cpp.default.props")) this.importDirectoryBuild("props");
    if (!written.endsWith("microsoft.cpp.targets")) return;
    this.importNamedBy("forceimportbeforecpptargets");
    this.importDirectoryBuild("targets");
    this.importNamedBy("forceimportaftercpptargets");
  }

  private importDirectoryBuild(extension: string): void {
    if (textOf(this.get(`importdirectorybuild${extension}`)).toLowerCase() === "false") return;
    const path = this.paths.locateAbove(`Directory.Build.${extension}`);
    if (path) this.importFile(path, true);
  }

  private importNamedBy(property: string): void {
    if (textOf(this.get(property)) !== "") this.import(this.project, `$(${property})`, true);
  }

  private importFile(path: string, applies: Truth): void {
    // MSBuild skips a second import of a file, which also ends a cycle.
    if (path === this.project.path || this.imports.has(path)) return;
    this.imports.add(path);
    const document = this.documents.get(path);
    if (document) this.visit(document, document.root, applies);
    else this.hasUnknownImport = true;
  }
}

/** The properties that every version of Visual Studio derives from a project's path and platform. */
export function folderAndNameProperties(projectPath: string, platform: string): Record<string, string> {
  return {
    projectdir: `${folderOf(projectPath)}/`,
    projectname: stemOf(projectPath),
    solutiondir: `${solutionMark}/`,
    platformname: platform,
  };
}
