// --check as a team's linter: which files it reads, how it prints findings, and how they are turned off.
import assert from "node:assert/strict";
import { chmodSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { Finding, Location, Severity } from "../src/author/check/finding.ts";
import { JsonFormat } from "../src/author/check/formats/json.ts";
import { IgnoreComments } from "../src/author/check/ignore-comments.ts";
import { RuleSet } from "../src/author/check/rule-set.ts";
import { CheckOptions } from "../src/cli/request.ts";
import { parseScript } from "../src/script/syntax/parse.ts";
import { BUNDLE, GETOPT, needs, quote, run, SCRATCH } from "./support/programs.js";

const loop = (letters) =>
  `while getopts ${letters} o; do case $o in a) a=1 ;; *) exit 2 ;; esac; done\nshift $((OPTIND - 1))\n`;
const GOOD = `#!/bin/sh\n${loop("a")}`;
/** It has one finding, of the kind no-arm, on line 2. */
const BUGGY = `#!/bin/sh\n${loop("ab")}`;
const GETOPT_LINE = 'parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"\n';
/** One of the kind missing-default, on line 3. */
const VAGUE = `#!/bin/sh\n## Usage: t [options]\n##   -p <n>  Port (default: 22)\n${GETOPT_LINE}`;

/** A new directory with these files. Their names and contents are byte strings. */
function tree(files) {
  const cwd = mkdtempSync(join(SCRATCH, "tree-"));
  chmodSync(cwd, 0o755);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(Buffer.from(join(cwd, name), "latin1"), content, "latin1");
  }
  return cwd;
}

const check = (files, ...words) => run(GETOPT, ["--check", ...words], { cwd: tree(files) });
/** Each finding as `file:line kind`. */
const brief = ({ stderr }) =>
  stderr
    .replace(/: (note|warning|error): .* \[(.*)\]$/gm, " $2")
    .split("\n")
    .slice(0, -1);

for (const [build, program] of Object.entries({ getopt: GETOPT, "the bundle": BUNDLE })) {
  test(`${build} finds the shell scripts below a directory, in the order of their names`, () => {
    const cwd = tree({
      "b/tool": BUGGY,
      "b/env": BUGGY.replace("/bin/sh", "/usr/bin/env ksh93"),
      "a.bash": `# Sourced\n${loop("ab")}`,
      ".hidden-file": BUGGY,
      "caf\xe9": BUGGY,
      "-": BUGGY,
      "good.sh": GOOD,
      "notes.txt": loop("ab"),
      "python.sh": "#!/usr/bin/python3\nimport getopt\n",
      tcl: "#!/usr/bin/tclsh8.6\ngetopt {\n",
      ".git/hook": BUGGY,
      "b/node_modules/x.sh": BUGGY,
    });
    symlinkSync("b", join(cwd, "link-to-directory"));
    symlinkSync("a.bash", join(cwd, "link.sh"));
    symlinkSync("nowhere", join(cwd, "dangling.sh"));
    run("mkfifo", ["pipe.sh"], { cwd });
    const result = run(program, ["--check", "."], { cwd });
    const found = ["./-", ".hidden-file", "a.bash", "b/env", "b/tool", "caf\xe9", "link.sh"];
    assert.deepEqual(
      brief(result),
      found.map((path) => `${path}:2 no-arm`),
    );
    assert.deepEqual([result.status, result.stdout], [1, ""]);
  });

  test(`${build} reads a directory of thousands of files`, () => {
    const names = Array.from({ length: 2000 }, (_, at) => `a-rather-long-name-${at}.sh`);
    const cwd = tree(Object.fromEntries(names.map((name) => [name, BUGGY])));
    assert.equal(brief(run(program, ["--check", "."], { cwd })).length, names.length);
  });

  test(`${build} reads standard input for -`, () => {
    const result = run(program, ["--check", "-"], { stdio: "pipe", input: VAGUE });
    assert.deepEqual([result.status, brief(result)], [1, ["-:3 missing-default"]]);
  });

  const onTerminal = (words, variables) => {
    const command = [program, "--check", ...words].map(quote).join(" ");
    const cwd = tree({ bad: BUGGY.replace("while", "\t: '\xc3\xa9\x1b[2J'; while"), good: GOOD });
    const env = { PATH: process.env.PATH, TERM: "xterm", ...variables };
    return run("script", ["-qec", command, "/dev/null"], { cwd, env }).stdout.replaceAll("\r\n", "\n");
  };

  test(`${build} shows the source line and a count on a terminal`, needs("script"), () => {
    const lines = onTerminal(["."], { NO_COLOR: "1" }).split("\n");
    assert.match(lines[0], /^bad:2: warning: -b .* \[no-arm\]$/);
    assert.match(lines[1], /^ {2}2 \| {5}: '\xc3\xa9 \[2J'; while getopts ab/);
    assert.equal(lines[2].indexOf("^"), lines[1].indexOf("getopts") - 1, "the accent is one column of two bytes");
    assert.equal(lines.at(-2), "Checked 2 files: 1 finding");
    assert.match(onTerminal(["good"], { NO_COLOR: "1" }), /^good: getopts .*\nChecked 1 file: no findings\n$/s);
  });

  test(`${build} uses colour on a terminal, unless told not to`, needs("script"), () => {
    assert.ok(onTerminal(["."], {}).includes("\x1b[1;33mwarning:\x1b[0m"));
    for (const variables of [{ NO_COLOR: "1" }, { TERM: "dumb" }])
      assert.ok(!onTerminal(["."], variables).includes("\x1b"));
    assert.equal(JSON.parse(onTerminal(["--format", "json", "."], {})).length, 1);
  });
}

const UNPARSABLE = {
  "test.bats": '#!/bin/bash\n@test "getopt" {\n  run getopt\n}\n',
  "test.sh": '#!/bin/bash\n# Not getopt\n@test "x" {\n  run x -v\n}\n',
  "template.sh": "#!/bin/sh\n{% if (x) %}\ncase $os in linux) ;; esac\n",
};

test("a file that cannot be parsed is passed over if it was found, and an error if it was named", () => {
  const found = check(UNPARSABLE, ".");
  assert.deepEqual([found.status, found.stderr], [0, ""]);
  const named = check(UNPARSABLE, ".", "template.sh");
  assert.deepEqual([named.status, brief(named)], [70, ["template.sh:2 syntax-error"]]);
});

for (const parser of [loop("a"), "case $1 in\n  -v | --verbose) v=1 ;;\nesac", 'case $1 in "-v") v=1 ;; esac']) {
  test(`a file that cannot be parsed is an error if it has ${JSON.stringify(parser)}`, () => {
    const result = check({ t: `#!/bin/sh\nfi\n${parser}` }, ".");
    assert.deepEqual([result.status, brief(result)], [70, ["t:2 syntax-error"]]);
  });
}

test("a directory that is named is searched even if it is hidden or a link, and no file is checked twice", () => {
  const cwd = tree({ ".ci/run": BUGGY, "bin/x": BUGGY });
  symlinkSync(".ci", join(cwd, "link"));
  const result = run(GETOPT, ["--check", ".ci/", "link", ".", "bin", "bin/x"], { cwd });
  assert.deepEqual(brief(result), [".ci/run:2 no-arm", "link/run:2 no-arm", "bin/x:2 no-arm"]);
});

test("a directory that cannot be read is an error, and does not stop the search", () => {
  const cwd = tree({ "closed/x": BUGGY, open: BUGGY });
  chmodSync(join(cwd, "closed"), 0);
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const result = run(GETOPT, ["--check", "."], { cwd, ...user });
  chmodSync(join(cwd, "closed"), 0o755);
  assert.deepEqual(brief(result), ["getopt: closed: cannot be read: Permission denied", "open:2 no-arm"]);
  assert.equal(result.status, 70);
});

test("--embed --check searches a directory too, and --embed does not", () => {
  const cwd = tree({ ...UNPARSABLE, plain: GOOD, "bin/t": VAGUE });
  const stale = run(GETOPT, ["--embed", "--check", "."], { cwd });
  assert.match(stale.stderr, /^getopt: bin\/t: the embedded parser is missing or stale[^\n]*\n$/);
  assert.equal(stale.status, 1);
  assert.equal(run(GETOPT, ["--embed", "bin"], { cwd }).status, 70);
  assert.equal(run(GETOPT, ["--embed", "bin/t"], { cwd }).status, 0);
  const fresh = run(GETOPT, ["--embed", "--check", "."], { cwd });
  assert.deepEqual([fresh.status, fresh.stderr], [0, ""]);
});

test("-q leaves out the table, and nothing else", () => {
  for (const code of [BUGGY, VAGUE]) {
    const [plain, quiet] = [[], ["-q"]].map((flags) => check({ t: code }, ...flags, "t"));
    assert.notEqual(plain.stdout, "");
    assert.deepEqual([quiet.status, quiet.stdout, quiet.stderr], [1, "", plain.stderr]);
  }
});

test("--format json prints one array, with every severity", () => {
  const files = { 'a"\xff\n': BUGGY, b: VAGUE, c: "#!/bin/sh\nfi", d: "#!/usr/bin/perl" };
  const { status, stdout, stderr } = check(files, "--format", "json", ".", "c", "d");
  const findings = JSON.parse(stdout);
  assert.deepEqual(
    findings.map(({ message, ...rest }) => rest),
    [
      { file: 'a"\xff\n', line: 2, column: 7, severity: "warning", kind: "no-arm" },
      { file: "b", line: 3, column: 6, severity: "warning", kind: "missing-default" },
      { file: "c", line: 2, column: 1, severity: "error", kind: "syntax-error" },
      { file: "d", line: 1, column: 1, severity: "note", kind: "not-checked" },
    ].map((finding, at) => (findings[at].example ? { ...finding, example: findings[at].example } : finding)),
  );
  assert.equal(findings[1].message, "the default of -p is only described, not set; write [default: VALUE]");
  assert.deepEqual([status, stderr], [70, ""]);
});

test("--format json prints an empty array when there is nothing to say, or nothing could be read", () => {
  assert.equal(check({ t: GOOD }, "--format=json", "t").stdout, "[]\n");
  const { status, stdout, stderr } = check({}, "--format=json", "missing");
  assert.deepEqual(
    [status, stdout, stderr],
    [70, "[]\n", "getopt: missing: cannot be read: No such file or directory\n"],
  );
});

const findingAt = (line, kind) => new Finding(new Location("t", line, 1, ""), Severity.Warning, kind, "m");

test("--format json has a finding's example, also an empty one", () => {
  let json = "";
  const format = new JsonFormat({ text: (text) => (json += text) });
  const examples = [["--keep", "a b"], [], undefined];
  format.addFile(examples.map((example) => Object.assign(findingAt(1, "k"), { example })));
  format.finish();
  assert.deepEqual(
    JSON.parse(json).map((finding) => finding.example),
    examples,
  );
});

test("--format github escapes its properties and its message", () => {
  const files = { "a,b:%\r\n": VAGUE.replace("(default: 22)", '[default: "5%"]'), perl: "#!/usr/bin/perl", z: "fi" };
  const { status, stdout, stderr } = check(files, "--format", "github", "./", "perl", "z");
  const lines = stdout.split("\n");
  assert.equal(
    lines[0],
    "::warning file=a%2Cb%3A%25%0D%0A,line=3,col=6,title=annotation-value::the quotes are part of the default of -p; write [default: 5%25] [annotation-value]",
  );
  assert.match(lines[1], /^::notice file=perl,line=1,col=1,title=not-checked::/);
  assert.match(lines[2], /^::error file=z,line=1,col=1,title=syntax-error::/);
  assert.deepEqual([status, stderr, lines.length], [70, "", 4]);
});

test("--ignore takes lists and may be repeated, and an ignored finding does not change the status", () => {
  const files = { a: BUGGY, b: VAGUE };
  assert.deepEqual(brief(check(files, "--ignore", "no-arm", ".")), ["b:3 missing-default"]);
  for (const flags of [["--ignore=no-arm,missing-default"], ["--ignore", "no-arm", "--ignore", "missing-default"]]) {
    const { status, stderr } = check(files, ".", ...flags);
    assert.deepEqual([status, stderr], [0, ""]);
  }
});

test("an optional rule runs only with --enable, and --ignore has the last word", () => {
  const runs = (lists) => {
    let hasRun = false;
    const optional = { kind: "extra", isOptional: true, check: () => (hasRun = true) };
    new RuleSet([optional], Object.assign(new CheckOptions(), lists)).run({ collector: {} });
    return hasRun;
  };
  const choices = [{}, { enabled: ["extra"] }, { enabled: ["extra"], ignored: ["extra"] }];
  assert.deepEqual(choices.map(runs), [false, true, false]);
});

for (const [words, message] of [
  ["--check --ignore no-arms t", "unknown kind 'no-arms' after --ignore; did you mean 'no-arm'?"],
  ["--check --enable xyzzy t", "unknown kind 'xyzzy' after --enable; the kinds are:"],
  ["--explain aritty", "did you mean 'arity'?"],
  ["--explain arity t", "--explain takes only the kind of a finding"],
  ["--check --format xml t", "unknown format 'xml'"],
  ["--format json t", "--format needs --check"],
  ["--embed --check --format json t", "--format cannot be used with --embed"],
  ["--emit json --ignore arity t", "--ignore cannot be used with --emit"],
  ["--emit json -q t", "-q cannot be used with --emit"],
  ["--check -o a -q t", "-o cannot be used with --check"],
  ...["--form", "--ign", "--enab", "--expl"].map((flag) => [`--check ${flag} x t`, `unrecognized option '${flag}'`]),
]) {
  test(`getopt ${words} is refused`, () => {
    const { status, stdout, stderr } = run(GETOPT, words.split(" "), { cwd: tree({ t: GOOD }) });
    assert.ok(stderr.includes(message), stderr);
    assert.deepEqual([status, stdout], [2, ""]);
  });
}

const commented = (code, comment) => code.replace("\n", `\n# getopt: ${comment}\n`);

test("ignore-file silences a kind anywhere in its own file", () => {
  const files = {
    a: `${BUGGY}# getopt: ignore-file missing-default, no-arm\n`,
    b: commented(BUGGY, "ignore-file arity"),
    c: commented(`${BUGGY}{% if (x) %}`, "ignore-file syntax-error"),
  };
  assert.deepEqual(brief(check(files, ".")), ["b:3 no-arm"]);
});

test("an ignore comment above a help text or its getopt line silences a warning about that text", () => {
  const aboveLine = VAGUE.replace("parsed=", "# getopt: ignore missing-default\nparsed=");
  for (const code of [commented(VAGUE, "ignore missing-default"), aboveLine])
    assert.equal(check({ t: code }, "t").stderr, "");
  assert.equal(check({ t: commented(VAGUE, "ignore missing-default") }, "--usage-file", "t").stderr, "");
});

test("an ignore comment for a finding's former kind still silences it", () => {
  const script = parseScript("# getopt: ignore arity\nshift\nshift\n", "t");
  const silences = (line, formerKind) =>
    new IgnoreComments("t", script).silence({ finding: Object.assign(findingAt(line, "new"), { formerKind }) });
  assert.deepEqual([silences(2, "arity"), silences(2, ""), silences(3, "arity")], [true, false, false]);
});

for (const [comment, said] of [
  ["ignore no-arms", "'no-arms' is not a kind of finding, so it silences nothing; did you mean 'no-arm'?"],
  ["ignore-file aritty", "did you mean 'arity'?"],
  ["ignore arity, no_arm", "did you mean 'no-arm'?"],
  ["ignore arity,bogus", "'bogus' is not a kind"],
  ["ignore arity made-up-kind", "'made-up-kind' is not a kind"],
  ["ignore bogus because it is", "'bogus' is not a kind"],
  ["ignore", "this comment silences nothing"],
  ["ignore-flie no-arm", "did you mean 'ignore-file'?"],
  ["ignore arity no-arm", ""],
  ["ignore arity because -x is a no-op", ""],
  ["ignore arity, on purpose", ""],
  ["ignore arity # well-known", ""],
  ["ignore arity -- well-known", ""],
  ["ignores unknown options", ""],
]) {
  test(`# getopt: ${comment} is ${said === "" ? "accepted" : "a finding"}`, () => {
    const result = check({ t: commented(GOOD, comment) }, "t");
    assert.deepEqual(brief(result), said === "" ? [] : ["t:2 unknown-kind"]);
    assert.ok(result.stderr.includes(said), result.stderr);
  });
}

const ROWS = "Usage: t [options]\n  -p <n>  Port (default: 22)";
const parsedBy = (flags) => GETOPT_LINE.replace('--usage-file "$0"', flags);
const HERE_DOCUMENT = `#!/bin/sh\nusage() { cat <<E; }\n${ROWS}\nE\n${parsedBy('--usage "$(usage)"')}`;

for (const [place, files, expected] of [
  ["a here-document", { t: HERE_DOCUMENT }, ["t:4 missing-default"]],
  ["a here-document below an ignore comment", { t: commented(HERE_DOCUMENT, "ignore missing-default") }, []],
  ["a string", { t: `#!/bin/sh\n${parsedBy(`--usage '${ROWS}'`)}` }, ["t:3 missing-default"]],
  ["pieces", { t: `#!/bin/sh\n${parsedBy(`--usage '${ROWS.replace("Port", "''Port")}'`)}` }, ["t:2 missing-default"]],
  [
    "a string that another function has too",
    { t: `#!/bin/sh\n${["a", "b"].map((name) => `${name}() {\n${parsedBy(`--usage '${ROWS}'`)}}\n`).join("")}` },
    ["t:4 missing-default", "t:8 missing-default"],
  ],
  ["another file", { t: `#!/bin/sh\n${parsedBy("--usage-file help")}`, help: ROWS }, ["help:2 missing-default"]],
  ["a file that is missing", { t: `#!/bin/sh\n${parsedBy("--usage-file help")}` }, ["t:2 invalid-help-text"]],
  ["no comment at all", { t: `#!/bin/sh\n${GETOPT_LINE}` }, ["t:2 invalid-help-text"]],
]) {
  test(`the place of a finding in a help text that is in ${place}`, () => {
    assert.deepEqual(brief(check(files, "t")), expected);
  });
}
