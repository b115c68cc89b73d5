// Which source a value comes from, and which form takes a command line: alike in getopt and in the embedded parser.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { throughBoth } from "./support/both-parsers.js";

const ROWS = `
  --url <u>  Where [env: U]
  --stdin    Read it
  --json     As JSON [env: J]
  --yaml     As YAML
`;
const ENVIRONMENT = { U: "u", J: "1", F: "f" };

/** A test for each case: the usage lines, a command line, and lines of the result. */
function testEach(cases, rows, flags) {
  for (const [usage, line, ...expected] of cases) {
    test(`${JSON.stringify(usage)} with "${line}"`, () => {
      const text = `Usage: ${usage.replaceAll("\n", "\n       ")}\n${rows}`;
      const calls = [{ words: line.split(" ").filter(Boolean), env: ENVIRONMENT }];
      const [result] = throughBoth("bash", [{ text, flags, calls }]);
      for (const each of expected) assert.ok(result.split("\n").includes(each), `${each} is not in:\n${result}`);
    });
  }
}

describe("the command line wins a choice over the environment", () => {
  const cases = [
    ["t (--url <u> | --stdin)", "--stdin", "opt_url=", "has_url=0", "opt_json=1"],
    ["t (--url <u> | --stdin)", "", "opt_url=u", "has_url=1"],
    ["t [--json | --yaml]", "--yaml", "opt_json=0"],
    ["t [--url <u>... | --stdin]", "--stdin", "has_url=0"],
    ["t [--json | --yaml]", "", "opt_json=1"],
    ["t (--url <u> | <file>)", "x", "opt_url=", "arg_file=x"],
    ["t (<file> | --stdin)\n\n  <file>  What [env: F]", "--stdin", "arg_file="],
    ["t (--url <u> [--json] | --stdin)", "--url x", "opt_json=1"],
    ["t --url <u>\nt --stdin", "--stdin", "opt_url="],
    ["t get (--url <u> | --stdin)\nt put (--url <u> | --stdin)", "put --stdin", "opt_url="],
  ];
  testEach(cases, ROWS, ["--strict"]);
  testEach([["t (--url <u> | --stdin) <command>", "get --stdin", "opt_url="]], `${ROWS}\nUsage: t get\n`, ["--strict"]);
});

describe("the environment is read where nothing was chosen in its place", () => {
  const cases = [
    ["t (--url <u> | --stdin)...", "--stdin", "has_url=1"],
    ["t (--url <u> | --stdin)\nt both --url <u> --stdin", "both --stdin", "opt_url=u"],
    ["t get --url <u>\nt put --stdin", "put --stdin", "opt_url=u"],
    ["t [--json] <file>\nt --stdin", "--stdin", "opt_json=1"],
  ];
  testEach(cases, ROWS, ["--strict"]);
  testEach([["t (--url <u> | --stdin)", "--stdin", "opt_url=u"]], ROWS, []);
});

describe("a dash is a file, and no directory", () => {
  const rows = "  <f>  F [type: file]\n  -i <f>  I [type: file] [default: -]\n  -d <d>  D [type: dir]\n";
  const cases = [
    ["t [options] [<f>...]", "", "opt_i=-"],
    ["t [options] [<f>...]", "-i - - -", "has_i=1", "arg_f='-' '-'"],
    ["t [options] [<f>...]", "-d -", "t: invalid value '-' for -d: expected an existing directory"],
  ];
  testEach(cases, rows, []);
});

describe("with --stop-at-operand a form has its own options, and surplus operands", () => {
  const usage = "t status [--long]\nt fetch (--all | --tags)\nt run <prog> [<args>...]";
  const cases = [
    [usage, "status --long", "opt_long=1", "cmd=status"],
    [usage, "fetch --all x --tags", "opt_all=1", "opt_tags=0", "operand=--tags"],
    [usage, "run ls --long", "opt_long=0", "arg_args='--long'"],
    [usage, "--long run ls", "status=2"],
  ];
  testEach(cases, "", ["--strict", "--stop-at-operand"]);
});
