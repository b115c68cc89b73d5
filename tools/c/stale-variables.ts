// Corrects a bug of scriptc's. For `test ? other : [item]` it makes a variable that only one side assigns, but releases
// it at the end of the statement whichever side ran. In a loop, that frees the value of an earlier turn once more.
import type { Program } from "./program.ts";

/** Sets such a variable back to NULL after each release. */
export function clearStaleVariables({ routines }: Program): void {
  for (const routine of routines.values()) {
    const assignedAt = new Map<string, number>();
    for (const { variable, type, depth } of routine.body) {
      if (variable?.startsWith("sc_l_") && !type)
        assignedAt.set(variable, Math.min(depth, assignedAt.get(variable) ?? depth));
    }
    const stale = new Set(
      routine.body
        .filter(({ released, depth }) => depth < (assignedAt.get(released ?? "") ?? 0))
        .map(({ released }) => released),
    );
    // A parameter has its value from the start.
    for (const { name } of routine.parameters) stale.delete(name);
    routine.body = routine.body.flatMap((statement) =>
      stale.has(statement.released) ? [statement, statement.becomes(`${statement.released} = NULL;`)] : statement,
    );
  }
}
