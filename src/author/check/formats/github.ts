// --format github: the workflow commands that GitHub Actions shows as annotations on a pull request.
import type { Output } from "../../../shell/output.ts";
import { printable } from "../../../usage/emit/display.ts";
import { type Finding, Severity, severityName } from "../finding.ts";
import { Format } from "./format.ts";

export class GithubFormat extends Format {
  constructor(private readonly output: Output) {
    super();
  }

  addFile(findings: Finding[]): void {
    for (const finding of findings) {
      const location = finding.location;
      const command = finding.severity === Severity.Note ? "notice" : severityName(finding.severity);
      const file = escapedProperty(location.file.startsWith("./") ? location.file.slice(2) : location.file);
      const properties = `file=${file},line=${location.line},col=${location.column},title=${finding.kind}`;
      this.output.text(`::${command} ${properties}::${escapedData(printable(finding.message))} [${finding.kind}]\n`);
    }
  }

  finish(): void {}
}

function escapedData(text: string): string {
  return text.split("%").join("%25").split("\r").join("%0D").split("\n").join("%0A");
}

function escapedProperty(text: string): string {
  return escapedData(text).split(":").join("%3A").split(",").join("%2C");
}
