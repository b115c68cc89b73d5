// Runs command lines through getopt and through the parser that it emits, many in one shell.
import assert from "node:assert/strict";
import { interpreted } from "./interpreted.js";
import { quote, run, SHELLS_WITH_YASH, scratchFile } from "./programs.js";

export const ALL_SHELLS = SHELLS_WITH_YASH;
export const ARRAY_STYLES = { bash: "bash", zsh: "zsh", ksh: "ksh", mksh: "ksh" };

/** Prints each variable that the code assigns, and "$@". mksh has no printf of its own. */
function dumping(code, shell) {
  const names = [...code.matchAll(/^(?:set -A )?(\w*(?:opt_|has_|arg_|cmd)\w*)(=\(| -- |=)/gm)];
  const say = shell === "mksh" ? "print -r --" : "printf '%s\\n'";
  const lines = names.map(([, name, how]) =>
    how === "="
      ? `${say} "${name}=$${name}"`
      : `for item in \${${name}[@]+"\${${name}[@]}"}; do ${say} "${name}+=$item"; done`,
  );
  return [...lines, `for item; do ${say} "operand=$item"; done`].join("\n");
}

/** One call as shell code. With --local it is in a function. */
function wrapped(shell, flags, { words, env = {} }, code, dump) {
  const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quote(value)}\n`);
  const body = `${code}\n${dump}`;
  const given = words.map(quote).join(" ");
  const call = flags.includes("--local")
    ? `${shell === "ksh" ? "function f" : "f()"} {\n${body}\n}\nf ${given}`
    : `set -- ${given}\n${body}`;
  return `(\nset -euf\nIFS=a1-\n${exports.join("")}${call}\n) 2>&1\necho "status=$?"\necho NEXT-CALL\n`;
}

/**
 * Each job is { text, flags, calls }, and each call { words, env }. Asserts that both parsers print, assign and exit
 * alike, and gives what they did, call by call.
 */
export function throughBoth(shell, jobs, locale = "C") {
  const labels = [];
  const scripts = ["", ""];
  const complaints = [];
  for (const [index, { text, flags, calls }] of jobs.entries()) {
    const emitted = interpreted(["getopt", "--usage", text, ...flags, "--emit", "parser"]);
    assert.equal(emitted.status, 0, emitted.stderr);
    const parser = scratchFile(`parser-${index}`, emitted.stdout);
    for (const call of calls) {
      const live = interpreted(["getopt", "--usage", text, ...flags, "--", ...call.words], call.env);
      const dump = dumping(live.stdout.replace(/'[^']*'|\\'/g, ""), shell);
      labels.push({ shell, text, flags, ...call });
      complaints.push(live.stderr.replace(/; did you mean '[^\n]*'\?\n/, "\n"));
      scripts[0] += wrapped(shell, flags, call, live.stdout, dump);
      // Sourced, it could not return from the function around it.
      const code = flags.includes("--local") ? emitted.stdout : `. ${parser}`;
      scripts[1] += wrapped(shell, flags, call, code, dump);
    }
  }
  const [program, ...words] = shell.split(" ");
  const [live, embedded] = scripts.map((script) => {
    const env = { PATH: process.env.PATH, LC_ALL: locale };
    return run(program, [...words, scratchFile("both.sh", script)], { env }).stdout.split("NEXT-CALL\n");
  });
  return labels.map((label, at) => {
    const expected = complaints[at] + live[at];
    assert.equal(
      embedded[at],
      expected,
      `${JSON.stringify(label)}\n--- getopt\n${expected}--- embedded\n${embedded[at]}`,
    );
    return expected;
  });
}
