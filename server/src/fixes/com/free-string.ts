import { initializedTypeOf, usesOf } from "../../model/access";
import { withCasts } from "../../model/expressions";
import { isConditionalWithin } from "../../model/flow";
import { endingOf } from "../../model/flow-graph";
import { variableGiven } from "../../model/memory/adoptions";
import type { Model } from "../../model/model";
import { isScalar } from "../../model/types";
import type { Block, Call, If, Name, Node, Statement, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { holdsMoreThanCode } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { mayBeJumpedOver, replaceStatement, statementAround, surround } from "../layout";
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
    if (leaves || !mayComplete(model, last)) return undefined;
    // If the next call fails without writing the variable, what follows it would read and free the old text again.
    const isReused = usesOf(model, variable, enclosing(call, "body")!).some(({ start }) => start >= last.end);
    const after = isReused ? [release, `${variable.name!.text} = NULL;`] : [release];
    return unsafeFix(title, surround(last, { after }));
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

/** The last statement to read the string, in the innermost block that is entered once for each call that succeeds. */
function lastStatement(model: Model, call: Call, reads: readonly Name[]): Statement | undefined {
  const holdsAll = (node: Node | undefined): boolean => !!node && reads.every((read) => contains(node, read));
  // Where the result is tested, only the branch that reads the string is sure to have one.
  const lastInBranch = ({ whenTrue, whenFalse }: If): Statement | undefined => {
    const branch = reads.length > 0 ? [whenTrue, whenFalse].find(holdsAll) : undefined;
    return branch?.kind === "block" ? lastIn(branch, reads) : branch;
  };
  const choice = enclosing(call, "if", "block");
  if (choice?.kind === "if" && contains(choice.condition, call)) {
    if (isConditionalWithin(call, choice.condition)) return undefined;
    if (holdsAll(choice)) return lastInBranch(choice);
  }
  const block = enclosing(call, "block");
  if (!block || !holdsAll(block) || reads.some((read) => read.start < call.start)) return undefined;
  const last = lastIn(block, [call, ...reads]);
  if (!last || statementAround(call)?.parent !== block) return undefined;
  const result = variableGiven(model, withCasts(call));
  const namesResult = (node: Node): boolean => node.kind === "name" && model.variableOf(node) === result;
  if (last.kind === "if" && result && someDescendant(last.condition, namesResult)) return lastInBranch(last);
  const isSimple = last.kind === "expressionStatement" || last.kind === "declarationStatement";
  return isSimple || !contains(last, call) ? last : undefined;
}

function lastIn(block: Block, nodes: readonly Node[]): Statement | undefined {
  return block.statements.findLast((statement) => nodes.some((node) => contains(statement, node)));
}

/** Whether what follows a statement is ever run. */
function mayComplete(model: Model, statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case "block":
      return mayComplete(model, statement.statements.at(-1));
    case "if":
      return mayComplete(model, statement.whenTrue) || mayComplete(model, statement.whenFalse);
    case "expressionStatement":
      return !endingOf(model, statement.expression);
    default:
      return !statement || !["return", "break", "continue", "goto", "leave"].includes(statement.kind);
  }
}
