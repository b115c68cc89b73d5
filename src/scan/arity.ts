/** What follows an option. */
export enum Arity {
  Undeclared,
  Flag,
  Required,
  Optional,
  /** `W;` in an optstring: `-W name` stands for `--name`. */
  LongName,
  /** `:` or `;` in an optstring: never an option, yet it counts as a letter when -a chooses. */
  Punctuation,
}

export function takesValue(arity: Arity): boolean {
  return arity === Arity.Required || arity === Arity.Optional;
}
