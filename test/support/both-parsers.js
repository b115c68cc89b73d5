// Runs command lines through getopt and through the parser that it emits, many in one shell.
import assert from "node:assert/strict";
import { interpreted } from "./interpreted.js";
import { plainPrelude, REPORT, runScript, withoutReports } from "./preludes.js";
import { quote, SHELLS_WITH_YASH, scratchFile } from "./programs.js";

export const ALL_SHELLS = SHELLS_WITH_YASH;
export const ARRAY_STYLES = { bash: "bash", zsh: "zsh", ksh: "ksh", mksh: "ksh" };

/** Prints each variable that the code assigns, and "$@". zsh may warn of `item`. */
function dumping(code) {
  const names = [...code.matchAll(/^(?:set -A )?(\w*(?:opt_|has_|arg_|env_|cmd)\w*)(=\(| -- |=)/gm)];
  const lines = names.map(([, name, how]) =>
    how === "="
      ? `say "${name}=$${name}"`
      : `for item in \${${name}[@]+"\${${name}[@]}"}; do say "${name}+=$item"; done 2>/dev/null`,
  );
  return [...lines, `for item; do say "operand=$item"; done 2>/dev/null`].join("\n");
}

/** The functions of a script for --dispatch. They show what they get, and that nothing of the parser's is left. */
const HANDLERS = ["on_top", "on_add", "on_go", "on_del", "on_rm"]
  .map((name) => `${name}() { say "${name} $# \${1-}\${_g_at-}\${_g_mode-}"; }\n`)
  .join("");

/** One call as shell code. With --local it is in a function. */
function wrapped(shell, flags, { words, env = {}, prelude = plainPrelude(shell, "set -euf", "IFS=a1-") }, code, dump) {
  const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quote(value)}\n`);
  const body = `${code}\n${dump}`;
  const call = flags.includes("--local")
    ? `eval ${quote(`${shell === "ksh" ? "function f" : "f()"} {\n${body}\n}`)}\nf "$@" || exit`
    : body;
  const handlers = flags.includes("--dispatch") ? HANDLERS : "";
  const start = `${handlers}${exports.join("")}set -- ${words.map(quote).join(" ")}\n${prelude}\n${REPORT}\ntrap ${REPORT} EXIT`;
  return `(\n${start}\n${call}\n) 2>&1\necho "status=$?"\necho NEXT-CALL\n`;
}

/** In a UTF-8 locale a shell may show a whole character, where getopt shows its first byte. */
function withoutOddLetters(output) {
  return output.replace(/invalid option -- '[\x80-\xff]+'/, "invalid option");
}

/**
 * Each job is { text, flags, calls }, and each call { words, env, prelude }. Gives a function for each call. It asserts
 * that both parsers printed, assigned and exited alike and left the prelude's settings, and gives what they did.
 */
export function runBoth(shell, jobs) {
  // yash cannot read a help text that is invalid in its locale.
  const locale = shell === "yash" ? "C.UTF-8" : "C";
  const labels = [];
  const scripts = ["", ""];
  const complaints = [];
  for (const [index, { text, flags, calls }] of jobs.entries()) {
    const emitted = interpreted(["getopt", "--usage", text, ...flags, "--emit", "parser"]);
    assert.equal(emitted.status, 0, emitted.stderr);
    const parser = scratchFile(`parser-${index}`, emitted.stdout);
    for (const call of calls) {
      const live = interpreted(["getopt", "--usage", text, ...flags, "--", ...call.words], call.env);
      const dump = dumping(live.stdout.replace(/'[^']*'|\\'/g, ""));
      labels.push({ shell, text, flags, ...call });
      complaints.push(live.stderr.replace(/; did you mean '[^\n]*'\?\n/, "\n"));
      scripts[0] += wrapped(shell, flags, call, `eval ${quote(live.stdout)}`, dump);
      // Sourced, it could not return from the function around it.
      const code = flags.includes("--local") ? emitted.stdout : `. ${parser}`;
      scripts[1] += wrapped(shell, flags, call, code, dump);
    }
  }
  const [live, embedded] = scripts.map((script) =>
    runScript(shell, scratchFile("both.sh", script), locale).stdout.split("NEXT-CALL\n"),
  );
  return labels.map((label, at) => () => {
    const context = JSON.stringify(label);
    const expected = complaints[at] + withoutReports(live[at], context);
    const actual = withoutReports(embedded[at], context);
    assert.equal(
      withoutOddLetters(actual),
      withoutOddLetters(expected),
      `${context}\n--- getopt\n${expected}--- embedded\n${actual}`,
    );
    return expected;
  });
}

/** What both parsers did, call by call. It fails at the first call where they differ. */
export function throughBoth(shell, jobs) {
  return runBoth(shell, jobs).map((result) => result());
}
