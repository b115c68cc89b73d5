// What a stranger's script may have set up before it runs shell code of ours: options, IFS, a locale, typed variables,
// and functions and aliases with the names of common commands.
//
// Draw a prelude, run it in a subshell, and then run our code through `eval` or `.`, since some options act when code
// is parsed. Put REPORT before and after our code, run it all with `runScript`, and give what it printed to
// `withoutReports`. The test's own code prints with `say`, which every prelude defines.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { quote, ROOT, run, SCALE } from "./programs.js";

const each = (start, names) => names.split(" ").map((name) => `${start}${name}`);

const POSIX_OPTIONS = each("set -", "e u f a C");
const OPTIONS = {
  bash: [
    ...each("set -o ", "posix pipefail errtrace functrace"),
    ...each("shopt -s ", "nocasematch nocaseglob extglob nullglob failglob xpg_echo shift_verbose expand_aliases"),
    ...each("shopt -s 2>/dev/null ", "localvar_inherit localvar_unset inherit_errexit compat32").map(orNothing),
    orNothing("shopt -u 2>/dev/null globasciiranges"),
    "trap 'say \"the ERR trap ran\"' ERR",
  ],
  zsh: [
    ...each("emulate ", "sh ksh"),
    ...each("setopt ", "glob_subst rc_quotes warn_create_global warn_nested_var force_float extended_glob ksh_glob"),
    ...each("setopt ", "sh_word_split ksh_arrays rc_expand_param magic_equal_subst brace_ccl octal_zeroes null_glob"),
    ...each("setopt ", "err_return local_loops no_short_loops no_multibyte posix_builtins posix_identifiers c_bases"),
  ],
  ksh: each("set -o ", "pipefail braceexpand globstar letoctal"),
  mksh: each("set -o ", "pipefail posix sh utf8-mode"),
  yash: each("set -o ", "pipefail braceexpand extendedglob nocaseglob nullglob errreturn emptylastfield"),
};
const SEPARATORS = ["", "\n\t", ",", "*", "?", "-", "a1-", "[", "]", "!", "=:.", "0 '\"\\"];
const COMMANDS = "test print printf echo true false getopt read cat sed grep expr basename usage die error".split(" ");

function orNothing(command) {
  return `${command} || :`;
}

/** `bash` for /opt/old/bin/bash, and `busybox` for `busybox sh`. */
export function familyOf(shell) {
  return basename(shell.split(" ")[0]).replace(/[-\d.]+$/, "");
}

/** Its letters are not in the order of ASCII: z comes before t. Its numbers have a decimal comma. */
export const ESTONIAN = "et_EE.UTF-8";
const LOCALES = join(ROOT, "build/locales");

function compileEstonian() {
  const place = join(LOCALES, ESTONIAN);
  if (existsSync(place)) return true;
  mkdirSync(LOCALES, { recursive: true });
  const draft = `${place}.${process.pid}`;
  if (run("localedef", ["-i", "et_EE", "-f", "UTF-8", draft]).status !== 0) return false;
  // Another test may have been quicker.
  if (!existsSync(place)) renameSync(draft, place);
  return true;
}

export const needsEstonian = { skip: !compileEstonian() && `${ESTONIAN} cannot be compiled here` };

/** A wrong parser may loop in a subshell, which only `timeout` would end. */
export function runScript(shell, path, locale = "C") {
  const env = { PATH: process.env.PATH, LOCPATH: LOCALES, LC_ALL: locale };
  return run("timeout", ["-k", "5", `${120 * SCALE}`, ...shell.split(" "), path], { env });
}

const MARK = "SETTINGS";
export const REPORT = "report_settings";

function tools(family) {
  const say = { mksh: "command print -r --", zsh: "builtin print -r --" }[family] ?? "command printf '%s\\n'";
  const more = { bash: "shopt -p; trap -p ERR", zsh: "setopt" }[family] ?? ":";
  return `say() { ${say} "$1"; }
${REPORT}() { say "<${MARK}"; say "\${IFS-unset} \${LC_ALL-unset}"; ${family === "zsh" ? "" : "set +o; "}${more}; say "${MARK}>"; }`;
}

function typing(family, integers, texts) {
  if (!["bash", "zsh", "ksh", "mksh"].includes(family)) return fc.constant([]);
  // bash 3.2 has no -u, and that of ksh93 reads past the end of a broken character.
  const upper = (family === "ksh" ? [] : texts).map((name) => orNothing(`typeset -u ${name} 2>/dev/null`));
  return fc.subarray([...integers.map((name) => `typeset -i ${name}`), ...upper]);
}

/**
 * Shell code, of one setting a line. It may declare `integers` as such, and give `texts` a case: pass the variables
 * for which a script could reasonably do that.
 */
export function randomPrelude(shell, { integers = [], texts = [] } = {}) {
  const family = familyOf(shell);
  const sometimes = (lines) => fc.oneof(fc.constant([]), fc.subarray(lines, { minLength: 1, maxLength: 1 }));
  const own = OPTIONS[family] ?? [];
  const locales = needsEstonian.skip ? ["C.UTF-8"] : ["C.UTF-8", ESTONIAN];
  const called = (name) => `say "the script's ${name} was called"`;
  return fc
    .tuple(
      typing(family, integers, texts),
      fc.subarray(COMMANDS.map((name) => `${name}() { ${called(name)}; }`)),
      fc.subarray(
        COMMANDS.map((name) => `alias ${name}=${quote(`${called(name)}; :`)}`),
        { maxLength: 3 },
      ),
      sometimes(locales.map((locale) => `LC_ALL=${locale}`)),
      sometimes(["unset IFS", ...SEPARATORS.map((text) => `IFS=${quote(text)}`)]),
      fc.subarray(own, { maxLength: Math.ceil(own.length / 2) }),
      fc.subarray(POSIX_OPTIONS),
    )
    .map((parts) => [tools(family), ...parts.flat()].join("\n"));
}

/** One that any test can start from. */
export function plainPrelude(shell, ...lines) {
  return [tools(familyOf(shell)), ...lines].join("\n");
}

/** Asserts that the reports come in pairs that agree, and gives the rest of the output. */
export function withoutReports(output, context) {
  const report = new RegExp(`<${MARK}\n[^]*?${MARK}>\n`, "g");
  const reports = output.match(report) ?? [];
  assert.ok(reports.length > 0 && reports.length % 2 === 0, `${context}\nA report is missing from:\n${output}`);
  for (let at = 0; at < reports.length; at += 2) {
    const [before, after] = [reports[at], reports[at + 1]].map((text) => text.split("\n"));
    const changed = after
      .filter((line) => !before.includes(line))
      .concat(before.filter((line) => !after.includes(line)));
    assert.deepEqual(changed, [], `${context}\nThese settings did not stand: ${changed.join(", ")}`);
  }
  return output.replace(report, "");
}
