import {
  decorationKind,
  decorationsBeforeWords,
  isKeptByName,
  knownDefinitions,
  literalMacros,
} from "../../knowledge/macros";
import { isKnownTypeName } from "../../knowledge/macros-type-names";
import type { Span } from "../../text/span";
import { matchBrackets } from "../lexing/brackets";
import { reservedWords } from "../lexing/keywords";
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
      /** The file's own definition, before which the name is no macro yet. */
      after: Span | undefined;
    }
  /** It stays a name or a call. The role, if all its definitions agree on one, says where a statement with it ends. */
  | { action: "keep"; role: Role | undefined };

const expandedRoles = new Set<Role>(["specifiers", "type", "declaration", "head", "fragment"]);

/** Beside which other definitions of the same macro one of each role may still be expanded. */
const compatibleRoles: Partial<Record<Role, Role[]>> = { specifiers: ["specifiers"], head: ["head", "declaration"] };

const constant: Treatment = { action: "keep", role: "expression" };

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

  /** Whether a use of the name may bring a brace without its partner. */
  mayUnbalanceBraces(name: string): boolean {
    const treatment = this.treatmentOf(name);
    if (treatment?.action !== "expand" || treatment.role !== "fragment") return false;
    return !matchBrackets(new Expander(this, "declarations", []).preview(treatment.definition));
  }

  private decide(name: string): Treatment | undefined {
    const included = this.included(name);
    if (included.length === 0 && !this.own.has(name)) return standardTreatment(name, included);
    const own = this.own.get(name) ?? [];
    const definitions = [...included, ...own];
    // A project that never meets the library may have a constant called `FAR` or `CONST`.
    const isConstant =
      definitions.length > 0 && definitions.every(({ replacement }) => /^[\d("']/.test(replacement[0] ?? ""));
    const standard = isConstant ? undefined : standardTreatment(name, definitions);
    if (standard || definitions.every(isRenaming)) return standard;
    if (isKeptByName(name) || isKnownTypeName(name) || literalMacros.has(name))
      return { action: "keep", role: undefined };
    return this.chooseAmong(definitions, included.length > 0 ? undefined : own[0]);
  }

  private chooseAmong(definitions: MacroDefinition[], after: Span | undefined): Treatment {
    if (definitions.every(isNumber)) return constant;
    const distinct = new Map(definitions.map((each) => [`${each.parameters}:${each.replacement.join(" ")}`, each]));
    // Old headers write `f OF((int a))`, and define `OF` as `()` for compilers without prototypes.
    if (distinct.size > 1) for (const key of distinct.keys()) if (key.endsWith(":( )")) distinct.delete(key);
    const candidates = [...distinct.values()].map((definition) => {
      const tokens = new Expander(this, "declarations", []).preview(definition);
      return { definition, length: tokens.length, role: classify(tokens, definition.parameters) };
    });
    // Of `override` and nothing, or of `namespace a {` and nothing, the longer says more and suits every build.
    candidates.sort((first, second) => second.length - first.length);
    const needed = candidates.find(({ role }) => role === "fragment") ?? candidates.find(({ role }) => role === "head");
    const chosen = needed ?? candidates[0];
    if (!chosen) return { action: "keep", role: undefined };

    const { definition, role } = chosen;
    const others = candidates.filter((each) => each !== chosen);
    const suitsAll = role === "fragment" || others.every((each) => compatibleRoles[role]?.includes(each.role));
    if (suitsAll && expandedRoles.has(role)) return { action: "expand", definition, role, after };
    return { action: "keep", role: others.every((each) => each.role === role || each.length === 0) ? role : undefined };
  }
}

function standardTreatment(name: string, definitions: readonly MacroDefinition[]): Treatment | undefined {
  const decoration = decorationKind(name);
  if (decoration) return { action: "mask", takesArguments: decoration === "withArguments", onlyBeforeWord: false };
  const definition = (known ??= readKnownDefinitions()).get(name);
  if (definition) return { action: "expand", definition, role: "fragment", after: undefined };
  const isDecoration = decorationsBeforeWords.has(name) && definitions.every((each) => each.replacement.length === 0);
  return isDecoration ? { action: "mask", takesArguments: false, onlyBeforeWord: true } : undefined;
}

function isNumber({ parameters, replacement }: MacroDefinition): boolean {
  return !parameters && replacement.length === 1 && /^\d/.test(replacement[0]!);
}

/** After `#define deflate z_deflate`, the name is to the grammar what it was before. */
function isRenaming({ name, parameters, replacement }: MacroDefinition): boolean {
  const [word] = replacement;
  if (parameters || replacement.length !== 1 || !/[a-z]/.test(name)) return false;
  return /^_?[a-zA-Z]\w*[a-z]/.test(word!) && !reservedWords["c++"].has(word!) && !decorationKind(word!);
}

function readKnownDefinitions(): Map<string, MacroDefinition> {
  const { macros } = scan(knownDefinitions.replace(/^ +(?=\w)/gm, "#define ")).outline;
  return new Map(macros.map((definition) => [definition.name, definition]));
}
