// What a spec needs of an embedded parser. Features select the lines of the templates, and but for "forbids"
// are all known before any code is written.
import { Arity } from "../../../scan/arity.ts";
import type { Manner } from "../../match/arguments.ts";
import { hasDivider } from "../../match/automaton.ts";
import { isNumeric, type OptionName, type Parameter, Role } from "../../spec/parameter.ts";
import { type Command, declaredParameters, findOption, Matching, type Spec } from "../../spec/spec.ts";
import type { Scope } from "./scope.ts";

export class Features {
  readonly names: Set<string> = new Set<string>();

  constructor(spec: Spec, manner: Manner, scopes: Scope[]) {
    const dialect = manner.dialect;
    this.note("commands", scopes.length > 1);
    this.note("abbreviations", dialect.abbreviations);
    this.note("keep", dialect.wholeUnknown);
    this.note("dashless", dialect.dashless);
    this.note("alternative", dialect.oneDashLong);
    this.note("secrets", spec.hasDotenv);
    this.note("notes", spec.hasDotenv);
    for (const scope of scopes) {
      this.noteNames(spec, scope);
      this.noteCommand(scope.command);
      for (const parameter of declaredParameters(scope.command)) this.noteParameter(parameter);
    }
    this.note("onedash", dialect.oneDashLong);
    this.note("numbered", this.has("onedash") || this.has("shadows"));
    this.note("single", dialect.dashless || dialect.wholeUnknown || this.has("onedash") || this.has("negatives"));
    this.note("several", this.has("greedy") || this.has("values"));
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** The assignments that they need at the start. */
  state(): string[] {
    const state: string[] = [];
    if (this.has("commands")) state.push("_g_helping=");
    else if (this.has("literals")) state.push("_g_cmd=");
    if (this.has("dashless")) state.push("_g_dashless= _g_later=");
    if (this.has("divider")) state.push("_g_divider=-1 _g_own=0");
    if (this.has("leading")) state.push("_g_leaders= _g_all= _g_all_old=");
    if (this.has("onedash") || this.has("shadows")) state.push("_g_cut=");
    if (this.has("values")) state.push("_g_left=0");
    if (this.has("secrets")) state.push("_g_secret=");
    if (this.has("alone")) state.push("_g_alone=");
    if (this.has("notes")) state.push("_g_notes=");
    if (this.has("forms")) state.push("_g_runs=0");
    return state;
  }

  private note(name: string, isNeeded: boolean): void {
    if (isNeeded) this.names.add(name);
  }

  private noteNames(spec: Spec, scope: Scope): void {
    const options = scope.options;
    const longs = options.table.longs;
    this.note("onedash", options.hasOneDashNames);
    this.note("negatives", scope.takesNegatives);
    for (let long = 0; long < longs.count; long++) {
      const name = `--${longs.name(long)}`;
      this.note("numbered", options.names[longs.meaning(long)]!.text !== name);
      if (scope.isProgram()) continue;
      const isBuiltIn = name === "--help" || name === "--version";
      this.note("shadows", isBuiltIn || findOption(spec, spec.commands[scope.command.parent]!, name) !== undefined);
    }
  }

  private noteCommand(command: Command): void {
    const isParent = command.subcommands.size > 0;
    const isMatched = isParent ? command.matching === Matching.Strict : command.matching >= Matching.Loose;
    this.note("divider", hasDivider(command));
    this.note("default", command.defaultSubcommand >= 0);
    this.note("leading", isParent && command.operands.length > 0);
    this.note("notes", command.deprecation !== undefined);
    this.note("wraps", command.wraps);
    this.note("secrets", command.variables.length > 0);
    this.note("literals", command.literals.length > 0);
    this.note("forms", isMatched);
  }

  private noteParameter(parameter: Parameter): void {
    this.note("notes", parameter.deprecation !== undefined);
    this.note("alone", parameter.alone);
    this.note("counts", parameter.counts);
    if (parameter.role !== Role.Value) return;
    const impliesValue = (name: OptionName): boolean =>
      name.arity !== Arity.Required && (name.preset !== undefined || parameter.implied !== undefined);
    this.note("takes", true);
    this.note("greedy", parameter.greedy);
    this.note("values", !parameter.greedy && parameter.valueCount > 1);
    this.note("numbers", parameter.greedy && isNumeric(parameter));
    this.note("bare", parameter.greedy && parameter.names.some((name: OptionName): boolean => impliesValue(name)));
  }
}
