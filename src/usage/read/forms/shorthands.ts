// Spells out what a usage line abbreviates, so that later stages meet one notation.
import { isDigit, isLower, isUpper } from "../../../bytes/characters.ts";
import { Element, isOption, Shape } from "./elements.ts";

/** True if the elements were changed. */
export function spellOut(elements: Element[]): boolean {
  let isChanged = dashLetters(elements) || foldSeries(elements);
  for (let at = 0; at < elements.length; at++) {
    const element = elements[at]!;
    if (element.inner.length > 0 && spellOut(element.inner)) isChanged = true;
    if (isDashedBrackets(element.word)) elements[at] = optionally(`-${element.word.slice(2, -1)}`);
    else if (at > 0 && endsSeries(elements[at - 1]!, element)) elements[at] = optionally(element.word);
    if (elements[at]! !== element) isChanged = true;
  }
  return isChanged;
}

function optionally(word: string): Element {
  const brackets = new Element(Shape.Optional, "");
  brackets.inner = [new Element(Shape.Word, word)];
  return brackets;
}

/** `-[abc]` is `[-abc]`. */
function isDashedBrackets(word: string): boolean {
  if (word.length < 4 || !word.startsWith("-[") || !word.endsWith("]")) return false;
  for (let at = 2; at < word.length - 1; at++) {
    if (!isLower(word.charCodeAt(at)) && !isUpper(word.charCodeAt(at))) return false;
  }
  return true;
}

/** In `file1 ... fileN` one file is enough. */
function endsSeries(first: Element, last: Element): boolean {
  if (!first.repeated || last.repeated) return false;
  const end = first.word.endsWith(">") ? ">" : "";
  const stem = first.word.slice(0, -1 - end.length);
  return first.word === `${stem}1${end}` && (last.word === `${stem}N${end}` || last.word === `${stem}n${end}`);
}

/** `-g|h|v` is `-g|-h|-v`. */
function dashLetters(elements: Element[]): boolean {
  if (elements.length < 3 || !elements[1]!.tight || elements[0]!.word.length !== 2 || !isOption(elements[0]!))
    return false;
  for (let at = 1; at < elements.length; at++) {
    const element = elements[at]!;
    const code = element.word.charCodeAt(0);
    const isLetter = element.word.length === 1 && (isLower(code) || isUpper(code));
    if (at % 2 === 0 ? !isLetter : element.shape !== Shape.Bar) return false;
  }
  for (let at = 2; at < elements.length; at += 2) elements[at] = new Element(Shape.Word, `-${elements[at]!.word}`);
  return true;
}

function wordIn(element: Element): string {
  return element.inner.length === 1 ? element.inner[0]!.word : element.word;
}

function isNumbered(element: Element, stem: string): boolean {
  const word = wordIn(element);
  return word.startsWith(stem) && isDigit(word.charCodeAt(stem.length));
}

/** Argbash's `<file-1> [<file-2>] ... [<file-n>] ...` is `<file> [<file>]...`. */
function foldSeries(elements: Element[]): boolean {
  for (let last = 1; last < elements.length; last++) {
    if (!elements[last]!.repeated || !elements[last - 1]!.repeated || !wordIn(elements[last]!).endsWith("-n>"))
      continue;
    const stem = wordIn(elements[last]!).slice(0, -2);
    if (!isNumbered(elements[last - 1]!, stem)) continue;
    for (let at = last - 1; at >= 0 && isNumbered(elements[at]!, stem); at--) {
      const element = elements[at]!;
      const plain = new Element(Shape.Word, `${stem.slice(0, -1)}>`);
      plain.repeated = element.repeated && element.inner.length === 0;
      if (element.inner.length === 0) elements[at] = plain;
      else element.inner = [plain];
    }
    elements.splice(last, 1);
    return true;
  }
  return false;
}
