// What may be offered for a value or an operand.
import { declarationOf, isNumeric, type Parameter, ValueType } from "../../spec/parameter.ts";
import { firstSentence } from "../display.ts";
import { globsAsRegex } from "../globs.ts";
import { list, type Tables } from "./table.ts";

/** Without a parameter, any word will do. */
export function valueOfParameter(tables: Tables, parameter: Parameter | undefined): number {
  if (parameter === undefined) return tables.value.share(["", "files", "", "", ""]);
  const key = declarationOf(parameter);
  if (tables.valueRows.has(key)) return tables.valueRows.get(key)!;
  const words = list(addWords(tables, parameter.choices, ""));
  const row = tables.value.share([
    words,
    pathsOf(parameter),
    parameter.separator,
    globsAsRegex(parameter.globs),
    parameter.lister,
  ]);
  tables.valueRows.set(key, row);
  return row;
}

function pathsOf(parameter: Parameter): string {
  if (parameter.type === ValueType.Command) return "programs";
  if (parameter.choices.length > 0 || parameter.lister !== "" || isNumeric(parameter)) return "";
  return parameter.type === ValueType.Dir ? "dirs" : "files";
}

export function valueOfWords(tables: Tables, words: string[], description: string): number {
  return tables.value.share([list(addWords(tables, words, description)), "", "", "", ""]);
}

export function addWords(tables: Tables, words: string[], description: string): number[] {
  const about = firstSentence(description);
  return words.map((word: string): number => tables.word.share([word, about, "0", "0"]));
}
