// A usage line as a tree.
import { isAction, type Parameter } from "./parameter.ts";

export enum Kind {
  Sequence,
  /** Exactly one of the children. */
  Choice,
  /** These two have one child. A repeat happens at least once. */
  Optional,
  Repeat,
  /** These two have a `parameter`. */
  Option,
  Operand,
  /** The word `text` itself. */
  Literal,
  /** Any word, which gets no name: `NAME=VALUE`. */
  Word,
  /** `--` between operands. */
  Divider,
  /** `[options]` */
  AnyOptions,
}

export class Pattern {
  kind: Kind;
  /** A leaf as the usage line writes it. */
  readonly text: string;
  children: Pattern[] = [];
  parameter: Parameter | undefined = undefined;
  /** A repeat that has no dots, as in `[<args>]`. */
  isImplied: boolean = false;

  constructor(kind: Kind, text: string) {
    this.kind = kind;
    this.text = text;
  }
}

/** One way to call a command. */
export class Form {
  readonly line: number;
  /** As written, after the program's name. */
  readonly text: string;
  /** Without the words that name the command. */
  readonly pattern: Pattern;

  constructor(line: number, text: string, pattern: Pattern) {
    this.line = line;
    this.text = text;
    this.pattern = pattern;
  }
}

export function branch(kind: Kind, children: Pattern[]): Pattern {
  const pattern = new Pattern(kind, "");
  pattern.children = children;
  return pattern;
}

/** From left to right. */
export function leavesOf(pattern: Pattern): Pattern[] {
  const leaves: Pattern[] = [];
  collectLeaves(pattern, leaves);
  return leaves;
}

function collectLeaves(pattern: Pattern, leaves: Pattern[]): void {
  if (pattern.kind > Kind.Repeat) leaves.push(pattern);
  for (const child of pattern.children) collectLeaves(child, leaves);
}

/** Whether a node of this kind is anywhere in the tree. */
export function contains(pattern: Pattern, kind: Kind): boolean {
  if (pattern.kind === kind) return true;
  for (const child of pattern.children) {
    if (contains(child, kind)) return true;
  }
  return false;
}

/** Whether it can take an operand or a literal word. */
export function takesWords(pattern: Pattern): boolean {
  if (pattern.kind >= Kind.Operand && pattern.kind <= Kind.Word) return true;
  for (const child of pattern.children) {
    if (takesWords(child)) return true;
  }
  return false;
}

/** `t --help`, `t (-h | --version)`: with such an option no form is demanded, so this one never has to match. */
export function isOnlyForAction(pattern: Pattern): boolean {
  if (pattern.kind === Kind.Option) return isAction(pattern.parameter!) || pattern.parameter!.alone;
  if (pattern.kind === Kind.Choice) return pattern.children.every((child: Pattern): boolean => isOnlyForAction(child));
  if (pattern.kind !== Kind.Sequence) return false;
  const shown = pattern.children.filter((child: Pattern): boolean => child.kind !== Kind.AnyOptions);
  return shown.length > 0 && shown.every((child: Pattern): boolean => isOnlyForAction(child));
}

/** The forms that a command line may have to match. */
export function formsToMatch(forms: Form[]): Form[] {
  const live = forms.filter((form: Form): boolean => !isOnlyForAction(form.pattern));
  return live.length > 0 ? live : forms;
}

/** The tree in the usual notation. */
export function showPattern(pattern: Pattern): string {
  const shown: string[] = [];
  for (const child of pattern.children) {
    const isBare = pattern.kind === Kind.Optional || pattern.kind === Kind.Choice || child.children.length < 2;
    shown.push(isBare ? showPattern(child) : `(${showPattern(child)})`);
  }
  if (pattern.kind === Kind.Optional) return `[${shown[0]!}]`;
  if (pattern.kind === Kind.Repeat) return `${shown[0]!}...`;
  return pattern.kind > Kind.Repeat ? pattern.text : shown.join(pattern.kind === Kind.Choice ? " | " : " ");
}

/** Whether a form has an operand outside brackets. */
export function demandsWord(form: Pattern): boolean {
  return form.children.some((child: Pattern): boolean => child.kind !== Kind.Optional && takesWords(child));
}

/** A literal such as `-` or `+`. It names no command, so it stays among the operands. */
export function isSign(word: string): boolean {
  return word.length === 1 && "-+*/,=%".includes(word);
}
