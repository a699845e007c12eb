import { isWrittenOut } from "../../fixes/const/qualifiers";
import { addOverride } from "../../fixes/virtuals/add-override";
import { isInCompatibilityBranch } from "../../model/compatibility";
import { definesCpp11Away } from "../../model/evident-standard";
import { asMethod, overriddenBy } from "../../model/hierarchy/overrides";
import { expandsToWord } from "../../model/macros";
import type { Rule } from "../rule";
import { labelOf, placeOf } from "./wording";

export const missingOverride: Rule = {
  id: "missing-override",
  level: "hint",
  aliases: ["modernize-use-override", "cppcoreguidelines-explicit-virtual-functions", "hicpp-use-override"],
  on: {
    function(declaration, { model, report }) {
      const method = asMethod(declaration);
      if (!method || declaration.isOverride || declaration.isFinal || !model.supports("c++11")) return;
      if (declaration.name.parts.length > 1) return; // Visual C++ takes `void Base::f()` in a class as an explicit override.
      const overridden = overriddenBy(model, method);
      if (overridden.length === 0 || !isWrittenOut(declaration)) return;
      // An interface that is declared with `PURE` is meant to compile as C too. `IFACEMETHOD` is COM's own mark.
      const excuses = (marker: string): boolean =>
        /^(PURE$|override$|IFACEMETHOD)/.test(marker) ||
        expandsToWord(model.macros, marker, (word) => word === "override");
      if (declaration.markers.some(excuses) || isInCompatibilityBranch(model.file.tree, declaration.start)) return;
      if (definesCpp11Away(model)) return;

      const base = overridden[0]!.declaration;
      const risk = declaration.role === "destructor" ? "stops being virtual" : "changes";
      report(
        declaration.name,
        `'${declaration.name.text}' overrides '${labelOf(base)}' without saying so, so nothing will warn you if that ${risk}.`,
        {
          related: placeOf(base, "The function that it overrides."),
          fix: () => addOverride(model, method, overridden),
        },
      );
    },
  },
};
