// Cuts scriptc's runtime down to the definitions that the program reaches. What is left asks only for ISO C,
// whereas whole units want sockets, threads and terminals in each system's own way.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { reachable } from "./program.ts";
import { isName, NO_PLACE, Refusal, tokenize } from "./tokens.ts";

const SOURCE = "node_modules/@scriptc/runtime/src";
const UNITS = "number string array bytes map closure ffi object union exception error console lib json cycle";
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\w+|\S/g;

/** One declaration or definition at the top level of a file. */
interface Item {
  code: string;
  /** The names that it declares. */
  names: string[];
  kind: "function" | "prototype" | "data" | "type";
}

function identifiers(code: string): string[] {
  return [...new Set(code.match(TOKEN))].filter(isName);
}

function withIncludes(path: string): string {
  return readFileSync(path, "utf8").replace(/^ *# *include *(?:"(.*?)"|<.*)/gm, (_, name?: string) => {
    if (name === undefined || /scr_(runtime|win_|text_decoder)/.test(name)) return "";
    return withIncludes(join(dirname(path), name.replace(/^ryu\//, "")));
  });
}

/** Lengths of 32 bits save a word in each string and each literal. The lean runtime refuses a longer string. */
function withShortLengths(code: string): string {
  return code.replace(/size_t len;\s+size_t cap;(?=\s+char data\[)/g, "uint32_t len; uint32_t cap;");
}

/** For no system in particular, and without the system's headers, whose macros so stay as they are. */
function preprocessedUnits(): string[] {
  const files = ["scr_runtime.h", ...UNITS.split(" ").map((unit) => `scr_${unit}.c`)];
  const input = files.map((file) => withIncludes(join(SOURCE, file))).join("\nNEXT_UNIT\n");
  const flags = ["-E", "-P", "-undef", "-w", "-DNDEBUG", "-DRYU_OPTIMIZE_SIZE", "-xc", "-"];
  return withShortLengths(execFileSync("cc", flags, { input, encoding: "utf8", maxBuffer: 2 ** 26 })).split(
    "NEXT_UNIT",
  );
}

function describe(code: string, outline: string): Item {
  const bare = outline.replace(/__attribute__ \( \)/g, "");
  if (/^(typedef|(struct|enum|union)( \w+)? (\{ \} )?;)/.test(bare)) {
    const enumerators = /^(typedef )?enum/.test(bare) ? (code.match(/(?<=[{,]\s*)\w+/g) ?? []) : [];
    const pointer = code.match(/^typedef [^{]*?\(\*(\w+)\)/)?.[1];
    const tags = bare.match(/(?<=(struct|enum|union) )\w+|\w+(?= (\[ \] )*;)/g) ?? [];
    return { code, kind: "type", names: pointer ? [pointer] : [...tags, ...enumerators] };
  }
  const pointer = code.match(/^[^={(]*\(\*(\w+)(\[\w*\])?\)/)?.[1];
  const called = pointer ? undefined : bare.match(/^[^=]*?(\w+) \(/)?.[1];
  if (called) return { code, kind: code.endsWith("}") ? "function" : "prototype", names: [called] };
  const variables = bare.replace(/= [^,;]*/g, "").match(/\w+(?= (\[ \] )*[,;])/g) ?? [];
  return { code, kind: "data", names: pointer ? [pointer] : variables };
}

function topLevelItems(code: string): Item[] {
  const items: Item[] = [];
  // The outline is the item's tokens, less all that is inside brackets.
  let [start, depth, outline] = [0, 0, ""];
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    if (")]}".includes(token)) depth--;
    if (depth === 0) outline += `${token} `;
    if ("([{".includes(token)) depth++;
    if (depth === 0 && (token === ";" || outline.endsWith(") { } "))) {
      items.push(describe(code.slice(start, index + 1).trim(), outline.trim()));
      [start, outline] = [index + 1, ""];
    }
  }
  return items;
}

/** The units' items as those of one file: a private name that an earlier unit has taken gets a suffix. */
function mergedItems(): Item[] {
  const taken = new Set<string>();
  return preprocessedUnits().flatMap((unit, index) => {
    const own = topLevelItems(unit).filter(({ code }) => code.startsWith("static"));
    const names = own.flatMap(({ names }) => names);
    const clashes = new Set(names.filter((name) => taken.has(name)));
    for (const name of names) taken.add(name);
    return topLevelItems(unit.replace(TOKEN, (token) => (clashes.has(token) ? `${token}_${index}` : token)));
  });
}

/** Errors, and the digits of a fraction. */
const RARELY_CALLED = /^(scr_(trap|error|domex|throw|rethrow|exc_print|num_received|f64_digits|bytes_index_of$)|d2d)/;

/** Private to the one file, so that the compiler may inline it and drop it. */
function asStatic({ code, kind, names }: Item): string {
  const cold = kind === "function" && RARELY_CALLED.test(names[0]) ? "COLD " : "";
  if (kind === "type" || /^(__attribute__\(\(\w+\)\) )?static/.test(code)) return cold + code;
  return `${cold}static ${code.replace(/^extern /, "")}`;
}

/** Why a function of scriptc's would go wrong beside the lean runtime, which has these structures of its own. */
function misfit({ code, kind, names: [name] }: Item, structures: Set<string>): string | undefined {
  if (kind !== "function") return undefined;
  if (/^scr_str_(trim|to_lower|to_upper)/.test(name)) return `every string is a byte string, which ${name} would alter`;
  const tokens = tokenize(code);
  const pointers = tokens.filter((_, at) => tokens[at - 1] === "*" && structures.has(tokens[at - 2]));
  const looksInside = (token: string, at: number): boolean => pointers.includes(token) && tokens[at + 1] === "->";
  return tokens.some(looksInside) ? `this needs ${name}, and src/host/c/lean has none yet` : undefined;
}

/** What `users` need of the runtime. Of what `replacements` defines, only the declaration stays. */
export function runtimeFor(users: string, replacements: string, placeOf: (name: string) => string | undefined): string {
  const own = topLevelItems(replacements.replace(/\/\*.*?\*\/|^#.*?$/gms, ""));
  const replaced = new Set(own.filter(({ kind }) => kind === "function").map(({ names }) => names[0]));
  const structures = new Set<string>(replacements.match(/(?<=^struct )\w+(?= \{)/gm));
  const items = mergedItems().map((item): Item => {
    const structure = item.code.match(/^typedef struct (\w+) \{/)?.[1] ?? "";
    if (structures.has(structure)) return { ...item, code: `typedef struct ${structure} ${structure};` };
    if (item.kind !== "function" || !replaced.has(item.names[0])) return item;
    return { ...item, kind: "prototype", code: `${item.code.slice(0, item.code.indexOf("{")).trim()};` };
  });
  const declaring = new Map<string, Item[]>();
  for (const item of items) for (const name of item.names) declaring.set(name, [...(declaring.get(name) ?? []), item]);
  const usedBy = (code: string): Item[] => identifiers(code).flatMap((name) => declaring.get(name) ?? []);
  const neededBy = (code: string): Set<Item> => reachable(usedBy(code), (item) => usedBy(item.code));
  const needed = neededBy(users + own.map(({ code }) => code).join("\n"));
  for (const item of needed) {
    const reason = misfit(item, structures);
    if (!reason) continue;
    const places = identifiers(users).flatMap((name) => (neededBy(name).has(item) ? (placeOf(name) ?? []) : []));
    throw new Refusal(places[0] ?? NO_PLACE, reason);
  }
  return `${items
    .filter((item) => needed.has(item))
    .map(asStatic)
    .join("\n")}\n`;
}
