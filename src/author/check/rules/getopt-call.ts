import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { GetoptCall } from "../../../script/find/calls.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { textOfWord, variableIn } from "../../../script/syntax/words.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "getopt-call",
    summary: 'The call of getopt lacks `-o`, `--` or "$@".',
    explanation: `The full form is \`getopt -o LETTERS -l NAMES -- "$@"\`. Without \`--\`, getopt
takes the script's options for its own. Without \`-o\`, it takes the first
argument for the list of letters: write \`-o ''\` if there are none. Without "$@",
it has nothing to parse.`,
    bad: `#!/bin/sh
parsed=$(getopt -l size: -- "$@") || exit
eval set -- "$parsed"
while true; do
  case $1 in
    --size) size=$2; shift 2 ;;
    *) break ;;
  esac
done
echo "$size"`,
    good: `#!/bin/sh
parsed=$(getopt -o '' -l size: -- "$@") || exit
eval set -- "$parsed"
while true; do
  case $1 in
    --size) size=$2; shift 2 ;;
    *) break ;;
  esac
done
echo "$size"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const parser of inspection.survey.parsers) {
    const declared = parser.declared;
    if (!parser.callsGetopt() || declared.options.length === 0 || declared.printsNothing) continue;
    const words = parser.calls.find((call: GetoptCall): boolean => call.command === parser.node)!.words;
    const endsInArguments = isAmong("@ *", variableIn(words[words.length - 1]!));
    // getopt would take `-h` for a request for its own help, which shows nothing.
    const option =
      declared.options.find((each: Declared): boolean => each.name !== "-h" && each.name !== "--help") ??
      declared.options[0]!;
    const name = option.name;
    let text = "";
    if (endsInArguments && !declared.endsOwnFlags)
      text = `getopt takes ${name} for one of its own flags; put \`--\` before "$@"`;
    else if (endsInArguments && !declared.hasOptstring)
      text = `getopt takes ${name} for its list of letters; add \`-o ''\`${words.some((word: Node): boolean => textOfWord(word) === "--") ? "" : ', and put `--` before "$@"'}`;
    else if (declared.argumentCount === 0 && !declared.isPartial && parser.loop !== undefined)
      text = `${name} is ignored: getopt is given no arguments; end the call with \`-- "$@"\``;
    if (text === "") continue;
    const example = exampleOf(inspection.survey, parser, option.arity === Arity.Required ? [name, VALUE] : [name]);
    inspection.warn(parser.node, `in ${example.text}, ${text}`).example = example.args;
  }
}
