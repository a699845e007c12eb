import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from "vscode-languageserver";
import type { Finding } from "../engine/finding";
import type { Project } from "../model/project";
import type { Level } from "../rules/rule";
import { articleLink, ruleNamed } from "./article-links";
import { diagnosticSource } from "./protocol";
import type { Session } from "./session";
import { analysedText, rangeOf } from "./source-text";

const severities: Record<Level, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const tags = { deprecated: DiagnosticTag.Deprecated, unnecessary: DiagnosticTag.Unnecessary };

export function toDiagnostic(session: Session, project: Project, finding: Finding): Diagnostic {
  const { topic, tag } = ruleNamed(finding.rule);
  const relatedInformation = finding.related.map((place) => ({
    location: { uri: session.documents.uriOf(place.path), range: rangeOf(analysedText(project, place.path), place) },
    message: place.message,
  }));
  return {
    range: rangeOf(analysedText(project, finding.path), finding),
    severity: severities[finding.level],
    code: finding.rule,
    codeDescription: { href: articleLink(session, topic, finding.rule) },
    source: diagnosticSource,
    message: finding.message,
    ...(tag && { tags: [tags[tag]] }),
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}
