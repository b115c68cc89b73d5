// A manual in CommonMark, with GitHub's additions kept from taking effect.
import { isDigit } from "../../../bytes/characters.ts";
import { trimmed } from "../../../bytes/spacing.ts";
import { LITERAL, type Manual, type Passage, type Section, Shape } from "./document.ts";
import { cutAtAddresses } from "./links.ts";

const MARKUP = "\\`*_[]<>&|~#$";
/** What starts a list, or underlines a heading or a table's head. */
const LINE_MARKUP = "-+=:";

export function manualAsMarkdown(manual: Manual): string {
  const blocks = [`# ${escaped(manual.name)}`];
  const description = manual.sections.find((section: Section): boolean => section.title === "Description");
  const isRepeated =
    description !== undefined && description.passages.length === 1 && isSummary(description.passages[0]!, manual);
  if (manual.summary !== "") blocks.push(escaped(isRepeated ? description!.passages[0]!.lines[0]! : manual.summary));
  for (const section of manual.sections) {
    if (isRepeated && section.title === "Description") continue;
    blocks.push(`## ${escaped(section.title)}`);
    for (const passage of section.passages) blocks.push(block(passage));
  }
  return `${blocks.join("\n\n")}\n`;
}

function isSummary(passage: Passage, manual: Manual): boolean {
  const text = passage.lines.join("\n");
  return passage.shape === Shape.Paragraph && (text === manual.summary || text === `${manual.summary}.`);
}

function block(passage: Passage): string {
  const lines = passage.lines;
  const inner = passage.passages.map((each: Passage): string => block(each));
  switch (passage.shape) {
    case Shape.Subheading:
      return `### ${escaped(lines[0]!)}`;
    case Shape.Label:
      return `#### ${escaped(lines[0]!)}`;
    case Shape.Entry:
      return listItem([code(lines[0]!)].concat(inner));
    case Shape.Bullet:
      return listItem(inner);
    case Shape.Verbatim:
    case Shape.Synopsis: {
      const fence = fenceFor(lines.join("\n"), "```");
      return `${fence}text\n${lines.join("\n")}\n${fence}`;
    }
    case Shape.Facts:
      return lines.map((fact: string): string => withLiterals(fact)).join(" ");
    default:
      return lines.map((line: string): string => escaped(line)).join("\\\n");
  }
}

function listItem(blocks: string[]): string {
  const lines = blocks.join("\n\n").split("\n");
  return lines.map((line: string, at: number): string => (at === 0 ? "- " : line === "" ? "" : "  ") + line).join("\n");
}

function withLiterals(fact: string): string {
  return fact
    .split(LITERAL)
    .map((part: string, at: number): string => (at % 2 === 0 ? escapedWithin(part) : code(part)))
    .join("");
}

/** More backquotes than the text has in a row. */
function fenceFor(text: string, shortest: string): string {
  let longest = shortest.length - 1;
  let run = 0;
  for (let at = 0; at < text.length; at++) {
    run = text.charAt(at) === "`" ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return "`".repeat(longest + 1);
}

function code(text: string): string {
  const fence = fenceFor(text, "`");
  const pad = fence.length > 1 || (trimmed(text) !== text && trimmed(text) !== "") ? " " : "";
  return fence + pad + text + pad + fence;
}

/** For the start of a line. */
function escaped(text: string): string {
  let digits = 0;
  while (isDigit(text.charCodeAt(digits))) digits++;
  const mark = `${text} `.slice(digits, digits + 2);
  const isMarkup = digits > 0 ? mark === ". " || mark === ") " : LINE_MARKUP.includes(mark.charAt(0));
  return `${text.slice(0, digits)}${isMarkup ? "\\" : ""}${escapedWithin(text.slice(digits))}`;
}

/** GitHub would take the backslashes in an address for part of it, so addresses are made links here. */
function escapedWithin(text: string): string {
  const parts = cutAtAddresses(text);
  return parts
    .map((part: string, at: number): string => {
      if (at % 2 === 1) return link(part);
      // `![` would start an image.
      return at + 1 < parts.length && part.endsWith("!") ? `${unlinked(part.slice(0, -1))}\\!` : unlinked(part);
    })
    .join("");
}

/** Between `<` and `>` an address needs its scheme, and readers differ on what `&amp;` means. */
function link(address: string): string {
  const hasScheme = address.charAt(3) !== ".";
  if (hasScheme && !address.includes(";")) return `<${address}>`;
  return `[${unlinked(address)}](<${hasScheme ? "" : "http://"}${address.split("&").join("&amp;")}>)`;
}

function unlinked(text: string): string {
  let result = text;
  for (let at = 0; at < MARKUP.length; at++) result = result.split(MARKUP.charAt(at)).join(`\\${MARKUP.charAt(at)}`);
  return result.split("://").join("\\://").split("www.").join("www\\.");
}
