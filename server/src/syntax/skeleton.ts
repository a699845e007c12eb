import { overlaps, type Span } from "../text/span";
import { Chooser } from "./conditionals/choices";
import type { Arm, Group } from "./conditionals/groups";
import { repairBraces } from "./lexing/repair-braces";
import type { FileReading } from "./reading/file-reading";
import { namespaceScope, readMembers } from "./reading/members";
import { opaque } from "./reading/recovery";
import type { ClassDeclaration, Declaration, Namespace } from "./tree";

/** A file's declarations, without their bodies: those of one choice of branches, and what further choices add. */
export function readSkeleton(file: FileReading): Declaration[] {
  const { groups, tokens } = file.scan;
  const standsSideBySide = (group: Group): boolean => file.sideBySide.allows(group);
  const chooser = new Chooser(groups, { from: 0, to: tokens.count }, { required: [], standsSideBySide });
  let members: Declaration[] | undefined;
  for (let choice = chooser.next(); choice; choice = chooser.next()) {
    const prepared = file.prepareDeclarations(choice.ranges);
    if (!prepared.isBalanced) repairBraces(prepared.tokens, file.text);
    const found = readMembers(file.cursorOver(prepared.tokens), namespaceScope);
    members = members ? merge(members, found, choice.newArms) : found;
    leaveToBodies(chooser.uncovered, file);
  }
  const unread = [...chooser.uncovered].map(({ from, to }) => opaque(tokens.starts[from]!, tokens.ends[to - 1]!));
  return unread.length > 0 ? inOrder([...members!, ...unread]) : members!;
}

/** A function covers the branches inside its body by itself. */
function leaveToBodies(uncovered: Set<Arm>, { bodyRanges }: FileReading): void {
  const ranges = bodyRanges.splice(0).sort((first, second) => first.from - second.from);
  let next = 0;
  for (const arm of uncovered) {
    while (next < ranges.length && ranges[next]!.to <= arm.from) next++;
    const range = ranges[next];
    if (range && range.from < arm.group.from && arm.group.to < range.to) uncovered.delete(arm);
  }
}

/** Adds the declarations of a later choice that hold code which no earlier one had. */
function merge(members: Declaration[], later: Declaration[], newArms: Span[]): Declaration[] {
  const isNew = (span: Span): boolean => newArms.some((arm) => overlaps(arm, span));
  const added: Declaration[] = [];
  for (const declaration of later.filter(isNew)) {
    if (declaration.kind === "namespace" || declaration.kind === "class") {
      const same = members.find((member) => isSameContainer(member, declaration, isNew)) as
        typeof declaration | undefined;
      if (same) mergeContainers(same, declaration, newArms);
      else added.push(declaration);
    } else if (declaration.kind === "function" && declaration.bodySpan) {
      const { start, bodySpan } = declaration;
      const isKnown = members.some(
        (member) =>
          member.kind === "function" && member.bodySpan?.start === bodySpan.start && member.end === bodySpan.end,
      );
      if (!isKnown || isNew({ start, end: bodySpan.start })) added.push(declaration);
    } else {
      added.push(declaration);
    }
  }
  if (added.length === 0) return members;
  const merged = inOrder([...members, ...added]);
  for (const declaration of added) pointToKeptDefinition(declaration, merged);
  return merged;
}

/** In `struct S { … } s = …;` a later choice may add only `s`, whose type must then be the earlier choice's `S`. */
function pointToKeptDefinition(declaration: Declaration, kept: readonly Declaration[]): void {
  let type = "type" in declaration ? declaration.type : declaration.kind === "function" && declaration.returnType;
  while (type && "target" in type) type = type.target;
  if (!type || type.kind !== "namedType") return;
  const { definition } = type;
  if (!definition || kept.includes(definition)) return;
  const isSame = (each: Declaration): boolean => each.kind === definition.kind && overlaps(each, definition);
  type.definition = kept.find(isSame) as typeof definition | undefined;
}

function isSameContainer(
  member: Declaration,
  later: Namespace | ClassDeclaration,
  isNew: (span: Span) => boolean,
): boolean {
  if (member.kind !== later.kind || member.name?.text !== later.name?.text || !overlaps(member, later)) return false;
  return (
    later.kind === "namespace" ||
    (later.braces !== undefined && !isNew({ start: later.start, end: later.braces.start }))
  );
}

function mergeContainers<Container extends Namespace | ClassDeclaration>(
  first: Container,
  later: Container,
  newArms: Span[],
): void {
  first.members = merge(first.members, later.members, newArms);
  if (first.kind !== "class" || later.kind !== "class") return;
  const labels = later.accessLabels.filter(({ start }) => !first.accessLabels.some((label) => label.start === start));
  first.accessLabels = inOrder([...first.accessLabels, ...labels]);
}

function inOrder<Item extends Span>(items: Item[]): Item[] {
  return items.sort((first, second) => first.start - second.start);
}
