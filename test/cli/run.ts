import { run } from "../../server/src/cli/program";
import { Terminal } from "../../server/src/cli/terminal";
import { folderWith } from "../workspace/folder";

/** A temporary project, and the command line run in it within this process. */
export function projectWith(files) {
  const folder = folderWith(files);

  async function cli(commandLine, { from = "", isTTY = false, columns = 80, environment = {} } = {}) {
    const stream = (chunks) => ({ isTTY, columns, write: (data) => chunks.push(Buffer.from(data)) });
    const [output, errors] = [[], []];
    const terminal = new Terminal(from ? folder.path(from) : folder.root, stream(output), stream(errors), environment);
    const exitCode = await run(Array.isArray(commandLine) ? commandLine : commandLine.split(" "), terminal);
    const bytes = Buffer.concat(output);
    return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
  }

  /** Each finding as "file:line rule". */
  async function findings(flags = "", options = {}) {
    const { stdout, stderr, exitCode } = await cli(`check --format json ${flags}`.trim(), options);
    if (exitCode === 2) throw new Error(stderr);
    return JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  }

  return { ...folder, cli, findings };
}

/** A function with one statement a line, the first on line 2. */
export function functionWith(...statements) {
  return `void f() {\n${statements.map((statement) => `  ${statement}\n`).join("")}}\n`;
}
