// The faults of a text that no single line shows.
import { faultAt } from "../errors.ts";
import { type Command, findOption, isAction, type Parameter, type Spec, variableOf } from "../spec/spec.ts";

export function checkConsistency(spec: Spec): void {
  // By a command's index and a variable's name.
  const owners = new Map<string, Parameter>();
  for (let index = 0; index < spec.commands.length; index++) {
    const command = spec.commands[index]!;
    for (const parameter of command.options.concat(command.operands)) {
      if (isAction(parameter)) continue;
      const variable = variableOf(parameter);
      for (let at = index; at >= 0; at = spec.commands[at]!.parent) {
        const rival = owners.get(`${at} ${variable}`);
        if (rival === undefined) continue;
        const line = Math.max(parameter.line, rival.line);
        throw faultAt(line, `${rival.label} and ${parameter.label} would both set ${variable}`);
      }
      owners.set(`${index} ${variable}`, parameter);
      checkReferences(spec, command, parameter);
    }
  }
}

function checkReferences(spec: Spec, command: Command, parameter: Parameter): void {
  for (const name of parameter.requires.concat(parameter.conflicts)) {
    const option = findOption(spec, command, name);
    if (option === undefined || isAction(option))
      throw faultAt(parameter.line, `there is no option ${name} to refer to`);
    if (option === parameter) throw faultAt(parameter.line, `${name} refers to itself`);
  }
}
