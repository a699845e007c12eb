import { initializedTypeOf } from "../../model/access";
import { withCasts } from "../../model/expressions";
import { variableGiven } from "../../model/memory/adoptions";
import type { Model } from "../../model/model";
import { isScalar } from "../../model/types";
import type { Block, Call, Name, Node, Statement, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { holdsMoreThanCode } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { mayBeJumpedOver, replaceStatement, surround } from "../layout";
import { freshName } from "../names";

export interface Leak {
  call: Call;
  variable: Variable;
  reads: readonly Name[];
}

/** Adds a call of the release function after the last statement that reads a string. */
export function freeString(model: Model, { call, variable, reads }: Leak, releaser: string): Fix | undefined {
  // A second pointer to the text may be read later than the variable itself.
  const isCopied = (read: Name): boolean => {
    if (read.parent?.kind === "assignment" && read.parent.left === read) return true;
    const copy = enclosing(read, "assignment", "initializer");
    const target = copy?.kind === "assignment" ? model.typeOf(copy.left) : copy && initializedTypeOf(model, copy);
    return target?.kind === "pointer";
  };
  const last = reads.some(isCopied) ? undefined : lastStatement(model, call, reads);
  if (!last || !contains(enclosing(variable, "block")!, last)) return undefined;
  const title = `Free it with ${releaser}`;
  const release = `${releaser}(${variable.name!.text});`;
  if (last.kind !== "return") {
    const leaves = someDescendant(last, (node) => node.kind === "return" && reads.some((read) => contains(node, read)));
    return leaves ? undefined : unsafeFix(title, surround(last, { after: [release] }));
  }
  const returned = enclosing(last, "function", "lambda")?.returnType;
  const isPlain = returned?.kind === "namedType" || returned?.kind === "builtinType";
  if (!last.value || !isPlain || holdsMoreThanCode(fileOf(last), last) || textOf(returned) === "void") return undefined;
  const name = freshName(model, last, "result");
  const declaration = `${isScalar(model.typeFrom(returned)) ? "const " : ""}${textOf(returned)} ${name} = ${textOf(last.value)};`;
  // Older C wants declarations first in their block.
  return unsafeFix(
    title,
    replaceStatement(last, [declaration, release, `return ${name};`], mayBeJumpedOver(last) || model.file.kind === "c"),
  );
}

/** The last statement to read the string, in the innermost block that is entered once for each call. */
function lastStatement(model: Model, call: Call, reads: readonly Name[]): Statement | undefined {
  const [first] = reads;
  const holdsAll = (node: Node): boolean => reads.every((read) => contains(node, read));
  const choice = enclosing(call, "if", "block");
  // With `if (SUCCEEDED(call))`, only the branch that reads the string has one.
  if (first && choice?.kind === "if" && contains(choice.condition, call)) {
    const branch = [choice.whenTrue, choice.whenFalse].find((each) => each && holdsAll(each));
    if (branch) return branch.kind === "block" ? lastIn(branch, reads) : branch;
  }
  const block = enclosing(call, "block");
  if (!block || !holdsAll(block) || reads.some((read) => read.start < call.start)) return undefined;
  const last = lastIn(block, [call, ...reads]);
  const isGuard = last?.kind === "if" && first && !contains(last, call) && !last.whenFalse && holdsAll(last.whenTrue);
  const result = variableGiven(model, withCasts(call));
  if (
    isGuard &&
    result &&
    someDescendant(last.condition, (it) => it.kind === "name" && model.variableOf(it) === result)
  ) {
    return last.whenTrue.kind === "block" ? lastIn(last.whenTrue, reads) : last.whenTrue;
  }
  return last && (!contains(last, call) || last.kind === "expressionStatement" || last.kind === "declarationStatement")
    ? last
    : undefined;
}

function lastIn(block: Block, nodes: readonly Node[]): Statement | undefined {
  return block.statements.findLast((statement) => nodes.some((node) => contains(statement, node)));
}
