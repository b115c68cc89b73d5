// The options in a usage line: `[-v] [-o FILE]`. Those that no row has are declared here, and the others completed.
import { isAllDigits, isDigit, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { characterOf } from "../../../bytes/text.ts";
import { Arity } from "../../../scan/arity.ts";
import { isAction, OptionName, type Parameter, Role } from "../../spec/parameter.ts";
import { branch, Kind, Pattern } from "../../spec/pattern.ts";
import { variableKey } from "../lines/notation.ts";
import { isCommonPlaceholder } from "../lines/vocabulary.ts";
import type { Reading } from "../reading.ts";
import { readLoneHead } from "../rows/head-reader.ts";
import { WrittenName } from "../rows/option-head.ts";
import { applyDots, areOpposites, nameIn, type OptionDeclarer } from "../rows/options.ts";
import { type Element, hasBar, isBareWord, isOption, Shape } from "./elements.ts";
import { showElement } from "./placeholders.ts";
import { isValueLike } from "./usage-hints.ts";

/** What the brackets around an element say of it. */
export class Scope {
  /** No brackets or bars excuse it. */
  required: boolean = false;
  repeated: boolean = false;
  /** Its dots end the line, and may mean "and so on". */
  trailsOff: boolean = false;
  bracketed: boolean = false;
  inSquare: boolean = false;
}

/** One option as a usage line has it. */
class Mention {
  greedy: boolean = false;
  repeats: boolean = false;
  trailsOff: boolean = false;
  valueCount: number = 1;

  constructor(readonly name: WrittenName) {}
}

export class FormOptions {
  /** The first element that has not been read. */
  at: number = 0;
  private readonly reading: Reading;

  constructor(
    private readonly declarer: OptionDeclarer,
    private readonly line: number,
    private readonly elements: Element[],
    private readonly scope: Scope,
  ) {
    this.reading = declarer.reading;
  }

  /** Reads the option or the cluster at `at`, with any second name and value, and adds its leaves. */
  read(into: Pattern[]): void {
    const first = this.readMention(into);
    if (first === undefined) return;
    if (!this.isSecondNameNext(first.name)) {
      this.declare(first, into);
      return;
    }
    const separator = this.elements[this.at++]!;
    const second = this.readMention(into);
    if (second !== undefined && this.join(first, second, separator)) {
      this.declare(second.name.arity === Arity.Undeclared ? first : second, into);
      return;
    }
    const both: Pattern[] = [];
    this.declare(first, both);
    if (second !== undefined) this.declare(second, both);
    if (both.length > 0) into.push(both.length === 1 ? both[0]! : branch(Kind.Choice, both));
  }

  private readMention(into: Pattern[]): Mention | undefined {
    const element = this.elements[this.at++]!;
    const mention = this.readWord(element.word, into);
    if (mention === undefined) return undefined;
    mention.repeats = mention.repeats || element.repeated;
    mention.trailsOff = element.trailsOff;
    if (this.isValueNext(mention.name)) this.readValue(mention);
    const name = mention.name;
    // `--mode fast|slow`
    for (; name.arity === Arity.Required && this.isTightBarBeforeWord(); this.at += 2)
      name.placeholder += `|${this.elements[this.at + 1]!.word}`;
    return mention;
  }

  private isTightBarBeforeWord(): boolean {
    if (this.at + 1 >= this.elements.length) return false;
    const bar = this.elements[this.at]!;
    const next = this.elements[this.at + 1]!;
    const isWord = next.shape === Shape.Word && !isOption(next) && !next.word.startsWith("<");
    return bar.shape === Shape.Bar && bar.tight && isWord;
  }

  /** `-o FILE` and `[-j [N]]`, unless a row has shown that the option is a flag. */
  private isValueNext(name: WrittenName): boolean {
    if (name.arity !== Arity.Undeclared || this.at === this.elements.length || !isValueLike(this.elements[this.at]!))
      return false;
    const known = this.declarer.find(name.text);
    const bracketed = this.scope.bracketed;
    if (this.elements[this.at]!.shape === Shape.Optional)
      return bracketed && (known === undefined || known.role === Role.Value);
    return known === undefined || needsValue(known, name.text) || (bracketed && known.role === Role.Value);
  }

  private readValue(mention: Mention): void {
    const elements = this.elements;
    const value = elements[this.at++]!;
    const name = mention.name;
    const known = this.declarer.find(name.text);
    name.setValue(showElement(value));
    mention.greedy = value.repeated;
    mention.trailsOff = value.trailsOff;
    for (; this.at < elements.length && isValueLike(elements[this.at]!); this.at++) {
      const next = elements[this.at]!;
      const shown = showElement(next);
      // argparse's `--tag TAG [TAG ...]`.
      if (shown === `[${value.word}]` || shown === "[...]") {
        if (!next.repeated && !next.inner[0]!.repeated) break;
        mention.greedy = true;
      } else if (known === undefined ? this.isFurtherValue(value, next) : mention.valueCount < known.valueCount) {
        mention.valueCount++;
        name.placeholder += ` ${shown}`;
      } else if (
        known === undefined ||
        !this.scope.inSquare ||
        !isBareWord(next) ||
        !isSeveralWords(known.placeholder)
      ) {
        // Otherwise it is the rest of a row's placeholder, as `file` in `[-c cert file]`.
        break;
      }
    }
  }

  /** `[--at <x> <y>]` */
  private isFurtherValue(value: Element, next: Element): boolean {
    const areAngled = value.word.startsWith("<") && next.word.startsWith("<");
    return this.scope.inSquare && areAngled && !value.repeated && !next.repeated;
  }

  /** `-v|--verbose` may be one option; `-a|-b` and `--json|--yaml` are two. */
  private isSecondNameNext(name: WrittenName): boolean {
    const elements = this.elements;
    if (this.at + 1 >= elements.length || !isOption(elements[this.at + 1]!)) return false;
    const shape = elements[this.at]!.shape;
    const next = elements[this.at + 1]!.word;
    // `-v, --verbose` and `--milk/--no-milk`, but not `-a, -b`.
    if (shape === Shape.Comma) return name.isLetter() === next.startsWith("--") || areOpposites(name.text, next);
    // In `-a | -b, --bee` the comma binds more tightly.
    const isBeforeComma = this.at + 2 < elements.length && elements[this.at + 2]!.shape === Shape.Comma;
    return shape === Shape.Bar && !isBeforeComma && this.areOneAcrossBar(name, next);
  }

  private areOneAcrossBar(name: WrittenName, next: string): boolean {
    const strict = this.reading.strict;
    const known = this.declarer.find(name.text);
    const other = this.declarer.find(next.split("=")[0]!);
    if (known !== undefined && known === other) return true;
    // `--verbose|-v`
    if (!name.isLetter()) return next === `-${name.text.charAt(2)}` && !(strict && other !== undefined);
    // `-v|--verbose` is one. So is `-i|--undo`, except under --strict.
    const isLikely = haveOneInitial(name.text, next) && (known === undefined || other === undefined);
    return next.startsWith("--") && (!strict || isLikely);
  }

  /** Makes one option of two names. False if the rows show that they are two. */
  private join(first: Mention, second: Mention, separator: Element): boolean {
    const declarer = this.declarer;
    const one = declarer.find(first.name.text);
    const other = declarer.find(second.name.text);
    if (one === undefined && other === undefined) {
      const option = declarer.build([first.name, second.name], this.line);
      const letter = first.name.isLetter() ? first.name : second.name;
      if (separator.shape === Shape.Comma && !separator.tight && letter.isLetter())
        option.secondKey = variableKey(letter.text.slice(1));
      if (separator.shape === Shape.Comma) this.reading.completed.add(option.label);
      const isSpacedBar = separator.shape === Shape.Bar && !separator.tight;
      if (isSpacedBar && !haveOneInitial(first.name.text, second.name.text) && !isAction(option)) {
        const both = `${first.name.text} and ${second.name.text}`;
        this.reading.diagnostics.warn(
          this.line,
          "unclear-option",
          `${both} are read as one option; if they are two, describe each on a line of its own`,
        );
      }
      return this.addNew(option, second.name.arity === Arity.Undeclared ? first : second);
    }
    if (one !== undefined && other !== undefined) return one === other;
    if (one === undefined) return this.addName(other!, second.name, first.name, separator);
    return this.addName(one, first.name, second.name, separator);
  }

  /** `[-v|--verbose]`, where a row has only one of them. */
  private addName(option: Parameter, known: WrittenName, added: WrittenName, separator: Element): boolean {
    const declarer = this.declarer;
    const isRelated = separator.shape === Shape.Comma || haveOneInitial(known.text, added.text);
    const isAlike = isAction(option)
      ? isAmong("-h -? --help", added.text)
      : !isAmong("--help --version", added.text) && (added.arity === Arity.Undeclared || option.role === Role.Value);
    if (!isRelated || !isAlike || !declarer.owns(known.text) || option.secondKey !== "" || added.negation !== "")
      return false;
    const name = new OptionName(added.text, nameIn(option.names, known.text).arity);
    name.negates = option.role === Role.Flag && areOpposites(known.text, added.text);
    declarer.addName(option, name);
    if (!name.negates) option.secondKey = variableKey(added.text.slice(added.isLetter() ? 1 : 2));
    this.reading.completed.add(option.label);
    return true;
  }

  private addNew(option: Parameter, mention: Mention): boolean {
    if (option.role === Role.Value) option.valueCount = mention.valueCount;
    applyDots(option, mention.greedy, mention.repeats || this.scope.repeated);
    return this.declarer.add(option);
  }

  private declare(mention: Mention, into: Pattern[]): void {
    const declarer = this.declarer;
    const name = mention.name;
    if (declarer.find(name.text) === undefined && !this.addNew(declarer.build([name], this.line), mention)) return;
    const option = declarer.find(name.text)!;
    // A parent's option stays as it is for the other subcommands.
    if (declarer.owns(name.text) && !isAction(option)) {
      if (this.scope.required) option.required = true;
      const hasDots = mention.greedy || mention.repeats || this.scope.repeated;
      if (hasDots && !mention.trailsOff && !this.scope.trailsOff) {
        applyDots(option, mention.greedy && !option.accumulates, mention.repeats || this.scope.repeated);
        this.reading.completed.add(option.label);
      }
    }
    const value = option.role === Role.Value && needsValue(option, name.text) ? ` ${option.placeholder}` : "";
    const leaf = new Pattern(Kind.Option, (name.oneDash ? name.text.slice(1) : name.text) + value);
    leaf.parameter = option;
    into.push(leaf);
  }

  /** Of a cluster such as `-xvf`, declares all letters but the last, and gives that. */
  private readWord(word: string, into: Pattern[]): Mention | undefined {
    // `-1-9`, `-1..-9`
    if (isDigit(word.charCodeAt(1)) && isAmong("- .. ..-", word.slice(2, -1)) && isAllDigits(word.slice(-1))) {
      for (let digit = word.charCodeAt(1); digit < word.charCodeAt(word.length - 1); digit++)
        this.declareLetter(characterOf(digit), false, into);
      return new Mention(new WrittenName(`-${word.slice(-1)}`));
    }
    // `-s/S`
    if (word.length === 4 && word.charAt(2) === "/" && lowerCased(word.charAt(1)) === lowerCased(word.charAt(3))) {
      this.declareLetter(word.charAt(1), false, into);
      return new Mention(new WrittenName(`-${word.charAt(3)}`));
    }
    const head = readLoneHead(word, 0);
    if (head.fault !== "" || head.isFamily || head.names.length > 1) {
      this.reading.diagnostics.warn(
        this.line,
        "unclear-option",
        `'${word}' is not the name of an option, so it is ignored; write -x or --name`,
      );
      return undefined;
    }
    const mention = new Mention(head.names[0]!);
    const name = mention.name;
    const text = name.text;
    // `-v[v]`
    const isNested = name.isLetter() && word.startsWith(`${text}[${text.charAt(1)}`);
    if (isNested && name.arity === Arity.Optional && name.placeholder.length < 5) {
      mention.repeats = name.placeholder.split(text.charAt(1)).join("").split("[]").join("") === "";
      if (mention.repeats) name.arity = Arity.Undeclared;
    }
    if (name.isLetter() || text.startsWith("--")) return mention;
    if (!this.reading.oneDashLong && !this.isOneDashName(text)) return this.readCluster(mention, into);
    this.reading.hasOneDashNames = true;
    name.text = `-${text}`;
    name.oneDash = !this.reading.oneDashLong;
    return mention;
  }

  /** Rather than a cluster: a row has it so, or no cluster is spelt like that. */
  private isOneDashName(text: string): boolean {
    const known = this.declarer.find(`-${text}`);
    if (known?.names.some((name: OptionName): boolean => name.oneDash)) return true;
    if (text === "-help" || text === "-version") return this.declarer.find(`-${text.charAt(2)}`) === undefined;
    if (this.isLetterWithValue(text)) return false;
    const isWord =
      text.length > 3 && looksLikeWord(text.slice(1)) && this.declarer.find(`-${text.charAt(2)}`) === undefined;
    // Nobody offers a choice between clusters, as `-white|-black` would be.
    if (isWord && (this.reading.hasOneDashNames || (text.length > 5 && hasBar(this.elements)))) return true;
    for (let at = 2; at < text.length; at++) {
      const letter = text.charAt(at);
      const before = this.declarer.find(`-${text.charAt(at - 1)}`);
      if (before !== undefined && before.role === Role.Value) return false;
      // `-dry-run`, and `-delete`, which has a letter twice.
      if ("-_.".includes(letter) || (text.indexOf(letter) < at && text.charAt(at - 1) !== letter)) return true;
    }
    return false;
  }

  /** find's `-Olevel`, which has a letter twice. */
  private isLetterWithValue(text: string): boolean {
    if (!isUpper(text.charCodeAt(1)) || !isCommonPlaceholder(text.slice(2))) return false;
    for (let at = 3; at < text.length; at++) {
      if (text.indexOf(text.charAt(at)) < at - 1) return true;
    }
    return false;
  }

  private readCluster(mention: Mention, into: Pattern[]): Mention {
    const name = mention.name;
    const text = name.text;
    const diagnostics = this.reading.diagnostics;
    if (text.length > 4 && looksLikeWord(text.slice(1)) && this.declarer.find(text.slice(0, 2)) === undefined) {
      diagnostics.warn(
        this.line,
        "unclear-option",
        `${text} is read as several one-letter options; if it is one option, describe it on a line of its own`,
      );
    }
    for (let at = 1; at < text.length - 1; at++) {
      const letter = `-${text.charAt(at)}`;
      const known = this.declarer.find(letter);
      if ((known !== undefined && needsValue(known, letter)) || (at === 1 && this.isLetterWithValue(text))) {
        name.text = letter;
        name.setValue(text.slice(at + 1));
        return mention;
      }
      // `-vv`
      const isRepeated = text.charAt(at + 1) === text.charAt(at);
      if (isRepeated && text.charAt(at + 2) === text.charAt(at)) continue;
      this.declareLetter(text.charAt(at), isRepeated, into);
    }
    name.text = `-${text.slice(-1)}`;
    return mention;
  }

  /** `tar -xvf FILE` demands only its last letter. */
  private declareLetter(letter: string, repeats: boolean, into: Pattern[]): void {
    const mention = new Mention(new WrittenName(`-${letter}`));
    mention.repeats = repeats;
    const required = this.scope.required;
    this.scope.required = false;
    this.declare(mention, into);
    this.scope.required = required;
  }
}

export function needsValue(option: Parameter, name: string): boolean {
  return option.names.some((each: OptionName): boolean => each.text === name && each.arity === Arity.Required);
}

/** `cert file`, as opposed to `<cert file>`. */
function isSeveralWords(placeholder: string): boolean {
  return placeholder.includes(" ") && !"<[{'\"".includes(placeholder.charAt(0));
}

function haveOneInitial(one: string, other: string): boolean {
  const initial = (name: string): string => lowerCased(name.charAt(name.startsWith("--") ? 2 : 1));
  return initial(one) === initial(other);
}

/** Lower case, out of alphabetical order, and with vowels enough to be said. */
function looksLikeWord(letters: string): boolean {
  let vowels = 0;
  let isSorted = true;
  for (let at = 0; at < letters.length; at++) {
    if ("aeiou".includes(letters.charAt(at))) vowels++;
    if (at > 0 && letters.charCodeAt(at) < letters.charCodeAt(at - 1)) isSorted = false;
  }
  return !isSorted && letters === lowerCased(letters) && vowels * 5 >= letters.length;
}
