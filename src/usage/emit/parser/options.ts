// The `case` that knows each option by its names; it follows match/arguments.ts.
import { Arity } from "../../../scan/arity.ts";
import {
  holdsList,
  isAction,
  isNegatable,
  isNumeric,
  type OptionName,
  type Parameter,
  Role,
} from "../../spec/parameter.ts";
import { longNames } from "./commands.ts";
import type { Plan, Slot } from "./plan.ts";
import { addArm, type Scope } from "./scope.ts";
import { clear, markGiven, store, storeKnown, tracksNegation } from "./storing.ts";
import { append, arm, block, cases, indented, when, word } from "./template.ts";

/** A letter is matched with the rest of its cluster. */
function patternOf(name: OptionName): string {
  return name.text.length === 2 ? `${word(name.text)}*` : word(name.text);
}

/** One name of an option, and the code for it. */
class Entry {
  readonly name: OptionName;
  readonly code: string[];

  constructor(name: OptionName, code: string[]) {
    this.name = name;
    this.code = code;
  }
}

/** Neighbouring names that do the same share an arm. */
function armsOf(entries: Entry[]): string[] {
  const lines: string[] = [];
  let patterns: string[] = [];
  for (let at = 0; at < entries.length; at++) {
    const code = entries[at]!.code;
    patterns.push(patternOf(entries[at]!.name));
    if (at + 1 < entries.length && entries[at + 1]!.code.join("\n") === code.join("\n")) continue;
    append(lines, arm(patterns.join(" | "), code));
    patterns = [];
  }
  return lines;
}

function addNamesBelow(scope: Scope, names: Set<string>): void {
  for (const child of scope.children) {
    for (const name of child.options.names) names.add(name.text);
    addNamesBelow(child, names);
  }
}

export class OptionCases {
  private readonly plan: Plan;
  /** For a list that was given bare, and turns out to have no items. */
  private readonly bareArms: string[] = [];

  constructor(plan: Plan) {
    this.plan = plan;
  }

  write(): string[] {
    const lines = this.level(this.plan.scopes[0]!, []);
    const subject = this.plan.hasCommands() ? "$_g_at:$_g_name" : "$_g_name";
    this.plan.library.add("_g_bare", "A list that got no words.", cases(subject, this.bareArms));
    return lines;
  }

  /** A name that a subcommand claims, as it may -h, is not settled here: it is handed down, as `waiting` was. */
  private level(scope: Scope, waiting: Entry[]): string[] {
    const options = scope.options;
    const entries: Entry[] = [];
    for (let at = 0; at < options.names.length; at++)
      entries.push(new Entry(options.names[at]!, this.action(scope, options.options[at]!, options.names[at]!)));
    for (const entry of waiting) {
      if (!options.has(entry.name.text)) entries.push(entry);
    }
    const names =
      this.plan.hasCommands() || !this.plan.features.has("abbreviations") ? "" : longNames(this.plan, scope);
    const unknown = [`*) _g_unknown${names} && continue; break ;;`];

    const claimed = new Set<string>();
    addNamesBelow(scope, claimed);
    if (claimed.size === 0) return cases("$_g_name", armsOf(entries).concat(unknown));
    const settled = entries.filter((entry: Entry): boolean => !claimed.has(entry.name.text));
    const open = entries.filter((entry: Entry): boolean => claimed.has(entry.name.text));
    const nested: string[] = [];
    for (const child of scope.children) {
      if (child.options.names.length > 0 || child.children.length > 0)
        addArm(nested, child, child.subtree(), this.level(child, open));
    }
    append(nested, open.length === 0 ? unknown : arm("*", cases("$_g_name", armsOf(open).concat(unknown))));
    return cases("$_g_name", armsOf(settled).concat(arm("*", cases("$_g_at", nested))));
  }

  private action(scope: Scope, option: Parameter, name: OptionName): string[] {
    if (isAction(option)) return [actionCode(option, name)];
    const slot = this.plan.slotOf(option);
    if (option.role === Role.Flag) return this.flag(slot, name);
    if (name.negates) return [clear(slot) + (tracksNegation(option) ? ` ${slot.negated()}=1` : "") + markGiven(slot)];
    const taken = this.taken(slot);
    const opening = option.greedy ? this.allowNumbers(option) : [];
    if (name.arity === Arity.Required) {
      const take = `_g_take ${option.greedy ? "w" : "v"} || break`;
      return taken.length === 1 ? [`${take}; ${taken[0]!}`] : opening.concat([take]).concat(taken);
    }
    const bare = this.bare(scope, slot, name);
    // A letter without a value only gets here with one when it has begun a list.
    if (name.arity === Arity.Flag && !option.greedy) return bare;
    const condition = name.arity === Arity.Flag ? "_g_attached" : "_g_take o";
    return opening
      .concat([`if ${condition}; then`])
      .concat(indented(taken))
      .concat(block("else", bare, "fi"));
  }

  /** Negative numbers are items of a list of numbers, unless a digit is an option. */
  private allowNumbers(option: Parameter): string[] {
    if (!this.plan.features.has("numbers")) return [];
    return [`_g_numbers=${isNumeric(option) ? "$_g_no_digits" : "''"}`];
  }

  private flag(slot: Slot, name: OptionName): string[] {
    const flag = slot.parameter;
    const value = name.negates ? "0" : flag.counts ? `$((${slot.value()} + 1))` : "1";
    const plain = `${slot.value()}=${value}${markGiven(slot)}`;
    if (name.negates || !isNegatable(flag)) return [plain];
    return ["if _g_attached; then"].concat(indented(store(slot, ""))).concat(block("else", [plain], "fi"));
  }

  /** With a value in hand. */
  private taken(slot: Slot): string[] {
    const option = slot.parameter;
    const lines = store(slot, "");
    if (option.greedy) return lines.concat(["if _g_last; then _g_mode=g; break; fi"]);
    if (option.valueCount === 1) return lines;
    const tooFew = word(`option '${option.label}' requires ${option.valueCount} arguments`);
    const start = `_g_left=${option.valueCount} _g_too_few=${tooFew}${option.accumulates ? "" : ` ${clear(slot)}`}`;
    return when('[ "$_g_left" = 0 ]', [start])
      .concat(lines)
      .concat(['[ "$((_g_left -= 1))" = 0 ] || { _g_mode=m && break; }']);
  }

  /** Without one. */
  private bare(scope: Scope, slot: Slot, name: OptionName): string[] {
    const option = slot.parameter;
    const implied = name.preset ?? option.implied;
    const reset = option.valueCount > 1 && !option.accumulates ? [clear(slot)] : [];
    const isEmptyItem = !option.greedy && option.separator === "";
    let lines = [
      isEmptyItem || !holdsList(option) ? storeKnown(slot, [""], markGiven(slot)) : markGiven(slot).slice(1),
    ];
    if (implied !== undefined) lines = [`_g_value=${word(implied)}`].concat(store(slot, ""));
    if (!option.greedy) return reset.concat(lines);
    if (implied !== undefined) {
      const places = this.plan.hasCommands() ? scope.subtree().map((at: string): string => `${at}:`) : [""];
      append(this.bareArms, arm(places.map((place: string): string => place + patternOf(name)).join(" | "), lines));
    }
    return [`if _g_last; then${markGiven(slot)} _g_mode=G; break; fi`].concat(lines);
  }
}

function actionCode(option: Parameter, name: OptionName): string {
  const stop = `_g_stop ${option.role === Role.Help ? "--help" : "--version"}`;
  return name.arity === Arity.Flag ? `case $_g_rest in '='*) ;; *) ${stop}; break; esac` : `${stop}; break`;
}
