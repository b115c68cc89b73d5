// Checks one script or one help text after another, and hands the findings to the output format.
import { decimalValue, isAllDigits } from "../../bytes/characters.ts";
import { baseName, textOf } from "../../bytes/text.ts";
import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import { mayParseOptions } from "../../script/find/signs.ts";
import { interpreterOf, isSurelyValid, parseScript } from "../../script/syntax/parse.ts";
import type { Script } from "../../script/syntax/tree.ts";
import { checkTable } from "../../usage/emit/check-table.ts";
import { TextError } from "../../usage/errors.ts";
import { INVALID_TEXT } from "../../usage/read/diagnostics.ts";
import { HelpText, Status } from "../../usage/text.ts";
import { isShell } from "../files.ts";
import { findGetoptLines } from "../getopt-line.ts";
import { agrees, fileOfLine, readsOwnText, type TextSource } from "../script-request.ts";
import { Survey } from "../survey.ts";
import { UsageScript } from "../usage-script.ts";
import { Caller, CheckedText } from "./checked-text.ts";
import { Finding, LONGEST_SOURCE, Location, Severity } from "./finding.ts";
import type { Format } from "./formats/format.ts";
import { IgnoreComments } from "./ignore-comments.ts";
import { Inspection } from "./inspection.ts";
import type { RuleSet } from "./rule-set.ts";
import { STANDARD_INPUT } from "./search.ts";
import { surveyTable } from "./table.ts";
import { addText, inspectionWithoutCode } from "./text.ts";

const NOT_CHECKED = "not-checked";

export class Checker {
  status: number = Status.Ok;

  constructor(
    private readonly call: Invocation,
    private readonly given: Request,
    private readonly rules: RuleSet,
    private readonly format: Format,
    private readonly showsTable: boolean,
  ) {}

  /** Most scripts parse no options. If such a script is valid it has no findings, and needs no tree. */
  passesAtOnce(path: string, code: string): boolean {
    const passes = !this.showsTable && !mayParseOptions(code) && isShell(code) && isSurelyValid(code, path);
    if (passes) this.format.addFile([]);
    return passes;
  }

  checkScript(path: string, script: Script): void {
    if (!isShell(script.code)) {
      const message = `this file was not checked: it is run by ${interpreterOf(script.code)}, not by sh, bash, ksh or zsh`;
      this.publishOnly(
        path,
        script,
        new Finding(locationOfLine(path, script.code, 1), Severity.Note, NOT_CHECKED, message),
      );
      return;
    }
    if (script.fault !== "") {
      const location = locationOfLine(path, script.code, script.faultLine);
      this.publishOnly(path, script, new Finding(location, Severity.Error, "syntax-error", script.fault));
      return;
    }
    const ownName = path === STANDARD_INPUT ? "script" : path;
    const survey = new Survey(script, baseName(ownName));
    const inspection = new Inspection(path, survey);
    const usage = new UsageScript(survey, ownName, findGetoptLines(script));
    inspection.isUsageMode = usage.lines.length > 0;
    for (const line of usage.lines) {
      if (!this.addTextOfCaller(inspection, usage, new Caller(path, script, line))) inspection.hasAllTexts = false;
    }
    if (this.showsTable && !inspection.isUsageMode) this.call.out.text(surveyTable(survey));
    this.rules.run(inspection);
    if (survey.facts.isSpent()) {
      const message = "these options were not fully checked: the script's option loops are too large to follow";
      inspection.report(
        Severity.Note,
        NOT_CHECKED,
        survey.tracers[0]!.parser.node,
        survey.tracers[0]!.parser.node.start,
        message,
      );
    }
    this.publish(inspection, script);
  }

  /** With --usage or --usage-file. The code of a script that holds the text is not checked. */
  checkText(source: TextSource): void {
    const path = source.request.usageIsFile ? (source.request.usage ?? "") : "<help text>";
    const inspection = inspectionWithoutCode(path);
    const script = source.script;
    try {
      const text = new HelpText(source.request, source.file, true);
      const checked = new CheckedText(text.spec, text.lines, text.diagnostics, source.request, inspection.collector);
      checked.file = path;
      if (text.isFromComments) checked.holder = script;
      this.add(inspection, checked);
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      const location = locationOfLine(path, script === undefined ? "" : script.code, lineNamedIn(error.message));
      inspection.collector.add(
        new Finding(location, Severity.Error, INVALID_TEXT, withoutLine(error.message)),
        undefined,
      );
    }
    this.rules.run(inspection);
    this.publish(inspection, script ?? inspection.script);
  }

  /** False unless the help text of the getopt line could be read, and has no error. */
  private addTextOfCaller(inspection: Inspection, usage: UsageScript, caller: Caller): boolean {
    const line = caller.line;
    let otherFile = "";
    try {
      const request = usage.requestOf(this.call, line);
      if (request === undefined) {
        const message = "this help text was not checked: it is only known when the script runs";
        inspection.report(Severity.Note, NOT_CHECKED, caller.node(), line.place.start, message);
        return false;
      }
      if (!agrees(this.call, this.given, request, line, caller.path)) {
        this.status = Math.max(this.status, Status.BadArguments);
        return false;
      }
      const isOwn = readsOwnText(line);
      if (request.usageIsFile && !isOwn) otherFile = request.usage ?? "";
      const file = fileOfLine(this.call, line, request, caller.script.code);
      const text = new HelpText(request, file, true);
      const checked = new CheckedText(text.spec, text.lines, text.diagnostics, request, inspection.collector);
      checked.caller = caller;
      checked.file = isOwn ? caller.path : otherFile;
      if (text.isFromComments && file !== undefined)
        checked.holder = isOwn ? caller.script : parseScript(textOf(file, 0, file.length), otherFile);
      return this.add(inspection, checked);
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      const message = otherFile === "" ? withoutLine(error.message) : `${otherFile}: ${error.message}`;
      inspection.report(Severity.Error, INVALID_TEXT, caller.node(), line.place.start, message);
      return false;
    }
  }

  private add(inspection: Inspection, text: CheckedText): boolean {
    const isAccepted = addText(inspection, text);
    if (isAccepted && this.showsTable) this.call.out.text(checkTable(text.spec, text.request));
    return isAccepted;
  }

  /** For a file on which no rule can run. */
  private publishOnly(path: string, script: Script, finding: Finding): void {
    const inspection = inspectionWithoutCode(path);
    inspection.collector.add(finding, undefined);
    this.publish(inspection, script);
  }

  /** `script` has the ignore comments. */
  private publish(inspection: Inspection, script: Script): void {
    const comments = script === inspection.script ? inspection.comments : new IgnoreComments(inspection.path, script);
    const findings = this.rules.findingsOf(inspection, comments);
    for (const finding of findings) {
      if (finding.severity !== Severity.Note)
        this.status = Math.max(this.status, finding.severity === Severity.Error ? Status.BadText : Status.Noted);
    }
    this.format.addFile(findings);
  }
}

function locationOfLine(path: string, code: string, line: number): Location {
  const lines = code.split("\n");
  return new Location(path, line, 1, line <= lines.length ? lines[line - 1]!.slice(0, LONGEST_SOURCE) : "");
}

/** The digits of the `line 3: ` that a TextError may start with; else empty. */
function digitsOfLine(message: string): string {
  const digits = message.startsWith("line ") ? message.slice("line ".length).split(": ")[0]! : "";
  return isAllDigits(digits) ? digits : "";
}

function lineNamedIn(message: string): number {
  return digitsOfLine(message) === "" ? 1 : decimalValue(digitsOfLine(message));
}

/** Also on one line: a TextError may have advice on a second. */
function withoutLine(message: string): string {
  const digits = digitsOfLine(message);
  return (digits === "" ? message : message.slice(`line ${digits}: `.length)).split("\n").join(". ");
}
