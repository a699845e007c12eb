import { fileKindOf } from "../../server/src/knowledge/file-kinds";
import { VisualStudioProjects } from "../../server/src/model/visual-studio/projects";

/** The projects of a tree that lies in memory under /repo. `touched` records what is read or looked for. */
export function tree(files) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`/repo/${name}`, text]));
  const touched = [];
  const host = {
    root: "/repo",
    read: (path) => (touched.push(path), texts.get(path)),
    locate: (path) => (touched.push(path), [...texts.keys()].find((it) => it.toLowerCase() === path.toLowerCase())),
  };
  const visualStudio = new VisualStudioProjects(host);
  visualStudio.setPaths([...texts.keys()].filter(fileKindOf));
  const options = (name) => visualStudio.optionsFor(`/repo/${name}`);
  const models = (name) => options(name).configurations.map((it) => it.exceptionModel);
  return { host: { ...host, visualStudio }, visualStudio, texts, touched, options, models };
}

export const debug = `Condition="'$(Configuration)|$(Platform)'=='Debug|Win32'"`;
export const release = `Condition="'$(Configuration)|$(Platform)'=='Release|Win32'"`;

/** A project with the configurations Debug and Release, laid out as Visual Studio writes it. */
export function vcxproj(body = "", { items = `<ClCompile Include="a.cpp" />`, early = "", attributes = "" } = {}) {
  return `<?xml version="1.0" encoding="utf-8"?>
<Project ${attributes} xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <ItemGroup Label="ProjectConfigurations">
    <ProjectConfiguration Include="Debug|Win32" />
    <ProjectConfiguration Include="Release|Win32" />
  </ItemGroup>
  <Import Project="$(VCTargetsPath)\\Microsoft.Cpp.Default.props" />
  ${early}
  <Import Project="$(VCTargetsPath)\\Microsoft.Cpp.props" />
  <Import Project="$(UserRootDir)\\Microsoft.Cpp.$(Platform).user.props" Condition="exists('$(UserRootDir)\\Microsoft.Cpp.$(Platform).user.props')" />
  ${body}
  <ItemGroup>${items}</ItemGroup>
  <Import Project="$(VCTargetsPath)\\Microsoft.Cpp.targets" />
</Project>
`;
}

export const sheet = (body) => `<Project>${body}</Project>`;
export const properties = (values, condition = "") => `<PropertyGroup ${condition}>${tags(values)}</PropertyGroup>`;
export const compiler = (values, condition = "") =>
  `<ItemDefinitionGroup ${condition}><ClCompile>${tags(values)}</ClCompile></ItemDefinitionGroup>`;
export const file = (name, values) => `<ClCompile Include="${name}">${tags(values)}</ClCompile>`;

export function vcproj(
  tool,
  { version = "9,00", configuration = "", files = `<File RelativePath=".\\a.cpp" />` } = {},
) {
  return `<?xml version="1.0" encoding = "Windows-1252"?>
<VisualStudioProject ProjectType="Visual C++" Version="${version}">
\t<Configurations>
\t\t<Configuration Name="Debug|Win32" ConfigurationType="1" ${configuration}>
\t\t\t<Tool Name="VCLinkerTool" AdditionalOptions="/EHa" />
\t\t\t<Tool
\t\t\t\tName="VCCLCompilerTool"
\t\t\t\t${tool}
\t\t\t/>
\t\t</Configuration>
\t</Configurations>
\t<Files><Filter Name="Source">${files}</Filter></Files>
</VisualStudioProject>
`;
}

function tags(values) {
  return Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("");
}
