// C++ with known findings, for the tests of the protocol and of the editor.

export const insert = "insert-does-not-update";
export const legacy = "atl-legacy-conversion";

/** insert-does-not-update, which has only unsafe fixes, on the line of "gate". */
export const repeatedInsert = `#include <map>
#include <string>

void Label(std::map<int, std::string>& labels)
{
    labels.insert(std::make_pair(7, "door"));
    labels.insert(std::make_pair(7, "gate"));
}
`;

export const clean = repeatedInsert.replace('7, "gate"', '8, "gate"');

/** atl-legacy-conversion twice, each with a safe fix. */
export const legacyConversions = `#include <atlbase.h>
#include <stdio.h>

void First(const wchar_t* first)
{
    USES_CONVERSION;
    puts(W2A(first));
}

void Second(const wchar_t* second)
{
    USES_CONVERSION;
    puts(W2A(second));
}
`;

export const converted = legacyConversions.replaceAll("    USES_CONVERSION;\n", "").replaceAll("W2A", "CW2A");

/** missing-include-guard, in a header. */
export const unguarded = "struct Point\n{\n    int x;\n};\n";

/** A source whose second insert is a trap only if "shelf.h" makes `items` a map with unique keys. */
export const shelfSource = `#include "shelf.h"

void Shelf::Fill()
{
    items.insert(std::make_pair(1, 2));
    items.insert(std::make_pair(1, 3));
}
`;

export function shelfHeader(container = "map") {
  return `#pragma once
#include <map>

struct Shelf
{
    typedef std::${container}<int, int> Items;
    Items items;
    void Fill();
};
`;
}

/** exception-specification, whose fix changes the header and the source together. */
export const specification = {
  "load.h": "#pragma once\nvoid Load() throw(int);\n",
  "load.cpp": '#include "load.h"\nvoid Load() throw(int) {}\n',
};

/** conflicting-eh-options. */
export const conflictingProject = `<?xml version="1.0" encoding="utf-8"?>
<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <ItemGroup Label="ProjectConfigurations">
    <ProjectConfiguration Include="Debug|Win32">
      <Configuration>Debug</Configuration>
      <Platform>Win32</Platform>
    </ProjectConfiguration>
  </ItemGroup>
  <ItemDefinitionGroup Condition="'$(Configuration)|$(Platform)'=='Debug|Win32'">
    <ClCompile>
      <ExceptionHandling>Sync</ExceptionHandling>
      <AdditionalOptions>/EHa %(AdditionalOptions)</AdditionalOptions>
    </ClCompile>
  </ItemDefinitionGroup>
</Project>
`;
