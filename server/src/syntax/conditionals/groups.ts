import { fileLimits, LimitError } from "../limits";
import type { Directive } from "../tree";
import { type Condition, parseCondition } from "./conditions";

/** From `#if` to `#endif`. `from` and `to` index the file's live tokens. */
export interface Group {
  directives: Directive[];
  arms: Arm[];
  parent: Arm | undefined;
  from: number;
  to: number;
}

/** One branch of a group. `start` and `end` are offsets, between its two directives. */
export interface Arm {
  group: Group;
  opener: Directive;
  condition: Condition;
  groups: Group[];
  isDead: boolean;
  from: number;
  to: number;
  start: number;
  end: number;
}

const openers = new Set(["if", "ifdef", "ifndef"]);
const alternatives = new Set(["elif", "elifdef", "elifndef", "else"]);

/** Builds the tree of conditional groups from a file's directives, in order. */
export class GroupBuilder {
  /** Whether the code after the last directive is dead. */
  isDead = false;
  private readonly outermost: Group[] = [];
  private readonly open: Arm[] = [];
  private groupsOpenInDeadCode = 0;

  /** Sets the directive's depth. False if it stands in dead code. */
  add(directive: Directive, tokenIndex: number): boolean {
    const { name } = directive;
    if (this.isDead && (this.groupsOpenInDeadCode > 0 || (name !== "endif" && !alternatives.has(name)))) {
      if (openers.has(name)) this.groupsOpenInDeadCode++;
      if (name === "endif") this.groupsOpenInDeadCode--;
      return false;
    }
    const closed = name === "endif" || alternatives.has(name) ? this.closeArm(tokenIndex, directive.start) : undefined;
    directive.depth = this.open.length;
    const group = openers.has(name) ? this.openGroup(tokenIndex) : closed?.group;
    group?.directives.push(directive);
    if (group && name !== "endif") this.openArm(group, directive, tokenIndex);
    this.isDead = this.open.at(-1)?.isDead ?? false;
    return true;
  }

  finish(tokenCount: number, textLength: number): Group[] {
    while (this.closeArm(tokenCount, textLength));
    return this.outermost;
  }

  private openGroup(from: number): Group {
    if (this.open.length >= fileLimits.nestedConditionals) {
      throw new LimitError(`its #if directives nest more than ${fileLimits.nestedConditionals} deep`);
    }
    const parent = this.open.at(-1);
    const group: Group = { directives: [], arms: [], parent, from, to: from };
    (parent?.groups ?? this.outermost).push(group);
    return group;
  }

  private openArm(group: Group, opener: Directive, from: number): void {
    const condition = parseCondition(opener);
    const isDead =
      (condition.kind === "constant" && !condition.value) ||
      group.arms.some((arm) => arm.condition.kind === "constant" && arm.condition.value);
    const arm = { group, opener, condition, groups: [], isDead, from, to: from, start: opener.end, end: opener.end };
    group.arms.push(arm);
    this.open.push(arm);
  }

  private closeArm(to: number, end: number): Arm | undefined {
    const arm = this.open.pop();
    if (!arm) return undefined;
    arm.to = arm.group.to = to;
    arm.end = end;
    return arm;
  }
}

/** The arms around an offset, outermost first. */
export function armsAt(groups: Group[], offset: number): Arm[] {
  const group = groups[firstGroupWhere(groups, (each) => each.arms.at(-1)!.end > offset)];
  const arm = group?.arms.find((each) => each.start <= offset && offset < each.end);
  return arm ? [arm, ...armsAt(arm.groups, offset)] : [];
}

/** The groups of one level that hold any of the tokens in the range. */
export function groupsWithin(groups: Group[], from: number, to: number): Group[] {
  if (groups.length === 0) return groups;
  const first = firstGroupWhere(groups, (group) => group.to > from);
  const end = firstGroupWhere(groups, (group) => group.from >= to);
  return groups.slice(first, end).filter((group) => group.from < group.to);
}

function firstGroupWhere(groups: Group[], isPast: (group: Group) => boolean): number {
  let low = 0;
  let high = groups.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(groups[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
