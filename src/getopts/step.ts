import { decimalValue, isAllDigits, isDigit } from "../bytes/characters.ts";
import type { Invocation } from "../cli/invocation.ts";
import { describeError } from "../scan/diagnostic.ts";
import { Dialect, Scanner, Spelling, Token } from "../scan/scanner.ts";
import { quoted } from "../shell/quote.ts";
import { isVariableName } from "../shell/variable.ts";
import { hashOf, Loops, Position } from "./loops.ts";
import { Optstring } from "./optstring.ts";

enum Status {
  Found = 0,
  Ended = 1,
  BadCall = 2,
}

/** One call of `getopts optstring name [arg...]`, whose operands start at word `from`. Prints its assignments. */
export function runStep(call: Invocation, from: number): number {
  const words = call.words;
  const first = from < words.count && words.text(from) === "--" ? from + 1 : from;
  if (words.count - first < 2) return refuse(call, "usage: getopts optstring name [arg...]");
  const name = words.text(first + 1);
  if (!isVariableName(name) || name === "OPTIND" || name.startsWith("GETOPTS_")) {
    return refuse(call, `'${name}' is not a valid variable name`);
  }
  const optstring = new Optstring(words.text(first));
  optstring.read();
  if (optstring.fault !== "") return refuse(call, `bad optstring: ${optstring.fault}`);
  const optindText = call.host.env("OPTIND") ?? "";
  if (optindText !== "" && !isAllDigits(optindText)) return refuse(call, `OPTIND is not a number: '${optindText}'`);

  const loops = new Loops(call.host.env("GETOPTS_STATE") ?? "");
  const family = hashOf(words.bytes.subarray(words.start(first), words.end(first)));
  const loop = hashOf(words.bytes.subarray(words.start(first)));
  const position = new Position(family, loop, Math.max(decimalValue(optindText), 1));
  loops.resume(position, call.host.env("GETOPTS_LOCAL_INHERITS") === "1");

  // OPTIND 1 is the word after the name.
  const base = first + 1;
  const dialect = new Dialect();
  dialect.longOptions = optstring.hasLongs;
  const scanner = new Scanner(words, Math.min(base + position.optind, words.count), optstring.table, dialect);
  scanner.resumeCluster(position.offset);
  const token = scanner.next();

  const ended = token === Token.End || token === Token.Terminator || token === Token.Operand;
  position.optind = (token === Token.Operand ? scanner.word : scanner.index) - base;
  position.offset = scanner.cursor === 0 ? 0 : scanner.cursor - words.start(scanner.word);
  position.running = !ended;

  if (ended) assign(call, name, "?", undefined);
  else assignOption(call, name, optstring, scanner, token);
  call.out.text(`OPTIND=${position.optind}\nGETOPTS_STATE='${loops.save(position)}'\n`);
  return ended ? Status.Ended : Status.Found;
}

function assignOption(call: Invocation, name: string, optstring: Optstring, scanner: Scanner, token: Token): void {
  const isLetter = scanner.spelling === Spelling.Letter;
  const isKnownLong = !isLetter && scanner.long >= 0;
  const option = isKnownLong ? optstring.results[optstring.table.longs.meaning(scanner.long)]! : scanner.typedName();
  if (token === Token.Option) {
    assign(call, name, option, scanner.valueStart < 0 ? undefined : scanner.value());
  } else if (optstring.silent) {
    const missing = token === Token.MissingValue;
    assign(call, name, missing ? ":" : "?", missing ? option : scanner.typedName());
  } else {
    assign(call, name, "?", undefined);
    if (isOff(call.host.env("OPTERR") ?? "")) return;
    const letterProblem = token === Token.Unknown ? "illegal option" : "option requires an argument";
    call.err.text(
      `${scriptName(call)}: ${isLetter ? `${letterProblem} -- ${option}` : describeError(scanner, token)}\n`,
    );
  }
}

/** OPTARG comes first, where the shell function looks for it. */
function assign(call: Invocation, name: string, result: string, optarg: string | undefined): void {
  call.out.text(`${optarg === undefined ? "unset OPTARG" : `OPTARG=${quoted(optarg)}`}\n${name}=${quoted(result)}\n`);
}

/** bash reads OPTERR as a number, in which text counts as 0; only empty means the default. */
function isOff(opterr: string): boolean {
  let at = opterr.startsWith("-") || opterr.startsWith("+") ? 1 : 0;
  while (opterr.charAt(at) === "0") at++;
  return opterr !== "" && !isDigit(opterr.charCodeAt(at));
}

function scriptName(call: Invocation): string {
  return call.host.env("GETOPTS_NAME") ?? "getopts";
}

function refuse(call: Invocation, message: string): number {
  const script = call.host.env("GETOPTS_NAME");
  call.err.text(`${script === undefined ? "" : `${script}: `}getopts: ${message}\n`);
  return Status.BadCall;
}
