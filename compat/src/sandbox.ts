import { spawn, spawnSync } from "node:child_process";
import { chmodSync, chownSync, cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Outcome } from "./check.ts";
import { UsageError } from "./errors.ts";
import { toByteString } from "./escapes.ts";

export interface Limits {
  seconds: number;
  outputBytes: number;
}

const NOBODY = 65534;
const LARGEST_FILE_KIB = 65536;

// Node's pipes are sockets, which /dev/stderr cannot reopen; these are real ones, owned by the script's user.
const WRAPPER = `set -o pipefail; ulimit -c 0 -f ${LARGEST_FILE_KIB} 2>/dev/null
{ bash --norc -c "$1" bash 2>&1 >&3 3>&- | cat >&2; } 3>&1 | cat`;

function killGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // All of it has ended already.
  }
}

function remove(directory: string): void {
  const options = { recursive: true, force: true, maxRetries: 3 };
  try {
    rmSync(directory, options);
  } catch {
    // A script may leave directories that cannot be entered.
    spawnSync("chmod", ["-R", "u+rwx", directory]);
    rmSync(directory, options);
  }
}

/** Keeps a script that a wrong getopt has misled from looping for ever or harming files. Not a defence against malice. */
export class Sandbox {
  private readonly root: string = realpathSync(mkdtempSync(join(tmpdir(), "getopt-conformance-")));
  private readonly user: { uid?: number; gid?: number } = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  private readonly running: Set<number> = new Set();
  private readonly reachablePaths: Map<string, string> = new Map();
  private readonly limits: Limits;

  constructor(limits: Limits) {
    this.limits = limits;
    chmodSync(this.root, 0o755);
  }

  /** A new directory that commands can read. */
  directory(): string {
    const path = mkdtempSync(join(this.root, "d"));
    chmodSync(path, 0o755);
    return path;
  }

  /** The path itself, or a copy where the unprivileged user may not go there. */
  reachable(path: string): string {
    let reachable = this.reachablePaths.get(path);
    if (reachable === undefined) {
      reachable = path;
      if (spawnSync("test", ["-r", path], this.user).status !== 0) {
        reachable = join(this.directory(), basename(path));
        cpSync(realpathSync(path), reachable, { recursive: true, verbatimSymlinks: true });
        spawnSync("chmod", ["-R", "a+rX", reachable]);
      }
      this.reachablePaths.set(path, reachable);
    }
    return reachable;
  }

  /** A new directory that commands can write to. */
  scratch(): string {
    const path = this.directory();
    if (this.user.uid !== undefined) chownSync(path, NOBODY, NOBODY);
    return path;
  }

  /** Runs a line of bash in an empty directory, with `bin` first on PATH. */
  async run(command: string, bin: string, variables: NodeJS.ProcessEnv = {}): Promise<Outcome> {
    const home = this.scratch();
    const env = { PATH: `${bin}:${process.env.PATH}`, HOME: home, TMPDIR: home, LC_ALL: "C", ...variables };
    try {
      const outcome = await this.watch(command, home, env);
      // The two runs of a comparison differ in these paths.
      const neutral = (text: string): string =>
        text.replaceAll(toByteString(home), "<home>").replaceAll(toByteString(`${bin}/`), "");
      // A getopt that is a script can only be told its path, not that it was called as `getopt`.
      const stderr = neutral(outcome.stderr).replace(/^\/\S*\/getopt: /gm, "getopt: ");
      return { ...outcome, stdout: neutral(outcome.stdout), stderr };
    } finally {
      remove(home);
    }
  }

  close(): void {
    this.running.forEach(killGroup);
    remove(this.root);
  }

  private watch(command: string, cwd: string, env: NodeJS.ProcessEnv): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const child = spawn("bash", ["--norc", "-c", WRAPPER, "bash", command], {
        cwd,
        env,
        detached: true,
        stdio: ["ignore", "pipe", "pipe"],
        ...this.user,
      });
      child.on("error", (error) => reject(new UsageError(`cannot start bash in ${cwd}: ${error.message}`)));
      const leader = child.pid;
      if (leader === undefined) return;
      this.running.add(leader);

      const outcome: Outcome = { status: 0, stdout: "", stderr: "" };
      const stop = (reason: string): void => {
        outcome.stopped ??= reason;
        killGroup(leader);
      };
      const { seconds, outputBytes } = this.limits;
      const timer = setTimeout(stop, seconds * 1000, `still running after ${seconds} s`);
      for (const stream of ["stdout", "stderr"] as const) {
        child[stream].setEncoding("latin1").on("data", (chunk: string) => {
          if (outcome[stream].length + chunk.length > outputBytes) stop(`more than ${outputBytes} bytes on ${stream}`);
          else outcome[stream] += chunk;
        });
      }
      child.on("close", (status, signal) => {
        clearTimeout(timer);
        killGroup(leader);
        this.running.delete(leader);
        resolve({ ...outcome, status: status ?? 128 + constants.signals[signal ?? "SIGKILL"] });
      });
    });
  }
}
