import { characterOf } from "../../bytes/text.ts";

const LETTERS = "abeEfnrtv\\'\"?";
const MEANINGS = "\x07\b\x1b\x1b\f\n\r\t\v\\'\"?";

/** What `$'...'` makes of its backslashes. `printf` and `echo -e` differ little, but that `\0` may take three more digits. */
export function unescaped(text: string, isEcho: boolean): string {
  let result = "";
  let at = 0;
  for (let slash = text.indexOf("\\"); slash >= 0 && slash + 1 < text.length; slash = text.indexOf("\\", at)) {
    result += text.slice(at, slash);
    const letter = text.charAt(slash + 1);
    const isHex = "xuU".includes(letter);
    const digits = isHex ? "0123456789abcdefABCDEF" : "01234567";
    const first = slash + (isHex ? 2 : 1);
    const most = isHex ? (letter === "x" ? 2 : letter === "u" ? 4 : 8) : isEcho && letter === "0" ? 4 : 3;
    let code = 0;
    for (at = first; at < Math.min(first + most, text.length) && digits.includes(text.charAt(at)); at++) {
      const digit = digits.indexOf(text.charAt(at));
      code = ((code << (isHex ? 4 : 3)) | (digit > 15 ? digit - 6 : digit)) & 0x1fffff;
    }
    if (at > first) {
      result += letter === "u" || letter === "U" ? utf8Character(code) : characterOf(code & 0xff);
    } else {
      result += LETTERS.includes(letter) ? MEANINGS.charAt(LETTERS.indexOf(letter)) : `\\${letter}`;
      at = slash + 2;
    }
  }
  return result + text.slice(at);
}

function utf8Character(code: number): string {
  if (code < 0x80) return characterOf(code);
  const trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  let bytes = characterOf(((0xff80 >> trailing) & 0xff) | (code >> (6 * trailing)));
  for (let shift = 6 * trailing - 6; shift >= 0; shift -= 6) bytes += characterOf(0x80 | ((code >> shift) & 0x3f));
  return bytes;
}
