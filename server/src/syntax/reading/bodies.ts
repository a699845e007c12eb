import { type Choice, Chooser, type TokenRange } from "../conditionals/choices";
import { armsAt, groupsWithin } from "../conditionals/groups";
import type { Lexeme } from "../lexing/lexemes";
import { linkParents } from "../link-parents";
import type { Block, Body, FunctionDeclaration, MemberInitializer, Opaque } from "../tree";
import { readInitializer } from "./arguments";
import { type Cursor, fail } from "./cursor";
import type { FileReading } from "./file-reading";
import { readName } from "./names";
import { opaque, unreadFrom } from "./recovery";
import { readBlock } from "./statements";
import { readHandlers } from "./try-statements";

/** Where a body's tokens are: in the file's table, or in a list of their own if a macro produced its ends. */
export type BodySource = { file: FileReading } & ({ range: TokenRange } | { tokens: Lexeme[] });

/** At a function's `{`, `:` or `try`. */
export function skipBody(cursor: Cursor): BodySource {
  const { at, file } = cursor;
  const isTry = cursor.accept("try");
  if (cursor.accept(":")) while (!cursor.isDone && !cursor.sees(";") && !isBodyBrace(cursor)) cursor.skip();
  cursor.pass("{");
  while (isTry && cursor.accept("catch")) {
    cursor.pass("(");
    cursor.pass("{");
  }
  const range = { from: cursor.tokens[at]!.index, to: cursor.tokens[cursor.at - 1]!.index + 1 };
  if (range.from < 0 || range.to <= range.from)
    return { file, tokens: cursor.tokens.slice(at, cursor.at).map(ownCopy) };
  file.bodyRanges.push(range);
  return { file, range };
}

export function readBodies(source: BodySource, owner: FunctionDeclaration): Body[] {
  const { file } = source;
  const bodies =
    "tokens" in source ? [readBody(file, source.tokens, owner)] : readEachChoice(file, source.range, owner);
  for (const body of bodies) linkParents(body, owner);
  return bodies;
}

/** An edit moves a function's tokens, and a local class's methods must not share theirs with the function around. */
function ownCopy(token: Lexeme): Lexeme {
  const { kind, text, start, end, index, width } = token;
  const cut = token.cut?.map((range) => ({ ...range }));
  return { kind, text, start, end, index, width, cut, masked: token.masked?.map((use) => ({ ...use })) };
}

/** Braces after a name initialize it, unless the name is a macro that ends the list. */
function isBodyBrace(cursor: Cursor): boolean {
  if (!cursor.sees("{")) return false;
  const { kind, text } = cursor.tokens[cursor.at - 1]!;
  return (kind !== "name" && text !== ">") || ![",", "{", "..."].includes(cursor.tokenAt(cursor.after(cursor.at)).text);
}

function readEachChoice(file: FileReading, range: TokenRange, owner: FunctionDeclaration): Body[] {
  const { groups, tokens } = file.scan;
  if (groupsWithin(groups, range.from, range.to).length === 0) {
    return [readBody(file, file.prepareStatements([range]).tokens, owner)];
  }
  const required = [range.from, range.to - 1].flatMap((index) => armsAt(groups, tokens.starts[index]!));
  const chooser = new Chooser(groups, range, { required, standsSideBySide: () => false });
  const bodies: Body[] = [];
  const unread: Opaque[] = [];
  const read = (choice: Choice): Body | undefined => {
    const prepared = file.prepareStatements(choice.ranges);
    return prepared.isBalanced ? file.cursorOver(prepared.tokens).recover(readWholeBody) : undefined;
  };
  for (let choice = chooser.next(); choice; choice = chooser.next()) {
    const body = read(choice);
    if (body) bodies.push(body);
    else unread.push(...choice.newArms.map((arm) => opaque(tokens.starts[arm.from]!, tokens.ends[arm.to - 1]!)));
  }
  if (bodies.length === 0) return [unreadBody(owner)];
  for (const arm of chooser.uncovered) unread.push(opaque(tokens.starts[arm.from]!, tokens.ends[arm.to - 1]!));
  if (unread.length > 0) bodies.push(bodyOf(blockOf(unread, owner.bodySpan!), [], owner.bodySpan!.start));

  // This one covers no new code, so it is kept only if it reads without a fault.
  const skipping = chooser.skipping();
  const faults = file.faults;
  const extra = skipping && read(skipping);
  return extra && file.faults === faults ? [...bodies, extra] : bodies;
}

function readBody(file: FileReading, tokens: Lexeme[], owner: FunctionDeclaration): Body {
  return file.cursorOver(tokens).recover(readWholeBody) ?? unreadBody(owner);
}

function unreadBody({ bodySpan }: FunctionDeclaration): Body {
  return bodyOf(blockOf([opaque(bodySpan!.start, bodySpan!.end)], bodySpan!), [], bodySpan!.start);
}

function readWholeBody(cursor: Cursor): Body {
  const { start } = cursor.token;
  const isTry = cursor.accept("try");
  const initializers: MemberInitializer[] = [];
  const unread: Opaque[] = [];
  for (cursor.accept(":"); !cursor.sees("{") && !cursor.isDone; cursor.accept(",")) {
    const initializer = cursor.attempt(readMemberInitializer);
    if (initializer) initializers.push(initializer);
    else unread.push(skipMemberInitializer(cursor));
  }
  let block = readBlock(cursor);
  if (unread.length > 0) block = blockOf([...unread, ...block.statements], { start: unread[0]!.start, end: block.end });
  if (isTry) {
    const handlers = readHandlers(cursor);
    const end = cursor.lastEnd;
    block = blockOf([{ kind: "try", start, end, parent: undefined, body: block, handlers, isFunctionTry: true }], {
      start,
      end,
    });
  }
  return cursor.isDone ? bodyOf(block, initializers, start) : fail();
}

function readMemberInitializer(cursor: Cursor): MemberInitializer {
  const name = readName(cursor, "type");
  const initializer = cursor.sees("(") || !isBodyBrace(cursor) ? readInitializer(cursor) : fail();
  cursor.accept("...");
  return { kind: "memberInitializer", start: name.start, end: initializer.end, parent: undefined, name, initializer };
}

function skipMemberInitializer(cursor: Cursor): Opaque {
  const { at } = cursor;
  do cursor.skip();
  while (!cursor.isDone && !cursor.sees(",") && !isBodyBrace(cursor));
  return unreadFrom(cursor, at);
}

function blockOf(statements: Block["statements"], { start, end }: { start: number; end: number }): Block {
  return { kind: "block", start, end, parent: undefined, statements };
}

function bodyOf(block: Block, initializers: MemberInitializer[], start: number): Body {
  return { kind: "body", start, end: block.end, parent: undefined, initializers, block };
}
