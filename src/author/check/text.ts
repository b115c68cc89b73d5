// --check of a help text.
import { textOf } from "../../bytes/text.ts";
import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import { checkTable } from "../../usage/emit/check-table.ts";
import { type HelpText, Status } from "../../usage/text.ts";
import { lint } from "../lint.ts";
import { lintLaterComments } from "../lint-script.ts";

/** `file` holds the bytes of the --usage-file, if the request has one. Gives the status. */
export function checkText(
  call: Invocation,
  request: Request,
  text: HelpText,
  file: Buffer | undefined,
  showsTable: boolean,
): number {
  const hasFaults = text.reportFaults(call.err);
  if (!hasFaults) {
    lint(text.spec, request, text.diagnostics);
    if (text.isFromComments)
      lintLaterComments(textOf(file!, 0, file!.length), text.lines[text.lines.length - 1]!.number, text.diagnostics);
    if (showsTable) call.out.text(checkTable(text.spec, request));
  }
  const hasWarnings = text.reportWarnings(call.err);
  return hasFaults ? Status.BadText : hasWarnings ? Status.Noted : Status.Ok;
}
