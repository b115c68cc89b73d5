import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { isPlainName } from "../../../usage/read/lines/notation.ts";
import { isAnnotationKey } from "../../../usage/spec/annotations.ts";
import { isAction } from "../../../usage/spec/parameter.ts";
import { declaredParameters } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const LONGEST_KEY = 24;

export function rule(): Rule {
  return {
    kind: "unknown-annotation",
    summary: "Something in square brackets looks like an annotation, but is not one.",
    explanation: `getopt treats it as part of the description, so it has no effect.
getopt-usage(5) lists the annotations.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   -j <n>  Jobs [max: 8]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   -j <n>  Jobs [range: 1..8]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const text of inspection.texts) {
    // The reader has warned of those that are near a real annotation.
    const misspelt = new Set<string>();
    for (const each of text.diagnostics.warnings()) {
      if (each.kind === "unknown-annotation") misspelt.add(`${each.line} ${each.message.split(":")[0]!}`);
    }
    for (const command of text.spec.commands) {
      for (const parameter of declaredParameters(command)) {
        const keys = isAction(parameter) ? [] : unknownKeys(parameter.description);
        warn(
          text,
          parameter.line,
          keys.filter((key: string): boolean => !misspelt.has(`${parameter.line} '[${key}`)),
        );
      }
    }
  }
}

/** `max` in `[max: 5]` */
function unknownKeys(description: string): string[] {
  const keys: string[] = [];
  for (const part of description.split("[").slice(1)) {
    const colon = part.slice(0, LONGEST_KEY).indexOf(":");
    const key = lowerCased(part.slice(0, Math.max(colon, 0)));
    // `[host:port]` shows a format.
    const isNote = " \n".includes(part.charAt(colon + 1)) || isAmong("min max", key);
    if (isNote && isPlainName(key.split(" ").join("-")) && !isAnnotationKey(key) && key !== "possible values")
      keys.push(key);
  }
  return keys;
}

function warn(text: CheckedText, line: number, keys: string[]): void {
  let hasLimit = false;
  for (const key of keys) {
    const isLimit = isAmong("min max minimum maximum", key);
    // One [range] replaces both limits.
    if (isLimit && hasLimit) continue;
    hasLimit = hasLimit || isLimit;
    const fix = isLimit ? "write [range: MIN..MAX]" : "remove its brackets, or use one that getopt-usage(5) lists";
    text.warn(line, `[${key}: ...] is not an annotation, so it has no effect; ${fix}`);
  }
}
