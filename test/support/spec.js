import { sourceOfText } from "../../src/usage/read/lines/source.ts";
import { readSpec } from "../../src/usage/read/read-spec.ts";
import { Reading } from "../../src/usage/read/reading.ts";
import { Matching } from "../../src/usage/spec/spec.ts";

export function read(text, options = {}) {
  const reading = Object.assign(new Reading(), { thorough: true }, options);
  const { diagnostics } = reading;
  const { lines } = sourceOfText(Buffer.from(text, "latin1"));
  const spec = readSpec(lines, reading);
  const shown = (list) => list.map(({ line, message }) => `line ${line}: ${message}`);
  return { spec, faults: shown(diagnostics.faults()), warnings: shown(diagnostics.warnings()) };
}

/** Throws the first fault. */
export function specOf(text, oneDashLong = false) {
  const { spec, faults } = read(text, { oneDashLong });
  if (faults.length > 0) throw new Error(faults[0]);
  return spec;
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
export function showOperands({ operands, matching }) {
  if (matching === Matching.Free || matching === Matching.Loose) return "uncounted";
  return operands.map(({ key, required, isList }) => key + (required ? "" : "?") + (isList ? "*" : "")).join(" ");
}
