import { isPrintfLike } from "../knowledge/text-pointers";
import type { Call } from "../syntax/tree";
import { calleeNameOf, overloadsOf } from "./calls";
import { isFromLibrary } from "./library";
import type { Model } from "./model";
import { declaredAs } from "./namespaces";

/** Whether an argument is known to go through a C-style `...`, where no conversion operator is applied. */
export function goesThroughEllipsis(model: Model, call: Call, index: number): boolean {
  const name = calleeNameOf(call);
  if (!name) return false;
  const overloads = overloadsOf(model, call);
  if (overloads.length > 0) {
    return overloads.every(({ declaration }) => declaration.isVariadic && index >= declaration.parameters.length);
  }
  // Without a declaration, the arguments after a format are the ones that `...` takes.
  const followsFormat = call.arguments
    .slice(0, index)
    .some((argument) => argument.kind === "string" && (argument.value?.includes("%") ?? false));
  const isLastOfMany = index >= mostFixedParameters || (index > 0 && formatsFirst.test(name.text));
  return (followsFormat || isLastOfMany) && reachesPrintf(model, call, name.text, 4);
}

/** As many as `_snprintf_s_l` has. */
const mostFixedParameters = 5;

const formatsFirst = /^((Append)?Format|TRACE[1-3]?)$/;

function reachesPrintf(model: Model, call: Call, name: string, depth: number): boolean {
  const macros = model.macros(name);
  if (macros.length === 0) {
    const declarations = declaredAs(model, name).map(({ entry }) => entry);
    const own = name === calleeNameOf(call)!.text ? model.declarationsOf(calleeNameOf(call)!) : declarations;
    if (own.every(isFromLibrary)) return isPrintfLike(name);
    return own.every((each) => each.kind === "function" && each.isVariadic);
  }
  // A macro of the project counts if it hands its arguments to such a function, in some build.
  return (
    depth > 0 &&
    macros.some(({ replacement, parameters }) => {
      const forwards = !parameters || replacement.includes("__VA_ARGS__");
      const callee = parameters
        ? replacement[replacement.lastIndexOf("(", replacement.indexOf("__VA_ARGS__")) - 1]
        : replacement.at(-1);
      return forwards && callee !== undefined && reachesPrintf(model, call, callee, depth - 1);
    })
  );
}
