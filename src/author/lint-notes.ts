// The warnings about rules that a text states and nothing enforces.
import { lowerCased } from "../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordAt, wordsOf } from "../bytes/spacing.ts";
import type { Diagnostics } from "../usage/read/diagnostics.ts";
import { keyOfTerm, standsForSubcommand } from "../usage/read/forms/placeholders.ts";
import { isPlainName, isUpperWord } from "../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../usage/read/lines/vocabulary.ts";
import { isAnnotationKey, takesValue } from "../usage/spec/annotations.ts";
import { Part, type Piece } from "../usage/spec/page.ts";
import { isAction, isPath, type Parameter, Role } from "../usage/spec/parameter.ts";
import { type Command, declaredParameters } from "../usage/spec/spec.ts";
import { LONGEST_READ, statedDefault } from "./lint-rows.ts";

const LONGEST_KEY = 24;

export function lintNotes(command: Command, diagnostics: Diagnostics): void {
  for (const parameter of declaredParameters(command)) {
    if (isAction(parameter)) continue;
    lintUnknownKey(parameter, diagnostics);
    lintValues(parameter, diagnostics);
    if (parameter.role === Role.Flag) continue;
    lintProse(parameter, diagnostics);
    lintChoices(parameter, parameter.role === Role.Operand ? parameter.label : parameter.placeholder, diagnostics);
  }
  for (const piece of command.page) {
    const isVariable = piece.parameter !== undefined;
    if (piece.part === Part.Command || (piece.part === Part.Term && !isVariable))
      lintIdleAnnotations(command, piece, diagnostics);
  }
}

/** On the row of a command, or of something that is neither an option nor an operand. */
function lintIdleAnnotations(command: Command, piece: Piece, diagnostics: Diagnostics): void {
  const choosesCommand = command.subcommands.size > 0 && standsForSubcommand(keyOfTerm(piece.text));
  const effective = choosesCommand ? "default" : piece.command >= 0 ? "deprecated" : "";
  for (const part of piece.written.split("[").slice(1)) {
    const key = part.split("]")[0]!.split(":")[0]!;
    const isAnnotation = isAnnotationKey(key) && (part.charAt(key.length) === ":" || !takesValue(key));
    if (!isAnnotation || key === effective) continue;
    const what = piece.part === Part.Command ? "a command's row" : `${piece.text}, which is no option or operand`;
    diagnostics.warn(piece.line, `[${key}] has no effect on ${what}; move it to an option or an operand, or remove it`);
  }
}

/** `[max: 5]` */
function lintUnknownKey(parameter: Parameter, diagnostics: Diagnostics): void {
  for (const part of parameter.description.split("[").slice(1)) {
    const colon = part.slice(0, LONGEST_KEY).indexOf(":");
    const key = lowerCased(part.slice(0, Math.max(colon, 0)));
    // `[host:port]` shows a format.
    const isNote = " \n".includes(part.charAt(colon + 1)) || isAmong("min max", key);
    if (!isNote || !isPlainName(key.split(" ").join("-")) || isAnnotationKey(key) || key === "possible values")
      continue;
    const mend = isAmong("min max minimum maximum", key)
      ? "write [range: MIN..MAX]"
      : "remove its brackets, or use one that getopt-usage(5) lists";
    diagnostics.warn(parameter.line, `[${key}: ...] is not an annotation, so nothing enforces it; ${mend}`);
  }
}

/** What an annotation takes as it stands, and its author did not mean so. */
function lintValues(parameter: Parameter, diagnostics: Diagnostics): void {
  const line = parameter.line;
  const choices = parameter.choices;
  for (const value of [parameter.fallback ?? "", parameter.implied ?? "", choices.join(", ")]) {
    const key = swallowedKey(value);
    if (key !== "") diagnostics.warn(line, `'${key}' is read as part of '${value}'; give it brackets of its own`);
  }
  if (choices.length === 0) return;
  const first = choices[0]!;
  const words = wordsOf(first.split("|").join(" ").split(" or ").join(" "));
  if (first.startsWith("`") || (first.startsWith("$") && first.length > 1)) {
    diagnostics.warn(line, `the choice ${first} is taken as it stands, and never run or expanded; list the values`);
  } else if (choices.length === 1 && words.length > 1) {
    diagnostics.warn(line, `'${first}' is read as one choice; write [choices: ${words.join(", ")}]`);
  } else if (choices.every((choice: string): boolean => isQuoted(choice))) {
    const bare = choices.map((choice: string): string => choice.slice(1, -1));
    diagnostics.warn(line, `the quotes are part of the choices; write [choices: ${bare.join(", ")}]`);
  }
}

/** `env` in `[default: 3, env: X]`, and `required` in `[choices: a, b; required]`. Else empty. */
function swallowedKey(value: string): string {
  for (const part of value.split(";").join(",").split(",").slice(1)) {
    const word = wordAt(part, skipSpaces(part, 0));
    const key = word.split(":")[0]!;
    if (word.includes(":") ? isAnnotationKey(key) : word === "required" && trimmed(part) === word) return key;
  }
  return "";
}

function isQuoted(value: string): boolean {
  return value.length > 1 && "'\"`".includes(value.charAt(0)) && "'\"`".includes(value.slice(-1));
}

/** Prose that looks like an annotation, and an annotation that looks like shell. */
function lintProse(parameter: Parameter, diagnostics: Diagnostics): void {
  const description = parameter.description.slice(0, LONGEST_READ);
  const line = parameter.line;
  const fallback = parameter.fallback;
  if (fallback === undefined && statedDefault(description) !== "") {
    diagnostics.warn(
      line,
      `the default of ${parameter.label} is read as prose, so it has none; write [default: VALUE]`,
    );
  }
  const lowered = lowerCased(description);
  for (const sign of [
    "(required)",
    "(env:",
    "(choices:",
    "(range:",
    "(type:",
    "(repeat)",
    "(repeatable)",
    "(count)",
    "[possible values:",
  ]) {
    if (!lowered.includes(sign) || (sign === "(required)" && parameter.required)) continue;
    const key = sign.startsWith("[") ? "choices:" : sign.startsWith("(repeat") ? "repeat)" : sign.slice(1);
    diagnostics.warn(
      line,
      `${sign}${sign.endsWith(":") ? " ..." : ""} is read as prose; write [${key.endsWith(":") ? `${key} ...` : key.slice(0, -1)}]`,
    );
  }
  if (
    !parameter.required &&
    (lowered.startsWith("required.") || lowered.startsWith("required:") || lowered.endsWith(". required."))
  )
    diagnostics.warn(line, "'required' is read as prose; write [required]");
  if (fallback === undefined) return;
  if (isQuoted(fallback)) {
    diagnostics.warn(
      line,
      `the quotes are part of the default of ${parameter.label}; write [default: ${fallback.slice(1, -1)}]`,
    );
  } else if (fallback.startsWith("$") || (fallback.startsWith("~/") && !isPath(parameter))) {
    diagnostics.warn(
      line,
      `the default of ${parameter.label} is taken as it stands; for the home directory write [type: path] and ~/, and for a variable [env: NAME]`,
    );
  }
}

/** `{text,xml}`, `<fast|safe>`, `text|xml`; not `<file|url>`. */
function lintChoices(parameter: Parameter, placeholder: string, diagnostics: Diagnostics): void {
  if (parameter.choices.length > 0 || placeholder.length > LONGEST_READ) return;
  const inner = "<{(".includes(placeholder.charAt(0)) ? placeholder.slice(1, -1) : placeholder;
  const words = inner.split(placeholder.startsWith("{") && !inner.includes("|") ? "," : "|");
  if (words.length < 2 || !words.every((word: string): boolean => isPlainName(word) && !isUpperWord(word))) return;
  const namesValues = words.some((word: string): boolean => isCommonPlaceholder(word) && !isAmong("text list", word));
  if (placeholder.startsWith("{") || !namesValues)
    diagnostics.warn(parameter.line, `${placeholder} is not enforced; write [choices: ${words.join(", ")}] in its row`);
}
