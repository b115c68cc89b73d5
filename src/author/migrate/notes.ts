// What standard error says once a loop is replaced.
import { wordsOf } from "../../bytes/spacing.ts";
import type { Node, Script } from "../../script/syntax/tree.ts";
import { wrapped } from "../../usage/emit/display.ts";
import { listed } from "../check/wording.ts";

const WIDTH = 100;

export class Notes {
  private readonly tasks: string[] = [];
  private readonly changes: string[] = [];

  constructor(private readonly script: Script) {}

  /** Something that the author must finish by hand. */
  task(text: string): void {
    this.tasks.push(text);
  }

  change(text: string): void {
    if (!this.changes.includes(text)) this.changes.push(text);
  }

  /** If there are any `names`, they take the place of the `%`. */
  changeOf(names: string[], text: string): void {
    if (names.length > 0) this.change(text.split("%").join(listed(names)));
  }

  lineOf(node: Node): string {
    return `line ${this.script.lineAt(node.start)}`;
  }

  text(): string {
    return listOf("Then finish this by hand:", this.tasks) + listOf("What changes:", this.changes);
  }
}

function listOf(heading: string, items: string[]): string {
  const lines = items.map((item: string): string => `- ${paragraph(item, "  ")}`);
  return items.length === 0 ? "" : `\n${heading}\n${lines.join("")}`;
}

export function paragraph(text: string, margin: string): string {
  return `${wrapped(wordsOf(text), WIDTH - margin.length).join(`\n${margin}`)}\n`;
}
