// Finds function bodies by counting braces. It shares no code with the product's parser, whose reach it measures.

const piece = new RegExp(
  [
    String.raw`^[ \t]*#(?:\\\r?\n|/\*[^]*?\*/|"[^"\n]*"|//.*|.)*`,
    String.raw`//(?:\\\r?\n|.)*|/\*[^]*?\*/`,
    String.raw`\b(?:u8|[uUL])?R"([^(\s]*)\([^]*?\)\1"`,
    String.raw`"(?:\\\r?\n|\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'`,
    String.raw`\d[\w']*|\w+|::|->|\S`,
  ].join("|"),
  "gm",
);

/** Each outermost function body outside `#if 0` and macro definitions: the offset after its `{`, its line and its head. */
export function findFunctionBodies(text) {
  const bodies = [];
  const conditionals = [];
  // `depth` counts the braces inside a body or an initializer. `head` holds the tokens since the last declaration.
  let state = { depth: 0, head: [] };
  let line = 1;
  let counted = 0;
  for (const { 0: token, index } of text.matchAll(piece)) {
    if (token.trimStart().startsWith("#")) state = afterDirective(token, state, conditionals);
    else if (/^\/[/*]/.test(token) || conditionals.some((each) => each.isDead)) continue;
    else if (state.depth > 0) state.depth += { "{": 1, "}": -1 }[token] ?? 0;
    else if (token === ";" || token === "}") state.head = [];
    else if (token !== "{") state.head.push(token);
    else {
      const kind = kindOfBrace(state.head);
      if (kind === "body") {
        for (; counted < index; counted++) if (text[counted] === "\n") line++;
        bodies.push({ offset: index + 1, line, head: state.head.join(" ").slice(-120) });
      }
      state = { depth: kind === "scope" ? 0 : 1, head: kind === "values" ? [...state.head, "{}"] : [] };
    }
  }
  return bodies;
}

/** Each branch of an `#if` starts from the state before it. */
function afterDirective(directive, state, conditionals) {
  const [, name = "", rest = ""] = /#\s*(\w+)\s*([^]*)/.exec(directive) ?? [];
  const isZero = /^\(?\s*0\s*\)?\s*(\/[/*]|$)/.test(rest);
  const open = conditionals.at(-1);
  if (name.startsWith("if")) conditionals.push({ before: structuredClone(state), isDead: name === "if" && isZero });
  else if (name === "endif") conditionals.pop();
  else if (name.startsWith("el") && open) {
    open.isDead = name === "elif" && isZero;
    return structuredClone(open.before);
  }
  return state;
}

/** What a `{` outside any function opens. */
function kindOfBrace(head) {
  const outer = withoutBracketed(head);
  if (outer === undefined) return "values";
  const text = outer.join(" ");
  if (/^(__)?(catch|except|finally)\b/.test(text)) return "handler";
  if (/\bDECLARE_INTERFACE\w* \( \)$/.test(text)) return "scope";
  if (/ = $/.test(`${text} `)) return "values";
  if (/\( \)( (const|volatile|&|noexcept|override|final|sealed|try|[A-Z_]+))*( -> [^{]*)?$/.test(text)) {
    if (!/\b(class|struct|union|interface|enum|namespace)( \w+ \( \))+( [A-Z_]+)+$/.test(text)) return "body";
  }
  // Members that are initialised with braces: `Shelf() : m_width{1} {`.
  if (/\( \)( \w+)* : /.test(text) && !/\b(class|struct|public|protected|private)\b/.test(text))
    return text.endsWith("{}") ? "body" : "values";
  return /\b(class|struct|union|interface|__interface|namespace|extern|public|MIDL_INTERFACE)\b/.test(text)
    ? "scope"
    : "values";
}

/** The tokens outside parentheses, with the outermost parentheses. Undefined if one is still open. */
function withoutBracketed(tokens) {
  const outer = [];
  let depth = 0;
  for (const token of tokens) {
    if (token === ")") depth--;
    if (depth <= 0) outer.push(token);
    if (token === "(") depth++;
  }
  return depth > 0 ? undefined : outer;
}
