// The program and its commands, each with what the code and the help have of it.
import { lowerCased } from "../../bytes/characters.ts";
import { commandWords } from "../../script/find/loops.ts";
import type { Parser } from "../../script/find/parser.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import type { ScriptOption } from "../../script/trace/options.ts";
import { isPlainName } from "../../usage/read/lines/notation.ts";
import { Part } from "../../usage/spec/page.ts";
import { branch, type Form, formsToMatch, Kind, leavesOf, type Pattern, takesWords } from "../../usage/spec/pattern.ts";
import { Command, type Spec } from "../../usage/spec/spec.ts";
import { readHelp } from "../read-help.ts";
import type { Survey } from "../survey.ts";
import { isProse } from "./forms.ts";
import { keyOfName } from "./sheet.ts";
import { tidiedHelp } from "./tidy.ts";

export class Topic {
  /** Its name, then any aliases. Empty for the program. */
  words: string[] = [];
  description: string = "";
  options: ScriptOption[] = [];
  /** The help's block for it. Without one, its page is empty. */
  help: Command = new Command("", -1, 0);
  /** The help's usage lines for it, without the command's words. */
  forms: Pattern[] = [];
  readonly children: Topic[] = [];

  constructor(readonly path: string) {}

  parentPath(): string {
    return this.path.slice(0, Math.max(this.path.lastIndexOf(" "), 0));
  }

  /** Whether there is more to say of it than its row in a list of commands. */
  hasBlock(): boolean {
    return this.options.length + this.forms.length + this.children.length + this.help.page.length > 0;
  }
}

export class Topics {
  /** Every parent before its children. */
  readonly byPath: Map<string, Topic> = new Map<string, Topic>();
  readonly program: Topic;
  /** The options that the comments at the top describe. */
  readonly commented: Command;
  /** The pieces of the program's help that now describe a command, each by its indent and its text. */
  readonly moved: Set<string> = new Set<string>();
  /** The names of the options that the code has, by `keyOfName`. */
  readonly programNames: Set<string> = new Set<string>();
  readonly allNames: Set<string> = new Set<string>();

  constructor(
    private readonly survey: Survey,
    readonly help: Spec,
  ) {
    this.program = this.topic("");
    this.commented = readHelp(tidiedHelp(survey, survey.commentedHelp()), survey.name, false).commands[0]!;
    for (const command of help.commands) this.takeHelp(this.topic(command.path), command);
    for (const command of help.commands) {
      for (const [word, index] of command.subcommands) addWord(this.topic(help.commands[index]!.path), word);
    }
    const listed = new Set<number>();
    for (const [path, parsers] of survey.byCommand) {
      const topic = this.topic(this.pathOf(path, parsers));
      topic.options = survey.optionsOf(path).filter((option: ScriptOption): boolean => canBeWritten(option.name));
      for (const option of topic.options) {
        this.allNames.add(keyOfName(option.name));
        if (path === "") this.programNames.add(keyOfName(option.name));
      }
      if (path === "") continue;
      this.findOwnHelp(topic, path);
      const route = parsers[0]!.route;
      const selector = route.length === 1 ? survey.script.parentOf(route[0]!) : undefined;
      if (selector !== undefined && !listed.has(selector.index)) this.addSiblings(selector);
      if (selector !== undefined) listed.add(selector.index);
    }
    for (const piece of this.program.help.page) {
      if (piece.part === Part.Command && piece.command > 0)
        this.takeRow(help.commands[piece.command]!.path, piece.text);
    }
    if (help.commands.length === 1 && this.program.children.length > 0) this.shareOutForms();
  }

  private topic(path: string): Topic {
    const known = this.byPath.get(path);
    if (known !== undefined) return known;
    const topic = new Topic(path);
    if (path !== "") this.topic(topic.parentPath()).children.push(topic);
    if (path !== "") topic.words = [path.slice(path.lastIndexOf(" ") + 1)];
    this.byPath.set(path, topic);
    return topic;
  }

  /** The help may know the command of `ls|list)` as `list`. */
  private pathOf(path: string, parsers: Parser[]): string {
    if (path === "" || parsers[0]!.route.length !== 1) return path;
    const words = commandWords(parsers[0]!.route[0]!);
    const known = words.find((word: string): boolean => this.help.commands[0]!.subcommands.has(word));
    return known === undefined ? path : this.help.commands[this.help.commands[0]!.subcommands.get(known)!]!.path;
  }

  private takeHelp(topic: Topic, command: Command): void {
    topic.help = command;
    if (command.description !== "") topic.description = command.description;
    topic.forms = formsToMatch(command.forms)
      .filter((form: Form): boolean => !isProse(form))
      .map((form: Form): Pattern => form.pattern);
  }

  /** A command may print a help of its own. */
  private findOwnHelp(topic: Topic, path: string): void {
    const own = this.survey.helpOf(path);
    if (own === undefined || topic.help.page.length > 0) return;
    const spec = readHelp(tidiedHelp(this.survey, own), this.survey.name, false);
    this.takeHelp(topic, spec.commands[0]!);
    // Its usage line may name it by an alias, and after the program's options.
    let words = topic.path.split(" ");
    for (const arm of this.survey.parsersOf(path)[0]!.route) words = words.concat(commandWords(arm));
    topic.forms = topic.forms.map((form: Pattern): Pattern => {
      const taking = form.children.filter((child: Pattern): boolean => takesWords(child));
      const own = taking
        .slice(0, topic.path.split(" ").length)
        .filter((child: Pattern): boolean => words.includes(child.text));
      return branch(
        Kind.Sequence,
        form.children.filter((child: Pattern): boolean => !own.includes(child)),
      );
    });
  }

  /** A row such as `rm [-f] ID` may be all the usage line that a command has. */
  private takeRow(path: string, term: string): void {
    const topic = this.topic(path);
    if (!term.startsWith(`${path} `) || topic.options.length === 0 || topic.forms.length + topic.help.page.length > 0)
      return;
    const line = `Usage: ${this.survey.name}${term.slice(path.length)}`;
    this.takeHelp(topic, readHelp(line, this.survey.name, false).commands[0]!);
  }

  /** The arms of the case that chooses a command. Where the help lists the commands, they only add aliases. */
  private addSiblings(selector: Node): void {
    const listed = this.help.commands[0]!.subcommands;
    for (const arm of selector.childrenOf(Syntax.Arm)) {
      const words = commandWords(arm);
      const known = words.filter((word: string): boolean => listed.has(word));
      if (listed.size > 0 && known.length !== 1) continue;
      for (const word of words)
        addWord(this.topic(listed.size > 0 ? this.help.commands[listed.get(known[0]!)!]!.path : words[0]!), word);
    }
  }

  /** Where the help gives each command a usage line, as in `tool add <file>`. */
  private shareOutForms(): void {
    const byWord = new Map<string, Topic>();
    for (const topic of this.program.children) {
      for (const word of topic.words) byWord.set(word, topic);
    }
    const shared = new Set<string>();
    for (const form of this.program.forms) {
      const first = form.children.findIndex((child: Pattern): boolean => takesWords(child));
      const topic = first < 0 ? undefined : byWord.get(leavesOf(form.children[first]!)[0]!.text);
      if (topic === undefined) continue;
      if (!shared.has(topic.path)) topic.forms = [];
      shared.add(topic.path);
      topic.forms.push(branch(Kind.Sequence, form.children.slice(first + 1)));
    }
    this.shareOutDescriptions(byWord);
  }

  /** A command is described in a row that the reader took for another kind, or in prose below its usage line. */
  private shareOutDescriptions(byWord: Map<string, Topic>): void {
    let above: Topic | undefined;
    let indent = 0;
    for (const piece of this.program.help.page) {
      const words = tokensIn(piece.text).filter(
        (word: string): boolean => word !== this.survey.name && lowerCased(word) !== "usage",
      );
      const named = words.length === 0 ? undefined : byWord.get(words[0]!);
      const isRow = (piece.part === Part.Term || piece.part === Part.Operand) && named !== undefined;
      const topic = isRow ? named : piece.part === Part.Prose && piece.indent > indent ? above : undefined;
      if (topic === undefined) {
        above = piece.part === Part.Usage ? named : undefined;
        indent = piece.indent;
      } else {
        topic.description += (topic.description === "" ? "" : "\n") + (isRow ? piece.description : piece.text);
        this.moved.add(`${piece.indent} ${piece.text}`);
      }
    }
  }
}

function addWord(topic: Topic, word: string): void {
  if (!topic.words.includes(word)) topic.words.push(word);
}

/** No help text can declare `--c++`. */
function canBeWritten(name: string): boolean {
  return name.length === 2 || isPlainName(name.slice(name.startsWith("--") ? 2 : 1));
}
