import { isWideConversionMacro } from "../../knowledge/com";
import { usesOf } from "../../model/access";
import { calleeNameOf } from "../../model/calls";
import type { OutString } from "../../model/com/out-strings";
import { constantOf } from "../../model/constants";
import { withCasts, withoutCasts } from "../../model/expressions";
import { reach, stepOf } from "../../model/flow";
import type { Step } from "../../model/flow-graph";
import type { Allocation } from "../../model/memory/allocations";
import { originsOf } from "../../model/memory/origins";
import { releasesIn } from "../../model/memory/releases";
import type { Model } from "../../model/model";
import { isField } from "../../model/symbols";
import { characterWidthOf, elementOf } from "../../model/types";
import type { Expression } from "../../syntax/tree";
import { enclosing, fileOf, textOf } from "../../syntax/walk";
import { asOperand, holdsMoreThanCode, replace } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { mayBeJumpedOver, replaceStatement } from "../layout";
import { freshName } from "../names";

/** Takes the memory from the allocator that the caller will release it with. */
export function allocateForCaller(model: Model, out: OutString, allocations: readonly Allocation[]): Fix | undefined {
  const [allocation, ...others] = allocations;
  const body = enclosing(out.assignment, "body")!;
  if (!allocation || others.length > 0 || enclosing(allocation.node, "body") !== body) return undefined;
  const { node } = allocation;
  // The method's own releases of it would have to change too.
  const isReleased = releasesIn(model, body).some(({ pointer }) =>
    originsOf(model, pointer).allocations.includes(allocation),
  );
  if (isReleased || fileOf(node).commentsIn(withCasts(node)).length > 0) return undefined;
  const isWide = characterWidthOf(elementOf(model.typeOf(withCasts(node)))) === "wide";
  if (node.kind === "new" && node.count && isWide) {
    const { count } = node;
    // COM's allocators would leave unset what the initializer sets.
    if (node.initializer) return undefined;
    if (out.family === "bstr") {
      return unsafeFix(
        "Allocate with SysAllocStringLen",
        replace(withCasts(node), `SysAllocStringLen(NULL, ${oneLess(model, count)})`),
      );
    }
    const bytes = `${asOperand(count)} * sizeof(${textOf(node.type)})`;
    return unsafeFix(
      "Allocate with CoTaskMemAlloc",
      replace(withCasts(node), `static_cast<LPOLESTR>(CoTaskMemAlloc(${bytes}))`),
    );
  }
  if (node.kind !== "call") return undefined;
  if (allocation.name === "malloc" && out.family === "task") {
    return unsafeFix("Allocate with CoTaskMemAlloc", replace(node.callee, "CoTaskMemAlloc"));
  }
  const copied = /^(_?wcsdup|SysAllocString)$/.test(allocation.name) ? node.arguments[0] : undefined;
  return copied && withoutCasts(out.assignment.right) === node ? copyForCaller(model, out, copied) : undefined;
}

/** Hands the caller a copy of text that the method only borrows. */
export function copyForCaller(
  model: Model,
  { assignment, parameter, family }: OutString,
  text: Expression,
): Fix | undefined {
  const file = fileOf(assignment);
  const statement = assignment.parent;
  const source = withoutCasts(text);
  const callee = source.kind === "call" ? (calleeNameOf(source)?.text ?? "") : "";
  const type = model.typeOf(source);
  const isConverter = isWideConversionMacro(callee.replace(/^C/, ""));
  const isWide =
    isConverter ||
    characterWidthOf(elementOf(type)) === "wide" ||
    (type.kind === "class" && /BSTR$|bstr_t$/.test(type.name));
  // What the method writes through either pointer afterwards would not reach the copy.
  const body = enclosing(assignment, "body")!;
  const step = stepOf(model, assignment);
  const later: ReadonlySet<Step | undefined> = step ? reach(step, "next") : new Set();
  const isUsedLater = [parameter, model.variableOf(source)].some(
    (variable) =>
      variable &&
      usesOf(model, variable, body).some((use) => use.start > assignment.end && later.has(stepOf(model, use))),
  );
  if (!isWide || isUsedLater || file.commentsIn(assignment).length > 0) return undefined;
  if (family === "bstr")
    return unsafeFix("Copy with SysAllocString", replace(assignment.right, `SysAllocString(${textOf(source)})`));
  if (statement?.kind !== "expressionStatement" || model.file.kind === "c" || holdsMoreThanCode(file, assignment.left))
    return;
  // A member may be null, which `SysAllocString` takes and `wcslen` does not.
  if (type.kind === "pointer" && isField(model.variableOf(source))) return undefined;
  const target = textOf(assignment.left);
  const isNamed = source.kind === "name" && type.kind !== "class";
  const [name, size] = [
    isNamed ? textOf(source) : freshName(model, assignment, "text"),
    freshName(model, assignment, "bytes"),
  ];
  // A temporary dies with its statement, so a converter gets a name, and text from another temporary gets no fix.
  const isObject = source.kind === "call" && callee.startsWith("C") && isConverter;
  if (
    source.kind === "call" &&
    !isConverter &&
    (source.callee.kind !== "member" || !model.variableOf(source.callee.object))
  )
    return;
  const naming = isObject
    ? `${callee} ${name}${textOf(source).slice(source.callee.end - source.start)};`
    : `LPCOLESTR ${name} = ${textOf(source)};`;
  const lines = [
    ...(isNamed ? [] : [naming]),
    `const size_t ${size} = (wcslen(${name}) + 1) * sizeof(OLECHAR);`,
    `${target} = static_cast<LPOLESTR>(CoTaskMemAlloc(${size}));`,
    `if (!${target}) return E_OUTOFMEMORY;`,
    `memcpy(${target}, ${name}, ${size});`,
  ];
  const returned = enclosing(assignment, "function", "lambda")?.returnType;
  if (!returned || !model.typeFrom(returned).aliases.includes("HRESULT")) return undefined;
  // The COM headers bring `wcslen` and `memcpy`.
  return unsafeFix("Copy into CoTaskMemAlloc memory", replaceStatement(statement, lines, mayBeJumpedOver(statement)));
}

/** `SysAllocStringLen` adds the terminator itself. */
function oneLess(model: Model, count: Expression): string {
  if (count.kind === "number") return String(count.value - 1);
  const addsOne = count.kind === "binary" && count.operator === "+" && constantOf(model, count.right) === 1;
  return addsOne ? textOf(count.left) : `${asOperand(count)} - 1`;
}
