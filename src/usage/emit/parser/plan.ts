// What all parts of an embedded parser share: the spec, and the names under which values wait until all is checked.
import type { Request } from "../../../cli/request.ts";
import { mannerOf, styleOf } from "../../manner.ts";
import type { Manner } from "../../match/arguments.ts";
import { Contest } from "../../match/rivals.ts";
import {
  declarationOf,
  holdsList,
  isAction,
  isPath,
  type Parameter,
  Role,
  ValueType,
  variableOf,
} from "../../spec/parameter.ts";
import { Kind, leavesOf } from "../../spec/pattern.ts";
import { type Command, declaredParameters, Matching, type Spec } from "../../spec/spec.ts";
import { type Style, type Variable, variablesOf } from "../variables.ts";
import { Features } from "./features.ts";
import { type Scope, scopesOf } from "./scope.ts";
import { Library } from "./template.ts";

const MOST_POSITIONS = 9;

/** Where one parameter's value is kept. */
export class Slot {
  readonly parameter: Parameter;
  /** The command that declares it. */
  readonly scope: Scope;
  /** Its place in the order of declaration. */
  readonly rank: number;
  private readonly stem: string;
  /** Whether it keeps `given`, which a plain flag has no use for. */
  isTracked: boolean = true;
  /** The script's own variables, if they can hold the value from the start; else empty. */
  variable: string = "";
  presence: string = "";
  /** Its default is there from the start. */
  isPreset: boolean = false;
  /** For an operand that is simply the positional parameter of this number; else 0. */
  position: number = 0;
  /** Whether it keeps `lost`. */
  canLose: boolean = false;

  constructor(parameter: Parameter, scope: Scope, rank: number, stem: string) {
    this.parameter = parameter;
    this.scope = scope;
    this.rank = rank;
    this.stem = stem;
  }

  /** Of a list only the latest items: adding to a long string is slow, so they move to `older` now and then. */
  value(): string {
    return this.variable === "" ? this.named("_") : this.variable;
  }

  older(): string {
    return this.named("_old_");
  }

  /** 1 once the command line, or later the environment, has given it. */
  given(): string {
    return this.presence === "" ? this.named("_has_") : this.presence;
  }

  /** What a message says after its label. */
  origin(): string {
    return this.named("_from_");
  }

  /** 1 while a value is taken away by `--no-x`. */
  negated(): string {
    return this.named("_no_");
  }

  /** 1 once the command line has chosen a rival, so that the environment is not asked. */
  lost(): string {
    return this.named("_lost_");
  }

  /** A list's items, to go inside double quotes. */
  items(): string {
    return this.position > 0 ? "$_g_old$_g_words" : `$${this.older()}$${this.value()}`;
  }

  private named(infix: string): string {
    return this.stem + infix + variableOf(this.parameter);
  }
}

export class Plan {
  readonly spec: Spec;
  readonly manner: Manner;
  readonly style: Style;
  readonly variables: Variable[];
  /** In step with the commands. */
  readonly scopes: Scope[];
  readonly slots: Slot[] = [];
  /** The operands need no checks, and take the words in order. */
  readonly hasPositions: boolean;
  readonly features: Features;
  readonly library: Library = new Library();
  private readonly slotsByDeclaration: Map<string, Slot[]> = new Map<string, Slot[]>();

  constructor(spec: Spec, request: Request) {
    this.spec = spec;
    this.manner = mannerOf(request);
    this.style = styleOf(request);
    this.variables = variablesOf(spec);
    this.scopes = scopesOf(spec);
    this.features = new Features(spec, this.manner, this.scopes);
    this.addSlots();
    for (const command of spec.commands) {
      for (const parameter of new Contest(command).entrants)
        this.slotOf(parameter).canLose = parameter.environment !== "";
    }
    for (const variable of this.variables) this.assignDirectly(variable);
    const program = spec.commands[0]!;
    this.hasPositions = spec.commands.length === 1 && program.matching <= Matching.Row && arePositional(program);
    for (let at = 0; this.hasPositions && at < program.operands.length; at++)
      this.slotOf(program.operands[at]!).position = at + 1;
  }

  private addSlots(): void {
    const consulted = consultedOptions(this.spec);
    for (const variable of this.variables) {
      if (variable.presence !== "") consulted.add(variable.name);
    }
    const namesakes = new Map<string, number>();
    for (const scope of this.scopes) {
      for (const parameter of declaredParameters(scope.command)) {
        const known = this.slotsByDeclaration.get(declarationOf(parameter)) ?? [];
        if (isAction(parameter) || known.some((slot: Slot): boolean => slot.parameter === parameter)) continue;
        const earlier = namesakes.get(variableOf(parameter)) ?? 0;
        const slot = new Slot(parameter, scope, this.slots.length, earlier === 0 ? "_g" : `_g${earlier}`);
        slot.isTracked = !isPlainFlag(parameter) || consulted.has(variableOf(parameter));
        namesakes.set(variableOf(parameter), earlier + 1);
        known.push(slot);
        this.slotsByDeclaration.set(declarationOf(parameter), known);
        this.slots.push(slot);
      }
    }
  }

  /** Copying is left to lists, to second names, and to variables that commands share. */
  private assignDirectly(variable: Variable): void {
    const parameter = variable.parameters[0]!;
    if (variable.parameters.length > 1 || variable.name !== variableOf(parameter)) return;
    const slot = this.slotOf(parameter);
    if (variable.presence !== "") slot.presence = this.style.prefix + variable.presence;
    // The script's variable may change the case of a file's name before the file is read.
    if (holdsList(parameter) || parameter.isDotenv) return;
    slot.variable = this.style.prefix + variable.name;
    const isFixed = parameter.fallback !== undefined && !isPath(parameter) && !parameter.counts && !parameter.alone;
    slot.isPreset = isFixed && slot.scope.isProgram() && parameter.role !== Role.Operand;
  }

  slotOf(parameter: Parameter): Slot {
    return this.slotsByDeclaration
      .get(declarationOf(parameter))!
      .find((slot: Slot): boolean => slot.parameter === parameter)!;
  }

  hasCommands(): boolean {
    return this.spec.commands.length > 1;
  }

  /** Then all lists are flushed together, before each word. */
  hasListOptions(): boolean {
    return this.slots.some((slot: Slot): boolean => slot.parameter.role === Role.Value && holdsList(slot.parameter));
  }

  /** The line that moves the latest items of these lists to their older ones, every hundredth time. */
  flush(slots: Slot[], others: string[]): string[] {
    const moves = others.map((name: string): string =>
      name === "_g_words" ? "_g_old=$_g_old$_g_words _g_words=" : `${name}_old=$${name}_old$${name} ${name}=`,
    );
    for (const slot of slots) {
      if (holdsList(slot.parameter)) moves.push(`${slot.older()}=${slot.items()} ${slot.value()}=`);
    }
    const counter = this.hasPositions ? "_g_turn" : "_g_count";
    return [`case $((${counter} += 1)) in *00) ${moves.join(" ")}; esac`];
  }
}

/** Required operands, then optional ones, then a list, with nothing to check or to fill in. */
function arePositional(program: Command): boolean {
  const operands = program.operands;
  if (operands.length > MOST_POSITIONS) return false;
  // Several values from the environment are counted as positional parameters.
  if (program.options.some((option: Parameter): boolean => option.valueCount > 1 && option.environment !== ""))
    return false;
  return operands.every((operand: Parameter, at: number): boolean => {
    const isChecked =
      operand.choices.length > 0 ||
      operand.separator !== "" ||
      operand.globs !== "" ||
      (operand.type !== ValueType.Text && operand.type !== ValueType.Path && operand.type !== ValueType.Command);
    const hasSource = operand.fallback !== undefined || operand.environment !== "";
    const isConstrained =
      operand.tied || operand.deprecation !== undefined || operand.requires.length + operand.conflicts.length > 0;
    const isInOrder =
      (!operand.greedy || at === operands.length - 1) && (at === 0 || !operand.required || operands[at - 1]!.required);
    return isInOrder && !isChecked && !hasSource && !isConstrained;
  });
}

function isPlainFlag(flag: Parameter): boolean {
  const hasSource = flag.fallback !== undefined || flag.environment !== "";
  const isConstrained = flag.required || flag.requires.length + flag.conflicts.length > 0;
  return flag.role === Role.Flag && !hasSource && !isConstrained && flag.deprecation === undefined;
}

/** The variables of the options that a form or a conflict may ask about. */
function consultedOptions(spec: Spec): Set<string> {
  const consulted = new Set<string>();
  const named = new Set<string>();
  for (const command of spec.commands) {
    for (const parameter of declaredParameters(command)) {
      for (const name of parameter.conflicts) named.add(name);
    }
    if (!asksOptions(command)) continue;
    for (const option of command.options) consulted.add(variableOf(option));
    for (const form of command.forms) {
      for (const leaf of leavesOf(form.pattern)) {
        if (leaf.kind === Kind.Option) consulted.add(variableOf(leaf.parameter!));
      }
    }
  }
  for (const command of spec.commands) {
    for (const [name, option] of command.optionsByName) {
      if (named.has(name)) consulted.add(variableOf(option));
    }
  }
  return consulted;
}

function asksOptions(command: Command): boolean {
  return command.matching === Matching.Loose || command.matching === Matching.Strict;
}
