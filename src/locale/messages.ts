// The scanner's errors in the user's language, from the catalogue that glibc's getopt(3) would use.
import type { Host } from "../host/host.ts";
import { englishFormats, formatted } from "../scan/diagnostic.ts";
import { readSmallFile } from "./binary-file.ts";
import { Catalogue } from "./catalogue.ts";
import { converted } from "./codesets.ts";
import { installedCodeset, wantedLocale } from "./installed.ts";
import { isPlainLocale, LocaleName, normalCodeset, unaliased } from "./names.ts";

const CATALOGUES = "/usr/share/locale";
/** Where Ubuntu keeps them. */
const LANGUAGE_PACKS = "/usr/share/locale-langpack";

/** `englishFormats`, with each that has a sound translation replaced. */
export function localFormats(host: Host): string[] {
  const english = englishFormats();
  const locale = wantedLocale(host, "MESSAGES");
  if (isPlainLocale(locale)) return english;
  const aliases = readSmallFile(host, `${CATALOGUES}/locale.alias`);
  const catalogues = cataloguesOf(host, aliases, setting(host, "LANGUAGE", locale));
  const installed = catalogues.length === 0 ? "" : installedCodeset(host, aliases);
  if (installed === "") return english;
  const codeset = normalCodeset(setting(host, "OUTPUT_CHARSET", installed).split("/")[0]!);
  return english.map((format: string): string => translated(catalogues, format, codeset));
}

function setting(host: Host, variable: string, otherwise: string): string {
  const value = host.env(variable) ?? "";
  return value === "" ? otherwise : value;
}

/** In the order of preference. `languages` has colons between them. */
function cataloguesOf(host: Host, aliases: string, languages: string): Catalogue[] {
  const catalogues: Catalogue[] = [];
  const paths: string[] = [];
  for (const language of languages.split(":")) {
    if (isPlainLocale(language)) break;
    if (language === "") continue;
    const variants = new LocaleName(unaliased(aliases, language)).variants();
    for (const directory of [CATALOGUES, LANGUAGE_PACKS]) {
      for (const variant of variants) {
        const path = `${directory}/${variant}/LC_MESSAGES/libc.mo`;
        const bytes = paths.includes(path) ? "" : readSmallFile(host, path);
        if (bytes === "") continue;
        paths.push(path);
        catalogues.push(new Catalogue(bytes));
      }
    }
  }
  return catalogues;
}

function translated(catalogues: Catalogue[], english: string, codeset: string): string {
  for (const catalogue of catalogues) {
    const translation = catalogue.translation(english);
    if (translation === "") continue;
    const format = converted(translation, catalogue.codeset(), codeset);
    return canStandFor(format, english) ? format : english;
  }
  return english;
}

/** It shows every value and asks for no other, and it ends its line if the English does. */
function canStandFor(format: string, english: string): boolean {
  const values = ["\0a", "\0b", "\0c"].slice(0, english.split("%").length - 1);
  const line = formatted(format, values);
  return (
    values.every((value: string): boolean => line.includes(value)) && line.endsWith("\n") === english.endsWith("\n")
  );
}
