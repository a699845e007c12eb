import { headerHygieneWarning } from "../../knowledge/header-conventions";
import { declaresManagedType, isGenerated } from "../../model/headers/contents";
import { isIncludedInsideBraces } from "../../model/headers/inclusion";
import { followsOpeningMacro, publishesOwnNamespace } from "../../model/headers/namespaces";
import { isWarningIgnoredAt } from "../../model/headers/pragmas";
import { isPrivateHeader } from "../../model/headers/privacy";
import { isPrecompiledInclude } from "../../model/headers/reach";
import { spellingOf } from "../../model/symbols";
import { isUnitTest } from "../../model/unit-tests";
import type { Rule } from "../rule";

export const usingNamespaceInHeader: Rule = {
  id: "using-namespace-in-header",
  level: "info",
  aliases: ["google-global-names-in-headers", "google-build-using-namespace", "clang-diagnostic-header-hygiene"],
  on: {
    usingNamespace(directive, { model, report }) {
      if (model.file.kind !== "header" || isUnitTest(model.file)) return;
      let scope = directive.parent;
      while (scope?.kind === "namespace" && !scope.name) scope = scope.parent; // Its names leak all the same.
      if (scope?.kind !== "file") return;
      // A literal's suffix cannot be qualified, and these namespaces hold nothing else.
      if (/(^l|_l|L)iterals$/.test(directive.name.text)) return;
      const name = spellingOf(directive.name);
      if (directive.name.text === "placeholders") return; // Only `_1`, `_2` and so on.
      if (name === "ATL") return; // atlbase.h opens it anyway.
      // The users of a C++/CLI assembly read its metadata, and never its headers.
      if (name !== "std" && (directive.name.parts[0]?.text === "System" || declaresManagedType(scope))) return;
      if (publishesOwnNamespace(scope, directive) || followsOpeningMacro(scope, directive)) return;
      // A precompiled header speaks for its own sources alone, but `std` there clashes with the Windows headers.
      if (name !== "std" && isPrecompiledInclude(model, { name: scope.path })) return;
      if (isWarningIgnoredAt(model, directive.start, headerHygieneWarning)) return;
      // A library that lets its users switch the directive off, as ATL and WTL do.
      const switches = scope.branchesAt(directive.start).flatMap(({ opener }) => opener.tokens);
      if (switches.some(({ text }) => /NAMESPACE|USING/.test(text))) return;
      if (isGenerated(scope) || isIncludedInsideBraces(model) || isPrivateHeader(model)) return;

      report(
        directive,
        `'using namespace ${name}' forces every name of '${name}' on each file that includes this header.`,
      );
    },
  },
};
