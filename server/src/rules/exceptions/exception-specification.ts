import { modernizeSpecification } from "../../fixes/exceptions/modernize-specification";
import { isInCompatibilityBranch, wrapsNoexcept } from "../../model/compatibility";
import { hasImposedList } from "../../model/exceptions/imposed-lists";
import { fileOf, textOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const exceptionSpecification: Rule = {
  id: "exception-specification",
  level: "info",
  tag: "deprecated",
  aliases: ["modernize-use-noexcept"],
  on: {
    function(declaration, { model, report }) {
      const written = declaration.exceptionSpecification;
      if (written?.keyword !== "throw") return;
      // `throw(...)` is how Visual C++ is told that a function may throw, even one that is `extern "C"`.
      if (written.types.some((type) => textOf(type) === "...")) return;
      const isEmpty = written.types.length === 0;
      if (isEmpty && (!model.supports("c++11") || wrapsNoexcept(model))) return; // C++03 has no other way to say it.
      const file = fileOf(declaration);
      if (file.touchesMacro(written) || isInCompatibilityBranch(file, written.start)) return;
      if (!isEmpty && hasImposedList(model, declaration)) return;

      const name = declaration.name.text;
      const message = isEmpty
        ? `'throw()' on '${name}' is the old spelling of 'noexcept', and C++20 removes it.`
        : `No compiler checks the list of exceptions on '${name}', and C++17 refuses it.`;
      report(written, message, { fix: () => modernizeSpecification(model, declaration) });
    },
  },
};
