// The two programs that scripts take `--name=value` apart with: `cut -d= -f2` and `awk -F= '{print $2}'`.
import { decimalValue, isAllDigits } from "../../bytes/characters.ts";
import { UNKNOWN } from "../syntax/words.ts";

/** What the program prints for one line; UNKNOWN for any other program, or any other use of these. */
export function filtered(line: string, program: string, words: string[]): string {
  const flags = words.join("").split(" ").join("");
  if (line.includes(UNKNOWN)) return UNKNOWN;
  const fields = line.split("=");
  if (program === "awk" && flags.startsWith("-F={print$") && flags.endsWith("}")) {
    const number = flags.slice("-F={print$".length, -1);
    return isFieldNumber(number) ? fields.slice(decimalValue(number) - 1, decimalValue(number)).join("") : UNKNOWN;
  }
  if (program !== "cut" || !flags.includes("-d=")) return UNKNOWN;
  const list = flags.split("-d=").join("");
  const number = list.slice("-f".length, list.endsWith("-") ? -1 : list.length);
  if (!list.startsWith("-f") || !isFieldNumber(number)) return UNKNOWN;
  // cut prints a line without the delimiter whole.
  if (fields.length === 1) return line;
  return fields.slice(decimalValue(number) - 1, list.endsWith("-") ? fields.length : decimalValue(number)).join("=");
}

function isFieldNumber(text: string): boolean {
  return text.length === 1 && isAllDigits(text) && text !== "0";
}
