import { textOf } from "../bytes/text.ts";
import { type Scanner, Spelling, Token } from "./scanner.ts";

/** Describes the scanner's latest error token as glibc does, less the program's name. */
export function describeError(scanner: Scanner, token: Token): string {
  if (scanner.spelling === Spelling.Letter) {
    const problem = token === Token.Unknown ? "invalid option" : "option requires an argument";
    return `${problem} -- '${scanner.typedName()}'`;
  }
  const prefix = scanner.prefix();
  if (token === Token.MissingValue || token === Token.UnwantedValue) {
    const problem = token === Token.MissingValue ? "requires" : "doesn't allow";
    return `option '${prefix}${scanner.table.longs.name(scanner.long)}' ${problem} an argument`;
  }
  const typed = prefix + textOf(scanner.words.bytes, scanner.nameStart, scanner.typedEnd);
  if (token === Token.Unknown) return `unrecognized option '${typed}'`;
  const possibilities = scanner.table.longs.possibilities(scanner.typedName()).join(`' '${prefix}`);
  return `option '${typed}' is ambiguous; possibilities: '${prefix}${possibilities}'`;
}
