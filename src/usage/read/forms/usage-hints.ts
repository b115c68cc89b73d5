// What the usage lines say of options' values, for the rows that leave them out.
import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { closingBracket, lastWordOfKey, variableKey } from "../lines/notation.ts";
import { type Element, isBareWord, isOption, Shape } from "./elements.ts";
import { isForShow, operandName, showElement } from "./placeholders.ts";
import type { Synopsis } from "./synopsis.ts";

export enum Evidence {
  /** `-u USER` outside brackets, or `[-u [USER]]`: as likely a flag and an operand. */
  Weak,
  /** `-u USER -p PORT`: an operand would hardly stand between options. */
  Fair,
  /** `[-u USER]` */
  Strong,
  /** `--user=USER` */
  Certain,
}

export class ShownValue {
  constructor(
    /** As a row would write it. */
    readonly written: string,
    readonly evidence: Evidence,
  ) {}

  /** `--branch branch`, `--environment <env>`, `--param param_value`, `-p VALUE` */
  echoes(name: string): boolean {
    const value = variableKey(lowerCased(operandName(this.written)));
    const option = variableKey(name.slice(2));
    if (isAmong("value val", lastWordOfKey(value))) return true;
    return name.length > 2 && (`${value}_`.startsWith(`${option}_`) || (value.length > 2 && option.startsWith(value)));
  }
}

export class UsageHints {
  /** By an option's name as it is written. */
  readonly values: Map<string, ShownValue> = new Map<string, ShownValue>();
  /** The names that stand in brackets with no word after them. */
  readonly bare: Set<string> = new Set<string>();
  /** Then an option outside brackets would hardly be a flag: every call has it, so it would say nothing. */
  readonly isOnlyForm: boolean;

  constructor(forms: Synopsis[], fragments: Synopsis[]) {
    this.isOnlyForm = forms.length === 1;
    for (const form of forms.concat(fragments)) this.collect(form.elements, false);
  }

  private collect(elements: Element[], inSquare: boolean): void {
    let isAmongValues = false;
    for (let at = 0; at < elements.length; at++) {
      const element = elements[at]!;
      const isNames =
        element.shape === Shape.Group && element.inner.every((each: Element): boolean => !isValueLike(each));
      if (!isOption(element) && !isNames) {
        this.collect(element.inner, element.shape === Shape.Optional || inSquare);
        continue;
      }
      const value = this.valueAfter(elements, at, inSquare, isAmongValues);
      isAmongValues = value !== undefined && value.evidence === Evidence.Fair;
      for (const each of isNames ? element.inner : [element]) {
        if (isOption(each)) this.note(each.word, value, inSquare);
      }
    }
  }

  private valueAfter(
    elements: Element[],
    at: number,
    inSquare: boolean,
    isAmongValues: boolean,
  ): ShownValue | undefined {
    if (at + 1 === elements.length || !isValueLike(elements[at + 1]!)) return undefined;
    const next = elements[at + 1]!;
    let written = showElement(next);
    if (next.shape === Shape.Optional) return inSquare ? new ShownValue(written, Evidence.Weak) : undefined;
    let end = at + 2;
    for (; inSquare && end < elements.length && isBareWord(next) && isBareWord(elements[end]!); end++) {
      written += ` ${elements[end]!.word}`;
    }
    const isLast =
      end === elements.length || !isValueLike(elements[end]!) || showElement(elements[end]!).startsWith(`[${written}`);
    if (inSquare) return new ShownValue(written, isLast ? Evidence.Strong : Evidence.Weak);
    const following = end < elements.length ? elements[end]! : next;
    const isBeforeOption =
      isOption(following) || (!written.startsWith("<") && following.inner.length > 0 && isOption(following.inner[0]!));
    return new ShownValue(written, isBeforeOption || isAmongValues ? Evidence.Fair : Evidence.Weak);
  }

  private note(word: string, following: ShownValue | undefined, inSquare: boolean): void {
    let end = 2;
    while (end < word.length && !"=[<{".includes(word.charAt(end))) end++;
    if (word.startsWith("--[")) return;
    const name = word.slice(0, end);
    const attached = word.slice(end);
    const isSpeltOut = attached.startsWith(`[${word.charAt(1)}`) && closingBracket(attached, 0) <= 4 && end === 2;
    const value = attached === "" || isSpeltOut ? following : new ShownValue(attached, Evidence.Certain);
    const isCluster = name.length > 2 && !name.startsWith("--");
    if (value === undefined) {
      if (inSquare) this.bare.add(name);
      for (let at = 1; inSquare && isCluster && at < name.length; at++) this.bare.add(`-${name.charAt(at)}`);
      return;
    }
    this.keep(name, value);
    if (isCluster && attached === "") this.keep(`-${name.slice(-1)}`, new ShownValue(value.written, Evidence.Weak));
  }

  private keep(name: string, value: ShownValue): void {
    const earlier = this.values.get(name);
    if (earlier === undefined || earlier.evidence < value.evidence) this.values.set(name, value);
  }
}

/** Neither an option, nor brackets around one, nor a mark. */
export function isValueLike(element: Element): boolean {
  if (element.shape === Shape.Bar || element.shape === Shape.Comma || isOption(element) || element.word === "--")
    return false;
  return (
    !element.inner.some((each: Element): boolean => isOption(each)) &&
    !(element.shape === Shape.Optional && isForShow(element))
  );
}
