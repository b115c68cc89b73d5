// The usage lines of a page. They are taken as they are written, since a form has neither its caption nor its program.

import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { Part, type Piece } from "../../spec/page.ts";
import { Kind, leavesOf } from "../../spec/pattern.ts";
import type { Command, Spec } from "../../spec/spec.ts";
import { printable, programName } from "../display.ts";
import { Passage, Shape } from "./document.ts";

export function synopsisOf(spec: Spec, commands: Command[]): Passage {
  const passage = new Passage(Shape.Synopsis, []);
  const name = wordsOf(printable(spec.calledAs === "" ? spec.name : spec.calledAs)).map((word: string): string =>
    baseName(word),
  );
  passage.keywords = name.slice(0);
  for (const command of commands) {
    for (const word of command.path.split(" ")) passage.keywords.push(word);
    for (const line of usageLines(command, name)) passage.lines.push(line);
    for (const form of command.forms) {
      for (const leaf of leavesOf(form.pattern)) {
        if (leaf.kind === Kind.Literal) passage.keywords.push(leaf.text);
      }
    }
  }
  if (passage.lines.length === 0) passage.lines.push(`${printable(programName(spec))} [options]`);
  return passage;
}

function usageLines(command: Command, name: string[]): string[] {
  const written = command.page
    .filter((piece: Piece): boolean => piece.part === Part.Usage)
    .map((piece: Piece): string => withoutLabel(piece.text))
    .filter((line: string): boolean => line !== "");
  const lines: string[] = [];
  let next = 0;
  let firstProgram = "";
  let lastLine = 0;
  for (const form of command.forms) {
    const text = wordsOf(printable(form.text)).join(" ");
    while (next < written.length && written[next]!.endsWith(":") && !text.endsWith(":")) lines.push(written[next++]!);
    const end = formEnd(written, next, text);
    // In `t -l or t <file>`, what stands before the second form is the first.
    const whole = form.line === lastLine ? "" : written.slice(next, end).join(" ");
    lastLine = form.line;
    const lead = wordsOf(whole.slice(0, Math.max(whole.length - text.length, 0)));
    const program = lead.length === 0 ? "" : baseName(lead.pop()!);
    if (firstProgram === "") firstProgram = program;
    const shown = program === firstProgram || program === "" ? nameBefore(name, text) : [program];
    lines.push(wordsOf(`${lead.concat(shown).join(" ")} ${text}`).join(" "));
    next = end;
  }
  return lines;
}

/** Past the lines from `first` on that end in the form's text, or `first` if none do. */
function formEnd(written: string[], first: number, text: string): number {
  let joined = "";
  for (let at = first; at < written.length && joined.length <= text.length + written[first]!.length; at++) {
    joined += ` ${written[at]!}`;
    if (joined.endsWith(text)) return at + 1;
  }
  return first;
}

/** The form's text starts after the first word of the name, unless -n gave another. */
function nameBefore(name: string[], text: string): string[] {
  return name.length > 1 && `${text} `.startsWith(`${name.slice(1).join(" ")} `) ? name.slice(0, 1) : name;
}

/** Nothing is left of a bare label or a rule. */
function withoutLabel(line: string): string {
  const text = printable(line.endsWith(" \\") ? line.slice(0, -2) : line);
  const colon = text.indexOf(":");
  const label = wordsOf(lowerCased(colon < 0 ? text : text.slice(0, colon))).join("-");
  const rest = !isAmong("usage or synopsis syntax usage-example script-usage", label)
    ? text
    : colon < 0
      ? ""
      : text.slice(colon + 1);
  const words = wordsOf(rest);
  if (words.length > 0 && isAmong("or $", lowerCased(words[0]!))) words.shift();
  return text.startsWith("---") || text.startsWith("===") ? "" : words.join(" ");
}
