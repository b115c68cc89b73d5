// One help text from a script's code and its help. The code says which options exist and which take a value;
// the help gives its order, its prose, descriptions, placeholders, operands and commands.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, trimmed, wordAt, wordsOf } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { Arity } from "../../scan/arity.ts";
import type { Parser } from "../../script/find/parser.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { groupedOptions, ScriptOption } from "../../script/trace/options.ts";
import { summaryOfHelp } from "../../usage/emit/page/manual.ts";
import { isComplaint } from "../../usage/emit/page/summary.ts";
import { withoutMark } from "../../usage/read/commands/help.ts";
import { Part, type Piece } from "../../usage/spec/page.ts";
import { type OptionName, type Parameter, spelling } from "../../usage/spec/parameter.ts";
import type { Survey } from "../survey.ts";
import { summaryOfComments } from "./comments.ts";
import { ANY_OPERANDS, FormWriter, operandPlaceholder, withoutPlurals } from "./forms.ts";
import { rowOfOptions, wordingsOf } from "./rows.ts";
import { Entry, keyOfName, plainLine, Sheet } from "./sheet.ts";
import type { Topic, Topics } from "./topics.ts";

export function mergedSheet(survey: Survey, topics: Topics): Sheet {
  const sheet = new Sheet();
  for (const topic of topics.byPath.values()) {
    if (topic.path === "" || topic.hasBlock()) new BlockWriter(survey, topics, topic, sheet).write();
  }
  return sheet;
}

class BlockWriter {
  /** Its options that have no row yet, by `keyOfName`. */
  private readonly waiting: Map<string, ScriptOption[]> = new Map<string, ScriptOption[]>();
  private readonly groups: Map<string, ScriptOption[]> = new Map<string, ScriptOption[]>();
  private readonly done: Set<string> = new Set<string>();
  /** The names that the help has in rows. */
  private readonly inRows: Set<string> = new Set<string>();
  private readonly listed: Set<string> = new Set<string>();

  constructor(
    private readonly survey: Survey,
    private readonly topics: Topics,
    private readonly topic: Topic,
    private readonly sheet: Sheet,
  ) {
    for (const piece of topic.help.page) {
      for (const name of piece.part === Part.Option ? (piece.parameter?.names ?? []) : []) this.inRows.add(name.text);
    }
    for (const group of groupedOptions(topic.options)) {
      for (const option of group) {
        const key = keyOfName(option.name);
        this.waiting.set(key, (this.waiting.get(key) ?? []).concat([option]));
        this.groups.set(key, group);
      }
    }
  }

  write(): void {
    const page = this.topic.help.page;
    const entries = this.sheet.entries;
    // Only the program's prose can come before a usage line.
    const firstUsage = page.findIndex((piece: Piece): boolean => piece.part === Part.Usage);
    const usageAt = this.topic.path === "" && firstUsage > 0 ? firstUsage : 0;
    let lastRow = page.length - 1;
    while (lastRow >= 0 && page[lastRow]!.part !== Part.Option) lastRow--;
    const name = this.survey.name;
    const needsSummary = this.topic.path === "" && summaryOfHelp(this.topics.help, name) === "";
    const summary = needsSummary ? summaryOfComments(this.survey.script, name) : "";
    entries.push(plainLine(summary === "" ? "" : `${name} - ${summary}\n`));
    if (page.length === 0) this.addUsage();
    for (let at = 0; at < page.length; at++) {
      if (at === usageAt) this.addUsage();
      this.addPiece(page[at]!);
      if (at === lastRow) this.addOtherOptions(false);
    }
    if (lastRow < 0) this.addOtherOptions(true);
    const unlisted = this.topic.children.filter((child: Topic): boolean => !this.listed.has(child.path));
    if (unlisted.length > 0) entries.push(plainLine(this.listed.size > 0 ? "\nOther commands:" : "\nCommands:"));
    for (const child of unlisted) this.addCommand(child, "");
  }

  private addUsage(): void {
    const topic = this.topic;
    const valued = new Set<string>();
    for (const option of topic.options) {
      if (option.arity !== Arity.Flag) valued.add(keyOfName(option.name));
    }
    const writer = new FormWriter(valued, this.survey.comparedWords());
    let forms: string[] = [];
    for (const pattern of topic.forms) {
      const form = writer.write(pattern);
      if (!forms.includes(form)) forms.push(form);
    }
    if (topic.children.length > 0) {
      const leading =
        topic.help.subcommands.size > 0
          ? topic.help.operands.map((operand: Parameter): string => `${operandPlaceholder(operand.key)} `)
          : [];
      forms = [`${leading.join("")}<command> [<args>...]`];
    } else if (forms.join("") === "") {
      forms = [
        this.survey.takesOperands(topic.path) && (topic.forms.length === 0 || topic.options.length > 0)
          ? ANY_OPERANDS
          : "",
      ];
    }
    const hasOptions = topic.options.length + topic.help.options.length > 0;
    const start = `Usage: ${trimmed(`$0 ${topic.path}`)}${hasOptions ? " [options]" : ""} `;
    const lines = forms.map(
      (form: string, at: number): string => (at === 0 ? start : `   or:${start.slice(6)}`) + form,
    );
    const entry = new Entry("", [
      lines.join("\n"),
      lines.map((line: string): string => withoutPlurals(line)).join("\n"),
      start + ANY_OPERANDS,
      start + ANY_OPERANDS,
    ]);
    entry.isUsage = true;
    this.sheet.entries.push(entry);
  }

  private addPiece(piece: Piece): void {
    const entries = this.sheet.entries;
    const parameter = piece.parameter;
    const description = withoutMark(piece.written === "" ? piece.description : piece.written);
    if (this.topic.path === "" && this.topics.moved.has(`${piece.indent} ${piece.text}`)) return;
    if (piece.part === Part.Blank) {
      entries.push(plainLine(""));
    } else if (piece.part === Part.Prose) {
      // `tool $VERSION`, or a title with nothing below it.
      const isBanner = wordsOf(piece.text).every((word: string, at: number): boolean =>
        at === 0
          ? lowerCased(baseName(word)) === lowerCased(this.survey.name) || isAmong("Command [options]", word)
          : isOneOf("$.", word.charAt(0)),
      );
      // Right below a row it would be taken for more of the description.
      if (entries[entries.length - 1]!.term !== "") entries.push(plainLine(""));
      const isOnlyComplaint =
        isComplaint(wordsOf(piece.text)) &&
        this.topic.help.page.every(
          (each: Piece): boolean => each === piece || each.part === Part.Blank || each.part === Part.Usage,
        );
      if (!isBanner && !isOnlyComplaint)
        entries.push(plainLine(isRule(piece.text) ? "" : " ".repeat(piece.indent) + piece.text));
    } else if (piece.part === Part.Option) {
      // The option may be described further down.
      if (parameter !== undefined && (description !== "" || parameter.description === ""))
        this.addOption(parameter, description, true);
    } else if (piece.part === Part.Command) {
      const child =
        piece.command < 0 || piece.command >= this.topics.help.commands.length
          ? undefined
          : this.topics.byPath.get(this.topics.help.commands[piece.command]!.path);
      if (child !== undefined && child.path !== "" && child.parentPath() === this.topic.path)
        this.addCommand(child, piece.text);
    } else if (piece.part !== Part.Usage) {
      const name = piece.part === Part.Operand && parameter !== undefined ? operandPlaceholder(parameter.key) : "";
      entries.push(
        new Entry(name === "" ? piece.text : name, wordingsOf(this.survey, description, true, "", "").slice(0, 2)),
      );
    }
  }

  /** `term` is what the help has in the command's row, such as `run <cmd>`. */
  private addCommand(child: Topic, term: string): void {
    if (this.listed.has(child.path)) return;
    this.listed.add(child.path);
    const entry = new Entry(child.words.join(", "), wordingsOf(this.survey, child.description, true, "", ""));
    if (child.words.length === 1 && term.startsWith(`${entry.term} `)) entry.termOnPage = term;
    this.sheet.entries.push(entry);
  }

  /** The rows for the names that the help gives one option. Where the code cannot tell, the help `isTrusted`. */
  private addOption(shown: Parameter, description: string, isTrusted: boolean): void {
    const found: ScriptOption[] = [];
    for (const name of shown.names) {
      if (this.done.has(name.text)) continue;
      const known = this.waiting.get(name.text) ?? (isTrusted ? this.believed(name, description !== "") : []);
      if (known.length > 0) this.done.add(name.text);
      for (const option of known) found.push(option);
    }
    // The other names of its arm go with it, unless they have a row of their own.
    for (const option of found.slice(0)) {
      for (const other of this.groups.get(keyOfName(option.name)) ?? []) {
        const key = keyOfName(other.name);
        if (this.done.has(key) || this.inRows.has(key)) continue;
        this.done.add(key);
        for (const each of this.waiting.get(key)!) found.push(each);
      }
    }
    this.addRows(found, shown, description);
  }

  /** A name that the help shows and no parser lists. */
  private believed(name: OptionName, hasRow: boolean): ScriptOption[] {
    const survey = this.survey;
    const written = spelling(name);
    const parsers = survey.parsersOf(this.topic.path);
    const stem = this.topic.options.find(
      (option: ScriptOption): boolean => option.isStem && written.startsWith(option.name),
    );
    if (stem !== undefined) {
      this.done.add(keyOfName(stem.name));
      return [new ScriptOption(written, stem.arity, stem.group)];
    }
    if ((this.topic.path === "" ? this.topics.allNames : this.topics.programNames).has(name.text)) return [];
    // `Usage: docker run --rm ...` says how to get to the script.
    const program = baseName(wordAt(this.topics.help.name, 0)).split(".")[0]!;
    if (parsers.length === 0 && !hasRow && !survey.name.startsWith(program)) return [];
    // A row may be for an option that the script passes on. A usage line alone is more often out of date.
    const isBarred = parsers.some(
      (parser: Parser): boolean =>
        !parser.declared.isPartial &&
        (survey.refuses(parser, written) ||
          (!parser.isLooseTest() && !parser.accepts(written) && !(hasRow && survey.takesOperands(this.topic.path)))),
    );
    const isAbbreviated = parsers.some((parser: Parser): boolean => parser.callsGetopt() && parser.accepts(written));
    return (isBarred && !survey.comparedWords().has(written)) || (isAbbreviated && written.length > 2)
      ? []
      : [new ScriptOption(written, name.arity, -1)];
  }

  private addRows(options: ScriptOption[], shown: Parameter | undefined, description: string): void {
    // One row of the help may speak of two options, as `-u, -c  Make a unified or a context diff` does.
    const letter = options.find((option: ScriptOption): boolean => option.name.length === 2);
    const rows = new Map<string, ScriptOption[]>();
    for (const option of options) {
      const isOther =
        letter !== undefined &&
        option.group !== letter.group &&
        options.some((each: ScriptOption): boolean => each.name.length === 2 && each.group === option.group);
      const key = `${option.arity} ${isOther ? option.group : ""}`;
      rows.set(key, (rows.get(key) ?? []).concat([option]));
    }
    for (const alike of rows.values()) {
      const commented = description === "" ? this.commentedRow(alike) : undefined;
      const entry = rowOfOptions(
        this.survey,
        alike,
        commented ?? shown,
        commented?.description ?? description,
        this.topic.help.forms,
      );
      entry.command = this.topic.path;
      this.sheet.entries.push(entry);
    }
  }

  private commentedRow(options: ScriptOption[]): Parameter | undefined {
    for (const option of this.topic.path === "" ? options : []) {
      const row = this.topics.commented.optionsByName.get(keyOfName(option.name));
      if (row !== undefined && row.description !== "") return row;
    }
    return undefined;
  }

  /** Those that have no row in the command's help: its usage line may show them, or the program's help, or nothing. */
  private addOtherOptions(needsHeading: boolean): void {
    const entries = this.sheet.entries;
    const heading = plainLine("\nOptions:");
    if (needsHeading) entries.push(heading);
    const count = entries.length;
    for (const option of this.topic.help.options) this.addOption(option, option.description, true);
    for (const option of this.topic.path === "" ? [] : this.topics.program.help.options)
      this.addOption(option, option.description, false);
    for (const group of groupedOptions(this.topic.options)) {
      const rest: ScriptOption[] = [];
      for (const key of group.map((option: ScriptOption): string => keyOfName(option.name))) {
        for (const option of this.done.has(key) ? [] : this.waiting.get(key)!) rest.push(option);
        this.done.add(key);
      }
      this.addRows(rest, undefined, "");
    }
    if (entries.length === count) heading.choice = 1;
  }
}

/** A line drawn across the help, such as `________`. */
function isRule(text: string): boolean {
  return text.length > 3 && isOneOf("_-=*#~", text.charAt(0)) && text === text.charAt(0).repeat(text.length);
}
