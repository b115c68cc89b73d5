// Any bytes come back intact through eval, and none is run.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import {
  BUNDLE,
  GETOPT,
  hostileWord,
  needs,
  rounds,
  runRaw,
  SCRATCH,
  SEED,
  SHELLS,
  scratchFile,
} from "./support/programs.js";

const words = fc.array(hostileWord, { maxLength: 4 });
/** What one line can hold between `[default: ` and `]`. */
const defaultValue = hostileWord.map((word) => `x${word.replace(/[[\]\n]/g, "")}x`);
const prose = hostileWord.map((word) => `Prose ${word.replaceAll("\n", "")}.`);

const SCRIPTS = {
  classic: `eval set -- "$("$GETOPT" -o a: -l b:: -- "$@")"; printf '%s\\0' "$@"`,
  getopts: `eval "$("$GETOPT" --init)"
    while getopts_long 'a:(all)' opt "$@"; do printf '%s\\0' "$OPTARG"; done`,
  usage: `eval "$("$GETOPT" --usage "$TEXT" -- "$@" || echo exit 2)"
    printf '%s\\0' "$opt_a" "$opt_e" "$opt_d" "$@"
    eval "set -- $opt_x $arg_word"; for item; do printf '%s\\0' "$item"; done`,
  arrays: `eval "$("$GETOPT" --usage 'Usage: t [<word>...]' -s "$STYLE" -- "$@")"; printf '%s\\0' "\${arg_word[@]}"`,
};
const ARRAY_STYLES = { bash: "bash", zsh: "zsh", ksh: "ksh", mksh: "ksh" };

function usageText(fallback, line) {
  return `Usage: t [<word>...]\n${line}\n\n -a A  A\n -e E  E [env: VALUE]\n -d D  D [default: ${fallback}]\n -x X  X [repeat]`;
}

function roundTrips(build, shell, locale, runs) {
  const output = (script, given, variables) => {
    const command = [...shell.split(" "), scratchFile(script, SCRIPTS[script]), ...given];
    const { stdout, stderr } = runRaw(command, { GETOPT: build, LC_ALL: locale, ...variables });
    assert.equal(stderr, "");
    assert.ok(!existsSync(join(SCRATCH, "ran")));
    return stdout;
  };
  const listed = (...items) => items.map((item) => `${item}\0`).join("");

  const property = (one, other, rest, fallback, line) => {
    assert.equal(
      output("classic", ["-a", one, `--b=${other}`, "--", ...rest]),
      listed("-a", one, "--b", other, "--", ...rest),
    );
    assert.equal(output("getopts", ["-a", one, `--all=${other}`]), listed(one, other));
    const variables = { TEXT: usageText(fallback, line), VALUE: other };
    assert.equal(
      output("usage", ["-a", one, "-x", other, "-x", one, "--", ...rest], variables),
      listed(one, other, fallback, ...rest, other, one, ...rest),
    );
    assert.equal(output("usage", ["--help"], variables), `${variables.TEXT}\n`);
    if (shell in ARRAY_STYLES) {
      assert.equal(output("arrays", ["--", one, ...rest], { STYLE: ARRAY_STYLES[shell] }), listed(one, ...rest));
    }
  };
  fc.assert(fc.property(hostileWord, hostileWord, words, defaultValue, prose, property), {
    seed: SEED,
    numRuns: rounds(runs),
  });
}

for (const shell of SHELLS) {
  for (const locale of ["C", "C.UTF-8"]) {
    test(`bytes survive ${shell} in the ${locale} locale`, needs(shell), () => roundTrips(GETOPT, shell, locale, 30));
  }
}
test("bytes survive the bundle", () => roundTrips(BUNDLE, "bash", "C", 10));
