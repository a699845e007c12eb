import { saveLastError } from "../../fixes/com/save-last-error";
import { locationOf } from "../../fixes/edits";
import { lastErrorReaders } from "../../knowledge/com";
import { calleeNameOf } from "../../model/calls";
import { overwriteBefore } from "../../model/com/last-error";
import { forCallees, type Rule } from "../rule";

export const lastErrorOverwritten: Rule = {
  id: "last-error-overwritten",
  level: "warning",
  appliesToC: true,
  onCall: forCallees(lastErrorReaders, (read, { model, report }) => {
    const overwrite = overwriteBefore(model, read);
    if (!overwrite) return;

    const { cleanUp, failed } = overwrite;
    const culprit = cleanUp.kind === "call" ? calleeNameOf(cleanUp)?.text : "delete";
    report(
      read,
      `'${culprit}' may overwrite the error of '${calleeNameOf(failed)?.text ?? "the failed call"}' before it is read here.`,
      {
        related: [{ ...locationOf(cleanUp), message: "This may set the last error, even when it succeeds." }],
        fix: () => saveLastError(model, read, overwrite),
      },
    );
  }),
};
