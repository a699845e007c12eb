import { languages, type TextDocument } from "vscode";

/** The documents that the server gets. Other schemes hold old versions, as in a diff, which no one can fix. */
export const servedDocuments = [
  ...["file", "untitled"].flatMap((scheme) => ["cpp", "c"].map((language) => ({ scheme, language }))),
  { scheme: "file", pattern: "**/*.{vcxproj,vcproj,props,VCXPROJ,VCPROJ,PROPS}" },
];

export function isServed(document: TextDocument): boolean {
  return languages.match(servedDocuments, document) > 0;
}
