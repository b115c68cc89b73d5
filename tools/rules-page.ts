// Prints docs/rules.md, from the records in src/author/check/rules.
import type { Rule } from "../src/author/check/rule.ts";
import { allRules } from "../src/author/check/rule-list.ts";

/** Outside backquotes, Markdown would hide `<file>` as a tag. */
function escaped(prose: string): string {
  return prose.replace(/`[^`]*`|[<*]/g, (found) => (found.length === 1 ? `\\${found}` : found));
}

function summaryOf(rule: Rule): string {
  const summary = escaped(rule.summary);
  return rule.isOptional ? `${summary} Off unless you give \`--enable ${rule.kind}\`.` : summary;
}

function section(rule: Rule): string {
  const script = (code: string): string => `\`\`\`bash\n${code}\n\`\`\``;
  const parts = [summaryOf(rule), escaped(rule.explanation), "Bad:", script(rule.bad), "Good:", script(rule.good)];
  return `## ${rule.kind}\n\n${parts.join("\n\n")}\n`;
}

const rules = allRules();
const page = `<!-- Generated from src/author/check/rules by \`make rules-page\`. -->

# The rules of --check

Every finding of \`getopt --check\` ends with its kind in brackets. This page explains each kind, as
\`getopt --explain KIND\` does. [Finding bugs with --check](checking.md) says how to turn a kind off.

${rules.map((rule) => `- [${rule.kind}](#${rule.kind}): ${summaryOf(rule)}\n`).join("")}
${rules.map(section).join("\n")}`;
process.stdout.write(page);
