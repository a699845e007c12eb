import { parse, scan } from "../../server/src/syntax";
import { startParser } from "../../server/src/workspace/assets";
import { print } from "./print";

await startParser();

/** `header` stands for all that the file includes. */
export function treeOf(text, { header = "", language = "c++" } = {}) {
  const { macros } = scan(header).outline;
  return parse("a.cpp", scan(text), (name) => macros.filter((each) => each.name === name), language);
}

export function declarations(text, options = {}) {
  return print(treeOf(text, options));
}

/** The text as a function's body, with ` | ` between the variants. */
export function statements(text, options = {}) {
  const [owner] = treeOf(`void owner() {\n${text}\n}`, options).members;
  return owner.bodies.map((body) => print(body.block.statements)).join(" | ");
}
