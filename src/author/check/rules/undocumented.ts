import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { HelpFound } from "../../../script/find/help.ts";
import { tokensIn } from "../../../script/syntax/words.ts";
import { groupedOptions, type ScriptOption } from "../../../script/trace/options.ts";
import { type Parameter, Role } from "../../../usage/spec/parameter.ts";
import { HELP_NAMES } from "../declared-arms.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

export function rule(): Rule {
  return {
    kind: "undocumented",
    summary: "The help lacks an option, or shows it without its value.",
    explanation: `Users cannot find an option that the help leaves out. Many scripts hide some on
purpose, so this kind is off unless you give \`--enable undocumented\`.`,
    bad: `#!/bin/sh
usage() { echo "Usage: backup [-h] [-v]"; }
while getopts hvq option; do
  case $option in
    h) usage; exit ;;
    v) verbose=1 ;;
    q) verbose=0 ;;
    *) exit 2 ;;
  esac
done
echo "$verbose"`,
    good: `#!/bin/sh
usage() { echo "Usage: backup [-h] [-v] [-q]"; }
while getopts hvq option; do
  case $option in
    h) usage; exit ;;
    v) verbose=1 ;;
    q) verbose=0 ;;
    *) exit 2 ;;
  esac
done
echo "$verbose"`,
    isOptional: true,
    check,
  };
}

function check(inspection: Inspection): void {
  const survey = inspection.survey;
  if (inspection.isUsageMode) return;
  for (const command of survey.byCommand.keys()) {
    const help = survey.helpFor(command);
    if (help === undefined) continue;
    const shown = shownNames(help.text);
    const groups = groupedOptions(survey.optionsOf(command)).filter(
      (group: ScriptOption[]): boolean => group[0]!.description === "",
    );
    const isShown = (option: ScriptOption): boolean =>
      shown.has(option.name) || option.isStem || isAmong(HELP_NAMES, option.name);
    // A help that shows none of them may be in another file.
    if (
      !groups.some((group: ScriptOption[]): boolean =>
        group.some((option: ScriptOption): boolean => shown.has(option.name)),
      )
    )
      continue;
    const rows = survey.specOfHelp(command).commands[0]!.optionsByName;
    for (const group of groups) {
      const place = group[0]!.arm ?? survey.parsersOf(command)[0]!.node;
      const names = listed(group.map((option: ScriptOption): string => option.name));
      if (!group.some(isShown))
        inspection.warn(place, `the help does not show ${names}; add ${group.length === 1 ? "it" : "them"}`);
      else if (group.some((option: ScriptOption): boolean => lacksValue(help, rows.get(option.name), option)))
        inspection.warn(
          place,
          `${names} takes a value, but the help shows none; add one, as in \`${group[group.length - 1]!.name} VALUE\``,
        );
    }
  }
}

/** With the letters of `[-abc]`, and both names of `--[no-]color`. */
function shownNames(help: string): Set<string> {
  const shown = new Set<string>();
  const text = help.includes("[no-]") ? `${help.split("[no-]").join("no-")} ${help.split("[no-]").join("")}` : help;
  for (const word of tokensIn(text)) {
    shown.add(word);
    const isCluster = word.startsWith("-") && !word.startsWith("--") && word.length > 2 && text.includes(`[${word}`);
    for (let at = 1; isCluster && at < word.length; at++) shown.add(`-${word.charAt(at)}`);
  }
  return shown;
}

/** Only if the option's row is all that the help has of it, since an example or a usage line may show the value. */
function lacksValue(help: HelpFound, row: Parameter | undefined, option: ScriptOption): boolean {
  if (row === undefined || row.role !== Role.Flag || option.arity !== Arity.Required) return false;
  return tokensIn(help.text).filter((word: string): boolean => word === option.name).length === 1;
}
