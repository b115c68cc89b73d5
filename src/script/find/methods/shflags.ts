// The library shflags: `DEFINE_string 'name' 'default' 'description' 'n'`, and then `FLAGS "$@"`.
import { Arity } from "../../../scan/arity.ts";
import type { Node } from "../../syntax/tree.ts";
import { argumentsOf, commandName, UNKNOWN } from "../../syntax/words.ts";
import type { Declarations } from "../declarations.ts";
import type { Names } from "../names.ts";
import { Parser } from "../parser.ts";
import type { Values } from "../values.ts";

class ShflagsParser extends Parser {
  methodName(): string {
    return "shflags";
  }
}

/** One for each function that defines flags, and one for the top of the script. */
export function shflagsParsers(names: Names, values: Values): Parser[] {
  if (!names.script.code.includes("DEFINE_")) return [];
  let definitions: Node[] = [];
  for (const type of ["boolean", "string", "integer", "float"])
    definitions = definitions.concat(names.commands.of(`DEFINE_${type}`));
  const byScope = new Map<number, Parser>();
  for (const definition of definitions.sort((one: Node, other: Node): number => one.index - other.index)) {
    const scope = names.scopeOf(definition).index;
    const parser: Parser = byScope.get(scope) ?? new ShflagsParser(definition);
    byScope.set(scope, parser);
    const fields = argumentsOf(definition).map((word: Node): string => values.text(word));
    define(parser.declared, fields, commandName(definition) === "DEFINE_boolean");
  }
  const parsers = [...byScope.values()];
  for (const parser of parsers) {
    if (!parser.declared.byName.has("--help"))
      define(parser.declared, ["help", "false", "Show this help", "h"], true, false);
  }
  return parsers;
}

function define(declared: Declarations, fields: string[], isBoolean: boolean, canBeNegated: boolean = true): void {
  if (fields.length < 3 || fields[0]! === "" || fields[0]!.includes(UNKNOWN)) {
    declared.isPartial = true;
    return;
  }
  // git-flow's copy of the library has `name!` for a flag without a negation.
  const name = fields[0]!.split("!")[0]!;
  const long = `--${name}`;
  const arity = isBoolean ? Arity.Flag : Arity.Required;
  const description = fields[2]!.split(UNKNOWN).join("...");
  const letter = fields.length > 3 ? fields[3]! : "";
  if (letter.length === 1 && letter !== UNKNOWN) declared.add(`-${letter}`, arity, long, description);
  declared.add(long, arity, long, description);
  if (isBoolean && canBeNegated && name === fields[0]!)
    declared.add(`--no${name}`, arity, `--no${name}`, `Turn ${long} off`);
}
