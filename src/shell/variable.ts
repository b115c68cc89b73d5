import { isAlphanumeric, isDigit } from "../bytes/characters.ts";

/** Whether this can stand before `=` in shell code, where it cannot be quoted. */
export function isVariableName(name: string): boolean {
  for (let at = 0; at < name.length; at++) {
    if (!isAlphanumeric(name.charCodeAt(at)) && name.charAt(at) !== "_") return false;
  }
  return name !== "" && !isDigit(name.charCodeAt(0));
}
