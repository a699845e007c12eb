import { destinationsOf, usesOf } from "../../model/access";
import { caughtTypeOf } from "../../model/exceptions/handlers";
import type { Leak } from "../../model/exceptions/mfc-exceptions";
import type { Model } from "../../model/model";
import type { Expression, Handler, Return, Statement, Variable } from "../../syntax/tree";
import { enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains } from "../../text/span";
import { holdsMoreThanCode, insertAfter, replace } from "../edits";
import type { Fix } from "../fix";
import { appendToBlock, mayBeJumpedOver, surround } from "../layout";
import { freshName } from "../names";

/** Adds `e->Delete();` on each of the ways out. */
export function deleteException(model: Model, handler: Handler, parameter: Variable, leaks: Leak[]): Fix | undefined {
  const caught = caughtTypeOf(model, handler);
  if (caught?.kind === "pointer" && caught.target.isConst) return undefined;
  if (leaks.some((leak) => leak.isSharedWithRelease) || fileOf(handler).touchesMacro(parameter)) return undefined;
  const name = parameter.name?.text ?? freshName(model, handler, "error");
  const call = `${name}->Delete();`;
  const uses = usesOf(model, parameter, enclosing(handler, "body")!);
  const edits: Edit[] = parameter.name ? [] : [insertAfter(parameter, ` ${name}`)];
  for (const { exit } of leaks) {
    const more =
      exit.kind === "handler"
        ? appendToBlock(handler.body, [call])
        : !uses.some((use) => contains(exit, use))
          ? surround(exit as Statement, { before: [call] })
          : exit.kind === "return"
            ? returnAfter(model, exit, call)
            : undefined;
    if (!more) return undefined;
    edits.push(...more);
  }
  const isSafe = !uses.some((use) => use.parent?.kind === "member" && keepsPointerInto(model, use.parent));
  return { title: `Call '${name}->Delete()' on ${leaks.length > 1 ? "each" : "the"} way out`, isSafe, edits };
}

/** `return e->m_cause;` must read the exception before it goes. */
function returnAfter(model: Model, statement: Return, call: string): Edit[] | undefined {
  const written = enclosing(statement, "function", "lambda")?.returnType;
  const type = written && model.typeFrom(written);
  const isNumber = type?.kind === "enum" || (type?.kind === "builtin" && type.name !== "void");
  const file = fileOf(statement);
  if (!written || !isNumber || !statement.value || holdsMoreThanCode(file, statement)) return undefined;
  const spelling =
    written.kind === "namedType" && written.name?.parts.length === 1 ? written.name.text : textOf(written);
  const result = freshName(model, statement, "result");
  const before = [`const ${spelling} ${result} = ${textOf(statement.value)};`, call];
  return [
    ...surround(statement, { before, inOwnBlock: mayBeJumpedOver(statement) }),
    replace(statement, `return ${result};`),
  ];
}

/** A pointer or reference to a part of the exception, kept in a variable, may be used after the deletion. */
function keepsPointerInto(model: Model, part: Expression): boolean {
  let outer = part;
  while (
    ["member", "cast", "unary"].includes(outer.parent?.kind ?? "") ||
    (outer.parent?.kind === "call" && outer.parent.callee === outer)
  ) {
    outer = outer.parent as Expression;
  }
  if (outer.parent?.kind !== "assignment" && outer.parent?.kind !== "initializer") return false;
  return destinationsOf(model, outer)?.some((type) => type.kind === "pointer" || type.kind === "reference") ?? false;
}
