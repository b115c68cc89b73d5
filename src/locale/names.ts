// The names of locales: language[_TERRITORY][.codeset][@modifier], or an alias of one.
import { isAllDigits, isAlphanumeric, lowerCased } from "../bytes/characters.ts";
import { wordsOf } from "../bytes/spacing.ts";

/** As `utf8` for UTF-8, and `iso88591` for 8859-1. */
export function normalCodeset(codeset: string): string {
  let normal = "";
  for (let at = 0; at < codeset.length; at++) {
    if (isAlphanumeric(codeset.charCodeAt(at))) normal += codeset.charAt(at);
  }
  return isAllDigits(normal) ? `iso${normal}` : lowerCased(normal);
}

export function isPlainLocale(name: string): boolean {
  return name === "C" || name === "POSIX";
}

/** `aliases` is the text of locale.alias. */
export function unaliased(aliases: string, name: string): string {
  const wanted = lowerCased(name);
  for (const line of aliases.split("\n")) {
    const words = line.startsWith("#") ? [] : wordsOf(line);
    if (words.length > 1 && lowerCased(words[0]!) === wanted) return words[1]!;
  }
  return name;
}

/** Each part has its `_`, `.` or `@`, or is empty. */
export class LocaleName {
  private language: string;
  private territory: string = "";
  private modifier: string = "";
  codeset: string = "";

  constructor(name: string) {
    this.language = name;
    if ("_.@".includes(name.charAt(0))) return;
    this.modifier = this.cut("@");
    this.codeset = this.cut(".");
    this.territory = this.cut("_");
  }

  /** As the archive has it. */
  normal(): string {
    return this.language + this.territory + this.normalCodeset() + this.modifier;
  }

  /** The directories to look in, the most exact first. */
  variants(): string[] {
    const names: string[] = [];
    for (const modifier of [this.modifier, ""]) {
      for (const territory of [this.territory, ""]) {
        for (const codeset of [this.codeset, this.normalCodeset(), ""]) {
          const name = this.language + territory + codeset + modifier;
          if (!names.includes(name)) names.push(name);
        }
      }
    }
    return names;
  }

  private normalCodeset(): string {
    return this.codeset === "" ? "" : `.${normalCodeset(this.codeset)}`;
  }

  private cut(mark: string): string {
    const at = this.language.indexOf(mark);
    if (at < 0) return "";
    const part = this.language.slice(at);
    this.language = this.language.slice(0, at);
    return part;
  }
}
