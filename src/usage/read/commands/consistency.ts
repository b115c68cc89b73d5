// The faults of a text that no single line shows.
import { settleDotenv } from "../../spec/annotations.ts";
import { isAction, type Parameter, variableOf } from "../../spec/parameter.ts";
import { type Command, findOption, type Spec } from "../../spec/spec.ts";
import { didYouMean } from "../../suggest.ts";
import type { Diagnostics } from "../diagnostics.ts";

export function checkConsistency(spec: Spec, diagnostics: Diagnostics): void {
  // By a variable's name and, but for the program's, a command's index.
  const owners = new Map<string, Parameter>();
  for (let index = 0; index < spec.commands.length; index++) {
    const command = spec.commands[index]!;
    for (const parameter of command.options.concat(command.operands)) {
      if (isAction(parameter)) continue;
      const slip = parameter.isDotenv ? settleDotenv(spec, command, parameter) : "";
      if (slip !== "") diagnostics.warn(parameter.line, "ignored-annotation", slip);
      const variable = variableOf(parameter);
      let rival = owners.get(variable);
      for (let at = index; at > 0 && rival === undefined; at = spec.commands[at]!.parent)
        rival = owners.get(`${variable} ${at}`);
      if (rival === undefined) {
        owners.set(index === 0 ? variable : `${variable} ${index}`, parameter);
      } else {
        diagnostics.clash(
          Math.max(parameter.line, rival.line),
          Math.min(parameter.line, rival.line),
          `${rival.label} and ${parameter.label} would both set ${variable}; rename one`,
        );
      }
      if (parameter.requires.length + parameter.conflicts.length > 0)
        checkReferences(spec, command, parameter, diagnostics);
    }
  }
}

function checkReferences(spec: Spec, command: Command, parameter: Parameter, diagnostics: Diagnostics): void {
  const line = parameter.line;
  for (const name of parameter.requires.concat(parameter.conflicts)) {
    const option = findOption(spec, command, name);
    if (option === undefined || isAction(option)) {
      const guess = option === undefined ? didYouMean(name, [...command.optionsByName.keys()], "") : "";
      const fix = guess === "" ? "; write an option's name, with its dashes" : guess;
      diagnostics.clash(line, line, `this line refers to ${name}, but there is no such option${fix}`);
    } else if (option === parameter && parameter.secondKey === "") {
      diagnostics.clash(line, line, `${name} refers to itself; name another option`);
    }
  }
}
