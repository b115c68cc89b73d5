// From a written form to its elements, with the slips mended that can only mean one thing.
import { isAlphanumeric } from "../../../bytes/characters.ts";
import { type Diagnostics, Doubt } from "../diagnostics.ts";
import { isPlainName } from "../lines/notation.ts";
import { type Element, readElements } from "./elements.ts";
import { spellOut } from "./shorthands.ts";
import type { WrittenForm } from "./written-forms.ts";

const FEWEST_OPTIONS_TO_MEND = 4;

export class Synopsis {
  readonly line: number;

  constructor(
    readonly written: WrittenForm,
    readonly elements: Element[],
    /** Its operands cannot be counted, whatever the elements say. */
    readonly isVague: boolean,
  ) {
    this.line = written.line;
  }
}

/** After a fault it has one element, which stands for any words. */
export function readSynopsis(form: WrittenForm, strict: boolean, diagnostics: Diagnostics): Synopsis {
  const written = withoutLeadOut(form.text);
  const text = written.includes("< ") ? withoutRedirections(written) : written;
  let read = readElements(text, true, strict);
  const fault = read.fault;
  if (fault !== "") read = readElements(text, false, strict);
  if (read.fault !== "" && withAnglesClosed(text) !== text) {
    read = readElements(withAnglesClosed(text), true, strict);
    if (read.fault === "") diagnostics.warn(form.line, "invalid-help-text", "a placeholder has no closing >; add one");
  }
  if (read.fault !== "" && !strict && text.split("[-").length + text.split("[ -").length > FEWEST_OPTIONS_TO_MEND + 1) {
    // Its options are plain to see, but which operands are optional is not.
    read = readElements(withBracketsBalanced(text), true, strict);
    read.isVague = true;
    if (read.fault === "") diagnostics.warn(form.line, "invalid-help-text", fault);
  }
  if (read.fault !== "") {
    diagnostics.malformed(form.line, fault);
    return new Synopsis(form, readElements("...", true, strict).elements, true);
  }
  if (spellOut(read.elements)) diagnostics.doubt(form.line, Doubt.Meaning);
  return new Synopsis(form, read.elements, read.isVague || text !== written);
}

/** `t [-q], where` and `t [-q] where:` lead to the rows below. */
function withoutLeadOut(text: string): string {
  const size = text.endsWith(", where:") ? 8 : text.endsWith(", where") || text.endsWith(" where:") ? 7 : 0;
  return text.slice(0, text.length - size);
}

/** The `<` of `< in > out` and of `[< in]` opens no placeholder. */
function withoutRedirections(text: string): string {
  const words = text.split(" ");
  const last = words.length - 1;
  if (last >= 3 && words[last - 3]! === "<" && words[last - 1]! === ">" && isAlphanumeric(words[last]!.charCodeAt(0)))
    return words.slice(0, last - 3).join(" ");
  const kept: string[] = [];
  for (let at = 0; at <= last; at++) {
    const isBracketed = at < last && (words[at]! === "[<" || words[at]! === "[>") && words[at + 1]!.endsWith("]");
    if (isBracketed && isPlainName(words[at + 1]!.slice(0, -1))) at++;
    else kept.push(words[at]!);
  }
  return kept.join(" ");
}

/** `[-n <count]` can only mean `[-n <count>]`. */
function withAnglesClosed(text: string): string {
  return text
    .split("]")
    .map((part: string): string => {
      const word = part.slice(part.lastIndexOf(" ") + 1);
      return word.startsWith("<") && isPlainName(word.slice(1)) && !text.endsWith(part) ? `${part}>` : part;
    })
    .join("]");
}

function withBracketsBalanced(text: string): string {
  let depth = 0;
  let balanced = "";
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "]" && depth === 0) continue;
    depth += character === "[" ? 1 : character === "]" ? -1 : 0;
    balanced += character;
  }
  return balanced + "]".repeat(depth);
}
