import { isTestFrameworkHeader } from "../knowledge/test-frameworks";
import type { SourceFile } from "./source-file";

/** Whether a file includes a unit test framework itself. Its inputs are then its own, and no product includes it. */
export function isUnitTest({ outline }: SourceFile): boolean {
  return outline.includes.some(({ name }) => name !== undefined && isTestFrameworkHeader(name));
}
