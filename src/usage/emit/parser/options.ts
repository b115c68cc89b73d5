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
import { handsOn } from "../../spec/spec.ts";
import type { Plan, Slot } from "./plan.ts";
import { clear, markGiven, store, storeKnown, tracksNegation } from "./storing.ts";
import { arm, block, cases, indented, when, word } from "./template.ts";

/** A letter is matched with the rest of its cluster. */
function patternOf(name: OptionName): string {
  return name.text.length === 2 ? `${word(name.text)}*` : word(name.text);
}

export class OptionCases {
  private readonly plan: Plan;
  /** For a list that was given bare, and turns out to have no items. */
  private bareArms: string[] = [];

  constructor(plan: Plan) {
    this.plan = plan;
  }

  write(): string[] {
    const lines = this.level(0, new Set<string>());
    if (this.bareArms.length > 0) {
      this.plan.use("bare", "");
      this.plan.library.add("_g_bare", "A list that got no words.", cases("$_g_at:$_g_name", this.bareArms));
    }
    return lines;
  }

  /** The names that are not in `done`. A name that a subcommand claims, as it may -h, waits for that subcommand. */
  private level(index: number, done: Set<string>): string[] {
    const commands = this.plan.spec.commands;
    const options = this.plan.optionSets[index]!;
    const children: number[] = [];
    const claimed = new Set<string>();
    const isBelow = new Set<number>();
    isBelow.add(index);
    for (let at = index + 1; at < commands.length; at++) {
      if (!isBelow.has(commands[at]!.parent) || handsOn(commands[at]!)) continue;
      isBelow.add(at);
      if (commands[at]!.parent === index) children.push(at);
      for (const name of commands[at]!.optionsByName.keys()) claimed.add(name);
    }
    const own = this.arms(index, (name: string): boolean => !done.has(name) && !claimed.has(name));
    if (children.length === 0) return cases("$_g_name", own.concat([this.unknown(index)]));

    const handled = new Set<string>();
    for (const name of options.names) {
      if (done.has(name.text) || !claimed.has(name.text)) handled.add(name.text);
    }
    let nested: string[] = [];
    for (let at = 0; at < children.length; at++) {
      const child = children[at]!;
      nested.push(`# ${commands[child]!.path}`);
      nested = nested.concat(arm(this.plan.subtree(child), this.level(child, handled)));
    }
    const rest = this.arms(index, (name: string): boolean => !handled.has(name));
    nested = nested.concat(
      rest.length === 0 ? [this.unknown(index)] : arm("*", cases("$_g_name", rest.concat([this.unknown(index)]))),
    );
    return cases("$_g_name", own.concat(arm("*", cases("$_g_at", nested))));
  }

  /** The last arm. Where options have several long names, those of one have one number. */
  private unknown(index: number): string {
    const longs = this.plan.optionSets[index]!.table.longs;
    let names = "";
    for (let at = 0; at < longs.count && this.plan.features.has("abbreviations"); at++) {
      names += ` --${longs.name(at)}${this.plan.features.has("numbered") ? `=${longs.meaning(at)}` : ""}`;
    }
    return `*) _g_unknown${names} && continue; break ;;`;
  }

  /** Neighbouring names that do the same share an arm. */
  private arms(index: number, isWanted: (name: string) => boolean): string[] {
    const options = this.plan.optionSets[index]!;
    const lines: string[] = [];
    let patterns: string[] = [];
    let body: string[] = [];
    for (let at = 0; at <= options.names.length; at++) {
      if (at < options.names.length && !isWanted(options.names[at]!.text)) continue;
      const next = at < options.names.length ? this.action(index, options.options[at]!, options.names[at]!) : [];
      if (patterns.length > 0 && next.join("\n") !== body.join("\n")) {
        for (const line of arm(patterns.join(" | "), body)) lines.push(line);
        patterns = [];
      }
      if (at < options.names.length) patterns.push(patternOf(options.names[at]!));
      body = next;
    }
    return lines;
  }

  private action(index: number, option: Parameter, name: OptionName): string[] {
    if (isAction(option)) return [actionCode(option, name)];
    const slot = this.plan.slotOf(option);
    if (option.role === Role.Flag) return this.flag(slot, name);
    if (name.negates) return [clear(slot) + (tracksNegation(option) ? ` ${slot.negated()}=1` : "") + markGiven(slot)];
    this.plan.use("takes", "");
    const taken = this.taken(slot);
    const opening = option.greedy ? this.allowNumbers(option) : [];
    if (name.arity === Arity.Required) {
      const take = `_g_take ${option.greedy ? "w" : "v"} || break`;
      return taken.length === 1 ? [`${take}; ${taken[0]!}`] : opening.concat([take]).concat(taken);
    }
    const bare = this.bare(index, slot, name);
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
    const isNumbers = (each: Parameter): boolean => each.greedy && each.role === Role.Value && isNumeric(each);
    if (!this.plan.slots.some((slot: Slot): boolean => isNumbers(slot.parameter))) return [];
    this.plan.use("numbers", "");
    return [`_g_numbers=${isNumbers(option) ? "$_g_no_digits" : "''"}`];
  }

  private flag(slot: Slot, name: OptionName): string[] {
    const flag = slot.parameter;
    const value = name.negates ? "0" : flag.counts ? `$((${slot.value()} + 1))` : "1";
    const plain = `${slot.value()}=${value}${markGiven(slot)}`;
    if (name.negates || !isNegatable(flag)) return [plain];
    return ["if _g_attached; then"].concat(indented(store(this.plan, slot, ""))).concat(block("else", [plain], "fi"));
  }

  /** With a value in hand. */
  private taken(slot: Slot): string[] {
    const option = slot.parameter;
    const lines = store(this.plan, slot, "");
    if (option.greedy) {
      this.plan.use("several", "");
      this.plan.use("greedy", "");
      return lines.concat(["if _g_last; then _g_mode=g; break; fi"]);
    }
    if (option.valueCount === 1) return lines;
    this.plan.use("several", "");
    this.plan.use("values", "_g_left=0");
    const tooFew = word(`option '${option.label}' requires ${option.valueCount} arguments`);
    const start = `_g_left=${option.valueCount} _g_too_few=${tooFew}${option.accumulates ? "" : ` ${clear(slot)}`}`;
    return when('[ "$_g_left" = 0 ]', [start])
      .concat(lines)
      .concat(['[ "$((_g_left -= 1))" = 0 ] || { _g_mode=m && break; }']);
  }

  /** Without one. */
  private bare(index: number, slot: Slot, name: OptionName): string[] {
    const option = slot.parameter;
    const implied = name.preset ?? option.implied;
    const reset = option.valueCount > 1 && !option.accumulates ? [clear(slot)] : [];
    const isEmptyItem = !option.greedy && option.separator === "";
    let lines = [
      isEmptyItem || !holdsList(option) ? storeKnown(slot, [""], markGiven(slot)) : markGiven(slot).slice(1),
    ];
    if (implied !== undefined) lines = [`_g_value=${word(implied)}`].concat(store(this.plan, slot, ""));
    if (!option.greedy) return reset.concat(lines);
    if (implied !== undefined) {
      this.plan.use("at", "_g_at=0");
      const patterns = this.plan
        .subtree(index)
        .split(" | ")
        .map((at: string): string => `${at}:${patternOf(name)}`);
      this.bareArms = this.bareArms.concat(arm(patterns.join(" | "), lines));
    }
    return [`if _g_last; then${markGiven(slot)} _g_mode=G; break; fi`].concat(lines);
  }
}

function actionCode(option: Parameter, name: OptionName): string {
  const stop = `_g_stop ${option.role === Role.Help ? "--help" : "--version"}`;
  return name.arity === Arity.Flag ? `case $_g_rest in '='*) ;; *) ${stop}; break; esac` : `${stop}; break`;
}
