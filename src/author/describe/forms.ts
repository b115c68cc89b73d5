// A usage line in the dialect of --strict, from one that a help text has in any.
import { isLower, lowerCased } from "../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { isCommandName } from "../../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../../usage/read/lines/vocabulary.ts";
import { type OptionName, Role } from "../../usage/spec/parameter.ts";
import { contains, type Form, Kind, leavesOf, type Pattern } from "../../usage/spec/pattern.ts";

export const ANY_OPERANDS: string = "[<arg>...]";

export class FormWriter {
  /** The options that the code gives a value, by `keyOfName`, and the words that it looks for. */
  constructor(
    private readonly valued: Set<string>,
    private readonly compared: Set<string>,
  ) {}

  /** Only its operands and literal words. Options in it would be demanded, or be barred from other forms. */
  write(pattern: Pattern): string {
    if (pattern.kind > Kind.Repeat) return this.leaf(pattern);
    if (this.isOneOption(pattern)) return "";
    const shown: string[] = [];
    for (let at = 0; at < pattern.children.length; at++) {
      const isValue =
        pattern.kind === Kind.Sequence && at > 0 && this.isValueAfter(pattern.children[at - 1]!, pattern.children[at]!);
      const text = isValue ? "" : this.write(pattern.children[at]!);
      // In `t [args] <dir>` they are the options.
      if (at === 0 && pattern.children.length > 1 && isAmong("[<args>...] [<args>] [<params>]", text)) continue;
      if (text !== "" && !(pattern.kind === Kind.Choice && shown.includes(text))) shown.push(text);
    }
    if (shown.length === 0) return "";
    const text = shown.join(pattern.kind === Kind.Choice ? " | " : " ");
    if (pattern.kind === Kind.Sequence) return text;
    if (pattern.kind === Kind.Repeat) return repeated(text);
    if (pattern.kind === Kind.Choice && shown.length === pattern.children.length) return `(${text})`;
    // Under --strict, `[a b]` makes each optional by itself.
    if (!isOneItem(text))
      return pattern.kind === Kind.Optional && text.includes("> <") && !text.includes("|")
        ? `[(${text})]`
        : `[${text}]`;
    return text.startsWith("[")
      ? text
      : `[${text.startsWith("(") && text.includes(" | ") && text.endsWith(")") ? text.slice(1, -1) : text}]`;
  }

  /** `[-w longest time to wait]` */
  private isOneOption(pattern: Pattern): boolean {
    const items = pattern.kind === Kind.Optional ? leavesOf(pattern) : [];
    const option = items.length > 1 && items[0]!.kind === Kind.Option ? items[0]!.parameter : undefined;
    return (
      (option?.names ?? []).some((name: OptionName): boolean => this.valued.has(name.text)) &&
      !contains(pattern, Kind.Choice) &&
      !contains(pattern.children[0]!, Kind.Optional)
    );
  }

  /** In `-i input` the reader may have seen a flag and an operand. */
  private isValueAfter(before: Pattern, pattern: Pattern): boolean {
    const option = before.kind === Kind.Option ? before.parameter : undefined;
    if (
      option === undefined ||
      option.role === Role.Value ||
      pattern.kind === Kind.Option ||
      (pattern.kind === Kind.Optional && leavesOf(pattern).some((leaf: Pattern): boolean => leaf.kind === Kind.Option))
    )
      return false;
    return option.names.some((name: OptionName): boolean => this.valued.has(name.text));
  }

  private leaf(pattern: Pattern): string {
    if (pattern.kind === Kind.Option || pattern.kind >= Kind.Divider) return "";
    const text = pattern.text;
    if (isLower(text.charCodeAt(0)) && isCommandName(text) && this.compared.has(text) && !isCommonPlaceholder(text))
      return text;
    return operandPlaceholder(pattern.parameter?.key ?? text);
  }
}

/** What stands below `Usage:` may be a warning or an option's row. */
export function isProse(form: Form): boolean {
  let depth = 0;
  for (const word of wordsOf(form.text)) {
    if (word.startsWith("#") || word === "-" || word === ":") return false;
    if (depth === 0 && isAmong("the when because is are default", word)) return true;
    for (let at = 0; at < word.length; at++) {
      if (isOneOf("[(<{", word.charAt(at))) depth++;
      else if (isOneOf("])>}", word.charAt(at))) depth--;
    }
  }
  return false;
}

export function operandPlaceholder(written: string): string {
  const words = tokensIn(lowerCased(written).split("_").join(" ").split("-").join(" "));
  const name = words.slice(0, 4).join("-");
  return name === "" || isAmong("option options opts flags switches", name) || name.endsWith("options")
    ? ""
    : `<${name}>`;
}

/** In `query (a | b) ...` the dots stand for operands. */
function repeated(text: string): string {
  if (text.endsWith("...") || text.endsWith("...]")) return text;
  if (!text.includes("<")) return `${text} ${ANY_OPERANDS}`;
  return isOneItem(text) ? `${text}...` : `(${text})...`;
}

/** --check doubts a plural that is one operand. The last becomes a list; any other gets a name in the singular. */
export function withoutPlurals(form: string): string {
  const pieces = form.split("s>");
  let result = pieces[0]!;
  for (const piece of pieces.slice(1)) {
    const isLast =
      piece === pieces[pieces.length - 1]! && !piece.includes("<") && result.charAt(result.length - 2) !== "-";
    result += piece.startsWith("...") ? `s>${piece}` : isLast ? `s>...${piece}` : `s-arg>${piece}`;
  }
  return result;
}

/** Whether no space is outside all brackets. */
function isOneItem(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (isOneOf("[(", text.charAt(at))) depth++;
    else if (isOneOf("])", text.charAt(at))) depth--;
    else if (depth === 0 && text.charAt(at) === " ") return false;
  }
  return true;
}
