// Tab in real interactive shells, judged by the arguments that the command then gets.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { completionsFor } from "./support/completions.js";
import { GETOPT, needs, ROOT, run, SCRATCH, sampled, scratchFile } from "./support/programs.js";
import { BASHES, COMPLETING_SHELLS, needsTerminal, typeLines } from "./support/terminal.js";

const FILES = ["notes.txt", "my file's.txt", "dump.log", "data dir/inner.txt", "k:v=1.txt", "image/x", "été"];

/** What is typed, and the words after the program's name, with `|` between them. A last `Z` shows where a word ended. */
const CASES = {
  "commands, aliases and help": [
    ["box ru\tZ", "run|Z"],
    ["box ima\tZ", "image|Z"],
    ["box pho\trem\t--for\t", "photo|remove|--force"],
    ["box hel\tima\tli\t", "help|image|list"],
    ["box qui\t", "qui"],
    ["box quirk not\t", "quirk|notes.txt"],
    ["box not\t", "not"],
  ],
  "the options in force": [
    ["box image remove --verb\t", "image|remove|--verbose"],
    ["box --forc\t", "--forc"],
    ["box --no-b\t--hel\t", "--no-backup|--help"],
    ["box --zec\t", "--zec"],
    ["box --zecret run ima\t", "--zecret|run|image"],
    ["box run --tt\t", "run|--tty"],
    ["box run -h he\t--hel\t", "run|-h|here|--help"],
    ["box run --detach --tt\t", "run|--detach|--tt"],
  ],
  values: [
    ["box --mode fa\tZ", "--mode|fast|Z"],
    ["box --mode=fa\tZ", "--mode=fast|Z"],
    ["box --mo sa\t", "--mo|safe"],
    ["box -vm sa\t", "-vm|safe"],
    ["box -vmsa\t", "-vmsafe"],
    ["box -m run ima\t", "-m|run|image"],
    ["box --color=al\t", "--color=always"],
    ["box --color ima\t", "--color|image"],
    ["box --backup=fa\t", "--backup=false"],
    ["box --tags red,gr\t", "--tags|red,green"],
    ["box --at nor\twe\tima\t", "--at|north|west|image"],
    ["box --pick pl\tqu\t-v ima\t", "--pick|plum|quince|-v|image"],
    ["box -j not\t", "-j|not"],
  ],
  "awkward choices": [
    ["box -m tw\tZ", "-m|two words|Z"],
    ["box -m 'two w\t", "-m|two words"],
    ['box --mode="tw\t', "--mode=two words"],
    ["box -m it\t", "-m|it's"],
    ["box -m 'it\t", "-m|it's"],
    ["box -m a:\t", "-m|a:b:c"],
    ["box --mode=a:b:\t", "--mode=a:b:c"],
    ["box -m \\$\t", "-m|$(touch ran)"],
    ["box -m p\t", "-m|p$q"],
    ["box -m wo\t", "-m|wow!"],
    ["box -m 'two words' ima\t", "-m|two words|image"],
  ],
  paths: [
    ["box -o my\tZ", "-o|my file's.txt|Z"],
    ['box -o "my\t', "-o|my file's.txt"],
    ["box --output=my\t", "--output=my file's.txt"],
    ["box -omy\t", "-omy file's.txt"],
    ["box -oda\tin\t", "-odata dir/inner.txt"],
    ["box -o k:v=1\t", "-o|k:v=1.txt"],
    ["box --output=~/work/not\t", "--output=~/work/notes.txt"],
    ["box -o é\t", "-o|été"],
    ["box -C d\tZ", "-C|data dir/Z"],
    ["box -Cd\tZ", "-Cdata dir/Z"],
    ["box -C not\t", "-C|not"],
  ],
  operands: [
    ["box run l\tl\td\tZ", "run|large|leisurely|data dir/Z"],
    ["box run tiny -v --mode fast q\t", "run|tiny|-v|--mode|fast|quick"],
    ["box run -- l\t--verb\t", "run|--|large|--verb"],
    ["box exec --verb\t", "exec|--verb"],
    ["box exec -m not\t", "exec|-m|notes.txt"],
  ],
  "--strict forms": [
    ["fleet sh\tne\tnot\t", "ship|new|notes.txt"],
    ["fleet ship Ada mov\tw\t--sp\t", "ship|Ada|move|west|--speed"],
    ["fleet mi\trem\td\t--dr\t", "mine|remove|deep|--drifting"],
    ["fleet mine set deep --moored --dr\t", "mine|set|deep|--moored|--dr"],
    ["fleet ship --moo\t", "ship|--moo"],
    ["fleet --moored shi\t", "--moored|shi"],
    ["fleet pack c\t-- h\t", "pack|crate|--|hold"],
    ["fleet pack crate hol\t", "pack|crate|hol"],
  ],
  "an option is offered again if it repeats": [
    ["ship --once --onc\t", "--once|--onc"],
    ["ship -v --verb\t--each egg --ea\t", "-v|--verbose|--each|egg|--each"],
    ["ship -b main on --bra\t", "-b|main|on|--bra"],
  ],
  "[complete:] and [matches:]": [
    ["ship -b ma\tZ", "-b|main|Z"],
    ["ship --branch=top\tZ", "--branch=topic|Z"],
    ["ship -b tw\t", "-b|two words"],
    ["ship -b \\$\t", "-b|$(touch ran)"],
    ["ship -b not\t", "-b|not"],
    ["ship --empty lea\t", "--empty|lea"],
    ["ship --input du\tZ", "--input|dump.log|Z"],
    ["ship --input not\t", "--input|not"],
    ["ship --input=da\t\t", "--input=data dir/inner.txt"],
  ],
  "[type: command]": [
    ["ship on ne\t--onc\ttarr\tZ", "on|near|--once|tarry|Z"],
    ["ship on near fleet mi\tset d\t--dr\t", "on|near|fleet|mine|set|deep|--drifting"],
    ["ship --branch=é on 'near' box --mode=fa\tZ", "--branch=é|on|near|box|--mode=fast|Z"],
    ["ship on near box --onc\t", "on|near|box|--onc"],
    ["ship on near unheard-of not\t", "on|near|unheard-of|notes.txt"],
    ["ship on near ship on near serve ha\t", "on|near|ship|on|near|serve|halt"],
    ["ship job start ta\t-k g\t", "job|start|tarry|-k|gzip"],
    ["ship job after 7 7 -- serve ha\t", "job|after|7|7|--|serve|halt"],
    ["either --find alt --qu\t", "--find|alt|--quiet"],
    ["either al\t--le\t", "alt|--level"],
    ["ship job list --lo\t", "job|list|--long"],
  ],
  "getopt's flags": [
    ["wrap -u me --qu\tls --qu\t", "-u|me|--quiet|ls|--qu"],
    ["wrap ls not\t", "ls|notes.txt"],
    ["keep --qui sec\t", "--qui|second"],
    ["serve --po\t80 b\t", "--port|80|blog"],
    ["serve ha\t", "halt"],
    ["seek -max\t1 -ty\tl\t", "-maxdepth|1|-type|link"],
    ["alt -le\th\t-lev=h\t", "-level|high|-lev=high"],
    ["tarry xfk not\tg\ta\t", "xfk|notes.txt|gzip|all"],
  ],
};

/** Types the cases into one shell. Gives the screen, and the cases that ran with the wrong words. */
function typeCases(shell, setting, cases) {
  const { calls, screen, home } = typeLines(
    shell,
    { completions: setting.completions ?? completionsFor(shell), files: FILES, ...setting },
    cases.map(([line]) => line),
  );
  assert.ok(!existsSync(join(home, "work/ran")));
  // How zsh, fish and bash report an error.
  assert.doesNotMatch(screen, /_getopt_\w+:|in function '_getopt_|bash: /);
  const results = cases.map(([line, expected], at) => ({ line, expected, actual: calls[at].slice(1).join("|") }));
  return { screen, wrong: results.filter(({ expected, actual }) => expected !== actual) };
}

function check(shell, setting, cases) {
  const { screen, wrong } = typeCases(shell, setting, cases);
  assert.deepEqual(wrong, []);
  return screen;
}

for (const shell of COMPLETING_SHELLS) {
  // One shell for all subjects, since zsh takes a second to start completing.
  let wrong;
  for (const [subject, cases] of Object.entries(CASES)) {
    test(`${shell}, sourced: ${subject}`, needsTerminal(shell), () => {
      wrong ??= typeCases(shell, {}, Object.values(CASES).flat()).wrong;
      const isOfSubject = ({ line }) => cases.some(([typed]) => typed === line);
      assert.deepEqual(wrong.filter(isOfSubject), []);
    });
  }

  test(`${shell}, from the completion directory, at the first Tab and later`, needsTerminal(shell), () => {
    check(shell, { isInstalled: true }, [...CASES["--strict forms"].slice(0, 2), ...CASES.values.slice(0, 2)]);
  });

  test(`${shell} loads the completion of a wrapped program`, needsTerminal(shell), () => {
    check(shell, { isInstalled: true }, CASES["[type: command]"].slice(1, 3));
  });

  test(`${shell}: the documented line completes a second name`, needsTerminal(shell), () => {
    const table = readFileSync(join(ROOT, "docs/completion-and-pages.md"), "utf8");
    const [, line] = table.match(new RegExp(`^\\| ${shell} +\\| \`((?:eval "\\$\\()?comp.*)\``, "m"));
    const setUp = `cp ~/bin/box ~/bin/box.sh; ${line.replaceAll("deploy", "box")}`;
    check(shell, { setUp }, [["~/bin/box.sh ima\t--verb\t", "image|--verbose"]]);
  });

  test(`${shell} completes getopt, getopt-ts and getopts`, needsTerminal(shell), () => {
    const read = (name) => {
      const file = shell === "zsh" ? `_${name}` : `${name}.${shell}`;
      return readFileSync(join(ROOT, "share/completions", file), "latin1");
    };
    const completions = Object.fromEntries(["getopt", "getopt-ts", "getopts"].map((name) => [name, read(name)]));
    check(shell, { completions }, [
      ["getopt-ts --che\tnot\t", "--check|notes.txt"],
      ["getopt --dashl\t-s tc\t--shell=ba\t", "--dashless|-s|tcsh|--shell=bash"],
      ["getopt --stop-at-o\t--stri\t--che\t--emb\tnot\t", "--stop-at-operand|--strict|--check|--embed|notes.txt"],
      ["getopt --emi\tpar\t--emit fi\t", "--emit|parser|--emit|fish-completion"],
      ["getopt -o a -- --dashl\t", "-o|a|--|--dashl"],
      ["~/bin/getopts --ini\t", "--init"],
    ]);
  });
}

for (const shell of ["zsh", "fish"]) {
  test(`${shell} shows descriptions as text, without annotations`, needsTerminal(shell), () => {
    const screen = check(shell, {}, [
      ["box --\tZ", "--Z"],
      ["box \tZ", "Z"],
      // biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes
    ]).replace(/\x1b(\[[0-9;]*m|\(B)/g, "");
    assert.ok(screen.includes("Say [a lot]: it's $(touch ran) `touch ran` 100%d a\\b"), screen);
    assert.ok(screen.includes("Start one [now]: it's $(touch ran)"), screen);
    assert.doesNotMatch(screen, /\[count\]|choices|Unlisted/);
  });
}

const BASH_CASES = [
  ["box 2>/dev/null < not\tima\t", "image"],
  ["box -o KEY=not\tZ", "-o|KEY=notes.txt|Z"],
  ["box -m x\t\\ \t", "-m|x y"],
  ["box -m fast\tZ", "-m|fast|Z"],
  ["box -m a:b:c\t--color=never\tZ", "-m|a:b:c|--color=never|Z"],
  ["box -m p$\tZ", "-m|p$q|Z"],
  ['box --mode="p$\t', "--mode=p$q"],
  ["box --mode='p'$\t", "--mode=p$q"],
  ["box -m two\\ \tZ", "-m|two words|Z"],
  ["box -m 'two 'w\tZ", "-m|two words|Z"],
  ["box -o é --mode=fa\t", "-o|é|--mode=fast"],
  ["box -o $HERE/not\t", "-o|./notes.txt"],
  ["box -o${HERE}/da\tin\t", "-o./data dir/inner.txt"],
  ["box --color=\ta\tZ", "--color=always|Z"],
  ["box --mode=faZ\x02\t\x05", "--mode=fastZ"],
];
const AWKWARD = [
  ...CASES.values.slice(0, 5),
  ...CASES["awkward choices"],
  ...CASES.paths,
  ...CASES["[complete:] and [matches:]"],
  ...CASES["[type: command]"],
  ["box -m FA\t", "-m|FA"],
];

/** What a user's start-up file may have done. */
const HABITS = {
  "POSIX mode": "set -o posix",
  options:
    "set -aefkCE; shopt -s extglob nullglob nocaseglob dotglob xpg_echo; GLOBIGNORE='*.txt'; trap 'echo bash: ERR' ERR",
  variables: "IFS=-; declare -i line=1 name=2 path=3 lead=4 word=5; shopt -s localvar_inherit 2>/dev/null",
  "functions and aliases": ["printf", "read", "test", "[", "type", "bind", "dirs", "files"]
    .map((name) => `function ${name} { echo bash: ${name}; }; alias ${name}='echo bash: alias'`)
    .join("; "),
};
const SETTINGS = "{ set +o; shopt; trap; declare -p IFS GLOBIGNORE line name path lead word 2>&1 || :; declare -F; }";
const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";

for (const program of BASHES) {
  const checkBash = (setting, cases) => check("bash", { program, before: "HERE=.", ...setting }, cases);
  const needsBash = needsTerminal(program);

  test(`${program}: redirections, NAME=FILE, $NAME/, and what was typed is quoted too`, needsBash, () => {
    // Inside a word bash 3.2 adds the space too.
    const cases = program === "bash" ? BASH_CASES : [...BASH_CASES.slice(0, -1), ...Object.values(CASES).flat()];
    checkBash({}, cases);
  });

  test(`${program} honours completion-ignore-case and COMP_WORDBREAKS`, needsBash, () => {
    checkBash({ setUp: "bind 'set completion-ignore-case on'; COMP_WORDBREAKS=${COMP_WORDBREAKS//[=:]}" }, [
      ["box IMA\tRem\t--FOR\tZ", "image|remove|--force|Z"],
      ["box --mode=up\t-m 'TW\t", "--mode=Upper|-m|two words"],
      ["box -m A:B:\t", "-m|a:b:c"],
      ["box --tags red,GR\t", "--tags|red,green"],
      ["box -oDA\tIN\t", "-odata dir/inner.txt"],
      ["box --output=NOT\t", "--output=notes.txt"],
      ["box -V\t", "-V"],
    ]);
  });

  for (const [index, [name, habit]] of Object.entries(HABITS).entries()) {
    test(`${program} completes under a user's ${name}, and changes no setting`, needsBash, () => {
      const [before, after] = ["before", "after"].map((when) => join(SCRATCH, when));
      const setting = {
        before: `. ${scratchFile("habit", habit)}`,
        setUp: `settings() ${SETTINGS}; settings >|${before}`,
      };
      checkBash(setting, [...sampled(AWKWARD, index), [`settings >|${after}; box`, ""]]);
      assert.equal(readFileSync(after, "utf8"), readFileSync(before, "utf8"));
    });
  }
}

test("bash without compopt, as 3.2 is", needsTerminal("bash"), () => {
  check("bash", { before: "enable -n compopt; HERE=." }, [...sampled(AWKWARD), ...BASH_CASES.slice(0, -1)]);
});

const skip = needsTerminal("bash").skip || (!existsSync(BASH_COMPLETION) && "bash-completion is not installed");
test("bash, with the bash-completion package: after sudo as without it", { skip }, () => {
  const setting = {
    before: `. ${BASH_COMPLETION}; sudo() { "$@"; }; HERE=.`,
    setUp: "set +u; shopt -u failglob nocasematch",
  };
  const cases = [...Object.values(CASES).flat(), ...BASH_CASES.slice(1), ["box -m 'tw\tZ", "-m|two words|Z"]];
  check("bash", setting, sampled([...AWKWARD, ...cases.map(([line, expected]) => [`sudo ${line}`, expected])]));
});

test("bash hands over to every kind of completion", needsTerminal("bash"), () => {
  const setUp = "complete -W 'north south' w; complete -d d; east() { echo east; }; complete -C east c";
  for (const program of BASHES) {
    check("bash", { program, setUp }, [
      ["ship on near w no\tZ", "on|near|w|north|Z"],
      ["ship on near d imag\t", program === "bash" ? "on|near|d|image/" : "on|near|d|image"],
      ["ship on near c e\tZ", "on|near|c|east|Z"],
    ]);
  }
});

for (const shell of ["bash", "zsh"]) {
  const needsGit = { skip: needsTerminal(shell).skip || needs("git").skip || (shell === "bash" && skip) };
  test(`${shell} completes a command of git's`, needsGit, () => {
    const text = "Usage: git tidy [--dry-run] <what>\n  <what>  [choices: branches]";
    const completions = { "git-tidy": run(GETOPT, ["--usage", text, "--emit", `${shell}-completion`]).stdout };
    const before = shell === "bash" ? `. ${BASH_COMPLETION}` : "true";
    const setUp = shell === "bash" ? "set +u; shopt -u failglob nocasematch" : "true";
    for (const isInstalled of shell === "bash" ? [false] : [false, true]) {
      check(shell, { completions, before, setUp, isInstalled }, [
        ["git tidy --dr\tbr\tZ", "--dry-run|branches|Z"],
        ["git -C . tidy br\t", "branches"],
        ["git tidy not\t", "not"],
        ["git-tidy br\t", "branches"],
      ]);
    }
  });
}

test("zsh completes under a user's options", needsTerminal("zsh"), () => {
  const before = "autoload -Uz compinit; compinit -uD; setopt rc_quotes glob_subst sh_word_split warn_create_global";
  check("zsh", { before }, [
    ...CASES.values,
    ...CASES["awkward choices"],
    ...CASES["[complete:] and [matches:]"],
    ...CASES["[type: command]"],
    ...CASES["--strict forms"],
  ]);
});
