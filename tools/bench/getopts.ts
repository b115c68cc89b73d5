import { spawnSync } from "node:child_process";
import { measure, outputOf, printHeading, printRow, time } from "./measure.ts";

const ROUNDS = 300;
const FIVE_OPTIONS: string[] = ["-v", "-f", "in.txt", "-o", "out.txt", "-n", "-q", "operand"];

function loop(command: string, optstring: string): string {
  return `while ${command} '${optstring}' opt "$@"; do echo "$opt"; done`;
}

/** Whole scripts, so the cost of --init is counted. */
export function benchGetopts(ours: string): void {
  printHeading("5-option loop in", "getopts_long", "builtin", "difference");
  for (const shell of ["/bin/bash", "/bin/dash"]) {
    if (spawnSync(shell, ["-c", ":"]).status !== 0) {
      printRow(shell, "skipped: not installed", "", "");
      continue;
    }
    const long = loop("getopts_long", "v(verbose)f:(file)o:(output)n(dry-run)q(quiet)");
    const scripts = [`eval "$("${ours}" --init)"; ${long}`, loop("getopts", "vf:o:nq")];
    const commands = scripts.map((script) => [shell, "-c", script, "script", ...FIVE_OPTIONS]);
    if (outputOf(commands[0]) !== outputOf(commands[1])) throw new Error(`${shell}: the loops differ`);
    const [us, builtin] = measure(ROUNDS, commands);
    printRow(shell, time(us), time(builtin), time({ ...us, milliseconds: us.milliseconds - builtin.milliseconds }));
  }
}
