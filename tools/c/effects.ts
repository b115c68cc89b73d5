import { CallGraph, REMOVER, UNKNOWN } from "./calls.ts";
import {
  type FieldNamer,
  fieldNamer,
  objectBeingBuilt,
  type Program,
  reachable,
  reversed,
  variableTypes,
} from "./program.ts";
import type { Statement } from "./statement.ts";

/** The elements of all arrays count as one field. */
export const ELEMENTS = "[]";

/** Which fields of existing objects a statement may overwrite, itself or through its calls. */
export class Effects {
  readonly nameField: FieldNamer;
  private readonly graph: CallGraph;
  /** For a function its callers, and for a field the functions that store in it themselves. */
  private readonly users: (name: string) => string[];
  private readonly writers = new Map<string, Set<string>>();

  constructor(program: Program) {
    this.nameField = fieldNamer(program);
    this.graph = new CallGraph(program);
    const stores = [...program.routines.values()].map((routine): [string, Set<string>] => {
      const [types, beingBuilt] = [variableTypes(routine), objectBeingBuilt(routine)];
      const overwriting = routine.body.filter(({ store }) => store && !beingBuilt.has(store.object));
      return [routine.name, new Set(overwriting.flatMap((statement) => this.storedBy(statement, types) ?? []))];
    });
    const removers = [...this.graph.callees.values()].flat().filter((name) => REMOVER.test(name));
    const removals = [...new Set(removers)].map((name): [string, string[]] => [name, [ELEMENTS]]);
    this.users = reversed([...this.graph.callees, ...stores, ...removals]);
  }

  callsUnknown(statement: Statement): boolean {
    return this.graph.calledBy(statement).includes(UNKNOWN);
  }

  mayStore(statement: Statement, types: Map<string, string>, field: string): boolean {
    const writers = this.writers.get(field) ?? reachable([field, UNKNOWN], this.users);
    this.writers.set(field, writers);
    return (
      this.storedBy(statement, types) === field || this.graph.calledBy(statement).some((name) => writers.has(name))
    );
  }

  private storedBy({ store }: Statement, types: Map<string, string>): string | undefined {
    return store && this.nameField(types.get(store.object), store.field);
  }
}
