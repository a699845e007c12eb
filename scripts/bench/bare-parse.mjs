// Parses the files given as arguments with tree-sitter's C++ grammar, and does nothing else.
import { readFileSync } from "node:fs";
import { Language, Parser } from "web-tree-sitter";

await Parser.init();
const grammar = readFileSync(new URL("../../dist/tree-sitter-cpp.wasm", import.meta.url));
const parser = new Parser().setLanguage(await Language.load(grammar));
for (const path of process.argv.slice(2)) parser.parse(readFileSync(path, "utf8")).delete();
