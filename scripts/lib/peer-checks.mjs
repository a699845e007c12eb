/**
 * The rules that clang-tidy has too. Where its check reports other things as well, `message` picks out our subject.
 * A check that looks only at the file it is given is `perHeader`; one that follows paths is slow and runs `onLibrary`.
 */
export const sharedRules = [
  { rule: "catch-by-value", checks: ["misc-throw-by-value-catch-by-reference"], message: /catches by value/ },
  { rule: "unreachable-catch", checks: ["clang-diagnostic-exceptions"], message: /earlier handler/ },
  { rule: "throw-in-destructor", checks: ["bugprone-exception-escape"], message: /function '~/ },
  { rule: "exception-specification", checks: ["modernize-use-noexcept"] },
  {
    rule: "mismatched-deallocation",
    checks: [
      "clang-diagnostic-mismatched-new-delete",
      "bugprone-unique-ptr-array-mismatch",
      "bugprone-shared-ptr-array-mismatch",
    ],
  },
  { rule: "unpaired-operator-new", checks: ["misc-new-delete-overloads"] },
  { rule: "deprecated-auto-ptr", checks: ["modernize-replace-auto-ptr"] },
  { rule: "dangling-conversion", checks: ["bugprone-dangling-handle", "clang-diagnostic-dangling-gsl"] },
  { rule: "compare-exact-result", checks: ["bugprone-suspicious-string-compare"], message: /suspicious constant/ },
  { rule: "compare-for-equality", checks: ["readability-string-compare"] },
  { rule: "string-pointer-comparison", checks: ["clang-diagnostic-string-compare"] },
  {
    rule: "delete-through-base",
    checks: [
      "clang-diagnostic-delete-abstract-non-virtual-dtor",
      "clang-diagnostic-delete-non-abstract-non-virtual-dtor",
    ],
  },
  {
    rule: "non-virtual-destructor",
    checks: ["cppcoreguidelines-virtual-class-destructor"],
    message: /public and non-virtual/,
  },
  { rule: "hidden-virtual", checks: ["clang-diagnostic-overloaded-virtual"] },
  { rule: "missing-override", checks: ["modernize-use-override"], message: /^(annotate|prefer)/ },
  {
    rule: "virtual-call-in-constructor",
    checks: ["clang-analyzer-cplusplus.PureVirtualCall", "clang-analyzer-optin.cplusplus.VirtualCall"],
    onLibrary: true,
  },
  { rule: "method-could-be-const", checks: ["readability-make-member-function-const"] },
  { rule: "broken-include-guard", checks: ["clang-diagnostic-header-guard"] },
  { rule: "using-namespace-in-header", checks: ["clang-diagnostic-header-hygiene"] },
  { rule: "unused-include", checks: ["misc-include-cleaner"], message: /not used directly/, perHeader: true },
];

/** What clang-tidy reports and the rule's article promises to leave alone. `where` matches `project/file:line: message`. */
export const silences = [
  {
    rule: "method-could-be-const",
    reason: "it writes through a pointer",
    where: [
      /^LevelDB\/db\/(autocompact_test.cc:42|corruption_test.cc:176|recovery_test.cc:135):/,
      /^LevelDB\/db\/db_test.cc:(293|297|301|383|416|422|429|462|478|493):/,
      /^LevelDB\/db\/fault_injection_test.cc:(394|462|472):/,
      /^LevelDB\/util\/cache_test.cc:(48|57|62|67):/,
    ],
  },
  { rule: "method-could-be-const", reason: "its address is taken", where: [/\/gmock-more-actions_test.cc:148:/] },
  {
    rule: "unused-include",
    reason: "it stands in an umbrella, precompiled or configuration header",
    where: [/[/-](port|port_posix|gtest|PrecompiledHeader)\.h:/],
  },
  {
    rule: "unused-include",
    reason: "it names an umbrella or configuration header",
    where: [
      / header (windows|port|gmock-port)\.h /,
      // The empty headers under custom/, which an installation fills in.
      /\/(gmock-matchers.h:5608|gmock-more-actions.h:47|gtest-printers.h:1046):/,
    ],
  },
  {
    rule: "unused-include",
    reason: "it names a system header, which cannot be resolved",
    where: [/ header (aclapi|types|wait|unistd)\.h /],
  },
];
