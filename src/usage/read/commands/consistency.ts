// The faults of a text that no single line shows.

import { isAction, type Parameter, Role, variableOf } from "../../spec/parameter.ts";
import { type Command, findOption, Matching, type Spec } from "../../spec/spec.ts";
import { didYouMean } from "../../suggest.ts";
import type { Diagnostics } from "../diagnostics.ts";

/** `looseLines` are those that version 1 of the format did not read as we do. */
export function checkConsistency(spec: Spec, looseLines: Set<number>, diagnostics: Diagnostics): void {
  // By a variable's name and, but for the program's, a command's index.
  const owners = new Map<string, Parameter>();
  for (let index = 0; index < spec.commands.length; index++) {
    const command = spec.commands[index]!;
    for (const parameter of command.options.concat(command.operands)) {
      if (isAction(parameter)) continue;
      const variable = variableOf(parameter);
      let rival = owners.get(variable);
      for (let at = index; at > 0 && rival === undefined; at = spec.commands[at]!.parent)
        rival = owners.get(`${variable} ${at}`);
      if (rival === undefined) {
        owners.set(index === 0 ? variable : `${variable} ${index}`, parameter);
      } else {
        diagnostics.lenient =
          looseLines.has(parameter.line) ||
          looseLines.has(rival.line) ||
          (command.matching === Matching.Loose && parameter.role === Role.Operand);
        diagnostics.fault(
          Math.max(parameter.line, rival.line),
          `${rival.label} and ${parameter.label} would both set ${variable}; rename one`,
        );
      }
      if (parameter.requires.length + parameter.conflicts.length === 0) continue;
      diagnostics.lenient = looseLines.has(parameter.line);
      checkReferences(spec, command, parameter, diagnostics);
    }
  }
  diagnostics.lenient = false;
}

function checkReferences(spec: Spec, command: Command, parameter: Parameter, diagnostics: Diagnostics): void {
  for (const name of parameter.requires.concat(parameter.conflicts)) {
    const option = findOption(spec, command, name);
    if (option === undefined || isAction(option)) {
      const guess = didYouMean(name, [...command.optionsByName.keys()], "");
      diagnostics.fault(
        parameter.line,
        `there is no option ${name} to refer to${guess === "" || option !== undefined ? "; name one with its dashes" : guess}`,
      );
    } else if (option === parameter && parameter.secondKey === "") {
      diagnostics.fault(parameter.line, `${name} refers to itself; name another option`);
    }
  }
}
