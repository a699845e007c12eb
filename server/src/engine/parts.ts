import type { Model } from "../model/model";
import { append } from "../model/multimap";
import type { ListedRule } from "../rules";
import type { Listener, RelatedPlace, ReportDetails, RuleContext } from "../rules/rule";
import { reads, type Read } from "../syntax/reads";
import type { Declaration, FileNode, Node, NodeOf } from "../syntax/tree";
import { enclosing, nodesAt, walk } from "../syntax/walk";
import type { Span } from "../text/span";
import type { Basis } from "./basis";
import type { RuleFailure } from "./finding";

/** One call of a rule's `report`. */
export interface Report extends Span {
  rule: string;
  message: string;
  related: readonly RelatedPlace[];
  fix: ReportDetails["fix"];
  /** How many variants of a function's body hold the code, if `#if` gives it several. */
  variantCount?: number;
}

/** What the rules made of one part of a file: a declaration without those inside it, or the file without any. */
export interface CheckedPart {
  node: FileNode | Declaration;
  /** The project's version when the rules ran. Only in that version do the reports' fixes work. */
  version: number;
  reports: Report[];
  unparsed: Span[];
  failures: RuleFailure[];
  reads: readonly Read[];
  /** Made when the first edit comes. */
  basis: Basis | undefined;
}

/** In the order of the text. */
export function partsOf(node: FileNode | Declaration, parts: CheckedPart["node"][] = []): CheckedPart["node"][] {
  parts.push(node);
  if (holdsParts(node)) for (const member of node.members) partsOf(member, parts);
  return parts;
}

export function reportOf(rule: string, { start, end }: Span, message: string, details: ReportDetails = {}): Report {
  return {
    rule,
    start,
    end,
    message,
    related: details.related?.map((place) => ({ ...place })) ?? [],
    fix: details.fix,
  };
}

interface Subscription {
  /** The rule's place in the list. */
  index: number;
  listener: Listener<Node>;
}

/** A set of rules, with their listeners by what they listen for. */
export class Listeners {
  readonly byKind = new Map<string, Subscription[]>();
  readonly byCallee = new Map<string, Subscription[]>();

  constructor(readonly rules: readonly ListedRule[]) {
    rules.forEach(({ on = {}, onCall = {} }, index) => {
      const subscribe = (table: Map<string, Subscription[]>, listeners: object): void => {
        for (const [key, listener] of Object.entries(listeners)) append(table, key, { index, listener });
      };
      subscribe(this.byKind, on);
      subscribe(this.byCallee, onCall);
    });
  }
}

/** Runs rules on the parts of one file. */
export class PartChecker {
  private readonly contexts: RuleContext[];
  private part!: CheckedPart;
  private node!: Node;

  constructor(
    private readonly model: Model,
    private readonly listeners: Listeners,
  ) {
    this.contexts = listeners.rules.map(({ id }) => ({
      model,
      report: (where, message, details) => {
        const variantCount = countVariants(this.node, where);
        this.part.reports.push({ ...reportOf(id, where, message, details), variantCount });
      },
    }));
  }

  check(node: CheckedPart["node"]): CheckedPart {
    const { version } = this.model.project;
    const part: CheckedPart = { node, version, reports: [], unparsed: [], failures: [], reads: [], basis: undefined };
    this.part = part;
    reads.length = 0;
    if (holdsParts(node)) {
      const members = new Set<Node>(node.members);
      walk(node, (each) => !members.has(each) && this.visit(each));
    } else {
      walk(node, this.visit);
    }
    if (reads.length > 0) part.reads = reads.splice(0);
    return part;
  }

  private readonly visit = (node: Node): true => {
    const { kind } = node;
    const subscriptions = this.listeners.byKind.get(kind);
    if (subscriptions) this.notify(subscriptions, node);
    if (kind === "call") {
      const name = node.callee.kind === "member" ? node.callee.name : node.callee;
      const byName = name.kind === "name" ? this.listeners.byCallee.get(name.text) : undefined;
      if (byName) this.notify(byName, node);
    } else if (kind === "opaque" && node.reason === "unparsed") {
      this.part.unparsed.push({ start: node.start, end: node.end });
    }
    return true;
  };

  private notify(subscriptions: readonly Subscription[], node: Node): void {
    this.node = node;
    for (let at = 0; at < subscriptions.length; at++) {
      const { index, listener } = subscriptions[at]!;
      try {
        listener(node, this.contexts[index]!);
      } catch (error) {
        this.part.failures.push({ rule: this.listeners.rules[index]!.id, error });
      }
    }
  }
}

/** A rule that listens for the function itself sees all variants at once, and gets no count. */
function countVariants(visited: Node, { start }: Span): number | undefined {
  const owner = enclosing(visited, "function");
  if (!owner?.bodySpan || visited.start < owner.bodySpan.start || owner.bodies.length < 2) return undefined;
  return owner.bodies.filter((body) => nodesAt(body, start).some((node) => node.start === start)).length;
}

function holdsParts(node: Node): node is NodeOf<"file" | "namespace" | "class"> {
  return node.kind === "file" || node.kind === "namespace" || node.kind === "class";
}
