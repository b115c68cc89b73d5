// From a command's forms to its operands, and to the way in which a command line is matched.
import { isAmong, wordsOf } from "../../../bytes/spacing.ts";
import { Part } from "../../spec/page.ts";
import { Parameter, Role, ValueType } from "../../spec/parameter.ts";
import { contains, demandsWord, type Form, formsToMatch, Kind, type Pattern, takesWords } from "../../spec/pattern.ts";
import { type Command, Matching } from "../../spec/spec.ts";
import { didYouMean } from "../../suggest.ts";
import { Doubt } from "../diagnostics.ts";
import { type Reading, Subject } from "../reading.ts";
import { annotate } from "../rows/annotations.ts";
import type { Row } from "../rows/row.ts";
import { declareVariable } from "../rows/variables.ts";
import { holdSubcommandsToForms } from "./after-command.ts";
import { bareTerm, keyOfTerm, standsForSubcommand } from "./placeholders.ts";

/** An operand's place in a plain row. */
class Place {
  readonly operand: Parameter;
  required: boolean = true;
  tied: boolean = false;
  isList: boolean = false;
  isImplied: boolean = false;

  constructor(readonly leaf: Pattern) {
    this.operand = leaf.parameter!;
  }
}

/** Adds the operands to `row`. False if they are not a plain row of names. */
function flatten(pattern: Pattern, optional: boolean, row: Place[]): boolean {
  if (!takesWords(pattern)) return true;
  const first = row.length;
  if (pattern.kind === Kind.Operand) {
    row.push(new Place(pattern));
    row[first]!.required = !optional;
    return true;
  }
  if (pattern.kind === Kind.Choice || pattern.kind > Kind.Repeat) return false;
  let tied = false;
  for (const child of pattern.children) {
    const at = row.length;
    if (!flatten(child, optional || pattern.kind === Kind.Optional, row)) return false;
    if (row.length === at || child.kind === Kind.Optional) continue;
    row[at]!.tied = row[at]!.tied || tied;
    tied = optional;
  }
  if (pattern.kind !== Kind.Repeat) return true;
  row[first]!.isList = true;
  row[first]!.isImplied = pattern.isImplied;
  return row.length === first + 1;
}

/** `FILE [FILE...]` is one list, and `[<args>]` gives way to a list with dots. */
function tidied(row: Place[]): Place[] {
  const merged: Place[] = [];
  for (const place of row) {
    const last = merged.length - 1;
    if (last >= 0 && place.isList && !place.required && merged[last]!.operand === place.operand)
      merged[last]!.isList = true;
    else merged.push(place);
  }
  const lists = merged.filter((place: Place): boolean => place.isList);
  let kept = lists.length;
  for (const place of lists) {
    if (kept === 1 || !place.isImplied) continue;
    place.isList = false;
    kept--;
  }
  return merged;
}

function occupy(row: Place[]): Parameter[] {
  return row.map((place: Place): Parameter => {
    const operand = place.operand;
    operand.required = place.required;
    operand.tied = place.tied;
    operand.greedy = place.isList;
    operand.isList = place.isList;
    return operand;
  });
}

/** Marks as lists the operands that the pattern can take more than once, and gives the keys of all. */
function markLists(pattern: Pattern, repeated: boolean): Set<string> {
  const keys = new Set<string>();
  if (pattern.kind === Kind.Operand) {
    if (repeated) pattern.parameter!.isList = true;
    keys.add(pattern.parameter!.key);
  }
  for (const child of pattern.children) {
    const own = markLists(child, repeated || pattern.kind === Kind.Repeat);
    if (pattern.kind === Kind.Sequence) markShared(child, keys);
    for (const key of own) keys.add(key);
  }
  return keys;
}

function markShared(pattern: Pattern, earlier: Set<string>): void {
  if (pattern.kind === Kind.Operand && earlier.has(pattern.parameter!.key)) pattern.parameter!.isList = true;
  for (const child of pattern.children) markShared(child, earlier);
}

export class OperandDeclarer {
  constructor(
    private readonly reading: Reading,
    private readonly command: Command,
    private readonly operands: Parameter[],
  ) {}

  /** `isVague`: a form says more, or less, than a row of operands can. */
  declare(isVague: boolean): void {
    const command = this.command;
    const strict = this.reading.strict;
    if (command.forms.length === 0) {
      if (strict) holdSubcommandsToForms(this.reading.spec, command, false);
      return;
    }
    const forms = strict ? formsToMatch(command.forms) : command.forms;
    const form = forms[0]!;
    const flat: Place[] = [];
    const isRow = forms.length === 1 && (strict || !isVague) && flatten(form.pattern, false, flat);
    const row = isRow ? tidied(flat) : [];
    if (strict && forms.length === 1) requireOptions(command, form.pattern);
    if (command.subcommands.size > 0) {
      this.declareAroundSubcommand(forms, row, isRow);
      const areAllNamed = command.operands.length + command.handedOn.length + 1 >= row.length;
      if (strict) holdSubcommandsToForms(this.reading.spec, command, isRow && areAllNamed);
    } else if (strict) {
      if (isRow && isPlain(row) && !this.constrainsOptions(form.pattern) && !contains(form.pattern, Kind.Divider))
        this.useRow(row);
      else this.useForms(Matching.Strict);
    } else if (forms.length > 1) {
      this.useForms(Matching.Loose);
    } else if (!isVague && contains(form.pattern, Kind.Divider) && !contains(form.pattern, Kind.Literal)) {
      if (isRow) occupy(row);
      this.useForms(Matching.Counted);
    } else if (isRow) {
      this.useRowIfPlain(form, row);
    }
  }

  private useRow(row: Place[]): void {
    this.command.operands = occupy(row);
    this.command.matching = Matching.Row;
  }

  private useForms(matching: Matching): void {
    for (const form of this.command.forms) {
      markLists(form.pattern, false);
      if (matching === Matching.Loose) this.reading.diagnostics.doubt(form.line, Doubt.Meaning);
    }
    this.command.operands = this.operands;
    this.command.matching = matching;
  }

  private useRowIfPlain(form: Form, row: Place[]): void {
    const diagnostics = this.reading.diagnostics;
    const lists = row.filter((place: Place): boolean => place.isList);
    const renamed = row.find((place: Place): boolean => place.leaf.text !== place.operand.label);
    if (renamed !== undefined) {
      diagnostics.malformed(
        form.line,
        `${renamed.operand.label} and ${renamed.leaf.text} would both set arg_${renamed.operand.key}; rename one`,
      );
    } else if (lists.length > 1) {
      const message = `${lists[0]!.leaf.text} and ${lists[1]!.leaf.text} are both lists, so it is unclear where the first ends; keep one, or put -- between them`;
      if (lists[1]!.required || lists[1]!.leaf.text.startsWith("<")) diagnostics.malformed(form.line, message);
      else diagnostics.warn(form.line, "unclear-operand", `${message}. Until then, no operand gets a variable`);
    } else if (hasDistinctOperands(row)) {
      this.useRow(row);
    } else {
      this.useForms(Matching.Loose);
    }
  }

  private declareAroundSubcommand(forms: Form[], row: Place[], isRow: boolean): void {
    const command = this.command;
    if (this.reading.strict && (forms.length > 1 || this.constrainsOptions(forms[0]!.pattern)))
      command.matching = Matching.Strict;
    if (forms.length > 1 && forms.some((form: Form): boolean => !demandsWord(form.pattern)))
      command.needsSubcommand = false;
    if (!isRow) return;
    const choice = row.findIndex((place: Place): boolean => standsForSubcommand(place.operand.key));
    if (choice >= 0) command.needsSubcommand = row[choice]!.required;
    const after = row.slice(choice + 1);
    if (after.filter((place: Place): boolean => place.isList).length < 2) command.handedOn = occupy(after);
    command.operands = occupy(row.slice(0, Math.max(choice, 0)));
    for (const operand of command.operands) {
      if (operand.required && !operand.greedy) continue;
      operand.required = true;
      operand.greedy = false;
      operand.isList = false;
      this.reading.diagnostics.malformed(
        forms[0]!.line,
        `${operand.label} comes before the command, so it cannot be optional or a list; move it, or make it an option`,
      );
    }
  }

  /** Whether more is said of the options than that each is required or optional. */
  private constrainsOptions(form: Pattern): boolean {
    return form.children.some((child: Pattern): boolean => {
      const inner = child.kind === Kind.Optional ? child.children[0]! : child;
      if (inner.kind !== Kind.Option) return contains(child, Kind.Option);
      return inner === child && !isOwnOption(this.command, child.parameter!);
    });
  }

  /** Applies the annotations of the rows that describe operands. Other rows are prose. */
  describe(rows: Row[]): void {
    const command = this.command;
    const diagnostics = this.reading.diagnostics;
    const byKey = new Map<string, Parameter>();
    for (const operand of command.operands.concat(command.handedOn)) {
      byKey.set(operand.key, operand);
      byKey.set(operand.label, operand);
    }
    let heading = "";
    for (const row of rows) {
      if (row.part === Part.Option && row.heading !== heading) this.excuseOperandFor(row.heading);
      if (row.part === Part.Option) heading = row.heading;
      if (row.part !== Part.Term) continue;
      const key = keyOfTerm(row.term);
      const isAngled = row.term.startsWith("<") || (row.term.startsWith("[<") && key !== "");
      // `HOST`, below `Environment:`, is a variable.
      const isVariable = !isAngled && row.heading.includes("environment") && !row.heading.includes("argument");
      row.isAmongVariables = isVariable && row.isAmongVariables && declareVariable(this.reading, command, row);
      const named = isVariable ? undefined : (byKey.get(bareTerm(row.term)) ?? byKey.get(key));
      const operand = named ?? new Parameter(Role.Operand, row.line.number, row.term, key);
      const isCommand = named === undefined && command.subcommands.size > 0 && standsForSubcommand(key);
      const line = row.line.number;
      if (command.matching !== Matching.Row) diagnostics.doubt(line, Doubt.Meaning);
      if (named === undefined && !isAngled && !isCommand) continue;
      // `HOST  The proxy` may belong to another table.
      if (!isAngled && (command.matching !== Matching.Row || isCommand)) diagnostics.doubt(line, Doubt.Role);
      operand.line = line;
      const hasAnnotations = annotate(operand, row.description, diagnostics);
      if (named !== undefined && operand.type === ValueType.Command) command.wraps = true;
      const subject = new Subject(row.term, row.description);
      subject.hidden = operand.hidden;
      subject.parameter = named;
      this.reading.subjects.set(row.id, subject);
      if (isCommand) this.chooseDefault(operand);
      // A check that would never be made is worse than an error.
      else if (named === undefined && hasAnnotations && !row.term.includes("command")) {
        const isShown = this.operands.some((each: Parameter): boolean => each.key === key);
        const mend = `${isShown ? "add --strict" : "spell it as the usage line does"}, or remove them`;
        diagnostics.malformed(
          line,
          `${row.term} has annotations, but the usage line gives it no variable, so they would never be checked; ${mend}`,
        );
      }
    }
  }

  /** dpkg's `<command>` is one of the options below `Commands:`, so no operand is needed for it. */
  private excuseOperandFor(heading: string): void {
    const words = wordsOf(heading.slice(0, -1)).filter((word: string): boolean => word !== "where");
    const namesOperand = words.length === 1 || (words.length > 1 && isAmong("is can are", words[1]!));
    if (!namesOperand || this.command.subcommands.size > 0) return;
    const key = keyOfTerm(words[0]!.endsWith("s") ? words[0]!.slice(0, -1) : words[0]!);
    if (!isAmong("command action mode operation", key)) return;
    for (const operand of this.command.operands) {
      if (operand.key === key) operand.required = false;
    }
  }

  private chooseDefault(choice: Parameter): void {
    const name = choice.fallback;
    if (name === undefined) return;
    this.command.defaultSubcommand = this.command.subcommands.get(name) ?? -1;
    if (this.command.defaultSubcommand >= 0) return;
    const guess = didYouMean(name, [...this.command.subcommands.keys()], "");
    this.reading.diagnostics.warn(
      choice.line,
      "annotation-value",
      `the default '${name}' is not a command${guess === "" ? "; name one from the list" : guess}`,
    );
  }
}

function hasDistinctOperands(row: Place[]): boolean {
  const keys = new Set<string>();
  for (const place of row) keys.add(place.operand.key);
  return keys.size === row.length;
}

/** Whether counting fills it as the grammar would. */
function isPlain(row: Place[]): boolean {
  const lists = row.filter((place: Place): boolean => place.isList);
  return lists.length < 2 && hasDistinctOperands(row) && !row.some((place: Place): boolean => place.tied);
}

function isOwnOption(command: Command, option: Parameter): boolean {
  return command.optionsByName.get(option.names[0]!.text) === option;
}

function requireOptions(command: Command, form: Pattern): void {
  for (const child of form.children) {
    const option = child.parameter;
    if (child.kind === Kind.Option && option!.role <= Role.Value && isOwnOption(command, option!))
      option!.required = true;
  }
}
