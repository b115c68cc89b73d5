// Dotenv files and variables with rows of their own, through getopt and through the embedded parser.
import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { isSetByShells } from "../src/usage/emit/parser/shell-variables.ts";
import { ALL_SHELLS, ARRAY_STYLES, throughBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { familyOf, plainPrelude, randomPrelude, runScript } from "./support/preludes.js";
import { GETOPT, needs, rounds, run, SCRATCH, SEED, scratchFile } from "./support/programs.js";

const TEXT = `Usage: t [options]
  -e, --env <f>  E [dotenv] [default: absent]
  -p, --port <n>  P [env: PORT] [type: int] [default: 1]
Environment:
  A  A [default: none]
  B  B [choices: open]`;

const NOT_TEXT = "t: f, line 1: expected UTF-8 text with LF or CRLF line ends";
const NOT_EXPANDED =
  "t: warning: f, line 1: $NAME and \\n are not expanded; if you mean them as they are, put the value in single quotes\n";
const hiddenLine = (line) => `t: warning: f, line ${line}: this sets nothing, as it is inside the quotes from line 1\n`;

/** By name: a file, and the message or any warnings and then the value of A. */
const FILES = {
  "a plain line": ["A=1", "1"],
  "a byte-order mark and CRLF": ["\xef\xbb\xbfA=1\r\n\r\n# c\r\n", "1"],
  "export, spaces and a comment": ["  export\tA = a b  # c", "a b"],
  "a # without a space": ["A=#1#2", "#1#2"],
  "a later empty value": ["A=1\nA= # c", "none"],
  "export alone, and a name with a dot": ["A=1\nexport A\nx.y-z='a'b\n", "1"],
  commands: ["A=$(touch ran) `touch ran` ${B} ~ *", `${NOT_EXPANDED}$(touch ran) \`touch ran\` \${B} ~ *`],
  "single quotes": ["A=' a\\\"# ' # c", ' a\\"# '],
  "escapes in double quotes": ['A="\\"\\\\\\$\\`\\n\'"', `${NOT_EXPANDED}"\\$\`\\n'`],
  "a value of several lines": ['A="x \r\n\r\n\ty\t\n"', "x \n\n\ty\t\n"],
  "an apostrophe without quotes": ["A=it's", "it's"],
  "an apostrophe as getopt quotes it": ["A='it'\\''s'\\'''", "it's'"],
  "an apostrophe as Python quotes it": [`A='it'"'"'s' # c`, "it's"],
  "an apostrophe as SQL quotes it": ["A='it''s'", "t: f, line 1: expected nothing after the closing quote"],
  "UTF-8": ["A=caf\xc3\xa9\n", "caf\xc3\xa9"],
  "UTF-16": ["\xff\xfe#\0\n\0A\0=\x001\0\n\0", NOT_TEXT],
  "UTF-16, big-endian": ["\xfe\xff\0#\0\n\0A\0=\x001\0\n", NOT_TEXT],
  "CR line ends": ["# c\rA=1\r", NOT_TEXT],
  "a control character far into a line": [`A=${"x\t".repeat(200)}\x1bx`, NOT_TEXT],

  "a wanted line inside another value": ['C="x\nA=1\n"\n', `${hiddenLine(2)}none`],
  "a wanted line inside a wanted value": ['A="x\n\nPORT=5"', `${hiddenLine(3)}x\n\nPORT=5`],
  "an open quote that a later line closes": ['NOTE="open\nA=prod\nNAME="n"', "t: f, line 1: expected a closing quote"],
  "an open quote that the wanted line closes": ["NOTE='open\nexport A='x'", "t: f, line 1: expected a closing quote"],
  "an open quote above a wanted line": ['\nNOTE="open\nA=1', "t: f, line 2: expected a closing quote"],
  "an open quote that hides nothing": ['A=1\nNOTE="open\nC=2', "1"],
  "an open quote in a wanted value": ["\nA='hunter2\n\n", "t: f, line 2: expected a closing quote"],
  "text after the closing quote": ["A='hunter'2", "t: f, line 1: expected nothing after the closing quote"],

  "lines for other tools": ["[main]\nOTHER: $A\nhunter2\n=x\n;A=2\nAB 1\napp.A: 1\nexport C D\nA=1", "1"],
  "a space in the name": ["A B=hunter2", "t: f, line 1: expected NAME=value"],
  "a wanted name with a colon": ["\nA: hunter2", "t: f, line 2: expected NAME=value"],
  "a wanted name after another word": ["declare -x PORT=1", "t: f, line 1: expected NAME=value"],
  "a wanted name alone": ["A", "t: f, line 1: expected NAME=value"],

  "a variable in double quotes, twice": ['A="${HOME}/$USER"', `${NOT_EXPANDED}\${HOME}/$USER`],
  "a variable without braces": ["A=$HOME", `${NOT_EXPANDED}$HOME`],
  "\\n without quotes": ["A=a\\nb", `${NOT_EXPANDED}a\\nb`],
  "a variable and \\n in single quotes": ["A='${HOME}\\n'", "${HOME}\\n"],
  "an escaped variable and \\n": ['A="\\${HOME}\\\\n $5 $"', "${HOME}\\n $5 $"],
  "a variable in values that are not used": ["C=$HOME\nA=$HOME\nA=1", "1"],

  "a bad number": ["\n\nPORT=hunter2", "t: invalid value for --port (from f, line 3): expected an integer"],
  "a bad choice": ["B=opne", "t: invalid value for $B (from f, line 1): expected one of open"],
  "17 kB of escaped quotes": [`A="${'a\\"b\\"'.repeat(2900)}"`, 'a"b"'.repeat(2900)],
  "many quoted apostrophes": [`A='${"it'\\''s".repeat(250)}'`, "it's".repeat(250)],
  "a long value that is not UTF-8": [`A="${'\xe9a\xc3\xa9\\"\xc3b'.repeat(40)}"`, '\xe9a\xc3\xa9"\xc3b'.repeat(40)],
  "a long run of one letter": [`A="${"v".repeat(450)}"`, "v".repeat(450)],
};

for (const [name, [content, expected]] of Object.entries(FILES)) {
  test(`a dotenv file with ${name}`, () => {
    scratchFile("f", content);
    const { status, stdout, stderr } = interpreted(["getopt", "--usage", TEXT, "--", "-e", "f"]);
    const value = () => run("sh", ["-c", `. ${scratchFile("code", stdout)}; printf %s "$env_A"`]).stdout;
    assert.equal(status === 0 ? stderr + value() : stderr.split("\n")[0], expected);
  });
}

const piece = fc.constantFrom(
  ..."A=¦A=¦\nA=¦\nB=open¦\nC=¦\nC=\"¦\nA¦PORT=0¦export ¦\n¦\n¦\r\n¦\r¦ ¦\t¦#¦;¦:¦'¦'¦\"¦\"¦'\\''¦'\"'\"'".split("¦"),
  ..."\\¦$¦{¦`¦n¦x¦1¦.¦=¦*¦[¦\xc3\xa9".split("¦"),
  // The embedded parser takes a hundred characters at a time.
  "v".repeat(96),
);
const randomFile = fc
  .tuple(
    fc.constantFrom("A=", 'A="', "A='", 'C="', ""),
    fc.array(piece, { maxLength: 10 }),
    fc.constantFrom("", '"', "'"),
  )
  .map((parts) => parts.flat().join(""));
const NAMED_FILES = Object.values(FILES).map(([content]) => content);

/** The variables that each call set, or else its message. */
function shown(results, ...names) {
  return results.map((result) =>
    result.includes("status=0")
      ? names.map((name) => result.match(new RegExp(`^${name}=(.*)`, "m"))[1]).join(" ")
      : result.split("\n")[0],
  );
}

for (const [index, shell] of ALL_SHELLS.entries()) {
  test(`the embedded parser reads dotenv files in ${shell} as getopt does`, needs(shell), () => {
    // yash cannot hold what is not UTF-8.
    const named = NAMED_FILES.filter((content) => shell !== "yash" || isUtf8(Buffer.from(content, "latin1")));
    const files = [...named, ...fc.sample(randomFile, { seed: SEED + index, numRuns: rounds(100), unbiased: true })];
    const preludes = fc.sample(randomPrelude(shell, { integers: ["opt_port"] }), { seed: SEED, numRuns: files.length });
    const calls = files.map((content, at) => {
      scratchFile(`f${at}`, content);
      return { words: ["-e", `f${at}`], prelude: preludes[at], content };
    });
    throughBoth(shell, [{ text: TEXT, flags: [], calls }]);
    assert.ok(!existsSync(join(SCRATCH, "ran")));
  });

  test(`a value in another encoding keeps its bytes under UTF-8 in ${shell}`, {
    skip: needs(shell).skip || (shell === "yash" && "yash cannot hold it"),
  }, () => {
    const [content, expected] = FILES["a long value that is not UTF-8"];
    const calls = [{ words: ["-e", scratchFile("latin", content)], prelude: plainPrelude(shell, "LC_ALL=C.UTF-8") }];
    assert.deepEqual(shown(throughBoth(shell, [{ text: TEXT, flags: [], calls }]), "env_A"), [expected]);
  });

  test(`~ in a dotenv file is the home directory for a path in ${shell}`, needs(shell), () => {
    const text = `Usage: t [options]
  -e <f>  E [dotenv]
  -p <p>  P [env: P] [type: path]
  -d <d>  D [env: D] [type: dir]
  -l <l>  L [env: L] [type: path] [split: ,]
  -t <t>  T [env: P]`;
    const calls = ["P=~/a\nD=~\nL=~/b,c,~", 'P="~/a"', "P='~/a'", "P=~a"].map((content, at) => ({
      words: ["-e", scratchFile(`home${at}`, content)],
      env: { HOME: "/tmp" },
    }));
    calls.push({ ...calls[0], env: { HOME: "/tmp", P: "~/own", D: "/", L: "x" } });
    assert.deepEqual(shown(throughBoth(shell, [{ text, flags: [], calls }]), "opt_p", "opt_t", "opt_d", "opt_l"), [
      "/tmp/a ~/a /tmp '/tmp/b' 'c' '/tmp'",
      "/tmp/a ~/a  ",
      "~/a ~/a  ",
      "~a ~a  ",
      "~/own ~/own / 'x'",
    ]);
  });

  test(`each file of a repeated option is read in ${shell}, and the later one wins`, needs(shell), () => {
    scratchFile("one", "A=1\nPORT=1\n");
    scratchFile("it's two", "A=2\n");
    scratchFile("bad", "PORT=x\n");
    const given = (...files) => ({ words: files.flatMap((file) => ["-e", file]) });
    const job = (notes, ...calls) => ({
      text: TEXT.replace("[dotenv] [default: absent]", notes).replace("[default: 1]", "[default: 0]"),
      flags: [],
      calls,
    });
    const jobs = [
      job(
        "[dotenv] [repeat] [default: one]",
        given("one", "it's two"),
        given("it's two", "", "one"),
        given("it's two"),
        given(),
      ),
      job("[repeat] [dotenv]", given("bad", "it's two"), given("one", "absent")),
      job("[dotenv] [split: :] [env: F] [default: absent:one]", given(), { words: [], env: { F: "one:it's two" } }),
    ];
    assert.deepEqual(shown(throughBoth(shell, jobs), "env_A", "opt_port"), [
      "2 1",
      "1 1",
      "2 0",
      "1 1",
      "t: invalid value for --port (from bad, line 1): expected an integer",
      "t: invalid value 'absent' for --env: expected a file that can be read",
      "1 1",
      "2 1",
    ]);
  });

  test(`a variable that ${shell} sets itself counts only if it is exported`, needs(shell), () => {
    const text = `Usage: t [options]
  -e <f>  E [dotenv]
  -n <n>  N [env: HOSTNAME]
  -o <o>  O [env: HOST] [default: none]
Environment:
  UID   U [default: none]
  PPID  P [default: none]`;
    const words = ["-e", scratchFile("own", "HOSTNAME=a\nHOST=b\nUID=c\nPPID=d")];
    const calls = [
      { words },
      { words: [] },
      { words, env: { HOSTNAME: "x", HOST: "y" } },
      { words, env: { FLAGS: "-e HOSTNAME=z" } },
    ];
    const results = throughBoth(shell, [{ text, flags: [], calls }]);
    assert.deepEqual(shown(results, "opt_n", "opt_o", "env_UID", "env_PPID"), [
      "a b c d",
      " none none none",
      "x y c d",
      "a b c d",
    ]);
    const preludes = fc.sample(randomPrelude(shell), { seed: SEED, numRuns: 12 });
    const env = { HOST: "y" };
    throughBoth(shell, [{ text, flags: [], calls: preludes.map((prelude) => ({ words, env, prelude })) }]);
  });

  test(`every variable that ${shell} sets itself is known`, needs(shell), () => {
    const [program, ...words] = shell.split(" ");
    const listing = run(program, [...words, scratchFile("listing", "set")], { env: { PATH: process.env.PATH } }).stdout;
    const names = listing.match(/^[A-Z][A-Z_\d]*(?==.)/gm);
    assert.ok(names.includes("PPID"));
    assert.deepEqual(
      names.filter((name) => !isSetByShells(name)),
      [],
    );
  });

  test(`-0 within a range is 0 in ${shell}`, needs(shell), () => {
    const text = "Usage: t [options]\n  -n <n>  N [range: -5..5]";
    const calls = ["-0", "-00", "-3"].map((number) => ({ words: ["-n", number] }));
    assert.deepEqual(shown(throughBoth(shell, [{ text, flags: [], calls }]), "opt_n"), ["0", "0", "-3"]);
  });

  const style = ARRAY_STYLES[familyOf(shell)];
  if (style === undefined) continue;
  test(`the bytes 1 and 127 in a list stay as they are in ${shell}`, needs(shell), () => {
    const items = ["a\x7fb", "\x7f", "", "\x01 \x01\x7f'"];
    const preludes = fc.sample(randomPrelude(shell), { seed: SEED, numRuns: 12 });
    const calls = preludes.map((prelude) => ({ words: [...items.flatMap((item) => ["-l", item]), "x"], prelude }));
    const text = "Usage: t [options] <word>\n  -l <l>  L [repeat]";
    const jobs = [[], ["--local"]].map((flags) => ({ text, flags: ["-s", style, ...flags], calls }));
    for (const result of throughBoth(shell, jobs)) {
      assert.deepEqual(result.match(/^(opt_l\+|operand)=.*/gm), [
        ...items.map((item) => `opt_l+=${item}`),
        "operand=x",
      ]);
    }
  });
}

test("a parser that reads dotenv files passes ShellCheck, with its optional checks", needs("shellcheck"), () => {
  const text = `${TEXT.replace("[dotenv]", "[dotenv] [split: :] [env: F]")}\n  HOSTNAME  H [type: path]`;
  for (const shell of ["sh", "bash"]) {
    const parser = interpreted(["getopt", "--usage", text, "-s", shell, "--emit", "parser"]).stdout;
    assert.equal(run("shellcheck", ["-s", shell, "-o", "all", "-f", "gcc", scratchFile("checked", parser)]).stdout, "");
  }
});

test("yash in the C locale reads a dotenv file, and says so if it cannot", needs("yash"), () => {
  const parser = interpreted(["getopt", "--usage", TEXT, "--emit", "parser"]).stdout;
  const script = scratchFile("in-yash", `${parser}\necho "$env_A"`);
  const reading = (content) => runScript("yash", scratchFile("call", `. ${script} -e ${scratchFile("c", content)}`));
  assert.equal(reading("  A=1").stdout, "1\n");
  for (const content of ["\xef\xbb\xbfA=1\n", "A=caf\xc3\xa9\n", "# \xe9\nA=1\n"]) {
    const { status, stderr } = reading(content);
    assert.match(stderr, /line 1: expected UTF-8 text/);
    assert.equal(status, 2);
  }
});

test("the executable reads a file as the source does on Node", () => {
  for (const content of [...NAMED_FILES, "", "A=\0", ...fc.sample(randomFile, { seed: SEED, numRuns: rounds(100) })]) {
    const words = ["--usage", TEXT, "--", "-e", scratchFile("native", content)];
    const { status, stdout, stderr } = run(GETOPT, words, { env: {} });
    assert.deepEqual({ status, stdout, stderr }, interpreted(["getopt", ...words]));
  }
});

test("two options that share a variable give one warning, and an overridden value gives none", () => {
  const text = "Usage: t [options]\n  -e <f>  E [dotenv]\n  -a <a>  A [env: A]\n  -b <b>  B [env: A]";
  const words = ["-e", scratchFile("shared", "A=${HOME}")];
  const results = throughBoth("dash", [{ text, flags: [], calls: [{ words }, { words, env: { A: "1" } }] }]);
  assert.deepEqual(
    results.map((result) => result.split("not expanded").length - 1),
    [1, 0],
  );
});

test("the command line wins over the environment, that over the file, and that over the default", () => {
  scratchFile("port", "PORT=2\n");
  const calls = [
    { words: [] },
    { words: ["-e", "port"], env: { PORT: "" } },
    { words: ["-e", "port"], env: { PORT: "3" } },
    { words: ["-p4", "-e", "port"], env: { PORT: "3" } },
  ];
  const results = throughBoth("dash", [{ text: TEXT, flags: [], calls }]);
  assert.deepEqual(
    results.map((result) =>
      result
        .match(/opt_port=(.*)\nhas_port=(.)/)
        .slice(1)
        .join(" "),
    ),
    ["1 0", "2 1", "3 1", "4 1"],
  );
});

test("a file that was asked for must be there, and a variable's value is not shown", () => {
  const calls = [{ words: ["-e", "absent"] }, { words: ["-e", "."] }, { words: [], env: { B: "opne" } }];
  assert.deepEqual(
    throughBoth("dash", [{ text: TEXT, flags: [], calls }]).map((result) => result.split("\n")[0]),
    [
      "t: invalid value 'absent' for --env: expected a file that can be read",
      "t: invalid value '.' for --env: expected a file that can be read",
      "t: invalid value for $B: expected one of open",
    ],
  );
});

test("a pipe is read once, and the variable itself is left alone", () => {
  const parser = run(GETOPT, ["--usage", TEXT, "--emit", "parser"]).stdout;
  for (const code of ['eval "$("$0" --usage "$TEXT" -- "$@")"', parser]) {
    const script = `f() { PATH=; ${code}\necho "$env_A \${A-unset}"; }; f -e <(echo A=1)`;
    assert.equal(run("bash", ["-c", script, GETOPT], { env: { TEXT } }).stdout, "1 unset\n");
  }
});
