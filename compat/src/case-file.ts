// Reads and writes .cases files. getopt-conformance(1) describes the format.
import type { Outcome } from "./check.ts";
import { UsageError } from "./errors.ts";
import { parseBytes, showBytes } from "./escapes.ts";
import { readLines } from "./text-file.ts";

const FORMAT = "1";

export interface Case {
  comments: string[];
  title: string;
  command: string;
  /** `argv0`, `errno`, or `util-linux VERSION`. */
  needs?: string;
  recorded?: Outcome;
  /** Why `instead` is accepted too. */
  differs?: string;
  instead?: Outcome;
}

export interface CaseFile {
  comments: string[];
  recordedWith?: string;
  cases: Case[];
  closingComments: string[];
}

/** Gives a complaint, or nothing. */
function setOutcomeField(current: Case, key: string, value: string): string | undefined {
  const [, instead, field] = /^(instead-)?(status|stdout|stderr)$/.exec(key) ?? [];
  if (field === undefined) return `unknown field '${key}'`;
  const slot = instead ? "instead" : "recorded";
  current[slot] ??= { status: 0, stdout: "", stderr: "" };
  if (field === "status") {
    if (!/^\d{1,3}$/.test(value)) return "the status must be a number";
    current[slot].status = Number(value);
  } else {
    const bytes = parseBytes(value);
    if (bytes === undefined) return 'output goes in double quotes, with the escapes \\n \\t \\r \\\\ \\" and \\xNN';
    current[slot][field as "stdout" | "stderr"] += bytes;
  }
  return undefined;
}

function setField(file: CaseFile, key: string, value: string): string | undefined {
  const current = file.cases.at(-1);
  if (key === "format") return value === FORMAT ? undefined : `format ${value} needs a newer getopt-conformance`;
  if (key === "recorded-with") file.recordedWith = value;
  else if (current === undefined) return `'${key}:' comes before any 'case:'`;
  else if (key === "differs") current.differs = value;
  else if (key === "run") {
    if (current.command !== "") return "a case can have only one 'run:' line";
    current.command = value;
  } else if (key === "needs") {
    if (!/^(argv0|errno|util-linux \d[\d.]*)$/.test(value))
      return "'needs:' must be 'argv0', 'errno' or 'util-linux VERSION'";
    current.needs = value;
  } else return setOutcomeField(current, key, value);
  return undefined;
}

export function readCaseFile(path: string): CaseFile {
  const file: CaseFile = { comments: [], cases: [], closingComments: [] };
  for (const [index, untrimmed] of readLines(path).entries()) {
    const line = untrimmed.trim();
    const [, key, value] = /^([a-z-]+):\s*(.*)$/s.exec(line) ?? [];
    if (line.startsWith("#")) file.closingComments.push(line);
    else if (key === "case") file.cases.push({ comments: file.closingComments.splice(0), title: value, command: "" });
    else if (line !== "") {
      (file.cases.at(-1) ?? file).comments.push(...file.closingComments.splice(0));
      const complaint = key === undefined ? "expected 'field: value'" : setField(file, key, value);
      if (complaint) throw new UsageError(`${path}:${index + 1}: ${complaint}`);
    }
  }
  for (const { title, command, differs, instead } of file.cases) {
    if (command === "") throw new UsageError(`${path}: case '${title}' has no 'run:' line`);
    if (!differs !== !instead)
      throw new UsageError(
        `${path}: case '${title}' must have both a 'differs:' field and an 'instead-' field, or neither`,
      );
  }
  if (file.cases.length === 0) throw new UsageError(`${path}: no cases`);
  return file;
}

function field(key: string, value: string | undefined): string[] {
  return value === undefined ? [] : [`${key}: ${value}`];
}

function outcomeFields(prefix: string, outcome: Outcome | undefined): string[] {
  if (outcome === undefined) return [];
  const streams = (["stdout", "stderr"] as const).flatMap((stream) =>
    (outcome[stream].match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => `${prefix}${stream}: ${showBytes(line)}`),
  );
  return [`${prefix}status: ${outcome.status}`, ...streams];
}

export function formatCaseFile(file: CaseFile): string {
  const paragraphs = [
    [...file.comments, ...field("format", FORMAT), ...field("recorded-with", file.recordedWith)],
    ...file.cases.map((each) => [
      ...each.comments,
      ...field("case", each.title),
      ...field("needs", each.needs),
      ...field("run", each.command),
      ...outcomeFields("", each.recorded),
      ...field("differs", each.differs),
      ...outcomeFields("instead-", each.instead),
    ]),
    file.closingComments,
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
