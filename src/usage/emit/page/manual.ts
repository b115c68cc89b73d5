// Arranges a spec as a manual page.

import { isLower, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, trimmed, wordAt, wordsOf } from "../../../bytes/spacing.ts";
import { characterOf } from "../../../bytes/text.ts";
import { OptionSet } from "../../match/option-set.ts";
import { Part, type Piece } from "../../spec/page.ts";
import { type OptionName, type Parameter, Role } from "../../spec/parameter.ts";
import { type Command, declaredParameters, fullName, lineage, type Spec } from "../../spec/spec.ts";
import { printable, programName } from "../display.ts";
import { type Chapter, chaptersOf, isCommandsHeading, isOptionsHeading, isUsualHeading } from "./chapters.ts";
import { Manual, Passage, Section, Shape } from "./document.ts";
import { entry, otherOptions, passagesOfChapter } from "./entries.ts";
import { literal } from "./facts.ts";
import { passagesOf } from "./prose.ts";
import { statedSummary, takeSummary } from "./summary.ts";
import { synopsisOf } from "./synopsis.ts";

/** The sections that come first, in this order. The others follow in the order of the text. */
const LEADING = "Synopsis Description Operands Arguments Options Commands Environment";
const SUMMARY_HEADINGS = "name description about summary purpose overview";

export function manualOf(spec: Spec): Manual {
  return new Arranger(spec).arrange();
}

/** What the help text says that the program does; else empty. */
export function summaryOfHelp(spec: Spec, name: string): string {
  return new Arranger(spec).addProgram(name);
}

/** The text under Description on the page of a help text. */
export function descriptionOfHelp(spec: Spec, name: string): string {
  const arranger = new Arranger(spec);
  arranger.addProgram(name);
  return arranger
    .section("Description")
    .passages.flatMap((passage: Passage): string[] => passage.lines)
    .join(" ");
}

class Arranger {
  private readonly spec: Spec;
  private readonly manual: Manual = new Manual();
  private readonly sections: Map<string, Section> = new Map<string, Section>();
  /** The entries under Environment. */
  private readonly variables: Map<string, Passage> = new Map<string, Passage>();

  constructor(spec: Spec) {
    this.spec = spec;
  }

  arrange(): Manual {
    const spec = this.spec;
    const manual = this.manual;
    manual.name = printable(programName(spec));
    manual.version = trimmed(printable(spec.version.slice(spec.version.indexOf(":") + 1)));
    for (const title of LEADING.split(" ")) this.section(title);
    const shown = spec.commands.filter(
      (command: Command): boolean => !lineage(spec, command).some((each: Command): boolean => each.hidden),
    );
    this.add("Synopsis", [synopsisOf(this.spec, shown)]);
    const summary = this.addProgram(manual.name);
    manual.summary = summary === "" ? spec.summary : summary;
    this.add("Description", passagesOf(spec.introduction, 0));
    if (spec.hasBuiltIns) this.addUnlistedOptions();
    if (spec.otherOptions.length > 0) this.addOtherOptions();
    for (const passage of this.section("Environment").passages) {
      if (passage.shape === Shape.Entry) this.variables.set(passage.lines[0]!, passage);
    }
    for (const command of shown) {
      if (command.parent >= 0 && command.page.length > 0) this.addCommand(command);
      this.addEnvironment(command);
    }
    if (manual.version !== "") this.add("Version", [new Passage(Shape.Paragraph, [manual.version])]);
    manual.sections = [...this.sections.values()].filter((section: Section): boolean => section.passages.length > 0);
    return manual;
  }

  section(title: string): Section {
    const key = lowerCased(title);
    if (!this.sections.has(key)) this.sections.set(key, new Section(title));
    return this.sections.get(key)!;
  }

  private add(title: string, passages: Passage[]): void {
    const section = this.section(title);
    for (const passage of passages) section.passages.push(passage);
  }

  /** Gives its summary. */
  addProgram(name: string): string {
    let summary = "";
    let hasTable = false;
    for (const chapter of chaptersOf(this.spec, this.spec.commands[0]!.page)) {
      const passages = passagesOfChapter(this.spec, chapter);
      const heading = lowerCased(chapter.heading);
      const mayHaveSummary = heading === "" ? !hasTable : isAmong(SUMMARY_HEADINGS, heading);
      if (summary === "" && mayHaveSummary) summary = takeSummary(passages, name);
      if (summary === "" && heading === "") summary = statedSummary(passages, name);
      hasTable = hasTable || chapter.topic !== Part.Prose;
      if (passages.length === 0 && isUsualHeading(heading)) continue;
      const title = titleOf(chapter, hasTable);
      const section = this.section(title);
      const hasSubheading = section.passages.some((passage: Passage): boolean => passage.shape === Shape.Subheading);
      const isImplied =
        heading === lowerCased(title) ||
        heading === "environment variables" ||
        isCommandsHeading(heading) ||
        (title === "Options" && isOptionsHeading(heading));
      if (chapter.isEmpty())
        this.add(hasTable ? "Notes" : "Description", [new Passage(Shape.Label, [chapter.heading])]);
      else if (heading !== "" && heading !== "name" && (!isImplied || hasSubheading))
        section.passages.push(new Passage(Shape.Subheading, [chapter.heading]));
      for (const passage of passages)
        this.add(heading === "" && isCopyright(passage) ? "Copyright" : title, [withoutLabel(passage)]);
    }
    return summary;
  }

  /** Help and version work without a row. */
  private addUnlistedOptions(): void {
    const program = this.spec.commands[0]!;
    const set = new OptionSet(this.spec, program);
    const entries: Passage[] = [];
    for (const role of [Role.Help, Role.Version]) {
      const hasRole = (option: Parameter | undefined): boolean => option !== undefined && option.role === role;
      if (program.page.some((piece: Piece): boolean => hasRole(piece.parameter))) continue;
      const names: string[] = [];
      for (const text of ["-h", "--help", "--version"]) {
        const at = set.names.findIndex((name: OptionName): boolean => name.text === text);
        if (at >= 0 && hasRole(set.options[at]!) && !set.options[at]!.hidden) names.push(text);
      }
      const what = role === Role.Help ? "help" : "version";
      if (names.length > 0) entries.push(entry(names.join(", "), `Print the ${what} and exit.`, []));
    }
    const options = this.section("Options");
    const passages = options.passages;
    // Among the options that have no subheading, or else in front.
    let end = passages.findIndex((passage: Passage): boolean => passage.shape === Shape.Subheading);
    if (end < 0) end = passages.length;
    options.passages = passages.slice(0, end).concat(entries).concat(passages.slice(end));
  }

  /** Right below the last option. */
  private addOtherOptions(): void {
    const hasNone = this.section("Options").passages.length === 0 && this.section("Arguments").passages.length > 0;
    const section = this.section(hasNone ? "Arguments" : "Options");
    const passages = section.passages;
    let end = passages.length;
    while (end > 0 && passages[end - 1]!.shape !== Shape.Entry) end--;
    section.passages = passages
      .slice(0, end)
      .concat([otherOptions(this.spec.otherOptions)])
      .concat(passages.slice(end));
  }

  private addCommand(command: Command): void {
    const title = printable(fullName(this.spec, command));
    this.add("Commands", [new Passage(Shape.Subheading, [title])]);
    if (command.forms.length > 0) this.add("Commands", [synopsisOf(this.spec, [command])]);
    const chapters = chaptersOf(this.spec, command.page);
    const hasIntroduction = chapters.length > 0 && chapters[0]!.heading === "" && chapters[0]!.topic === Part.Prose;
    if (!hasIntroduction) this.add("Commands", entry("", command.description, []).passages);
    for (const chapter of chapters) {
      if (chapter.isEmpty() && isUsualHeading(chapter.heading)) continue;
      if (chapter.heading !== "") this.add("Commands", [new Passage(Shape.Label, [chapter.heading])]);
      this.add("Commands", passagesOfChapter(this.spec, chapter));
    }
  }

  /** A variable that the text describes itself keeps its entry, and gains the sentence. */
  private addEnvironment(command: Command): void {
    const passages = this.section("Environment").passages;
    for (const parameter of declaredParameters(command)) {
      const variable = parameter.environment;
      if (variable === "" || parameter.hidden || parameter.role === Role.Variable) continue;
      const place = command.parent < 0 ? "" : ` of ${literal(fullName(this.spec, command))}`;
      const fact = `Stands in for ${literal(parameter.label)}${place} when that is not given.`;
      const known = this.variables.get(variable);
      const described = known ?? entry(variable, "", []);
      described.keywords = [variable];
      described.passages.push(new Passage(Shape.Facts, [fact]));
      this.variables.set(variable, described);
      if (known === undefined) passages.push(described);
    }
  }
}

/** `Copyright 2020 Kim Lee`, `tool (c) Kim Lee` */
function isCopyright(passage: Passage): boolean {
  const start = passage.shape === Shape.Paragraph ? wordsOf(lowerCased(passage.lines[0]!)).slice(0, 3) : [];
  return start.length > 2 && (start[0]! === "copyright" || start.slice(1).includes("(c)"));
}

/** The section's title says `Description` already. */
function withoutLabel(passage: Passage): Passage {
  const line = passage.shape === Shape.Paragraph ? passage.lines[0]! : "";
  const label = lowerCased(wordAt(line, 0));
  if (isAmong("description: purpose:", label) && line.length > label.length)
    passage.lines[0] = line.slice(label.length + 1);
  return passage;
}

function titleOf(chapter: Chapter, isAfterTable: boolean): string {
  const heading = lowerCased(chapter.heading);
  if (chapter.topic === Part.Command || isCommandsHeading(heading)) return "Commands";
  if (heading === "arguments" || heading === "description") return capitalized(heading);
  if (chapter.topic === Part.Option) return "Options";
  if (chapter.topic === Part.Operand) return "Operands";
  if (heading.startsWith("environment")) return "Environment";
  if (heading === "" || heading === "name") return isAfterTable ? "Notes" : "Description";
  return capitalized(chapter.heading);
}

function capitalized(text: string): string {
  const code = text.charCodeAt(0);
  return isLower(code) ? characterOf(code - 32) + text.slice(1) : text;
}
