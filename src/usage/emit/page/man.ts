// A manual in man(7).

import { isAlphanumeric, isLower } from "../../../bytes/characters.ts";
import { wordsOf } from "../../../bytes/spacing.ts";
import { characterOf } from "../../../bytes/text.ts";
import { isNameCharacter, isUpperWord } from "../../read/lines/notation.ts";
import { wrapped } from "../display.ts";
import { LITERAL, type Manual, type Passage, Shape } from "./document.ts";
import { breakable, breakableWords, escaped, escapedAscii } from "./roff.ts";

const WIDTH = 78;

/** `date` may be empty. */
export function manualAsMan(manual: Manual, date: string): string {
  const lines = ['.\\" Made from a help text by getopt --emit man. Change the text, not this file.'];
  if (date === "") {
    lines.push('.\\" No date was given. mandoc wants one, and takes this for today; groff, which has .x, shows none.');
    lines.push(".ds Dt $Mdocdate$", ".if \\n(.x .ds Dt");
  }
  const source = escaped(manual.version === "" ? manual.name : `${manual.name} ${manual.version}`);
  lines.push(`.TH "${escaped(upperCased(manual.name))}" 1 "${date === "" ? "\\*(Dt" : date}" "${source}"`);
  lines.push(".nh", ".ad l");
  addName(lines, `${manual.name} - ${manual.summary === "" ? `manual page for ${manual.name}` : manual.summary}`);
  for (const section of manual.sections) {
    lines.push(`.SH "${breakableWords(escaped(upperCased(section.title))).join(" ")}"`);
    addPassages(lines, section.passages, ".PP");
  }
  return `${lines.join("\n")}\n`;
}

/** whatis reads this section by itself. It takes UTF-8 and skips a string, but would show `\[u00E4]` and `\:`. */
function addName(lines: string[], text: string): void {
  const roff = wordsOf(text).map((word: string): string => breakable(escapedAscii(word), "\\*(Br"));
  if (roff.some((word: string): boolean => word.includes("\\*(Br"))) lines.push(".ds Br \\:");
  lines.push(".SH NAME");
  // mandoc measures a line with each such character as its escape.
  const isAscii = escaped(text) === escapedAscii(text);
  const filled = wrapped(roff, isAscii ? WIDTH : WIDTH >> 2);
  // whatis would lose an escape at the start of a line, and the space before it.
  for (const line of filled) lines.push(line.startsWith("\\") ? `\\&${line}` : asText(line));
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
  const keywords = new Set<string>();
  for (const keyword of passage.keywords) keywords.add(keyword);
  switch (passage.shape) {
    case Shape.Subheading:
      lines.push(`.SS "${breakableWords(escaped(first)).join(" ")}"`);
      break;
    case Shape.Label:
      addFilled(lines, bold(first));
      break;
    case Shape.Entry:
      lines.push(".TP", termLine(breakableWords(styled(first, keywords, true)).join(" ")));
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
        addFilled(lines, styled(line, keywords, false));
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
  for (const line of wrapped(breakableWords(roff), WIDTH)) lines.push(asText(line));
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
function styled(text: string, keywords: Set<string>, isTerm: boolean): string {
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
    if (isOption || (isWord && !isInAngles && keywords.has(word))) roff += bold(word);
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
