// Whether glibc's setlocale would find the locales that the environment names.
import { wordsOf } from "../bytes/spacing.ts";
import type { Host } from "../host/host.ts";
import { numberAt, readPiece } from "./binary-file.ts";
import { isPlainLocale, LocaleName, normalCodeset, unaliased } from "./names.ts";

const LOCALES = "/usr/lib/locale";
const ARCHIVE = "/usr/lib/locale/locale-archive";
const CATEGORIES =
  "CTYPE NUMERIC TIME COLLATE MONETARY MESSAGES PAPER NAME ADDRESS TELEPHONE MEASUREMENT IDENTIFICATION";

/** Offsets in the archive's header. */
enum Archive {
  Slots = 8,
  SlotCount = 16,
  Names = 20,
  NamesSize = 24,
  HeaderSize = 28,
}

/** A slot of the archive is a hash, the offset of a name, and that of a record. */
const SLOT_SIZE = 12;
/** LC_CTYPE starts with a magic number, a count, and the offsets of its items. The codeset is the fifteenth. */
const CODESET_ITEM = 64;

/** The locale that the environment asks for in a category such as MESSAGES. */
export function wantedLocale(host: Host, category: string): string {
  for (const variable of ["LC_ALL", `LC_${category}`, "LANG"]) {
    const name = host.env(variable) ?? "";
    if (name !== "") return name;
  }
  return "C";
}

/** The codeset of messages. Empty if any category's locale is missing, which leaves a program in the C locale. */
export function installedCodeset(host: Host, aliases: string): string {
  const names: string[] = [];
  for (const category of wordsOf(CATEGORIES)) {
    const name = wantedLocale(host, category);
    if (!names.includes(name)) names.push(name);
  }
  const codesets = names.map((name: string): string => codesetOf(host, aliases, name));
  return codesets.includes("") ? "" : codesets[0]!;
}

function codesetOf(host: Host, aliases: string, given: string): string {
  if (isPlainLocale(given)) return "ascii";
  if (`/${given}/`.includes("/../") || given.indexOf("/") > 0) return "";
  const name = new LocaleName(unaliased(aliases, given));
  const path = host.env("LOCPATH") ?? "";
  for (const each of path === "" ? [new LocaleName(given), name] : []) {
    const codeset = codesetInArchive(host, each.normal());
    if (codeset !== "") return codeset;
  }
  for (const variant of name.variants()) {
    for (const directory of `${path}:${LOCALES}`.split(":")) {
      const codeset = directory === "" ? "" : codesetAt(host, `${directory}/${variant}/LC_CTYPE`, 0);
      if (codeset !== "") return name.codeset === "" || normalCodeset(name.codeset) === codeset ? codeset : "";
    }
  }
  return "";
}

/** That of the LC_CTYPE which starts at `from`; empty if none does. */
function codesetAt(host: Host, path: string, from: number): string {
  const header = readPiece(host, path, from, CODESET_ITEM + 4);
  const isBigEndian = header.startsWith("\x20\x09\x07\x20");
  if (!isBigEndian && !header.startsWith("\x20\x07\x09\x20")) return "";
  return normalCodeset(readPiece(host, path, from + numberAt(header, CODESET_ITEM, isBigEndian), 64).split("\0")[0]!);
}

/** The archive may have hundreds of megabytes, so only its index is read. */
function codesetInArchive(host: Host, name: string): string {
  const header = readPiece(host, ARCHIVE, 0, Archive.HeaderSize);
  const isBigEndian = header.startsWith("\xde\x02\x01\x09");
  if (!isBigEndian && !header.startsWith("\x09\x01\x02\xde")) return "";
  const namesStart = numberAt(header, Archive.Names, isBigEndian);
  const names = readPiece(host, ARCHIVE, namesStart, numberAt(header, Archive.NamesSize, isBigEndian));
  const place = `\0${names}`.indexOf(`\0${name}\0`);
  if (place < 0) return "";
  const slotsSize = numberAt(header, Archive.SlotCount, isBigEndian) * SLOT_SIZE;
  const slots = readPiece(host, ARCHIVE, numberAt(header, Archive.Slots, isBigEndian), slotsSize);
  for (let at = 0; at < slots.length; at += SLOT_SIZE) {
    if (numberAt(slots, at + 4, isBigEndian) !== namesStart + place) continue;
    // A record is a count, then the offset and size of each category. LC_CTYPE is the first.
    const record = readPiece(host, ARCHIVE, numberAt(slots, at + 8, isBigEndian), 8);
    return codesetAt(host, ARCHIVE, numberAt(record, 4, isBigEndian));
  }
  return "";
}
