import { readingLimits } from "../limits";
import { assume, type Assumptions, type Condition } from "./conditions";
import { type Arm, type Group, groupsWithin } from "./groups";

export interface TokenRange {
  from: number;
  to: number;
}

/** One consistent way through the conditionals of a range of tokens. */
export interface Choice {
  ranges: TokenRange[];
  /** The arms that no earlier choice took. */
  newArms: Arm[];
}

interface Options {
  /** Arms that every choice must take. */
  required: Arm[];
  /** Whether all the arms of a group can be read one after another. */
  standsSideBySide: (group: Group) => boolean;
}

/** Deals out choices of `#if` branches until every live token of a range has been in one. */
export class Chooser {
  /** The arms that hold code and that no choice has taken yet, in order. */
  readonly uncovered = new Set<Arm>();
  /** The groups with no `#else` that every choice so far has entered. */
  private readonly neverSkipped = new Set<Group>();
  private count = 0;

  constructor(
    private readonly groups: Group[],
    private readonly range: TokenRange,
    private readonly options: Options,
  ) {
    this.collect(groups);
  }

  /** Undefined once all is covered, or at the limit. */
  next(): Choice | undefined {
    const [target] = this.uncovered;
    if (this.count > 0 && (!target || this.count >= readingLimits.choices)) return undefined;
    this.count++;
    return this.choose(target, false);
  }

  /** A choice that passes by some `#if` with no `#else` that all others entered, if there is one. */
  skipping(): Choice | undefined {
    const before = this.neverSkipped.size;
    const choice = before > 0 ? this.choose(undefined, true) : undefined;
    return this.neverSkipped.size < before ? choice : undefined;
  }

  private collect(groups: Group[]): void {
    const { required } = this.options;
    for (const group of groupsWithin(groups, this.range.from, this.range.to)) {
      const only = required.find((arm) => arm.group === group);
      if (!only && !group.arms.some(isAlwaysTaken)) this.neverSkipped.add(group);
      for (const arm of only ? [only] : group.arms) {
        if (arm.from < arm.to) this.uncovered.add(arm);
        this.collect(arm.groups);
      }
    }
  }

  private choose(target: Arm | undefined, prefersSkipping: boolean): Choice {
    const assumptions: Assumptions = new Map();
    const forced = new Map<Group, Arm>();
    for (const arm of [...this.options.required, ...pathTo(target)]) {
      // An arm that contradicts those around it is live all the same: a `#define` may stand between them.
      assume(demandsOf(arm.group, arm), assumptions);
      forced.set(arm.group, arm);
    }
    const wanted = new Set([...this.uncovered].flatMap(pathTo));
    const choice: Choice = { ranges: [], newArms: [] };

    const pick = (group: Group): Arm[] => {
      if (this.options.standsSideBySide(group)) return group.arms;
      const live = group.arms.filter((arm) => !arm.isDead);
      const candidates = [...live.filter((arm) => wanted.has(arm)), ...live, undefined];
      if (prefersSkipping && this.neverSkipped.has(group)) candidates.unshift(undefined);
      const arm = forced.get(group) ?? candidates.find((each) => assume(demandsOf(group, each), assumptions));
      if (!arm) this.neverSkipped.delete(group);
      return arm ? [arm] : [];
    };
    const walk = (groups: Group[], from: number, to: number): void => {
      for (const group of groupsWithin(groups, from, to)) {
        if (from < group.from) choice.ranges.push({ from, to: group.from });
        for (const arm of pick(group)) {
          if (this.uncovered.delete(arm)) choice.newArms.push(arm);
          walk(arm.groups, Math.max(from, arm.from), Math.min(to, arm.to));
        }
        from = group.to;
      }
      if (from < to) choice.ranges.push({ from, to });
    };
    walk(this.groups, this.range.from, this.range.to);
    return choice;
  }
}

/** Whether one build can take all these arms. */
export function areConsistent(arms: Arm[]): boolean {
  if (arms.some((arm) => arms.some((other) => other.group === arm.group && other !== arm))) return false;
  const demands = arms.flatMap((arm) => demandsOf(arm.group, arm));
  // Plain questions leave no choice, so they go first.
  const isPlain = ([{ kind }]: [Condition, boolean]): number => +(kind !== "and" && kind !== "or");
  demands.sort((first, second) => isPlain(second) - isPlain(first));
  return assume(demands, new Map());
}

/** What must hold for a group to take this arm, or none. */
function demandsOf(group: Group, taken: Arm | undefined): [Condition, boolean][] {
  const asked = taken ? group.arms.slice(0, group.arms.indexOf(taken) + 1) : group.arms;
  return asked.map((arm) => [arm.condition, arm === taken]);
}

function pathTo(arm: Arm | undefined): Arm[] {
  return arm ? [...pathTo(arm.group.parent), arm] : [];
}

function isAlwaysTaken({ condition }: Arm): boolean {
  return condition.kind === "constant" && condition.value;
}
