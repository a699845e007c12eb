import { arrayLengthMacros } from "../../knowledge/control-flow";
import type { Expression, Member, Name, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { destinationsOf, hiddenUsesOf, usesOf } from "../access";
import { chooseOverloads, libraryCalleeOf, overloadsOf, returnTypeOf } from "../calls";
import { findMember, lookUp, type Found } from "../lookup";
import type { Model } from "../model";
import { isField } from "../symbols";
import { isSameType, isScalar, withConst, withoutReference, type Type } from "../types";
import {
  isConstMethod,
  isCopiedFromConst,
  isIterator,
  isLibraryClass,
  isString,
  isTestable,
  looksLikePointer,
  pointsToConst,
} from "./type-traits";

/**
 * `bitwise` asks only whether the code would compile. `logical` also counts what the object points to as part of
 * it, so that writing through a member pointer, or handing it out, needs a writable object.
 */
export type Constness = "bitwise" | "logical";

const deepest = 40;
const comparisons = new Set(["==", "!=", "<", ">", "<=", ">="]);

/** Answers whether the code around an expression is sure to stand if what the expression names became `const`. */
export class ConstTolerance {
  private depth = 0;
  private readonly followed = new Set<Variable>();

  constructor(
    private readonly model: Model,
    private readonly constness: Constness,
  ) {}

  /** The expression is an object. */
  ofObject(object: Expression): boolean {
    return this.nested(() => this.judgeObject(object));
  }

  /** The expression is a pointer or an iterator, and its target becomes `const`. */
  ofPointer(pointer: Expression): boolean {
    return this.nested(() => this.judgePointer(pointer));
  }

  /** The expression names a member of an object that becomes `const`. */
  ofMember(access: Member | Name): boolean {
    const name = access.kind === "member" ? access.name : access;
    const found = lookUp(this.model, name);
    const first = found[0]?.declaration;
    const call = access.parent?.kind === "call" && access.parent.callee === access ? access.parent : undefined;
    if (first?.kind === "function") return call !== undefined && this.ofCall(call, found, call.arguments);
    if (first?.kind !== "variable") return first ? true : !call && this.ofObject(access);
    const staysWritable = !isField(first) || first.isMutable || this.model.declaredTypeOf(first).kind === "reference";
    return (staysWritable && this.constness === "bitwise") || this.ofObject(access);
  }

  /** The variable is a local or a parameter, and what it points or refers to becomes `const`. */
  ofVariable(variable: Variable, kind: "object" | "pointer"): boolean {
    if (this.followed.has(variable)) return true;
    this.followed.add(variable);
    const own = enclosing(variable, "body");
    const bodies = variable.parent?.kind === "function" ? variable.parent.bodies : own && [own];
    const tolerates = (use: Name): boolean => (kind === "object" ? this.ofObject(use) : this.ofPointer(use));
    return (
      bodies?.every(
        (body) =>
          hiddenUsesOf(this.model, variable, body).length === 0 && usesOf(this.model, variable, body).every(tolerates),
      ) ?? false
    );
  }

  private judgeObject(object: Expression): boolean {
    const { parent } = object;
    const type = this.model.typeOf(object);
    if (this.isUnevaluated(object)) return true;
    // A `const` pointer, raw or smart, still leads to something that can be written.
    const isPointer = (): boolean => type.kind === "pointer" || findMember(this.model, type, "operator->").length > 0;
    if (type.isConst && (this.constness === "bitwise" || !isPointer())) return true;
    if (parent?.kind === "rangeFor") return this.ofRange(parent.variables, type);
    if (type.kind === "array") return this.ofPointer(object);
    switch (parent?.kind) {
      case "member":
        if (!parent.isArrow) return this.ofMember(parent);
        if (type.kind === "class") return this.ofArrow(parent, type);
        return type.kind === "pointer" ? this.ofRead(object, type) : false;
      case "assignment":
        if (parent.left === object) return false;
        break;
      case "unary":
        if (parent.operator === "++" || parent.operator === "--") return false;
        if (parent.operator === "&") return type.kind !== "unknown" && this.ofPointer(parent);
        if (type.kind === "class" && parent.operator === "*") return this.ofOperator(parent, type, "*", []);
        return parent.operator === "*" ? type.kind === "pointer" && this.ofRead(object, type) : isTestable(type);
      case "subscript":
        if (parent.index === object) return isScalar(type) || type.kind === "unknown" || isLibraryClass(type);
        if (type.kind !== "pointer") return this.ofOperator(parent, type, "[]", [parent.index]);
        break;
      case "binary":
        return this.ofOperand(object, type, parent.operator, parent.left, parent.right);
      case "conditional":
        return parent.condition === object ? isTestable(type) : this.ofObject(parent);
      case "cast":
        // A cast to another class may call a conversion that is not `const`.
        if (parent.type.kind === "referenceType") return parent.type.target.isConst && isTestable(type);
        if (type.kind === "pointer") return this.ofRead(object, type);
        // A number that is cast to a pointer stands for one.
        if (isScalar(type) && parent.type.kind === "pointerType") return this.ofRead(parent, this.model.typeOf(parent));
        return isScalar(type) || isLibraryClass(type);
      case "call":
        if (parent.callee === object) return this.ofOperator(parent, type, "()", parent.arguments);
        break;
      case "if":
      case "while":
      case "doWhile":
      case "for":
      case "switch":
        return isTestable(type);
      case "otherExpression":
      case "lambda":
        return false;
    }
    const deduced = deducedVariableOf(object);
    if (deduced?.type.kind === "referenceType") return !deduced.sharesStatement && this.ofVariable(deduced, "object");
    const destinations = destinationsOf(this.model, object);
    return destinations?.every((each) => this.takesConst(each, type)) === true && this.ofRead(object, type);
  }

  /** Reading a pointer out of a `const` object always compiles, and leaves its target writable. */
  private ofRead(value: Expression, type: Type): boolean {
    if (this.constness === "bitwise") return true;
    if (type.kind === "pointer") return type.target.isConst || this.ofPointer(value);
    if (type.kind === "unknown") return !looksLikePointer(type.name ?? "");
    return findMember(this.model, type, "operator->").length === 0;
  }

  private ofOperand(operand: Expression, type: Type, operator: string, left: Expression, right: Expression): boolean {
    if ([",", ".*", "->*"].includes(operator)) return false;
    if (operator === "&&" || operator === "||") return isTestable(type);
    if (operator === "<<" || operator === ">>") {
      const shifted = this.model.typeOf(left);
      if (isScalar(shifted)) return isScalar(type);
      return operand === right && operator === "<<" && (isScalar(type) || isLibraryClass(type));
    }
    if (type.kind === "pointer") return this.ofRead(operand, type);
    const mayBeArray = type.kind === "unknown" && type.name === undefined && (operator === "+" || operator === "-");
    if (mayBeArray && !this.isNumber(operand)) return false;
    const other = this.model.typeOf(operand === left ? right : left);
    if (type.kind !== "class" || isLibraryClass(type)) return other.kind !== "class" || isLibraryClass(other);
    const members = operand === left ? findMember(this.model, type, `operator${operator}`) : [];
    return members.length > 0 && members.every(({ declaration }) => isConstMethod(declaration));
  }

  /** Whether the sum around an operand of unknown type is used as only a number can be. */
  private isNumber(operand: Expression): boolean {
    let sum = operand;
    while (sum.parent?.kind === "binary" && ["+", "-"].includes(sum.parent.operator)) sum = sum.parent;
    if (sum.parent?.kind === "binary") return sum.parent.operator !== ",";
    const destinations = destinationsOf(this.model, sum) ?? [];
    return destinations.length > 0 && destinations.every(({ kind }) => kind === "builtin");
  }

  private judgePointer(pointer: Expression): boolean {
    const { parent } = pointer;
    if (this.isUnevaluated(pointer)) return true;
    switch (parent?.kind) {
      case "member":
        return parent.isArrow && this.ofMember(parent);
      case "subscript":
        return parent.object === pointer && this.ofObject(parent);
      case "unary":
        if (parent.operator === "*") return this.ofObject(parent);
        return parent.operator === "!" || (parent.operator !== "&" && this.ofPointer(parent));
      case "binary": {
        const { operator, left, right } = parent;
        if (comparisons.has(operator) || operator === "&&" || operator === "||") return true;
        if (operator === "<<") return right === pointer && isLibraryClass(this.model.typeOf(left));
        const result = this.model.typeOf(parent);
        if (result.kind === "builtin" || isString(result)) return true;
        return (operator === "+" || operator === "-") && this.ofPointer(parent);
      }
      case "assignment":
        if (parent.left === pointer) return parent.parent?.kind === "expressionStatement";
        break;
      case "conditional":
        return parent.condition === pointer || this.ofPointer(parent);
      case "cast": {
        const dropsConst = parent.style === "c" || parent.style === "const_cast";
        return (
          this.takesPointerToConst(this.model.typeFrom(parent.type)) || (dropsConst && this.constness === "bitwise")
        );
      }
      case "delete":
        return this.constness === "bitwise";
      case "if":
      case "while":
      case "doWhile":
      case "for":
      case "expressionStatement":
        return true;
    }
    const deduced = deducedVariableOf(pointer);
    if (deduced) return !deduced.sharesStatement && this.ofVariable(deduced, "pointer");
    const destinations = destinationsOf(this.model, pointer);
    if (parent?.kind === "call" && parent.callee !== pointer) {
      if (parent.callee.kind === "member" && isString(this.model.typeOf(parent.callee.object)))
        return parent.callee.name.text !== "copy";
      // What goes through `...` compiles either way, and `printf` and its kin only read it.
      if (destinations?.length === 0)
        return this.constness === "bitwise" || (libraryCalleeOf(this.model, parent)?.includes("printf") ?? false);
    }
    return (
      destinations !== undefined && destinations.length > 0 && destinations.every((it) => this.takesPointerToConst(it))
    );
  }

  private ofCall(call: Expression, found: readonly Found[], values: readonly Expression[]): boolean {
    const before =
      call.kind === "call" ? overloadsOf(this.model, call) : chooseOverloads(this.model, found, values, false);
    const after = chooseOverloads(this.model, found, values, true);
    if (after.length === 0 || !after.every(({ declaration }) => declaration.isConst || declaration.isStatic))
      return false;
    const [was, becomes] = [returnTypeOf(this.model, before), returnTypeOf(this.model, after)];
    const switchesOverload = before.some(({ declaration }) => !declaration.isConst && !declaration.isStatic);
    if (!switchesOverload && (this.constness === "bitwise" || after.every((it) => it.declaration.isStatic)))
      return true;
    if (was.kind === "reference") return becomes.kind === "reference" && this.ofObject(call);
    if (was.kind === "pointer" || isIterator(was)) return pointsToConst(was) || this.ofPointer(call);
    if (switchesOverload) return isSameType(was, becomes) === true;
    return this.ofRead(call, was);
  }

  private ofOperator(use: Expression, type: Type, operator: string, values: readonly Expression[]): boolean {
    return this.ofCall(use, findMember(this.model, type, `operator${operator}`), values);
  }

  private ofArrow(access: Member, pointer: Type): boolean {
    const arrows = findMember(this.model, pointer, "operator->");
    if (!arrows.some(({ declaration }) => isConstMethod(declaration))) return false;
    return (arrows.length === 1 && this.constness === "bitwise") || this.ofMember(access);
  }

  private ofRange(variables: readonly Variable[], range: Type): boolean {
    const [element, ...others] = variables;
    const isIterable =
      range.kind === "array" || (isLibraryClass(range) && findMember(this.model, range, "begin").length > 0);
    if (!isIterable || !element || others.length > 0) return false;
    const { type } = element;
    if (type.kind === "referenceType" && !type.target.isConst && type.target.kind !== "autoType") return false;
    const declared = this.model.declaredTypeOf(element);
    const isCopy = declared.kind !== "reference";
    if (isCopy && declared.kind === "pointer")
      return this.constness === "bitwise" || this.ofVariable(element, "pointer");
    return (isCopy && isScalar(declared)) || this.ofVariable(element, "object");
  }

  /** Whether a `const` object of a type can initialise a destination. */
  private takesConst(destination: Type, source: Type): boolean {
    if (destination.kind === "reference" && !destination.target.isConst) return false;
    if (destination.kind === "unknown" && (destination.name?.endsWith("reference") ?? true)) return false;
    if (isScalar(source)) return true;
    const wanted = withConst(withoutReference(destination), false);
    if (!isSameType(wanted, withConst(source, false))) return isString(source);
    return destination.kind === "reference" || isCopiedFromConst(source);
  }

  private takesPointerToConst(destination: Type): boolean {
    const type = withoutReference(destination);
    if (destination.kind === "reference" && !type.isConst) return false;
    return pointsToConst(type) || (type.kind === "builtin" && type.name === "bool") || isString(type);
  }

  private isUnevaluated({ parent }: Expression): boolean {
    if (parent?.kind === "call") return arrayLengthMacros.has(libraryCalleeOf(this.model, parent) ?? "");
    return parent?.kind === "sizeof";
  }

  private nested(judge: () => boolean): boolean {
    if (this.depth >= deepest) return false;
    this.depth++;
    const answer = judge();
    this.depth--;
    return answer;
  }
}

/** The `auto` variable that takes its type from a value. */
function deducedVariableOf({ parent }: Expression): Variable | undefined {
  const variable = parent?.kind === "initializer" ? parent.parent : undefined;
  if (variable?.kind !== "variable") return undefined;
  const { type } = variable;
  return ("target" in type ? type.target : type).kind === "autoType" ? variable : undefined;
}
