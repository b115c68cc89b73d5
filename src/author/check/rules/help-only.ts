import { isDigit, isLower, lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { HelpFound } from "../../../script/find/help.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { isVariableCharacter } from "../../../script/syntax/cursor.ts";
import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { optionNamesOf } from "../../../script/trace/options.ts";
import { isUpperWord } from "../../../usage/read/lines/notation.ts";
import { Part, type Piece } from "../../../usage/spec/page.ts";
import { type OptionName, type Parameter, Role, spelling } from "../../../usage/spec/parameter.ts";
import { Kind, type Pattern } from "../../../usage/spec/pattern.ts";
import type { Command, Spec } from "../../../usage/spec/spec.ts";
import { didYouMean } from "../../../usage/suggest.ts";
import type { Survey } from "../../survey.ts";
import { matchesDeclaredNames, undeclaredNames } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

/** So many bytes from an option on tell the line of the help from another mention. */
const SAME_WORDS = 30;
const MOST_FINDINGS = 50;

export function rule(): Rule {
  return {
    kind: "help-only",
    summary: "The help shows an option that the script rejects.",
    explanation: `A user who follows the help gets an error. Add the option to the parser, or
remove it from the help.`,
    bad: `#!/bin/sh
usage() { echo "Usage: backup [-h] [-v] [-q]"; }
while getopts hv option; do
  case $option in
    h) usage; exit ;;
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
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
shift $((OPTIND - 1))
echo "$verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  if (inspection.isUsageMode) return;
  const survey = inspection.survey;
  const parsers = survey.parsersOf("");
  if (parsers.every((parser: Parser): boolean => parser.isLooseTest())) return;
  if (survey.parsers.some((parser: Parser): boolean => parser.declared.isPartial)) return;
  const help = survey.helpOf("");
  if (help === undefined || !help.isPrinted) return;
  const accepted = new Accepted(survey);
  let count = 0;
  const spec = survey.specOfHelp("");
  for (const group of groupsOf(spec, survey.name)) {
    const refused = group.filter((name: string): boolean => !accepted.has(name));
    // Then they are another program's, or those of a command that is parsed elsewhere.
    if (refused.length * 2 > group.length) continue;
    for (const name of refused) {
      const parser = parsers.find((each: Parser): boolean => survey.refuses(each, name));
      if (parser === undefined) continue;
      if (++count > MOST_FINDINGS) return;
      const place = placeOf(survey.script, help, name);
      const guess = didYouMean(name, [...accepted.names], "");
      const advice = name.length > 3 && guess !== "" ? guess : "; add it to the parser, or take it out of the help";
      inspection.warnAt(
        place,
        place.start + Math.max(indexOfName(survey.script.source(place), name), 0),
        `the help shows ${name}, but the script rejects it${advice}`,
      ).example = exampleOf(survey, parser, [name]).args;
    }
  }
}

/** The names that the program's help shows: those under each heading, and those that only a usage line has. */
function groupsOf(spec: Spec, name: string): string[][] {
  const program = spec.commands[0]!;
  const groups: string[][] = [[]];
  const listed = new Set<string>();
  const namesOf = (option: Parameter): string[] =>
    option.role === Role.Help ? [] : option.names.map((each: OptionName): string => spelling(each));
  for (const piece of program.page) {
    const option = piece.parameter;
    if (piece.part === Part.Prose && groups[groups.length - 1]!.length > 0) groups.push([]);
    if (piece.part !== Part.Option || option === undefined) continue;
    listed.add(option.label);
    for (const each of namesOf(option)) groups[groups.length - 1]!.push(each);
  }
  // A usage line may show the program that runs this one.
  const isOwn =
    name.includes(baseName(spec.name)) ||
    program.page.some((piece: Piece): boolean => piece.part === Part.Usage && lowerCased(piece.text).includes("usage"));
  const wrapped = wrappedOptions(program);
  for (const option of isOwn ? program.options : []) {
    for (const each of listed.has(option.label) || wrapped.has(option.label) ? [] : namesOf(option))
      groups[0]!.push(each);
  }
  return groups;
}

/** As `-l` in the usage line `wrap bash -l`, which is an example. */
function wrappedOptions(program: Command): Set<string> {
  const labels = new Set<string>();
  for (const form of program.forms) {
    const items = form.pattern.children;
    const word = items.findIndex((item: Pattern): boolean => isLower(item.text.charCodeAt(0)));
    for (const item of word < 0 || program.forms.length === 1 ? [] : items.slice(word)) {
      if (item.kind === Kind.Option) labels.add(item.parameter!.label);
    }
  }
  return labels;
}

class Accepted {
  readonly names: Set<string> = new Set<string>();

  constructor(private readonly survey: Survey) {
    for (const parser of survey.parsers) {
      for (const name of optionNamesOf(parser)) this.names.add(name);
    }
    // undeclared-arm reports these.
    for (const tracer of survey.tracers) {
      const names = tracer.parser.branches.flatMap((branch: Branch): string[] => undeclaredNames(tracer, branch));
      for (const name of names.length > 0 && matchesDeclaredNames(tracer) ? names : []) this.names.add(name);
    }
  }

  has(name: string): boolean {
    if (this.names.has(name) || isAmong("-h --help -?", name)) return true;
    // `-NUM`, `-5`; `-abc` and `-Dname`, which start with a letter that is known.
    if (
      !name.startsWith("--") &&
      (isDigit(name.charCodeAt(1)) ||
        (name.length > 2 && (this.names.has(name.slice(0, 2)) || isUpperWord(name.slice(1)))))
    )
      return true;
    return (
      this.survey.parsers.some((parser: Parser): boolean => parser.accepts(name)) ||
      this.survey.comparedWords().has(name)
    );
  }
}

/** The piece of the script that the help has the name from. */
function placeOf(script: Script, help: HelpFound, name: string): Node {
  const shows = (part: Node): boolean => {
    const at = indexOfName(part.text, name);
    return (
      at >= 0 &&
      part.isQuoted &&
      help.text.includes(
        part.text
          .slice(at, at + SAME_WORDS)
          .split("\\")[0]!
          .split("\n")[0]!,
      )
    );
  };
  return (
    script.all(Syntax.Text, help.node).find(shows) ?? script.all(Syntax.Text, script.root).find(shows) ?? help.node
  );
}

function indexOfName(text: string, name: string): number {
  const isPart = (at: number): boolean => isVariableCharacter(text.charAt(at)) || text.charAt(at) === "-";
  let at = text.indexOf(name);
  while (at >= 0 && (isPart(at - 1) || isPart(at + name.length))) at = text.indexOf(name, at + 1);
  return at;
}
