// Puts scriptc's unions in the terms of src/host/c/lean/references.c, where most need no block of their own.
import { type Program, rewriteAll } from "./program.ts";
import { match, NO_PLACE, Refusal, replaceAll, type Tokens, tokenize } from "./tokens.ts";

const UNIT = "static ScrUnion $name = { .rc = SIZE_MAX, .tag = $tag };";
/** As in references.c. */
const [TAGS, TYPES] = [63, 1024];

export function unboxUnions(program: Program): void {
  const units = program.items.map(({ tokens }) => match(tokens, UNIT)).filter((unit) => unit !== undefined);
  const tags = new Map(units.map(({ name, tag }) => [name, tag]));
  program.items = program.items.filter(({ tokens }) => !match(tokens, UNIT));
  const releasers = ["release_scalar"];
  const typeOf = (releaser: string): number =>
    releasers.includes(releaser) ? releasers.indexOf(releaser) : releasers.push(releaser) - 1;

  rewriteAll(program, (original: Tokens, place: string = NO_PLACE): Tokens => {
    const checked = (tag: string | undefined): string => {
      if (!(Number(tag) < TAGS)) throw new Refusal(place, `a union may have ${TAGS} kinds of value at most`);
      return `${tag}`;
    };
    let tokens = replaceAll(original, "$union->tag", ({ union }) => `tag_of(${union})`);
    tokens = replaceAll(tokens, "(ScrUnion *)&$unit", ({ unit }) => `empty_union(${checked(tags.get(unit))})`);
    tokens = replaceAll(
      tokens,
      "scr_union_new_ref($tag, $$value, &$_, &$releaser, $$_)",
      ({ tag, value, releaser }) => `union_of(${checked(tag)}, ${value}, ${typeOf(releaser)})`,
    );
    for (const [at, token] of tokens.entries()) {
      if (token === "scr_union_new_f64" || token === "scr_union_new_bool") checked(tokens[at + 2]);
      if (token === "scr_union_new_ref" || tags.has(token))
        throw new Refusal(place, "the passes do not know this use of a union");
    }
    if (releasers.length > TYPES) throw new Refusal(place, `unions may hold ${TYPES} types in all`);
    return tokens;
  });
  const table = `static const Releaser releasers[] = {${releasers.join(", ")}};`;
  const tokens = tokenize(`static Releaser releaser_of(unsigned type) { ${table} return releasers[type]; }`);
  program.items.push({ kind: "helper", name: "releaser_of", tokens });
}
