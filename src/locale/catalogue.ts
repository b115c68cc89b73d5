// A message catalogue in GNU gettext's .mo format.
import { numberAt } from "./binary-file.ts";
import { normalCodeset } from "./names.ts";

/** Offsets in the header. Each of the two tables has a size and an offset for each message. */
enum Header {
  Revision = 4,
  Count = 8,
  Originals = 12,
  Translations = 16,
}

export class Catalogue {
  private readonly isBigEndian: boolean;
  private readonly count: number;

  constructor(private readonly bytes: string) {
    this.isBigEndian = bytes.startsWith("\x95\x04\x12\xde");
    const isKnown =
      (this.isBigEndian || bytes.startsWith("\xde\x12\x04\x95")) &&
      numberAt(bytes, Header.Revision, this.isBigEndian) >>> 16 <= 1;
    this.count = isKnown ? Math.min(numberAt(bytes, Header.Count, this.isBigEndian), bytes.length >> 3) : 0;
  }

  /** Empty if it has none. */
  translation(original: string): string {
    const originals = this.number(Header.Originals);
    for (let entry = 0; entry < this.count * 8; entry += 8) {
      if (this.number(originals + entry) === original.length && this.text(originals + entry) === original)
        return this.text(this.number(Header.Translations) + entry);
    }
    return "";
  }

  codeset(): string {
    const header = this.translation("");
    const at = header.indexOf("charset=");
    return at < 0 ? "" : normalCodeset(header.slice(at + "charset=".length).split("\n")[0]!);
  }

  private number(at: number): number {
    return numberAt(this.bytes, at, this.isBigEndian);
  }

  /** Empty unless its one NUL is where its size says. */
  private text(entry: number): string {
    const start = this.number(entry + 4);
    const end = this.bytes.indexOf("\0", start);
    return start >= 0 && end >= start && end - start === this.number(entry) ? this.bytes.slice(start, end) : "";
  }
}
