// The simple commands that run no other code. Each changes the current path, and never splits it.

import { isAllDigits } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { Optstring } from "../../getopts/optstring.ts";
import { isVariableName } from "../../shell/variable.ts";
import type { GetoptCall } from "../find/calls.ts";
import { getoptsWords, holdsArguments } from "../find/loops.ts";
import { soundsFinal } from "../find/names.ts";
import type { Parser } from "../find/parser.ts";
import { DECLARERS } from "../syntax/command-parser.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN } from "../syntax/words.ts";
import { numberOf, textOfNumber, UNKNOWN_NUMBER } from "./arithmetic.ts";
import { truthOfFields } from "./conditions.ts";
import { Expansion } from "./expansion.ts";
import { filtered } from "./filters.ts";
import { marksIn, unknownFrom } from "./marks.ts";
import { Truth } from "./matching.ts";
import { Flow, Role, UNKNOWN_STATUS } from "./path.ts";
import { Getopt, GetoptsStep } from "./scanning.ts";
import { Shell, type Surroundings } from "./surroundings.ts";

const PRINTERS = "echo printf print cat logger";
/** No other file is likely to define these, so they neither exit nor read the script's variables. */
const COMMON_PROGRAMS =
  "awk basename cd chmod cp cut date dirname egrep expr grep head ln ls mkdir mv readlink realpath rm sed shopt sort tail touch tput tr trap type umask which";

export abstract class Builtins extends Expansion {
  readonly getopt: Getopt;
  /** The script did something that the shells do differently. */
  dependsOnShell: boolean = false;
  /** The option loop is choosing a branch. */
  isSelecting: boolean = false;
  /** A `$(...)` has set the status. */
  hasCaptured: boolean = false;
  /** The variables that the running functions have made local. */
  readonly locals: string[] = [];
  private readonly optstrings: Map<string, Optstring> = new Map<string, Optstring>();

  constructor(
    surroundings: Surroundings,
    readonly parser: Parser,
  ) {
    super(surroundings);
    this.getopt = new Getopt(parser.declared);
  }

  setTruth(truth: Truth): void {
    this.noteReads(Role.Tested, "", "");
    this.path.status = truth === Truth.Maybe ? UNKNOWN_STATUS : truth === Truth.Yes ? 0 : 1;
  }

  assign(assignment: Node): void {
    const name = assignment.text;
    const isArray = assignment.value().kind === Syntax.Array;
    let items = isArray ? this.fields(assignment.value().children) : [this.text(assignment.value())];
    this.noteReads(Role.Stored, name, items.join(" "));
    const subscript = assignment.subscript();
    if (subscript !== undefined) {
      this.skim(subscript);
      this.noteReads(Role.Stored, name, UNKNOWN);
      items = [unknownFrom(this.itemsOf(name).join("") + items.join(""))];
    } else if (assignment.operator === "+=") {
      const old = this.itemsOf(name);
      // Digits are added to a variable that was declared an integer.
      const isSum = !isArray && isAllDigits(old.join("")) && isAllDigits(items[0]!);
      if (isSum) items = [textOfNumber(this.calculate(`${old.join("")}+${items[0]!}`, assignment))];
      else items = isArray ? old.concat(items) : [old.join(" ") + items[0]!];
    }
    this.path.variables.set(name, items);
    if (name === "OPTIND") this.path.letterOffset = 0;
  }

  /** `words` are those after the name. */
  runCommand(command: Node, name: string, words: Node[]): void {
    const path = this.path;
    if (isAmong(PRINTERS, baseName(name)) && (words.length === 0 || textOfWord(words[0]!) !== "-v")) {
      this.skim(command);
      this.noteReads(writesElsewhere(command) ? Role.Passed : Role.Printed, name, "");
      path.status = 0;
      return;
    }
    const fields = this.fields(words);
    if (command.last().kind === Syntax.Redirect) this.skim(command.last());
    const status = path.status;
    path.status = 0;
    if (name === "[" || name === "test")
      this.setTruth(truthOfFields(this, name === "[" ? fields.slice(0, -1) : fields, this.isSelecting));
    else if (name === "shift") this.shift(fields, command);
    else if (isAmong(": true false", name)) this.setTruth(name === "false" ? Truth.No : Truth.Yes);
    else if (name === "getopts" || name === "getopts_long") this.getopts(fields, command);
    else if (isAmong("exit return break continue", name)) this.leave(name, fields, status);
    else if (name === "set") this.setArguments(fields);
    else if (name === "let") this.let(fields, command);
    else if (isAmong(DECLARERS, name) || name === "integer" || name === "unset") this.declare(name, fields, command);
    else if (isAmong("read mapfile readarray printf", name)) this.read(name, fields);
    else this.runProgram(command, name, fields);
    this.noteReads(Role.Passed, name, "");
  }

  private shift(fields: string[], command: Node): void {
    const path = this.path;
    const count =
      fields.length === 0
        ? 1
        : this.shell === Shell.Ksh || this.shell === Shell.Zsh
          ? this.calculate(fields[0]!, command)
          : numberOf(fields[0]!);
    if (count === UNKNOWN_NUMBER || count < 0) {
      path.flow = Flow.Lost;
    } else if (count <= path.args.length) {
      path.args = path.args.slice(count);
      this.restartGetopts();
    } else {
      path.status = 1;
      path.note("", Role.Failed, this.placeOf(command), "shift", "");
      this.dependsOnShell = true;
      if (this.shell === Shell.Dash || this.shell === Shell.Ksh) path.stop(Flow.Exited);
    }
  }

  private restartGetopts(): void {
    if (!this.path.variables.has("OPTIND") || this.path.left !== undefined) return;
    this.dependsOnShell = true;
    this.path.restartsGetopts = this.shell === Shell.Dash;
  }

  private leave(name: string, fields: string[], status: number): void {
    const path = this.path;
    const number = fields.length === 0 ? UNKNOWN_NUMBER : numberOf(fields[0]!);
    if (name === "exit" || name === "return") {
      path.status = fields.length === 0 ? status : number === UNKNOWN_NUMBER ? UNKNOWN_STATUS : number & 255;
      path.stop(name === "exit" ? Flow.Exited : Flow.Returning);
    } else {
      path.levels = number === UNKNOWN_NUMBER ? 1 : number;
      path.stop(name === "break" ? Flow.Breaking : Flow.Continuing);
    }
  }

  private setArguments(fields: string[]): void {
    const path = this.path;
    if (fields.length === 0) return;
    const first = fields[0]!;
    if (first.length > 1 && first !== "--" && isOneOf("-+", first.charAt(0))) {
      if (fields.includes("--") || first === "-A") path.flow = Flow.Lost;
      path.mayHaveEnded = path.mayHaveEnded || first.includes("e") || first.includes("u") || first === "-o";
    } else if (fields.join("").includes(UNKNOWN)) {
      path.flow = Flow.Lost;
    } else {
      path.args = first === "--" || first === "-" ? fields.slice(1) : fields;
      this.restartGetopts();
    }
  }

  private let(fields: string[], command: Node): void {
    const value = this.calculate(fields.join(","), command);
    this.noteReads(Role.Passed, "let", "");
    this.setTruth(value === UNKNOWN_NUMBER ? Truth.Maybe : value === 0 ? Truth.No : Truth.Yes);
  }

  /** `fields` are the words that are not written as assignments: names, flags, and such as `"$name=$2"`. */
  private declare(declarer: string, fields: string[], command: Node): void {
    const isLocal = isAmong("local declare typeset integer", declarer) && !fields.includes("-g");
    // A reference to another variable.
    if (fields.includes("-n")) this.path.note("", Role.Unseen, this.placeOf(command), declarer, "");
    for (const field of fields) {
      const name = field.split("=")[0]!.split("[")[0]!;
      if (!isVariableName(name)) continue;
      if (isLocal) this.locals.push(name);
      if (field.includes("[")) this.set(name, UNKNOWN);
      else if (field !== name) this.set(name, field.slice(name.length + 1));
      else if (isLocal || declarer === "unset") this.path.variables.set(name, []);
    }
    for (const assignment of command.childrenOf(Syntax.Assignment)) {
      if (isLocal) this.locals.push(assignment.text);
      this.assign(assignment);
    }
    this.path.status = 0;
  }

  private read(name: string, fields: string[]): void {
    const words = name === "printf" ? fields.slice(1, 2) : fields.concat(["REPLY"]);
    const variables = words.filter((word: string): boolean => isVariableName(word));
    for (const variable of variables) this.set(variable, this.unknownFromReads());
    this.noteReads(Role.Stored, variables.length === 0 ? "" : variables[0]!, UNKNOWN);
    if (name === "read") this.path.status = UNKNOWN_STATUS;
  }

  /** A command that the file does not define. */
  private runProgram(command: Node, name: string, fields: string[]): void {
    const path = this.path;

    const isCommon = isAmong(COMMON_PROGRAMS, baseName(name));
    const isUnseen =
      name.includes(UNKNOWN) || isAmong(". source", name) || (this.surroundings.hasUnseenCode && !isCommon);
    path.status = UNKNOWN_STATUS;
    if (isUnseen) path.note("", Role.Unseen, this.placeOf(command), name, "");
    if (!isCommon || this.surroundings.stopsOnFailure) path.mayHaveEnded = true;
    if (soundsFinal(name)) this.noteReads(Role.Printed, name, "");
    if (soundsFinal(name) || (name === "exec" && fields.length > 0)) path.stop(Flow.Exited);
  }

  private getopts(given: string[], command: Node): void {
    const path = this.path;
    const fields = given.length > 0 && given[0]! === "--" ? given.slice(1) : given;
    const optind = path.restartsGetopts ? 1 : numberOf(this.get("OPTIND") === "" ? "1" : this.get("OPTIND"));
    const args = fields.length > 2 ? fields.slice(2) : path.args;
    this.forgetReads();
    if (fields.length < 2 || optind === UNKNOWN_NUMBER || args.join("").includes(UNKNOWN)) {
      path.flow = Flow.Lost;
      return;
    }
    const written =
      command === this.parser.node && fields[0]!.includes(UNKNOWN)
        ? this.surroundings.facts.values.text(getoptsWords(command)[0]!)
        : fields[0]!;
    const step = new GetoptsStep(this.optstring(written), args, Math.max(optind, 1), path.letterOffset);
    path.restartsGetopts = false;
    path.letterOffset = step.letterOffset;
    path.status = step.result === "" ? 1 : 0;
    const optarg = step.optarg;
    this.set("OPTIND", `${step.optind}`);
    this.set(fields[1]!, step.result === "" ? "?" : step.result);
    path.variables.set("OPTARG", optarg === undefined ? [] : [optarg]);
    if (command !== this.parser.node || step.result === "") return;
    const option = this.optionIn(step.argument);
    path.reach(option === "" ? step.argument : option, command);
  }

  /** Where only a part of the optstring is known, the probe's letter is taken to be in the rest, with a value. */
  private optstring(written: string): Optstring {
    const letters = this.options.filter(
      (option: string): boolean => option.length === 2 && !written.includes(option.charAt(1)),
    );
    const assumed = letters.map((option: string): string => `${option.charAt(1)}:`).join("");
    const text = written.includes("[") ? assumed : written.split(UNKNOWN).join(assumed);
    const known = this.optstrings.get(text);
    if (known !== undefined) return known;
    // Only getopts_long has optional values.
    const optstring = new Optstring(text.includes("(") ? text : text.split("::").join(":"));
    optstring.read();
    this.optstrings.set(text, optstring);
    return optstring;
  }

  captured(list: Node): string {
    this.hasCaptured = true;
    const statement = list.children.length === 1 ? list.first() : list;
    const command = statement.kind === Syntax.Chain ? statement.first() : statement;
    const call = this.parser.calls.find((each: GetoptCall): boolean => each.command === command);
    if (call !== undefined) return this.outputOfGetopt(call);
    const piece = statement.kind === Syntax.Pipeline ? this.outputOfPipeline(statement) : UNKNOWN;
    if (piece !== UNKNOWN) return piece;
    const name = commandName(statement);
    if (name === "echo" || name === "expr") {
      const fields = this.fields(argumentsOf(statement));
      const isSum = fields.length === 3 && isAmong("+ -", fields[1]!);
      this.path.status = name === "echo" ? 0 : UNKNOWN_STATUS;
      if (name === "echo") return fields.join(" ");
      if (isSum) return textOfNumber(this.calculate(fields.join(" "), statement)) + marksIn(fields.join("")).join("");
    }
    this.skimCode(list);
    this.path.status = UNKNOWN_STATUS;
    return this.unknownFromReads();
  }

  /** `echo "$1" | cut -d= -f2` */
  private outputOfPipeline(pipeline: Node): string {
    const program = commandName(pipeline.last());
    if (pipeline.children.length > 2 || commandName(pipeline.first()) !== "echo" || !isAmong("cut awk", program))
      return UNKNOWN;
    const line = this.fields(argumentsOf(pipeline.first())).join(" ");
    const output = filtered(line, program, this.fields(argumentsOf(pipeline.last())));
    if (output !== UNKNOWN) this.forgetMarksNotIn(output);
    this.path.status = 0;
    return output;
  }

  /** The functions that it calls may read more than it shows. */
  skimCode(node: Node): void {
    const names = this.surroundings.facts.names;
    this.skim(node);
    if (this.evaluating !== undefined) return;
    for (const command of names.script.all(Syntax.Simple, node)) {
      if (names.functions.has(commandName(command))) this.path.note("", Role.Unseen, command, "", "");
    }
  }

  private outputOfGetopt(call: GetoptCall): string {
    const names = this.surroundings.facts.names;
    const args = this.fields(call.words.filter((word: Node): boolean => holdsArguments(names, word, 0)));
    this.forgetReads();
    const words = args.join("").includes(UNKNOWN) ? undefined : this.getopt.normalized(args);
    this.path.status = 0;
    if (words !== undefined) return this.getopt.printed(words);
    this.path.flow = Flow.Lost;
    return UNKNOWN;
  }
}

/** To a file, not to the user. */
function writesElsewhere(command: Node): boolean {
  return command.children.some(
    (child: Node): boolean =>
      child.kind === Syntax.Redirect &&
      isAmong("> >>", child.operator) &&
      !textOfWord(child.operand()).startsWith("/dev/"),
  );
}
