import type { Body, Expression, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf } from "../../syntax/walk";
import { accessOf, usesOf } from "../access";
import { constructedTypeOf } from "../calls";
import { constantOf } from "../constants";
import { walkStep } from "../flow";
import { flowOf } from "../flow-graph";
import { perModel } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";
import { isAutomatic, isParameter } from "../symbols";
import { asClass, isScalar } from "../types";
import { mapOperationOf, partsOfPair, withoutMove, type MapOperation } from "./operations";

/** The operations in the same function that spell the same map and key, this one included. Values may still differ. */
export function operationsLike(model: Model, operation: MapOperation): readonly MapOperation[] {
  const body = enclosing(operation.node, "body");
  const signature = signatureOf(model, operation);
  return (body && signature && operationsIn(model, body).get(signature)) || [];
}

export function spellSameMapAndKey(model: Model, first: MapOperation, second: MapOperation): boolean {
  const signature = signatureOf(model, first);
  return signature !== undefined && signature === signatureOf(model, second);
}

export function spellSameMap(model: Model, first: MapOperation, second: MapOperation): boolean {
  return first.isIndirect === second.isIndirect && identityOf(model, first.object) === identityOf(model, second.object);
}

/** What gives an operation its key: the key, or else the ready-made pair that holds it. */
export function keySourceOf(model: Model, { key, entry }: MapOperation): Expression | undefined {
  const source = key ?? entry;
  return source && withoutMove(model, source);
}

/** Whether a variable is the operation's map, and its initializer lists the operation's key. */
export function isInitializedWithKey(model: Model, variable: Variable, operation: MapOperation): boolean {
  if (operation.isIndirect || model.variableOf(operation.object) !== variable || variable.isStatic) return false;
  return initialKeysOf(model, variable).has(keySignatureOf(model, operation));
}

const initialKeysOf = perModel(
  new Set<string | undefined>(),
  (model, { initializer }: Variable): Set<string | undefined> => {
    const [only] = initializer?.arguments ?? [];
    const entries =
      initializer?.style === "braces" ? initializer.arguments : only?.kind === "braces" ? only.elements : [];
    const keys = entries.map((entry) => partsOfPair(model, entry)?.[0]);
    return new Set(keys.flatMap((key) => (key && constantSignatureOf(model, key)) ?? []));
  },
);

const operationsIn = perModel(new Map(), (model, body: Body): Map<string, MapOperation[]> => {
  const bySignature = new Map<string, MapOperation[]>();
  for (const step of flowOf(model, body).steps) {
    walkStep(step, (node) => {
      const operation = mapOperationOf(model, node);
      const signature = operation && signatureOf(model, operation);
      if (signature) append(bySignature, signature, operation);
    });
  }
  return bySignature;
});

const signatureOf = perModel(undefined, (model, operation: MapOperation): string | undefined => {
  const key = keySignatureOf(model, operation);
  return key && `${operation.isIndirect ? "*" : ""}${identityOf(model, operation.object)} [${key}]`;
});

function keySignatureOf(model: Model, operation: MapOperation): string | undefined {
  const source = keySourceOf(model, operation);
  if (!source) return undefined;
  if (operation.key) return constantSignatureOf(model, source) ?? identityOf(model, source);
  const fixedKey = fixedKeyOfEntry(model, source);
  return (fixedKey && constantSignatureOf(model, fixedKey)) ?? identityOf(model, source, " . first");
}

function constantSignatureOf(model: Model, key: Expression): string | undefined {
  if (key.kind === "string") return key.value === undefined ? undefined : JSON.stringify(key.value);
  const constant = constantOf(model, key);
  if (constant !== undefined) return `#${constant}`;
  const isWrapped = key.kind === "call" && key.arguments.length === 1 && key.arguments[0]!.kind === "string";
  return isWrapped && asClass(constructedTypeOf(model, key), "std::basic_string")
    ? constantSignatureOf(model, key.arguments[0]!)
    : undefined;
}

/** The key with which a local pair was made, if nothing but its value changes afterwards. */
function fixedKeyOfEntry(model: Model, entry: Expression): Expression | undefined {
  const variable = entry.kind === "name" ? model.variableOf(entry) : undefined;
  const body = variable && isAutomatic(variable) && !isParameter(variable) ? enclosing(variable, "body") : undefined;
  const values = body && variable?.initializer?.arguments;
  if (!values?.[0] || variable!.type.kind === "referenceType") return undefined;
  const keepsKey = usesOf(model, variable!, body!).every(
    (use) =>
      mapOperationOf(model, use.parent)?.entry === use ||
      (use.parent?.kind === "member" && use.parent.name.text === "second") ||
      accessOf(model, use) === "read",
  );
  const key = keepsKey ? (values.length === 2 ? values : partsOfPair(model, values[0]))?.[0] : undefined;
  return key?.kind === "string" || (key && isScalar(model.typeOf(key))) ? key : undefined;
}

/** Equal for expressions that are written alike, `this->` aside, and name the same locals. */
function identityOf(model: Model, expression: Expression, suffix = ""): string {
  const text = fileOf(expression)
    .tokensIn(expression)
    .map((token) => token.text)
    .join(" ");
  const locals = descendants(expression, "name")
    .map((name) => model.variableOf(name))
    .filter((variable) => variable && enclosing(variable, "function"));
  return `${text.replaceAll("this -> ", "")}${suffix} @${locals.map((each) => each!.declarator.start).join()}`;
}
