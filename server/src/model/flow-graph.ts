import { alwaysThrows, terminatingFunctions } from "../knowledge/control-flow";
import type { Body, Condition, Expression, If, Node, Statement, StructuredTry, Switch, Try } from "../syntax/tree";
import { libraryCalleeOf, overloadsOf } from "./calls";
import { perModel } from "./memo";
import type { Model } from "./model";

/** A point on the paths through one function or lambda. */
export interface Step {
  /**
   * `run` evaluates its node. `test` evaluates one operand of a condition's `&&`, `||` and `!`, and leads to a
   * `true` and a `false` step with the same node. `join` does nothing. Normal paths end in `exit`, and a
   * `throw` that no handler here is sure to catch ends in `unwind`.
   */
  kind: "entry" | "run" | "test" | "true" | "false" | "join" | "exit" | "unwind";
  /**
   * A full expression, a variable with its initializer, a member initializer, a `return`, a macro's use without
   * its body, or opaque code. A handler's parameter and a range-`for` variable are run on the way in.
   */
  node: Node | undefined;
  next: Step[];
  previous: Step[];
}

export interface Flow {
  entry: Step;
  exit: Step;
  unwind: Step;
  steps: Step[];
  /** The `run` or `test` step of each node that has one, and a `join` for each jump and for the end of each handler. */
  byNode: Map<Node, Step>;
}

/** The paths through a body. Any step in a `try` block may lead to its handlers. */
export const flowOf = perModel(undefined as never, (model, body: Body): Flow => new FlowBuilder(model).build(body));

/** Where the jumps out of the statement at hand go. */
interface Targets {
  break?: Step;
  continue?: Step;
  leave?: Step;
  /** The step from which a `switch` jumps to its cases. */
  dispatch?: { step: Step; hasDefault: boolean };
  /** Leads to the handlers of the innermost `try`. */
  handlers?: Step;
  /** Runs the innermost `__finally` on the way out of the function. */
  finally?: Step;
}

/** Each method takes the steps that lead to a construct, and returns those that lead out of it. */
class FlowBuilder {
  private readonly steps: Step[] = [];
  private readonly byNode = new Map<Node, Step>();
  private readonly labels = new Map<string, Step>();
  private readonly exit = this.add("exit", []);
  private readonly unwind = this.add("unwind", []);

  constructor(private readonly model: Model) {}

  build(body: Body): Flow {
    const entry = this.add("entry", []);
    let open = [entry];
    for (const initializer of body.initializers) open = [this.run(initializer, open, {})];
    link(this.statement(body.block, open, {}), this.exit);
    return { entry, exit: this.exit, unwind: this.unwind, steps: this.steps, byNode: this.byNode };
  }

  private statement(statement: Statement | undefined, open: Step[], targets: Targets): Step[] {
    switch (statement?.kind) {
      case undefined:
      case "emptyStatement":
        return open;
      case "block":
        for (const each of statement.statements) open = this.statement(each, open, targets);
        return open;
      case "expressionStatement":
        return this.expressionStatement(statement.expression, open, targets);
      case "declarationStatement":
        for (const each of statement.declarations) if (each.kind === "variable") open = [this.run(each, open, targets)];
        return open;
      case "if":
        return this.ifChain(statement, open, targets);
      case "while":
      case "for": {
        const isFor = statement.kind === "for";
        const head = this.add("join", isFor ? this.statement(statement.setup, open, targets) : open);
        const [holds, fails] = statement.condition
          ? this.condition(statement.condition, [head], targets)
          : [[head], []];
        const { passed, after } = this.loopBody(statement.body, holds, targets);
        link([isFor && statement.step ? this.run(statement.step, [passed], targets) : passed], head);
        return [...fails, after];
      }
      case "doWhile": {
        const head = this.add("join", open);
        const { passed, after } = this.loopBody(statement.body, [head], targets);
        const [holds, fails] = this.condition(statement.condition, [passed], targets);
        link(holds, head);
        return [...fails, after];
      }
      case "rangeFor": {
        const head = this.add("join", [
          this.run(statement.range, this.statement(statement.setup, open, targets), targets),
        ]);
        const bound = statement.variables.reduce((last, variable) => this.run(variable, [last], targets), head);
        const { passed, after } = this.loopBody(statement.body, [bound], targets);
        link([passed], head);
        return [head, after];
      }
      case "macroUse": {
        const head = this.run(statement, open, targets);
        if (!statement.body) return [head];
        const { passed, after } = this.loopBody(statement.body, [head], targets);
        link([passed], head);
        return [head, after];
      }
      case "switch":
        return this.switch(statement, open, targets);
      case "case":
        if (targets.dispatch && !statement.value) targets.dispatch.hasDefault = true;
        return [this.add("join", targets.dispatch ? [...open, targets.dispatch.step] : open)];
      case "label":
        link(open, this.label(statement.name));
        return [this.label(statement.name)];
      case "goto":
        return link([this.mark(statement, open)], this.label(statement.label));
      case "break":
      case "continue":
      case "leave":
        return link([this.mark(statement, open)], targets[statement.kind] ?? this.exit);
      case "return":
        return link([this.run(statement, open, targets)], targets.finally ?? this.exit);
      case "try":
        return this.try(statement, open, targets);
      case "structuredTry":
        return this.structuredTry(statement, open, targets);
      case "opaque":
        return [this.run(statement, open, targets)];
    }
  }

  private expressionStatement(expression: Expression, open: Step[], targets: Targets): Step[] {
    const step = this.run(expression, open, targets);
    const ending = endingOf(this.model, expression);
    if (ending === "throws" && !targets.handlers) link([step], this.unwind);
    return ending ? [] : [step];
  }

  /** A loop, because a chain of `else if` can be thousands long. */
  private ifChain(first: If, open: Step[], targets: Targets): Step[] {
    const ends: Step[] = [];
    let rest: Statement | undefined = first;
    for (; rest?.kind === "if"; rest = rest.whenFalse) {
      const [holds, fails] = this.condition(rest.condition, this.statement(rest.setup, open, targets), targets);
      ends.push(...this.statement(rest.whenTrue, holds, targets));
      open = fails;
    }
    return [this.add("join", ends.concat(this.statement(rest, open, targets)))];
  }

  private condition(condition: Condition, open: Step[], targets: Targets, depth = 0): [holds: Step[], fails: Step[]] {
    if (condition.kind === "unary" && condition.operator === "!") {
      const [holds, fails] = this.condition(condition.operand, open, targets, depth + 1);
      return [fails, holds];
    }
    if (condition.kind === "binary" && (condition.operator === "&&" || condition.operator === "||") && depth < 200) {
      const isAnd = condition.operator === "&&";
      const [leftHolds, leftFails] = this.condition(condition.left, open, targets, depth + 1);
      const [holds, fails] = this.condition(condition.right, isAnd ? leftHolds : leftFails, targets, depth + 1);
      return isAnd ? [holds, [...leftFails, ...fails]] : [[...leftHolds, ...holds], fails];
    }
    const test = this.run(condition, open, targets, "test");
    // Only a literal rules a branch out: a named constant may have another value in another build.
    if (condition.kind === "number" || condition.kind === "boolean")
      return condition.value ? [[test], []] : [[], [test]];
    return [[this.add("true", [test], condition)], [this.add("false", [test], condition)]];
  }

  private loopBody(body: Statement, open: Step[], targets: Targets): { passed: Step; after: Step } {
    const passed = this.add("join", []);
    const after = this.add("join", []);
    link(this.statement(body, open, { ...targets, break: after, continue: passed }), passed);
    return { passed, after };
  }

  private switch(statement: Switch, open: Step[], targets: Targets): Step[] {
    const step = this.run(statement.condition, this.statement(statement.setup, open, targets), targets);
    const dispatch = { step, hasDefault: false };
    const after = this.add("join", []);
    link(this.statement(statement.body, [], { ...targets, break: after, dispatch }), after);
    if (!dispatch.hasDefault) link([step], after);
    return [after];
  }

  private try(statement: Try, open: Step[], targets: Targets): Step[] {
    const start = this.add("join", open);
    const handlers = this.add("join", [start]);
    if (statement.handlers.every((handler) => handler.parameter)) link([handlers], targets.handlers ?? this.unwind);
    const ends = this.statement(statement.body, [start], { ...targets, handlers });
    const caught = statement.handlers.map((handler) => {
      const entered = handler.parameter ? this.run(handler.parameter, [handlers], targets) : handlers;
      return this.mark(handler, this.statement(handler.body, [entered], targets));
    });
    return [this.add("join", [...ends, ...caught])];
  }

  private structuredTry({ body, filter, handler }: StructuredTry, open: Step[], targets: Targets): Step[] {
    const leave = this.add("join", []);
    const abrupt = this.add("join", filter ? open : []);
    const inner = filter ? { ...targets, leave, handlers: abrupt } : { ...targets, leave, finally: abrupt };
    link(this.statement(body, open, inner), leave);
    if (filter) return [leave, ...this.statement(handler, [this.run(filter, [abrupt], targets)], targets)];
    const ends = this.statement(handler, [leave, abrupt], targets);
    if (abrupt.previous.length > 0) link(ends, targets.finally ?? this.exit);
    return ends;
  }

  private label(name: string): Step {
    let step = this.labels.get(name);
    if (!step) this.labels.set(name, (step = this.add("join", [])));
    return step;
  }

  private run(node: Node, open: Step[], targets: Targets, kind: "run" | "test" = "run"): Step {
    const step = this.add(kind, open, node);
    this.byNode.set(node, step);
    if (targets.handlers) link([step], targets.handlers);
    return step;
  }

  private mark(node: Node, open: Step[]): Step {
    const step = this.add("join", open, node);
    this.byNode.set(node, step);
    return step;
  }

  private add(kind: Step["kind"], open: Step[], node?: Node): Step {
    const step: Step = { kind, node, next: [], previous: [] };
    this.steps.push(step);
    link(open, step);
    return step;
  }
}

/** Returns the steps that still lead on, which is none. */
function link(open: Step[], target: Step): Step[] {
  for (const step of open) {
    step.next.push(target);
    target.previous.push(step);
  }
  return [];
}

/** How a statement that is this expression keeps control from reaching the next one, if it does. */
export function endingOf(model: Model, expression: Expression): "throws" | "terminates" | undefined {
  if (expression.kind === "throw") return "throws";
  if (expression.kind !== "call") return undefined;
  const name = libraryCalleeOf(model, expression);
  if (name) return alwaysThrows(name) ? "throws" : terminatingFunctions.has(name) ? "terminates" : undefined;
  if (expression.callee.kind !== "name") return undefined;
  const overloads = overloadsOf(model, expression);
  const neverReturns = overloads.every(({ declaration }) =>
    declaration.markers.some((it) => it.toLowerCase().includes("noreturn")),
  );
  return overloads.length > 0 && neverReturns ? "terminates" : undefined;
}
