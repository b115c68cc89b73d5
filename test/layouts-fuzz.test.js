// A random spec, written out in any supported layout, is read back as the same spec.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { rounds, SEED } from "./support/programs.js";
import { read, showName, showOperands } from "./support/spec.js";

const LONGS = "all brief cache depth exclude filter group input jobs keep long-listing mode now output-directory".split(
  " ",
);
const DESCRIPTIONS = ["Say what is done", "Do it again", "work harder than usual", "Skip it, or not (see below)"];

const option = fc.record({
  names: fc.constantFrom("both", "both", "letter", "long"),
  value: fc.constantFrom(undefined, "when", "kind", "spot"),
  description: fc.constantFrom(...DESCRIPTIONS),
  fallback: fc.constantFrom(undefined, undefined, "a b"),
});
const randomSpec = fc.record({
  options: fc
    .tuple(fc.shuffledSubarray(LONGS, { minLength: 2, maxLength: 7 }), fc.array(option, { minLength: 7, maxLength: 7 }))
    .map(([longs, options]) =>
      longs.map((long, at) => {
        const { names, ...rest } = options[at];
        return {
          ...rest,
          letter: names === "long" ? undefined : `-${long[0]}`,
          long: names === "letter" ? undefined : `--${long}`,
        };
      }),
    ),
  operands: fc.constantFrom([], ["host"], ["host", "file?*"], ["src*", "dest"], ["a", "b?"]),
});

const VALUES = {
  angled: (word) => `<${word}>`,
  capitals: (word) => word.toUpperCase(),
  "lower case": (word) => word,
  variable: (word) => `$${word.toUpperCase()}`,
  quoted: (word) => `'${word} list'`,
};
/** Each gives a head from the letter, the long name and the value. */
const NAMES = {
  comma: (letter, long, value) => `${letter}, ${long}${value}`,
  space: (letter, long, value) => `${letter} ${long}${value}`,
  bar: (letter, long, value) => `${letter}${value} | ${long}${value}`,
  equals: (letter, long, value) => `${letter}${value}, ${long}${value.replace(" ", "=")}`,
  slash: (letter, long, value) => `${long}/${letter}${value}`,
  parentheses: (letter, long, value) => `${long} (${letter})${value}`,
  gap: (letter, long, value) => `${letter}   ${long}${value}`,
  or: (letter, long, value) => `${letter} or ${long}${value}`,
};
/** Each gives a row from the head, the description and the width of the widest head. */
const ROWS = {
  column: (head, text, width) => `${head.padEnd(width + 2)}${text}`,
  "filled column": (head, text, width) => `${head.padEnd(width + 1)}${text}`,
  ragged: (head, text) => `${head}  ${text}`,
  tab: (head, text) => `${head}\t${text}`,
  below: (head, text) => `${head}\n          ${text}`,
  colon: (head, text, width) => `${head.padEnd(width)} : ${text}`,
  dash: (head, text, width) => `${head.padEnd(width)} - ${text}`,
  "trailing colon": (head, text, width) => `${`${head}:`.padEnd(width + 3)}${text}`,
};
const LABELS = [
  "Usage: ",
  "usage:\n  ",
  "USAGE\n  ",
  "SYNOPSIS\n  ",
  "Syntax: ",
  "Usage for one pot:\n  ",
  "Program usage: ",
  "",
  "Usage: bash ",
];

const layout = fc.record({
  value: fc.constantFrom(...Object.keys(VALUES)),
  names: fc.constantFrom(...Object.keys(NAMES)),
  row: fc.constantFrom(...Object.keys(ROWS)),
  label: fc.constantFrom(...LABELS),
  values: fc.constantFrom("in the rows", "in the rows", "in a column", "in the usage line"),
  indent: fc.constantFrom("  ", "    ", ""),
  heading: fc.constantFrom("\nOptions:\n", "\n"),
});

function render({ options, operands }, { value, names, row, label, values, indent, heading }) {
  const shown = (each) => (each.value ? ` ${VALUES[value](each.value)}` : "");
  const headOf = ({ letter, long }, text) =>
    letter && long ? NAMES[names](letter, long, text) : (letter ?? long) + text;
  let heads = options.map((each) => headOf(each, values === "in the rows" ? shown(each) : ""));
  if (values === "in a column") {
    const width = Math.max(...heads.map((head) => head.length));
    heads = heads.map((head, at) => (options[at].value ? head.padEnd(width + 1) + shown(options[at]) : head));
  }
  const width = Math.max(...heads.map((head) => head.length));
  const note = (each) => (each.value && each.fallback ? ` [default: ${each.fallback}]` : "");
  const rows = options.map((each, at) => indent + ROWS[row](heads[at], each.description + note(each), width));
  const listed =
    values === "in the usage line"
      ? options.map((each) => ` [${each.letter ?? each.long}${shown(each)}]`)
      : [" [options]"];
  const words = operands.map((operand) => {
    const word = `<${operand.replace(/\W/g, "")}>${operand.includes("*") ? "..." : ""}`;
    return operand.includes("?") ? ` [${word}]` : ` ${word}`;
  });
  return `${label}brew.sh${listed.join("")}${words.join("")}\n${heading}${rows.join("\n")}\n`;
}

/** The layouts that a person could not read either. */
function isAmbiguous([{ options }, { value, row, values }]) {
  const isBare = value === "lower case";
  if (values === "in a column")
    return row !== "column" && row !== "colon" && row !== "dash" ? true : isBare && options.every((each) => each.value);
  // One space is only enough where a shorter row shows the column.
  return row === "filled column" && options.length < 7;
}

test("a spec is read back from every layout", () => {
  const property = ([spec, chosen]) => {
    const text = render(spec, chosen);
    const { spec: found, faults } = read(text);
    assert.deepEqual(faults, [], text);
    const [program] = found.commands;
    assert.deepEqual(
      program.options.map(({ names, fallback, description }) => [names.map(showName).sort(), fallback, description]),
      spec.options.map(({ letter, long, value, fallback, description }) => [
        [letter, long]
          .filter(Boolean)
          .map((name) => name + (value ? ":" : ""))
          .sort(),
        value && fallback,
        description,
      ]),
      text,
    );
    assert.equal(showOperands(program), spec.operands.join(" "), text);
  };
  const pairs = fc.tuple(randomSpec, layout).filter((pair) => !isAmbiguous(pair));
  fc.assert(fc.property(pairs, property), { seed: SEED, numRuns: rounds(3000) });
});
