// An option's row: its names and its value from the code, its words from the help.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, trimmed, wordsOf } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import { tokensIn } from "../../script/find/compared.ts";
import type { ScriptOption } from "../../script/find/options.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import type { Script } from "../../script/syntax/tree.ts";
import { UNKNOWN } from "../../script/syntax/words.ts";
import { wrapped } from "../../usage/emit/display.ts";
import { isPlainName, isUpperWord } from "../../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../../usage/read/lines/vocabulary.ts";
import type { Parameter } from "../../usage/spec/parameter.ts";
import type { Survey } from "../survey.ts";
import { Entry } from "./sheet.ts";

/** Prose that --check would take for a rule that nothing enforces, and what says the same. */
const REPHRASINGS =
  "defaults to>falls back to,Defaults to>Falls back to,default is>fallback is,Default is>Fallback is,default:>fallback:,Default:>Fallback:,DEFAULT:>Fallback:,default=>fallback: ,(default >(fallback ,(Default >(fallback ,[>(,]>),(required)>[required],(Required)>[required],(REQUIRED)>[required]";
const LONGEST_PLACEHOLDER = 24;
const DESCRIPTION_WIDTH = 60;

/** `shown` is the option as the help has it, and `description` its words there. */
export function rowOfOptions(
  survey: Survey,
  options: ScriptOption[],
  shown: Parameter | undefined,
  description: string,
): Entry {
  const letters = options.filter((option: ScriptOption): boolean => option.name.length === 2);
  const ordered = letters.concat(options.filter((option: ScriptOption): boolean => option.name.length > 2));
  const last = ordered[ordered.length - 1]!;
  const choices = shown === undefined || last.arity === Arity.Flag ? [] : choicesIn(shown.placeholder);
  const placeholder = placeholderOf(last, shown);
  const showsEach = last.arity === Arity.Required && ordered.some((option: ScriptOption): boolean => option.isAttached);
  const term = ordered
    .map(
      (option: ScriptOption): string =>
        option.name + (showsEach || option === last ? valueText(option, placeholder) : ""),
    )
    .join(", ");
  const words = description !== "" ? description : commentOf(survey.script, last);
  const entry = new Entry(
    term,
    wordingsOf(survey, words, last.arity !== Arity.Flag, choices.length > 0 ? ` [choices: ${choices.join(", ")}]` : ""),
  );
  entry.options = ordered;
  return entry;
}

function valueText(option: ScriptOption, placeholder: string): string {
  if (option.arity === Arity.Flag) return "";
  const isLong = option.name.length > 2;
  const attached = isLong ? `=${placeholder}` : placeholder.startsWith("<") ? placeholder : `<${placeholder}>`;
  if (option.arity === Arity.Optional) return `[${attached}]`;
  return option.isAttached ? attached : ` ${placeholder}`.repeat(option.count);
}

/** The help's; else the name of the variable that takes the value. */
function placeholderOf(option: ScriptOption, shown: Parameter | undefined): string {
  const written = shown === undefined || choicesIn(shown.placeholder).length > 0 ? "" : shown.placeholder;
  const name = tokensIn(written.split(".")[0]!).join("-");
  if (isPlainName(name) && name.length <= LONGEST_PLACEHOLDER)
    return isUpperWord(name) && name === written && name.length > 1 ? name : `<${name}>`;
  const words = tokensIn(lowerCased(option.variable).split("_").join(" ")).filter(
    (word: string): boolean => !isAmong("opt arg option o g", word),
  );
  return words.length > 0 && words.join("-").length <= LONGEST_PLACEHOLDER ? `<${words.join("-")}>` : "<value>";
}

/** `{text,xml}`, `<fast|safe>`; not `<file|url>`. */
function choicesIn(placeholder: string): string[] {
  const words = tokensIn(placeholder);
  const isList = placeholder.includes("|") || (placeholder.startsWith("{") && placeholder.includes(","));
  const areWords = words.every(
    (word: string): boolean => isPlainName(word) && !isUpperWord(word) && !isCommonPlaceholder(word),
  );
  return isList && areWords && words.length > 1 && !placeholder.includes(".") && !placeholder.includes(":")
    ? words
    : [];
}

/** `-v) # be verbose` */
function commentOf(script: Script, option: ScriptOption): string {
  const arm = option.arm;
  if (arm === undefined) return "";
  const line = script.code.slice(arm.start, script.lineEnd(arm.start));
  const mark = line.indexOf(" # ");
  const isCode = mark < 0 || line.slice(0, mark).split('"').length % 2 === 0 || line.includes("shellcheck");
  return isCode ? "" : trimmed(line.slice(mark + 3));
}

/** As it is; on one line; rephrased; with what --check may ask for; and at last nothing. */
export function wordingsOf(survey: Survey, description: string, takesValue: boolean, note: string): string[] {
  const oneLine = wordsOf(description.split("\n").join(" ")).join(" ");
  const plain = rephrased(survey, oneLine, takesValue);
  const asked = takesValue ? `${plain}${note} [repeat]` : `${plain} [alone]`;
  const plainer = plain.split("default").join("fallback").split("Default").join("Fallback");
  const asFlag = `A switch: ${lowerCased(plainer).split("<").join("").split(">").join("")}`;
  const wordings = [description + note, filledText(plain + note), filledText(asked), filledText(plainer + note)].concat(
    takesValue || plain === "" ? [] : [filledText(asFlag)],
  );
  return wordings.map((wording: string): string => trimmed(wording)).concat([""]);
}

function filledText(text: string): string {
  // An option at the start of a line would start a row.
  const words = wordsOf(text.split(" -").join(`${UNKNOWN}-`).split(": ").join(`:${UNKNOWN}`));
  return wrapped(words, DESCRIPTION_WIDTH).join("\n").split(UNKNOWN).join(" ");
}

/** `(default: 22)` becomes an annotation if the script assigns that very value. */
function rephrased(survey: Survey, description: string, takesValue: boolean): string {
  const start = lowerCased(description).indexOf("(default");
  const end = description.indexOf(")", start);
  const words =
    start < 0 || end < 0
      ? []
      : wordsOf(description.slice(start, end).split("=").join(" ").split('"').join("").split("'").join(""));
  const value =
    words.length === 2 || (words.length === 3 && isAmong("is to", words[1]!)) ? words[words.length - 1]! : "";
  const isSure = takesValue && survey.isAssigned(value) && !isOneOf("$~", value.charAt(0));
  let text = isSure ? trimmed(description.slice(0, start)) + description.slice(end + 1) : description;
  for (const pair of REPHRASINGS.split(",")) text = text.split(pair.split(">")[0]!).join(pair.split(">")[1]!);
  return isSure ? `${text} [default: ${value}]` : text;
}
