// Random help texts that use every feature, with command lines that mostly fit them.
import fc from "fast-check";
import { scratchFile } from "./programs.js";

const pick = (text) => fc.constantFrom(...text.split("¦"));

const ROWS = [
  "-v, --verbose  V¦ [count]¦ [count] [env: COUNT]¦ [default: on]¦ [conflicts: -q]¦ [alone]¦ [deprecated: it's old]",
  "-q  Q¦ [requires: --verbose]¦ [env: SWITCH]¦ [required]¦ [hidden]",
  "-c, --[no-]color, --colour  C¦ [default: yes]¦ [count]¦ [requires: -q]¦ [env: SWITCH] [conflicts: --no-log]",
  "-n, --num <n>  N [type: int]¦ [range: 1..9]¦ [range: -5..] [default: 03]¦ [env: VALUE] [required]¦ [choices: 1, 7]¦ [range: ..99999999999]",
  "-r, --ratio=R  R [type: float]¦ [range: -1..1.5]¦ [range: 0..]¦ [range: 1e-2..25e1] [env: VALUE]",
  "-m, --mode M  M¦ [choices: fast, it's, *]¦ [default: $(touch ran)]¦ [repeat] [default: x]¦ [env: VALUE] [conflicts: -v]¦ [alone]¦ [matches: f*t, *'?, [a-z1]]¦ [matches: [!a-z]*] [env: VALUE]¦ [complete: touch ran]",
  "-l, --[no-]log <f>  L¦ [type: file]¦ [type: dir] [default: ~/bin]¦ [type: path] [default: ~]¦ [repeat]¦ [default: x] [requires: --no-color]",
  "-t, --tag <t>...  T¦ [type: int]¦ [split: ,]¦ [default: ]¦ [env: VALUE]",
  "-s, --split S  S [split: ,]¦ [type: int]¦ [default: a,,b]¦ [requires: -q]¦ [matches: [[:digit:]], *[.:-]*]",
  "-a, --at <x> <y>  A¦ [repeat]¦ [type: int] [default: 1 2]¦ [env: VALUE]",
  "-o, --opt[=<w>]  O¦ [implied: on]¦ [repeat]¦ [split: ::]¦ [type: int] [implied: 4] [default: 5]",
  "-g, --group[=<w>...]  G¦ [implied: all]¦ [type: float]",
  "-k, -K N, --keep[=N]  K¦ [implied: 3]",
  "-e, --[no-]env <f>  E [dotenv]¦ [default: good.env]¦ [default: good.env] [type: file]¦ [default: none.env]¦ [env: FILE] [default: odd.env]¦ [repeat] [default: good.env]",
  "-1  One¦",
  "-xy, --ex-why  X¦",
  "-h, --host H  H¦",
  "--version  Show it¦",
].map((row) => {
  const [head, ...notes] = row.split("¦");
  return fc.constantFrom("", ...notes).map((note) => `  ${head}${note}`);
});

const part = pick(
  "<a>¦[<b>]¦<c>...¦[<d>...]¦[<e> <f>]¦<n>¦[<n>]¦add¦(rm | del)¦[go]¦(<k> <w>)...¦[-- <rest>...]¦-- <cmd>¦[-v]¦-q¦(-q | -v)¦[-v | --num N]¦[(-q --mode M)]¦[options]¦[-z]¦--must=X¦[-y]...¦NAME=VALUE¦[-]¦(--mode M | <a>)¦[-q | --tag T]¦<p>¦<p> [<d>...]¦[<p>...]",
);
const form = fc.uniqueArray(part, { maxLength: 4 }).map((parts) => parts.map((each) => ` ${each}`).join(""));
const operandRow = pick(
  "¦¦¦  <n>  N [type: int]\n¦  <a>  A [env: VALUE]\n¦  <b>  B [default: it's]\n¦  <c>  C [choices: x, 1] [env: VALUE]\n¦  <d>  D [split: ,] [deprecated]\n¦  <n>  N [range: -9..9.5] [default: 1]\n",
);
const VARIABLES = [
  "",
  "",
  "",
  "Environment:\n  VALUE  V [required]\n",
  "Environment:\n  VALUE  V [type: int] [default: 3]\n  PROSE  P\n",
  "Environment:\n  SWITCH  S [choices: 1, No] [deprecated]\n  VALUE  V [split: ,] [matches: ?*]\n",
];
const variableRows = fc.constantFrom(...VARIABLES);
/** The row for `<p>`, if the forms have one. */
const programRow = (...forms) => (forms.join("").includes("<p>") ? "  <p>  P [type: command]\n" : "");
const rows = (least) =>
  fc
    .shuffledSubarray(ROWS, { minLength: least, maxLength: 6 })
    .chain((each) => fc.tuple(...each).map((lines) => lines.map((line) => `${line}\n`).join("")));

const plain = fc
  .tuple(
    fc.array(form, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    operandRow,
    rows(2),
    pick("¦Version: 1 'x'\n"),
    variableRows,
  )
  .map(
    ([forms, one, operands, options, version, variables]) =>
      `Usage: t${forms.slice(0, one ? 1 : 3).join("\n       t")}\n\n${programRow(...forms.slice(0, one ? 1 : 3))}${operands}${options}${version}${variables}`,
  );

const withCommands = fc
  .tuple(
    pick(
      " <command>¦ <command> [options] [<n>]¦ <command> <a>...¦ <command> <a> <p>¦ [<command>] [<args>...]¦ <a> <command> <n>¦ (-q | -v) <command>¦ <command>\n       t -q¦ <command>\n       t rm [-f] <a>",
    ),
    pick("¦¦  <command>  C [default: add]\n¦  <command>  C [default: rm]\n¦  <command>  C [default: go]\n"),
    rows(1),
    form,
    rows(0),
    form,
    pick("¦ [deprecated]¦ [hidden]"),
  )
  .map(
    ([top, fallback, options, first, own, second, note]) =>
      `Usage: t${top}\n\n${programRow(top)}${fallback}${options}\nCommands:\n  add, a  A${note}\n  rm  R\n  go  G\n\nUsage: t add${first.replace(/^ add/, "")}\n\n${programRow(first)}${own}` +
      `\nUsage: t go [-f] <command>\nCommands:\n  del  D\n\nUsage: t go del [-z N]${second.replace(/^ add/, "")}\n${programRow(second)}`,
  );

export const randomText = fc.oneof(plain, plain, withCommands);

/** For --dispatch. both-parsers.js has the functions. */
export const randomScript = fc
  .tuple(
    pick(" [options] <command>¦ [<command>]¦ <a> <command>"),
    rows(1),
    variableRows,
    form,
    rows(0),
    variableRows,
    form,
    fc.boolean(),
  )
  .map(([top, options, variables, first, own, ownVariables, second, hasGroup]) =>
    [
      [`Usage: t${top}\n${options}${variables}`, top.includes("[<") ? "on_top() {" : ""],
      [
        `Usage: t add [-u]${first.replace(/^ add/, "")}\nAdd it. Now.\n${programRow(first)}${own}${ownVariables}`,
        "on_add ()",
      ],
      ...(hasGroup ? [["Usage: t go [-f]\n", "function on_go {"]] : []),
      [`Usage: t go del [-w N]${second.replace(/^ add/, "")}\n${programRow(second)}`, "function on_del() {"],
      [`Remove it.\nUsage: t rm <x>...\n${ownVariables}`, "  on_rm() ("],
    ]
      .map(([help, code]) => `${help.replace(/^(?=.)/gm, "## ")}${code}\n`)
      .join(""),
  );

export const randomFlags = fc
  .tuple(
    pick("¦--strict"),
    pick("¦¦¦--stop-at-operand¦--keep-unknown¦--stop-at-unknown"),
    pick("¦¦¦¦¦-a¦--no-abbrev¦--dashless¦--local¦--prefix=my_¦--name=it's"),
  )
  .map((flags) => flags.filter((flag) => flag !== ""));

const DOTENV_FILES = {
  "good.env": "# c\nexport VALUE=7\nSWITCH = 'No'\nCOUNT=2 # two\nOTHER=$(touch ran)\n",
  "odd.env": '\xef\xbb\xbfVALUE="a[$(touch ran)] \\"1\r\n2"\r\nSWITCH=x\r\nFILE=good.env',
  "bad.env": "VALUE=1 2\n[other]\nSWITCH: secret\n",
};
for (const [name, content] of Object.entries(DOTENV_FILES)) scratchFile(name, content);
const dotenvFile = fc.constantFrom(...Object.keys(DOTENV_FILES), "none.env", ".", "");

const VALUES =
  "x¦1¦7¦-5¦010¦1.5¦-.5e1¦250.0¦1e400¦fast¦it's¦a,b¦1,2¦a:::b¦.¦¦-¦off¦9223372036854775808¦1 2¦a[$(touch ran)]¦FAST¦~¦=sh¦''";
const WORDS = "add¦add¦ADD¦a¦rm¦del¦go¦help¦--¦x¦1¦-5";

/** `odd` gives words that no text knows. */
export function randomCall(text, odd) {
  const value = fc.oneof({ arbitrary: pick(VALUES), weight: 5 }, { arbitrary: odd, weight: 1 });
  const name = fc.constantFrom(
    "--help",
    "--no-color",
    "--no-log",
    ...(text.match(/(?<![\w\]])--?(?:\[no-\])?[a-zA-Z1][\w-]*/g) ?? []).map((each) => each.replace("[no-]", "")),
  );
  const option = fc.oneof(
    { arbitrary: name.map((each) => [each.toUpperCase()]), weight: 1 },
    { arbitrary: name.map((each) => [each]), weight: 4 },
    { arbitrary: fc.tuple(name, value), weight: 5 },
    { arbitrary: fc.tuple(name, value, value), weight: 1 },
    { arbitrary: dotenvFile.map((each) => ["--env", each]), weight: text.includes("[dotenv]") ? 3 : 0 },
    {
      arbitrary: fc.tuple(name, value).map(([each, given]) => [each + (each.length > 2 ? "=" : "") + given]),
      weight: 2,
    },
    {
      arbitrary: fc.tuple(name, fc.nat(2), fc.nat(4)).map(([each, from, to]) => [each.slice(from > 1 ? 1 : 0, to + 2)]),
      weight: 1,
    },
    {
      arbitrary: fc
        .tuple(name, name, pick("-¦-¦"))
        .map(([one, other, dash]) => [dash + one.slice(-1) + other.slice(-1)]),
      weight: 1,
    },
  );
  const operand = fc.oneof(pick(WORDS), pick(WORDS), value).map((each) => [each]);
  const start = /Commands:|^##/.test(text) ? pick("¦add¦add¦go del¦x add¦rm¦go") : pick("¦¦add");
  return fc.record({
    words: fc
      .tuple(fc.array(option, { maxLength: 1 }), start, fc.array(fc.oneof(option, operand), { maxLength: 4 }))
      .map(([before, command, after]) => [...before.flat(), ...command.split(" ").filter(Boolean), ...after.flat()]),
    env: fc.record(
      {
        VALUE: value,
        SWITCH: pick("1¦No¦x¦"),
        COUNT: pick("03¦on¦-1"),
        FILE: dotenvFile,
        HOME: pick("/usr¦/no where"),
      },
      { requiredKeys: ["HOME"] },
    ),
  });
}
