import { isFailure, type Result, type Verdict } from "./check.ts";
import { byFeature, groupBy, type Report, score } from "./report.ts";

function scoreLines(results: Result[]): string[] {
  const width = Math.max(...results.map(({ feature }) => feature.length));
  return byFeature(results).map(([feature, members]) => {
    const { passed, deliberate, failed, skipped } = score(members);
    const notes = [
      failed > 0 && `${failed} FAILED`,
      deliberate > 0 && `${deliberate} different on purpose`,
      skipped > 0 && `${skipped} skipped`,
    ];
    const fraction = `${`${passed}`.padStart(4)}/${`${passed + failed}`.padEnd(4)}`;
    return `${feature.padEnd(width)} ${fraction} ${notes.filter(Boolean).join(", ")}`.trimEnd();
  });
}

function failureLines({ verdict, feature, title, command, details }: Result): string[] {
  return [`${verdict.toUpperCase()} ${feature}: ${title}`, `  ${command}`, ...details.map((line) => `    ${line}`)];
}

function reasonLines(heading: string, wanted: Verdict, results: Result[]): string[] {
  const reasons = groupBy(
    results.filter(({ verdict }) => verdict === wanted),
    ({ details }) => details[0],
  );
  return reasons.length === 0 ? [] : [heading, ...reasons.map(([reason, { length }]) => `  ${reason} (${length})`)];
}

export function formatText({ candidate, reference, results }: Report): string {
  const { passed, failed, skipped } = score(results);
  const paragraphs = [
    [
      `candidate: ${candidate.path}${candidate.shell ? ` in ${candidate.shell}` : ""} (${candidate.version})`,
      `reference: ${reference ? `${reference.path} (${reference.version})` : "none"}`,
    ],
    scoreLines(results),
    ...results.filter(isFailure).map(failureLines),
    reasonLines("Different on purpose:", "deliberate", results),
    reasonLines("Skipped:", "skipped", results),
    [`${passed} passed, ${failed} failed, ${skipped} skipped`],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
