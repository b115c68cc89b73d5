// The parser of shell scripts, held to unbash.
import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import fc from "fast-check";
import { LARGEST_SCRIPT, parseScript } from "../src/script/syntax/parse.ts";
import { shapeOf } from "../src/script/syntax/shape.ts";
import { ROOT, rounds, SEED } from "./support/programs.js";
import { randomScript } from "./support/random-scripts.js";
import { ourOutline, unbashOutline } from "./support/unbash.js";

function agree(code, name) {
  const expected = unbashOutline(code);
  assert.notEqual(expected, undefined, name);
  assert.deepEqual(ourOutline(code), expected, name);
}

function faultOf(code) {
  const { fault, faultLine } = parseScript(code, "");
  return fault === "" ? "" : `${faultLine}: ${fault}`;
}

test("our own scripts", () => {
  const files = globSync("{examples,compat,packaging,share,src,test,tools}/**/*.{sh,bash}", {
    cwd: ROOT,
    exclude: (path) => path.endsWith("node_modules"),
  });
  assert.ok(files.length > 30);
  for (const file of files) agree(readFileSync(join(ROOT, file), "latin1"), file);
});

test("random scripts", () => {
  fc.assert(
    fc.property(randomScript, (code) => agree(code, code)),
    { seed: SEED, numRuns: rounds(500) },
  );
});

describe("a fault is named, with its line", () => {
  for (const [code, expected] of [
    ["a\nif b; then\n  c\n", "2: syntax error: this if has no fi"],
    ["if b; then\n  c\ndone", "3: syntax error at 'done': the if of line 1 needs its fi first"],
    ["a\necho it's\nb", "2: syntax error: this ' has no closing '"],
    [
      "f() {\n  cat <<E\n  E\n}",
      "2: syntax error: this here-document has no end; its last line must be the delimiter alone",
    ],
    ["a\nfi", "2: syntax error at 'fi': nothing is open that it could belong to"],
    ["f() {\n}", "2: syntax error at '}': a command must come before it"],
    ["a &&\n", "1: syntax error at the end of the line: a command must come here"],
    ["case a in\n b) c\n d) e ;;\nesac", "3: syntax error at ')': the case of line 1 needs its esac first"],
    ["a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> other\n", "2: the script has conflict markers; finish the merge first"],
    ["#!/bin/sh\r\na\r\n", "1: the script's lines end in CR, which no shell can run (CRLF); save it with LF"],
    ["\xff\xfe#\0!\0", "1: the file is UTF-16; save it as UTF-8"],
    ["\x7fELF\0\0", "1: this is a binary file: it has a NUL byte"],
    ["#".repeat(LARGEST_SCRIPT + 1), "1: the script is larger than 4 MiB"],
    ["a\nexit 0\n\0\xff ) '", ""],
    ["exec perl -x $0\nsub f { ( }", ""],
  ])
    test(JSON.stringify(code.slice(0, 60)), () => {
      assert.equal(faultOf(code), expected);
    });
});

describe("every kind of nesting has the limit", () => {
  for (const opener of [
    "( ",
    "{ ",
    "$(",
    '"${x:-',
    "$((",
    "<(",
    "if ",
    "f() ",
    "a=($(",
    "case x in x) ",
    "coproc ( ",
    "${x[",
  ])
    test(opener.trim(), () => {
      assert.equal(faultOf(opener.repeat(50_000)), "1: the code is nested more than 200 deep");
    });
});

describe("forms of ksh and zsh", () => {
  for (const code of [
    'echo "${ date; }" ${.sh.version}; typeset -A a=([k]=(1 2)); p=(x=1; y=2); bc |&\necho',
    "#!/bin/zsh\necho ${(%):-%x} ${${x#a}:h} ${=y} $+commands[a] *(N.) <1-9> =(a) &!",
    "#!/bin/zsh\nfor k v (a b) echo $k; { a } always { b }; () { c } 1; if [[ a ]] { b } else { c }",
    "#!/usr/bin/env zsh\ncase $1 in (a|b)c) ;| (d) ;; e(f|)) ;; esac; f g () { }",
  ])
    test(JSON.stringify(code), () => {
      assert.equal(faultOf(code), "");
    });
});

describe("a shape is blind to layout, and to nothing else", () => {
  const shape = (code) => shapeOf(parseScript(code, "").root);
  const code = 'case $a in b) c "$d" `e` $(($f+1)); esac';
  test("another layout", () => {
    assert.equal(shape('case ${a} in\n  (b) # why\n    c "${d}" \\\n $(e) $((f + 1)) ;;\nesac'), shape(code));
  });
  for (const [from, to] of [
    ['"$d"', "$d"],
    ["b)", "'b')"],
    ["+", "-"],
    [";", ";&"],
    ["c ", "c; "],
  ])
    test(`${from} is not ${to}`, () => {
      assert.notEqual(shape(code.replace(from, to)), shape(code));
    });
});
