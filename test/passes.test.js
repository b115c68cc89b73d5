// tools/c must compile a program right or refuse it, whatever scriptc's output looks like.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, test } from "node:test";
import fc from "fast-check";
import { optimize } from "../tools/c/optimize.ts";
import { printProgram } from "../tools/c/program.ts";
import { tokenize } from "../tools/c/tokens.ts";
import { ROOT, run, SEED } from "./support/programs.js";

const probe = (name) => join(ROOT, "build/probe", name);
const optimized = (code) => printProgram(optimize(code, ""));

for (const [build, title] of [
  ["lean", "as it is shipped"],
  ["sanitized", "with packed unions, under the sanitizers"],
  ["sanitized-heap", "with our allocator and boxed unions, under the sanitizers"],
]) {
  test(`the probe computes what it does on Node, ${title}`, () => {
    const expected = run(probe("node.cjs"), ["language", SEED]).stdout.split("\n");
    assert.equal(expected.length, 501);
    const { stdout, stderr } = run(probe(build), ["language", SEED]);
    assert.equal(stderr, "");
    assert.deepEqual(stdout.split("\n"), expected);
  });
}

test("an integer that outgrows a double ends the program, and is never wrong", () => {
  assert.equal(run(probe("lean"), ["sums", 4000]).stdout, run(probe("node.cjs"), ["sums", 4000]).stdout);
  const { status, stdout, stderr } = run(probe("lean"), ["sums", 5000]);
  assert.deepEqual([stdout, stderr], ["", "getopt-ts: an integer has grown past 2^53\n"]);
  assert.notEqual(status, 0);
});

test("white space and comments in scriptc's output change nothing", () => {
  const code = readFileSync(probe("c-raw/raw.c"), "utf8");
  const gaps = fc.sample(fc.constantFrom(" ", "\t", "\n", "  \n ", '/* } sc_t1 = " */'), { seed: SEED, numRuns: 997 });
  const respaced = (gapAt) =>
    tokenize(code)
      .map((token, at, tokens) => (token[0] === "#" ? `\n${token}\n` : token + gapAt(at, token, tokens[at + 1] ?? "")))
      .join("");
  const tightest = (_, token, next) => (tokenize(token + next).join(" ") === `${token} ${next}` ? "" : " ");
  const expected = optimized(code);
  assert.ok(expected === optimized(respaced((at) => ` ${gaps[at % gaps.length]}`)));
  assert.ok(expected === optimized(respaced(tightest)));
});

/** A routine that reads a field, does something, and then uses what it read. */
function around(something, helpers = "") {
  return `typedef struct sc_o_A sc_o_A;
    struct sc_o_A { size_t rc; ScrStr *sc_fld_text; double sc_fld_count; };
    ${helpers}
    #line 7 "src/a.ts"
    static double sc_f_user(sc_o_A *sc_l_a, ScrClosure *sc_l_f) {
      double sc_l_n = 1.0;
      ScrStr *sc_t0 = scr_str_retain(sc_l_a->sc_fld_text);
      ${something}
      double sc_t1 = scr_str_utf16_len(sc_t0);
      scr_str_release(sc_t0);
      return sc_t1;
    }`;
}

const CALL_CLOSURE = "((void (*)(ScrClosure *))sc_l_f->fn)(sc_l_f);";

test("a count is dropped across code that is known to be harmless", () => {
  assert.doesNotMatch(optimized(around("double sc_t2 = fabs(sc_l_n);")), /scr_str_re/);
  assert.doesNotMatch(optimized(around(CALL_CLOSURE)), /scr_str_re/);
});

for (const [title, something, helpers] of [
  ["a function that the runtime may gain", "scr_arr_new_trick(sc_l_a);"],
  ["a helper", "sc_novel_0(sc_l_a);", "static void sc_novel_0(sc_o_A *o) { }"],
  ["a routine that calls a helper", "sc_f_other();", "static void sc_f_other(void) { sc_novel_0(); }"],
  ["a helper in a closure", CALL_CLOSURE, "static void sc_novel_0(void) { } static void *sc_fc_0 = &sc_novel_0;"],
  ["a call through a table", "sc_table[0](sc_l_a);"],
  ["a call through a pointer", "(*sc_pointer)(sc_l_a);"],
  ["a method that no class has", "((const sc_vtt_A *)sc_l_a->vt)->sc_vs_novel(sc_l_a);"],
  ["a store through a pointer", "*sc_pointer = NULL;"],
  ["a store in a cast", "((sc_o_A *)sc_l_a)->sc_fld_text = NULL;"],
  ["a store inside an expression", "bool sc_t2 = !(sc_l_a->sc_fld_text = NULL);"],
  ["a store behind an if", "if (sc_l_n) sc_l_a->sc_fld_text = NULL;"],
  ["a store in the head of a loop", "while ((sc_l_a->sc_fld_text = NULL)) { }"],
  ["a copy to a pointer", "memcpy(sc_pointer, sc_l_f, 8);"],
  ["a known helper that has changed", "sc_ut_0(sc_l_a);", "static void sc_ut_0(sc_o_A *o) { o->sc_fld_text = NULL; }"],
  ["a variable's address", "memcpy(&sc_l_a, sc_l_f, 8);"],
]) {
  test(`a count is kept across ${title}`, () => {
    assert.match(optimized(around(something, helpers)), /scr_str_retain.*scr_str_release/s);
  });
}

test("a number stays a double if unknown code may set it", () => {
  const integers = (...code) => optimized(around(...code)).match(/(?<=int64_t )(sc_l_n|sc_fld_count)/g);
  assert.deepEqual(integers(""), ["sc_fld_count", "sc_l_n"]);
  for (const change of [
    "sc_l_n /= 2;",
    "sc_novel_0(&sc_l_n);",
    "sc_l_n = sc_novel_0();",
    "sc_l_n = scr_novel_len();",
  ]) {
    assert.deepEqual(integers(change), ["sc_fld_count"], change);
  }
  assert.deepEqual(integers("sc_l_a->sc_fld_count /= 2;"), ["sc_l_n"]);
  assert.deepEqual(integers("", "static void sc_novel_0(sc_o_A *o) { o->sc_fld_count = 0.5; }"), ["sc_l_n"]);
});

test("the test for an exception stays after unknown code", () => {
  const checked = (callee) => {
    const call = "sc_f_other(); if (scr_exc_pending()) { return 0; }";
    return optimized(around(call, `static void sc_f_other(void) { ${callee}(0); }`)).includes("scr_exc_pending");
  };
  assert.deepEqual(["fabs", "sc_novel_0"].map(checked), [false, true]);
});

describe("C that the passes cannot read stops the build, with its place", () => {
  const literal = "static struct { size_t rc; size_t len; size_t cap; char data[3]; } sc_lit_0 =";
  for (const [something, helpers, rule] of [
    ["do { } while (0);", "", 'do not know scriptc\'s "do"'],
    ["\n#define sc_t0 sc_t1\n", "", "do not know the directive"],
    ["sc_novel_0(scr_union_new_ref);", "", "do not know this use of a union"],
    ["sc_novel_0(&sc_lit_0);", `${literal} { SIZE_MAX, 2, 2, "a" "b" };`, "cannot read scriptc's literal"],
    ["sc_novel_0(&sc_lit_0);", `${literal} { SIZE_MAX, 2, 2, "\\x41b" };`, "cannot read scriptc's literal"],
  ]) {
    test(`${something.trim()} ${helpers.slice(literal.length)}`.trim(), () => {
      assert.throws(() => optimized(around(something, helpers)), {
        message: new RegExp(`^src/a.ts:7: the passes ${rule}`),
      });
    });
  }
});

for (const [code, rule] of [
  ['words.push("\\u20ac");', "every string is a byte string, but this one has a character above U\\+00FF"],
  ['words.push(words.join(" ").trim());', "every string is a byte string, which scr_str_trim would alter"],
  ['words.unshift("b");', "this needs scr_arr_\\w+, and src/host/c/lean has none yet"],
]) {
  test(`${code} stops the build, with its place and the rule`, () => {
    const directory = join(ROOT, "build/probe/refused");
    mkdirSync(directory, { recursive: true });
    const imports = `import { exitNow } from "${relative(directory, ROOT)}/src/host/native.ts";`;
    writeFileSync(join(directory, "main.ts"), `${imports} const words: string[] = ["a"];\n${code}\nexitNow(0);\n`);
    const words = ["tools/c/main.ts", join(directory, "main.ts"), join(directory, "c")];
    const { status, stderr } = run(process.execPath, words, { cwd: ROOT });
    assert.match(stderr, new RegExp(`refused/main.ts:2: ${rule}`));
    assert.equal(status, 1);
  });
}
