// --explain KIND
import type { Rule } from "./rule.ts";

export function explanationOf(rule: Rule): string {
  const paragraphs = [`${rule.kind}: ${rule.summary}`, rule.explanation];
  if (rule.isOptional) paragraphs.push(`This rule is off unless you give --enable ${rule.kind}.`);
  return `${paragraphs.concat(["Bad:", indented(rule.bad), "Good:", indented(rule.good)]).join("\n\n")}\n`;
}

function indented(script: string): string {
  return script
    .split("\n")
    .map((line: string): string => (line === "" ? "" : `    ${line}`))
    .join("\n");
}
