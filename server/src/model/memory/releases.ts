import { releasers, soundsLikeRelease, type HeapFamily, type Releaser } from "../../knowledge/allocators";
import type { Call, Delete, Expression, FunctionDeclaration, Node } from "../../syntax/tree";
import { someDescendant, walk } from "../../syntax/walk";
import { libraryCalleeOf, overloadsOf } from "../calls";
import { definitionsOf } from "../definitions";
import { isNullConstant, withCasts, withoutCasts } from "../expressions";
import { perModel, perProject } from "../memo";
import type { Model } from "../model";
import { macroReleaseOf } from "./macro-releases";
import { isOnlyDecidedByNull } from "./null-guards";
import { globalOperatorOf } from "./operators";
import { mayBeSupplanted } from "./parameters";

/** Code that gives memory back: `delete p`, `free(p)`, or a project macro or function that does one of those. */
export interface Release {
  node: Delete | Call;
  pointer: Expression;
  family: HeapFamily;
  /** `delete[]`, `free` or `SAFE_DELETE`, for a message. */
  name: string;
  form: "operator" | "function" | "reallocation" | "macro" | "wrapper";
}

export function releaseAt(model: Model, node: Node): Release | undefined {
  if (node.kind === "delete") {
    const [family, name] = node.isArray ? (["new[]", "delete[]"] as const) : (["new", "delete"] as const);
    return { node, pointer: node.operand, family, name, form: "operator" };
  }
  if (node.kind !== "call" || node.callee.kind !== "name" || node.arguments.length === 0) return undefined;
  const name = node.callee.text;
  const release = (releaser: Releaser | undefined, form: Release["form"]): Release | undefined => {
    const pointer = releaser && node.arguments[releaser.argument];
    return pointer && { node, pointer, family: releaser.family, name, form };
  };
  if (model.macros(name).length > 0) return release(macroReleaseOf(model, name), "macro");
  const listed = releasers.get(name);
  if (listed)
    return libraryCalleeOf(model, node) ? release(listed, listed.reallocates ? "reallocation" : "function") : undefined;
  const family = operatorFamilies.get(name);
  if (family) return globalOperatorOf(model, node) ? release({ family, argument: 0 }, "function") : undefined;
  // Reading a callee's body is too slow to do for every call.
  return node.arguments.length === 1 && soundsLikeRelease(name)
    ? release(wrapperOf(model, node), "wrapper")
    : undefined;
}

function wrapperOf(model: Model, call: Call): Releaser | undefined {
  const [overload, ...others] = overloadsOf(model, call);
  if (!overload || others.length > 0 || mayBeSupplanted(model, overload.declaration)) return;
  const family = familyWrappedBy(model, overload.declaration);
  return family && { family, argument: 0 };
}

/** To find a function's definition, each file that names it is parsed. A project's central allocator is in hundreds. */
const mostFilesToSearch = 40;

/** The family of a function that releases its parameter in every build, and decides on nothing but null. */
const familyWrappedBy = perProject(undefined, (model, wrapper: FunctionDeclaration): HeapFamily | undefined => {
  const searched = wrapper.bodySpan ? undefined : model.project.filesMentioning(wrapper.name.text);
  if (searched && searched.length > mostFilesToSearch) return undefined;
  const [first, ...others] = definitionsOf(model, wrapper).flatMap(({ node, model: there }) =>
    node.bodies.map((body) => {
      const [release, ...more] = releasesIn(there, body);
      if (!release || more.length > 0 || release.form === "reallocation") return undefined;
      const { pointer } = release;
      const doesMore = (each: Node): boolean =>
        each.kind === "assignment" ? !isNullConstant(each.right) : each.kind === "call" && each !== release.node;
      const isParameter = there.variableOf(withoutCasts(pointer)) === node.parameters[0];
      const isPlain = isParameter && isOnlyDecidedByNull(there, pointer) && !someDescendant(body, doesMore);
      return isPlain ? release.family : undefined;
    }),
  );
  return others.every((other) => other === first) ? first : undefined;
});

const operatorFamilies = new Map<string, HeapFamily>([
  ["operator delete", "operator new"],
  ["operator delete[]", "operator new[]"],
]);

export const releasesIn = perModel([], (model, root: Node): readonly Release[] => {
  const releases: Release[] = [];
  walk(root, (node) => {
    const release = releaseAt(model, node);
    if (release) releases.push(release);
  });
  return releases;
});

/** The release that an expression's value goes straight into, cast or not. */
export function releaseTaking(model: Model, pointer: Expression): Release | undefined {
  const outer = withCasts(pointer);
  const release = outer.parent && releaseAt(model, outer.parent);
  return release?.pointer === outer ? release : undefined;
}
