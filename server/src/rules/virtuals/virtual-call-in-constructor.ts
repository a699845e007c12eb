import { insertBefore } from "../../fixes/edits";
import { unsafeFix } from "../../fixes/fix";
import { isDiscarded } from "../../model/access";
import { declarationOf } from "../../model/definitions";
import { isInAssertion } from "../../model/hierarchy/downcasts";
import { asMethod, isVirtual, overridersOf } from "../../model/hierarchy/overrides";
import { callsOnOwnObject, mayBeDefinedUnseen, pureCalledBy } from "../../model/hierarchy/own-calls";
import { avoidsCall, isMissed } from "../../model/hierarchy/own-parts";
import { isPolymorphic } from "../../model/hierarchy/polymorphism";
import { ownerOf } from "../../model/lookup";
import type { Rule } from "../rule";
import { labelOf, placeOf } from "./wording";

export const virtualCallInConstructor: Rule = {
  id: "virtual-call-in-constructor",
  level: "warning",
  aliases: ["clang-analyzer-cplusplus.PureVirtualCall", "clang-analyzer-optin.cplusplus.VirtualCall"],
  on: {
    body(body, { model, report }) {
      const caller = body.parent;
      if (caller?.kind !== "function" || (caller.role !== "constructor" && caller.role !== "destructor")) return;
      const owner = ownerOf(model, caller);
      const className = owner?.declaration.name?.text;
      if (!owner || !className || !isPolymorphic(model, owner)) return;
      // C++Builder's form classes, whose methods are all `__fastcall`, are whole from the start and do dispatch.
      if (caller.markers.includes("__fastcall")) return;

      const { role } = caller;
      const constructor = role === "constructor" ? declarationOf(model, caller) : undefined;
      const when = `while '${className}' is being ${role === "constructor" ? "constructed" : "destroyed"}`;
      for (const { call, name, target } of callsOnOwnObject(model, body, owner)) {
        const pure = target.isPure ? target : pureCalledBy(model, target, owner);
        if (pure && mayBeDefinedUnseen(model, pure, owner)) continue;
        if (pure) {
          const subject = pure === target ? `'${name.text}' is` : `'${name.text}' calls '${pure.name.text}', which is`;
          report(
            call,
            `${subject} still pure virtual ${when}, so this call is undefined and usually ends the program.`,
            {
              related: placeOf(pure, "It is declared pure here."),
            },
          );
          continue;
        }
        if (target.isFinal || owner.declaration.isFinal || !isVirtual(model, asMethod(target)!)) continue;
        if (isInAssertion(call)) continue; // It checks this class's own part.
        const overrider = overridersOf(model, target, owner.declaration).find(
          (each) =>
            isMissed(each, { node: target, model }, role, !isDiscarded(call)) &&
            !(constructor && avoidsCall(each, constructor, call)),
        )?.node;
        if (!overrider) continue;
        report(call, `This call runs '${labelOf(target)}' and never '${labelOf(overrider)}' ${when}.`, {
          related: placeOf(overrider, "This override is not called."),
          fix: () =>
            model.file.tree.touchesMacro(name)
              ? undefined
              : unsafeFix(`Call '${className}::${name.text}' explicitly`, insertBefore(name, `${className}::`)),
        });
      }
    },
  },
};
