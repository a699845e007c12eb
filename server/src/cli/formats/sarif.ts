import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../../package.json";
import { append } from "../../model/multimap";
import { rules, type ListedRule } from "../../rules";
import { articleOf } from "../../workspace/assets";
import { childOf } from "../../workspace/os-paths";
import type { FileResult, Notice, Place, ReportedFinding, ReportedFix } from "../results";
import type { Terminal } from "../terminal";

const levels = { error: "error", warning: "warning", info: "note", hint: "note" };
const baseId = "%SRCROOT%";

/** SARIF 2.1.0. */
export function renderSarif({ findings, skipped, errors }: FileResult, { folder }: Terminal): string {
  const reported = new Set(findings.map(({ rule }) => rule));
  const described = rules.filter(({ id }) => reported.has(id));
  const toolExecutionNotifications = [
    ...skipped.map(({ file, reason }) => notification("note", { file, reason: `Skipped: ${reason}.` })),
    ...errors.map((error) => notification("error", error)),
  ];
  const run = {
    tool: { driver: { name: "cpp-gotchas", version, rules: described.map(descriptor) } },
    invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
    originalUriBaseIds: { [baseId]: { uri: pathToFileURL(childOf(folder, "")).href } },
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => result(finding, described)),
  };
  const $schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  return `${JSON.stringify({ $schema, version: "2.1.0", runs: [run] }, undefined, 2)}\n`;
}

function descriptor({ id, topic, level }: ListedRule): object {
  const section = articleOf(topic).sections.find(({ anchor }) => anchor === id);
  return {
    id,
    ...(section && {
      shortDescription: { text: section.summary.split(/(?<=\.) (?=[A-Z`])/)[0] },
      fullDescription: { text: section.summary },
      help: { text: section.summary, markdown: section.markdown },
    }),
    defaultConfiguration: { level: levels[level] },
    properties: { tags: [topic] },
  };
}

function result(finding: ReportedFinding, described: readonly ListedRule[]): object {
  const related = finding.related.map((each, id) => ({ id, ...location(each), message: message(each.message) }));
  return {
    ruleId: finding.rule,
    ruleIndex: described.findIndex(({ id }) => id === finding.rule),
    level: levels[finding.level],
    message: message(finding.message),
    locations: [location(finding)],
    ...(related.length > 0 && { relatedLocations: related }),
    ...(finding.fixes.length > 0 && { fixes: finding.fixes.map(fix) }),
  };
}

function fix({ title, safe, edits }: ReportedFix): object {
  const byFile = new Map<string, object[]>();
  for (const edit of edits) {
    append(byFile, edit.file, { deletedRegion: region(edit), insertedContent: { text: edit.text } });
  }
  const artifactChanges = [...byFile].map(([file, replacements]) => ({
    artifactLocation: artifact(file),
    replacements,
  }));
  return { description: message(title), artifactChanges, properties: { safe } };
}

function notification(level: string, { file, reason }: Notice): object {
  return { level, message: message(reason), locations: [{ physicalLocation: { artifactLocation: artifact(file) } }] };
}

function location(place: Place): object {
  return { physicalLocation: { artifactLocation: artifact(place.file), region: region(place) } };
}

function region({ line, column, endLine, endColumn }: Place): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function artifact(file: string): object {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  return { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: baseId };
}

/** In SARIF, `{0}` is a placeholder and `[text](target)` is a link, and C++ can spell both. */
function message(text: string): object {
  const unlinked = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}
