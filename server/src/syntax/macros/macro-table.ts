import {
  decorationKind,
  decorationsBeforeWords,
  isKeptByName,
  knownDefinitions,
  literalMacros,
} from "../../knowledge/macros";
import { isKnownTypeName } from "../../knowledge/macros-type-names";
import type { LexemeSource } from "../lexing/lexemes";
import { scan } from "../lexing/scan";
import { readingLimits } from "../limits";
import type { MacroDefinition, MacroLookup } from "../outline";
import { Expander } from "./expander";
import { classify, type Role } from "./roles";

/** What becomes of a macro's uses. */
export type Treatment =
  | { action: "mask"; takesArguments: boolean; onlyBeforeWord: boolean }
  | {
      action: "expand";
      definition: MacroDefinition;
      role: Role;
      /** The offset before which the name is no macro yet. */
      from: number;
    }
  /** It stays a name or a call. The role, if all its definitions agree on one, says where a statement with it ends. */
  | { action: "keep"; role: Role | undefined };

const expandedRoles = new Set<Role>(["specifiers", "type", "declaration", "head", "fragment"]);

let known: Map<string, MacroDefinition> | undefined;

/** The macros that one file can see: those of the tables, its own and those of its includes. */
export class MacroTable {
  private readonly own = new Map<string, MacroDefinition[]>();
  private readonly treatments = new Map<string, Treatment | null>();
  private depth = 0;

  constructor(
    own: MacroDefinition[],
    private readonly included: MacroLookup,
    readonly source: LexemeSource,
  ) {
    for (const definition of own) {
      const others = this.own.get(definition.name);
      if (others) others.push(definition);
      else this.own.set(definition.name, [definition]);
    }
  }

  /** Undefined for a name that is no macro as far as we can see. */
  treatmentOf(name: string): Treatment | undefined {
    const cached = this.treatments.get(name);
    if (cached !== undefined || this.depth >= readingLimits.expansionDepth) return cached ?? undefined;
    // A macro that mentions itself finds this.
    this.treatments.set(name, null);
    this.depth++;
    const treatment = this.decide(name);
    this.depth--;
    if (treatment) this.treatments.set(name, treatment);
    return treatment;
  }

  roleOf(name: string): Role | undefined {
    const treatment = this.treatmentOf(name);
    return treatment?.action === "mask" ? undefined : treatment?.role;
  }

  private decide(name: string): Treatment | undefined {
    const decoration = decorationKind(name);
    if (decoration) return { action: "mask", takesArguments: decoration === "withArguments", onlyBeforeWord: false };
    const included = this.included(name);
    const own = this.own.get(name) ?? [];
    const definitions = [...included, ...own];

    known ??= readKnownDefinitions();
    const standard = known.get(name);
    if (standard) return { action: "expand", definition: standard, role: "fragment", from: 0 };
    if (decorationsBeforeWords.has(name) && definitions.every((each) => each.replacement.length === 0)) {
      return { action: "mask", takesArguments: false, onlyBeforeWord: true };
    }
    if (definitions.length === 0) return undefined;
    if (isKeptByName(name) || isKnownTypeName(name) || literalMacros.has(name))
      return { action: "keep", role: undefined };
    return this.chooseAmong(definitions, included.length > 0 ? 0 : own[0]!.end);
  }

  private chooseAmong(definitions: MacroDefinition[], from: number): Treatment {
    const distinct = new Map(definitions.map((each) => [`${each.parameters}:${each.replacement.join(" ")}`, each]));
    const candidates = [...distinct.values()].map((definition) => {
      const tokens = new Expander(this, "declarations", []).preview(definition);
      return { definition, length: tokens.length, role: classify(tokens, definition.parameters) };
    });
    // Of `override` and nothing, or of `namespace a {` and nothing, the longer says more and suits every build.
    candidates.sort((first, second) => second.length - first.length);
    const { definition, role } = candidates.find((each) => each.role === "fragment") ?? candidates[0]!;
    const others = candidates.filter((each) => each.definition !== definition);
    const suitsAll = role === "fragment" || others.every((each) => role === "specifiers" && each.role === role);
    if (suitsAll && expandedRoles.has(role)) return { action: "expand", definition, role, from };
    return { action: "keep", role: others.every((each) => each.role === role || each.length === 0) ? role : undefined };
  }
}

function readKnownDefinitions(): Map<string, MacroDefinition> {
  const { macros } = scan(knownDefinitions.replace(/^ +(?=\w)/gm, "#define ")).outline;
  return new Map(macros.map((definition) => [definition.name, definition]));
}
