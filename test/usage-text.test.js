// How a help text is read. What a spec then does with a command line is in cases/.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isAction } from "../src/usage/spec/parameter.ts";
import { showOperands, showOptions, specOf } from "./support/spec.js";

const program = (text) => specOf(text).commands[0];

for (const [lines, expected] of [
  [
    "-a, --all  A\n-b --bee  B\n-c|--cee  C\n-d | --dee  D\n-e or --eee  E",
    "-a|--all -b|--bee -c|--cee -d|--dee -e|--eee",
  ],
  ["-a <n>  A\n--bee=N  B\n--config string  C\n-d<n>  D\n-e {x,y}  E", "-a: --bee: --config: -d: -e:"],
  ["-c, --color[=<when>]  C\n-O[N]  O\n-j [N], --jobs[=N]  J", "-c::|--color:: -O:: -j::|--jobs::"],
  ["-t <tag>...  T\n-u U [U ...]  U\n--pax=k[,k]...  P\n--any=...  A", "-t:* -u:* --pax: --any:"],
  ["--[no-]x  X\n--no-cache  N", "--x|--no-x --no-cache"],
  ["-o FILE, --output  O\n-p NUM  --strip=NUM  P", "-o:|--output: -p:|--strip:"],
  ["-c, -C NUM, --context[=NUM]  C", "-c|-C:|--context::"],
  ["-c, --check, --check=first  C\n-C, --check=quiet  Q", "-c|--check::|-C"],
  ["  --color[=W],\n  --colour[=W]  C", "--color::|--colour::"],
  ["  \x1b[1;32m-a\x1b[0m \x1b[4mN\x1b[m  A [required]", "-a:!"],
  ["-1 .. -3  Level", "-1 -2 -3"],
  ["  -a\tA\n  -b\n      B\n  -c [required]", "-a -b -c!"],
  ["  -a      A, unlike\n          -b, which\n      --long  L", "-a --long"],
  ["  -a        A\n  --very-long-name  B, or\n            --other", "-a --very-long-name"],
  ["  --null   -T reads names\n  --a      --b is implied", "--null --a"],
  [
    "  --ab      A\n  --abcdefg lower case\n  --long-one <x> Sentence\n  --long-two Sentence here",
    "--ab --abcdefg --long-one: --long-two",
  ],
  ["- a bullet\n---\n-- \n-> arrow\n  -NUM  a number", ""],
  ["  -a  A\n\nSee also the\n--other option, and so on.\n-a is the default", "-a"],
  ["Examples:\n  -x  not declared\nOptions:\n  -y  Y", "-y"],
  ["  -o FILE write here\n  -q be quiet\n  -m mods strip these mods", "-o: -q -m:"],
  ["  --arg <a> <b>  A\n  --xy X Y       B", "--arg:* --xy:*"],
  ["  -name N  A\n  -lLIB    B\n  -v       C\n  -vv      D", "--name: -l: -v"],
  ["  --[no]x  X\n  --y, --no-y  Y\n  --gz/--xz  Z", "--x|--nox --y|--no-y --gz --xz"],
  ["  --[no-]a  A\n  --no-a  B\n  --time  T\n  --time=W  U", "--a|--no-a --time::"],
  ["  -q, --quiet  Q\nMore:\n  -q, --quiet  Hush", "-q|--quiet"],
  ["  --force-<thing>  A\n  -#  B\n  -Wa,<x>  C\n  -z  Z", "-z"],
  ["  [-v]       V\n  [-f file]  F", "-v -f:"],
  ["  -a $NAME  A\n  -b ...    B\n  -c, see below", "-a: -b: -c"],
  ["  -L   package   List\n  -k             Kernels", "-L: -k"],
  ["  -a   all   (default)\n  -b   B.  Really", "-a -b"],
  ["  -p<x> --pkg=<x>: act on it\n  -i --indep: all of them", "-p:|--pkg: -i|--indep"],
  ["  -p  one thing    -l  another", "-p -l"],
  ["Options:\n  [--libs]\n  [-j N] [--prefix[=DIR]]", "--libs -j: --prefix::"],
  ["  (-o | --out) <dir>  O\n  --(no)x  X\n  --c++  C\n  -DNAME=VALUE  D", "-o:|--out: --x|--nox --c++ -D:"],
  ["-n   or --dry-run  N\n-fp  --first N     F", "-n|--dry-run --fp:|--first:"],
  ["  N-M  a range\n  -M   up to M", ""],
  ["  -a  A [possible values: x] [default] [COUNT] [mount] [see: this]", "-a"],
]) {
  test(`option lines: ${JSON.stringify(lines)}`, () =>
    assert.equal(showOptions(program(`Usage: t\n\n${lines}`)), expected));
}

for (const [text, operands, options = ""] of [
  ["USAGE: t [options] <host> [<file>...]", "host file?*"],
  ["usage: t [OPTION]... SOURCE... DEST", "source* dest"],
  ["Usage:\n  t [global flags] [FILE]...", "file?*"],
  ["Usage: t <in-file> <Out Dir> [<more...>]", "in_file Out_Dir more?*"],
  ["Usage: t FILE [FILE ...]", "file*"],
  ["Usage: t [--] source dest", "source dest"],
  ["Usage: t DURATION COMMAND [<args>]", "duration command args?*"],
  ["Usage: t <x>   copies x somewhere", "x"],
  ["Usage: t [-a]\n         [-b N] <x>\n  <x>  X", "x", "-a -b:"],
  ["Usage: t [-xvf FILE] [-a | -b] [-q|--quiet] [-e E]... -k KEY", "", "-x -v -f: -a -b -q|--quiet -e:* -k:!"],
  ["Usage: t [-v FILE] -o OUT\n  -v  V\n  -o F  O", "", "-v: -o:!"],
  ["Usage: t -v FILE\n  -v  V", "file", "-v!"],
  ["Usage: t -u USER -p PORT <host>\n  -u  Login\n  -p  Port", "host", "-u:! -p:!"],
  ["Usage: t [-v <f>]\n  -v  V\n  <f>  F", "f?", "-v"],
  ["Usage: t [-Olevel] [-dry-run] [-v[v]] [-1-3]", "", "-O: --dry-run -v -1 -2 -3"],
  ["Usage: t [-a|--all] [-b, --bee N] [-h/--help]\n  -a  A", "", "-a|--all -b:|--bee: -h|--help"],
  ["Usage: t [--mode fast|slow] [--tag T [T ...]] [--at <x> <y>] <f>", "f", "--mode: --tag:* --at:*"],
  ["Usage: t [-o FILE] ...\n  -o FILE  O", "uncounted", "-o:"],
  ["Usage: t file(s)", "file*"],
  ["Usage: t <dev>+", "dev*"],
  ["Usage: t <pkg> [...]", "pkg*"],
  ["Usage: t [-options] [args] <f>...", "args? f*"],
  ["Usage: t [-a\n] [-n <count] <x>", "x", "-a -n:"],
  ["Usage: t [-a]\n         [-b]\n         dest [args]", "dest args?*", "-a -b"],
  ["Usage: t <command>\nCommands:\n  -i  Install", "command?", "-i"],
  ["t\n    [-a] [-b N]", "", "-a -b:"],
  ["/bin/t: [-a] <x>", "x", "-a"],
  ["Usage:\n  to copy a file, type\n    t [-a] <x>", "x", "-a"],
  ["Usage: t <-a N | -b> <x>", "x", "-a: -b"],
  ["Usage: t [ -a | --all  |\n           -b | --bee  ]", "", "-a|--all -b|--bee"],
  ["Usage: t [-a] [-b [-c] [-d] <x>", "uncounted", "-a -b -c -d"],
  ["# Usage: t [-a] <x>\n#   -b N  B", "x", "-b: -a"],
  ["Usage: t [-white|-black] [-s/S]\n -n NAME [-k]", "", "--white --black -s -S -n:! -k"],
  ["Usage: t <x>\nVariables that replace commands:\n  CP MV RM", "x"],
  ["Usage: t\n\n  [--libs] flags to link with", "", "--libs"],
  ["Usage: [-v] <x>", "x", "-v"],
  ["Usage:\n  -v  V", "uncounted", "-v"],
  ["Options:\n -v  V", "uncounted", "-v"],
  ["Program usage: t <x>", "x"],
  ["t: Usage 't' [-v] <x>", "x", "-v"],
  ["t 1.0 - does things [fast]\n\n  sudo t [-v] <x>", "x", "-v"],
  ["Synopsis\n\nt [-a] <x>\n\nt -b", "uncounted", "-a -b"],
  ["Usage:\n  t add [-f] <x>\n      Adds it.\n  t rm [-r] <x>", "uncounted", "-f -r"],
  ["Usage: t <x>\n  eg,\n       t [-z]", "x"],
  ["Usage: t A\n   or: t -l", "uncounted", "-l"],
  ["Usage: t A\n       t B C", "uncounted"],
  ["Usage: t [user@]host (a|b)", "uncounted"],
  ["Usage: t (<key> <value>)...", "uncounted"],
]) {
  test(`usage lines: ${JSON.stringify(text)}`, () => {
    assert.deepEqual([showOperands(program(text)), showOptions(program(text))], [operands, options]);
  });
}

test("the program's name may have several words", () => {
  const spec = specOf("Usage: git remote add [options] <name>");
  assert.deepEqual([spec.name, showOperands(spec.commands[0])], ["git remote add", "name"]);
});

test("a lone -h is help unless its description says otherwise", () => {
  const isHelp = (description) => isAction(program(`Usage: t\n  -h${description}`).options[0]);
  assert.deepEqual(["", "  Help", "  Show this", "  Human sizes", " HOST  Help desk"].map(isHelp), [
    true,
    true,
    true,
    false,
    false,
  ]);
});

test("with -a, a long name may have one dash", () => {
  assert.equal(showOptions(specOf("Usage: t [-all]\n  -name N  N", true).commands[0]), "--name: --all");
});

test("command rows", () => {
  const text =
    "Usage: t CMD\nMain COMMANDS:\n  a  A, unlike\n     z\n  b, bee  B\n\n  c <x>  C\n  d - D\n  e f  E\n  ...  more\nSee below.\n  g  G";
  assert.deepEqual(
    specOf(text).commands.map(({ path }) => path),
    ["", "a", "b", "c", "d", "e", "e f"],
  );
});

test("a block's usage line may show options before the command's words", () => {
  const [, run] = specOf("Usage: t CMD\nCommands:\n  run  R\nUsage: t [options] run [-f] <x>").commands;
  assert.deepEqual([run.path, showOptions(run), showOperands(run)], ["run", "-f", "x"]);
});

test("a block may list a parent's option again", () => {
  assert.equal(showOptions(specOf("Usage: t CMD\n -v  V\nUsage: t a\n -v  V\n -w  W").commands[1]), "-w");
});

for (const [text, message] of [
  ["Only prose.", "line 1: the help text has no 'Usage:' line"],
  ["Usage: t [<a>", "line 1: the usage line's brackets do not match"],
  ["Usage: t <a>... <b>...", "line 1: <a> and <b> are both lists"],
  ["Usage: t <a> A", "line 1: <a> and A would both set arg_a"],
  ["Usage: t\n -a  A\n -a, --all  B", "line 3: -a is declared twice; it is also on line 2"],
  ["Usage: t\n --a-b  A\n --a_b  B", "line 3: --a-b and --a_b would both set opt_a_b"],
  ["Usage: t\n -o SSH over there", "line 2: cannot tell whether 'SSH' is a value"],
  ["Usage: t\n -n N  [defualt: 3]", "line 2: '[defualt:' is not an annotation; did you mean [default: ...]?"],
  ["Usage: t\n -n N  [requierd]", "line 2: '[requierd]' is not an annotation; did you mean [required]?"],
  ["Usage: t\n -n N  [default: 3", "line 2: [default: has no closing ]"],
  ["Usage: t\n -n N  [env: A] [env: B]", "line 2: [env] appears twice"],
  ["Usage: t\n -n N  [env: $A]", "line 2: '$A' is not a variable's name"],
  ["Usage: t\n -n N  [type: colour]", "line 2: unknown type 'colour'"],
  ["Usage: t\n -n N  [default: 0] [range: 1..9]", "line 2: bad default: invalid value '0' for -n"],
  ["Usage: t\n -n N  [type: int] [choices: 1, x]", "line 2: bad choice"],
  ["Usage: t\n -n  [default: maybe]", "line 2: bad default"],
  ["Usage: t\n -n N  [range: 9..1]", "line 2: the range 9..1 is empty"],
  ["Usage: t\n -n N  [range: 1-9]", "line 2: '1-9' is not a range"],
  ["Usage: t\n -n N  [count]", "line 2: [count] cannot be used on -n"],
  ["Usage: t\n -n  [choices: a]", "line 2: [choices] cannot be used on -n"],
  ["Usage: t\n -n N  [implied: 1]", "line 2: [implied] needs an optional value"],
  ["Usage: t\n -n  [requires: --none]", "line 2: this line refers to --none, but there is no such option"],
  ["Usage: t <host>\n  <hots>  H [type: int]", "line 2: <hots> has annotations"],
  ["Usage: t CMD\nCommands:\n  a  A\n  a  B", "line 4: the command a is listed twice"],
  [
    "Usage: t CMD\nCommands:\n  run  A\nUsage: t rnu",
    "line 4: 'rnu' is not in the list of commands; did you mean 'run'?",
  ],
  ["Usage: t CMD\n -v  V\nUsage: t a\n -v N  N", "line 4: -v is declared twice"],
  ["Usage: t\nUsage: u", "line 2: this usage line is for 'u'"],
  ["Usage: t\nab\0", "line 2: the help text has a NUL byte"],
]) {
  test(`faults: ${JSON.stringify(text)}`, () => {
    assert.throws(
      () => specOf(text),
      (error) => assert.equal(error.message.slice(0, message.length), message) ?? true,
    );
  });
}
