/** The file is past what we read. The message is the reason shown to users. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}

/** Past any of these the whole file is skipped. */
export const fileLimits = {
  characters: 16_000_000,
  tokens: 4_000_000,
  nestedBrackets: 256,
  nestedConditionals: 200,
};

/** Past any of these only the construct is given up. */
export const readingLimits = {
  /** Constructs within constructs. Chains of `else if` and of left-associative operators do not nest. */
  depth: 600,
  /** Operands and operators of one expression, not counting what stands in its brackets. */
  phraseTokens: 100_000,
  /** Choices of `#if` branches, for a file's declarations and for each function body. */
  choices: 32,
  /** Tokens that one use of a macro may become. */
  expansionTokens: 4_000,
  /** Tokens that all uses together may become, among a file's declarations and in each function body. */
  totalExpansionTokens: 200_000,
  expansionDepth: 32,
};
