// The rules about how a script in usage mode reads its variables: code that must and must not give each finding.
import assert from "node:assert/strict";
import { test } from "node:test";
import { GETOPT, run, scratchFile } from "./support/programs.js";

const HELP = "## Usage: t [--force] [--tag <t>]... [--out <f>] [<file>...]";
const line = (flags = "") => `parsed=$(getopt ${flags} --usage-file "$0" -- "$@") || exit; eval "$parsed"`;
const script = (code, flags) => `#!/bin/bash\n${HELP}\n${line(flags)}\n${code}\n`;

/** A case is the code after the getopt line, or a whole script. */
const CASES = {
  "flag-test": {
    bad: [
      '[ -n "$opt_force" ] && echo y',
      'test -z "${opt_force:-}" && echo y',
      '[ "$opt_force" ] && echo y',
      "[[ ! $opt_force && -e x ]] && echo y",
      '[ "$opt_force" = true ] && echo y',
      '[[ yes != "$opt_force" ]] && echo y',
      '[ "$opt_force" = "" ] && echo y',
      '[ -n "$has_out" ] && echo y',
      "if $opt_force; then echo y; fi",
      "rm ${opt_force:+-f} x",
      script('[ -n "$my_opt_force" ] && echo y', "--prefix my_"),
    ],
    good: [
      '[ "$opt_force" = 1 ] && echo y',
      '[ "$opt_force" -gt 0 ] && ((opt_force)) && (($opt_force))',
      '[ -n "$opt_out" ] && [ "$opt_out" = true ]',
      '[ -n "$opt_force" ] && [ "$opt_force" -gt 0 ]',
      '[ "$opt_force" = 1 ] || [ "$opt_force" = true ]',
      '[ "$opt_force" = "$wanted" ] && echo y',
      "[[ $opt_force == [1-9]* ]]",
      "[[ $opt_force == @(1|2) ]]",
      '[ "x$opt_force" = x1 ]',
      '[ -n "${opt_force#0}" ]',
      '[ -n "${opt_force+set}" ]',
      '[ "$opt_force" = 1 ] && opt_force=true\n[ "$opt_force" = true ]',
      `#!/bin/sh\n${HELP}\n[ -z "$opt_force" ] || exit\n${line()}\n`,
    ],
  },
  "list-needs-eval": {
    bad: [
      'for tag in $opt_tag; do echo "$tag"; done',
      'for file in "$arg_file"; do echo "$file"; done',
      "set -- $opt_tag",
      "tags=($opt_tag)",
      "cp $arg_file /tmp",
    ],
    good: [
      'eval "set -- $opt_tag"',
      "eval set -- $opt_tag",
      'eval "tags=($opt_tag)"',
      'echo "tags: $opt_tag" $opt_tag',
      '[ -n "$opt_tag" ] && copy=$opt_tag',
      'ssh host rm $arg_file; sh -c "rm $arg_file"',
      'for tag in $opt_tag; do eval "tag=$tag"; done',
      'for tag in $opt_tag; do echo "${tag//\\\'/}"; done',
      "for word in $opt_out; do :; done",
      "opt_tag='a b'; for tag in $opt_tag; do :; done",
      'rm() { eval "$*"; }; rm $arg_file',
      script("for tag in ${opt_tag[@]}; do :; done", "-s bash"),
    ],
  },
  "unused-options": {
    bad: [
      '[ "$force" = 1 ] && echo y',
      'rm -- "$@"',
      script('echo "$opt_force"', "--prefix my_"),
      `#!/bin/sh\n## Usage: t go [-f]\ngo() { echo "$force"; }\n${line("--dispatch")}\n`,
    ],
    good: [
      "",
      'echo "$arg_file"',
      "echo $((opt_force))",
      "export opt_force; other",
      ". ./lib.sh; work",
      'for key in a b; do name=$prefix$key; echo "${!name}"; done',
      'eval "$(cat actions)"',
      "declare -p >state",
      `#!/bin/sh\nset -a\n${HELP}\n${line()}\nother\n`,
      `#!/bin/bash\n${HELP}\nall=("$@")\n${line()}\nother "\${all[@]}"\n`,
      `#!/bin/sh\n${HELP}\nparsed=$(getopt --usage-file "$0" -- "$@") || exit\nother "$@"\n`,
      `#!/bin/sh\n## Usage: t <file>\n${line()}\ncat "$1"\n`,
      `#!/bin/sh\nparse() { eval "$(getopt --usage 'Usage: t [-v]' -- "$@")"; }\necho loaded\n`,
      `# A library\n${HELP}\n${line()}\necho loaded\n`,
    ],
  },
  "unknown-variable": { bad: ["echo $opt_forse\necho $opt_forse"], good: [] },
  "list-style": { bad: ['echo "${opt_tag[0]}"\necho "${opt_tag[1]}"'], good: [] },
};

function kindsIn(code) {
  scratchFile("t", code.startsWith("#") ? code : script(code));
  return JSON.parse(run(GETOPT, ["--check", "--format", "json", "t"]).stdout).map((finding) => finding.kind);
}

for (const [kind, { bad, good }] of Object.entries(CASES)) {
  for (const code of bad)
    test(`${kind}: one finding for ${JSON.stringify(code)}`, () => assert.deepEqual(kindsIn(code), [kind]));
  for (const code of good) test(`${kind}: none for ${JSON.stringify(code)}`, () => assert.deepEqual(kindsIn(code), []));
}

test("an embedded parser changes none of these findings", () => {
  for (const [kind, { bad }] of Object.entries(CASES)) {
    scratchFile("embedded", script(bad[0]));
    assert.equal(run(GETOPT, ["--embed", "embedded"]).status, 0);
    assert.match(run(GETOPT, ["--check", "embedded"]).stderr, new RegExp(`^[^\\n]*\\[${kind}\\]\\n$`));
  }
});
