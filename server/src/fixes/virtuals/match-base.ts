import { returnTypeOf } from "../../model/calls";
import { typeOfClass } from "../../model/classes";
import { ConstTolerance } from "../../model/constness/const-tolerance";
import { descendantsOf, signatureOf } from "../../model/definitions";
import { objectTypeOf } from "../../model/expression-types";
import { usesOfMethod } from "../../model/hierarchy/method-uses";
import type { NearMiss } from "../../model/hierarchy/near-misses";
import { haveSameParameters, namesakesIn, type Method } from "../../model/hierarchy/overrides";
import type { Model } from "../../model/model";
import { isSameType, withConst, type Type } from "../../model/types";
import { enclosing } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { makeMethodConst } from "../const/make-method-const";
import { addTargetConst, editEverywhere, removeMethodConst } from "../const/qualifiers";
import { unsafeFix, type Fix } from "../fix";

/** Adds or removes the one `const` that keeps a method from overriding. */
export function matchBase(model: Model, method: Method, { target, parameters }: NearMiss): Fix | undefined {
  if (!wouldBeLegalOverride(model, method, target)) return undefined;
  const { isConst } = target.declaration;
  const base = `'${target.owner.declaration.name?.text}::${target.declaration.name.text}'`;
  if (isConst === method.declaration.isConst) {
    const edits = parameters.length === 1 ? makeParameterConst(model, method, target, parameters[0]!) : undefined;
    return edits && unsafeFix(`Make the parameter 'const', as in ${base}`, edits);
  }
  if (!haveSameParameters(model, method, target)) return undefined;
  const edits = isConst ? makeMethodConst(model, method) : makeMethodWritable(model, method);
  return edits && unsafeFix(`${isConst ? "Add" : "Remove"} 'const' to match ${base}`, edits);
}

function wouldBeLegalOverride(model: Model, method: Method, target: Method): boolean {
  const [own, base] = [method.declaration, target.declaration];
  const resultOf = ({ declaration, owner }: Method): Type =>
    returnTypeOf(model, [{ declaration, bindings: owner.bindings }]);
  return (
    isSameType(resultOf(method), resultOf(target)) === true &&
    own.referenceQualifier === base.referenceQualifier &&
    own.isVolatile === base.isVolatile &&
    !own.isConstexpr &&
    (!base.exceptionSpecification || own.exceptionSpecification !== undefined) &&
    namesakesIn(method.owner, own).length === 1 &&
    // What overrides the method as it stands would be cut off.
    descendantsOf(model, method.owner.declaration).every(({ node }) =>
      namesakesIn(typeOfClass(node), own).every(({ declaration }) => !declaration.isOverride && !own.isVirtual),
    )
  );
}

function makeMethodWritable(model: Model, { declaration }: Method): Edit[] | undefined {
  const uses = usesOfMethod(model, declaration);
  if (!uses || uses.mayHaveOtherCalls) return undefined;
  const hasConstCaller = uses.calls.some(({ node: { callee }, model: there }) =>
    callee.kind === "member" ? objectTypeOf(there, callee).isConst : enclosing(callee, "function")?.isConst,
  );
  return hasConstCaller ? undefined : editEverywhere(model, declaration, ({ node }) => removeMethodConst(node));
}

function makeParameterConst(model: Model, { declaration }: Method, target: Method, index: number): Edit[] | undefined {
  const wanted = signatureOf(model, target.declaration, target.owner.bindings);
  const changed = signatureOf(model, declaration).map((type, at) =>
    at === index && "target" in type ? { ...type, target: withConst(type.target, true) } : type,
  );
  if (!changed.every((type, at) => isSameType(type, wanted[at]!)) || !usesOfMethod(model, declaration))
    return undefined;
  const kind = changed[index]!.kind === "pointer" ? "pointer" : "object";
  return editEverywhere(model, declaration, ({ node, model: there }) => {
    const parameter = node.parameters[index]!;
    return new ConstTolerance(there, "bitwise").ofVariable(parameter, kind)
      ? addTargetConst(parameter.type)
      : undefined;
  });
}
