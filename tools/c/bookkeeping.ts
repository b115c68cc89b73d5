// Removes counting that scriptc does for the general case, and that this program has no use for.
import { objectBeingBuilt, type Program } from "./program.ts";
import { replaceRuns } from "./statement.ts";
import { replaceAll } from "./tokens.ts";

const FIELD_STORE = ["$_ *$old = $object->$field;", "$object->$field = $_;", "$_($old);"];
/** The process ends when these return. */
const LAST_ROUTINE = /_(runUsage|parseArguments)$/;

/**
 * A field that a constructor sets for the first time holds nothing, and at the end the kernel frees everything.
 * A release that was needed after all is only a leak.
 */
export function dropIdleReleases({ routines }: Program): void {
  for (const routine of routines.values()) {
    if (LAST_ROUTINE.test(routine.name)) routine.body = routine.body.filter(({ released }) => !released);
    const self = objectBeingBuilt(routine);
    if (self.size === 0) continue;
    const isSetOnce = (field: string): boolean =>
      routine.body.filter(({ store }) => store?.field === field).length === 1;
    routine.body = replaceRuns(routine.body, FIELD_STORE, ({ object, field }, [, store, release]) =>
      release.released && store.depth === 1 && self.has(object) && isSetOnce(field) ? [store] : undefined,
    );
  }
}

/** An object is not tested for being a constant where none of its type is, nor a field for NULL before a release that does. */
export function dropIdleTests({ items }: Program): void {
  const inData = new Set(
    items
      .filter(({ kind }) => kind === "data")
      .flatMap(({ tokens }) => tokens.filter((_, at) => tokens[at + 1] !== "*")),
  );
  for (const item of items.filter(({ name }) => /^sc_(r?retain|r?release|reld)_/.test(name))) {
    if (item.tokens.some((token) => /^sc_(o|rs)_/.test(token) && inData.has(token))) continue;
    item.tokens = replaceAll(item.tokens, "if (o && o->rc != SIZE_MAX)", () => "if (o)");
    item.tokens = replaceAll(item.tokens, "if (!o || o->rc == SIZE_MAX)", () => "if (!o)");
    for (const release of ["scr_str_release", "scr_arr_release", "scr_map_release", "scr_union_release"]) {
      item.tokens = replaceAll(
        item.tokens,
        `if (o->$field) ${release}(o->$field);`,
        ({ field }) => `${release}(o->${field});`,
      );
    }
  }
}
