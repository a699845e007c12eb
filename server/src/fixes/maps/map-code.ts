import { constructedTypeOf } from "../../model/calls";
import { inputsOf } from "../../model/inputs";
import { isFromLibrary } from "../../model/library";
import { findMember } from "../../model/lookup";
import { mapOperationOf, searchingMethods, withoutMove, type MapOperation } from "../../model/maps/operations";
import {
  forbidsAssignment,
  initializesLikeItAssigns,
  isDefaultConstructible,
  isMovable,
} from "../../model/maps/stored-values";
import type { Model } from "../../model/model";
import { asClass, decayed, isSameType, isScalar, withConst, type Type } from "../../model/types";
import type { Alias, Expression, Statement } from "../../syntax/tree";
import { fileOf, someDescendant, textOf } from "../../syntax/walk";
import { asOperand, outerSpanOf } from "../edits";
import { freshName } from "../names";
import { spellMemberType, spellType } from "../type-spelling";

/** Writes the pieces of code that search one map for one key and store under it, as of one statement. */
export class MapCode {
  /** The statements that the pieces count on, to be put first. */
  readonly declarations: string[] = [];
  /** False once a piece needed a type that cannot be written there. */
  isComplete = true;
  /** The map, ready for a method's name: `prices.` or `prices->`. */
  map: string;
  key: string;
  /** Whether `key` is now a variable of ours. */
  isKeyNamed = false;

  constructor(
    private readonly model: Model,
    private readonly operation: MapOperation,
    private readonly at: Statement,
  ) {
    const { object, isIndirect, key, entry } = operation;
    this.map = asOperand(object) + (isIndirect ? "->" : ".");
    this.key = key ? writtenText(withoutMove(model, key)) : `${asOperand(withoutMove(model, entry!))}.first`;
  }

  /** Gives the map and the key names of their own where writing them several times would cost or change something. */
  nameOperands(): this {
    const { model } = this;
    const { object, isIndirect, key, map } = this.operation;
    if (!isCheap(model, object)) {
      const type = model.supports("c++11") ? "auto" : this.spell(withConst(map.type, false));
      this.map = `${this.declare(`${type}&`, "entries", isIndirect ? `*${asOperand(object)}` : writtenText(object))}.`;
    }
    if (key && this.keyNeedsName(withoutMove(model, key))) this.nameKey(key);
    return this;
  }

  declare(type: string, wish: string, value: string): string {
    const name = freshName(this.model, this.at, wish);
    this.declarations.push(`${type} ${name} = ${value};`);
    return name;
  }

  declareIterator(method: "lower_bound" | "find"): string {
    const type = this.model.supports("c++11") ? "auto" : this.spellMember("iterator");
    return this.declare(type, "it", `${this.map}${method}(${this.key})`);
  }

  declareInsertionResult(call: string): string {
    const type = this.model.supports("c++11") ? "auto" : `std::pair<${this.spellMember("iterator")}, bool>`;
    return this.declare(type, "result", call);
  }

  /** `lower_bound` stops at the first key that is not before ours, so it is ours unless ours is before it. */
  keyIsBefore(iterator: string): string {
    return `${this.map}key_comp()(${this.key}, ${iterator}->first)`;
  }

  presenceTest(iterator: string, holdsIfPresent: boolean, search: "lower_bound" | "find"): string {
    const atEnd = `${iterator} ${holdsIfPresent ? "!=" : "=="} ${this.map}end()`;
    if (search === "find") return atEnd;
    return `${atEnd} ${holdsIfPresent ? "&& !" : "|| "}${this.keyIsBefore(iterator)}`;
  }

  /** What stands before and after the value in an insertion. */
  insertionAround(hint: string | undefined, key: string): [before: string, after: string] {
    const call = `${this.map}insert(${hint ? `${hint}, ` : ""}`;
    return this.model.supports("c++11")
      ? [`${call}{${key}, `, "})"]
      : [`${call}${this.spellMember("value_type")}(${key}, `, "))"];
  }

  /** Inserts what `[]` would. */
  defaultInsertion(hint: string | undefined, key: string): string {
    const { model } = this;
    const { value, hasTryEmplace } = this.operation.map;
    const [emplace, lead] = hint ? ["emplace_hint", `${hint}, `] : ["emplace", ""];
    if (hasTryEmplace) return `${this.map}try_emplace(${lead}${key})`;
    if (model.supports("c++11") && !isMovable(model, value))
      return `${this.map}${emplace}(${lead}std::piecewise_construct, std::forward_as_tuple(${key}), std::tuple<>())`;
    return this.insertionAround(hint, key).join(this.defaultValue());
  }

  /** Whether an insertion can take what was assigned to `[]`. */
  canInsert(value: Expression): boolean {
    const variable = this.model.variableOf(value);
    // A pair's constructor takes references, and a constant that its class only declares has no address.
    const mayLackAddress = variable?.isStatic && variable.parent?.kind === "class" && variable.initializer;
    return (
      !mayLackAddress &&
      !isBitField(this.model, value) &&
      initializesLikeItAssigns(this.model, this.operation.map.value, value)
    );
  }

  canInsertKey(): boolean {
    return !isBitField(this.model, this.operation.key!) && this.operation.key!.kind !== "braces";
  }

  /** Whether a value survives a function template, through which `NULL` and `0` stop being pointers. */
  canForward({ kind }: Expression): boolean {
    const { value } = this.operation.map;
    const isPointer = value.kind === "pointer" || asClass(value, "std::shared_ptr", "std::unique_ptr");
    return !isPointer || (kind !== "null" && kind !== "number");
  }

  /** Whether the key converts to the map's implicitly. `emplace` and `insert` reach explicit constructors too. */
  takesKey(): boolean {
    const { key, map, method } = this.operation;
    if (!key || key.kind === "braces" || !["insert", "emplace"].includes(method)) return true;
    const isSame = isSameType(decayed(this.model.typeOf(key)), decayed(map.key)) === true;
    return isSame || initializesLikeItAssigns(this.model, map.key, key);
  }

  /** Whether a value can be stored by inserting a default one and assigning to that. */
  canAssignToDefault(value: Expression): boolean {
    const { model } = this;
    const type = this.operation.map.value;
    if (this.operation.method === "[]") return true;
    return isDefaultConstructible(model, type) && !forbidsAssignment(model, type) && this.canInsert(value);
  }

  /** The value's type, in a form that `(…)` can follow. */
  valueType(): string {
    const text = spellType(this.model, this.operation.map.value, this.at);
    return text && !text.endsWith("*") && (text.endsWith(">") || !text.includes(" "))
      ? text
      : this.spellMember("mapped_type");
  }

  private nameKey(key: Expression): void {
    const { map } = this.operation;
    const type = this.searchesUnconverted() ? "auto" : this.spellPart(map.key, "key_type");
    const cast = `static_cast<${type}${type.endsWith(">") ? " " : ""}>(${textOf(key)})`;
    this.key = this.declare(
      type.endsWith("*") ? type : `const ${type}`,
      "key",
      this.takesKey() ? writtenText(key) : cast,
    );
    this.isKeyNamed = true;
    // The insertion will copy it.
    this.isComplete &&= !asClass(map.key, "std::unique_ptr");
  }

  /** A transparent comparator lets a lookup take its key as it comes. */
  private searchesUnconverted(): boolean {
    const { method, map } = this.operation;
    if (!map.comparator || !searchingMethods.has(method)) return false;
    const [compared] = asClass(map.comparator, "std::less", "std::greater")?.arguments ?? [];
    if (compared) return compared.kind === "builtin" && compared.name === "void";
    return findMember(this.model, map.comparator, "is_transparent").length > 0;
  }

  private defaultValue(): string {
    const { value } = this.operation.map;
    return value.kind === "builtin" ? (value.name === "bool" ? "false" : "0") : `${this.valueType()}()`;
  }

  private keyNeedsName(key: Expression): boolean {
    const { model } = this;
    const { key: wanted, comparator } = this.operation.map;
    if (!isCheap(model, key) || key.kind === "braces" || isBitField(model, key)) return true;
    const given = decayed(model.typeOf(key));
    if (isSameType(given, decayed(wanted)) || this.searchesUnconverted()) return false;
    // Only these comparators convert their operands as the map does.
    const order = asClass(comparator, "std::less", "std::greater");
    if (comparator && !(order && isSameType(order.arguments[0]!, wanted))) return true;
    const isLibraryClass = wanted.kind === "class" && isFromLibrary(wanted.declaration);
    const isInserted = this.operation.value !== undefined;
    if (isScalar(wanted)) return given.kind === "class" || (isInserted && wanted.kind === "enum");
    return !(isLibraryClass && (key.kind === "string" || (given.kind === "unknown" && !isInserted)));
  }

  private spellPart(type: Type, member: string): string {
    return spellType(this.model, withConst(type, false), this.at) ?? this.spellMember(member);
  }

  private spellMember(member: string): string {
    const { model } = this;
    const { object, isIndirect, map } = this.operation;
    const written = spellMemberType(model, map.type, member, this.at, aliasInDeclarationOf(model, object));
    if (written || !model.supports("c++11")) return this.required(written);
    return `typename std::decay<decltype(${isIndirect ? `*${asOperand(object)}` : textOf(object)})>::type::${member}`;
  }

  private spell(type: Type): string {
    return this.required(spellType(this.model, type, this.at));
  }

  private required(text: string | undefined): string {
    this.isComplete &&= text !== undefined;
    return text ?? "";
  }
}

/** Whether the operation stands in the text as the tree has it, and is not what a macro made of something else. */
export function isWrittenOut({ node }: MapOperation): boolean {
  if (node.kind === "subscript") return textOf(node).endsWith("]");
  return node.callee.kind === "member" && textOf(node.callee.name) === node.callee.name.text;
}

/** Whether nothing can tell how often the map and the key are evaluated. */
export function isProvenRepeatable(model: Model, { object, key }: MapOperation): boolean {
  return [object, key!].every((part) => inputsOf(model, part)?.isProven);
}

/** Whether a key of the map's own type may stand in for the one written. `pair<const char*, int>(…)` refuses it. */
export function acceptsConvertedKey(model: Model, { entry, map }: MapOperation): boolean {
  const written = entry?.kind === "call" ? constructedTypeOf(model, entry) : entry && model.typeOf(entry);
  const [first] = asClass(written, "std::pair")?.arguments ?? [];
  return !first || isScalar(map.key) || isSameType(decayed(first), decayed(map.key)) === true;
}

/** An expression's text with its parentheses. */
export function writtenText(expression: Expression): string {
  const { start, end } = outerSpanOf(expression);
  return fileOf(expression).text.slice(start, end);
}

/** Whether an expression runs no code that costs or counts: it names things and does built-in arithmetic. */
export function isCheap(model: Model, expression: Expression): boolean {
  return !someDescendant(expression, (node) => {
    if (node.kind === "unary") return node.operator === "++" || node.operator === "--";
    if (node.kind === "binary" || node.kind === "cast") return !isScalar(model.typeOf(node));
    if (node.kind === "name")
      return model.macros(node.text).some(({ replacement }) => replacement.length > 4 || replacement.includes("++"));
    if (node.kind === "subscript") return mapOperationOf(model, node) !== undefined;
    return ["call", "assignment", "new", "delete", "throw", "lambda", "otherExpression"].includes(node.kind);
  });
}

/** The typedef with which a variable was declared, which may lie in a class or namespace far away. */
function aliasInDeclarationOf(model: Model, expression: Expression): Alias | undefined {
  let type = model.variableOf(expression)?.type;
  while (type && "target" in type) type = type.target;
  const [declaration] = type?.kind === "namedType" && type.name ? model.declarationsOf(type.name) : [];
  return declaration?.kind === "alias" ? declaration : undefined;
}

/** No forwarding reference binds to one. */
function isBitField(model: Model, expression: Expression): boolean {
  const field = model.variableOf(expression);
  if (!field?.name || field.parent?.kind !== "class") return false;
  return fileOf(field).tokensIn({ start: field.name.end, end: field.end })[0]?.text === ":";
}
