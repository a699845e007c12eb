import type { TokenTable } from "../lexing/tokens";
import type { TokenRange } from "./choices";
import type { Arm, Group } from "./groups";

/** Tells the groups whose arms each hold whole declarations, and so can be read one after another. */
export class SideBySide {
  private readonly answers = new Map<Group, boolean>();

  constructor(private readonly tokens: TokenTable) {}

  allows(group: Group): boolean {
    if (!this.answers.has(group)) this.answers.set(group, holdsWholeDeclarations(group, this.tokens));
    return this.answers.get(group)!;
  }

  /** Whether all that `allows` ever said is still true, now that the range holds other tokens. */
  keepsAnswers({ from, to }: TokenRange): boolean {
    for (const [group, answer] of this.answers) {
      if (group.from <= to && from <= group.to && holdsWholeDeclarations(group, this.tokens) !== answer) return false;
    }
    return true;
  }
}

function holdsWholeDeclarations(group: Group, tokens: TokenTable): boolean {
  const arms = group.arms.filter(({ from, to }) => from < to);
  const endsDeclaration = (index: number): boolean => [";", "}"].includes(tokens.textAt(index));
  const startsFresh =
    group.from === 0 || endsDeclaration(group.from - 1) || ["{", ":"].includes(tokens.textAt(group.from - 1));
  // In `{ #if A {1} #else {2} #endif }` and after a constructor's colon, braces end no declaration.
  const isWhole = (arm: Arm): boolean =>
    endsDeclaration(arm.to - 1) && (arms.length === 1 || tokens.textAt(arm.from) !== "{") && isBalanced(arm, tokens);
  return (startsFresh || arms.length === 1) && arms.every(isWhole);
}

/** Inside braces, only braces count. */
function isBalanced({ from, to }: Arm, tokens: TokenTable): boolean {
  let braces = 0;
  let others = 0;
  for (let index = from; index < to && braces >= 0 && others >= 0; index++) {
    const step = tokens.bracesAt(index);
    if (step !== 0) braces += step;
    else if (braces === 0) others += tokens.nestingAt(index);
  }
  return braces === 0 && others === 0;
}
