import { isAtLeast, type Standard } from "../knowledge/standards";
import type { MacroLookup } from "../syntax/outline";
import type { Expression, Name, TypeSyntax, Variable } from "../syntax/tree";
import { keepsToCpp03 } from "./evident-standard";
import { typeOfExpression } from "./expression-types";
import type { FileOptions } from "./host";
import { lookUp } from "./lookup";
import type { Caches } from "./memo";
import type { Project } from "./project";
import type { SourceFile } from "./source-file";
import type { Named } from "./symbols";
import { resolveType, typeOfVariable } from "./type-resolution";
import { noBindings, type Type } from "./types";

/**
 * What one file sees, and the commonest questions about it. The others are functions beside this file that take
 * a model first. Any node of a visible file may be asked about; for one elsewhere, use `project.modelAt(node)`.
 */
export class Model {
  /** See `perModel`. */
  readonly caches: Caches = [];
  readonly options: FileOptions;
  private visible: ReadonlySet<string> | undefined;
  private macroLookup: MacroLookup | undefined;

  constructor(
    readonly project: Project,
    readonly file: SourceFile,
    /** See `perDeclarations`. */
    readonly lasting: Caches,
  ) {
    this.options = project.host.optionsFor(file.path);
  }

  /** See `IncludeGraph.visibleFrom`. */
  get visiblePaths(): ReadonlySet<string> {
    return (this.visible ??= this.project.includes.visibleFrom(this.file));
  }

  /** Whether the file is built with at least this standard. */
  supports(standard: Standard): boolean {
    if (this.file.kind === "c" || !isAtLeast(this.options.standard, standard)) return false;
    return standard === "c++03" || !keepsToCpp03(this);
  }

  /** The project's visible `#define`s of a name. */
  readonly macros: MacroLookup = (name) => {
    if (!this.macroLookup) {
      const visible = this.visiblePaths;
      this.macroLookup = this.project.macrosAmong((path) => visible.has(path), this.file.path);
    }
    return this.macroLookup(name);
  };

  /** All that a name may stand for: several for overloads, none if unknown. Works for `b` in `a.b` too. */
  declarationsOf(name: Name): Named[] {
    return lookUp(this, name).map((found) => found.declaration);
  }

  /** The variable, parameter or data member that `x`, `a.x` or `a->x` names. */
  variableOf(expression: Expression | undefined): Variable | undefined {
    const name = expression?.kind === "member" ? expression.name : expression;
    const declaration = name?.kind === "name" ? lookUp(this, name)[0]?.declaration : undefined;
    return declaration?.kind === "variable" ? declaration : undefined;
  }

  /** An expression's type, which is never a reference. */
  typeOf(expression: Expression): Type {
    return typeOfExpression(this, expression);
  }

  /** A variable's declared type, with `auto` deduced. */
  declaredTypeOf(variable: Variable): Type {
    return typeOfVariable(this, variable, noBindings);
  }

  /** The meaning of a type as written. */
  typeFrom(syntax: TypeSyntax): Type {
    return resolveType(this, syntax, noBindings);
  }
}
