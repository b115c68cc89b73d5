import { isFailure, type Result } from "./check.ts";
import { byFeature, type Report, score } from "./report.ts";

export function formatJson({ candidate, reference, results }: Report): string {
  const features = Object.fromEntries(byFeature(results).map(([feature, members]) => [feature, score(members)]));
  return `${JSON.stringify({ candidate, reference, total: score(results), features, results }, null, 2)}\n`;
}

/** A JSON string is a YAML one too. prove takes a first word that ends in a colon for a key, even in quotes. */
function yamlString(text: string): string {
  return JSON.stringify(text).replace(/^\S+\s*:(?=\s)/, (start) => start.replaceAll(":", "\\x3a"));
}

function tapLines(result: Result, index: number): string[] {
  const { verdict, feature, title, command, details } = result;
  const point = `${index + 1} - ${`${feature}: ${title}`.replace(/[\\#]/g, "\\$&").replace(/\s/g, " ")}`;
  if (verdict === "skipped") return [`ok ${point} # SKIP ${details[0].replace(/\s/g, " ")}`];
  if (!isFailure(result)) return [`ok ${point}`];
  const items = details.map((line) => `    - ${yamlString(line)}`);
  return [`not ok ${point}`, "  ---", `  command: ${yamlString(command)}`, "  details:", ...items, "  ..."];
}

export function formatTap({ results }: Report): string {
  return `${["TAP version 13", `1..${results.length}`, ...results.flatMap(tapLines)].join("\n")}\n`;
}

/** XML 1.0 has no way to write most control characters. */
function xml(text: string): string {
  return text.replace(/[^\t\n -\ufffd]/g, "?").replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function junitCase(result: Result): string {
  const { verdict, feature, title, command, details } = result;
  const start = `    <testcase classname="${xml(feature)}" name="${xml(title)}"`;
  if (verdict === "skipped") return `${start}><skipped message="${xml(details[0])}"/></testcase>`;
  if (!isFailure(result)) return `${start}/>`;
  return `${start}><failure message="${xml(details[0])}">${xml([command, ...details].join("\n"))}</failure></testcase>`;
}

function junitCounts(results: Result[]): string {
  return `tests="${results.length}" failures="${score(results).failed}" errors="0"`;
}

/** By Jenkins' junit-10 schema, in which only a single suite counts its skips. */
export function formatJunit({ results }: Report): string {
  const suites = byFeature(results).flatMap(([feature, members]) => [
    `  <testsuite name="${xml(feature)}" ${junitCounts(members)} skipped="${score(members).skipped}">`,
    ...members.map(junitCase),
    "  </testsuite>",
  ]);
  const root = `<testsuites name="getopt-conformance" ${junitCounts(results)}>`;
  return `${['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>"].join("\n")}\n`;
}
