// Fits the help text to the loop, so that getopt hands on each option and operand as the script's code expects it.
import { lowerCased } from "../../bytes/characters.ts";
import { trimmed } from "../../bytes/spacing.ts";
import type { Request } from "../../cli/request.ts";
import { Arity } from "../../scan/arity.ts";
import type { Parser } from "../../script/find/parser.ts";
import { optionNamesOf, type ScriptOption } from "../../script/trace/options.ts";
import type { Spec } from "../../usage/spec/spec.ts";
import { ANY_OPERANDS } from "../describe/forms.ts";
import { rowOfOptions } from "../describe/rows.ts";
import { Entry, keyOfName, plainLine, type Sheet } from "../describe/sheet.ts";
import type { Survey } from "../survey.ts";
import type { LoopIndex } from "./loop-index.ts";
import type { Operands } from "./operands.ts";
import { Work } from "./work.ts";

export class Text {
  readonly works: Work[] = [];
  /** Options that the help shows, and that the loop has no branch for. */
  readonly strangers: string[] = [];
  /** The old help had blocks for its commands. */
  hasLostBlocks: boolean = false;
  private readonly usage: Entry;
  /** Some operand or option is required, which --version must do without. */
  private readonly hasDemands: boolean;

  constructor(
    private readonly survey: Survey,
    private readonly index: LoopIndex,
    readonly sheet: Sheet,
    private readonly operands: Operands,
  ) {
    const entries = sheet.entries.slice(0);
    while (sheet.entries.length > 0) sheet.entries.pop();
    this.usage = entries.find((entry: Entry): boolean => entry.isUsage)!;
    const forms = this.usage.wordings[0]!;
    const isRequired = (entry: Entry): boolean => entry.wordings.join("").includes("[required]");
    this.hasDemands = forms.includes("] <") || forms.includes("] (") || entries.some(isRequired);
    for (const entry of entries) {
      this.hasLostBlocks = entry.isUsage && entry !== this.usage;
      if (this.hasLostBlocks) break;
      if (entry.term !== "" && this.hasFalseAnnotation(entry)) entry.choice = 1;
      if (entry.options.length > 0) this.addRows(entry);
      else sheet.entries.push(entry);
    }
  }

  /** If `areCounted`, the operands that the usage line shows are those that come to the loop. */
  settle(request: Request, areCounted: boolean): Spec {
    const stops = request.stopAtOperand;
    const forms = this.usage.wordings[0]!;
    if (this.operands.needsDivider) this.loosen(`${ANY_OPERANDS} [-- <extra>...]`);
    else if (!areCounted || (!forms.includes("<") && !this.operands.areRefused && !stops)) this.loosen(ANY_OPERANDS);
    let spec = this.sheet.settle(request, true);
    // getopt would take a command's name out of "$@", and refuse one that the help does not list.
    if (spec.commands.length > 1 || spec.commands[0]!.literals.length > 0) {
      for (const entry of this.sheet.entries) {
        const heading = entry.term === "" && !entry.isUsage ? lowerCased(trimmed(entry.wordings[0]!)) : "";
        if (heading.includes("command") && (heading.endsWith(":") || heading.split(" ").length < 3))
          entry.wordings[0] = "\nWhat to do:";
      }
      if (!this.operands.needsDivider) this.loosen(spec.commands.length > 1 ? "[<action> [<arg>...]]" : ANY_OPERANDS);
      spec = this.sheet.settle(request, true);
    }
    request.stopAtOperand = stops;
    for (const work of this.works) work.parameter = spec.commands[0]!.optionsByName.get(keyOfName(work.name));
    return spec;
  }

  /** The usage line takes any operands, and a sentence says what it showed. */
  private loosen(operands: string): void {
    const start = "Usage: $0 [options]";
    const old = this.usage.wordings[0]!.split("\n").map((line: string): string => trimmed(line.slice(start.length)));
    const shown = old.filter(
      (form: string): boolean => form !== "" && form !== ANY_OPERANDS && !form.includes("<command> [<args>"),
    );
    const entries = this.sheet.entries;
    for (let at = 0; at < 2; at++) this.usage.wordings[at] = `${start} ${operands}`;
    this.usage.choice = 0;
    if (shown.length === 0) return;
    const rest = entries.slice(entries.indexOf(this.usage) + 1);
    while (entries[entries.length - 1]! !== this.usage) entries.pop();
    for (const entry of [plainLine(`The arguments are ${shown.join(", or ")}.`)].concat(rest)) entries.push(entry);
  }

  /** One row for each thing that the names in a row do. */
  private addRows(entry: Entry): void {
    const groups: ScriptOption[][] = [];
    const works: Work[] = [];
    // A long name leads its group, since it is the one to put in a message.
    for (const option of entry.options.slice(0).reverse()) {
      if (!this.isHandled(option)) continue;
      const work = new Work(this.index, option);
      const like = works.findIndex((each: Work): boolean => each.isLike(work));
      if (like < 0) {
        works.push(work);
        groups.push([option]);
        continue;
      }
      groups[like] = [option].concat(groups[like]!);
      for (const turn of work.turns) works[like]!.turns.push(turn);
      if (work.lines.join("\n") !== works[like]!.lines.join("\n")) works[like]!.renamed.push(option.name);
    }
    const others = entry.options.filter((option: ScriptOption): boolean => !this.isHandled(option));
    const mayStay = (option: ScriptOption): boolean => this.mayStay(option.name);
    for (const option of others) {
      if (!mayStay(option)) this.strangers.push(option.name);
    }
    if (groups.length === 0 && others.some(mayStay)) groups.push([]);
    if (groups.length > 0) groups[0] = others.filter(mayStay).concat(groups[0]!);
    for (let at = groups.length - 1; at >= 0; at--) {
      const isWhole = groups[at]!.length === entry.options.length;
      const row = new Entry(
        isWhole ? entry.term : rowOfOptions(this.survey, groups[at]!, undefined, "", []).term,
        entry.wordings.slice(0),
      );
      row.options = groups[at]!;
      row.choice = entry.choice;
      if (at < works.length) this.annotate(row, works[at]!);
      this.sheet.entries.push(row);
    }
  }

  /** The old help may have one that nothing acted on. getopt would, so the next wording makes it prose. */
  private hasFalseAnnotation(row: Entry): boolean {
    const wording = row.wordings[0]!;
    const value = wording.split("[default: ").pop()!.split("]")[0]!;
    const isTrue = row.options.some((option: ScriptOption): boolean => this.survey.hasDefault(option.variable, value));
    const rest = lowerCased(isTrue ? wording.split(`[default: ${value}]`).join("") : wording);
    return ["[default", "[env", "[split", "[implied", "[type"].some((start: string): boolean => rest.includes(start));
  }

  private isHandled(option: ScriptOption): boolean {
    const parser = this.index.tracer.parser;
    return (
      parser.declared.byName.has(option.name) ||
      parser.branchesFor(option.name).length > 0 ||
      (option.group >= 0 && optionNamesOf(parser).includes(option.name))
    );
  }

  /** getopt itself answers to --help. An option that earlier code has dealt with never comes here. */
  private mayStay(name: string): boolean {
    const isEarlier = (parser: Parser): boolean =>
      parser.node.index < this.index.tracer.parser.node.index && optionNamesOf(parser).includes(name);
    const isKept = this.operands.acceptsUnknown();
    return name === "--help" || name === "-h" || (!isKept && this.survey.parsersOf("").some(isEarlier));
  }

  private annotate(row: Entry, work: Work): void {
    const isFlag = work.option.arity === Arity.Flag;
    const code = lowerCased(work.lines.join("\n"));
    const isHelp =
      row.options.some((option: ScriptOption): boolean => option.name === "--help") ||
      (work.name === "-h" &&
        isFlag &&
        (work.ends() || work.obstacle !== "" || code.includes("help") || code.includes("usage")));
    let note = "";
    if (!isHelp && work.repeats()) note = isFlag ? "[count]" : "[repeat]";
    else if (!isHelp && work.ends() && this.hasDemands) note = "[alone]";
    for (let at = 0; at < row.wordings.length; at++) {
      // Without a description, getopt would take -h for the help.
      const wording =
        row.wordings[at]! === "" && work.name === "-h" && !isHelp ? "An option of this script" : row.wordings[at]!;
      row.wordings[at] = wording.includes(note) ? wording : trimmed(`${wording} ${note}`);
    }
    this.works.push(work);
  }
}
