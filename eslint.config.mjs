import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** A layer may import the layers before it. The two front ends share the last place. */
const layers = ["text", "knowledge", "syntax", "model", "fixes", "rules", "engine", "workspace"];
const frontEnds = ["lsp", "cli"];

function importLimits(layer) {
  const isFrontEnd = frontEnds.includes(layer);
  const later = isFrontEnd ? [] : layers.slice(layers.indexOf(layer) + 1);
  const closed = [...later, ...frontEnds.filter((name) => name !== layer)];
  const patterns = [
    { regex: `^(\\.\\./)+(${closed.join("|")})/`, message: `${layer}/ may only import the layers before it.` },
  ];
  if (layer !== "syntax") patterns.push({ regex: "tree-sitter", message: "Only syntax/ knows tree-sitter." });
  if (layer !== "lsp") patterns.push({ regex: "^vscode", message: "Only lsp/ knows the protocol." });
  if (!isFrontEnd && layer !== "workspace") patterns.push({ regex: "^node:", message: "The core does no I/O." });
  return { files: [`server/src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default typescript.config(
  { ignores: ["dist/", ".vscode-test/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  // A parameter named `_` is there to give a callback its type.
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_$" }] } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{client,server}/src/**/*.ts"],
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  [...layers, ...frontEnds].map(importLimits),
);
