import { type Parameter, variableOf } from "../spec/spec.ts";

export enum Origin {
  Nowhere,
  Default,
  Environment,
  CommandLine,
}

/** What a parameter has been given in this run. */
export class Setting {
  readonly parameter: Parameter;
  origin: Origin = Origin.Nowhere;
  /** Values as they came, not yet checked. Undefined is an option given bare. */
  given: (string | undefined)[] = [];
  /** A flag's occurrences since it was last negated. */
  occurrences: number = 0;
  /** The result: a flag's number, or checked values, of which the last counts unless it is a list. */
  items: string[] = [];

  constructor(parameter: Parameter) {
    this.parameter = parameter;
  }

  isGiven(): boolean {
    return this.origin === Origin.CommandLine || this.origin === Origin.Environment;
  }

  /** For a message, after the parameter's label. */
  describeOrigin(): string {
    if (this.origin === Origin.Environment) return ` (from $${this.parameter.environment})`;
    return this.origin === Origin.Default ? " (its default)" : "";
  }
}

/** The settings of the commands that the command line went through, by variable. */
export class Settings {
  readonly byVariable: Map<string, Setting> = new Map<string, Setting>();

  of(parameter: Parameter): Setting {
    const variable = variableOf(parameter);
    const known = this.byVariable.get(variable);
    if (known !== undefined) return known;
    const setting = new Setting(parameter);
    this.byVariable.set(variable, setting);
    return setting;
  }
}
