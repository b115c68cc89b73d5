// What --check warns of in a spec that has no faults: the places where the text may mean more than it says.
import type { Request } from "../cli/request.ts";
import type { Diagnostics } from "../usage/read/diagnostics.ts";
import type { Spec } from "../usage/spec/spec.ts";
import { lintUsageLines } from "./lint-forms.ts";
import { lintNotes } from "./lint-notes.ts";
import { lintRows } from "./lint-rows.ts";

export function lint(spec: Spec, request: Request, diagnostics: Diagnostics): void {
  for (const command of spec.commands) {
    lintRows(command, diagnostics);
    lintNotes(command, diagnostics);
    lintUsageLines(spec, command, request, diagnostics);
  }
}
