// The command line that shows a bug.

import { wordsOf } from "../../bytes/spacing.ts";
import type { Parser } from "../../script/find/parser.ts";
import { FILE, FILE2, shown, VALUE2 } from "../../script/trace/marks.ts";
import { soundOptions } from "../../script/trace/taking.ts";
import type { Tracer } from "../../script/trace/tracer.ts";
import { quoted } from "../../shell/quote.ts";
import type { Survey } from "../survey.ts";

const MOST_EXTRA_WORDS = 3;

export class Example {
  constructor(
    /** For a message, as "`backup -o VALUE`". */
    readonly text: string,
    /** For `Finding.example`. Undefined unless the script's own arguments are seen to bring the parser those words. */
    readonly args: string[] | undefined,
  ) {}
}

/** `words` are what the parser is to get. The script may want a command or operands before them, or more words. */
export function exampleOf(survey: Survey, parser: Parser, words: string[]): Example {
  const command = survey.commandOf(parser);
  const tracer = survey.tracerOf(parser);
  if (command === undefined) return new Example(written(survey.names.scopeOf(parser.node).text, words), undefined);
  const plain = wordsOf(command).concat(words);
  const found = tracer === undefined ? plain : lineFor(tracer, wordsOf(command), words);
  const chosen: string[] = found ?? plain;
  const line = chosen.map((word: string): string => shown(word));
  return new Example(written(survey.name, line), found === undefined ? undefined : line);
}

function lineFor(tracer: Tracer, command: string[], words: string[]): string[] | undefined {
  if (tracer.leadsTo(words, words) || tracer.leadsTo(command.concat(words), words)) return command.concat(words);
  // As after `host=$1; shift`.
  let operands: string[] = [];
  for (let count = 0; count < MOST_EXTRA_WORDS; count++) {
    operands = operands.concat([words.includes(FILE) ? FILE2 : FILE]);
    if (tracer.leadsTo(operands.concat(words), words)) return command.concat(operands).concat(words);
  }
  // As after `[ $# -ge 3 ] || usage`.
  const others = soundOptions(tracer, words.slice(0, 1).join(""));
  const padding = others.length === 0 ? [] : tracer.wordsFor(others[0]!.name, others[0]!.arity, VALUE2);
  let line = words;
  for (let count = 0; count < MOST_EXTRA_WORDS && padding.length > 0; count++) {
    line = padding.concat(line);
    if (tracer.leadsTo(line, line)) return command.concat(line);
  }
  return undefined;
}

function written(program: string, words: string[]): string {
  const typed = words.map((word: string): string => (word.includes(" ") ? quoted(shown(word)) : shown(word)));
  return `\`${[program].concat(typed).join(" ")}\``;
}
