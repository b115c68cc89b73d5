// Compares getopts_long with the getopts that is built into a shell.
import { broken, type Check, compare, type Finding, type Outcome, skipped } from "./check.ts";
import { bashText } from "./escapes.ts";
import { findOnPath, type Getopt } from "./getopt.ts";
import { readTable } from "./table.ts";

interface Loop {
  shell: string;
  setup: string;
  optstring: string;
  words: string;
}

const MOST_STEPS = 50;

/** bash is the model, down to its messages. The others word theirs differently, and may leave OPTARG empty or stale. */
function isModel(shell: string): boolean {
  return shell === "bash";
}

function loopCommand({ shell, setup, optstring, words }: Loop, ours: boolean): string {
  const optarg = isModel(shell) ? "${OPTARG-unset}" : "${OPTARG-}";
  const script = [
    ...(ours ? ['eval "$(getopt --init)"'] : []),
    ...(setup === "-" ? [] : [setup]),
    "optstring=$1; shift; n=0",
    `while [ $((n += 1)) -le ${MOST_STEPS} ] && ${ours ? "getopts_long" : "getopts"} "$optstring" opt "$@"`,
    `do printf "%s <%s> " "$opt" "${optarg}"; done`,
    `echo "end $opt $OPTIND${isModel(shell) ? ` ${optarg}` : ""}"`,
  ];
  return `${shell} -c ${bashText(script.join("; "))} script ${optstring} ${words}`.trim();
}

async function runLoop(loop: Loop, candidate: Getopt, hasFunction: boolean): Promise<Finding> {
  const command = loopCommand(loop, true);
  if (!hasFunction) return skipped(command, "this getopt has no --init, so no getopts_long");
  if (findOnPath(loop.shell).length === 0) return skipped(command, `${loop.shell} is not installed`);
  const comparable = (outcome: Outcome): Outcome =>
    isModel(loop.shell) ? outcome : { ...outcome, stderr: outcome.stderr && "(a message)" };
  const expected = await candidate.run(loopCommand(loop, false));
  if (!expected.stdout.includes("end ")) return broken(command, "the builtin's loop did not finish");
  return compare(command, comparable(expected), comparable(await candidate.run(command)));
}

export function getoptsChecks(path: string, candidate: Getopt): Check[] {
  let probe: Promise<Outcome> | undefined;
  const hasFunction = async (): Promise<boolean> => {
    if (candidate.shell !== undefined) return false;
    probe ??= candidate.run("getopt --init");
    return (await probe).stdout.includes("getopts_long") || candidate.version.includes("getopt-ts");
  };
  const rows = readTable(path, ["shells"], ["setup", "optstring", "arguments"]);
  return rows
    .flatMap(({ cells: [shells, setup, optstring, words] }) =>
      shells.split(" ").map((shell): Loop => ({ shell, setup, optstring, words })),
    )
    .sort((one, other) => one.shell.localeCompare(other.shell))
    .map((loop) => ({
      feature: `getopts in ${loop.shell}`,
      title: `${loop.setup === "-" ? "" : `${loop.setup} `}${loop.optstring} ${loop.words}`.trim(),
      run: async () => runLoop(loop, candidate, await hasFunction()),
    }));
}
