import { availableParallelism, homedir } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { VERSION } from "../../src/version.ts";

export const FORMATS = ["text", "tap", "junit", "json"] as const;

export interface Options {
  reference?: string;
  shell?: string;
  filter?: RegExp;
  cases?: string[];
  scripts?: string[];
  script?: string[];
  builtin: boolean;
  sample?: number;
  fuzz?: number;
  seed: number;
  record?: boolean;
  format: (typeof FORMATS)[number];
  output?: string;
  cache: string;
  offline?: boolean;
  timeout: number;
  maxOutput: number;
  jobs: number;
}

function wholeNumber(least: number, most: number = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, "i");
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function readCommandLine(): { candidate: string; options: Options } {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "getopt-conformance");
  const program = new Command("getopt-conformance")
    .description("Test whether a getopt can run scripts that were written for util-linux's getopt.")
    .version(VERSION)
    .argument("<getopt>", "the getopt to check: a path, or a name on PATH")
    .option(
      "-r, --reference <getopt>",
      "the getopt to compare with in scripts and random calls (default: util-linux's, if found)",
    )
    .option("--shell <shell>", "test a shell function in this shell; <getopt> is the file that defines it")
    .option("-f, --filter <regex>", "run only the checks whose 'feature: title' matches", pattern)
    .option("--cases <path>", "add a .cases file, or a directory of them; repeatable", collect)
    .option("--scripts <list.tsv>", "add a table of scripts and their arguments; repeatable", collect)
    .option("--script <command>", "add one script and its arguments, such as './deploy -v x'; repeatable", collect)
    .option("--no-builtin", "leave out the built-in checks, and run only those that you add")
    .option("--sample <count>", "run only this many checks of each feature", wholeNumber(1))
    .option("--fuzz <count>", "also compare this many random calls", wholeNumber(1))
    .option("--seed <number>", "the random seed for --fuzz and --sample", wholeNumber(0), 1)
    .addOption(
      new Option(
        "--record",
        "save <getopt>'s results as the expected ones in the --cases files (default: the built-in files)",
      ).conflicts(["filter", "sample", "fuzz", "script", "scripts", "reference"]),
    )
    .addOption(new Option("--format <format>", "the format of the report").choices(FORMATS).default("text"))
    .option("-o, --output <file>", "write the report to this file, and still print the text report")
    .option("--cache <directory>", "where Debian packages are unpacked", cache)
    .option("--offline", "do not download Debian packages")
    .option("--timeout <seconds>", "the time limit for each command", wholeNumber(1, 86400), 10)
    .option(
      "--max-output <bytes>",
      "the most that a command may write to stdout, and to stderr",
      wholeNumber(1, 2 ** 28),
      2 ** 20,
    )
    .option("-j, --jobs <count>", "how many checks to run in parallel", wholeNumber(1), availableParallelism())
    .addHelpText(
      "after",
      "\nThe exit status is 0 if nothing failed, 1 if a check failed or was broken, and 2\nif the checks could not be run. See getopt-conformance(1) for the full manual.",
    )
    .showHelpAfterError("Try 'getopt-conformance --help' for more information.")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse();
  return { candidate: program.args[0], options: program.opts<Options>() };
}
