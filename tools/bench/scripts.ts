import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { measure, printHeading, printRow, ratio, repeat, time, WORK } from "./measure.ts";

/** Scripts of ours that neither tool has a warning for. */
const SOURCES: string[] = [
  "examples/classic.sh",
  "examples/getopts-loop.sh",
  "examples/deploy.sh",
  "packaging/install.sh",
  "packaging/deb/postinst",
];

function tree(name: string, count: number): string[] {
  mkdirSync(`${WORK}/${name}`, { recursive: true });
  return repeat(count, (index) => {
    const path = `${WORK}/${name}/script-${index}.sh`;
    writeFileSync(path, readFileSync(SOURCES[index % SOURCES.length]));
    return path;
  });
}

/** One script of many functions, each with a parser of its own. */
function longScript(functions: number): string {
  const path = `${WORK}/functions-${functions}.sh`;
  const body = readFileSync(SOURCES[0], "latin1");
  writeFileSync(
    path,
    `#!/bin/sh\n${repeat(functions, (index) => `f${index}() {\n${body}}\nf${index} "$@"\n`).join("")}`,
  );
  return path;
}

export function benchScripts(ours: string, shellcheck: string | undefined): void {
  const check = (paths: string[]): string[] => [ours, "--check", ...paths];
  const small = tree("tree", 50);
  const [fifty, fiveHundred, short, long] = measure(20, [
    check(small),
    check(tree("large-tree", 500)),
    check([longScript(100)]),
    check([longScript(1000)]),
  ]);

  printHeading("`--check`", "getopt-ts", "compared with", "which takes", "ratio");
  if (shellcheck !== undefined) {
    const [theirs, beside] = measure(5, [[shellcheck, ...small], check(small)]);
    printRow("50 scripts", time(beside), "ShellCheck", time(theirs), ratio(beside, theirs));
  }
  printRow("500 scripts", time(fiveHundred), "50 scripts", time(fifty), ratio(fiveHundred, fifty));
  printRow("a script of 1,000 parsers", time(long), "one of 100", time(short), ratio(long, short));
}
