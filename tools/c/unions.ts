// Puts scriptc's unions in the terms of src/host/c/lean/references.c, where most need no block of their own.
import { type Program, rewriteAll } from "./program.ts";

const UNIT = /^static const ScrUnion (sc_unit_\d+) = .*\.tag = (\d+) \};\n/gm;
const LARGEST_TAG = 2;

export function unboxUnions(program: Program): void {
  const tags = new Map([...program.head.matchAll(UNIT)].map(([, name, tag]) => [name, tag]));
  const releasers = ["release_scalar"];
  const typeOf = (releaser: string): number =>
    releasers.includes(releaser) ? releasers.indexOf(releaser) : releasers.push(releaser) - 1;
  const checked = (tag: string | undefined): string => {
    if (tag === undefined || Number(tag) > LARGEST_TAG) throw new Error("a union has more than three kinds of value");
    return tag;
  };
  program.head = program.head.replace(UNIT, "");
  rewriteAll(program, (code) =>
    code
      .replace(/\(ScrUnion \*\)&(sc_unit_\d+)/g, (_, name) => `empty_union(${checked(tags.get(name))})`)
      .replace(/\b(\w+)->tag\b/g, "tag_of($1)")
      .replace(
        /scr_union_new_ref\((\d+), (\w+), &\w+, &(\w+), &?\w+\)/g,
        (_, tag, value, releaser) => `union_of(${checked(tag)}, ${value}, ${typeOf(releaser)})`,
      ),
  );
  program.tail += `static Releaser releaser_of(unsigned type) {
  static const Releaser releasers[] = {${releasers.join(", ")}};
  return releasers[type];
}\n`;
}
