import { usesOf } from "../../model/access";
import { ancestorsOf, hasHiddenMembers, hasUnknownAncestry, methodsOf, typeOfClass } from "../../model/classes";
import { definitionsOf } from "../../model/definitions";
import { replacementsOf } from "../../model/memory/replaced-new";
import type { Model } from "../../model/model";
import { symbolsOf } from "../../model/symbols";
import type { ClassDeclaration, FunctionDeclaration, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import type { Rule } from "../rule";

const partners = new Map([
  ["operator new", "operator delete"],
  ["operator new[]", "operator delete[]"],
  ["operator delete", "operator new"],
  ["operator delete[]", "operator new[]"],
]);

export const unpairedOperatorNew: Rule = {
  id: "unpaired-operator-new",
  level: "warning",
  aliases: ["misc-new-delete-overloads", "cert-dcl54-cpp", "hicpp-new-delete-operators"],
  on: {
    function(declared, { model, report }) {
      const { name, parent, parameters } = declared;
      const partner = partners.get(name.text);
      if (!partner || name.parts.length > 1 || parameters.length !== 1 || declared.isVariadic) return;
      if (declared.isFriend || onlyForbids(declared)) return;
      const owner = parent?.kind === "class" ? parent : undefined;
      if (!owner && !declared.bodySpan) return; // Declaring a global operator again replaces nothing.
      if (usesDebugHeap(declared) || ignoresSize(model, declared)) return;
      if (owner ? mayHaveInClass(model, owner, partner) : mayHaveGlobally(model, declared, partner)) return;
      // The project's own global `operator delete` may be written to take this memory.
      if (owner && partner.includes("delete") && replacementsOf(model, partner).length > 0) return;

      const scope = owner?.name ? `'${owner.name.text}' has its own` : "The project replaces";
      const consequence = partner.includes("delete")
        ? `its memory goes to the default '${partner}'`
        : `it is handed memory from the default '${partner}'`;
      report(name, `${scope} '${name.text}' but no '${partner}', so ${consequence}.`);
    },
  },
};

/** A deleted or hidden operator is there to forbid, not to allocate. A virtual destructor needs `delete` to have a body. */
function onlyForbids({ isDeleted, access, bodySpan, name }: FunctionDeclaration): boolean {
  const isHidden = access === "private" || access === "protected";
  return isDeleted || (isHidden && (!bodySpan || name.text.includes("delete")));
}

/** Visual C++'s own `operator delete` frees what `_malloc_dbg` gives, and its debug `operator new` calls just that. */
function usesDebugHeap(declared: FunctionDeclaration): boolean {
  return someDescendant(
    declared,
    (node) => node.kind === "name" && /^_((nh_)?malloc_dbg|NORMAL_BLOCK|CLIENT_BLOCK)$/.test(node.text),
  );
}

/** An `operator new` with a body that never reads its size is a trap for a wrong use, and has no heap of its own. */
function ignoresSize(model: Model, declared: FunctionDeclaration): boolean {
  if (!declared.name.text.includes("new")) return false;
  const raises = (node: Node): boolean =>
    node.kind === "throw" || node.kind === "new" || (node.kind === "name" && node.text.includes("THROW"));
  return definitionsOf(model, declared).some(({ node, model: there }) => {
    const [size] = node.parameters;
    const isRead = !!size && node.bodies.some((body) => usesOf(there, size, body).length > 0);
    return !isRead && someDescendant(node, raises);
  });
}

function mayHaveInClass(model: Model, owner: ClassDeclaration, partner: string): boolean {
  const type = typeOfClass(owner);
  if (hasUnknownAncestry(model, type)) return true;
  const bases = ancestorsOf(model, type).flatMap((each) => (each.type.kind === "class" ? each.type.declaration : []));
  return [owner, ...bases].some(
    (each) =>
      hasHiddenMembers(each) ||
      each.members.some((member) => member.kind === "using" && member.name.text === partner) ||
      each.name?.text === "CObject" || // MFC's root class has both operators.
      methodsOf(each).some((method) => isPartner(method, partner) && (each === owner || method.access !== "private")),
  );
}

function mayHaveGlobally(model: Model, declared: FunctionDeclaration, partner: string): boolean {
  const files = model.project.filesMentioning("operator", partner.includes("delete") ? "delete" : "new");
  if (!files) return true;
  const functionsNamed = (text: string, file = model.file): FunctionDeclaration[] =>
    (symbolsOf(file.tree).declared.get(text) ?? []).flatMap(({ entry }) => (entry.kind === "function" ? entry : []));
  const isRepeat =
    functionsNamed(declared.name.text).find((each) => each.parameters.length === 1 && each.bodySpan) !== declared;
  return isRepeat || files.some((file) => functionsNamed(partner, file).some((each) => isPartner(each, partner)));
}

/** Any `operator new` may be the source. A placement `operator delete` is only called when a constructor throws. */
function isPartner({ name, parameters }: FunctionDeclaration, partner: string): boolean {
  const isUsual = parameters.slice(1).every(({ type }) => {
    if (type.kind === "builtinType") return type.name.startsWith("unsigned");
    return type.kind === "namedType" && /^(size_t|align_val_t|destroying_delete_t)$/i.test(type.name?.text ?? "");
  });
  return name.text === partner && (isUsual || partner.includes("new") || parameters[1]?.type.kind === "decltypeType");
}
