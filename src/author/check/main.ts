// --check and --explain, from the request to the exit status.
import type { Invocation } from "../../cli/invocation.ts";
import { CheckOptions, type Request } from "../../cli/request.ts";
import { wrapped } from "../../usage/emit/display.ts";
import { TextError } from "../../usage/errors.ts";
import { didYouMean } from "../../usage/suggest.ts";
import { Status } from "../../usage/text.ts";
import { readCode, reportFileError, scriptOf } from "../files.ts";
import { textSourceOf } from "../script-request.ts";
import { Checker } from "./checker.ts";
import { explanationOf } from "./explain.ts";
import type { Format } from "./formats/format.ts";
import { GithubFormat } from "./formats/github.ts";
import { JsonFormat } from "./formats/json.ts";
import { LineFormat } from "./formats/lines.ts";
import { TerminalFormat } from "./formats/terminal.ts";
import { allRules } from "./rule-list.ts";
import { RuleSet } from "./rule-set.ts";
import { Search, type Target } from "./search.ts";

const STANDARD_ERROR = 2;

export function runCheck(call: Invocation, given: Request): number {
  const options = given.checkOptions ?? new CheckOptions();
  const rules = new RuleSet(allRules(), options);
  if (!areKinds(call, rules, options.explained, "--explain")) return Status.BadArguments;
  if (!areKinds(call, rules, options.ignored, "--ignore")) return Status.BadArguments;
  if (!areKinds(call, rules, options.enabled, "--enable")) return Status.BadArguments;
  if (options.explained.length > 0) {
    const texts = options.explained.map((kind: string): string => explanationOf(rules.all[rules.kinds.indexOf(kind)]!));
    call.out.text(texts.join("\n"));
    return Status.Ok;
  }
  const search = new Search(call, given.scripts ?? []);
  const format = formatNamed(call, options.format);
  const isAlone = given.usage !== undefined || search.isOneFile();
  const checker = new Checker(call, given, rules, format, isAlone && !given.quietErrors && options.format === "text");
  let status = given.usage === undefined ? search.status : checkGivenText(call, given, checker);
  for (const target of search.targets) status = Math.max(status, checkTarget(call, target, checker));
  format.finish();
  return Math.max(status, checker.status);
}

function areKinds(call: Invocation, rules: RuleSet, names: string[], flag: string): boolean {
  const unknown = names.find((name: string): boolean => !rules.kinds.includes(name));
  if (unknown === undefined) return true;
  const guess = didYouMean(unknown, rules.kinds, "");
  const all = `; the kinds are:\n  ${wrapped(rules.kinds, 76).join("\n  ")}`;
  call.complain(`unknown kind '${unknown}' after ${flag}${guess === "" ? all : guess}`);
  return false;
}

function formatNamed(call: Invocation, name: string): Format {
  if (name === "json") return new JsonFormat(call.out);
  if (name === "github") return new GithubFormat(call.out);
  if (call.host.isTerminal(STANDARD_ERROR)) return new TerminalFormat(call);
  return new LineFormat(call.err);
}

/** One file that cannot be read does not stop the others. */
function checkTarget(call: Invocation, target: Target, checker: Checker): number {
  try {
    const path = target.pathToRead();
    const code = readCode(call.host, path);
    if (checker.passesAtOnce(path, code)) return Status.Ok;
    const script = scriptOf(code, path);
    if (!target.isPassedOver(script)) checker.checkScript(target.path, script);
    return Status.Ok;
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return reportFileError(call, target.path, error.message);
  }
}

function checkGivenText(call: Invocation, given: Request, checker: Checker): number {
  try {
    const source = textSourceOf(call, given);
    if (source === undefined) return Status.BadArguments;
    checker.checkText(source);
    return Status.Ok;
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return reportFileError(call, given.usage ?? "", error.message);
  }
}
