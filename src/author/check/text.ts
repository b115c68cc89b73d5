// Brings a help text into an inspection, with what the reader of help texts has found in it.
import { CheckOptions, type Request } from "../../cli/request.ts";
import { parseScript } from "../../script/syntax/parse.ts";
import type { Diagnostics } from "../../usage/read/diagnostics.ts";
import type { Line } from "../../usage/read/lines/line.ts";
import type { Spec } from "../../usage/spec/spec.ts";
import { Survey } from "../survey.ts";
import { CheckedText } from "./checked-text.ts";
import { type Finding, Severity } from "./finding.ts";
import { IgnoreComments } from "./ignore-comments.ts";
import { Inspection } from "./inspection.ts";
import { allRules } from "./rule-list.ts";
import { RuleSet } from "./rule-set.ts";

/** For a help text by itself, or a file that cannot be parsed. */
export function inspectionWithoutCode(path: string): Inspection {
  return new Inspection(path, new Survey(parseScript("", ""), ""));
}

/** False if getopt rejects the text. */
export function addText(inspection: Inspection, text: CheckedText): boolean {
  const errors = text.diagnostics.faults();
  for (const each of errors) text.report(Severity.Error, each.kind, each.line, each.message);
  for (const each of text.diagnostics.warnings()) text.report(Severity.Warning, each.kind, each.line, each.message);
  if (errors.length === 0) inspection.texts.push(text);
  else inspection.rejectedTexts.push(text);
  return errors.length === 0;
}

/** What --check would say of a help text that is in no file yet. */
export function findingsOfText(spec: Spec, lines: Line[], diagnostics: Diagnostics, request: Request): Finding[] {
  const inspection = inspectionWithoutCode("");
  const rules = new RuleSet(allRules(), new CheckOptions());
  addText(inspection, new CheckedText(spec, lines, diagnostics, request, inspection.collector));
  rules.run(inspection);
  return rules.findingsOf(inspection, new IgnoreComments("", inspection.script));
}
