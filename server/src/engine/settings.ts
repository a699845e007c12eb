import { applyEdits as applyJsonEdits, modify, type Node } from "jsonc-parser";
import { rules } from "../rules";
import type { Level } from "../rules/rule";
import type { TextEdit } from "../text/edit";
import { isKnownEncoding } from "../text/encoding";
import { Revision } from "../text/revision";
import { suggestionFor } from "../text/spelling";
import type { RuleLevels } from "./finding";
import { parseJsonDocument, spanOfJson, type Problem } from "./json-document";
import { settingsSchema, type Schema, type Settings, type SettingsLayer } from "./settings-schema";

export const settingsFileName = ".cpp-gotchas.json";

/** Stands for a path in the problems of the editor's settings. */
export const editorSettingsName = "cppGotchas settings";

export interface ReadSettings {
  /** The valid entries. */
  layer: SettingsLayer;
  problems: Problem[];
}

export function readSettings(path: string, text: string): ReadSettings {
  const { root, problem } = parseJsonDocument(path, text);
  const problems = problem ? [problem] : [];
  const complain: Complain = (node, message) => void problems.push({ path, message, span: spanOfJson(node) });
  const layer = root && (validValue(root, settingsSchema, "", complain) as SettingsLayer | undefined);
  return { layer: layer ?? {}, problems };
}

/** Reads the editor's section, which also has keys of its own, and which spells "unset" as null, "" or "auto". */
export function readEditorSettings(section: unknown): ReadSettings {
  const entries = Object.entries(section ?? {}).filter(
    ([key, value]) => Object.hasOwn(settingsSchema.properties, key) && ![null, "", "auto"].includes(value as string),
  );
  const { layer, problems } = readSettings(editorSettingsName, JSON.stringify(Object.fromEntries(entries)));
  return { layer, problems: problems.map(({ path, message }) => ({ path, message })) };
}

/** A later layer wins: entry by entry in `rules` and `macros`, and as a whole for every other key. */
export function mergeSettings(layers: readonly SettingsLayer[]): Settings {
  const defaults = Object.entries<Schema>(settingsSchema.properties).map(([key, schema]) => [key, schema.default]);
  const given = layers.flatMap((layer) => Object.entries(layer));
  return {
    ...Object.fromEntries([...defaults, ...given].filter(([, value]) => value !== undefined)),
    rules: Object.assign({}, ...layers.map((layer) => layer.rules)),
    macros: Object.assign({}, ...layers.map((layer) => layer.macros)),
  };
}

/** The rules that the layers leave on, hints included. */
export function levelsFrom(layers: readonly SettingsLayer[]): RuleLevels {
  const levels = new Map<string, Level>();
  for (const { id, topic, level } of rules) {
    const chosen = layers.reduce<string>((before, { rules }) => rules?.[id] ?? rules?.[topic] ?? before, level);
    if (chosen !== "off") levels.set(id, chosen as Level);
  }
  return levels;
}

/** The edits of a settings file that turn a rule off, keeping its comments. Undefined if the file is broken. */
export function editsToTurnOff(text: string, rule: string): TextEdit[] | undefined {
  if (parseJsonDocument(settingsFileName, text).problem) return undefined;
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length, eol };
  // A new entry goes first: at the end it would come between the last entry and that entry's comment.
  const options = { formattingOptions, getInsertionIndex: () => 0 };
  try {
    const edited = applyJsonEdits(text, modify(text, ["rules", rule], "off", options));
    return new Revision(text).with([{ start: 0, end: text.length, text: text ? edited : edited + eol }]).edits;
  } catch {
    return undefined; // The file or its `rules` is no object.
  }
}

type Complain = (node: Node, message: string) => undefined;

const typeNames = { object: "an object in { }", array: "a list in [ ]", string: "a string in double quotes" };

function validValue(node: Node, schema: Schema, key: string, complain: Complain): unknown {
  const subject = key ? `'${key}'` : "The settings";
  if (node.type !== schema.type) {
    const expected = schema.enum ? `one of: ${schema.enum.map((it) => `"${it}"`).join(", ")}` : typeNames[schema.type];
    return complain(node, `${subject} must be ${expected}.`);
  }
  if (node.type === "object") return validEntries(node, schema, key, complain);
  if (node.type === "array") {
    const items = node.children!.map((item, index) => validValue(item, schema.items!, `${key}[${index}]`, complain));
    return items.filter((item) => item !== undefined && item !== "");
  }
  const value = node.value as string;
  if (schema.enum && !schema.enum.includes(value)) {
    return complain(node, `${subject} cannot be '${value}'. ${suggestionFor(value, schema.enum)}`);
  }
  if (key === "encoding" && !isKnownEncoding(value)) return complain(node, unknownEncodingMessage(value));
  if (/\p{Cc}/u.test(value)) {
    return complain(node, `${subject} holds a control character; a backslash must be doubled, or be a forward slash.`);
  }
  return value;
}

function validEntries(node: Node, schema: Schema, key: string, complain: Complain): object {
  const known = new Map(Object.entries(schema.properties ?? {}));
  const entries = node.children!.map((property) => {
    const [nameNode, valueNode] = property.children as [Node, Node];
    const name = nameNode.value as string;
    const valueSchema = known.get(name) ?? schema.additionalProperties;
    if (!valueSchema) {
      const what = key === "rules" ? `rule or topic '${name}' in 'rules'` : `key '${name}'`;
      return [name, complain(nameNode, `Unknown ${what}. ${suggestionFor(name, [...known.keys()])}`)];
    }
    if (schema.propertyNames && !new RegExp(schema.propertyNames.pattern).test(name)) {
      return [name, complain(nameNode, `'${name}' in '${key}' must have the form NAME or NAME(a, b).`)];
    }
    return [name, validValue(valueNode, valueSchema, key ? `${key}.${name}` : name, complain)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function unknownEncodingMessage(name: string): string {
  return `Unknown encoding '${name}'. ${suggestionFor(name, settingsSchema.properties.encoding.examples)}`;
}
