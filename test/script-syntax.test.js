// Forms that a shell accepts, held to its -n, and the limits of a script.
import assert from "node:assert/strict";
import { globSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DEEPEST_NESTING, MOST_NODES } from "../src/script/syntax/cursor.ts";
import { LARGEST_SCRIPT, parseScript } from "../src/script/syntax/parse.ts";
import { Syntax } from "../src/script/syntax/tree.ts";
import { GETOPT, needs, ON_SOURCE, run, SCRATCH, scratchFile } from "./support/programs.js";

const parse = (shell, code) => parseScript(`#!/bin/${shell}\n${code}\n`, "");
const shellAccepts = (shell, code) => run(shell, ["-n", scratchFile("form", `${code}\n`)]).status === 0;

const VALID = {
  bash: [
    "[[ $l =~ ^$|#.* ]]",
    '[[ !($l =~ "a" || $l == !(b|c))]]',
    "[[ $l =~ |(a b|<)||c && -n $l ]]",
    "declare -A m=([<]=lt [e|f]=3 [a b]+=c [;]=d [(x)]=e)",
    "ok?() { :; }; no!()\n( : ); function all*() { :; }",
    `echo "\${x:-'a"b'}" "\${x:+'}"'}"`,
    `x=$((${"echo a; ".repeat(1000)}) 2>&1)`,
    `((${"echo a; ".repeat(1000)}) | cat)`,
    `m[${"a|".repeat(500)}]=(1)`,
    "time a=(1 2); time ! { :; }; time -p -- (:)",
    "!\n! ; :",
    "echo $[1 +\n2]",
  ],
  dash: ['echo "$["', 'echo $[ "$[" "]"', `echo "\${x:-it's}"`, "((:) )", "echo $'a\\'", "function; select; [[ a"],
  sh: [`echo "\${x:-it's}" "\${y:-it's}"`],
  zsh: [
    "f() {:}",
    'a || {echo "b"; return 1}',
    "f() {if a; then b; fi}",
    "function {a,b}_c() { : }",
    "repeat 3; do a; done; repeat $#\ndo a; done; repeat 2 { a }; repeat 2 a",
    "foreach x (a b)\n c\nend; foreach x (a); do b; done",
    "while; do a; done; while { a } {}",
    "if a; then; b; else; c; fi; ; d",
    "case $x; in; a) b ;; ; esac; case $x { a) b }",
    "case $x in (''(x|y) *) a ;; (a) | b) ;; ((#b)(a) ##(*)) ;; esac",
    "if [[ a ]] echo y; if (( a )) b; while [[ a ]] b",
    "if [[ a ]] { b } elif (c) { d } else { e }",
    "true &!; true &|; true &; { true &! }",
    "<file while read a; do b; done",
    "a >>& b >! c &>| d > (e|f)",
    "a &&; b",
    'echo ${a//(\\{|{b})/c} "${${a:+{}:-\\{}"',
    "diff =(a # it's\n) b",
    "integer a=(1 2); () { a } b >c",
  ],
  ksh: [
    "integer a=(1 2); float b=(1.5)",
    "for a in b; do; c; done; if a; then; b; fi",
    "compound c=(a=1; b=(x=2)); c.d=(1 2); c.e[1]+=3",
    "enum color=(red green)",
    "typeset -T Point=(integer x=0)",
    "namespace n { a=1; function f { :; }; }",
    "a |&\nb; { c |& }",
    "a <#((0)) >; b",
    "echo ~(i)a {2}(b) $[",
    "coproc",
  ],
};

for (const [shell, forms] of Object.entries(VALID))
  for (const code of forms)
    test(`${shell} accepts ${JSON.stringify(code.slice(0, 60))}, and so do we`, needs(shell), () => {
      assert.ok(shellAccepts(shell, code));
      assert.equal(parse(shell, code).fault, "");
    });

for (const [shell, code] of [
  ["bash", "if a; then; b; fi"],
  ["bash", "repeat 3; do a; done"],
  ["bash", "[[ a"],
  ["bash", "true &;"],
  ["dash", "if a; then b"],
  ["zsh", "{ a"],
  ["zsh", "if a; then b; done"],
  ["zsh", "(a) b"],
  ["ksh", "namespace n { a"],
])
  test(`${shell} refuses ${code}, and so do we`, needs(shell), () => {
    assert.ok(!shellAccepts(shell, code));
    assert.match(parse(shell, code).fault, /^syntax error/);
  });

/** The tree in one line. */
function outline(node) {
  if (node.kind === Syntax.Text) return node.text;
  const children = node.children.map(outline);
  if (node.kind === Syntax.Word) return children.join("");
  // A simple command's text only repeats its first word.
  const text = node.kind === Syntax.Simple ? "" : node.text;
  return `${Syntax[node.kind]}(${[node.prefix + text + node.operator, ...children].filter(Boolean).join(", ")})`;
}

for (const [shell, code, expected] of [
  ["bash", "[[ a =~ ^$|#b ]]", "Test(a, =~, ^$|#b)"],
  ["bash", "m=([a b]=c d)", "Simple(Assignment(m=, Array([a b]=c, d)))"],
  ["bash", "ok?() { a; }", "Function(ok?, Group(List(Simple(a))))"],
  ["bash", `a "\${x:-'b"c'}"`, "Simple(a, Parameter(x:-, 'bc'))"],
  ["zsh", "{a b}", "Group(List(Simple(a, b)))"],
  ["zsh", "if [[ a ]] b", "If(List(Test(a)), List(Simple(b)))"],
  ["zsh", "repeat 3 a", "For(Array(Parameter( , 3)), List(Simple(a)))"],
  ["zsh", "foreach x (a b) c; end", "For(x, Array(a, b), List(Simple(c)))"],
  ["zsh", "<f { a }", "Redirected(Group(List(Simple(a))), Redirect(<, f))"],
  ["zsh", "a $#b $c[2] $#", "Simple(a, Parameter(#b), Parameter(c, Subscript(2)), Parameter(#))"],
  ["zsh", "case a in (b c) d; esac", "Case(a, Arm(;;, b c, List(Simple(d))))"],
  ["ksh", "integer a.b=(1 2)", "Simple(integer, Assignment(a.b=, Array(1, 2)))"],
  ["ksh", "namespace n { a; }", "Group(List(Simple(a)))"],
])
  test(`the tree of ${code} in ${shell}`, () => assert.equal(outline(parse(shell, code).root), `List(${expected})`));

const ZSH_FUNCTIONS = globSync("/usr/share/zsh/functions/**").filter(
  (path) => statSync(path).isFile() && !path.endsWith(".zwc"),
);

test("zsh's own functions", { skip: ZSH_FUNCTIONS.length === 0 && "they are not installed" }, () => {
  const refused = ZSH_FUNCTIONS.filter((path) => parseScript(readFileSync(path, "latin1"), "a.zsh").fault !== "");
  assert.deepEqual(
    refused.filter((path) => run("zsh", ["-fn", path]).status === 0),
    [],
  );
});

for (const [name, code, isZsh] of [
  ["home/.zshrc", "", true],
  ["zshenv", "", true],
  [".zshrc.local", "", true],
  ["a.zsh-theme", "", true],
  ["_a", "#compdef a\n", true],
  ["a", "#!/usr/bin/env zsh\n", true],
  [".zshrc", "#!/bin/bash\n", false],
  ["zsh/a.sh", "", false],
])
  test(`${name} with ${JSON.stringify(code)} is ${isZsh ? "" : "not "}zsh`, () =>
    assert.equal(parseScript(code, name).isZsh, isZsh));

for (const [opener, closer] of [
  ["$(", ")"],
  ['"$(', ')"'],
  ["<(", ")"],
  ["( ", " )"],
  ["f() { ", "; }"],
  ["${x:-", "}"],
  ["${x[", "]}"],
  ["$((", "))"],
  ["if a; then ", "; fi"],
])
  test(`${opener} may be nested as deep as the message says`, () => {
    const nested = (depth) => parse("bash", `${opener.repeat(depth)}a${closer.repeat(depth)}`).fault;
    assert.deepEqual(
      [nested(DEEPEST_NESTING), nested(DEEPEST_NESTING + 1)],
      ["", "the code is nested more than 200 deep"],
    );
  });

const inOneGigabyte = (flag, code) =>
  run("sh", ["-c", 'ulimit -v 1000000; exec "$@"', "sh", GETOPT, flag, scratchFile("large", code)]);
const nativeOnly = { skip: ON_SOURCE && "Node needs more address space" };

for (const [name, piece] of Object.entries({ commands: ":;", words: "a ", expansions: "$a", comments: "#\n" }))
  test(`4 MiB of ${name} are refused by name, in 1 GB`, nativeOnly, () => {
    const { status, stderr } = inOneGigabyte("--check", piece.repeat(LARGEST_SCRIPT / 2));
    assert.match(stderr, /more than 2 million commands, words and parts of words/);
    assert.equal(status, 70);
  });

test("a script at the limit is checked and embedded in 1 GB", nativeOnly, () => {
  const line = 'eval "$(getopt --usage "Usage: t [-v]" -- "$@")"; echo "$opt_v"';
  const code = `${line}\n(getopt -o a -- "$@" >/dev/null)\n${":;".repeat(MOST_NODES / 3 - 3000)}\n`;
  const fits = (flag, text) => {
    const { status, stderr } = inOneGigabyte(flag, text);
    assert.ok(status === 0 || status === 1, stderr);
  };
  fits("--check", code);
  fits("--embed", code);
  const stale = readFileSync(join(SCRATCH, "large"), "latin1").replace("[-v]", "[-v] [-w]").replace("exit 4", "exit 5");
  fits("--check", stale);
  fits("--embed", stale);
});
