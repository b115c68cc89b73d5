// An option's row: its names and its value from the code, its words from the help.
import { isAllDigits, lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordAt, wordEnd, wordsOf } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import type { Names } from "../../script/find/names.ts";
import { speaksOfHelp } from "../../script/find/printing.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { tokensIn, UNKNOWN } from "../../script/syntax/words.ts";
import type { ScriptOption } from "../../script/trace/options.ts";
import { wrapped } from "../../usage/emit/display.ts";
import { withoutMark } from "../../usage/read/commands/help.ts";
import { isCapitalized, isGapAt, isPlainName, isUpperWord } from "../../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../../usage/read/lines/vocabulary.ts";
import type { Parameter } from "../../usage/spec/parameter.ts";
import type { Form } from "../../usage/spec/pattern.ts";
import type { Survey } from "../survey.ts";
import { commentOfBranch, commentOfVariable } from "./option-comments.ts";
import { Entry, keyOfName } from "./sheet.ts";

/** Prose that --check would take for a rule that nothing enforces, and the least change that says the same. */
const REPHRASINGS =
  "[>(,]>),(required)>[required],(Required)>[required],(REQUIRED)>[required],defaults to>will default to,Defaults to>Will default to,(default>(the default,(Default>(The default,efault is>efault value is,efault:>efault value:,DEFAULT:>Default value:,efault=>efault value=";
/** For `default 10` and `10 by default`. */
const LAST_REPHRASINGS = "efault >efault value ,value value>value,value to>to,by default>as the default";
export const HELP_DESCRIPTION: string = "Print the help and exit";
export const VERSION_DESCRIPTION: string = "Print the version and exit";
const LONGEST_PLACEHOLDER = 24;
const MOST_FORMS = 5;
const LONGEST_FORM = 1000;
const DESCRIPTION_WIDTH = 60;

/** `shown` is the option as the help has it, `description` its words there, and `forms` the usage lines. */
export function rowOfOptions(
  survey: Survey,
  options: ScriptOption[],
  shown: Parameter | undefined,
  description: string,
  forms: Form[],
): Entry {
  const letters = options.filter((option: ScriptOption): boolean => option.name.length === 2);
  const ordered = letters.concat(options.filter((option: ScriptOption): boolean => option.name.length > 2));
  const last = ordered[ordered.length - 1]!;
  const choices = shown === undefined || last.arity === Arity.Flag ? [] : choicesIn(shown.placeholder);
  const value = new ShownValue(last, shown, description);
  const term = termOf(
    ordered,
    placeholdersOf(last, value.placeholder === "" ? placeholderIn(forms, ordered) : value.placeholder),
  );
  const words = value.description !== "" ? value.description : descriptionOfCode(survey.names, ordered);
  const notes = choices.length > 0 ? ` [choices: ${choices.join(", ")}]` : "";
  const repeat = last.arity === Arity.Flag ? " [count]" : " [repeat]";
  const entry = new Entry(
    term,
    wordingsOf(
      survey,
      words,
      last.arity !== Arity.Flag,
      notes + (last.repeats && !words.includes(repeat.slice(1)) ? repeat : ""),
      last.variable,
    ),
  );
  entry.options = ordered;
  if (choices.length === 0 && last.count === 1 && value.isOdd()) entry.termOnPage = termOf(ordered, [value.onPage()]);
  return entry;
}

/** What the help shows for an option's value, and the rest of its description. */
class ShownValue {
  placeholder: string;
  description: string;

  constructor(option: ScriptOption, shown: Parameter | undefined, description: string) {
    this.placeholder = shown === undefined || option.arity === Arity.Flag ? "" : shown.placeholder;
    this.description = description;
    if (shown !== undefined && shown.valueCount > option.count) this.placeholder = wordAt(this.placeholder, 0);
    if (this.correctBoundary(option)) return;
    // In `-i Install all of it`, the reader may have taken words for a flag's value.
    if (option.arity === Arity.Flag && shown !== undefined && isCapitalized(shown.placeholder))
      this.description = `${shown.placeholder} ${description}`;
    // In `-p  <port>  Where to listen`, the reader may have taken the placeholder for the description's first word.
    const end = description.startsWith("<") ? description.indexOf(">") + 1 : wordEnd(description, 0);
    const first = description.slice(0, end);
    const next = wordAt(description, skipSpaces(description, end));
    const isSetOff = isGapAt(description, end) || isAmong("- -- : #", next) || description.charAt(end) === "\n";
    const isAgain = lowerCased(tokensIn(first).join("-")) === lowerCased(tokensIn(this.placeholder).join("-"));
    const isValue =
      this.placeholder === ""
        ? first.startsWith("<") || isSetOff
        : isAgain && (isSetOff || isOneOf(":;>", first.slice(-1)));
    if (option.arity === Arity.Flag || !isValue || first === "" || next.startsWith("[")) return;
    if (this.placeholder === "") this.placeholder = first;
    this.description = withoutMark(trimmed(description.slice(end)));
  }

  /** The reader may have ended the placeholder too early or too late. True if so. */
  private correctBoundary(option: ScriptOption): boolean {
    const placeholder = this.placeholder;
    const description = this.description;
    const word = tokensIn(placeholder).join(" ");
    const heads = wordsOf(`${placeholder} ${description.split("\n")[0]!}`);
    if (isAmong("required optional", lowerCased(word))) {
      // `--host [Required]  Where to connect`
      this.placeholder = "";
      this.description = `(${word}) ${description}`;
    } else if (option.count > 1 && heads.length === option.count && description.includes("\n")) {
      // `--at x y`, with its description below it.
      this.placeholder = heads.join(" ");
      this.description = description.slice(description.indexOf("\n") + 1);
    } else if (description.startsWith("of ") && isPlainName(placeholder) && !isUpperWord(placeholder)) {
      // `-p name of the pod`
      this.placeholder = "";
      this.description = `${placeholder} ${description}`;
    }
    return this.description !== description;
  }

  /** `<src[:dst]>`, `host:port`, `<log file>` */
  isOdd(): boolean {
    return this.placeholder !== "" && !isPlainName(this.placeholder);
  }

  onPage(): string {
    const text = this.placeholder;
    const isEnclosed = isOneOf("[\"'", text.charAt(0)) && text.length > 2 && isOneOf("]\"'", text.slice(-1));
    const inner = isEnclosed && !text.slice(1, -1).includes("]") ? text.slice(1, -1) : text;
    return isOneOf("<{(", inner.charAt(0)) || isUpperWord(inner) ? inner : `<${inner}>`;
  }
}

function termOf(options: ScriptOption[], placeholders: string[]): string {
  const last = options[options.length - 1]!;
  const showsEach = last.arity === Arity.Required && options.some((option: ScriptOption): boolean => option.isAttached);
  const shown = (option: ScriptOption): string => (showsEach || option === last ? valueText(option, placeholders) : "");
  return options.map((option: ScriptOption): string => option.name + shown(option)).join(", ");
}

function valueText(option: ScriptOption, placeholders: string[]): string {
  if (option.arity === Arity.Flag) return "";
  const placeholder = placeholders[0]!;
  const hasEquals = option.name.length > 2 || option.hasEquals;
  const attached = hasEquals ? `=${placeholder}` : placeholder.startsWith("<") ? placeholder : `<${placeholder}>`;
  if (option.arity === Arity.Optional) return `[${attached}]`;
  return option.isAttached ? attached : ` ${placeholders.join(" ")}`;
}

/** The `<dir>` or `DIR` that follows one of the options in a usage line; else empty. */
function placeholderIn(forms: Form[], options: ScriptOption[]): string {
  for (const form of forms.slice(0, MOST_FORMS)) {
    const words = wordsOf(form.text.slice(0, LONGEST_FORM).split("[").join(" ").split("]").join(" ] "));
    const at = words.findIndex((word: string): boolean =>
      options.some((option: ScriptOption): boolean => option.name === word),
    );
    const next = at < 0 || at + 1 === words.length ? "" : words[at + 1]!;
    if (isUpperWord(next) || (next.startsWith("<") && next.endsWith(">"))) return next;
  }
  return "";
}

/** One for each word of the value: the help's, or else numbered ones. */
function placeholdersOf(option: ScriptOption, written: string): string[] {
  if (option.count === 1) return [placeholderOf(option, written)];
  const words = wordsOf(written);
  const placeholders: string[] = [];
  for (let at = 0; at < option.count; at++)
    placeholders.push(words.length === option.count ? placeholderOf(option, words[at]!) : `<value${at + 1}>`);
  return placeholders;
}

/** The help's; else the name of the variable that takes the value. */
function placeholderOf(option: ScriptOption, shown: string): string {
  const written = choicesIn(shown).length > 0 ? "" : shown;
  const name = tokensIn(written.split(".")[0]!).join("-");
  if (isPlainName(name) && !isAllDigits(name) && name.length <= LONGEST_PLACEHOLDER)
    return isUpperWord(name) && name === written && name.length > 1 ? name : `<${name}>`;
  const own = option.sharesVariable || option.variable.length < 2 ? "" : option.variable;
  const source = own === "" && option.name.length > 4 ? keyOfName(option.name).slice(2) : own;
  const words = tokensIn(lowerCased(source).split("_").join(" ")).filter(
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

/** From its declaration or the comment of its branch. Everybody knows what help and version are for. */
function descriptionOfCode(names: Names, options: ScriptOption[]): string {
  const script = names.script;
  const last = options[options.length - 1]!;
  const arm = last.arm;
  const code = arm === undefined ? "" : script.source(arm);
  const hasName = (name: string): boolean => options.some((option: ScriptOption): boolean => option.name === name);
  if (
    (hasName("--help") && !hasName("--version")) ||
    ((hasName("-h") || hasName("-?") || hasName("-help") || hasName("--usage")) &&
      last.arity === Arity.Flag &&
      (last.ends || speaksOfHelp(code)))
  )
    return HELP_DESCRIPTION;
  const own = last.description !== "" || arm === undefined ? last.description : commentOfBranch(script, arm);
  if (own !== "") return own;
  const isVersion = hasName("--version") || ((hasName("-V") || hasName("-v")) && lowerCased(code).includes("version"));
  return isVersion && last.ends && last.arity === Arity.Flag
    ? VERSION_DESCRIPTION
    : commentOfVariable(names, last.variable);
}

/** As it is; rephrased; with what --check may ask for; and at last nothing. `variable` is the one that takes the value. */
export function wordingsOf(
  survey: Survey,
  description: string,
  takesValue: boolean,
  note: string,
  variable: string,
): string[] {
  const oneLine = wordsOf(description.split("\n").join(" ")).join(" ");
  const sure = takesValue ? annotated(survey, oneLine, variable) : oneLine;
  const end = sure === oneLine ? sure.length : sure.lastIndexOf(" [default: ");
  const prose = rephrased(sure.slice(0, end), REPHRASINGS);
  const plain = prose + sure.slice(end);
  const asked = takesValue ? `${plain}${note} [repeat]` : `${plain} [alone]`;
  const plainer = rephrased(prose, LAST_REPHRASINGS) + sure.slice(end);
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

/** `(default: 22)`, or a closing `Defaults to 22.`, becomes an annotation if the option's variable has that default. */
function annotated(survey: Survey, description: string, variable: string): string {
  const start = lowerCased(description).lastIndexOf("default");
  if (start < 0 || variable === "") return description;
  const before = trimmed(description.slice(0, start));
  const close =
    before.endsWith("(") || before.endsWith("[") ? description.split("]").join(")").indexOf(")", start) : -1;
  const end = close >= 0 ? close : description.length - (description.endsWith(".") ? 1 : 0);
  const words = wordsOf(description.slice(start, end).split("=").join(" ").split('"').join("").split("'").join(""));
  const value = words[words.length - 1]!;
  const isPlain = words.length === 2 || (words.length === 3 && isAmong("is to", words[1]!));
  const hasMark = close >= 0 || isOneOf(",;|", before.slice(-1));
  const standsApart = hasMark || before.endsWith(".") || description.charAt(start) === "D" || words[0]!.endsWith(":");
  if (!isPlain || !standsApart || isOneOf("$~", value.charAt(0)) || !survey.hasDefault(variable, value))
    return description;
  return `${trimmed(hasMark ? before.slice(0, -1) : before)}${description.slice(end + 1)} [default: ${value}]`;
}

function rephrased(description: string, pairs: string): string {
  let text = description;
  for (const pair of pairs.split(",")) text = text.split(pair.split(">")[0]!).join(pair.split(">")[1]!);
  return text;
}
