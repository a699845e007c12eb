import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { copyProject, filesIn, flagsOf, inParallel } from "../../scripts/lib/real-projects.mjs";

const cli = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** A real project in a scratch folder. What is built from it stays beside it, where the CLI does not look. */
export class ProjectCopy {
  constructor(project, scratch, compiler) {
    Object.assign(this, { project, scratch, compiler, folder: join(scratch, "sources") });
    copyProject(project, this.folder);
  }

  files(kind) {
    return filesIn(this.folder, this.project[kind]);
  }

  /** Applies the fixes of every rule, and returns the files that changed. */
  async fix(flags) {
    const read = (file) => readFileSync(join(this.folder, file));
    const before = filesIn(this.folder, ["**"]).map((file) => [file, read(file)]);
    await this.run(process.execPath, [cli, "check", "--select", "all", "--fix", ...flags], [0, 1]);
    return before.filter(([file, bytes]) => !bytes.equals(read(file))).map(([file]) => file);
  }

  /** Writes a source file that includes some headers. */
  unitIncluding(headers) {
    const unit = join(this.scratch, "headers.cc");
    writeFileSync(unit, headers.map((header) => `#include "${join(this.folder, header)}"\n`).join(""));
    return unit;
  }

  /** What the compiler says about each file that it refuses. */
  async errorsIn(files) {
    const errors = await inParallel(files, availableParallelism(), (file) =>
      this.compile(file, ["-fsyntax-only"]).then(
        () => [],
        (error) => [error.message],
      ),
    );
    return errors.flat();
  }

  /** Returns what the program prints, and throws if it fails. */
  async buildAndRun(name, sources, flags) {
    const objectOf = (source) => join(this.scratch, `${basename(source)}.o`);
    await inParallel(sources, availableParallelism(), (source) => this.compile(source, ["-c", "-o", objectOf(source)]));
    const program = join(this.scratch, name);
    await this.run(this.compiler, ["-pthread", ...sources.map(objectOf), "-o", program]);
    return this.run(program, flags);
  }

  compile(file, flags) {
    return this.run(this.compiler, ["-w", "-fmax-errors=3", ...flagsOf(this.project, file), ...flags, "-xc++", file]);
  }

  run(program, flags, goodExits = [0]) {
    return new Promise((resolve, reject) => {
      execFile(program, flags, { cwd: this.folder, maxBuffer: 2 ** 28 }, (error, stdout) => {
        if (goodExits.includes(error ? error.code : 0)) resolve(stdout);
        else reject(new Error(`${error.message}\n${stdout.slice(-4000)}`));
      });
    });
  }
}
