import { spawn, spawnSync } from "node:child_process";
import { chmodSync, chownSync, closeSync, cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Outcome } from "./check.ts";
import { UsageError } from "./errors.ts";
import { toByteString } from "./escapes.ts";
import { Pipe } from "./pipe.ts";

export interface Limits {
  seconds: number;
  outputBytes: number;
}

const NOBODY = 65534;
const LARGEST_FILE_BLOCKS = 131072;
const POLL_MILLISECONDS = 4;
const STREAMS = ["stdout", "stderr"] as const;

// sh starts sooner than bash, and leaves the command a bash of its own.
const WRAPPER = `{ ulimit -c 0; ulimit -f ${LARGEST_FILE_BLOCKS}; } 2>/dev/null; exec bash --norc -c "$1" bash`;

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
  /** Directories of named pipes that no run is using. */
  private readonly idlePipes: string[] = [];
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

  /** A directory with a named pipe for each stream, owned by the command's user so that it can reopen them. */
  private newPipes(): string {
    const cwd = this.scratch();
    const { status, error, stderr } = spawnSync("mkfifo", ["-m", "600", ...STREAMS], { cwd, ...this.user });
    if (status !== 0) throw new UsageError(`cannot make named pipes in ${cwd}: ${error?.message ?? stderr}`);
    return cwd;
  }

  private watch(command: string, cwd: string, env: NodeJS.ProcessEnv): Promise<Outcome> {
    const pipeDirectory = this.idlePipes.pop() ?? this.newPipes();
    const pipes = STREAMS.map((stream) => new Pipe(join(pipeDirectory, stream)));
    const writers = pipes.map(({ writer }) => writer);
    const options = { cwd, env, detached: true, ...this.user };
    const child = spawn("/bin/sh", ["-c", WRAPPER, "sh", command], { ...options, stdio: ["ignore", ...writers] });
    for (const writer of writers) closeSync(writer);

    return new Promise((resolve, reject) => {
      child.on("error", (error) => reject(new UsageError(`cannot start sh in ${cwd}: ${error.message}`)));
      const leader = child.pid;
      if (leader === undefined) return;
      this.running.add(leader);

      const { seconds, outputBytes } = this.limits;
      const deadline = performance.now() + seconds * 1000;
      let status: number | undefined;
      let stopped: string | undefined;
      const poll = (): void => {
        const drained = pipes.map((pipe) => pipe.drain(outputBytes)).every(Boolean);
        const overflowing = STREAMS.find((_, index) => pipes[index].text.length > outputBytes);
        if (overflowing) stopped ??= `more than ${outputBytes} bytes on ${overflowing}`;
        if (!stopped && (status === undefined || !drained)) {
          if (performance.now() < deadline) return;
          stopped = `still running after ${seconds} s`;
        }
        killGroup(leader);
        if (status === undefined) return;
        clearInterval(timer);
        this.running.delete(leader);
        for (const pipe of pipes) pipe.close();
        // What was stopped may have left a writer behind.
        if (!stopped) this.idlePipes.push(pipeDirectory);
        resolve({ status, stdout: pipes[0].text, stderr: pipes[1].text, stopped });
      };
      const timer = setInterval(poll, POLL_MILLISECONDS);
      child.on("exit", (code, signal) => {
        status = code ?? 128 + constants.signals[signal ?? "SIGKILL"];
        poll();
      });
    });
  }
}
