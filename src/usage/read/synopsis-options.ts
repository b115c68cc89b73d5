// The options in a usage line: `[-v] [-o FILE]`.
import { Arity } from "../../scan/arity.ts";
import { faultAt } from "../errors.ts";
import { isAction, type OptionName, type Parameter, Role } from "../spec/spec.ts";
import { isOptionAt, OptionHead, WrittenName } from "./option-head.ts";
import { applyDots, type OptionDeclarer } from "./options.ts";
import { type Element, hasBar, Shape } from "./synopsis.ts";

function isOption(element: Element): boolean {
  return element.shape === Shape.Word && isOptionAt(element.word, 0);
}

function needsValue(option: Parameter, name: string): boolean {
  return option.names.some((each: OptionName): boolean => each.text === name && each.arity === Arity.Required);
}

/** Declares the options that only a usage line has, and leaves its other elements. */
export class SynopsisOptions {
  private readonly declarer: OptionDeclarer;
  private readonly line: number;

  constructor(declarer: OptionDeclarer, line: number) {
    this.declarer = declarer;
    this.line = line;
  }

  /** `demanded`: no brackets or bars excuse these elements. `repeated`: their group has dots. */
  extract(elements: Element[], demanded: boolean, repeated: boolean, bracketed: boolean): Element[] {
    const required = demanded && !hasBar(elements);
    const rest: Element[] = [];
    for (let at = 0; at < elements.length; ) {
      const element = elements[at]!;
      if (isOption(element)) {
        at = this.readOption(elements, at, required, repeated, bracketed);
        continue;
      }
      at++;
      if (element.shape === Shape.Optional || element.shape === Shape.Group) {
        element.inner = this.extract(element.inner, required && element.shape === Shape.Group, element.repeated, true);
        if (element.inner.length === 0) continue;
      }
      if (element.word !== "--") rest.push(element);
    }
    return rest.every((element: Element): boolean => element.shape === Shape.Bar) ? [] : rest;
  }

  /** Gives the index of the element after the option and its value. */
  private readOption(
    elements: Element[],
    from: number,
    required: boolean,
    repeated: boolean,
    bracketed: boolean,
  ): number {
    let names: WrittenName[] = [];
    let at = from;
    let greedy = false;
    let repeats = repeated;
    for (;;) {
      const name = this.readName(elements[at]!.word);
      repeats = repeats || elements[at]!.repeated;
      names.push(name);
      at++;
      if (at < elements.length && this.isValue(name, elements[at]!, bracketed)) {
        const value = elements[at++]!;
        name.setValue(value.shape === Shape.Optional ? "[VALUE]" : "VALUE");
        greedy = value.repeated;
      }
      if (!this.isAliasNext(names, elements, at)) break;
      at++;
    }

    names = names.filter((name: WrittenName): boolean => !this.markIfKnown(name.text, required));
    if (names.length === 0) return at;
    const option = this.declarer.build(names, this.line);
    option.required = required && !isAction(option);
    applyDots(option, greedy, repeats);
    this.declarer.add(option);
    return at;
  }

  private markIfKnown(name: string, required: boolean): boolean {
    const known = this.declarer.find(name);
    // A parent's option stays as it is for the other subcommands.
    if (known !== undefined && required && !isAction(known) && this.declarer.owns(name)) known.required = true;
    return known !== undefined;
  }

  /** `-v|--verbose` is one option; `-a|-b` and `--json|--yaml` are two. */
  private isAliasNext(names: WrittenName[], elements: Element[], at: number): boolean {
    if (names.length > 1 || at + 1 >= elements.length || elements[at]!.shape !== Shape.Bar) return false;
    const next = elements[at + 1]!;
    if (!isOption(next)) return false;
    if (names[0]!.text.length === 2) return next.word.startsWith("--");
    return next.word.length === 2 && next.word.charAt(1) === names[0]!.text.charAt(2);
  }

  private isValue(name: WrittenName, next: Element, bracketed: boolean): boolean {
    if (name.arity !== Arity.Undeclared || next.shape === Shape.Bar || isOption(next) || next.word === "--")
      return false;
    if (next.inner.some((element: Element): boolean => isOption(element))) return false;
    const known = this.declarer.find(name.text);
    if (next.shape === Shape.Optional) return bracketed && (known === undefined || known.role === Role.Value);
    return known === undefined || needsValue(known, name.text) || (bracketed && known.role === Role.Value);
  }

  /** Of a cluster such as `-xvf`, declares all letters but the last, and gives that. */
  private readName(word: string): WrittenName {
    const head = new OptionHead();
    head.read(word, 0, -1);
    if (head.fault !== "" || head.names.length > 1) throw faultAt(this.line, `cannot read '${word}' as an option`);
    const written = head.names[0]!;
    const text = written.text;
    if (text.length === 2 || text.startsWith("--")) return written;
    if (this.declarer.oneDashLong) return written.renamed(`-${text}`);

    for (let at = 1; at < text.length; at++) {
      const letter = `-${text.charAt(at)}`;
      // As in find's `[-Olevel]`.
      if (text.indexOf(text.charAt(at)) < at && text.charAt(at - 1) !== text.charAt(at)) {
        throw faultAt(this.line, `'${word}' is not a cluster of letters; write a value as in -o <value>`);
      }
      if (at === text.length - 1) break;
      const known = this.declarer.find(letter);
      if (known === undefined) this.declarer.add(this.declarer.build([new WrittenName(letter)], this.line));
      else if (needsValue(known, letter)) {
        const withValue = new WrittenName(letter);
        withValue.setValue(text.slice(at + 1));
        return withValue;
      }
    }
    return written.renamed(`-${text.charAt(text.length - 1)}`);
  }
}
