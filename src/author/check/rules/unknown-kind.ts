import { trimmed, wordAt } from "../../../bytes/spacing.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { tokensIn } from "../../../script/syntax/words.ts";
import { didYouMean, nearest } from "../../../usage/suggest.ts";
import { type Directive, directiveIn } from "../ignore-comments.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const MOST_KINDS = 50;

export function rule(): Rule {
  return {
    kind: "unknown-kind",
    summary: "An ignore comment names a kind of finding that does not exist.",
    explanation: `The comment silences nothing. The kind is the word in brackets at the end of a
finding. A comment may list several kinds, with commas between them, and may go
on to give a reason.`,
    bad: `#!/bin/sh
# getopt: ignore no-arms
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    good: `#!/bin/sh
# getopt: ignore no-arm
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const comment of inspection.script.comments) {
    const directive = directiveIn(comment);
    if (directive === undefined) continue;
    const meant = nearest(directive.verb, ["ignore", "ignore-file"]);
    if (meant === directive.verb && meant !== "") checkKinds(inspection, comment, directive);
    else if (meant !== "" && inspection.kinds.includes(wordAt(directive.rest, 0).split(",")[0]!))
      warn(inspection, comment, `'${directive.verb}' silences nothing; did you mean '${meant}'?`);
  }
}

function checkKinds(inspection: Inspection, comment: Node, directive: Directive): void {
  const list = directive.rest.split("#")[0]!.split("(")[0]!.split(" -")[0]!.split(":")[0]!;
  const words = tokensIn(list).slice(0, MOST_KINDS);
  if (directive.rest === "")
    warn(inspection, comment, `this comment silences nothing; write the kind of a finding after '${directive.verb}'`);
  const isOnlyList = !trimmed(list).includes(" ");
  for (const word of words) {
    if (inspection.kinds.includes(word)) continue;
    const isNear = nearest(word, inspection.kinds) !== "";
    // The reason for the comment may start here.
    if (word !== words[0]! && !isNear && !isOnlyList && !word.includes("-")) return;
    const guess = didYouMean(word, inspection.kinds, "");
    const fix = guess === "" ? "; use the word in brackets at the end of the finding" : guess;
    warn(inspection, comment, `'${word}' is not a kind of finding, so it silences nothing${fix}`);
  }
}

function warn(inspection: Inspection, comment: Node, message: string): void {
  inspection.warnAt(inspection.script.root, comment.start, message);
}
