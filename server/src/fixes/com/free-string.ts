import { isScalar } from "../../model/types";
import type { Model } from "../../model/model";
import type { Block, Call, Name, Node, Statement, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { holdsMoreThanCode } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { mayBeJumpedOver, replaceStatement, surround } from "../layout";
import { freshName } from "../names";
import { variableGiven } from "../../model/memory/adoptions";
import { withCasts } from "../../model/expressions";

/** Adds `CoTaskMemFree` after the last statement that reads a string. */
export function freeString(model: Model, call: Call, variable: Variable, reads: readonly Name[]): Fix | undefined {
  // A second pointer to the text may be read later than the variable itself.
  const isCopied = (read: Name): boolean => {
    const copy = variableGiven(model, withCasts(read));
    return (
      (copy && model.declaredTypeOf(copy).kind === "pointer") ||
      (read.parent?.kind === "assignment" && read.parent.left === read)
    );
  };
  const last = reads.some(isCopied) ? undefined : lastStatement(call, reads);
  if (!last || !contains(enclosing(variable, "block")!, last)) return undefined;
  const title = "Free it with CoTaskMemFree";
  const release = `CoTaskMemFree(${variable.name!.text});`;
  if (last.kind !== "return") {
    const leaves = someDescendant(last, (node) => node.kind === "return" && reads.some((read) => contains(node, read)));
    return leaves ? undefined : unsafeFix(title, surround(last, { after: [release] }));
  }
  const returned = enclosing(last, "function", "lambda")?.returnType;
  const isPlain = returned?.kind === "namedType" || returned?.kind === "builtinType";
  if (!last.value || !isPlain || holdsMoreThanCode(fileOf(last), last) || textOf(returned) === "void") return undefined;
  const name = freshName(model, last, "result");
  const declaration = `${isScalar(model.typeFrom(returned)) ? "const " : ""}${textOf(returned)} ${name} = ${textOf(last.value)};`;
  return unsafeFix(title, replaceStatement(last, [declaration, release, `return ${name};`], mayBeJumpedOver(last)));
}

/** The last statement to read the string, in the innermost block that is entered once for each call. */
function lastStatement(call: Call, reads: readonly Name[]): Statement | undefined {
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
  if (isGuard && someDescendant(last.condition, (node) => node.kind === "name" && node.text === "SUCCEEDED")) {
    return last.whenTrue.kind === "block" ? lastIn(last.whenTrue, reads) : last.whenTrue;
  }
  return last && (!contains(last, call) || last.kind === "expressionStatement" || last.kind === "declarationStatement")
    ? last
    : undefined;
}

function lastIn(block: Block, nodes: readonly Node[]): Statement | undefined {
  return block.statements.findLast((statement) => nodes.some((node) => contains(statement, node)));
}
