// From the bytes of a file to its tree, or to the reason why it is no script.
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { Grammar } from "./command-parser.ts";
import { Cursor, Dialect } from "./cursor.ts";
import { type Node, Script, Syntax } from "./tree.ts";
import { readAll } from "./word-parser.ts";
import { commandName } from "./words.ts";

/** In bytes. What follows a script's last `exit` does not count. */
export const LARGEST_SCRIPT = 4194304;
/** A script of this size cannot have too many nodes. */
const LARGEST_SKIMMED = 500000;
const LONGEST_FIRST_LINE = 256;
/** Whole names, or what follows a name's last dot. */
const ZSH_FILES = "zshrc zshenv zprofile zlogin zlogout zpreztorc zimrc zsh-theme";

/** `file` may be cut off anywhere after LARGEST_SCRIPT + 1 bytes. `name` only serves to tell zsh and ksh. */
export function parseScript(file: string, name: string): Script {
  const nul = file.indexOf("\0");
  const code = file.slice(0, Math.min(nul < 0 ? file.length : nul, LARGEST_SCRIPT));
  const hasReturns = code.charAt(code.indexOf("\n") - 1) === "\r" || (!code.includes("\n") && code.includes("\r"));
  const shell = shellOf(code, baseName(name));
  const reading = readAs(hasReturns ? code.split("\r\n").join(" \n") : code, shell);
  const cursor = reading.cursor;
  const root = reading.root;
  const isCut = code.length < file.length;
  const hasPayload =
    (isCut || cursor.fault !== "") && dropPayload(root, cursor.fault === "" ? code.length : cursor.faultAt);
  const comments = hasPayload
    ? cursor.comments.filter((each: Node): boolean => each.start < root.end)
    : cursor.comments;
  const script = new Script(code, root, comments, cursor.nodeCount);
  script.isZsh = shell === "zsh";

  if (isUtf16(file)) return refused(script, 0, "the file is UTF-16; save it as UTF-8");
  if (code.length === nul && !hasPayload) return refused(script, nul, "this is a binary file: it has a NUL byte");
  if (hasReturns)
    return refused(script, 0, "the script's lines end in CR, which no shell can run (CRLF); save it with LF");
  if (hasPayload) return script;
  if (isCut) return refused(script, code.length, "the script is larger than 4 MiB");
  if (cursor.fault === "" || refuseConflict(script)) return script;
  if (cursor.unendedAt < 0) return refused(script, cursor.faultAt, cursor.fault);
  return refused(
    script,
    cursor.unendedAt,
    "syntax error: this here-document has no end; its last line must be the delimiter alone",
  );
}

/** True only if `parseScript` would find no fault. It builds no tree, and so takes a fraction of the time. */
export function isSurelyValid(code: string, name: string): boolean {
  const shell = shellOf(code, baseName(name));
  if (shell === "zsh" || code.length > LARGEST_SKIMMED || code.includes("\0") || code.includes("\r") || isUtf16(code))
    return false;
  const cursor = new Cursor(code, new Grammar(shell === "ksh" ? Dialect.Ksh : Dialect.Bash, shell === "bash"));
  cursor.isSkimming = true;
  readAll(cursor);
  return cursor.fault === "";
}

function isUtf16(file: string): boolean {
  return file.startsWith("\xff\xfe") || file.startsWith("\xfe\xff") || isAmong("#\0!\0 \0#\0!", file.slice(0, 4));
}

/** `zsh`, `ksh`, or else what the `#!` line names. */
function shellOf(code: string, name: string): string {
  const interpreter = interpreterOf(code);
  const extension = name.slice(name.lastIndexOf(".") + 1);
  if (name.endsWith(".zsh") || interpreter === "zsh" || interpreter.startsWith("zsh-")) return "zsh";
  if (interpreter !== "") return interpreter.includes("ksh") ? "ksh" : interpreter;
  const isStartup = isAmong(ZSH_FILES, extension) || name.startsWith(".zshrc");
  if (isStartup || code.startsWith("#compdef") || code.startsWith("#autoload")) return "zsh";
  return isAmong("ksh kshrc mkshrc", extension) ? "ksh" : "";
}

class Reading {
  readonly cursor: Cursor;
  readonly root: Node;

  constructor(code: string, dialect: Dialect, pairsQuotes: boolean) {
    this.cursor = new Cursor(code, new Grammar(dialect, pairsQuotes));
    this.root = readAll(this.cursor);
  }
}

/** Where shells differ, and the script may be for either, the second way is tried if the first finds a syntax error. */
function readAs(code: string, shell: string): Reading {
  const dialect = shell === "zsh" ? Dialect.Zsh : shell === "ksh" ? Dialect.Ksh : Dialect.Bash;
  const first = new Reading(code, dialect, shell === "bash");
  if (!first.cursor.fault.startsWith("syntax error")) return first;
  if (first.cursor.hasSeenOperandQuote) {
    const second = new Reading(code, dialect, shell !== "bash");
    if (second.cursor.fault === "") return second;
  }
  if (!isAmong("sh dash ash", shell)) return first;
  const posix = new Reading(code, Dialect.Posix, false);
  return posix.cursor.fault === "" ? posix : first;
}

function refused(script: Script, offset: number, fault: string): Script {
  script.fault = fault;
  script.faultLine = script.lineAt(offset);
  return script;
}

/** Makes a fault of the markers that a merge has left, even in a string. True if there are any. */
export function refuseConflict(script: Script): boolean {
  const start = `\n${script.code}`.indexOf("\n<<<<<<< ");
  if (start < 0 || !script.code.includes("\n>>>>>>> ", start)) return false;
  refused(script, start, "the script has conflict markers; finish the merge first");
  return true;
}

/** A shell never reads what follows `exit` or `exec PROGRAM`: an archive, a manual, or code in another language. */
function dropPayload(root: Node, faultAt: number): boolean {
  const last = root.children.findIndex((command: Node): boolean => command.end < faultAt && endsShell(command));
  if (last < 0) return false;
  while (root.children.length > last + 1) root.children.pop();
  root.end = root.last().end;
  return true;
}

function endsShell(command: Node): boolean {
  const name = commandName(command);
  return name === "exit" || (name === "exec" && command.childrenOf(Syntax.Word).length > 1);
}

/** The words of the `#!` line from the program's on, past `env` and its flags. */
export function interpreterWords(code: string): string[] {
  const start = code.slice(code.startsWith("\xef\xbb\xbf") ? 3 : 0, LONGEST_FIRST_LINE);
  const line = start.slice(0, start.includes("\n") ? start.indexOf("\n") : start.length).split("\r")[0]!;
  const words = line.startsWith("#!") ? wordsOf(line.slice(2)) : [];
  const program = words.findIndex(
    (word: string): boolean => !isAmong("env busybox", baseName(word)) && !word.startsWith("-") && !word.includes("="),
  );
  return program < 0 ? [] : words.slice(program);
}

/** As `bash`; empty if the script names none. */
export function interpreterOf(code: string): string {
  const words = interpreterWords(code);
  return words.length === 0 ? "" : baseName(words[0]!);
}
