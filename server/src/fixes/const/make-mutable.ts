import type { ConstEscape } from "../../model/constness/const-casts";
import { ConstTolerance } from "../../model/constness/const-tolerance";
import { isFromLibrary } from "../../model/library";
import type { Model } from "../../model/model";
import type { Cast, Member, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { holdsDirective, holdsMoreThanCode, outerSpanOf, replace, replaceSpan } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { indentationOf, removeStatement, startsLine, statementAround } from "../layout";

/** Declares the members `mutable` that the cast was there for, and takes the cast away. */
export function makeMutable(model: Model, { alias, accesses, hasOtherUses }: ConstEscape): Fix | undefined {
  if (hasOtherUses || accesses.some(({ node }) => holdsMoreThanCode(fileOf(node), extentOf(node)))) return undefined;
  const statement = alias && statementAround(alias);
  if (
    alias &&
    (alias.sharesStatement || statement?.parent?.kind !== "block" || statement.kind !== "declarationStatement")
  )
    return undefined;
  // A lambda that captured the local has no `this` to use instead.
  if (alias && accesses.some(({ node }) => enclosing(node, "body") !== enclosing(alias, "body"))) return undefined;
  if (statement && holdsMoreThanCode(fileOf(statement), statement)) return undefined;
  const needy = accesses.filter(
    ({ node, field, isWritten }) =>
      !field.isMutable && (isWritten || !new ConstTolerance(model, "bitwise").ofObject(node)),
  );
  const fields = new Set(needy.map(({ field }) => field));
  const cannotBeMutable = (field: Variable): boolean => {
    const type = model.declaredTypeOf(field);
    return isFromLibrary(field) || type.isConst || type.kind === "reference";
  };
  if ([...fields].some(cannotBeMutable)) return undefined;
  const statements = new Map([...fields].map((field) => [`${fileOf(field).path}:${field.start}`, field]));
  const declarations = [...statements.values()].map((field) => addMutable(field, fields));
  if (!declarations.every((edits) => edits !== undefined)) return undefined;
  const names = [...fields].map(({ name }) => `'${name?.text}'`).join(" and ");
  return unsafeFix(
    fields.size > 0 ? `Declare ${names} 'mutable'` : "Remove the cast",
    ...declarations,
    accesses.map(({ node }) => withoutCast(node)),
    statement ? removeStatement(statement) : [],
  );
}

/** The cast of a member's address goes together with the `*` or `->` that follows it. */
function extentOf(access: Member | Cast): Node {
  const isAddress = access.kind === "cast" && access.operand.kind === "unary";
  return isAddress && ["member", "unary"].includes(access.parent!.kind) ? access.parent! : access;
}

function withoutCast(access: Member | Cast): Edit {
  if (access.kind === "cast") {
    const { operand, parent } = access;
    if (operand.kind !== "unary") return replaceSpan(fileOf(access), outerSpanOf(access), textOf(operand));
    const member = textOf(operand.operand);
    if (parent?.kind === "member") return replace(parent, `${member}.${textOf(parent.name)}`);
    return parent?.kind === "unary" ? replace(parent, member) : replace(access, textOf(operand));
  }
  const { text } = access.name;
  const isShadowed = descendants(enclosing(access, "function")!, "variable").some(({ name }) => name?.text === text);
  return replace(access, (isShadowed ? "this->" : "") + textOf(access.name));
}

/** `int a, b;` is split where only some of its names become `mutable`, in the same order so that the layout stays. */
function addMutable(field: Variable, chosen: ReadonlySet<Variable>): Edit[] | undefined {
  const file = fileOf(field);
  const members = field.parent?.kind === "class" ? field.parent.members : [];
  const statement = members.filter(({ start, end }) => start >= field.start && end <= field.end);
  if (!statement.every((each) => each.kind === "variable") || holdsDirective(file, field)) return undefined;
  const head = { start: field.start, end: statement[0]!.declarator.start };
  const [first] = file.tokensIn(head);
  if (!first || first.text.startsWith("[") || file.touchesMacro(first)) return undefined;
  // Rewriting the first word, even unchanged, keeps two fixes from splitting one statement at once.
  const edits = [replaceSpan(file, first, (chosen.has(statement[0]!) ? "mutable " : "") + first.text)];
  const type = file.text.slice(head.start, head.end).trim();
  const gap = startsLine(field) ? `\n${indentationOf(field)}` : " ";
  for (const [index, next] of statement.entries()) {
    const previous = statement[index - 1];
    if (!previous || chosen.has(previous) === chosen.has(next)) continue;
    const comma = {
      start: Math.max(previous.declarator.end, previous.initializer?.end ?? 0),
      end: next.declarator.start,
    };
    if (holdsMoreThanCode(file, comma) || holdsMoreThanCode(file, head)) return undefined;
    edits.push(replaceSpan(file, comma, `;${gap}${chosen.has(next) ? "mutable " : ""}${type} `));
  }
  return edits;
}
