import { variantString } from "../../knowledge/text-pointers";
import { converterOf } from "../../model/atl/conversions";
import { constructedTypeOf } from "../../model/calls";
import { isFromLibrary } from "../../model/library";
import { journeyOf } from "../../model/lifetimes/pointer-journey";
import type { OwnedText } from "../../model/lifetimes/text-owners";
import type { Model } from "../../model/model";
import { characterWidthOf, type Type } from "../../model/types";
import type { Expression } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import type { Fix } from "../fix";
import { argumentListOf, nameOwner, retypeVariable } from "./named-owner";

/** Gives a name to the temporary that a kept pointer points into, so that it lives as long as the pointer is used. */
export function nameTemporary(model: Model, { owner, pointer }: OwnedText): Fix | undefined {
  const sinks = journeyOf(model, pointer);
  // A VARIANT may need a string of its own: cleared, it would free the named owner's.
  if (sinks.some(({ target }) => target?.kind === "member" && target.name.text === variantString)) return undefined;
  const escapes = sinks.filter((sink) => sink.kind !== "local" && sink.kind !== "written");
  if (escapes.some((sink) => sink.isCertain)) return undefined;
  // With a named string in one arm, `?:` still makes a temporary copy.
  if (owner.parent?.kind === "conditional" && !converterOf(model, owner)) return undefined;
  const declaration = declarationFor(model, owner);
  if (!declaration) return undefined;
  const { type, initializer, operands } = declaration;
  const named = nameOwner(model, {
    made: owner,
    pointer,
    operands,
    declare: (name) => `${type} ${name}${initializer}`,
    refer: (name) => name,
  });
  if (!named) return undefined;
  const converter = initializer.startsWith("(") ? converterOf(model, owner) : undefined;
  const retyped = converter && retypeVariable(model, owner, type, initializer, converter.isConst);
  return {
    title: retyped ? `Declare the variable as ${type}` : `Keep the temporary in a variable, '${named.name}'`,
    isSafe: escapes.length === 0 && !named.isEvaluatedSooner,
    edits: retyped ?? named.edits,
  };
}

interface OwnerDeclaration {
  type: string;
  initializer: string;
  operands: readonly Expression[];
}

/** A constructor is called in place, since many owners cannot be copied. */
function declarationFor(model: Model, owner: Expression): OwnerDeclaration | undefined {
  if (owner.kind === "call" && (constructedTypeOf(model, owner) || converterOf(model, owner))) {
    return { type: textOf(owner.callee), initializer: argumentListOf(model, owner), operands: owner.arguments };
  }
  if (owner.kind === "braces" && owner.type) {
    const initializer = textOf(owner)
      .slice(owner.type.end - owner.start)
      .trimStart();
    return { type: textOf(owner.type), initializer, operands: owner.elements };
  }
  if (converterOf(model, owner)) return undefined;
  const type = model.supports("c++11") ? "auto" : spellingOfString(model.typeOf(owner));
  return type ? { type, initializer: ` = ${textOf(owner)}`, operands: [owner] } : undefined;
}

const stringSpellings: Record<string, Record<string, string>> = {
  "std::basic_string": { narrow: "std::string", wide: "std::wstring", tchar: "std::basic_string<TCHAR>" },
  "ATL::CStringT": { narrow: "CStringA", wide: "CStringW", tchar: "CString" },
};

function spellingOfString(type: Type): string | undefined {
  if (type.kind !== "class") return undefined;
  const isGlobal = !type.name.includes("::") && !type.declaration.templateParameters;
  if (isGlobal || !isFromLibrary(type.declaration)) return isGlobal ? type.name : undefined;
  return stringSpellings[type.name]?.[characterWidthOf(type.arguments[0]) ?? ""];
}
