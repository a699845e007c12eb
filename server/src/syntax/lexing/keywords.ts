import { setOf } from "../../knowledge/words";

export type Language = "c" | "c++";

export const builtinTypeWords = setOf(`
  void bool char wchar_t char8_t char16_t char32_t short int long signed unsigned float double
  __int8 __int16 __int32 __int64 __int128 _Complex
`);

export const classKeys = setOf("class struct union enum");

/** They say something of what is declared, and nothing of its type. */
export const specifierWords = setOf(`
  static extern inline virtual explicit friend typedef mutable constexpr consteval constinit register thread_local
`);

/** The keywords that can begin a type. */
export const typeStarters = new Set([
  ...builtinTypeWords,
  ...classKeys,
  ...setOf("const volatile typename auto decltype"),
]);

export const statementStarters = setOf(`
  if else for while do switch case default break continue return goto try catch __try __except __finally __leave asm
  co_return
`);

const onlyInCpp = setOf(`
  class typename decltype virtual explicit friend mutable constexpr consteval constinit try catch throw new delete
  this operator template namespace using public protected private nullptr noexcept typeid static_cast dynamic_cast
  const_cast reinterpret_cast co_return co_await co_yield char8_t char16_t char32_t
`);

const keywords = [
  ...typeStarters,
  ...specifierWords,
  // libstdc++ has parameters called `__except`.
  ...[...statementStarters].filter((word) => word !== "__except"),
  ...onlyInCpp,
  ...setOf("sizeof alignof static_assert true false"),
];

// prettier-ignore
const synonyms = {
  __inline: "inline", __inline__: "inline", _inline: "inline", __forceinline: "inline", __const: "const",
  __volatile: "volatile", __volatile__: "volatile", __signed__: "signed", _Bool: "bool", __wchar_t: "wchar_t",
  _int8: "__int8", _int16: "__int16", _int32: "__int32", _int64: "__int64", __complex__: "_Complex",
  __thread: "thread_local", _Thread_local: "thread_local", __asm: "asm", _asm: "asm", __asm__: "asm",
  __typeof: "decltype", __typeof__: "decltype", __decltype: "decltype", __alignof: "alignof", __alignof__: "alignof",
  _Alignof: "alignof", _Static_assert: "static_assert", _try: "__try", 
  __nullptr: "nullptr",
};

// prettier-ignore
const operatorWords = {
  and: "&&", or: "||", not: "!", xor: "^", bitand: "&", bitor: "|", compl: "~", not_eq: "!=", and_eq: "&=",
  or_eq: "|=", xor_eq: "^=",
};

/** Each reserved word, with the one spelling under which the readers know it. */
export const reservedWords: Record<Language, Map<string, string>> = {
  c: new Map([...spelledAsIs(keywords.filter((word) => !onlyInCpp.has(word))), ...Object.entries(synonyms)]),
  "c++": new Map([...spelledAsIs(keywords), ...Object.entries(synonyms), ...Object.entries(operatorWords)]),
};

function spelledAsIs(words: string[]): [string, string][] {
  return words.map((word) => [word, word]);
}
