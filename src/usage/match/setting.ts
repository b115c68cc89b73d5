import { FileKind, type Host } from "../../host/host.ts";
import { isPath, type Parameter, Role, ValueType, variableOf } from "../spec/parameter.ts";
import { checkedItems, invalidValue, SECRET } from "../spec/values.ts";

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
  /** A flag's number, or checked values, of which the last counts unless it is a list. */
  items: string[] = [];
  /** The command line has chosen a rival, so the environment is not asked. */
  hasLost: boolean = false;
  /** For a value that a dotenv file gave in the stead of the environment, its origin there. */
  place: string = "";
  /** That value is not in single quotes, so `~` in a path means what it does in a default. */
  knowsHome: boolean = false;

  constructor(parameter: Parameter) {
    this.parameter = parameter;
  }

  isGiven(): boolean {
    return this.origin >= Origin.Environment;
  }

  /** Has a value, or as a flag is on. */
  isOn(): boolean {
    return this.items.length > 0 && (this.parameter.role !== Role.Flag || this.items[0]! !== "0");
  }

  /** Checks a value from `origin`, and adds its items. */
  add(host: Host, value: string): void {
    const parameter = this.parameter;
    const origin = this.originOfValue();
    for (const checked of checkedItems(parameter, value, origin)) {
      const item =
        (this.origin === Origin.Default || this.knowsHome) && isPath(parameter) ? withHome(host, checked) : checked;
      if (parameter.type === ValueType.Dir && host.fileKind(item) !== FileKind.Directory)
        throw invalidValue(parameter, item, origin, "an existing directory");
      // A dash is standard input.
      if (parameter.type === ValueType.File && item !== "-" && host.fileKind(item) !== FileKind.Other)
        throw invalidValue(parameter, item, origin, "an existing file");
      this.items.push(item);
    }
  }

  /** For `invalidValue`. */
  originOfValue(): string {
    return this.place === "" ? this.describeOrigin() : this.place + SECRET;
  }

  /** For a message, after the parameter's label. */
  describeOrigin(): string {
    if (this.origin !== Origin.Environment) return this.origin === Origin.Default ? " (its default)" : "";
    return this.place === "" ? environmentOrigin(this.parameter) : this.place;
  }
}

/** A variable's own label says where it is from. */
export function environmentOrigin(parameter: Parameter): string {
  return parameter.role === Role.Variable ? "" : ` (from $${parameter.environment})`;
}

export function startsAtHome(path: string): boolean {
  return path === "~" || path.startsWith("~/");
}

export function withHome(host: Host, path: string): string {
  const home = startsAtHome(path) ? (host.env("HOME") ?? "") : "";
  return home === "" ? path : home + path.slice(1);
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
