// The code that asks the environment, and a dotenv file in its stead; it follows match/resolve.ts.
import { NOT_EXPANDED, pathSeparator, pathsIn } from "../../match/dotenv.ts";
import { READABLE_FILE } from "../../match/resolve.ts";
import { environmentOrigin, startsAtHome } from "../../match/setting.ts";
import { holdsList, isPath, type Parameter, Role } from "../../spec/parameter.ts";
import { type Command, environmentNames } from "../../spec/spec.ts";
import type { Plan, Slot } from "./plan.ts";
import { isSetByShells } from "./shell-variables.ts";
import { storeLabelled } from "./storing.ts";
import { block, cases, indented, when, word } from "./template.ts";

function mayBeInFile(plan: Plan, parameter: Parameter): boolean {
  return plan.spec.hasDotenv && !parameter.isDotenv;
}

/** The shell variable that has what getopt would find in its environment. */
function holderOf(name: string): string {
  return isSetByShells(name) ? `_g_exported_${name}` : name;
}

/** Fills the holders of the variables that a shell may have set itself, such as HOSTNAME. */
export function hideUnexported(plan: Plan): string[] {
  const names = new Set<string>();
  for (const slot of plan.slots) {
    if (isSetByShells(slot.parameter.environment)) names.add(slot.parameter.environment);
  }
  const lines: string[] = [];
  for (const name of names) {
    const holder = holderOf(name);
    lines.push("# shellcheck disable=SC3028");
    lines.push(`${holder}=\${${name}-}; [ -z "$${holder}" ] || _g_is_exported ${name} || ${holder}=`);
  }
  return lines;
}

/** Its value, as a word. */
export function environmentOf(plan: Plan, parameter: Parameter): string {
  const name = parameter.environment;
  return mayBeInFile(plan, parameter) ? `"\${${holderOf(name)}:-$_g_dot_${name}}"` : `"\${${holderOf(name)}-}"`;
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
  const fetch = `_g_value=${isInFile ? environmentOf(plan, parameter) : `$${holderOf(name)}`}`;
  const label = isInFile ? `${word(parameter.label)}"$${slot.origin()}"` : word(parameter.label + origin);
  let start = [`${fetch} ${slot.origin()}=${word(origin)}${isVariable ? " _g_secret=1" : ""}`];
  const isUnset = `[ -z "\${${holderOf(name)}-}" ]`;
  const fromFile = [
    `_g_secret=1 ${slot.origin()}=" (from $_g_place_${name})"`,
    `[ -z "$_g_expandable_${name}" ] || _g_warn "$_g_place_${name}"${word(`: ${NOT_EXPANDED}`)}`,
    `_g_expandable_${name}=`,
  ];
  if (isInFile) start = start.concat(when(isUnset, fromFile));
  const atHome = when(`${isUnset} && [ "$_g_mark_${name}" != "'" ]`, [
    `case $_g_value in '~' | '~/'*) _g_value=${pathAtHome("~")}\${_g_value#?} ;; esac`,
  ]);
  const end = isInFile || isVariable ? ["_g_secret="] : [];
  const storing = storeLabelled(slot, label, isInFile && isPath(parameter) ? atHome : []);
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

/** Adds _g_keep_entry, and gives the assignments that dotenv.sh needs at the start. */
export function prepareDotenv(plan: Plan): string[] {
  const names = environmentNames(plan.spec);
  const arms = names.map(
    (name: string): string =>
      `${word(name)}) _g_dot_${name}=$_g_value _g_place_${name}="$_g_file, line $_g_first" _g_mark_${name}=$_g_mark _g_expandable_${name}=$_g_expandable ;;`,
  );
  plan.library.add("_g_keep_entry", "Keeps a value from the file.", cases("$_g_key", arms));
  // Not ranges, which would depend on the locale.
  const constants = [
    "_g_initials=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_",
    "_g_letters=${_g_initials}0123456789",
    `_g_variables=${word(` ${names.join(" ")} `)} _g_program=${word(plan.spec.name)}`,
    "_g_blank=' \t' _g_newline='\n'",
  ];
  return constants.concat(names.map((name: string): string => `_g_dot_${name}=`));
}

/** Reads the files, if the command has the option for them. */
export function readDotenv(plan: Plan, command: Command): string[] {
  const option = command.options.find((each: Parameter): boolean => each.isDotenv);
  if (option === undefined) return [];
  const slot = plan.slotOf(option);
  const read = (origin: string): string => `_g_dotenv ${word(option.label + origin)} ${word(READABLE_FILE)}`;
  const given = holdsList(option)
    ? `_g_text=${word(read(""))}; eval "$_g_text ${slot.items()}"`
    : `${read("")} "$${slot.value()}"`;
  let lines = [`if [ "$${slot.given()}" = 1 ]; then`].concat(indented([given]));
  if (option.environment !== "") {
    const text = environmentOf(plan, option);
    const reading = read(environmentOrigin(option));
    const separator = pathSeparator(option);
    const each = `_g_list=+${text}; while _g_split ${word(separator)}; do ${reading} "$_g_value"; done`;
    lines = lines
      .concat([`elif [ -n ${text} ]; then`])
      .concat(indented([separator === "" ? `${reading} ${text}` : each]));
  }
  const defaults = pathsIn(option, option.fallback ?? "").map(
    (path: string): string =>
      `_g_file=${pathAtHome(path)}; if [ -e "$_g_file" ] && [ ! -d "$_g_file" ]; then ${read(" (its default)")} "$_g_file"; fi`,
  );
  if (defaults.length > 0) lines = lines.concat(["else"]).concat(indented(defaults));
  return when('[ -z "$_g_error" ]', lines.concat(["fi"]));
}
