/** A snippet as the editor inserts it if every default is accepted. The editor's own test checks that they agree. */
export function expand({ body }, fileName) {
  const defaults = new Map();
  const remember = (_, number, text) => defaults.set(number, text).get(number);
  return body
    .join("\n")
    .replace("$TM_SELECTED_TEXT", "")
    .replace(/\$\{TM_FILENAME\/(.+?)\/(.+?)\/g\}/, (_, pattern, format) => transform(fileName, pattern, format))
    .replace(/\$\{(\d)\|([^,|]*)[^}]*\}/g, remember)
    .replace(/\$\{(\d):([^}]*)\}/g, remember)
    .replace(/\$(\d)/g, (_, number) => defaults.get(number) ?? "")
    .replaceAll("\\\\", "\\");
}

function transform(text, pattern, format) {
  return text.replace(new RegExp(pattern, "g"), (...groups) =>
    format
      .replace(/\$\{(\d):\/upcase\}/g, (_, number) => groups[number]?.toUpperCase() ?? "")
      .replace(/\$\{(\d):\+([^}]*)\}/g, (_, number, added) => (groups[number] ? added : "")),
  );
}
