import { locationOf, replaceSpan } from "../../fixes/edits";
import { safeFix, unsafeFix, type Fix } from "../../fixes/fix";
import { defineGuard, moveEndifToEnd, renameMacro } from "../../fixes/headers/guards";
import { isGenerated, nameOfDefinition } from "../../model/headers/contents";
import { exposedDefinitionsOf, guardOf, saysOnce, type Guard } from "../../model/headers/guards";
import { mayBeReadTwiceOnPurpose } from "../../model/headers/inclusion";
import { isNamedAfter } from "../../model/headers/macro-names";
import { defineTheSameName, otherFilesNaming } from "../../model/headers/shared-guards";
import type { Model } from "../../model/model";
import type { Directive, FileNode } from "../../syntax/tree";
import type { Rule, RuleContext } from "../rule";

export const brokenIncludeGuard: Rule = {
  id: "broken-include-guard",
  level: "warning",
  appliesToC: true,
  aliases: ["clang-diagnostic-header-guard", "llvm-header-guard"],
  on: {
    file(tree, context) {
      const { file } = context.model;
      if (file.kind !== "header" || file.outline.guard) return;
      const guard = guardOf(tree);
      if (!guard || isGenerated(tree)) return;
      if (guard.fault === "inverted") return reportInverted(guard, context);
      if (saysOnce(file)) return;
      if (guard.fault) reportNeverDefined(guard, context);
      else reportEarlyEnd(guard, context);
    },
  },
};

function reportInverted({ group, tested }: Guard, { model, report }: RuleContext): void {
  if (otherFilesNaming(model, tested.text)?.length !== 0) return;
  const opener = group.openers[0]!;
  report(opener, `'#ifdef ${tested.text}' is the wrong way round, so the compiler skips this whole header.`, {
    fix: () => unsafeFix("Change to #ifndef", replaceSpan(model.file.tree, opener, `#ifndef ${tested.text}`)),
  });
}

function reportNeverDefined(guard: Guard, { model, report }: RuleContext): void {
  const { tree, path } = model.file;
  const { tested, definition, group } = guard;
  const others = otherFilesNaming(model, tested.text);
  const exposed = exposedDefinitionsOf(tree);
  if (!others || (exposed.length > 0 && mayBeReadTwiceOnPurpose(model, exposed))) return;
  // Whoever else defines the macro decides whether this header is read.
  const isSetElsewhere = others.some(({ outline }) => outline.macros.some(({ name }) => name === tested.text));
  if (!definition) {
    if (isSetElsewhere || givesOnlyDefaults(tree, guard) || model.macros(tested.text).length > 0) return;
    return report(group.openers[0]!, `Nothing defines '${tested.text}', so this guard never stops a second #include.`, {
      fix: () => (others.length === 0 ? safeFix : unsafeFix)(`Define ${tested.text}`, defineGuard(tree, guard)),
    });
  }
  const defined = definition.tokens[0]!;
  const message = `The guard tests '${tested.text}' but defines '${defined.text}', so it never stops a second #include.`;
  report(group.openers[0]!, message, {
    fix: () => matchNames(model, guard),
    related: [{ path, start: defined.start, end: defined.end, message: `'${defined.text}' is defined here.` }],
  });
}

/** A header with no code, whose macros each stand under a test of their own, may be read any number of times. */
function givesOnlyDefaults(tree: FileNode, { group }: Guard): boolean {
  const definitions = group.inner.filter(({ name }) => name === "define");
  const isTested = ({ depth }: Directive): boolean => depth > group.openers[0]!.depth + 1;
  return tree.tokensIn(group).length === 0 && definitions.every(isTested);
}

/** Keeps the name that other code knows, or else the one that fits the file. */
function matchNames(model: Model, guard: Guard): Fix {
  const { tree, path } = model.file;
  const [tested, defined] = [guard.tested.text, guard.definition!.tokens[0]!.text];
  const others = (name: string): boolean => otherFilesNaming(model, name)!.length > 0;
  const isUsedHere = guard.group.inner.some(
    (each) => each !== guard.definition && each.tokens.some((it) => it.text === defined),
  );
  const isDefinedUsed = others(defined) || isUsedHere || tree.tokensIn(tree).some(({ text }) => text === defined);
  if (!others(tested) && isDefinedUsed) {
    const isOtherGuard = otherFilesNaming(model, defined)!.some(({ outline }) => outline.guard?.name === defined);
    // Without this #define, the header that owns the name is no longer shut out, and may clash.
    if (isOtherGuard) return unsafeFix(`Define ${tested} instead`, renameMacro(tree, defined, tested));
    return safeFix(`Define ${tested} too`, defineGuard(tree, guard));
  }
  const keepsDefined = others(tested) || (isNamedAfter(defined, path) && !isNamedAfter(tested, path));
  if (!keepsDefined) return safeFix(`Define ${tested} instead`, renameMacro(tree, defined, tested));
  const isSafe = !others(tested) || (!isDefinedUsed && !clashesWithDefiner(model, tested));
  return (isSafe ? safeFix : unsafeFix)(`Test ${defined} instead`, renameMacro(tree, tested, defined));
}

/** Whether the tested macro may be shutting this header out on purpose. */
function clashesWithDefiner(model: Model, tested: string): boolean {
  return otherFilesNaming(model, tested)!.some(
    (other) => other.outline.guard?.name !== tested || defineTheSameName(model.file, other),
  );
}

function reportEarlyEnd(guard: Guard, { model, report }: RuleContext): void {
  const { tree } = model.file;
  const { group, tested } = guard;
  // A section under an #if of its own, such as `#ifdef LIB_IMPLEMENTATION`, stands outside on purpose.
  const outside = exposedDefinitionsOf(tree).filter(
    ({ start }) => start > group.end && tree.branchesAt(start).length === 0,
  );
  if (outside.length === 0 || mayBeReadTwiceOnPurpose(model, outside)) return;
  const name = nameOfDefinition(outside[0]!);
  report(group.openers[0]!, `The guard '${tested.text}' ends before ${name}, so a second #include redefines it.`, {
    fix() {
      const edits = moveEndifToEnd(tree, guard);
      const isOwn = otherFilesNaming(model, tested.text)!.every(
        ({ outline }) => !outline.macros.some(({ name }) => name === tested.text),
      );
      return edits && isOwn ? safeFix("Move the #endif to the end of the file", edits) : undefined;
    },
    related: [{ ...locationOf(outside[0]!), message: "This stands outside the guard." }],
  });
}
