import { hiddenUsesOf, usesOf } from "../../model/access";
import { leaksOf } from "../../model/exceptions/mfc-exceptions";
import type { Model } from "../../model/model";
import type { Handler, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { holdsDirective, insertAt, replaceSpan } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { deleteException } from "./delete-exception";

/** Turns `catch (CFileException e)` into `catch (CFileException* e)`. Unsafe, because the handler starts to run. */
export function catchByPointer(model: Model, handler: Handler, parameter: Variable): Fix | undefined {
  const file = fileOf(handler);
  const body = enclosing(handler, "body")!;
  if (model.declaredTypeOf(parameter).isConst || file.touchesMacro(parameter)) return undefined;
  if (hiddenUsesOf(model, parameter, body).length > 0 || holdsDirective(file, handler)) return undefined;
  const uses = usesOf(model, parameter, body);
  const members = uses.flatMap(({ parent }) => (parent?.kind === "member" ? parent : []));
  if (members.length < uses.length) return undefined;

  const leaks = leaksOf(model, handler, parameter);
  if (leaks.some(({ exit }) => exit !== handler && uses.some((use) => contains(exit, use)))) return undefined;
  const deletion = leaks.length > 0 ? deleteException(model, handler, parameter, leaks) : undefined;
  if (!deletion && (leaks.length > 0 || !members.some(({ name }) => name.text === "Delete"))) return undefined;
  return unsafeFix(
    "Catch the pointer, and call 'Delete()' on it",
    insertAt(file, parameter.type.end, "*"),
    members.map(({ name }) => replaceSpan(file, file.tokenNear(name.start, -1)!, "->")),
    deletion?.edits ?? [],
  );
}
