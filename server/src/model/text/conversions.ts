import { conversionFunctions, systemCodePageFunctions, utf8CodePage } from "../../knowledge/text-apis";
import type { Call, Expression, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, someDescendant } from "../../syntax/walk";
import { accessOf, hiddenUsesOf, isDiscarded, usesOf } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { isSameExpression, withCasts, withoutCasts } from "../expressions";
import { reach, stepOf, valueOf } from "../flow";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { asConstant, excessOf, plus, type Amount } from "./amounts";
import { bufferAt, type Buffer } from "./buffers";
import { isSizeQuery, lengthOfText, sizeOf, sourceOfText, type Size } from "./sizes";

/** A call of `MultiByteToWideChar` or `WideCharToMultiByte`. */
export interface Conversion {
  call: Call;
  name: string;
  widens: boolean;
  /** The bytes in one unit of the output. */
  unit: 1 | 2;
  page: Expression;
  flags: Expression;
  input: Expression;
  length: Expression;
  output: Expression;
  capacity: Expression;
  isQuery: boolean;
  /** The length is -1. */
  findsTerminator: boolean;
  /** How many units of input it converts. */
  inputUnits: Amount;
  room: Size;
  buffer: Buffer;
}

export const conversionAt = perModel(undefined, (model, call: Call): Conversion | undefined => {
  const name = conversionFunctions.find((each) => each === libraryCalleeOf(model, call));
  const widens = name === "MultiByteToWideChar";
  if (!name || call.arguments.length !== (widens ? 6 : 8)) return undefined;
  const [page, flags, input, length, output, capacity] = call.arguments as [
    Expression,
    Expression,
    Expression,
    Expression,
    Expression,
    Expression,
  ];
  const unit = widens ? 2 : 1;
  const findsTerminator = asConstant(sizeOf(model, length)) === -1;
  return {
    ...{ call, name, widens, unit, page, flags, input, length, output, capacity, findsTerminator },
    isQuery: isSizeQuery(model, call),
    inputUnits: findsTerminator ? plus(lengthOfText(model, input), 1) : sizeOf(model, length),
    room: sizeOf(model, capacity),
    buffer: bufferAt(model, output, unit),
  };
});

/** Whether the length is -1, or one more than the input's. */
export function convertsTerminator(model: Model, { input, inputUnits }: Conversion): boolean {
  return excessOf(inputUnits, lengthOfText(model, input)) === 1;
}

/** `chosen` is one that a parameter, a member or another function supplies, so it may be UTF-8. */
export function codePageOf(model: Model, { page }: Conversion): number | "system" | "chosen" {
  const constant = asConstant(sizeOf(model, page));
  if (constant !== undefined) return constant;
  const value = withoutCasts(valueOf(model, page));
  if (value.kind === "conditional") {
    const pages = [value.whenTrue, value.whenFalse].map((each) => asConstant(sizeOf(model, each)));
    if (!pages.includes(undefined) && !pages.includes(utf8CodePage)) return "system";
  }
  const isSystem = value.kind === "call" && systemCodePageFunctions.has(calleeNameOf(value)?.text ?? "");
  // `_acp` comes from USES_CONVERSION, and a name that nothing declares is some header's constant.
  return isSystem || (value.kind === "name" && model.declarationsOf(value).length === 0) ? "system" : "chosen";
}

/** The most units of output that one unit of input can become. */
export function growthOf(model: Model, conversion: Conversion): number {
  if (conversion.widens) return 1;
  const page = codePageOf(model, conversion);
  if (page === utf8CodePage || page === "chosen") return 3;
  const isSingleByte =
    typeof page === "number" &&
    ((page >= 1250 && page <= 1258) ||
      (page >= 28591 && page <= 28605) ||
      (page >= 437 && page <= 874) ||
      page === 20127);
  return isSingleByte ? 1 : 2;
}

/** The other conversions of the same text, in the same direction, that can run before this one. */
export function earlierConversionsOf(model: Model, conversion: Conversion): Conversion[] {
  const { call, name, input } = conversion;
  const body = enclosing(call, "body");
  const step = stepOf(model, call);
  if (!body || !step) return [];
  const before = reach(step, "previous");
  return descendants(body, "call")
    .filter((other) => other !== call && calleeNameOf(other)?.text === name && before.has(stepOf(model, other)!))
    .flatMap((other) => conversionAt(model, other) ?? [])
    .filter((other) => isSameExpression(model, sourceOfText(model, other.input), sourceOfText(model, input)));
}

/** The local that takes the call's result, and nothing else does. */
export function resultVariableOf(model: Model, call: Call): Variable | undefined {
  const { parent } = withCasts(call);
  if (parent?.kind === "initializer")
    return parent.parent?.kind === "variable" && parent.parent.parent?.kind === "declarationStatement"
      ? parent.parent
      : undefined;
  const variable =
    parent?.kind === "assignment" && parent.operator === "=" && isDiscarded(parent)
      ? model.variableOf(parent.left)
      : undefined;
  return isAutomatic(variable) && variable!.type.kind !== "referenceType" ? variable : undefined;
}

/** Whether the result is dropped, or stored in a local that nothing reads, and the last error is not read instead. */
export function isResultIgnored(model: Model, call: Call): boolean {
  const step = stepOf(model, call);
  const readsError = (node: Node): boolean => node.kind === "call" && calleeNameOf(node)?.text === "GetLastError";
  if (step?.next.some(({ node }) => node && someDescendant(node, readsError))) return false;
  if (isDiscarded(withCasts(call))) return true;
  const variable = resultVariableOf(model, call);
  const body = enclosing(call, "body");
  if (!variable || !body || !step || hiddenUsesOf(model, variable, body).length > 0) return false;
  const uses = usesOf(model, variable, body);
  if (uses.some((use) => enclosing(use, "body") !== body || accessOf(model, use) === "alias")) return false;
  const stepsWhere = (assigns: boolean): Set<unknown> =>
    new Set(uses.filter((use) => (accessOf(model, use) === "assign") === assigns).map((use) => stepOf(model, use)));
  const [writes, reads] = [stepsWhere(true), stepsWhere(false)];
  return ![...reach(step, "next", (later) => writes.has(later))].some((later) => reads.has(later));
}
