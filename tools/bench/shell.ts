// Whole scripts that parse in the shell, beside scripts that do not.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { measure, outputOf, printHeading, printRow, ratio, repeat, time, WORK } from "./measure.ts";

const ROUNDS = 1000;
const SHELLS: string[] = ["/bin/bash", "/bin/dash"];
const FIVE_OPTIONS: string[] = ["-v", "-f", "in.txt", "-o", "out.txt", "-n", "-q", "operand"];
const FIVE_LONG_OPTIONS: string[] = [
  "--verbose",
  "--file",
  "in.txt",
  "--output=out.txt",
  "--dry-run",
  "--quiet",
  "operand",
];
const ARGUMENTS: string[] = ["-v", "--port", "8080", "--mode=safe", "example.org", "file.txt"];
const TEN_OPTIONS = `## Usage: bench [options] <host> [<file>...]
##   -v, --verbose      Say more
##   -q, --quiet        Say less
##   -n, --dry-run      Do nothing
##   -f, --force        Do it anyway
##   -r, --recursive    Go into directories
##   -p, --port <n>     Port [range: 1..65535] [default: 22]
##   -m, --mode <mode>  How to copy [choices: fast, safe]
##   -o, --output <f>   Where to write
##   -u, --user <name>  Who to be
##   -c, --config <f>   What to read
`;

function script(name: string, code: string): string {
  writeFileSync(`${WORK}/${name}.sh`, `#!/bin/sh\n${code}\n`);
  return `${WORK}/${name}.sh`;
}

function eachShell(bench: (shell: string) => void): void {
  for (const shell of SHELLS) {
    if (existsSync(shell)) bench(shell);
    else printRow(shell, "skipped: not installed");
  }
}

function loop(command: string, optstring: string): string {
  return `while ${command} '${optstring}' opt "$@"; do echo "$opt"; done`;
}

export function benchGetopts(): void {
  const sourced = script(
    "long",
    `. share/getopt-ts/getopts.sh\n${loop("getopts_long", "v(verbose)f:(file)o:(output)n(dry-run)q(quiet)")}`,
  );
  const builtin = script("builtin", loop("getopts", "vf:o:nq"));
  printHeading("5-option script in", "builtin", "getopts_long", "ratio", "with long options", "ratio");
  eachShell((shell) => {
    const commands = [
      [shell, builtin, ...FIVE_OPTIONS],
      [shell, sourced, ...FIVE_OPTIONS],
      [shell, sourced, ...FIVE_LONG_OPTIONS],
    ];
    if (new Set(commands.map(outputOf)).size !== 1) throw new Error(`${shell}: the loops differ`);
    const [them, letters, longs] = measure(ROUNDS, commands);
    printRow(shell, time(them), time(letters), ratio(letters, them), time(longs), ratio(longs, them));
  });
}

export function benchEmbedded(ours: string): void {
  const use = 'echo "$opt_port $arg_host"';
  const call = `${ours} --usage-file "$0" --strict -- "$@"`;
  const empty = script("empty", "echo 8080 example.org");
  const live = script("live", `${TEN_OPTIONS}parsed=$(${call}) || exit; eval "$parsed"\n${use}`);
  const twoForks = script("two-forks", `${TEN_OPTIONS}eval "$(${call} || echo exit 2)"\n${use}`);
  const embedded = script("embedded", `${TEN_OPTIONS}parsed=$(${call}) || exit; eval "$parsed"\n${use}`);
  outputOf([ours, "--embed", embedded]);
  const size = outputOf([ours, "--usage-file", embedded, "--emit", "parser"]).length;

  printHeading(
    "10-option script in",
    "empty",
    `embedded, ${size} bytes with its help`,
    "ratio",
    "calling getopt",
    "with `\\|\\| echo`",
  );
  eachShell((shell) => {
    const commands = [empty, embedded, live, twoForks].map((path) => [shell, path, ...ARGUMENTS]);
    if (new Set(commands.map(outputOf)).size !== 1) throw new Error(`${shell}: the scripts differ`);
    const [floor, us, one, two] = measure(ROUNDS, commands);
    printRow(shell, time(floor), time(us), ratio(us, floor), time(one), time(two));
  });

  benchGrowth("Embedded parser in", embedded);
}

function benchGrowth(heading: string, path: string): void {
  printHeading(heading, "1,000 arguments", "10,000", "ratio");
  eachShell((shell) => {
    const words = (count: number): string[] => repeat(count, (index) => (index % 2 ? "-v" : `file-${index}.txt`));
    const [thousand, tenThousand] = measure(
      10,
      [1000, 10_000].map((count) => [shell, path, ...words(count)]),
    );
    printRow(shell, time(thousand), time(tenThousand), ratio(tenThousand, thousand));
  });
}

function classicLoop(getopt: string): string {
  const longs = "verbose,quiet,dry-run,force,recursive,port:,mode:,output:,user:,config:";
  return `parsed=$(${getopt} -o vqnfrp:m:o:u:c: -l ${longs} -n bench -- "$@") || exit
eval set -- "$parsed"
echo "$*"`;
}

export function benchFunction(reference: string): void {
  const code = readFileSync("share/getopt-ts/getopt.sh", "latin1");
  const external = script("external", classicLoop(reference));
  const own = script("function", code + classicLoop("getopt"));

  printHeading(
    "10-option classic script in",
    "util-linux",
    `the function, ${code.length} bytes`,
    "ratio",
    "with an apostrophe",
    "ratio",
  );
  eachShell((shell) => {
    // An apostrophe is one of the things that cost the function a subshell.
    const commands = [ARGUMENTS, [...ARGUMENTS, "it's"]].flatMap((words) =>
      [external, own].map((path) => [shell, path, ...words]),
    );
    if (new Set(commands.map(outputOf)).size !== 2) throw new Error(`${shell}: the scripts differ`);
    const [them, us, themOdd, usOdd] = measure(ROUNDS, commands);
    printRow(shell, time(them), time(us), ratio(us, them), time(usOdd), ratio(usOdd, themOdd));
  });
  benchGrowth("The function in", own);
}
