// What our parser and unbash each make of a script, as lists that are equal if they agree.
import { forEachChild, parse } from "unbash";
import { parseScript } from "../../src/script/syntax/parse.ts";
import { Syntax } from "../../src/script/syntax/tree.ts";
import { commandName, textOfWord, UNKNOWN } from "../../src/script/syntax/words.ts";

/** Our kinds, by unbash's names for them. */
const COMPOUNDS = {
  If: Syntax.If,
  While: Syntax.While,
  For: Syntax.For,
  Select: Syntax.For,
  ArithmeticFor: Syntax.For,
  Case: Syntax.Case,
  Function: Syntax.Function,
  BraceGroup: Syntax.Group,
  Subshell: Syntax.Subshell,
  TestCommand: Syntax.Test,
};
const place = (start, end) => `${start}-${end}`;

/** unbash decodes `$'\xff'` and `\c` in its own way, and calls a backslash at the very end a part of the word. */
const hasComparableValue = (written) => !/[$`(]|\\$/.test(written);

/** Undefined for a script with a fault. What is in backquotes is left out: unbash places that in a text of its own. */
export function ourOutline(code) {
  const script = parseScript(code, "");
  if (script.fault !== "") return undefined;
  const lines = [];
  for (let at = 0; at < script.nodes.length; at++) {
    const node = script.nodes[at];
    const parent = script.parentOf(node);
    const where = place(node.start, node.end);
    if (node.kind === Syntax.Substitution && code[node.start] === "`") at = node.after - 1;
    else if (Object.values(COMPOUNDS).includes(node.kind)) lines.push(`${where} ${Syntax[node.kind]}`);
    else if (node.kind === Syntax.Arm) lines.push(`${node.start} Arm of ${node.children.length - 1} ${node.operator}`);
    else if (node.kind === Syntax.Assignment) lines.push(`${where} ${node.text}${node.operator}`);
    else if (node.kind === Syntax.Chain) lines.push(`${node.children.map((child) => child.operator).join("")} Chain`);
    else if (node.kind === Syntax.Pipeline) lines.push(`Pipeline of ${node.children.length}`);
    else if (node.kind === Syntax.Redirect && /^<<-?$/.test(node.operator))
      lines.push(`${place(node.first().start, node.first().end)} Document`);
    else if (node.kind === Syntax.Redirect) lines.push(`${where} ${node.operator}`);
    else if (node.kind === Syntax.Word && parent.kind === Syntax.Simple && !isOfTime(script, node)) {
      const value = hasComparableValue(script.source(node)) ? textOfWord(node) : UNKNOWN;
      lines.push(`${where} Word ${JSON.stringify(value)}`);
    }
  }
  return lines.sort();
}

/** unbash makes a prefix of `time`, where we see a command. */
function isOfTime(script, word) {
  const isTimed = commandName(script.parentOf(word)) === "time";
  return isTimed && (word.rank === 0 || (word.rank === 1 && script.source(word) === "-p"));
}

export function unbashOutline(code) {
  const lines = [];
  let hasErrors = false;
  const addWord = (word) => {
    const value = hasComparableValue(word.text) ? word.value : UNKNOWN;
    lines.push(`${place(word.pos, word.end)} Word ${JSON.stringify(value)}`);
  };
  const visit = (node) => {
    const where = place(node.pos, node.end);
    if (node.type === "CommandExpansion" && node.text.startsWith("`")) return;
    hasErrors ||= node.errors?.length > 0;
    if (node.type in COMPOUNDS) lines.push(`${where} ${Syntax[COMPOUNDS[node.type]]}`);
    else if (node.type === "CaseItem")
      lines.push(`${node.pos} Arm of ${node.pattern.length} ${node.terminator ?? ";;"}`);
    else if (node.type === "Assignment") lines.push(`${where} ${node.name}${node.append ? "+=" : "="}`);
    else if (node.type === "AndOr") lines.push(`${node.operators.join("")} Chain`);
    else if (node.type === "Pipeline" && node.commands.length > 1) lines.push(`Pipeline of ${node.commands.length}`);
    else if (node.type === "HereDoc") lines.push(`${place(node.body.pos, node.body.end)} Document`);
    else if (node.type === "Redirect" || node.type === "HereString") lines.push(`${where} ${node.operator}`);
    else if (node.type === "Command")
      [node.name, ...node.args].filter((each) => each?.type === "Word").forEach(addWord);
    forEachChild(node, visit);
  };
  visit(parse(code));
  return hasErrors ? undefined : lines.sort();
}
