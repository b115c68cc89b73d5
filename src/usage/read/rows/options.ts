import { Arity } from "../../../scan/arity.ts";
import { isAction, OptionName, Parameter, Role } from "../../spec/parameter.ts";
import { type Command, findOption } from "../../spec/spec.ts";
import { Doubt } from "../diagnostics.ts";
import { variableKey } from "../lines/notation.ts";
import type { Reading } from "../reading.ts";
import type { WrittenName } from "./option-head.ts";

/** What `...` means: after a value it is `greedy`, after a name or its brackets it `repeats`. */
export function applyDots(option: Parameter, greedy: boolean, repeats: boolean): void {
  if (option.role === Role.Flag) option.counts = option.counts || repeats;
  if (option.role !== Role.Value) return;
  option.greedy = option.greedy || (greedy && option.valueCount === 1);
  option.accumulates = option.accumulates || greedy || repeats;
  option.isList = option.accumulates || option.valueCount > 1;
}

export class OptionDeclarer {
  constructor(
    readonly reading: Reading,
    readonly command: Command,
  ) {}

  find(name: string): Parameter | undefined {
    return findOption(this.reading.spec, this.command, name);
  }

  owns(name: string): boolean {
    return this.command.optionsByName.has(name);
  }

  /** An option of these names, not yet added to the command. */
  build(written: WrittenName[], line: number): Parameter {
    const main = mainName(written);
    const valued = written.filter((name: WrittenName): boolean => name.arity !== Arity.Undeclared);
    const key = variableKey(main.text.slice(main.isLetter() ? 1 : 2));
    const label = main.oneDash && !this.reading.oneDashLong ? main.text.slice(1) : main.text;
    const option = new Parameter(this.roleOf(written, valued.length > 0), line, label, key);
    if (valued.length > 0) option.placeholder = valued[0]!.placeholder;

    // `--check, --check=quiet`: one name, written with and without its value.
    const bothWays = valued.length > 0 && valued.length < written.length ? writtenBothWays(written, valued) : [];
    // In `-c, -C NUM, --context[=NUM]` the letter that takes a value says so.
    const lettersSayWhich =
      bothWays.length > 0 || (valued.length > 0 && valued.some((name: WrittenName): boolean => name.isLetter()));
    const shared = valued.length === 0 ? Arity.Flag : valued[valued.length - 1]!.arity;
    for (const name of written) {
      const isLetter = name.isLetter();
      let arity = name.arity !== Arity.Undeclared ? name.arity : isLetter && lettersSayWhich ? Arity.Flag : shared;
      if (bothWays.length > 0 && bothWays.includes(name.text)) arity = Arity.Optional;
      if (isAction(option) && arity !== Arity.Flag) arity = isLetter ? Arity.Flag : Arity.Optional;
      const declared = new OptionName(name.text, arity);
      declared.oneDash = name.oneDash;
      option.names.push(declared);
      if (name.negation === "") continue;
      const negation = new OptionName(`--${name.negation}${name.text.slice(2)}`, Arity.Flag);
      negation.negates = true;
      option.names.push(negation);
    }
    if (option.role === Role.Flag && written.length > 1) markOpposites(option, main.text);
    option.alone = option.role === Role.Flag && written.some((name: WrittenName): boolean => name.text === "--version");
    return option;
  }

  /** False if it cannot be had. */
  add(option: Parameter): boolean {
    const diagnostics = this.reading.diagnostics;
    if (option.key === "_" && !isAction(option)) {
      diagnostics.warn(
        option.line,
        "unclear-option",
        `${option.label} is ignored, because no variable can be named after it; give it a long name too`,
      );
      return false;
    }
    for (const name of option.names) {
      const earlier = this.find(name.text);
      if (earlier === undefined) continue;
      // A subcommand may list -h again, or claim it; and likewise what its parent may not have meant for an option.
      if (!this.owns(name.text) && (isAction(earlier) || diagnostics.doubtOf(earlier.line) === Doubt.Role)) continue;
      const message = `${name.text} is declared twice; it is also on line ${earlier.line}: rename or remove one`;
      diagnostics.clash(option.line, option.line, message);
      return false;
    }
    const names = option.names;
    let kept = 0;
    for (const name of names) {
      // `-help, --help` is one name.
      if (!this.owns(name.text)) names[kept++] = name;
      else if (name.oneDash !== nameIn(names, name.text).oneDash) acceptBothWays(nameIn(names, name.text));
      this.command.optionsByName.set(name.text, option);
    }
    if (kept < names.length) names.splice(kept, names.length - kept);
    this.command.options.push(option);
    return true;
  }

  addName(option: Parameter, name: OptionName): void {
    option.names.push(name);
    this.command.optionsByName.set(name.text, option);
  }

  private roleOf(written: WrittenName[], takesValue: boolean): Role {
    let isHelpLetters = true;
    let isVersion = false;
    for (const name of written) {
      if (name.text === "--help") return Role.Help;
      isHelpLetters = isHelpLetters && (name.text === "-h" || name.text === "-?");
      isVersion = isVersion || name.text === "--version";
    }
    if (takesValue) return Role.Value;
    if (isHelpLetters) return Role.Help;
    return isVersion && this.reading.spec.version !== "" ? Role.Version : Role.Flag;
  }
}

function acceptBothWays(name: OptionName): void {
  name.oneDash = true;
  name.isWrittenBothWays = true;
}

export function nameIn(names: OptionName[], text: string): OptionName {
  return names.find((name: OptionName): boolean => name.text === text)!;
}

/** The first long name, by choice one that is written with two dashes; else the first letter. */
function mainName(written: WrittenName[]): WrittenName {
  let main = written[0]!;
  for (const name of written) {
    if (!name.isLetter() && !name.oneDash) return name;
    if (!name.isLetter() && main.isLetter()) main = name;
  }
  return main;
}

function writtenBothWays(written: WrittenName[], valued: WrittenName[]): string[] {
  // `-out, --out FILE` are two spellings, and share the value.
  const keyOf = (name: WrittenName): string => (name.oneDash ? name.text.slice(1) : name.text);
  if (written.length === 2) return keyOf(written[0]!) === keyOf(written[1]!) ? [written[0]!.text] : [];
  const valuedNames = new Set<string>();
  for (const name of valued) valuedNames.add(keyOf(name));
  const both = written.filter(
    (name: WrittenName): boolean => name.arity === Arity.Undeclared && valuedNames.has(keyOf(name)),
  );
  return both.map((name: WrittenName): string => name.text);
}

/** `--milk` and `--no-milk` or `--nomilk`, `--with-` and `--without-`, `--enable` and `--disable`, in either order. */
export function areOpposites(one: string, other: string): boolean {
  const long = one.length < other.length ? other : one;
  if (!long.startsWith("--no") && !long.startsWith("--without") && !long.startsWith("--disable")) return false;
  const short = (one.length < other.length ? one : other).slice(2);
  if (short.startsWith("with") && long === `--without${short.slice(4)}`) return true;
  if (short.startsWith("enable") && long === `--disable${short.slice(6)}`) return true;
  return short !== "" && (long === `--no-${short}` || long === `--no${short}`);
}

/** In `-s/-S, --shout/--no-shout` the second of each pair turns the flag off. */
function markOpposites(option: Parameter, main: string): void {
  let isPair = false;
  for (const name of option.names) {
    if (name.negates || !areOpposites(main, name.text)) continue;
    name.negates = true;
    isPair = true;
  }
  if (!isPair) return;
  const letters = option.names.filter((name: OptionName): boolean => name.text.length === 2);
  if (letters.length === 2) letters[1]!.negates = true;
}
