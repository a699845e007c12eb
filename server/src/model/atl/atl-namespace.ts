import { opensAtlNamespace } from "../../knowledge/atl-conversions";
import type { Node } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { fileNameOf } from "../../text/paths";
import { isFromLibrary } from "../library";
import { perModel } from "../memo";
import type { Model } from "../model";
import { declaredAs } from "../namespaces";
import { namespacePathOf, symbolsOf } from "../symbols";

/** A class of ATL as it must be written at a node: with `ATL::` unless the namespace is known to be open. */
export function spellAtlName(model: Model, name: string, at: Node): string {
  const isOpened = symbolsOf(fileOf(at)).usingNamespaces.some(
    (directive) => directive.name.text === "ATL" && directive.end <= at.start && namespacePathOf(directive) === "",
  );
  const isHidden = declaredAs(model, name).some(({ namespace, entry }) => namespace !== "ATL" && !isFromLibrary(entry));
  return !isHidden && (isOpened || headersOpenAtl(model, undefined)) ? name : `ATL::${name}`;
}

const headersOpenAtl = perModel(false, (model, _: undefined): boolean => {
  if (model.macros("_ATL_NO_AUTOMATIC_NAMESPACE").length > 0) return false;
  const headers = model.project
    .filesAt(model.visiblePaths)
    .flatMap((file) => file.outline.includes.filter((include) => !include.isConditional))
    .map(({ name }) => fileNameOf((name ?? "").replaceAll("\\", "/")).toLowerCase());
  // MFC brings in atlbase.h, but a file that asks for atlconv.h by name does not count on that.
  const reliesOnMfc = headers.some((name) => name.startsWith("afx")) && !headers.includes("atlconv.h");
  return reliesOnMfc || headers.some(opensAtlNamespace);
});
