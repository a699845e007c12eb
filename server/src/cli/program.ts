import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import { settingsFileName, unknownEncodingMessage } from "../engine/settings";
import { publishedSchema } from "../engine/settings-schema";
import { standards } from "../knowledge/standards";
import { isKnownEncoding } from "../text/encoding";
import { toCorePath } from "../workspace/os-paths";
import { describeFileError } from "../workspace/read-file";
import { check } from "./check";
import { explain, listRules } from "./explain";
import { formats } from "./formats";
import { ruleIdsFor } from "./selection";
import { Terminal, UserError } from "./terminal";

export async function runInThisProcess(commandLine: string[]): Promise<void> {
  const terminal = new Terminal(toCorePath("."), process.stdout, process.stderr, process.env);
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || error.code === "EOF") return; // The reader, such as `head`, has seen enough.
    terminal.note(`error: Cannot write the output: ${describeFileError(error)}.`);
    process.exit(2);
  });
  process.exitCode = await run(commandLine, terminal);
}

/** Runs one command and gives its exit code. */
export async function run(commandLine: string[], terminal: Terminal): Promise<number> {
  let exitCode = 0;
  const program = new Command("cpp-gotchas")
    .description("Spots C++ traps, explains them and fixes them. It needs no build, SDK or settings.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: (text) => terminal.print(text), writeErr: (text) => terminal.printError(text) });

  checkCommand(program).action(async (paths, options) => {
    exitCode = await check(paths, options, terminal);
  });
  program
    .command("explain")
    .description("show why a rule's trap bites, and what to write instead")
    .argument("<rule>", "a rule's id, or a topic for its whole article")
    .action((name) => explain(name, terminal));
  program
    .command("rules")
    .description("list the rules")
    .addOption(new Option("--format <format>", "the form of the list").choices(["text", "json"]).default("text"))
    .action(({ format }) => listRules(format, terminal));
  program
    .command("schema")
    .description(`print the JSON Schema of ${settingsFileName}`)
    .action(() => terminal.print(`${JSON.stringify(publishedSchema, undefined, 2)}\n`));
  // main.ts starts the server without loading this file. Here the command gets its help and its usage errors.
  program.command("lsp").description("run the language server").requiredOption("--stdio", "talk on standard streams");

  try {
    await program.parseAsync(commandLine, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof UserError)) throw error;
    terminal.note(`error: ${error.message}`);
    return 2;
  } finally {
    terminal.clearProgress();
  }
}

function checkCommand(program: Command): Command {
  const addRules = (list: string, before: string[] = []): string[] => [...before, ...ruleIdsFor(list)];
  return program
    .command("check")
    .description("report the traps in files and folders")
    .argument("[paths...]", "files and folders; the working folder if none")
    .option("--select <rules>", "run exactly these rules or topics, hints included; 'all' for every rule", addRules)
    .option("--ignore <rules>", "leave out these rules or topics", addRules)
    .addOption(new Option("--std <standard>", "the C++ standard that fixes may use").choices(standards))
    .option("--fix", "apply the safe fixes and report what remains")
    .option("--unsafe-fixes", "with --fix or --diff, also use the fixes that need a review")
    .option("--diff", "print the fixes as a patch and change nothing")
    .addOption(new Option("--format <format>", "the form of the report").choices(Object.keys(formats)).default("text"))
    .option("--baseline <file>", "hide the findings that this file records")
    .option("--no-baseline", "show the findings that the settings' baseline hides")
    .addOption(new Option("--write-baseline <file>", "record today's findings").conflicts(["baseline", "diff"]))
    .option("--encoding <name>", "the code page of files that are not Unicode; else guessed", parseEncoding)
    .option("--jobs <count>", "use at most this many threads", parseJobs)
    .addHelpText(
      "after",
      "\nExits with 0, with 1 if a warning or error remains, or with 2 if it could not do its job.",
    );
}

function parseEncoding(name: string): string {
  if (!isKnownEncoding(name)) throw new UserError(unknownEncodingMessage(name));
  return name;
}

function parseJobs(count: string): number {
  if (!/^[1-9]\d*$/.test(count)) throw new InvalidArgumentError("It must be a whole number from 1 up.");
  return Number(count);
}
