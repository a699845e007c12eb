import { hiddenUsesOf, usesOf } from "../../model/access";
import { ancestorsOf, hasHiddenMembers, hasUnknownAncestry, methodsOf, typeOfClass } from "../../model/classes";
import { definitionsOf, type Placed } from "../../model/definitions";
import { isNullConstant, withoutCasts } from "../../model/expressions";
import { creationsOf, mayBeDeleted, showsItsUses } from "../../model/memory/heap-uses";
import { freshResultOf } from "../../model/memory/origins";
import { releasesIn } from "../../model/memory/releases";
import { replacementsOf } from "../../model/memory/replaced-new";
import type { Model } from "../../model/model";
import { symbolsOf } from "../../model/symbols";
import type { Body, ClassDeclaration, FunctionDeclaration, Return } from "../../syntax/tree";
import { descendants, someDescendant } from "../../syntax/walk";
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
      const definitions = definitionsOf(model, declared);
      if (usesDebugHeap(declared) || !definitions.every(usesParameter)) return;
      if (owner && definitions.some(forwardsToGlobal)) return;
      if (owner ? mayHaveInClass(model, owner, partner) : mayHaveGlobally(model, declared, partner)) return;
      // The project's own global operator may be written as the other end, and a default array form only calls it.
      const fallbacks = owner || partner.endsWith("[]") ? [partner, partner.replace("[]", "")] : [];
      if (fallbacks.some((each) => replacementsOf(model, each).length > 0)) return;
      if (owner && !reachesDefault(model, owner, partner)) return;

      const scope = owner?.name ? `'${owner.name.text}' has its own` : "The project replaces";
      const consequence = partner.includes("delete")
        ? `its memory goes to the default '${partner}'`
        : `it is handed memory from the default '${partner}'`;
      report(name, `${scope} '${name.text}' but no '${partner}', so ${consequence}.`);
    },
  },
};

/** A deleted or hidden operator is there to forbid, not to allocate. A virtual destructor needs `delete` to have a body. */
function onlyForbids({ isDeleted, access, bodySpan, name, markers }: FunctionDeclaration): boolean {
  const isHidden = access === "private" || access === "protected";
  const isDeletedByMacro = !bodySpan && markers.some((marker) => /delete/i.test(marker));
  return isDeleted || isDeletedByMacro || (isHidden && (!bodySpan || name.text.includes("delete")));
}

/** Visual C++'s own `operator delete` frees what `_malloc_dbg` gives, and its debug `operator new` calls just that. */
function usesDebugHeap(declared: FunctionDeclaration): boolean {
  return someDescendant(
    declared,
    (node) => node.kind === "name" && /^_((nh_)?malloc_dbg|NORMAL_BLOCK|CLIENT_BLOCK)$/.test(node.text),
  );
}

/** Whether a body works on its size or pointer. One that does not is there to forbid a use, or to do nothing. */
function usesParameter({ node, model }: Placed<FunctionDeclaration>): boolean {
  const [parameter] = node.parameters;
  const isUsedIn = (body: Body): boolean =>
    usesOf(model, parameter!, body).length > 0 || hiddenUsesOf(model, parameter!, body).length > 0;
  // A pool of blocks of one size has no need of the size.
  const givesMemory = (each: Return): boolean =>
    !!each.value && !isNullConstant(each.value) && withoutCasts(each.value).kind !== "new";
  return (!!parameter && node.bodies.some(isUsedIn)) || descendants(node, "return").some(givesMemory);
}

/** An operator that counts or wipes and leaves the rest to the global one has the default as its right partner. */
function forwardsToGlobal({ node, model }: Placed<FunctionDeclaration>): boolean {
  if (node.name.text.includes("new")) {
    const { allocations, hasUnknown } = freshResultOf(model, node);
    return !hasUnknown && allocations.every(({ family }) => family.includes("new"));
  }
  const releases = node.bodies.flatMap((body) => releasesIn(model, body));
  return releases.length > 0 && releases.every(({ family }) => family.includes("new"));
}

/**
 * Whether the class's objects meet the default partner: a plain `new` makes one, or a `delete` ends one from its own
 * `operator new`. A small project need not show that, but may show that it builds them in memory of its choosing.
 */
function reachesDefault(model: Model, owner: ClassDeclaration, partner: string): boolean {
  const { onHeap, inPlace } = creationsOf(model, owner);
  if (partner.includes("new")) return !inPlace && (onHeap || !showsItsUses(model));
  return !showsItsUses(model) || mayBeDeleted(model, owner);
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
    return (
      type.kind === "namedType" && /^(size_t|size_type|align_val_t|destroying_delete_t)$/i.test(type.name?.text ?? "")
    );
  });
  return name.text === partner && (isUsual || partner.includes("new") || parameters[1]?.type.kind === "decltypeType");
}
