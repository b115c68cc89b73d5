// The code that checks `_g_value` and gives it to a parameter; it follows match/setting.ts.
import { quoted } from "../../../shell/quote.ts";
import { Decimal } from "../../spec/numbers.ts";
import { holdsList, isNegatable, type Parameter, Role, ValueType } from "../../spec/parameter.ts";
import { checkedItems, describeFlagValue, describeGlobs, describeNumber } from "../../spec/values.ts";
import { globsAsPattern } from "../globs.ts";
import type { Slot } from "./plan.ts";
import { append, block, word } from "./template.ts";

/** mksh computes in 32 bits. */
const SAFE_DIGITS = 9;

export function initialState(slot: Slot): string {
  const parameter = slot.parameter;
  const preset = slot.isPreset
    ? word(checkedItems(parameter, parameter.fallback!, "")[0]!)
    : parameter.role === Role.Flag
      ? "0"
      : "";
  const parts = [`${slot.value()}=${preset}`];
  if (holdsList(parameter)) parts.push(`${slot.older()}=`);
  if (slot.isTracked) parts.push(`${slot.given()}=0`);
  if (slot.canLose) parts.push(`${slot.lost()}=0`);
  if (tracksOrigin(parameter)) parts.push(`${slot.origin()}=`);
  if (tracksNegation(parameter)) parts.push(`${slot.negated()}=0`);
  return parts.join(" ");
}

export function tracksOrigin(parameter: Parameter): boolean {
  return parameter.environment !== "";
}

export function tracksNegation(parameter: Parameter): boolean {
  return parameter.role === Role.Value && !holdsList(parameter) && isNegatable(parameter);
}

/** An assignment to follow others on their line, or nothing. */
export function markGiven(slot: Slot): string {
  return slot.isTracked ? ` ${slot.given()}=1` : "";
}

export function clear(slot: Slot): string {
  return `${slot.value()}=''${holdsList(slot.parameter) ? ` ${slot.older()}=''` : ""}`;
}

/** `origin` is what messages say after the label. */
export function store(slot: Slot, origin: string): string[] {
  return storeLabelled(slot, word(slot.parameter.label + origin), []);
}

/** `label` is a word of shell code. `expansion` may change each item, after its form is checked. */
export function storeLabelled(slot: Slot, label: string, expansion: string[]): string[] {
  const parameter = slot.parameter;
  if (parameter.role === Role.Flag) {
    const check = `_g_switch ${label} ${word(describeFlagValue(parameter))}${parameter.counts ? " count" : ""}`;
    return [check, `${slot.value()}=$_g_int${markGiven(slot)}`];
  }
  if (parameter.separator === "") return storeItem(slot, label, markGiven(slot), true, expansion);
  const start = `_g_list=\${_g_value:++$_g_value}${markGiven(slot)}`;
  return [start].concat(
    block(`while _g_split ${word(parameter.separator)}; do`, storeItem(slot, label, "", true, expansion), "done"),
  );
}

/** `more` are further assignments. A default has been checked against the choices and patterns, before its `~` was expanded. */
export function storeItem(
  slot: Slot,
  label: string,
  more: string,
  checksChoices: boolean,
  expansion: string[],
): string[] {
  const parameter = slot.parameter;
  const item = parameter.type === ValueType.Int ? "$_g_int" : "$_g_value";
  const lines = checks(parameter, label, item, checksChoices, expansion);
  if (holdsList(parameter)) lines.push(`_g_quote "${item}"; ${slot.value()}=$${slot.value()}$_g_word${more}`);
  else lines.push(`${slot.value()}=${item}${tracksNegation(parameter) ? ` ${slot.negated()}=0` : ""}${more}`);
  return lines;
}

/** Items that are known to be right, as a default's are. */
export function storeKnown(slot: Slot, items: string[], more: string): string {
  if (holdsList(slot.parameter)) {
    const words = items.map((item: string): string => ` ${quoted(item)}`).join("");
    return `${slot.value()}=$${slot.value()}${word(words)}${more}`;
  }
  return `${slot.value()}=${word(items.length === 0 ? "" : items[items.length - 1]!)}${tracksNegation(slot.parameter) ? ` ${slot.negated()}=0` : ""}${more}`;
}

function checks(
  parameter: Parameter,
  label: string,
  item: string,
  checksChoices: boolean,
  expansion: string[],
): string[] {
  const lines: string[] = [];
  const orInvalid = (expected: string): string => `_g_invalid ${label} ${word(expected)}`;
  if (parameter.type === ValueType.Int) {
    const isSmall = isSafe(parameter.least) && isSafe(parameter.most);
    let test = isSmall ? `_g_within ${parameter.least} ${parameter.most}` : "_g_integer";
    if (!isSmall && parameter.least !== "") test += ` && ! _g_below "$_g_int" ${parameter.least}`;
    if (!isSmall && parameter.most !== "") test += ` && ! _g_below ${parameter.most} "$_g_int"`;
    if (isSmall) lines.push(`${test} || ${orInvalid(describeNumber(parameter))}`);
    else {
      lines.push(`if ${test}; then _g_fits_64_bits || ${orInvalid("an integer that fits 64 bits")}`);
      lines.push(`else ${orInvalid(describeNumber(parameter))}; fi`);
    }
  } else if (parameter.type === ValueType.Float) {
    lines.push(
      `_g_float${floatBound(-1, parameter.least)}${floatBound(1, parameter.most)} || ${orInvalid(describeNumber(parameter))}`,
    );
  }
  if (parameter.choices.length > 0 && checksChoices) {
    const choices = parameter.choices.map((choice: string): string => word(choice)).join(" | ");
    lines.push(`case ${item} in ${choices}) ;; *) ${orInvalid(`one of ${parameter.choices.join(", ")}`)} ;; esac`);
  }
  if (parameter.globs !== "" && checksChoices)
    lines.push(
      `case ${item} in ${globsAsPattern(parameter.globs)}) ;; *) ${orInvalid(describeGlobs(parameter))} ;; esac`,
    );
  append(lines, expansion);
  if (parameter.type === ValueType.Dir) lines.push(`[ -d "$_g_value" ] || ${orInvalid("an existing directory")}`);
  if (parameter.type === ValueType.File) {
    lines.push(
      `[ "$_g_value" = - ] || { [ -e "$_g_value" ] && [ ! -d "$_g_value" ]; } || ${orInvalid("an existing file")}`,
    );
  }
  return lines;
}

function isSafe(bound: string): boolean {
  return bound !== "" && bound.length <= SAFE_DIGITS;
}

function floatBound(direction: number, bound: string): string {
  if (bound === "") return "";
  const number = new Decimal(bound);
  return ` && ! _g_exceeds ${direction} ${number.sign} ${word(number.digits)} ${number.exponent}`;
}
