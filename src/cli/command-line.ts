import { baseName } from "../bytes/text.ts";
import type { Words } from "../bytes/words.ts";
import { localFormats } from "../locale/messages.ts";
import { declareLongs } from "../scan/declarations.ts";
import { englishFormats, errorLine } from "../scan/diagnostic.ts";
import { Dialect, Scanner, Spelling, Token } from "../scan/scanner.ts";
import { isVariableName } from "../shell/variable.ts";
import { applyCheckFlag, misuseOfCheckFlags } from "./check-flags.ts";
import { addMoreLongFlags, Flag, flagLetters } from "./flags.ts";
import { helpText, versionText } from "./help.ts";
import type { Invocation } from "./invocation.ts";
import { Action, Request, Status, UnknownPolicy } from "./request.ts";

/** Reads getopt's own flags. Each acts when it is met, so `-T` hides a mistake after it but not one before. */
export function readCommandLine(call: Invocation, words: Words): Request {
  const request = new Request();
  const compatible = call.host.env("GETOPT_COMPATIBLE") !== undefined && !hasCodeFlag(words);
  if (compatible || (words.count > 1 && !words.startsWithDash(1))) {
    request.traditional = true;
    request.unquoted = true;
    request.firstParameter = 1;
    if (words.count > 1) takeOptstring(call, request);
    return request;
  }

  const scanner = new Scanner(words, 1, flagLetters(), new Dialect());
  let token = nextFlag(scanner);
  for (; token === Token.Option || (token === Token.Operand && takesScripts(request)); token = nextFlag(scanner)) {
    if (token === Token.Option) applyFlag(call, request, scanner);
    else addScript(request, words.text(scanner.word));
    if (request.action !== Action.Parse) return request;
  }
  if (token !== Token.End && token !== Token.Terminator && token !== Token.Operand) {
    reportError(call, request, scanner, token);
    return request;
  }
  request.firstParameter = token === Token.Operand ? scanner.word : scanner.index;
  if (request.usage !== undefined || request.isForAuthor()) checkUsageMode(call, request, words);
  else if (request.usageOnlyFlag !== "")
    refuse(call, request, `${request.usageOnlyFlag} needs --usage or --usage-file`);
  else if (request.optstringStart < 0) takeOptstring(call, request);
  return request;
}

/** Only a classic call is translated. */
function reportError(call: Invocation, request: Request, scanner: Scanner, token: Token): void {
  const isClassic = !request.isForAuthor() && !hasCodeFlag(scanner.words);
  call.err.text(errorLine(isClassic ? localFormats(call.host) : englishFormats(), call.name(), scanner, token));
  refuse(call, request, "");
}

/**
 * Whether a flag that prints code is among getopt's own, even after a mistake. That output is evaluated as it
 * stands, so GETOPT_COMPATIBLE must not turn it into unquoted arguments.
 */
function hasCodeFlag(words: Words): boolean {
  const scanner = new Scanner(words, 1, flagLetters(), new Dialect());
  for (;;) {
    const token = nextFlag(scanner);
    if (token === Token.End || token === Token.Terminator || token === Token.Operand) return false;
    if (scanner.spelling === Spelling.Letter || scanner.long < 0) continue;
    const flag: Flag = scanner.table.longs.meaning(scanner.long);
    if ((flag >= Flag.Init && flag <= Flag.UsageFile) || flag === Flag.Embed) return true;
  }
}

function takesScripts(request: Request): boolean {
  return request.isForAuthor() && request.usage === undefined;
}

function addScript(request: Request, path: string): void {
  const scripts = request.scripts ?? [];
  scripts.push(path);
  request.scripts = scripts;
}

function checkUsageMode(call: Invocation, request: Request, words: Words): void {
  for (; takesScripts(request) && request.firstParameter < words.count; request.firstParameter++)
    addScript(request, words.text(request.firstParameter));
  const scripts = request.scripts ?? [];
  const job = request.embed ? "--embed" : request.check ? "--check" : "--emit";
  const classicFlag = request.quietErrors && !request.check ? "-q" : request.classicOnlyFlag;
  const options = request.checkOptions;
  const misuse = options === undefined ? "" : misuseOfCheckFlags(request, options);
  if (misuse !== "") refuse(call, request, misuse);
  else if (request.into !== undefined && request.emit !== "all") refuse(call, request, "--into needs --emit all");
  else if (request.emit === "all" && (request.into ?? "") === "")
    refuse(call, request, "--emit all needs --into and a directory, such as /usr/local");
  else if (options !== undefined && options.explained.length > 0) request.action = Action.Usage;
  else if (classicFlag !== "")
    refuse(call, request, `${classicFlag} cannot be used with ${takesScripts(request) ? job : "a help text"}`);
  else if (request.isForCsh()) refuse(call, request, `code from a help text cannot be written for ${request.shell}`);
  else if (!isVariableName(`${request.prefix}x`))
    refuse(call, request, `--prefix '${request.prefix}' cannot start a variable's name`);
  else if (request.emit !== undefined && (request.check || request.embed))
    refuse(call, request, `--emit cannot be used with ${job}`);
  else if (request.skipUnrelated && !request.embed) refuse(call, request, "--skip-unrelated needs --embed");
  else if (request.embed && request.usage !== undefined)
    refuse(
      call,
      request,
      "--embed cannot be used with --usage or --usage-file; give it the script, which has its own help text",
    );
  else if (takesScripts(request) && scripts.length === 0)
    refuse(call, request, `${job} needs ${request.embed ? "" : "--usage or --usage-file, or "}a script`);
  else if (
    request.isForAuthor() &&
    !takesScripts(request) &&
    (scripts.length > 0 || request.firstParameter < words.count)
  )
    refuse(call, request, "--check and --emit take either a script or a help text, and no other arguments");
  else if (request.emit !== undefined && request.into === undefined && scripts.length > 1)
    refuse(call, request, "--emit takes one script; for several, use --emit all --into DIR");
  else request.action = Action.Usage;
}

function nextFlag(scanner: Scanner): Token {
  let token = scanner.next();
  while (token === Token.Unknown && scanner.spelling === Spelling.TwoDashes) {
    if (!addMoreLongFlags(scanner.table.longs, scanner.typedName())) break;
    scanner.index = scanner.word;
    token = scanner.next();
  }
  return token;
}

function takeOptstring(call: Invocation, request: Request): void {
  if (request.firstParameter >= call.words.count) {
    refuse(call, request, "missing optstring argument");
    return;
  }
  request.optstringStart = call.words.start(request.firstParameter);
  request.optstringEnd = call.words.end(request.firstParameter++);
}

function applyFlag(call: Invocation, request: Request, scanner: Scanner): void {
  const flag: Flag = scanner.spelling === Spelling.Letter ? scanner.letter : scanner.table.longs.meaning(scanner.long);
  switch (flag) {
    case Flag.Options:
      request.classicOnlyFlag = "-o";
      request.optstringStart = scanner.valueStart;
      request.optstringEnd = scanner.valueEnd;
      break;
    case Flag.LongOptions:
      request.classicOnlyFlag = "-l";
      if (!declareLongs(request.table, scanner.words.bytes, scanner.valueStart, scanner.valueEnd)) {
        refuse(call, request, "empty long option after -l or --long argument");
      }
      break;
    case Flag.Name:
      request.name = scanner.value();
      break;
    case Flag.Alternative:
      request.dialect.oneDashLong = true;
      break;
    case Flag.Quiet:
      request.quietErrors = true;
      break;
    case Flag.QuietOutput:
      request.classicOnlyFlag = "-Q";
      request.quietOutput = true;
      break;
    case Flag.Unquoted:
      request.classicOnlyFlag = "-u";
      request.unquoted = true;
      break;
    case Flag.Shell:
      chooseShell(call, request, scanner.value());
      break;
    case Flag.Unknown:
      request.classicOnlyFlag = "-U";
      choosePolicy(call, request, UnknownPolicy.Print);
      break;
    case Flag.KeepUnknown:
      choosePolicy(call, request, UnknownPolicy.Keep);
      break;
    case Flag.StopAtUnknown:
      choosePolicy(call, request, UnknownPolicy.Stop);
      break;
    case Flag.NoAbbrev:
      request.dialect.abbreviations = false;
      break;
    case Flag.Dashless:
      request.dialect.dashless = true;
      break;
    case Flag.Joined:
      request.classicOnlyFlag = "--joined";
      request.joined = true;
      break;
    case Flag.Usage:
    case Flag.UsageFile:
      if (request.usage !== undefined) refuse(call, request, "give one --usage or --usage-file");
      request.usage = scanner.value();
      request.usageIsFile = flag === Flag.UsageFile;
      break;
    case Flag.Embed:
      request.embed = true;
      if (scanner.valueStart >= 0) addScript(request, scanner.value());
      break;
    case Flag.SkipUnrelated:
      request.usageOnlyFlag = "--skip-unrelated";
      request.skipUnrelated = true;
      break;
    case Flag.StopAtOperand:
      request.stopAtOperand = true;
      break;
    case Flag.Strict:
      request.usageOnlyFlag = "--strict";
      request.strict = true;
      break;
    case Flag.Dispatch:
      request.usageOnlyFlag = "--dispatch";
      request.dispatch = true;
      break;
    case Flag.Check:
      request.check = true;
      break;
    case Flag.Format:
    case Flag.Ignore:
    case Flag.Enable:
    case Flag.Explain:
      applyCheckFlag(request, flag, scanner.value());
      break;
    case Flag.Emit:
      request.emit = scanner.value();
      break;
    case Flag.Into:
      request.into = scanner.value();
      break;
    case Flag.Local:
      request.usageOnlyFlag = "--local";
      request.local = true;
      break;
    case Flag.Prefix:
      request.usageOnlyFlag = "--prefix";
      request.prefix = scanner.value();
      break;
    case Flag.Init:
      if (call.words.count === 2) request.action = Action.Init;
      else refuse(call, request, "--init takes no other flags or arguments");
      break;
    case Flag.Getopts:
      request.firstParameter = scanner.index;
      if (scanner.word === 1) request.action = Action.GetoptsStep;
      else refuse(call, request, "--getopts takes no other flags");
      break;
    case Flag.Test:
      exitWith(request, Status.Test);
      break;
    case Flag.Help:
    case Flag.Version:
      call.out.text(flag === Flag.Help ? helpText() : versionText());
      exitWith(request, Status.Ok);
      break;
  }
}

function chooseShell(call: Invocation, request: Request, shell: string): void {
  if (["sh", "bash", "dash", "ksh", "zsh", "csh", "tcsh"].includes(shell)) request.shell = shell;
  else refuse(call, request, "unknown shell after -s or --shell argument");
}

function choosePolicy(call: Invocation, request: Request, policy: UnknownPolicy): void {
  if (request.unknown !== UnknownPolicy.Report && request.unknown !== policy) {
    refuse(call, request, `${policyFlag(request.unknown)} and ${policyFlag(policy)} contradict each other`);
  }
  request.unknown = policy;
  request.dialect.wholeUnknown = policy !== UnknownPolicy.Print;
}

function policyFlag(policy: UnknownPolicy): string {
  if (policy === UnknownPolicy.Print) return "--unknown";
  return policy === UnknownPolicy.Keep ? "--keep-unknown" : "--stop-at-unknown";
}

function refuse(call: Invocation, request: Request, message: string): void {
  if (message !== "") call.complain(message);
  call.err.text(`Try '${baseName(call.name())} --help' for more information.\n`);
  exitWith(request, Status.BadCall);
}

function exitWith(request: Request, status: Status): void {
  request.action = Action.Exit;
  request.status = status;
}
