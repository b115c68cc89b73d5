import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, join, resolve } from "node:path";
import type { Outcome } from "./check.ts";
import { UsageError } from "./errors.ts";
import { bashText } from "./escapes.ts";
import type { Sandbox } from "./sandbox.ts";

/** Where util-linux's getopt is when ours has diverted it, and where Homebrew keeps it off PATH. */
const REFERENCE_PATHS: string[] = [
  "/usr/bin/getopt.util-linux",
  "/usr/bin/getopt",
  "/opt/homebrew/opt/gnu-getopt/bin/getopt",
  "/usr/local/opt/gnu-getopt/bin/getopt",
];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(name: string): string[] {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((directory) => resolve(directory, name))
    .filter(isExecutable);
}

function startsWithShebang(path: string): boolean {
  const start = Buffer.alloc(2);
  const fd = openSync(path, "r");
  readSync(fd, start);
  closeSync(fd);
  return start.toString() === "#!";
}

/** A getopt under test, set up so that commands in the sandbox find it as `getopt`. */
export class Getopt {
  /** The first line of `--version`, if it knows that flag. */
  version: string = "unknown version";
  /** For a getopt that is a function: the shell that it runs in. */
  shell: string | undefined;
  /** False if that shell loses bytes above 127 in the C locale. */
  private holdsAllBytes: boolean = true;
  readonly path: string;
  readonly isScript: boolean;
  private readonly sandbox: Sandbox;
  private readonly bin: string;
  private readonly watchedBin: string;

  private constructor(sandbox: Sandbox, path: string, program: string = path) {
    this.sandbox = sandbox;
    this.path = path;
    this.isScript = startsWithShebang(program);
    this.bin = sandbox.directory();
    this.watchedBin = sandbox.directory();
    const link = join(this.bin, "getopt");
    symlinkSync(sandbox.reachable(program), link);
    const watcher = `#!/usr/bin/env bash\n: >>"$GETOPT_CONFORMANCE_MARK"\nexec -a getopt ${bashText(link)} "$@"\n`;
    writeFileSync(join(this.watchedBin, "getopt"), watcher);
    chmodSync(join(this.watchedBin, "getopt"), 0o755);
  }

  /** `given` is a path, or a name to look for on PATH. */
  static async open(sandbox: Sandbox, given: string): Promise<Getopt> {
    const path = given.includes("/") ? resolve(given) : findOnPath(given)[0];
    if (path === undefined) throw new UsageError(`${given}: not found on PATH`);
    if (!existsSync(path)) throw new UsageError(`${given}: no such file`);
    if (!isExecutable(path)) throw new UsageError(`${given}: not an executable file`);
    return new Getopt(sandbox, path).identified(given);
  }

  /** The function that `file` defines. `shell` is a program and at most one argument, as `busybox sh`. */
  static async openFunction(sandbox: Sandbox, file: string, shell: string): Promise<Getopt> {
    const [name, ...rest] = shell.trim().split(/\s+/);
    const found = name.includes("/") ? resolve(name) : findOnPath(name)[0];
    if (found === undefined || !isExecutable(found)) throw new UsageError(`${name}: no such shell`);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`${file}: no such file`);
    const interpreter = [sandbox.reachable(found), ...rest];
    const program = join(sandbox.directory(), "getopt");
    // With nothing on PATH, no other getopt can answer for it.
    const code = `#!${interpreter.join(" ")}\nPATH=/nonexistent\n${readFileSync(file, "latin1")}\ngetopt "$@"\n`;
    writeFileSync(program, code, "latin1");
    chmodSync(program, 0o755);
    const getopt = new Getopt(sandbox, resolve(file), program);
    getopt.shell = shell;
    const echo = `${interpreter.map(bashText).join(" ")} -c 'printf %s "$1"' sh $'\\xff'`;
    getopt.holdsAllBytes = (await getopt.run(echo)).stdout === "\xff";
    return getopt.identified(file);
  }

  private async identified(given: string): Promise<Getopt> {
    // By its path: bash would pass over one that cannot be run, and take the system's.
    const { status, stdout, stderr } = await this.run(`${bashText(this.bin)}/getopt --version`);
    if (status === 126 || status === 127) throw new UsageError(`${given}: cannot be run: ${stderr.trim()}`);
    if (status === 0 && stdout.startsWith("getopt ")) this.version = stdout.split("\n")[0];
    return this;
  }

  /** Why its shell could not pass it the words in this line of bash, if that is so. */
  cannotHold(command: string): string | undefined {
    const isLost = !this.holdsAllBytes && /\\x[89a-fA-F][\da-fA-F]|\\[23][0-7]{2}|\P{ASCII}/u.test(command);
    return isLost ? `${this.shell} cannot hold bytes above 127 in the C locale` : undefined;
  }

  static async findReference(sandbox: Sandbox): Promise<Getopt | undefined> {
    for (const path of new Set([...REFERENCE_PATHS.filter(isExecutable), ...findOnPath("getopt")])) {
      const getopt = await Getopt.open(sandbox, path).catch(() => undefined);
      if (getopt?.utilLinuxVersion()) return getopt;
    }
    return undefined;
  }

  /** Only for util-linux itself. A work-alike may start its line the same way, but goes on after the version. */
  utilLinuxVersion(): string | undefined {
    return /^getopt from util-linux (\d[\d.]*)\S*$/.exec(this.version)?.[1];
  }

  run(command: string): Promise<Outcome> {
    return this.sandbox.run(command, this.bin);
  }

  /** Also tells whether the command called getopt at all. */
  async runWatched(command: string): Promise<Outcome & { reached: boolean }> {
    const mark = join(this.sandbox.scratch(), "reached");
    const outcome = await this.sandbox.run(command, this.watchedBin, { GETOPT_CONFORMANCE_MARK: mark });
    return { ...outcome, reached: existsSync(mark) };
  }
}

export const NO_REFERENCE = "no util-linux getopt to compare with; name one with --reference";
