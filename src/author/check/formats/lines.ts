// One line for each finding, as compilers print them and editors read them.
import type { Output } from "../../../shell/output.ts";
import { printable } from "../../../usage/emit/display.ts";
import { type Finding, severityName } from "../finding.ts";
import { Format } from "./format.ts";

export class LineFormat extends Format {
  constructor(private readonly output: Output) {
    super();
  }

  addFile(findings: Finding[]): void {
    for (const finding of findings) {
      const where = `${finding.location.file}:${finding.location.line}`;
      this.output.text(
        `${where}: ${severityName(finding.severity)}: ${printable(finding.message)} [${finding.kind}]\n`,
      );
    }
  }

  finish(): void {}
}
