import { isUsageLine } from "../../../usage/read/lines/labels.ts";
import { Severity } from "../finding.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "usage-in-string",
    summary: "With --dispatch, a `## Usage:` line inside a string is taken for a command.",
    explanation: `To be fast, --dispatch looks for \`##\` lines without parsing the script. It skips
here-documents, but it cannot tell that a line is inside a quoted string. The
command appears in the help, and fails when it is used. Put the text in a
here-document instead.`,
    bad: `#!/bin/sh
## Usage: scaffold new
new() {
  echo "#!/bin/sh
## Usage: scaffold hello
hello() { :; }"
}

parsed=$(getopt --dispatch --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: scaffold new
new() {
  cat <<'END'
#!/bin/sh
## Usage: scaffold hello
hello() { :; }
END
}

parsed=$(getopt --dispatch --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const text of inspection.texts.concat(inspection.rejectedTexts)) {
    const holder = text.holder;
    if (holder === undefined || holder.fault !== "" || !text.request.dispatch) continue;
    const comments = new Set<number>();
    for (const comment of holder.comments) comments.add(holder.lineAt(comment.start));
    const strays = new Set<number>();
    for (const line of text.lines) {
      if (isUsageLine(line) && !comments.has(line.number)) strays.add(line.number);
    }
    if (strays.size === 0) continue;
    // Such a command often has no function, or another program's name. This is then the cause of that error.
    const failed = inspection.collector.withdrawErrors(strays);
    for (const line of strays) {
      text.report(
        failed.has(line | 0) ? Severity.Error : Severity.Warning,
        inspection.collector.kind,
        line | 0,
        "this line is inside a string, but --dispatch takes it for the help of a command; put the text in a here-document",
      );
    }
  }
}
