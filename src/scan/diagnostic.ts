import { isDigit } from "../bytes/characters.ts";
import { textOf } from "../bytes/text.ts";
import { type Scanner, Spelling, Token } from "./scanner.ts";

/** A place in a list of formats. */
enum Message {
  UnknownLetter,
  LetterLacksValue,
  UnknownName,
  NameLacksValue,
  UnwantedValue,
  Ambiguous,
}

/** Byte for byte as glibc has them, since they are also the keys of its translations. */
export function englishFormats(): string[] {
  return [
    "%s: invalid option -- '%c'\n",
    "%s: option requires an argument -- '%c'\n",
    "%s: unrecognized option '%s%s'\n",
    "%s: option '%s%s' requires an argument\n",
    "%s: option '%s%s' doesn't allow an argument\n",
    "%s: option '%s%s' is ambiguous; possibilities:",
  ];
}

/** Describes the scanner's latest error token in English, less the program's name. */
export function describeError(scanner: Scanner, token: Token): string {
  const line = errorLine(englishFormats(), "", scanner, token);
  return line.slice(": ".length, line.length - 1);
}

/** The whole line that glibc prints for the scanner's latest error token. */
export function errorLine(formats: string[], program: string, scanner: Scanner, token: Token): string {
  if (scanner.spelling === Spelling.Letter) {
    const message = token === Token.Unknown ? Message.UnknownLetter : Message.LetterLacksValue;
    return formatted(formats[message]!, [program, scanner.typedName()]);
  }
  const prefix = scanner.prefix();
  if (token === Token.MissingValue || token === Token.UnwantedValue) {
    const message = token === Token.MissingValue ? Message.NameLacksValue : Message.UnwantedValue;
    return formatted(formats[message]!, [program, prefix, scanner.table.longs.name(scanner.long)]);
  }
  const values = [program, prefix, textOf(scanner.words.bytes, scanner.nameStart, scanner.typedEnd)];
  if (token === Token.Unknown) return formatted(formats[Message.UnknownName]!, values);
  const possibilities = scanner.table.longs.possibilities(scanner.typedName()).join(`' '${prefix}`);
  return `${formatted(formats[Message.Ambiguous]!, values)} '${prefix}${possibilities}'\n`;
}

/** Fills in `%s` and `%c`, also as `%2$s`. Empty if the format has any other but `%%`, or asks for too much. */
export function formatted(format: string, values: string[]): string {
  let text = "";
  let next = 0;
  let copied = 0;
  for (let at = format.indexOf("%"); at >= 0; at = format.indexOf("%", copied)) {
    const isNumbered = isDigit(format.charCodeAt(at + 1)) && format.charAt(at + 2) === "$";
    const kind = format.charAt(isNumbered ? at + 3 : at + 1);
    text += format.slice(copied, at);
    copied = isNumbered ? at + 4 : at + 2;
    if (kind === "%" && !isNumbered) {
      text += "%";
      continue;
    }
    const index = isNumbered ? "123456789".indexOf(format.charAt(at + 1)) : next++;
    if ((kind !== "s" && kind !== "c") || index < 0 || index >= values.length) return "";
    text += values[index]!;
  }
  // In place, where `+` would copy a word of any length once more.
  text += format.slice(copied);
  return text;
}
