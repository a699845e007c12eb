import { needsUsesConversion } from "../../knowledge/atl-conversions";
import { readingMacros } from "../../knowledge/control-flow";
import type { Block, ExpressionStatement, Node, Token } from "../../syntax/tree";
import { descendants, enclosing, fileOf, textOf } from "../../syntax/walk";
import { contains, type Span } from "../../text/span";
import { expandsToWord } from "../macros";
import { perModel, perObject, perProject } from "../memo";
import type { Model } from "../model";
import { declaredAs } from "../namespaces";
import { holdsAtlHeaders } from "./conversions";

/** Only as written: one that a macro of the project brings along is not this function's to judge or to remove. */
export function isUsesConversion(node: Node): node is ExpressionStatement {
  if (node.kind !== "expressionStatement" || node.expression.kind !== "name") return false;
  return node.expression.text === "USES_CONVERSION" && textOf(node.expression) === "USES_CONVERSION";
}

/** Whether the project defines a `USES_CONVERSION` that is not ATL's, which may declare anything. */
export function hasOwnUsesConversion(model: Model): boolean {
  return model.macros("USES_CONVERSION").length > 0 && !holdsAtlHeaders(model, undefined);
}

/** The `USES_CONVERSION` whose variables a node sees in every build that compiles the node. */
export function usesConversionFor(node: Node): ExpressionStatement | undefined {
  for (let block = enclosing(node, "block"); block; block = enclosing(block, "block")) {
    const statement = usesConversionsIn(block).find((each) => each.end <= node.start);
    if (statement) return isCompiledWith(statement, node) ? statement : undefined;
  }
  return undefined;
}

/** What may need the variables of a `USES_CONVERSION`, in any `#if` branch of its scope. */
export const dependantsOf = perModel([], (model, statement: ExpressionStatement): readonly Span[] => {
  const file = fileOf(statement);
  const scope = scopeOf(statement);
  const inner = descendants(statement.parent!, "block")
    .flatMap(usesConversionsIn)
    .filter((each) => contains(scope, each) && isCompiledWith(each, statement))
    .map(scopeOf);
  const tokens = file.tokensIn(scope);
  const words = tokens.filter(
    (token, index) =>
      token.kind === "word" && (mayNeedVariables(model, token.text) || isUnseenMacro(model, token, tokens[index + 1])),
  );
  const includes = file.directives.filter((directive) => directive.name === "include" && contains(scope, directive));
  return [...words, ...includes].filter((each) => !inner.some((hidden) => contains(hidden, each)));
});

/** Whether a function names `_acp`, the code page of the macros, itself or through a macro of the project. */
export const choosesCodePage = perModel(false, (model, scope: Node): boolean => {
  const words = new Set(
    fileOf(scope)
      .tokensIn(scope)
      .map((token) => token.text),
  );
  if (words.has("_acp") || hasOwnUsesConversion(model)) return true;
  const isAtls = (word: string): boolean => word === "USES_CONVERSION" || needsUsesConversion(word);
  return [...words].some(
    (word) => !isAtls(word) && model.macros(word).some((macro) => macro.replacement.includes("_acp")),
  );
});

const usesConversionsIn = perObject((block: Block) => block.statements.filter(isUsesConversion));

function scopeOf(statement: ExpressionStatement): Span {
  return { start: statement.end, end: statement.parent?.kind === "block" ? statement.parent.end : statement.end };
}

/** Whether no `#if` leaves out the first node while it keeps the second. */
function isCompiledWith(first: Node, second: Node): boolean {
  const branch = fileOf(first).branchesAt(first.start).at(-1);
  return !branch || contains(branch, second);
}

const mayNeedVariables = perModel(false, (model, word: string): boolean => {
  const pastesName = (each: string): boolean =>
    model.macros(each).some(({ replacement }) => replacement.includes("##") && replacement.some(isPieceOfName));
  const needs = (each: string): boolean => needsUsesConversion(each) || pastesName(each);
  return needs(word) || expandsToWord(model.macros, word, needs);
});

/** As in `from##2##to` or `W2##to`. */
function isPieceOfName(token: string): boolean {
  return /^(A|W|T|OLE)?2C?(A|W|T|OLE)?$/.test(token);
}

/** A macro may hold a conversion if its header cannot be found, or is left to this file's includer. */
function isUnseenMacro(model: Model, { text }: Token, next: Token | undefined): boolean {
  if (next?.text !== "(" || text !== text.toUpperCase() || readingMacros.has(text) || literalMacros.has(text))
    return false;
  if (model.macros(text).length > 0 || declaredAs(model, text).length > 0) return false;
  return missesOwnHeader(model, undefined) || convertsElsewhere(model, text);
}

const convertsElsewhere = perProject(false, ({ project }, word: string): boolean =>
  (project.filesMentioning(word) ?? []).some(
    (file) => file.outline.macros.some(({ name }) => name === word) && mayNeedVariables(project.modelOf(file), word),
  ),
);

const literalMacros = new Set(["_T", "TEXT", "_TEXT", "OLESTR"]);

const missesOwnHeader = perModel(false, (model, _: undefined): boolean =>
  model.project
    .filesAt(model.visiblePaths)
    .some((file) => model.project.includes.includesOf(file).some(({ include, path }) => !path && !include.isAngled)),
);
