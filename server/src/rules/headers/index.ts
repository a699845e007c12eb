import type { Topic } from "../rule";
import { brokenIncludeGuard } from "./broken-include-guard";
import { duplicateIncludeGuard } from "./duplicate-include-guard";
import { forwardDeclarableInclude } from "./forward-declarable-include";
import { missingInclude } from "./missing-include";
import { missingIncludeGuard } from "./missing-include-guard";
import { reservedGuardName } from "./reserved-guard-name";
import { unusedInclude } from "./unused-include";
import { usingNamespaceInHeader } from "./using-namespace-in-header";

export const headersTopic: Topic = {
  id: "headers",
  rules: [
    missingIncludeGuard,
    brokenIncludeGuard,
    duplicateIncludeGuard,
    reservedGuardName,
    missingInclude,
    unusedInclude,
    forwardDeclarableInclude,
    usingNamespaceInHeader,
  ],
};
