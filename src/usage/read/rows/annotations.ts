// Finds the bracketed notes in a description, such as [default: 22]. What they mean is in spec/annotations.ts.
import { isLower, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, isSpace, skipSpaces, trimmed, wordAt } from "../../../bytes/spacing.ts";
import { trimmedRaw } from "../../../bytes/unicode.ts";
import {
  AnnotationError,
  applyAnnotation,
  applyLenient,
  BAD_DEFAULT,
  BARE_KEYS,
  LENIENT_BARE_KEYS,
  LENIENT_VALUE_KEYS,
  STATUS_KEYS,
  settleAnnotations,
  takesValue,
  VALUE_KEYS,
  withoutQualifier,
} from "../../spec/annotations.ts";
import { isAction, type Parameter, Role } from "../../spec/parameter.ts";
import { likelyKey } from "../../suggest.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { closingBracket } from "../lines/notation.ts";
import { startsSentence } from "../lines/vocabulary.ts";

const MOST_LENIENT = 8;

function keyEnd(text: string, from: number): number {
  let at = from;
  while (isLower(text.charCodeAt(at)) || isUpper(text.charCodeAt(at))) at++;
  return at;
}

/** For a word that starts with `[`: an annotation, rather than an optional value. */
export function looksLikeAnnotation(word: string): boolean {
  const end = keyEnd(word, 1);
  const key = word.slice(1, end);
  if (word.charAt(end) === "]")
    return isAmong(BARE_KEYS, key) || isAmong(STATUS_KEYS, key) || isAmong(LENIENT_BARE_KEYS, key);
  if (key === "default" && " =".includes(word.charAt(end))) return true;
  return word.charAt(end) === ":" && (takesValue(key) || word.charAt(end + 1) === " ");
}

/** Applies a description's annotations, and leaves the rest of it in the parameter. True if any sets a value or a check. */
export function annotate(parameter: Parameter, description: string, diagnostics: Diagnostics): boolean {
  parameter.description = description;
  return description.includes("[") && new Annotator(parameter, description, diagnostics).read();
}

class Annotator {
  /** `written` on one line. */
  private readonly text: string;
  private readonly seen: string[] = [];
  /** The lenient ones wait for the others, each as `key:value`. */
  private lenient: string[] | undefined = undefined;
  /** `[default X]` may be prose, as in `[default is the last]`. */
  private hasBareDefault: boolean = false;

  constructor(
    private readonly parameter: Parameter,
    private readonly written: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.text = written.includes("\n") ? written.split("\n").join(" ") : written;
  }

  read(): boolean {
    const text = this.text;
    let prose = "";
    let copied = 0;
    for (let open = text.indexOf("["); open >= 0; open = text.indexOf("[", open + 1)) {
      let close = -1;
      try {
        close = this.readAt(open);
      } catch (error) {
        if (!(error instanceof AnnotationError)) throw error;
        this.diagnostics.malformed(this.parameter.line, error.message);
        open = closingBracket(text, open);
        if (open < 0) break;
      }
      if (close < 0) continue;
      let end = open;
      while (end > copied && isSpace(text.charCodeAt(end - 1))) end--;
      prose += this.written.slice(copied, end);
      copied = close + 1;
      open = close;
    }
    if (copied > 0) this.parameter.description = trimmed(prose + this.written.slice(copied));
    if (this.seen.length > 0) this.checkTogether();
    if (this.lenient !== undefined) for (const each of this.lenient!) this.applyLate(each);
    return this.seen.length > 0;
  }

  /** Gives the index of the annotation's `]`, or -1 if this is prose. */
  private readAt(open: number): number {
    const text = this.text;
    const start = skipSpaces(text, open + 1);
    const end = keyEnd(text, start);
    const markAt = skipSpaces(text, end);
    const mark = text.charAt(markAt);
    // In capitals it is a placeholder, as in `[COUNT]`.
    if (mark !== ":" && isUpper(text.charCodeAt(start + 1))) return -1;
    const key = lowerCased(text.slice(start, end));
    const isBareDefault = key === "default" && mark !== ":" && mark !== "]" && (mark === "=" || markAt > end);
    if (!(isBareDefault || (mark === ":" ? isAmong(VALUE_KEYS, key) : mark === "]" && isAmong(BARE_KEYS, key)))) {
      return this.readStatus(open, key, markAt);
    }
    if (isAction(this.parameter)) return -1;
    const close = closingBracket(text, open);
    if (close < 0) throw new AnnotationError(`[${key}: has no closing ]; add one`);
    const written =
      mark === "]" ? "" : trimmedRaw(text.slice(mark === ":" || mark === "=" ? markAt + 1 : markAt, close));
    const value = isBareDefault ? withoutQualifier(written) : written;
    if (isBareDefault && value.includes(" ") && startsSentence(wordAt(value, 0))) {
      this.diagnostics.warn(
        this.parameter.line,
        "missing-default",
        `[default ${value}] is only a description, and sets no default; to set one, write [default: VALUE]`,
      );
      return -1;
    }
    // `--cold  Skip heating [default: heat the water]`
    if (key === "default" && this.parameter.role === Role.Flag && value.includes(" ")) return -1;
    if (this.seen.includes(key)) throw new AnnotationError(`[${key}] appears twice; remove one`);
    this.seen.push(key);
    this.hasBareDefault = this.hasBareDefault || isBareDefault;
    applyAnnotation(this.parameter, key, value);
    return close;
  }

  private readStatus(open: number, key: string, markAt: number): number {
    const parameter = this.parameter;
    const mark = this.text.charAt(markAt);
    if (mark === ":" ? isAmong(LENIENT_VALUE_KEYS, key) : mark === "]" && isAmong(LENIENT_BARE_KEYS, key))
      return isAction(parameter) ? -1 : this.readLenient(open, key, markAt);
    if (!(mark === "]" ? isAmong(STATUS_KEYS, key) : mark === ":" && key === "deprecated")) {
      this.noteNearMiss(key, mark);
      return -1;
    }
    // Only the first: a hostile text must not send us to its end again and again.
    const close = mark === "]" ? markAt : parameter.deprecation === undefined ? closingBracket(this.text, open) : -1;
    if (key === "hidden") parameter.hidden = true;
    else if (key === "alone") parameter.alone = parameter.role !== Role.Operand;
    else if (close < 0) parameter.deprecation = parameter.deprecation ?? "";
    else parameter.deprecation = trimmedRaw(this.text.slice(markAt + 1, Math.max(close, markAt + 1)));
    return close;
  }

  private readLenient(open: number, key: string, markAt: number): number {
    const lenient = this.lenient ?? [];
    // A hostile text must not send us to its end again and again.
    if (lenient.length > MOST_LENIENT) return -1;
    const close = closingBracket(this.text, open);
    lenient.push(close < 0 ? "" : `${key}:${trimmedRaw(this.text.slice(markAt + 1, Math.max(close, markAt + 1)))}`);
    this.lenient = lenient;
    if (close < 0)
      this.diagnostics.warn(this.parameter.line, "invalid-help-text", `[${key}: has no closing ]; add one`);
    return close;
  }

  private applyLate(annotation: string): void {
    const key = annotation.split(":")[0]!;
    const slip = key === "" ? "" : applyLenient(this.parameter, key, annotation.slice(key.length + 1));
    if (slip !== "")
      this.diagnostics.warn(this.parameter.line, "ignored-annotation", `[${key}] has no effect: ${slip}`);
  }

  private noteNearMiss(key: string, mark: string): void {
    if (mark !== ":" && mark !== "]" && mark !== "=") return;
    const keys = mark === "]" ? BARE_KEYS : `${VALUE_KEYS} ${BARE_KEYS}`;
    const meant = mark === "=" ? (isAmong(VALUE_KEYS, key) ? key : "") : likelyKey(key, keys);
    const status =
      meant === "" && mark !== "="
        ? likelyKey(key, `${STATUS_KEYS} ${mark === ":" ? LENIENT_VALUE_KEYS : ""} ${LENIENT_BARE_KEYS}`)
        : "";
    if (meant === "" && status === "") return;
    const correct = takesValue(meant + status) ? `[${meant}${status}: ...]` : `[${meant}${status}]`;
    const message = `'[${key}${mark === "=" ? "" : mark}' is not an annotation; did you mean ${correct}?`;
    if (meant === "" || isAction(this.parameter))
      this.diagnostics.warn(this.parameter.line, "unknown-annotation", message);
    else this.diagnostics.malformed(this.parameter.line, message);
  }

  private checkTogether(): void {
    const line = this.parameter.line;
    for (const fault of settleAnnotations(this.parameter)) {
      if (this.hasBareDefault && fault.startsWith(BAD_DEFAULT)) this.diagnostics.warn(line, "annotation-value", fault);
      else this.diagnostics.malformed(line, fault);
    }
  }
}
