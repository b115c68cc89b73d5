// Runs getopt's TypeScript inside the test's own process, which is much faster than starting Node for each call.
import { commandLineOf } from "../../src/bytes/words.ts";
import { nodeHost } from "../../src/host/node.ts";
import { main } from "../../src/main.ts";

/** `words` starts with the program's name. The words, the variables and the output are byte strings. */
export function runInProcess(words, variables, directory) {
  const streams = ["", "", ""];
  const host = nodeHost(false);
  const previousDirectory = process.cwd();
  process.chdir(directory);
  try {
    const status = main({
      ...host,
      args: () => commandLineOf(words),
      env: (name) => (Object.hasOwn(variables, name) ? variables[name] : undefined),
      // Our own standard input belongs to the test runner.
      readFile: (path, into) => (path === "/dev/stdin" ? 0 : host.readFile(path, into)),
      isTerminal: () => false,
      write(fd, bytes, from, to) {
        streams[fd] += bytes.toString("latin1", from, to);
        return to - from;
      },
    });
    return { status, stdout: streams[1], stderr: streams[2] };
  } finally {
    process.chdir(previousDirectory);
  }
}
