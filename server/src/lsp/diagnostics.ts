import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from "vscode-languageserver";
import type { Finding } from "../engine/finding";
import type { Project } from "../model/project";
import type { Level } from "../rules/rule";
import { articleLink, ruleNamed } from "./article-links";
import { diagnosticSource } from "./protocol";
import type { Session } from "./session";
import { analysedText, rangeOf, type SourceText } from "./source-text";

const severities: Record<Level, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const tags = { deprecated: DiagnosticTag.Deprecated, unnecessary: DiagnosticTag.Unnecessary };

/** Every keystroke sends all of a file's findings again, so what they share is looked up once. */
export function toDiagnostics(session: Session, project: Project, findings: readonly Finding[]): Diagnostic[] {
  const uriOf = once((path) => session.documents.uriOf(path));
  const textOf = once((path): SourceText => {
    const { text, lines } = analysedText(project, path);
    return { text, lines };
  });
  const descriptionOf = once((rule) => ({ href: articleLink(session, ruleNamed(rule).topic, rule) }));
  return findings.map((finding) => {
    const diagnostic: Diagnostic = {
      range: rangeOf(textOf(finding.path), finding),
      severity: severities[finding.level],
      code: finding.rule,
      codeDescription: descriptionOf(finding.rule),
      source: diagnosticSource,
      message: finding.message,
    };
    const { tag } = ruleNamed(finding.rule);
    if (tag) diagnostic.tags = [tags[tag]];
    if (finding.related.length === 0) return diagnostic;
    diagnostic.relatedInformation = finding.related.map((place) => ({
      location: { uri: uriOf(place.path), range: rangeOf(textOf(place.path), place) },
      message: place.message,
    }));
    return diagnostic;
  });
}

function once<Value extends object | string>(make: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = make(key)));
    return value;
  };
}
