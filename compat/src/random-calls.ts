// Random getopt command lines. Small alphabets make declarations and arguments collide.
// Left out are the calls on which getopt-ts differs on purpose: -h, -V, -U and the extra shells.
import fc, { type Arbitrary } from "fast-check";
import { bashWord } from "./escapes.ts";

function joined(part: Arbitrary<string>, maxLength: number, separator: string = ""): Arbitrary<string> {
  return fc.array(part, { maxLength, size: "max" }).map((parts) => parts.join(separator));
}

function concatenated(...parts: Arbitrary<string>[]): Arbitrary<string> {
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

function mostly<Value>(usual: Arbitrary<Value>, odd: Arbitrary<Value>, weight: number = 6): Arbitrary<Value> {
  return fc.oneof({ withCrossShrink: true }, { arbitrary: usual, weight }, { arbitrary: odd, weight: 1 });
}

const oneOf = fc.constantFrom<string[]>;
const anyByte = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code));
const text = joined(mostly(oneOf(..."xy '\"\\$!*\n\t-=`"), anyByte), 4);
const letter = mostly(oneOf(..."abcW"), oneOf(..."-+:;?=1 '\x01\xff\xc3\xa9"), 4);
const colons = oneOf("", "", ":", "::");
const name = mostly(oneOf("a", "ab", "abc", "abd", "b", "bar", "baz", "c-d"), joined(letter, 3));

const optstring = concatenated(
  mostly(oneOf(""), oneOf("+", "-", ":", "+:", "-:", "+-", "-+", ":+", "++", "--"), 2),
  joined(mostly(concatenated(letter, colons), oneOf("W;", ":::")), 5),
);
const longList = mostly(oneOf(","), oneOf(" ", ",,", "\t", "\n", ", ")).chain((separator) =>
  joined(concatenated(name, mostly(colons, oneOf(":::"), 30)), 5, separator),
);
const longArgument = concatenated(name, mostly(oneOf(""), concatenated(oneOf("="), text), 2));
const argument = fc.oneof(
  text,
  concatenated(oneOf("-"), joined(letter, 3), mostly(oneOf(""), text)),
  concatenated(oneOf("-"), letter),
  concatenated(oneOf("--"), longArgument),
  concatenated(oneOf("-", "", "-W", "--"), longArgument),
);

const usualFlag: Arbitrary<string[]> = fc.oneof(
  fc.tuple(oneOf("-l", "--long", "--longoptions"), longList),
  fc.tuple(oneOf("-a", "--alt", "-aq")),
  fc.tuple(oneOf("-q", "-u", "-Q", "--quiet", "--quiet-o", "--unq")),
  fc.tuple(oneOf("-n", "--name"), text),
  fc.tuple(oneOf("-s", "--shell"), oneOf("sh", "bash", "csh", "tcsh")),
  fc.tuple(oneOf("-o", "--opt"), optstring),
);
const oddFlag: Arbitrary<string[]> = fc.tuple(
  oneOf("-T", "-x", "--q", "--bogus", "--test=1", "-sfish", "-l", "-o", "--options=ab:", "-oa::", "-", "--=", "-:"),
);
const flags = fc.array(mostly(usualFlag, oddFlag, 20), { maxLength: 3 }).map((each) => each.flat());

const declarations: Arbitrary<string[]> = mostly(
  fc.tuple(optstring, longList, flags).map(([short, long, more]) => ["-o", short, "-l", long, ...more, "--"]),
  fc.oneof(
    fc.tuple(flags, optstring).map(([more, short]) => [...more, "--", short]),
    fc.tuple(flags, optstring).map(([more, short]) => [...more, short]),
  ),
  3,
);
const environment = mostly(
  oneOf(""),
  oneOf("POSIXLY_CORRECT=1 ", "POSIXLY_CORRECT= ", "GETOPT_COMPATIBLE=1 ", "GETOPT_COMPATIBLE= POSIXLY_CORRECT=1 "),
);

/** Without a `--`, an argument may be read as one of getopt's own flags. */
function mayHoldExcludedFlag(words: string[]): boolean {
  return words.some((word) => /^-[^-]*[hVU]|^--[hvu](?!nq)/.test(word));
}

/** A line of bash. */
export const randomCall: Arbitrary<string> = fc
  .tuple(environment, declarations, fc.array(argument, { maxLength: 7 }))
  .filter(([, declared, given]) => !mayHoldExcludedFlag([...declared, ...given]))
  .map(([variables, declared, given]) => variables + ["getopt", ...declared, ...given].map(bashWord).join(" "));
