// Rows that describe an option which has been declared.
import { Arity } from "../../../scan/arity.ts";
import { isAction, type OptionName, Parameter, Role } from "../../spec/parameter.ts";
import type { OptionDeclarer } from "./options.ts";

/** The parent's option, if a subcommand's block lists it again, as `Global options:` does. */
export function repeatsParent(declarer: OptionDeclarer, option: Parameter): Parameter | undefined {
  if (declarer.command.parent < 0 || declarer.owns(option.names[0]!.text)) return undefined;
  const inherited = declarer.find(option.names[0]!.text);
  if (inherited === undefined || (inherited.label !== option.label && inherited.secondKey !== option.key))
    return undefined;
  const isAlike = declarer.reading.completed.has(inherited.label) || signature(inherited) === signature(option);
  return isAlike ? inherited : undefined;
}

/** The option of an earlier row in the same command, if this row is about it too and has been merged into it. */
export function mergeRepeatedRow(
  declarer: OptionDeclarer,
  option: Parameter,
  table: number,
  tables: Map<number, number>,
): Parameter | undefined {
  let shared = 0;
  let name = "";
  for (const each of option.names) {
    if (!declarer.owns(each.text)) continue;
    shared++;
    if (each.text.length > name.length) name = each.text;
  }
  if (shared === 0) return undefined;
  const earlier = declarer.find(name)!;
  const isOneOption = option.names.every(
    (each: OptionName): boolean => !declarer.owns(each.text) || declarer.find(each.text) === earlier,
  );
  const isLong = name.length > 2;
  if (!isOneOption || (!isLong && shared < option.names.length && shared < earlier.names.length)) return undefined;
  // Two meanings for one letter in one table are a slip.
  const isNeighbour = (tables.get(earlier.line) ?? -1) === table;
  if (!isLong && isNeighbour && option.role === Role.Flag && option.description !== earlier.description)
    return undefined;

  if (option.role !== earlier.role && !(isAction(option) && isAction(earlier))) {
    const hasNotes = hasChecks(option) || earlier.counts || earlier.fallback !== undefined;
    if (!isLong || hasNotes || isAction(option) || isAction(earlier)) return undefined;
    makeValueOptional(earlier, option);
    declarer.reading.diagnostics.warn(
      option.line,
      "optional-value",
      `${name} is listed with and without a value, so its value must be attached; replace both with ${name}[=<value>]`,
    );
  } else if (hasChecks(option) && checks(option) !== checks(earlier)) {
    return undefined;
  }
  for (const each of option.names) {
    if (!declarer.owns(each.text)) declarer.addName(earlier, each);
  }
  return earlier;
}

/** du lists `--time`, and then `--time=WORD`. */
function makeValueOptional(earlier: Parameter, later: Parameter): void {
  if (earlier.role === Role.Flag) earlier.placeholder = later.placeholder;
  earlier.role = Role.Value;
  for (const name of earlier.names) {
    if (name.text.length > 2 && !name.negates) name.arity = Arity.Optional;
  }
}

function hasChecks(option: Parameter): boolean {
  return checks(option) !== checks(new Parameter(option.role, 0, "", ""));
}

function checks(option: Parameter): string {
  return [
    `${option.type} ${option.isList} ${option.greedy} ${option.counts} ${option.required} ${option.least} ${option.most} ${option.environment} ${option.separator}`,
    option.fallback ?? "\n",
    option.implied ?? "\n",
    option.choices.join(","),
    option.requires.join(","),
    option.conflicts.join(","),
  ].join("\n");
}

/** All that makes two declarations behave alike. */
function signature(option: Parameter): string {
  const names = option.names.map((name: OptionName): string => `${name.text} ${name.arity}`);
  return `${names.join(" ")} ${option.role} ${checks(option)}`;
}
