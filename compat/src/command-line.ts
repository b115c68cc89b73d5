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
    .description("Tell whether a getopt will run scripts that were written for util-linux's.")
    .version(VERSION)
    .argument("<getopt>", "the getopt to check: a path, or a name on PATH")
    .option("-r, --reference <getopt>", "compare scripts and random calls with this (default: util-linux's, if found)")
    .option("--shell <shell>", "<getopt> is a file that defines a function getopt; run that in this shell")
    .option("-f, --filter <regex>", "run only the checks whose 'feature: title' matches", pattern)
    .option("--cases <path>", "add a .cases file, or a directory of them; repeatable", collect)
    .option("--scripts <list.tsv>", "add a list of scripts and their arguments; repeatable", collect)
    .option("--script <command>", "add one script and its arguments, as './deploy -v x'; repeatable", collect)
    .option("--no-builtin", "run only what was added")
    .option("--sample <count>", "run only this many checks of each feature", wholeNumber(1))
    .option("--fuzz <count>", "also compare this many random calls", wholeNumber(1))
    .option("--seed <number>", "which random calls, and which sample", wholeNumber(0), 1)
    .addOption(
      new Option("--record", "store what <getopt> gives in the --cases files, or else in the built-in ones").conflicts([
        "filter",
        "sample",
        "fuzz",
        "script",
        "scripts",
        "reference",
      ]),
    )
    .addOption(new Option("--format <format>", "the form of the report").choices(FORMATS).default("text"))
    .option("-o, --output <file>", "write the report here, and the text one to standard output")
    .option("--cache <directory>", "where Debian packages are unpacked", cache)
    .option("--offline", "download nothing")
    .option("--timeout <seconds>", "the time limit of each run", wholeNumber(1, 86400), 10)
    .option("--max-output <bytes>", "the cap on each stream of each run", wholeNumber(1, 2 ** 28), 2 ** 20)
    .option(
      "-j, --jobs <count>",
      "how many checks, or batches of random calls, run at once",
      wholeNumber(1),
      availableParallelism(),
    )
    .addHelpText(
      "after",
      "\nExit status: 0 if nothing failed, 1 if a check failed or was broken, 2 if it could not run.",
    )
    .showHelpAfterError("Try 'getopt-conformance --help' for more information.")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse();
  return { candidate: program.args[0], options: program.opts<Options>() };
}
