import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const DOWNLOAD_MILLISECONDS = 120_000;

export type Unpacked = { directory: string } | { unavailable: string };

/** Debian packages, downloaded and unpacked but never installed. */
export class PackageCache {
  private readonly packages: Map<string, Promise<Unpacked>> = new Map();
  private readonly directory: string;
  private readonly offline: boolean;

  constructor(directory: string, offline: boolean) {
    this.directory = directory;
    this.offline = offline;
  }

  unpacked(name: string): Promise<Unpacked> {
    const unpacked = this.packages.get(name) ?? this.fetch(name);
    this.packages.set(name, unpacked);
    return unpacked;
  }

  private async fetch(name: string): Promise<Unpacked> {
    const directory = join(this.directory, name);
    if (existsSync(directory)) return { directory };
    if (this.offline) return { unavailable: `package ${name} is not in the cache, and --offline was given` };
    let download: string | undefined;
    try {
      mkdirSync(this.directory, { recursive: true });
      download = mkdtempSync(join(this.directory, ".download-"));
      await run("apt-get", ["download", name], { cwd: download, timeout: DOWNLOAD_MILLISECONDS });
      await run("dpkg-deb", ["--extract", readdirSync(download)[0], "files"], { cwd: download });
      renameSync(join(download, "files"), directory);
    } catch (error) {
      const { stderr, message } = error as Error & { stderr?: string };
      const cause = (stderr || message).trim().split("\n").at(-1);
      // Unless another run got there first.
      if (!existsSync(directory)) return { unavailable: `cannot fetch package ${name} (${cause})` };
    } finally {
      if (download) rmSync(download, { recursive: true, force: true });
    }
    return { directory };
  }
}
