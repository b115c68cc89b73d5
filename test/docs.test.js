// Runs every block of commands in the docs and the man pages. docs/maintaining.md says how a page is read.
import assert from "node:assert/strict";
import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { GETOPT, needs, quote, ROOT, run, SCRATCH } from "./support/programs.js";

/** These build or install the project, so other tests run them: the file, and what it has. */
const RUN_ELSEWHERE = {
  "sudo make install": ["test/install.bats", /make .*install/],
  "make quick": [".ci/run", /make quick/],
  "make test": [".ci/run", /make test/],
  "make && make check && make install": ["test/source.bats", / check\b/],
  "npm install": ["test/npm.bats", /npm install/],
};

/** The harness takes a sample, and a getopt that fails a check is no fault of the command. */
const PRELUDE = `
getopt-conformance() {
  case " $* " in *" --fuzz "*) set -- "$@" --fuzz 50 ;; esac
  case " $* " in *" --record "*) ;; *) set -- "$@" --sample 1 ;; esac
  ${quote(`${ROOT}/bin/getopt-conformance`)} "$@" --offline || [ $? = 1 ]
}
npx() { "$@"; }
make() { command make -sC ${quote(ROOT)} --old-file=dist/getopt "$@"; }
press_tab() {
  local COMP_LINE=$1 COMP_POINT=\${#1} COMP_TYPE=63 COMPREPLY=() name=\${1%% *} spec
  spec=$(complete -p "\${name##*/}") && spec=\${spec#*-F } && "\${spec%% *}"
  printf '%s\\n' "\${COMPREPLY[@]}" | sort | paste -sd ' ' | sed 's/ /  /g'
}
`;

function blocksOf(file) {
  const text = readFileSync(join(ROOT, file), "utf8");
  if (file.startsWith("man/")) {
    const plain = text.replaceAll("\\(aq", "'").replaceAll("\\e", "\\");
    return [...plain.matchAll(/^\.Bd -literal.*\n([\s\S]*?)^\.Ed/gm)]
      .map(([, code]) => code)
      .filter((code) => code.includes("getopt"));
  }
  return [...text.matchAll(/^( *)```(\w*)\n([\s\S]*?)^ *```/gm)]
    .filter(([, , language, code]) => language === "sh" || /^ *\$ /.test(code))
    .map(([, indent, , code]) => code.replaceAll(new RegExp(`^${indent}`, "gm"), ""));
}

/** With the files that the pages take for granted. */
function workplace() {
  const cwd = mkdtempSync(join(SCRATCH, "page-"));
  for (const directory of ["bin", "test"]) mkdirSync(join(cwd, directory));
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  cpSync(join(ROOT, "examples/deploy.sh"), join(cwd, "deploy"));
  cpSync(join(ROOT, "examples/classic.sh"), join(cwd, "bin/backup"));
  assert.equal(run(GETOPT, ["--embed", "bin/backup"], { cwd }).status, 0);
  writeFileSync(join(cwd, "test/scripts.tsv"), "package\tscript\targuments\n-\t../examples/classic.sh\t-v\n");
  symlinkSync(join(ROOT, "share"), join(cwd, "share"));
  run("sh", ["-c", "git init && git -c user.name=t -c user.email=t@example.org commit --allow-empty -m t"], { cwd });
  symlinkSync(GETOPT, join(cwd, "getopt"));
  return { cwd, env: { PATH: `${dirname(GETOPT)}:${process.env.PATH}`, HOME: cwd, LC_ALL: "C" } };
}

function runTranscript(code, place) {
  const typed = (command) => (command.includes("<Tab>") ? `press_tab ${quote(command.split("<Tab>")[0])}` : command);
  const lines = [...code.matchAll(/^\$ (.*)/gm)].map(
    ([line, command]) => `printf '%s\\n' ${quote(line)}\n${typed(command)}`,
  );
  assert.equal(run("bash", ["-c", `exec 2>&1${PRELUDE}${lines.join("\n")}`], place).stdout, code);
}

function runScript(code, place) {
  const [, name] = code.match(/^(?:## |help=")Usage: (\S+)/m);
  writeFileSync(join(place.cwd, name), code, { mode: 0o755 });
  runCommands(`getopt --check ${name}\n./${name} --help | grep '^Usage: ${name}'`, place);
}

function runCommands(code, place) {
  const here = code.split("\n").filter((line) => {
    const command = Object.keys(RUN_ELSEWHERE).find((start) => `${line} `.startsWith(`${start} `));
    const [file, sign] = RUN_ELSEWHERE[command] ?? [];
    if (file) assert.ok(sign.test(readFileSync(join(ROOT, file), "utf8")), `${file} does not run: ${line}`);
    return !file;
  });
  const script = PRELUDE + here.join("\n").replaceAll("/usr/local/share", "./share");
  const { status, stderr } = run("bash", ["-ec", script], place);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" }, code);
}

const pages = globSync(["README.md", "docs/*.md", "man/*"], { cwd: ROOT }).map((file) => [file, blocksOf(file)]);

for (const [file, blocks] of pages.filter(([, blocks]) => blocks.length > 0)) {
  describe(file, () => {
    // A block may use what an earlier one has left.
    let place;
    for (const [at, code] of blocks.entries()) {
      test(`block ${at + 1}: ${code.split("\n")[0]}`, code.includes("busybox") ? needs("busybox") : {}, () => {
        place ??= workplace();
        (code.startsWith("$ ") ? runTranscript : code.startsWith("#!") ? runScript : runCommands)(code, place);
      });
    }
  });
}

const LISTS = { bash: "complete -p", zsh: "print -l ${(k)_comps}", fish: "complete" };
const completionPage = readFileSync(join(ROOT, "docs/completion-and-pages.md"), "utf8");

for (const [shell, list] of Object.entries(LISTS)) {
  test(`the lines that turn completion on in ${shell}`, needs(shell), () => {
    const lines = [...completionPage.matchAll(new RegExp(`^\\| ${shell} +\\| \`(.*?)\``, "gm"))].map(
      ([, line]) => line,
    );
    const { stdout, stderr } = run(shell, ["-c", `${lines.join("\n").replaceAll("\\|", "|")}\n${list}`], workplace());
    assert.equal(stderr, "");
    assert.match(stdout, /\bdeploy(?!\.)\b/);
    assert.match(stdout, /\bdeploy\.sh\b/);
  });
}

describe("each flag for wrappers has an example in the docs and in the man page", () => {
  for (const flag of [
    "--no-abbrev",
    "--keep-unknown",
    "--stop-at-unknown",
    "--stop-at-operand",
    "--joined",
    "--dashless",
  ]) {
    test(flag, () => {
      for (const page of ["docs/getopt.md", "man/getopt.1"]) {
        assert.ok(
          blocksOf(page).some((code) => code.startsWith("$ ") && code.includes(flag)),
          `${flag} in ${page}`,
        );
      }
    });
  }
});
