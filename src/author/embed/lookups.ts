// Commands that ask the shell about a name, and would get another answer once getopt is a function.
import { isDigit } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isTest, type Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, tokensIn } from "../../script/syntax/words.ts";
import { isWaived } from "./notes.ts";

/** How many words are followed in one script, and through how many variables and functions. */
const MOST_STEPS = 100000;
const DEEPEST_STEP = 6;

/** The letters of a command's flags. */
export function flagLettersOf(command: Node): string {
  return argumentsOf(command)
    .map((word: Node): string => textOfWord(word))
    .filter((text: string): boolean => text.startsWith("-") && !text.startsWith("--"))
    .join("");
}

export function isLookup(command: Node): boolean {
  const name = commandName(command);
  if (name !== "command") return isAmong("type which whence where whereis hash", name);
  const words = argumentsOf(command);
  return words.length > 0 && isAmong("-v -V -pv -vp", textOfWord(words[0]!));
}

/** The words that an Assignment or a For gives to its variable. */
export function valuesOf(setting: Node): Node[] {
  const value = setting.kind === Syntax.For ? setting.items() : setting.value();
  if (value === undefined || value.kind === Syntax.Arithmetic) return [];
  return value.kind === Syntax.Array ? value.children : [value];
}

/** The commands that must run before the function is defined. For `need() { ...; }; need getopt` that is the last. */
export class Lookups {
  readonly commands: Node[] = [];
  private steps: number = 0;

  constructor(private readonly names: Names) {
    const script = names.script;
    for (const command of script.all(Syntax.Simple, script.root)) {
      if (listsFunctions(script, command)) this.add(command);
      else if (isLookup(command) && seesFunctions(script, command) && needsPath(script, command))
        for (const word of argumentsOf(command)) this.follow(word, command, 0);
    }
  }

  private add(command: Node): void {
    if (!isWaived(this.names.script, command)) this.commands.push(command);
  }

  /** Adds `command` if the word may be getopt, or the callers that pass getopt to it. */
  private follow(word: Node, command: Node, depth: number): void {
    if (this.steps++ > MOST_STEPS || depth > DEEPEST_STEP) return;
    const text = textOfWord(word);
    if (tokensIn(text).includes("getopt") && !text.includes("/getopt")) this.add(command);
    for (const parameter of this.names.script.all(Syntax.Parameter, word)) {
      if (isAmong("@ *", parameter.text) || isDigit(parameter.text.charCodeAt(0))) this.followCallers(parameter, depth);
      for (const setting of this.settingsOf(parameter)) {
        if (setting.kind === Syntax.For && setting.items() === undefined) this.followCallers(setting, depth);
        for (const value of valuesOf(setting)) this.follow(value, command, depth + 1);
      }
    }
  }

  private followCallers(within: Node, depth: number): void {
    const scope = this.names.scopeOf(within);
    if (scope.kind !== Syntax.Function) return;
    for (const caller of this.names.commands.of(scope.text)) {
      if (this.steps > MOST_STEPS) return;
      for (const word of argumentsOf(caller)) this.follow(word, caller, depth + 1);
    }
  }

  /** Those in the same function, if there are any. */
  private settingsOf(parameter: Node): Node[] {
    const scope = this.names.scopeOf(parameter);
    const all = this.names.assignments.near(parameter.text, parameter);
    const local = all.filter((setting: Node): boolean => this.names.scopeOf(setting) === scope);
    return local.length > 0 ? local : all;
  }
}

function seesFunctions(script: Script, lookup: Node): boolean {
  const name = commandName(lookup);
  if (name === "type") return !flagLettersOf(lookup).includes("P");
  if (name === "whence") return !flagLettersOf(lookup).includes("p");
  return name === "command" || (script.isZsh && isAmong("which where", name));
}

/** Not so `command -v getopt >/dev/null` and `[ -n "$(command -v getopt)" ]`, which a function satisfies too. */
function needsPath(script: Script, lookup: Node): boolean {
  const isSilenced = lookup
    .childrenOf(Syntax.Redirect)
    .some(
      (each: Node): boolean =>
        isAmong("> 1> &> >& >> &>>", each.text + each.operator) && isAmong("/dev/null -", textOfWord(each.operand())),
    );
  if (isSilenced) return false;
  const word = script.parentOf(script.around(lookup, Syntax.Substitution));
  const test = script.parentOf(word);
  if (!isTest(test) || flagLettersOf(lookup).includes("p")) return true;
  return !test.children.every((each: Node): boolean => each === word || isAmong("[ ] test ! -n -z", textOfWord(each)));
}

/** `declare -F` or `compgen -A function`, unless something picks names from it. */
function listsFunctions(script: Script, command: Node): boolean {
  if (!isAmong("declare typeset compgen", commandName(command))) return false;
  const written = argumentsOf(command)
    .map((word: Node): string => textOfWord(word))
    .join(" ");
  if (written !== "-F" && written !== "+f" && written !== "-A function") return false;
  const parent = script.parentOf(command);
  return parent.kind !== Syntax.Pipeline || !parent.children.some((stage: Node): boolean => picksLines(script, stage));
}

function picksLines(script: Script, stage: Node): boolean {
  const name = commandName(stage);
  if (name === "sed") return flagLettersOf(stage).includes("n");
  return name === "awk"
    ? script.source(stage).includes("/")
    : name.endsWith("grep") && !flagLettersOf(stage).includes("v");
}
