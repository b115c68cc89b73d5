export class ShellWord {
  /** As it is written. */
  raw: string = "";
  /** Without its quotes. Only of use if it is plain. */
  value: string = "";
  /** The shell would expand nothing in it. */
  isPlain: boolean = true;
}

export class ShellWords {
  readonly words: ShellWord[] = [];
  /** After `read`, the operator or the newline that ends the command. */
  at: number;
  private readonly code: string;

  constructor(code: string, from: number) {
    this.code = code;
    this.at = from;
  }

  read(): void {
    const code = this.code;
    for (;;) {
      while (" \t".includes(code.charAt(this.at)) && this.at < code.length) this.at++;
      if (code.slice(this.at, this.at + 2) === "\\\n") this.at += 2;
      else if (this.isAtEnd() || code.charAt(this.at) === "#" || code.slice(this.at, this.at + 2) === "2>") return;
      else this.words.push(this.readWord());
    }
  }

  private isAtEnd(): boolean {
    return " \t\r\n|&;()<>".includes(this.code.charAt(this.at));
  }

  private readWord(): ShellWord {
    const code = this.code;
    const word = new ShellWord();
    const start = this.at;
    let isQuoted = false;
    while (this.at < code.length && (isQuoted || !this.isAtEnd())) {
      const character = code.charAt(this.at++);
      if (character === '"') {
        isQuoted = !isQuoted;
      } else if (character === "'" && !isQuoted) {
        word.value += this.readUpTo("'");
      } else if (character === "\\") {
        const next = code.charAt(this.at++);
        if (next !== "\n") word.value += isQuoted && !'$`"\\'.includes(next) ? `\\${next}` : next;
      } else if (character === "$" || character === "`") {
        word.isPlain = false;
        this.skipExpansion(character);
      } else {
        if (!isQuoted && ("*?[{".includes(character) || (character === "~" && this.at === start + 1)))
          word.isPlain = false;
        word.value += character;
      }
    }
    word.raw = code.slice(start, this.at);
    return word;
  }

  private readUpTo(closer: string): string {
    const found = this.code.indexOf(closer, this.at);
    const end = found < 0 ? this.code.length : found;
    const text = this.code.slice(this.at, end);
    this.at = end + 1;
    return text;
  }

  private skipExpansion(first: string): void {
    const opener = this.code.charAt(this.at);
    if (first === "`") this.readUpTo("`");
    if (first === "`" || (opener !== "(" && opener !== "{")) return;
    let depth = 0;
    do {
      const character = this.code.charAt(this.at++);
      if (character === opener) depth++;
      else if (character === (opener === "(" ? ")" : "}")) depth--;
    } while (depth > 0 && this.at < this.code.length);
  }
}
