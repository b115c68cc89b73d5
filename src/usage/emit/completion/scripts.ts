// A completion file: the code that walks a command line, the shell's own part, and a function that holds the tables.

import { isAlphanumeric } from "../../../bytes/characters.ts";
import type { Request } from "../../../cli/request.ts";
import { quoted } from "../../../shell/quote.ts";
import { isVariableName } from "../../../shell/variable.ts";
import { isPlainName } from "../../read/lines/notation.ts";
import type { Spec } from "../../spec/spec.ts";
import { programName, wrapped } from "../display.ts";
import { tablesOf } from "./commands.ts";
import { shellCode as bashCode } from "./reply.bash.ts";
import { shellCode as fishCode } from "./reply.fish.ts";
import { shellCode as zshCode } from "./reply.zsh.ts";
import type { Tables } from "./table.ts";
import { shellCode as walkCode } from "./walk.bash.ts";
import { shellCode as fishWalkCode } from "./walk.fish.ts";

/** How the shell files start the names of their functions. */
const STEM = "_getopt_PROGRAM";
const WIDTH = 100;
const NOTICE = "# Tab completion, made from a help text by getopt --emit. Change the text, not this file.";

export function bashCompletion(spec: Spec, request: Request): string {
  const name = programName(spec);
  const header = `${NOTICE}\n# shellcheck shell=bash disable=SC1001,SC1003,SC2016,SC2034,SC2088,SC2154`;
  return assemble(
    header,
    walkCode() + bashCode() + gitHook(name, true),
    name,
    word(name),
    arrays(tablesOf(spec, request), false),
  );
}

export function zshCompletion(spec: Spec, request: Request): string {
  const name = programName(spec);
  // compinit reads this line as bare words, in which `=` and a first `-` have meanings.
  const isBare = !name.startsWith("-") && !name.includes("=");
  const header = `#compdef${isBare ? ` ${name}` : ""}\n${NOTICE}`;
  return assemble(
    header,
    walkCode() + gitHook(name, false) + zshCode(),
    name,
    word(name),
    arrays(tablesOf(spec, request), true),
  );
}

export function fishCompletion(spec: Spec, request: Request): string {
  const name = programName(spec);
  const lines: string[] = [];
  for (const table of tablesOf(spec, request).all()) {
    for (let at = 0; at < table.columns.length; at++) {
      const cells = table.rows.map((row: string[]): string => fishWord(row[at]!));
      lines.push(wrapped([`set -l ${table.columns[at]!}`].concat(cells), WIDTH).join(" \\\n        "));
    }
  }
  return assemble(NOTICE, fishWalkCode() + fishCode(), name, fishWord(name), lines.join("\n    "));
}

/** After `git tidy`, git's own completion calls `_git_tidy` in bash and `_git-tidy` in zsh. */
function gitHook(name: string, isForBash: boolean): string {
  const command = name.slice(4);
  const isWord = command.split("-").every((part: string): boolean => part !== "" && isVariableName(`x${part}`));
  if (!name.startsWith("git-") || !isWord) return "";
  if (!isForBash) return `\n_${name}() { ${STEM}_complete "$@"; }\n`;
  return `\n_${name.split("-").join("_")}() {\n  \\eval "$(${STEM}_isolated ${command})"\n}\n`;
}

/** The text's own bytes go in last, so that none of them is taken for a mark. */
function assemble(header: string, code: string, name: string, nameAsWord: string, tables: string): string {
  const parts = withoutComments(code)
    .split("TABLES")
    .map((part: string): string => part.split(STEM).join(`_getopt_${identifier(name)}_`))
    .map((part: string): string => part.split(" 'PROGRAM NAME'").join(` ${nameAsWord}`));
  return `${header}\n${parts.join(tables)}`;
}

/** They speak of the source files. */
function withoutComments(code: string): string {
  return code
    .split("\n")
    .filter((line: string): boolean => !line.startsWith("#"))
    .join("\n");
}

/** Different for different names, so that two programs never share a function. */
function identifier(name: string): string {
  let result = "";
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    result += isAlphanumeric(code) ? name.charAt(at) : `_${code}_`;
  }
  return result;
}

/** For bash and zsh, where arrays start at 0. */
function arrays(tables: Tables, withDescriptions: boolean): string {
  const lines: string[] = [];
  for (const table of tables.all()) {
    lines.push(`local -a ${table.columns.join(" ")}`);
    for (let at = 0; at < table.columns.length; at++) {
      const isShown = withDescriptions || !table.columns[at]!.endsWith("_about");
      const cells = isShown ? table.rows.map((row: string[]): string => word(row[at]!)) : [];
      lines.push(`${wrapped([`${table.columns[at]!}=(''`].concat(cells), WIDTH).join("\n    ")})`);
    }
  }
  return lines.join("\n  ");
}

function word(text: string): string {
  return isPlainName(text) && text.length === 1 ? text : quoted(text);
}

function fishWord(text: string): string {
  return isPlainName(text) ? text : `'${text.split("\\").join("\\\\").split("'").join("\\'")}'`;
}
