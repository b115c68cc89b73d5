// A manual page before it has a format. All its texts are printable UTF-8 and hold no markup.

export enum Shape {
  /** Running text, with a break between its `lines`. */
  Paragraph,
  /** `lines` keep their layout. */
  Verbatim,
  /** Each of `lines` is a way to call the program. */
  Synopsis,
  /** One sentence a line, in which literal text stands between two LITERAL marks. */
  Facts,
  /** A term, which is the one line, and the `passages` that describe it. */
  Entry,
  /** An item of a list, in its `passages`. */
  Bullet,
  Subheading,
  /** A heading below a subheading. */
  Label,
}

/** A control character, so that no printable text has it. */
export const LITERAL: string = "\x01";

export class Passage {
  readonly shape: Shape;
  readonly lines: string[];
  passages: Passage[] = [];
  /** In a synopsis or a term, the words other than options that are typed as they stand. */
  keywords: string[] = [];

  constructor(shape: Shape, lines: string[]) {
    this.shape = shape;
    this.lines = lines;
  }
}

export class Section {
  readonly title: string;
  passages: Passage[] = [];

  constructor(title: string) {
    this.title = title;
  }
}

export class Manual {
  name: string = "";
  /** These two may be empty. */
  summary: string = "";
  version: string = "";
  sections: Section[] = [];
}
