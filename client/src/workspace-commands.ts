import { randomUUID } from "node:crypto";
import { commands, ProgressLocation, Uri, window } from "vscode";
import { WorkDoneProgress } from "vscode-languageclient/node";
import { methods, type Change, type FixableRule, type WorkspaceSummary } from "../../server/src/lsp/protocol";
import { applyChange, mismatchedFiles } from "./changes";
import { counted, say } from "./say";
import type { Server } from "./server";

const leftOutBecause = "changed meanwhile, or not in the encoding of 'files.encoding'";

/** Checks every file into the Problems panel. */
export async function checkWorkspace(server: Server): Promise<WorkspaceSummary | undefined> {
  const summary = await withProgress<WorkspaceSummary>(server, "Checking the workspace", methods.checkWorkspace);
  if (!summary) return undefined;
  say(`${counted(summary.findingCount, "finding")} in ${counted(summary.fileCount, "file")}`);
  if (summary.findingCount > 0) await commands.executeCommand("workbench.panel.markers.view.focus");
  return summary;
}

/** Shows one rule's fixes for every file in the refactor preview. */
export async function fixWorkspace(server: Server, givenRule?: string): Promise<boolean> {
  const rule = givenRule ?? (await pickRule(server));
  if (!rule) return false;
  const untouchable: string[] = [];
  for (;;) {
    const params = { rule, untouchable };
    const change = await withProgress<Change>(server, `Fixing ${rule}`, methods.fixWorkspace, params);
    if (!change) return false;
    // Saving a file that the editor has decoded wrongly would destroy its text.
    const mismatched = (await mismatchedFiles(change)).filter((uri) => !untouchable.includes(uri));
    untouchable.push(...mismatched);
    if (mismatched.length > 0) continue;
    if (untouchable.length > 0) {
      const client = await server.client();
      for (const uri of untouchable)
        client.warn(`Not fixing ${Uri.parse(uri).fsPath}: ${leftOutBecause}.`, undefined, false);
      say(`left out ${counted(untouchable.length, "file")}, named in the log: ${leftOutBecause}`);
    } else if (change.files.length === 0) say(`${rule} has nothing to fix`);
    return change.files.length > 0 && applyChange(change, `Fix ${rule}`);
  }
}

async function pickRule(server: Server): Promise<string | undefined> {
  const rules = await withProgress<FixableRule[]>(server, "Looking for fixes", methods.fixableRules);
  if (!rules) return undefined;
  const items = rules.map((rule) => ({ label: rule.id, description: counted(rule.fixableCount, "finding") }));
  if (items.length === 0) {
    say("no finding in the workspace has a fix");
    return undefined;
  }
  return (await window.showQuickPick(items, { placeHolder: "Rule to fix everywhere; a preview comes first" }))?.label;
}

/** The answer to a request, or undefined if the user cancels it. */
async function withProgress<Answer>(
  server: Server,
  title: string,
  method: string,
  params: object = {},
): Promise<Answer | undefined> {
  const client = await server.client();
  // Only a notification has a Cancel button.
  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  return window.withProgress(options, async (progress, token) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind !== "report") return;
      const percentage = step.percentage ?? shown;
      progress.report({ message: step.message, increment: percentage - shown });
      shown = percentage;
    });
    try {
      return await client.sendRequest<Answer>(method, { ...params, workDoneToken }, token);
    } catch (error) {
      if (!token.isCancellationRequested) throw error;
      say("cancelled");
      return undefined;
    } finally {
      listener.dispose();
    }
  });
}
