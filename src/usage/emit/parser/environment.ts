// The code that asks the environment, and a dotenv file in its stead; it follows match/resolve.ts.
import { BYTE_ORDER_MARK } from "../../../bytes/unicode.ts";
import { READABLE_FILE } from "../../match/resolve.ts";
import { environmentOrigin, startsAtHome } from "../../match/setting.ts";
import { type Parameter, Role } from "../../spec/parameter.ts";
import { type Command, environmentNames } from "../../spec/spec.ts";
import type { Plan, Slot } from "./plan.ts";
import { storeLabelled } from "./storing.ts";
import { block, cases, indented, when, word } from "./template.ts";

function mayBeInFile(plan: Plan, parameter: Parameter): boolean {
  return plan.spec.hasDotenv && !parameter.isDotenv;
}

/** Its value, as a word. */
export function environmentOf(plan: Plan, parameter: Parameter): string {
  const name = parameter.environment;
  return mayBeInFile(plan, parameter) ? `"\${${name}:-$_g_dot_${name}}"` : `"\${${name}-}"`;
}

/** A default's path, as a word. */
export function pathAtHome(path: string): string {
  return startsAtHome(path) ? `\${HOME:-"~"}${path === "~" ? "" : word(path.slice(1))}` : word(path);
}

/** For a slot whose variable is not empty. */
export function fromEnvironment(plan: Plan, slot: Slot): string[] {
  const parameter = slot.parameter;
  const name = parameter.environment;
  const origin = environmentOrigin(parameter);
  const isInFile = mayBeInFile(plan, parameter);
  const isVariable = parameter.role === Role.Variable;
  const fetch = `_g_value=${isInFile ? environmentOf(plan, parameter) : `$${name}`}`;
  const label = isInFile ? `${word(parameter.label)}"$${slot.origin()}"` : word(parameter.label + origin);
  const start = [`${fetch} ${slot.origin()}=${word(origin)}${isVariable ? " _g_secret=1" : ""}`];
  if (isInFile)
    start.push(`[ -n "\${${name}-}" ] || _g_secret=1 ${slot.origin()}=" (from $_g_file, line $_g_line_${name})"`);
  const end = isInFile || isVariable ? ["_g_secret="] : [];
  const storing = storeLabelled(slot, label);
  if (parameter.valueCount === 1) return start.concat(storing).concat(end);
  const count = parameter.valueCount;
  return start
    .concat([
      "_g_list=+$_g_value && set --",
      `while _g_split ' '; do [ -z "$_g_value" ] || set -- "$@" "$_g_value"; done`,
      fetch,
      `[ "$#" = ${count} ] || _g_invalid ${label} '${count} words'`,
    ])
    .concat(block("for _g_value; do", storing, "done"))
    .concat(end);
}

/** Adds _g_wanted_name, and gives the assignments that dotenv.sh needs at the start. */
export function prepareDotenv(plan: Plan): string[] {
  const names = environmentNames(plan.spec);
  const arms = names.map(
    (name: string): string => `${word(name)}) _g_dot_${name}=$_g_value _g_line_${name}=$_g_first ;;`,
  );
  plan.library.add("_g_wanted_name", "Keeps a value from the file.", cases("$_g_key", arms.concat(["*) return 1"])));
  const constants = `_g_blank=' \t' _g_bom='${BYTE_ORDER_MARK}' _g_newline='\n'`;
  return [constants].concat(names.map((name: string): string => `_g_dot_${name}=`));
}

/** Reads the file, if the command has the option for one. */
export function readDotenv(plan: Plan, command: Command): string[] {
  const option = command.options.find((each: Parameter): boolean => each.isDotenv);
  if (option === undefined) return [];
  const slot = plan.slotOf(option);
  const read = (origin: string): string => `_g_dotenv ${word(option.label + origin)} ${word(READABLE_FILE)}`;
  const source = (opening: string, path: string, test: string, origin: string): string[] =>
    [opening].concat(indented([`_g_file=${path}`, `if ${test}; then ${read(origin)}; fi`]));
  const isNamed = '[ -n "$_g_file" ]';
  let lines = source(`if [ "$${slot.given()}" = 1 ]; then`, `$${slot.value()}`, isNamed, "");
  if (option.environment !== "") {
    const path = environmentOf(plan, option);
    lines = lines.concat(source(`elif [ -n ${path} ]; then`, path, isNamed, environmentOrigin(option)));
  }
  const isThere = '[ -e "$_g_file" ] && [ ! -d "$_g_file" ]';
  if (option.fallback !== undefined)
    lines = lines.concat(source("else", pathAtHome(option.fallback!), isThere, " (its default)"));
  return when('[ -z "$_g_error" ]', lines.concat(["fi"]));
}
