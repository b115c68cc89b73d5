// Spells out what a usage line abbreviates, so that later stages meet one notation.
import { isDigit, isLower, isUpper } from "../../bytes/characters.ts";
import { Element, isOption, Shape } from "./synopsis.ts";

/** True if the elements were changed. */
export function spellOut(elements: Element[]): boolean {
  let isChanged = dashLetters(elements) || foldSeries(elements);
  for (const element of elements) {
    if (element.inner.length > 0 && spellOut(element.inner)) isChanged = true;
  }
  return isChanged;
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
