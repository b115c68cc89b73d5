// A loop on getopts or getopts_long.
import { isAlphanumeric } from "../../../bytes/characters.ts";
import { isOneOf } from "../../syntax/cursor.ts";
import type { Node } from "../../syntax/tree.ts";
import { UNKNOWN } from "../../syntax/words.ts";
import { arityOf, Declarations } from "../declarations.ts";
import { getoptsWords, type Loop } from "../loops.ts";
import { Parser } from "../parser.ts";
import type { Values } from "../values.ts";

class GetoptsParser extends Parser {
  methodName(): string {
    return "getopts";
  }
}

export function getoptsParser(values: Values, loop: Loop, command: Node): Parser {
  const parser = new GetoptsParser(command);
  parser.setLoop(loop);
  parser.declared = declaredBy(values.text(getoptsWords(command)[0]!));
  return parser;
}

function declaredBy(optstring: string): Declarations {
  const declared = new Declarations();
  declared.stopsAtOperand = true;
  declared.hasDash = optstring.includes("-:");
  declared.isQuiet = optstring.startsWith(":");
  // ksh93's optstring may be a whole manual.
  if (optstring.includes("[")) declared.isPartial = true;
  else if (!optstring.includes("(")) declared.addLetters(optstring.split("::").join(":"));
  else addLongNames(declared, optstring);
  return declared;
}

/** `v(verbose)f:(file) (dry-run) (level):` */
function addLongNames(declared: Declarations, optstring: string): void {
  declared.isPartial = optstring.includes(UNKNOWN);
  for (let at = 0; at < optstring.length; ) {
    const letter = isAlphanumeric(optstring.charCodeAt(at)) ? optstring.charAt(at) : "";
    const names = letter === "" ? [] : [`-${letter}`];
    let colons = "";
    if (optstring.charAt(at) !== "(") at++;
    while (isOneOf(":(", optstring.charAt(at))) {
      const end = optstring.charAt(at) === ":" ? at : `${optstring})`.indexOf(")", at);
      if (end === at) colons += ":";
      else names.push(`--${optstring.slice(at + 1, end)}`);
      at = end + 1;
    }
    for (const name of names) declared.add(name, arityOf(colons), names[0]!);
  }
}
