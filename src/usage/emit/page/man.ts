// A manual in man(7).

import { isAlphanumeric, isLower } from "../../../bytes/characters.ts";
import { wordsOf } from "../../../bytes/spacing.ts";
import { bytesOf, characterOf } from "../../../bytes/text.ts";
import { characterSize } from "../../../bytes/unicode.ts";
import { isNameCharacter, isUpperWord } from "../../read/lines/notation.ts";
import { wrapped } from "../display.ts";
import { LITERAL, type Manual, type Passage, Shape } from "./document.ts";

const WIDTH = 78;
const HEX_DIGITS = "0123456789ABCDEF";
/** The characters that roff would read as markup or change into others, and the escape for each. */
const SPECIAL = "\\-'`\"^~";
const ESCAPES = "\\e \\- \\(aq \\(ga \\(dq \\(ha \\(ti";

/** `date` may be empty. */
export function manualAsMan(manual: Manual, date: string): string {
  const lines = ['.\\" Made from a help text by getopt --emit man. Change the text, not this file.'];
  if (date === "") {
    lines.push('.\\" No date was given. mandoc wants one, and takes this for today; groff, which has .x, shows none.');
    lines.push(".ds Dt $Mdocdate$", ".if \\n(.x .ds Dt");
  }
  const source = escaped(manual.version === "" ? manual.name : `${manual.name} ${manual.version}`);
  lines.push(`.TH "${escaped(upperCased(manual.name))}" 1 "${date === "" ? "\\*(Dt" : date}" "${source}"`);
  lines.push(".nh", ".ad l", ".SH NAME");
  const summary = manual.summary === "" ? `manual page for ${manual.name}` : manual.summary;
  addFilled(lines, escaped(`${manual.name} - ${summary}`));
  for (const section of manual.sections) {
    lines.push(`.SH "${escaped(upperCased(section.title))}"`);
    addPassages(lines, section.passages, ".PP");
  }
  return `${lines.join("\n")}\n`;
}

/** `separator` starts a paragraph at the present indent. None is needed at first, or after a heading. */
function addPassages(lines: string[], passages: Passage[], separator: string): void {
  let isFirst = true;
  for (const passage of passages) {
    const shape = passage.shape;
    if (!isFirst && shape !== Shape.Entry && shape !== Shape.Bullet && shape !== Shape.Subheading)
      lines.push(separator);
    if (shape === Shape.Bullet && separator !== ".PP") lines.push(".RS");
    addPassage(lines, passage, separator === ".PP");
    if (shape === Shape.Bullet && separator !== ".PP") lines.push(".RE");
    isFirst = shape === Shape.Subheading;
  }
}

function addPassage(lines: string[], passage: Passage, isAtMargin: boolean): void {
  const first = passage.lines.length === 0 ? "" : passage.lines[0]!;
  switch (passage.shape) {
    case Shape.Subheading:
      lines.push(`.SS "${escaped(first)}"`);
      break;
    case Shape.Label:
      addFilled(lines, bold(first));
      break;
    case Shape.Entry:
      lines.push(".TP", termLine(styled(first, passage.keywords, true)));
      addPassages(lines, passage.passages, ".IP");
      break;
    case Shape.Bullet:
      lines.push(".IP \\(bu 2");
      addPassages(lines, passage.passages, ".IP");
      break;
    case Shape.Verbatim:
      if (isAtMargin) lines.push(".RS 4");
      lines.push(".nf");
      for (const line of passage.lines) lines.push(asText(escaped(line)));
      lines.push(".fi");
      if (isAtMargin) lines.push(".RE");
      break;
    case Shape.Facts:
      for (const fact of passage.lines) addFilled(lines, withLiterals(fact));
      break;
    case Shape.Synopsis:
      lines.push(".in +4n");
      for (const line of passage.lines) {
        lines.push(".ti -4n");
        addFilled(lines, styled(line, passage.keywords, false));
      }
      lines.push(".in -4n");
      break;
    default:
      for (let at = 0; at < passage.lines.length; at++) {
        if (at > 0) lines.push(".br");
        addFilled(lines, escaped(passage.lines[at]!));
      }
  }
}

/** A term cannot be wrapped, and mandoc objects to a long line unless it is a macro's. */
function termLine(roff: string): string {
  return roff.length > WIDTH ? `.B "\\fR${roff}"` : asText(roff);
}

function addFilled(lines: string[], roff: string): void {
  for (const line of wrapped(wordsOf(roff), WIDTH)) lines.push(asText(line));
}

function asText(line: string): string {
  return line.startsWith(".") || line === "" ? `\\&${line}` : line;
}

function bold(text: string): string {
  return `\\fB${escaped(text)}\\fR`;
}

function withLiterals(fact: string): string {
  return fact
    .split(LITERAL)
    .map((part: string, at: number): string => {
      if (at % 2 === 0) return escaped(part);
      // Punctuation alone would pass for that of the sentence.
      const isWord =
        wordsOf(part).length === 1 &&
        part.split("").some((each: string): boolean => isAlphanumeric(each.charCodeAt(0)));
      return isWord ? bold(part) : `\\(lq${bold(part).split(" ").join("\\~")}\\(rq`;
    })
    .join("");
}

/** Bold for what is typed as it stands, italic for placeholders. In a term, every other word is one. */
function styled(text: string, keywords: string[], isTerm: boolean): string {
  let roff = "";
  let isInAngles = false;
  for (let at = 0; at < text.length; ) {
    const isOption = text.charAt(at) === "-" && !isInAngles;
    const isWord = isOption || isAlphanumeric(text.charCodeAt(at)) || text.charCodeAt(at) > 127;
    let end = isOption && text.slice(at, at + 7) === "--[no-]" ? at + 7 : at + 1;
    while (
      isWord &&
      (isNameCharacter(text.charCodeAt(end)) || text.charCodeAt(end) > 127) &&
      text.slice(end, end + 2) !== ".."
    )
      end++;
    const word = text.slice(at, end);
    if (word === "<" || word === ">") isInAngles = word === "<";
    if (isOption || (isWord && !isInAngles && keywords.includes(word))) roff += bold(word);
    else if (isWord && (isTerm || isInAngles || isUpperWord(word))) roff += `\\fI${escaped(word)}\\fR`;
    else roff += escaped(word);
    at = end;
  }
  return roff;
}

function upperCased(text: string): string {
  let upper = "";
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    upper += characterOf(isLower(code) ? code - 32 : code);
  }
  return upper;
}

/** In ASCII, which every formatter reads alike. */
function escaped(text: string): string {
  const escapes = ESCAPES.split(" ");
  const bytes = bytesOf(text);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    const special = SPECIAL.indexOf(text.charAt(at));
    parts.push(size > 1 ? unicodeEscape(bytes, at, size) : special < 0 ? text.charAt(at) : escapes[special]!);
    at += size;
  }
  return parts.join("");
}

function unicodeEscape(bytes: Buffer, at: number, size: number): string {
  let code = bytes[at] & (0x7f >> size);
  for (let next = at + 1; next < at + size; next++) code = (code << 6) | (bytes[next] & 0x3f);
  let digits = "";
  for (; code > 0 || digits.length < 4; code >>= 4) digits = HEX_DIGITS.charAt(code & 15) + digits;
  return `\\[u${digits}]`;
}
