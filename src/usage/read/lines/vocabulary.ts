// The few English words that tell a placeholder from prose. Strings, since an array would be built at every start.
import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";

const PLACEHOLDERS =
  "file files filename dir directory path name n num number count size value val string str text url host port user arg type mode level format cmd command pattern list id seconds secs";
const SMALL_WORDS =
  "a an the is are was will can may must should to of for and if in on with this that it its you your be by as from not has have does which when";
const VERBS = "use show print display set enable disable do don't run be force skip ignore only no also make create";

const FLAG_WORDS = "verbose quiet silent force debug help recursive interactive dry-run";

/** A word that texts commonly put for a value. */
export function isCommonPlaceholder(word: string): boolean {
  return isAmong(PLACEHOLDERS, lowerCased(word));
}

/** A word that only a sentence has. */
export function isSmallWord(word: string): boolean {
  return isAmong(SMALL_WORDS, word);
}

/** A word that a description may start with, and a placeholder would not. */
export function startsSentence(word: string): boolean {
  return isAmong(SMALL_WORDS, word) || isAmong(VERBS, word);
}

/** A word that is a flag's whole description. */
export function isFlagWord(word: string): boolean {
  return isAmong(FLAG_WORDS, lowerCased(word));
}
