// --format json: one array, with a finding on each line.
import type { Output } from "../../../shell/output.ts";
import { jsonString } from "../../../usage/emit/json.ts";
import { type Finding, severityName } from "../finding.ts";
import { Format } from "./format.ts";

export class JsonFormat extends Format {
  private isEmpty: boolean = true;

  constructor(private readonly output: Output) {
    super();
  }

  addFile(findings: Finding[]): void {
    for (const finding of findings) {
      this.output.text(`${this.isEmpty ? "[" : ","}\n  ${objectOf(finding)}`);
      this.isEmpty = false;
    }
  }

  finish(): void {
    this.output.text(this.isEmpty ? "[]\n" : "\n]\n");
  }
}

function objectOf(finding: Finding): string {
  const fields = [
    `"file": ${jsonString(finding.location.file)}`,
    `"line": ${finding.location.line}`,
    `"column": ${finding.location.column}`,
    `"severity": "${severityName(finding.severity)}"`,
    `"kind": "${finding.kind}"`,
    `"message": ${jsonString(finding.message)}`,
  ];
  const example: string[] = finding.example ?? [];
  const words = example.map((word: string): string => jsonString(word));
  if (finding.example !== undefined) fields.push(`"example": [${words.join(", ")}]`);
  return `{${fields.join(", ")}}`;
}
