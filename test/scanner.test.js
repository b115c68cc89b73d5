import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Words } from "../src/bytes/words.ts";
import { Arity } from "../src/scan/arity.ts";
import { declareLetters, declareLongs } from "../src/scan/declarations.ts";
import { LongOptions, Lookup, SEARCHES_WITHOUT_INDEX } from "../src/scan/long-options.ts";
import { OptionTable } from "../src/scan/option-table.ts";
import { Dialect, Scanner, Spelling, Token } from "../src/scan/scanner.ts";
import { SEED } from "./support/programs.js";

function tableOf(letters, longs = "") {
  const table = new OptionTable();
  declareLetters(table, Buffer.from(letters), 0, letters.length);
  declareLongs(table, Buffer.from(longs), 0, longs.length);
  return table;
}

function scannerOf(table, line, dialect = {}, first = 0) {
  const words = line.split(" ");
  const bytes = Buffer.from(`${words.join("\0")}\0`);
  return new Scanner(new Words(bytes, words.length), first, table, Object.assign(new Dialect(), dialect));
}

function describe(scanner, token) {
  if (token === Token.Terminator) return "--";
  if (token === Token.Operand || token === Token.UnknownWord)
    return `${Token[token]}(${scanner.words.text(scanner.word)})`;
  if (token !== Token.Option) return `${Token[token]}(${scanner.prefix()}${scanner.typedName()})`;
  const name = scanner.spelling === Spelling.Letter ? scanner.typedName() : scanner.table.longs.name(scanner.long);
  return scanner.valueStart < 0 ? name : `${name}=${scanner.value()}`;
}

function drain(scanner) {
  const tokens = [];
  for (let token = scanner.next(); token !== Token.End; token = scanner.next()) tokens.push(describe(scanner, token));
  return tokens.join(" ");
}

const TABLE = ["abf:c::W;", "all,also,file:,color::"];
for (const [title, line, expected, dialect] of [
  ["operands stay in order", "x -a - y", "Operand(x) a Operand(-) Operand(y)"],
  ["a value ends a cluster", "-abfa -bf -a", "a b f=a b f=-a"],
  ["an optional value must be attached", "-cx -c y --color z --color=", "c=x c Operand(y) color Operand(z) color="],
  ["the terminator is a token", "-- -a", "-- a"],
  ["long values", "--file=a=b --fi --", "file=a=b file=--"],
  [
    "mistakes are tokens",
    "-xa --al --no --all=1 -f",
    "Unknown(-x) a Ambiguous(--al) Unknown(--no) UnwantedValue(--all) MissingValue(-f)",
  ],
  ["-W names a long option", "-W all -Wfile x -W no", "all file=x Unknown(-W no)"],
  ["one dash", "-all -a -ab -zz", "all a a b Unknown(-zz)", { oneDashLong: true }],
  ["no abbreviations", "--fil --file x", "Unknown(--fil) file=x", { abbreviations: false }],
  ["no long options", "--a", "Unknown(--) a", { longOptions: false }],
  ["unknown words whole", "-axb -afx --no", "UnknownWord(-axb) a f=x UnknownWord(--no)", { wholeUnknown: true }],
  ["a dashless first word", "fac x a", "f=x a c Operand(a)", { dashless: true }],
]) {
  test(`scanner: ${title}`, () => assert.equal(drain(scannerOf(tableOf(...TABLE), line, dialect)), expected));
}

test("scanner: the table can change between words", () => {
  const scanner = scannerOf(tableOf("a"), "-a -b");
  scanner.next();
  scanner.table = tableOf("b");
  assert.equal(drain(scanner), "b");
});

test("scanner: it resumes inside a cluster, but not outside its word", () => {
  const resumed = (offset) => {
    const scanner = scannerOf(tableOf("abc"), "-ab -c", {}, 1);
    scanner.resumeCluster(offset);
    return drain(scanner);
  };
  assert.deepEqual([2, 3, 99].map(resumed), ["b c", "c", "c"]);
});

test("long options: the first searches and the indexed ones find the right name", () => {
  const name = fc.stringMatching(/^[ab]{1,4}$/);
  const declared = fc.array(fc.record({ name, meaning: fc.nat(3), shortest: fc.nat(3) }), { maxLength: 8 });
  const agrees = (options, typed) => {
    const longs = new LongOptions();
    for (const each of options) longs.addText(each.name, Arity.Flag, each.meaning, each.shortest);
    const exact = options.findIndex((each) => each.name === typed);
    const fitting = options.filter((each) => each.name.startsWith(typed) && typed.length >= each.shortest);
    const ambiguous = fitting.some((each) => each.meaning !== fitting[0].meaning);
    const expected = exact >= 0 ? exact : ambiguous ? Lookup.Ambiguous : options.indexOf(fitting[0]);
    // The later searches use the indexes.
    for (let round = 0; round <= SEARCHES_WITHOUT_INDEX; round++) {
      assert.equal(longs.find(Buffer.from(typed), 0, typed.length, true), expected);
      assert.equal(longs.find(Buffer.from(typed), 0, typed.length, false), exact >= 0 ? exact : Lookup.Unknown);
    }
  };
  fc.assert(fc.property(declared, fc.stringMatching(/^[ab]{0,4}$/), agrees), { seed: SEED, numRuns: 2000 });
});
