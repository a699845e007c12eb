import type { Topic } from "../rule";
import { brokenIncludeGuard } from "./broken-include-guard";
import { duplicateIncludeGuard } from "./duplicate-include-guard";
import { missingIncludeGuard } from "./missing-include-guard";
import { reservedGuardName } from "./reserved-guard-name";
import { usingNamespaceInHeader } from "./using-namespace-in-header";

export const headersTopic: Topic = {
  id: "headers",
  rules: [missingIncludeGuard, brokenIncludeGuard, duplicateIncludeGuard, reservedGuardName, usingNamespaceInHeader],
};
