// zsh's `zparseopts -D -E -- v=verbose -verbose=verbose {o,-output}:=output`.
import { Arity } from "../../../scan/arity.ts";
import { isOneOf } from "../../syntax/cursor.ts";
import type { Node } from "../../syntax/tree.ts";
import { argumentsOf, UNKNOWN } from "../../syntax/words.ts";
import type { Declarations } from "../declarations.ts";
import type { Names } from "../names.ts";
import { Parser } from "../parser.ts";
import type { Values } from "../values.ts";

class ZparseoptsParser extends Parser {
  methodName(): string {
    return "zparseopts";
  }
}

export function zparseoptsParsers(names: Names, values: Values): Parser[] {
  if (!names.script.code.includes("zparseopts")) return [];
  return names.commands.of("zparseopts").map((command: Node): Parser => {
    const parser = new ZparseoptsParser(command);
    const declared = parser.declared;
    const fields = values.fields(argumentsOf(command));
    const flags = ownFlags(fields);
    declared.hasAbbreviations = false;
    declared.stopsAtOperand = !flags.includes("-E");
    declared.keepsUnknown = !flags.includes("-F");
    const specs: Spec[] = [];
    for (const field of fields.slice(flags.length)) {
      if (field.includes(UNKNOWN)) declared.isPartial = true;
      else for (const text of withBracesExpanded(field)) specs.push(new Spec(text));
    }
    declare(declared, specs, flags.includes("-M"));
    return parser;
  });
}

/** The words before the first spec. zparseopts takes no clusters, so `-DE` is a spec. */
function ownFlags(fields: string[]): string[] {
  let at = 0;
  while (at < fields.length && fields[at]!.startsWith("-")) {
    const letter = fields[at]!.charAt(1);
    const isAlone = fields[at]!.length === 2;
    if (fields[at]! === "-" || fields[at]! === "--") return fields.slice(0, at + 1);
    if (isOneOf("aAv", letter)) at += isAlone ? 2 : 1;
    else if (isAlone && isOneOf("DEFGKM", letter)) at++;
    else break;
  }
  return fields.slice(0, at);
}

function withBracesExpanded(field: string): string[] {
  const open = field.indexOf("{");
  const close = field.indexOf("}");
  if (open < 0 || close < open) return [field];
  const choices = field.slice(open + 1, close).split(",");
  return choices.map((choice: string): string => field.slice(0, open) + choice + field.slice(close + 1));
}

/** `name`, then `+` to keep every use, `:` for a value or `::` for an optional one, and `=array`. */
class Spec {
  readonly name: string;
  readonly arity: Arity;
  readonly array: string;

  constructor(text: string) {
    const head = text.split("=")[0]!;
    this.name = `-${head.split(":")[0]!.split("+")[0]!}`;
    this.arity = head.includes("::") ? Arity.Optional : head.includes(":") ? Arity.Required : Arity.Flag;
    this.array = text.slice(head.length + 1);
  }
}

/** A letter and a long name are one option if they alone fill an array, or if -M maps one to the other. */
function declare(declared: Declarations, specs: Spec[], mapsNames: boolean): void {
  const byArray = new Map<string, Spec[]>();
  for (const spec of specs) {
    const sharing = byArray.get(spec.array) ?? [];
    sharing.push(spec);
    byArray.set(spec.array, sharing);
  }
  for (const spec of specs) {
    const sharing = byArray.get(spec.array)!;
    const isPair =
      spec.array !== "" && sharing.length === 2 && (sharing[0]!.name.length === 2) !== (sharing[1]!.name.length === 2);
    const sameAs = isPair ? sharing[0]!.name : mapsNames && spec.array !== "" ? `-${spec.array}` : spec.name;
    if (spec.name !== "-" && spec.name !== "--") declared.add(spec.name, spec.arity, sameAs);
  }
}
