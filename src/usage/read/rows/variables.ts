import { isVariableName } from "../../../shell/variable.ts";
import { Parameter, Role } from "../../spec/parameter.ts";
import { type Command, lineage } from "../../spec/spec.ts";
import { Doubt } from "../diagnostics.ts";
import { type Reading, Subject } from "../reading.ts";
import { annotate } from "./annotations.ts";
import type { Row } from "./row.ts";

/** `TOKEN  Who you are [required]`, below `Environment:`. Without annotations it stays prose. False for no name. */
export function declareVariable(reading: Reading, command: Command, row: Row): boolean {
  const name = row.term.startsWith("$") ? row.term.slice(1) : row.term;
  if (!isVariableName(name)) return false;
  const variable = new Parameter(Role.Variable, row.line.number, `$${name}`, name);
  variable.environment = name;
  reading.diagnostics.doubt(variable.line, Doubt.Role);
  annotate(variable, row.description, reading.diagnostics);
  if (variable.description === row.description) return true;
  const hasIt = (each: Command): boolean => each.variables.some((other: Parameter): boolean => other.key === name);
  if (lineage(reading.spec, command).some(hasIt))
    reading.diagnostics.warn(
      variable.line,
      "ignored-annotation",
      `${variable.label} is already listed, so this line is ignored; remove one of them`,
    );
  else command.variables.push(variable);
  const subject = new Subject(row.term, row.description);
  subject.parameter = variable;
  subject.hidden = variable.hidden;
  reading.subjects.set(row.id, subject);
  return true;
}
