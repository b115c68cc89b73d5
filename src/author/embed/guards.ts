// Lines that look for GNU getopt by another name or at a path, mostly on macOS. The function cannot satisfy them.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isGetoptProgram } from "../../script/find/calls.ts";
import { isTest, type Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, textOfWord, tokensIn } from "../../script/syntax/words.ts";
import { isWaived, type Notes } from "./notes.ts";

export function noteGuards(names: Names, notes: Notes): void {
  const script = names.script;
  for (const word of script.all(Syntax.Word, script.root)) {
    const text = textOfWord(word);
    if (!text.includes("getopt") || isWaived(script, word)) continue;
    if (isMessage(script, word) ? endsOnMacos(names, word) : isSought(script, word))
      notes.addUnserved(
        script,
        word,
        "this still asks for GNU getopt, which the embedded code does not need; remove the test",
      );
  }
}

function isMessage(script: Script, word: Node): boolean {
  const parent = script.parentOf(word);
  if (parent.kind === Syntax.Assignment) return false;
  return textOfWord(word).includes(" ") || isAmong("echo printf print", commandName(parent));
}

/** As in `brew list gnu-getopt` or `[ -x /usr/local/bin/getopt ]`. To put a directory on PATH does no harm. */
function isSought(script: Script, word: Node): boolean {
  const parent = script.parentOf(word);
  const text = textOfWord(word);
  if (parent.kind === Syntax.Assignment && parent.text === "PATH") return false;
  // macOS has a /usr/bin/getopt too.
  if (isTest(parent) && isGetoptProgram(text)) return text !== "getopt" && text !== "/usr/bin/getopt";
  const isProse =
    text.includes(" ") &&
    parent.kind === Syntax.Assignment &&
    text.split(" ").some((each: string): boolean => isAmong("install is not", each));
  return !isProse && tokensIn(text).some((name: string): boolean => name !== "getopt" && isGetoptProgram(name));
}

/** As `if [ "$(uname)" = Darwin ]; then echo "this needs GNU getopt"; exit 1; fi`. */
function endsOnMacos(names: Names, message: Node): boolean {
  const script = names.script;
  const branch = script.around(message, Syntax.List);
  const parent = script.parentOf(branch);
  const choice = parent.kind === Syntax.Group ? script.parentOf(parent) : parent;
  if (choice.kind !== Syntax.If && choice.kind !== Syntax.Arm && choice.kind !== Syntax.Chain) return false;
  const condition = lowerCased(script.code.slice(choice.start, Math.min(branch.start, choice.start + 500)));
  return condition.includes("darwin") && !condition.includes("getopt") && names.ends(branch, 0);
}
