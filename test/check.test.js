// What --check says of a text, and what --emit json gives.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { allRules } from "../src/author/check/rule-list.ts";
import { interpreted } from "./support/interpreted.js";
import { ROOT } from "./support/programs.js";

const KINDS = allRules().map((rule) => rule.kind);
const check = (text, ...flags) => interpreted(["getopt", "--usage", text, ...flags, "--check"]);

for (const [text, warning, ...flags] of [
  ["Usage: t\n  -o  File to write", ":2: warning: -o is a flag, but its description mentions a value"],
  ["Usage: t\n  -c  Read it, as in -c /etc/t.conf", "-c is a flag, but its description mentions a value"],
  ["Usage: t\n  -j  Jobs (default: 4)", "-j is a flag, but its description mentions a default"],
  ["Usage: t\n  --[no-]x  Cross (default: on)", "write [default: on] or [default: off]"],
  ["Usage: t\n  -n N  Count (default: 9)", "the default of -n is only described, not set"],
  ["Usage: t\n  -n N  Count (required)", "(required) is only a description, and has no effect; write [required]"],
  ["Usage: t\n  -n N  Count [default is the last]", "sets no default"],
  ["Usage: t\n  -n N  Count [hiden]", "did you mean [hidden]?"],
  ["Usage: t\n  -n N  Name [default: 'x']", "the quotes are part of the default of -n; write [default: x]"],
  ["Usage: t\n  -n N  Name [default: ~/x]", "write [type: path]"],
  ["Usage: t\n  --x [V]  Ex", "the optional value of --x only works when it is attached"],
  ["Usage: t\n  --x\t[V]\tEx", "the optional value of --x only works when it is attached"],
  ["Usage: t [--x [V]]", "the optional value of --x only works when it is attached"],
  ["Usage: t [leaves]", "leaves is read as one operand"],
  ["Usage: t <program> [<arg>...]", "add --stop-at-operand"],
  ["Usage: t [options] COMMAND", "add --stop-at-operand"],
  ["Usage: t [-a | -b]", "alternatives are not enforced; add --strict"],
  ["Usage: t <a>\n       t -l", "usage lines are not enforced; add --strict"],
  ["Usage: t <command> [options]\nCommands:\n  go  G\nOptions:\n  -v  V", "options after 'go' stay in"],
  ["Usage: t [options]\n  v  Say more", "mentions options, but none was found"],
  ["Usage: t [--name | -n] NAME", "--name is read as a flag, and NAME as an operand"],
  ["Usage: t [options] <command>\nCommands:\n  go  G\nOptions:\n  -v  V", "options after 'go' stay in"],
  ["Usage: t\n  --start, --stop  Start or stop it", "--start and --stop are read as one option"],
  ["Usage: t\n  -4, -6  Use IPv4 or IPv6", "-4 and -6 are read as one option"],
  ["Usage: t <f>\n  -l  List all and exit", "write [alone]"],
  ["Usage: t\n  -x PAT  Skip; may be given multiple times", "write [repeat]"],
  ["Usage: t\n  --label strings  Labels", "write [repeat]"],
  ["Usage: t\n  --mode {train,eval}  How", "write [choices: train, eval]"],
  ["Usage: t <start|stop>", "write [choices: start, stop]"],
  ["Usage: t\n  -p N  Port (8080 by default)", "the default of -p is only described, not set"],
  ["Usage: t\n  -r N  Retries. Default 10", "the default of -r is only described, not set"],
  ["Usage: t\n  -u USER  Required. Who", "write [required]"],
  ["Usage: t\n  -b  Branch to deploy", "-b is a flag, but its description mentions a value"],
  ["Usage: t [user@]host", "these operands get no variables"],
  ["Usage: t -d FILE\n  -d  Decompress", "-d is read as a flag, so the FILE after it"],
  ["Usage: t -d FILE", "FILE is read as the value of -d"],
  ["Usage: t [-v FILE]\n  -v  V\n  -o F  O", "-v takes FILE in the usage line"],
  ["Usage: t\n  -o Output", "'Output' is read as the value of -o"],
  ["Usage: t\n  -m mods strip these mods", "'mods' is read as the value of -m"],
  ["Usage: t\n  --at X Y  Where", "--at is read as taking 2 words"],
  ["Usage: t [-list]", "-list is read as several one-letter options"],
  ["Usage: t [-q | --debug]", "-q and --debug are read as one option"],
  ["Usage: t\n  --force-<thing>  F", "this line describes a family of options"],
  ["Usage: $0 <x>", "$0 is printed literally"],
  ["Usage: t [<a> <b>]", "write [(A B)] for both or neither", "--strict"],
  ["Usage: t\n  -n N  Count [max: 5]", "[max: ...] is not an annotation, so it has no effect; write [range:"],
  ["Usage: t <f>\n  <f>  File [aliases: x]", "[aliases: ...] is not an annotation"],
  ["Usage: t\n  -m M  Mode [choices: a|b]", "'a|b' is read as one choice; write [choices: a, b]"],
  ["Usage: t\n  -m M  Mode [choices: a or b]", "write [choices: a, b]"],
  ['Usage: t\n  -m M  Mode [choices: "a", "b"]', "write [choices: a, b]"],
  ["Usage: t\n  -m M  Mode [choices: $(cmd)]", "never run or expanded"],
  ["Usage: t\n  -n N  Count [default: 3, env: X]", "'env' is read as part of '3, env: X'"],
  ["Usage: t\n  -m M  Mode [choices: a, b; required]", "'required' is read as part of"],
  ["Usage: t\n  --as {text,xml}  How", "write [choices: text, xml]"],
  ["Usage: t [--as text|xml]", "write [choices: text, xml]"],
  ["Usage: t <command>\nCommands:\n  go  G [env: X]", ":3: warning: [env] has no effect on a command's row"],
  ["Usage: t <command>\nCommands:\n  go  G [alone]", "[alone] has no effect on a command's row"],
  ["Usage: t go\nCommands:\n  go  G [deprecated]", "[deprecated] has no effect on a command's row", "--strict"],
  ["Usage: t <f>\nFiles:\n  LOG  L [required]", "[required] has no effect on LOG"],
  ["Usage: t <f> [-v]", "with --stop-at-operand, -v after <f> is read as an operand", "--stop-at-operand"],
  ["Usage: t <command>\nUsage: t get [-f] <file>...", "-f after <file> is read as an operand", "--stop-at-operand"],
  ["Usage: t add name\n       t rm name", "First put <> around each operand in 'add name rm'"],
  ["Usage: t\n  -q hush", "'hush' is read as the value of -q"],
  ["Usage: t file", "must type the word 'file' itself", "--strict"],
]) {
  test(`--check warns of ${JSON.stringify(text)}`, () => {
    const { status, stderr } = check(text, ...flags);
    assert.ok(status === 1 && stderr.includes(warning), stderr);
    for (const line of stderr.trimEnd().split("\n"))
      assert.ok(KINDS.includes(line.match(/^<help text>:\d+: warning: .* \[(.*)\]$/)[1]), line);
  });
}

for (const [text, ...flags] of [
  [
    "Usage: t [options] <file>...\n  -l  Name the pots\n  -r  Remove directory\n  -d  Decompress each FILE\n  -c  Colour (default)",
  ],
  ["Usage: t [-u USER] <status>\n  -u  Login name"],
  ["Usage: t <file|url>\n  --no-path  Do not set PATH\n  -q, --quiet, --silent  No warnings or errors"],
  ["Usage: t [options] <command> [<args>...]\nCommands:\n  go  G\nOptions:\n  -v  V"],
  ["Usage: t <program> [<arg>...]", "--stop-at-operand"],
  ["Usage: t (-a | -b)\n       t list", "--strict"],
  ["Usage: t -i input -c cuts\n-i input.mp4\n-c cuts"],
  ["Usage: t\n  -c cutfile"],
  ["Usage: t [-h | --help] <file>"],
  [
    "Usage: t\n  --id  Show the ID\n  -1 .. -9  Level (default: 6)\n  -s S  As [host:port], or see [https://example.org]",
  ],
  ["Usage: t <command>\nUsage: t run [-q] <program> [<arg>...]", "--stop-at-operand"],
  ["Usage: t [<command>]\n  <command>  C [default: go]\nCommands:\n  go  G [deprecated]\n  up  U [hidden]"],
  ["Usage: t\n  --x[=V]  Ex\n  -n N     Count [default: 9]"],
]) {
  test(`--check has no doubt of ${JSON.stringify(text)}`, () => {
    const { status, stderr } = check(text, ...flags);
    assert.deepEqual([status, stderr], [0, ""]);
  });
}

describe("--strict is not advised for a usage line that it would take otherwise", () => {
  for (const text of ["Usage: t [-a] x || *.y[.gz]", "Usage: t query {a | b} ...\n       t -l"])
    test(JSON.stringify(text), () => {
      assert.doesNotMatch(check(text).stderr, /add --strict/);
    });
});

test("a fault is only a warning where its line was guessed at", () => {
  const statuses = ["  -a  A\n  -a N  B", "  -a  A\n  -a X Y  B", "  -a N  [env: $A]", "Options: -a N  [env: $A]"].map(
    (rows) => check(`Usage: t\n\n${rows}`).status,
  );
  assert.deepEqual(statuses, [70, 1, 70, 1]);
});

const FOUR_ERRORS = "Usage: t [<a>\n  -n N  Count [defualt: 3]\n  -t T  Kind [type: colour] [range: 9..1]\n  -n  Again";

test("a run of the script reports every error, each with its line and a fix", () => {
  assert.deepEqual(interpreted(["getopt", "--usage", FOUR_ERRORS, "--"]), {
    status: 70,
    stdout: "exit 70\n",
    stderr: `getopt: line 1: the usage line's brackets do not match; add a ]
    Usage: t [<a>
getopt: line 2: '[defualt:' is not an annotation; did you mean [default: ...]?
    -n N  Count [defualt: 3]
getopt: line 3: unknown type 'colour'; the types are int, float, file, dir and path
    -t T  Kind [type: colour] [range: 9..1]
getopt: line 3: the range 9..1 is empty; write 1..9
    -t T  Kind [type: colour] [range: 9..1]
getopt: line 4: -n is declared twice; it is also on line 2: rename or remove one
    -n  Again
`,
  });
});

test("--check reports the same errors as findings", () => {
  assert.deepEqual(check(FOUR_ERRORS), {
    status: 70,
    stdout: "",
    stderr: `<help text>:1: error: the usage line's brackets do not match; add a ] [invalid-help-text]
<help text>:2: error: '[defualt:' is not an annotation; did you mean [default: ...]? [invalid-help-text]
<help text>:3: error: unknown type 'colour'; the types are int, float, file, dir and path [invalid-help-text]
<help text>:3: error: the range 9..1 is empty; write 1..9 [invalid-help-text]
<help text>:4: error: -n is declared twice; it is also on line 2: rename or remove one [invalid-help-text]
`,
  });
});

for (const row of ["-n N  Count [min: 1] [max: 5]", "-n N  Count [deprecatd: use -m]"]) {
  test(`one cause gives one finding: ${row}`, () => {
    assert.match(check(`Usage: t\n  ${row}`).stderr, /^[^\n]*\[unknown-annotation\]\n$/);
  });
}

const json = (text, ...flags) =>
  JSON.parse(Buffer.from(interpreted(["getopt", "--usage", text, ...flags, "--emit", "json"]).stdout, "latin1"));

test("--emit json has the spec", () => {
  const text =
    "Usage: t (-a | -b) <command>\n  -p, --port <n>  The port [range: 1..9] [env: P]\nCommands:\n  rm, del  Remove\nUsage: t rm <f>...";
  const { format, name, flags, program } = json(text, "--strict", "--prefix=my_");
  const [port] = program.options;
  const [rm] = program.commands;
  assert.deepEqual([format, name, flags.strict, program.commandRequired], [1, "t", true, true]);
  assert.deepEqual(
    [port.variable, port.type, port.min, port.max, port.env, port.description],
    ["my_opt_port", "int", "1", "9", "P", "The port"],
  );
  assert.deepEqual(program.forms[0].pattern.of[0], {
    kind: "choice",
    of: [
      { kind: "option", label: "-a" },
      { kind: "option", label: "-b" },
    ],
  });
  assert.deepEqual([rm.names, rm.description, rm.operands[0].list], [["rm", "del"], "Remove", true]);
});

test("--emit json is UTF-8 whatever the text is", () => {
  const { program } = json('Usage: t\n  -a  caf\xe9 caf\xc3\xa9 "\\\x01 \xed\xa0\x80');
  assert.equal(program.options[0].description, 'café café "\\\x01 í \u0080');
});

test("getopt-json(5) documents every key of the JSON", () => {
  const page = readFileSync(join(ROOT, "man/getopt-json.5"), "utf8");
  const keys = new Set();
  JSON.stringify(json("Usage: t go [-a] <b>", "--strict"), (key, value) => keys.add(key) && value);
  assert.deepEqual(
    [...keys].filter((key) => /^[a-z]/i.test(key) && !new RegExp(`\\b${key}\\b`).test(page)),
    [],
  );
});
