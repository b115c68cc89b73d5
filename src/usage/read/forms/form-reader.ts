// From the elements of a usage line to its pattern.
import { isLower } from "../../../bytes/characters.ts";
import { Parameter, Role } from "../../spec/parameter.ts";
import { branch, contains, isSign, Kind, leavesOf, Pattern, takesWords } from "../../spec/pattern.ts";
import { isCapitalized, isCommandName, variableKey } from "../lines/notation.ts";
import type { OptionDeclarer } from "../rows/options.ts";
import { type Element, hasBar, isBareWord, isOption, Shape } from "./elements.ts";
import { FormOptions, needsValue, Scope } from "./form-options.ts";
import { isForShow, isStyled, operandName, standsForSubcommand } from "./placeholders.ts";
import { isValueLike } from "./usage-hints.ts";

const MOST_NUMBERED = 100;

export class FormReader {
  /** The form says more, or less, than a row of operands can. */
  isVague: boolean = false;
  /** Whether a lower-case word is meant as it stands: anywhere, or only as the form's first. */
  bareWordsAreLiteral: boolean = false;
  firstWordIsLiteral: boolean = false;
  private readonly strict: boolean;
  private hasWords: boolean = false;
  private isAfterDashes: boolean = false;

  constructor(
    private readonly declarer: OptionDeclarer,
    private readonly line: number,
    /** By key, shared by the forms of a command. */
    private readonly operands: Map<string, Parameter>,
  ) {
    this.strict = declarer.reading.strict;
  }

  /** Always a sequence. `demands`: an option outside brackets is required. */
  read(elements: Element[], demands: boolean): Pattern {
    const scope = new Scope();
    scope.required = demands;
    const pattern = this.readAlternatives(elements, scope, false);
    if (elements.length > 0 && elements[elements.length - 1]!.trailsOff && !takesWords(pattern)) {
      this.isVague = true;
      return sequence([pattern, anyWords()]);
    }
    return pattern.kind === Kind.Sequence ? pattern : branch(Kind.Sequence, [pattern]);
  }

  private readAlternatives(written: Element[], scope: Scope, optional: boolean): Pattern {
    const isChoice = hasBar(written);
    scope.required = scope.required && !isChoice;
    const elements = this.withoutGroupedNames(written, scope);
    const options = new FormOptions(this.declarer, this.line, elements, scope);
    const branches: Pattern[] = [];
    let items: Pattern[] = [];
    while (options.at < elements.length) {
      const element = elements[options.at]!;
      if (isOption(element)) {
        options.read(items);
        continue;
      }
      options.at++;
      if (element.shape === Shape.Bar) {
        if (items.length > 0) branches.push(sequence(items));
        items = [];
      } else if (element.shape !== Shape.Comma) {
        this.readElement(element, scope, isChoice, items);
        if (options.at < elements.length && this.sharesValue(element, elements[options.at]!)) options.at++;
      }
    }
    if (branches.length === 0) return optional ? this.optionalItems(items) : sequence(items);
    if (items.length > 0) branches.push(sequence(items));
    const choice = branches.length === 1 ? branches[0]! : branch(Kind.Choice, branches);
    if (takesWords(choice)) this.isVague = true;
    return optional ? branch(Kind.Optional, [choice]) : choice;
  }

  /** In `[(-o | --output) FILE]` the parentheses only hold two names together. */
  private withoutGroupedNames(elements: Element[], scope: Scope): Element[] {
    if (!scope.inSquare || elements.length !== 2) return elements;
    const inner = elements[0]!.inner;
    const isPair =
      elements[0]!.shape === Shape.Group && inner.length === 3 && isOption(inner[0]!) && isOption(inner[2]!);
    if (!isPair || inner[1]!.shape === Shape.Word || this.declarer.find(inner[0]!.word) !== undefined) return elements;
    return inner[0]!.word.length === 2 || inner[2]!.word.length === 2 ? inner.concat([elements[1]!]) : elements;
  }

  /** `(-i | --input) FILE`, where all in the group are known to need a value. */
  private sharesValue(group: Element, next: Element): boolean {
    if (group.shape !== Shape.Group || next.shape !== Shape.Word || !isValueLike(next) || group.inner.length === 0)
      return false;
    return group.inner.every((each: Element): boolean => {
      if (each.shape === Shape.Bar || each.shape === Shape.Comma) return true;
      const option = this.declarer.find(each.word);
      return option !== undefined && needsValue(option, each.word);
    });
  }

  /** Each option in brackets may be left out by itself. Operands go together, except in docopt's grammar. */
  private optionalItems(items: Pattern[]): Pattern {
    const together = !this.strict || (items.length > 0 && items[0]!.kind === Kind.Divider);
    const parts: Pattern[] = [];
    const words: Pattern[] = [];
    for (const item of items) {
      if (together && (takesWords(item) || item.kind === Kind.Divider)) words.push(item);
      else parts.push(optionally(item));
    }
    const bracketed = items.filter((item: Pattern): boolean => item.kind === Kind.Optional).length;
    if (!together && parts.filter((part: Pattern): boolean => takesWords(part)).length > bracketed + 1) {
      this.declarer.reading.diagnostics.warn(
        this.line,
        "unclear-operand",
        "with --strict, each word in [A B] is optional by itself; write [(A B)] for both or neither, or [A [B]]",
      );
    }
    if (words.length > 0) parts.push(optionally(sequence(words)));
    return sequence(parts);
  }

  private readElement(element: Element, scope: Scope, inChoice: boolean, items: Pattern[]): void {
    if (element.word === "--") {
      this.isAfterDashes = true;
      if (this.hasWords) items.push(new Pattern(Kind.Divider, "--"));
    } else if (isForShow(element)) {
      // After `--` they are another program's.
      if (this.isAfterDashes) this.isVague = this.isVague || !this.hasWords;
      items.push(this.isAfterDashes ? this.passedOn(element) : new Pattern(Kind.AnyOptions, "[options]"));
    } else if (element.shape === Shape.Word) {
      items.push(this.readWord(element, scope, inChoice));
    } else if (element.inner.length === 1 && element.inner[0]!.word === "..." && this.repeatsLast(items)) {
      items[items.length - 1] = repeatedly(items[items.length - 1]!);
    } else if (!(element.inner.length === 1 && element.inner[0]!.word === "--")) {
      const pattern = this.readBrackets(element, scope);
      if (pattern.kind !== Kind.Sequence || pattern.children.length > 0) items.push(pattern);
    }
  }

  /** `<package> [...]` */
  private repeatsLast(items: Pattern[]): boolean {
    return items.length > 0 && items[items.length - 1]!.kind === Kind.Operand;
  }

  private readBrackets(element: Element, outer: Scope): Pattern {
    const optional = element.shape === Shape.Optional;
    const scope = new Scope();
    scope.required = outer.required && !optional;
    scope.repeated = element.repeated || outer.repeated;
    scope.trailsOff = element.trailsOff || outer.trailsOff;
    scope.bracketed = true;
    scope.inSquare = optional || outer.inSquare;
    const pattern = this.readAlternatives(element.inner, scope, optional);
    if (!takesWords(pattern)) return element.repeated && contains(pattern, Kind.Choice) ? repeatedly(pattern) : pattern;
    if (!this.strict && (!optional || isPhrase(pattern))) this.isVague = true;
    if (!this.strict && optional && isPhrase(pattern) && !this.bareWordsAreLiteral) return anyWords();
    return element.repeated ? repeatedly(pattern) : pattern;
  }

  private readWord(element: Element, scope: Scope, inChoice: boolean): Pattern {
    const word = element.word;
    const name = operandName(word);
    const isLiteral = this.isLiteral(element, inChoice);
    const isAfterDashes = this.isAfterDashes;
    this.hasWords = true;
    this.isAfterDashes = false;
    if (isLiteral) return new Pattern(Kind.Literal, word);
    if (name === "") {
      this.isVague = true;
      if (word === "...") return anyWords();
      return element.repeated ? repeatedly(new Pattern(Kind.Word, word)) : new Pattern(Kind.Word, word);
    }
    const leaf = this.operand(word);
    if (element.repeated || word.endsWith("...>")) return repeatedly(leaf);
    // git's `[<args>]` is a list, though it has no dots.
    const isArguments = name === "args" || name === "arguments" || (isAfterDashes && name.endsWith("args"));
    if (!isArguments || !scope.inSquare) return leaf;
    const list = branch(Kind.Repeat, [leaf]);
    list.isImplied = true;
    return list;
  }

  /** `-- CC_OPTION...` and `-- [cc-options]`: any number of words, by that name. */
  private passedOn(element: Element): Pattern {
    const word = element.inner.length === 1 ? element.inner[0]!.word : element.word;
    return this.hasWords && operandName(word) !== "" ? optionally(repeatedly(this.operand(word))) : anyWords();
  }

  private operand(word: string): Pattern {
    let key = variableKey(operandName(word));
    // Names outside ASCII become underscores. Of two that do so alike, the second gets a number.
    const rival = this.operands.get(key);
    if (rival !== undefined && rival.label !== word && key.includes("__") && !word.includes("__")) {
      let number = 2;
      while (number < MOST_NUMBERED && (this.operands.get(`${key}${number}`)?.label ?? word) !== word) number++;
      key = `${key}${number}`;
    }
    const leaf = new Pattern(Kind.Operand, word);
    leaf.parameter = this.operands.get(key) ?? new Parameter(Role.Operand, this.line, word, key);
    this.operands.set(key, leaf.parameter);
    return leaf;
  }

  private isLiteral(element: Element, inChoice: boolean): boolean {
    const word = element.word;
    if (isSign(word)) return this.strict && !element.repeated;
    if (element.repeated || isStyled(word) || isCapitalized(word) || !isCommandName(word)) return false;
    if (standsForSubcommand(word) && (!this.strict || this.declarer.command.subcommands.size > 0)) return false;
    const isFirstWord = isBareWord(element) && !this.hasWords;
    return this.strict || inChoice || this.bareWordsAreLiteral || (isFirstWord && this.firstWordIsLiteral);
  }
}

/** `[extra parameters]`: several lower-case words describe the operands, and do not count them. */
function isPhrase(pattern: Pattern): boolean {
  const parts = pattern.kind === Kind.Sequence ? pattern.children : [pattern];
  return parts.some((part: Pattern): boolean => {
    if (part.kind !== Kind.Optional || part.children[0]!.kind !== Kind.Sequence) return false;
    const words = part.children[0]!.children.filter(
      (child: Pattern): boolean => child.kind !== Kind.Optional && leavesOf(child).length === 1,
    );
    return words.filter((word: Pattern): boolean => isLower(leavesOf(word)[0]!.text.charCodeAt(0))).length > 1;
  });
}

function anyWords(): Pattern {
  return optionally(repeatedly(new Pattern(Kind.Word, "WORD")));
}

function sequence(items: Pattern[]): Pattern {
  const children: Pattern[] = [];
  for (const item of items) {
    if (item.kind !== Kind.Sequence) children.push(item);
    else for (const child of item.children) children.push(child);
  }
  return children.length === 1 ? children[0]! : branch(Kind.Sequence, children);
}

function optionally(pattern: Pattern): Pattern {
  return pattern.kind === Kind.Optional || pattern.kind === Kind.AnyOptions
    ? pattern
    : branch(Kind.Optional, [pattern]);
}

function repeatedly(pattern: Pattern): Pattern {
  if (pattern.kind === Kind.Optional) return branch(Kind.Optional, [repeatedly(pattern.children[0]!)]);
  return branch(Kind.Repeat, pattern.kind === Kind.Repeat ? pattern.children : [pattern]);
}
