// The few words that tell a placeholder from prose. Strings, since an array would be built at every start.
import { isLower, lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";

const PLACEHOLDERS =
  "file files filename dir directory path name n num number count size value val string str text url host port user arg type mode level format cmd command pattern list id seconds secs";
const SMALL_WORDS =
  "a an the is are was will can may must should to of for and if in on with this that it its you your be by as from not has have does which when";
const VERBS = "use show print display set enable disable do don't run be force skip ignore only no also make create";
const VALUE_ENDINGS = "file dir path name put";
const FLAG_WORDS = "verbose quiet silent force debug help recursive interactive dry-run";
/** What is in UTF-8 here is Polish or Portuguese, Russian, Chinese and Japanese. */
const USAGE_WORDS =
  "use uso utilisation utilizzo aufruf verwendung benutzung gebruik u\xc5\xbcycie \xd0\x98\xd1\x81\xd0\xbf\xd0\xbe\xd0\xbb\xd1\x8c\xd0\xb7\xd0\xbe\xd0\xb2\xd0\xb0\xd0\xbd\xd0\xb8\xd0\xb5 \xe7\x94\xa8\xe6\xb3\x95 \xe4\xbd\xbf\xe7\x94\xa8\xe6\xb3\x95 \xe4\xbd\xbf\xe3\x81\x84\xe6\x96\xb9";
const OPTIONS_WORDS =
  "opciones opzioni optionen opties opcje op\xc3\xa7\xc3\xb5es \xd0\xbe\xd0\xbf\xd1\x86\xd0\xb8\xd0\xb8 \xd0\xbf\xd0\xb0\xd1\x80\xd0\xb0\xd0\xbc\xd0\xb5\xd1\x82\xd1\x80\xd1\x8b \xe9\x80\x89\xe9\xa1\xb9 \xe3\x82\xaa\xe3\x83\x97\xe3\x82\xb7\xe3\x83\xa7\xe3\x83\xb3";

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

/** `Usage` in other words, or another language. */
export function meansUsage(word: string): boolean {
  return isAmong(USAGE_WORDS, lowerCased(word));
}

export function meansOptions(word: string): boolean {
  return isAmong(OPTIONS_WORDS, lowerCased(word));
}

/** `cutfile`, `input`, `in.mp4` */
export function namesValue(word: string): boolean {
  let end = word.length;
  while (end > 0 && !isLower(word.charCodeAt(end - 1))) end--;
  const hasEnding = VALUE_ENDINGS.split(" ").some((ending: string): boolean => word.slice(0, end).endsWith(ending));
  return isLower(word.charCodeAt(0)) && (hasEnding || word.slice(0, -1).includes(".") || word.includes("_"));
}
