import { readSpec } from "../../src/usage/read/read-spec.ts";
import { linesOfText } from "../../src/usage/read/source.ts";

export function specOf(text, oneDashLong = false) {
  return readSpec(linesOfText(Buffer.from(text, "latin1")), oneDashLong);
}

/** A name with getopt's colons. */
export function showName({ text, arity }) {
  return text + ["", "", ":", "::"][arity];
}

/** As in `-o:|--output: -v`; a list ends in `*`, and a required option in `!`. */
export function showOptions({ options }) {
  return options
    .map(({ names, isList, required }) => names.map(showName).join("|") + (isList ? "*" : "") + (required ? "!" : ""))
    .join(" ");
}

/** As in `host file?*`. */
export function showOperands({ operands, countsOperands }) {
  if (!countsOperands) return "uncounted";
  return operands.map(({ key, required, isList }) => key + (required ? "" : "?") + (isList ? "*" : "")).join(" ");
}
