import { defaultStandard, standards } from "../knowledge/standards";
import { rules, topics } from "../rules";
import { levels } from "../rules/rule";

/** The part of JSON Schema that the settings need. */
export interface Schema {
  type: "object" | "array" | "string";
  description?: string;
  default?: unknown;
  examples?: unknown[];
  enum?: readonly string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  propertyNames?: { pattern: string };
  additionalProperties?: Schema | false;
}

const strings = { type: "array", items: { type: "string" }, default: [] } as const;
const level: Schema = { type: "string", enum: [...levels, "off"] };

/** Gives the settings their types, defaults and validation, and editors their completion. */
export const settingsSchema = {
  type: "object",
  additionalProperties: false,
  properties: {
    $schema: { type: "string", description: "Where an editor finds this schema." },
    rules: {
      type: "object",
      description: "A level or 'off' for each rule or topic. A rule's own entry wins over its topic's.",
      default: {},
      additionalProperties: false,
      properties: Object.fromEntries([
        ...topics.map(({ id }) => [id, { ...level, description: `Every rule of the topic '${id}'.` }]),
        ...rules.map((rule) => [rule.id, { ...level, default: rule.level }]),
      ]),
    },
    exclude: {
      ...strings,
      description: "Globs of files and folders that are neither reported nor fixed, relative to the project's root.",
      examples: [["third_party", "**/*_i.c"]],
    },
    standard: {
      type: "string",
      description: `The C++ standard that fixes may use. Unset, it comes from the build files, or is ${defaultStandard}.`,
      enum: standards,
    },
    includePaths: {
      ...strings,
      description: "Folders in which to look for included headers, relative to the project's root.",
    },
    macros: {
      type: "object",
      description: "Macros that are defined outside the project: from NAME or NAME(a, b) to the replacement text.",
      default: {},
      examples: [{ SDK_API: "", "SDK_METHOD(name)": "virtual long name" }],
      propertyNames: { pattern: "^[A-Za-z_$][A-Za-z0-9_$]*(\\([A-Za-z0-9_$,. ]*\\))?$" },
      additionalProperties: { type: "string" },
    },
    guardStyle: {
      type: "string",
      description: "The include guard that a fix adds. Unset, it follows the neighbouring headers.",
      enum: ["ifndef", "pragma"],
    },
    encoding: {
      type: "string",
      description: "The code page of files that are not Unicode. Unset, it is guessed for each file.",
      examples: ["windows-1252", "windows-1251", "shift_jis", "gbk"],
    },
    baseline: {
      type: "string",
      description:
        "A file written by 'check --write-baseline', relative to the project's root. Its findings are hidden.",
      examples: [".cpp-gotchas-baseline.json"],
    },
  },
} as const satisfies Schema;

/** The schema as a document of its own. The two `allow` keys are VS Code's. */
export const publishedSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "C++ Gotchas settings",
  allowComments: true,
  allowTrailingCommas: true,
  ...settingsSchema,
};

type ValueOf<Described> = Described extends { enum: readonly (infer Choice)[] }
  ? Choice
  : Described extends { type: "string" }
    ? string
    : Described extends { type: "array" }
      ? readonly string[]
      : Readonly<Record<string, string>>;

type Properties = Omit<typeof settingsSchema.properties, "$schema">;

/** What one source of settings says. */
export type SettingsLayer = { -readonly [Key in keyof Properties]?: ValueOf<Properties[Key]> };

export type Settings = SettingsLayer & Required<Pick<SettingsLayer, "rules" | "exclude" | "includePaths" | "macros">>;
