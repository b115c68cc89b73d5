import { type Node, Syntax } from "./tree.ts";

/** A text that is equal for two pieces of code if they differ only in layout, comments and the style of their quotes. */
export function shapeOf(node: Node): string {
  if (node.kind === Syntax.Arithmetic) return `(${node.operator}${arithmeticShape(node)})`;
  // An empty pair of quotes adds nothing to a word.
  if (node.kind === Syntax.Text && node.text === "") return "";
  // `${x:-}` is `${x-}`.
  const operator = node.operator === ":-" && node.operand().children.length === 0 ? "-" : node.operator;
  let shape = `(${node.kind} ${node.isQuoted ? "q" : ""}${node.prefix}${operator} ${node.text.length} ${node.text}`;
  for (const child of node.children) shape += shapeOf(child);
  return `${shape})`;
}

/** Spaces mean nothing here, and `$n` is `n`. */
function arithmeticShape(node: Node): string {
  let shape = "";
  for (const part of node.children) {
    const isName = part.kind === Syntax.Parameter && part.children.length === 0 && part.prefix === "";
    shape += part.kind === Syntax.Text || isName ? part.text.split(" ").join("") : shapeOf(part);
  }
  return shape;
}
