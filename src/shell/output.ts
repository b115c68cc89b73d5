import { bytesOf } from "../bytes/text.ts";
import type { Host } from "../host/host.ts";

// Each page that a short call touches costs it more than its parsing does.
const FIRST_CAPACITY = 240;
/** Enough for the variables of an ordinary help text. */
const SECOND_CAPACITY = 2000;
const FULL_CAPACITY = 16368;

/** A buffered descriptor. Its size is bounded because a short command line can ask for gigabytes of output. */
export class Output {
  buffer: Buffer = Buffer.alloc(FIRST_CAPACITY);
  used: number = 0;
  /** Bytes handed over, and bytes that arrived. They differ once `errno` is set. */
  flushed: number = 0;
  written: number = 0;
  errno: number = 0;
  private readonly host: Host;
  private readonly fd: number;

  constructor(host: Host, fd: number) {
    this.host = host;
    this.fd = fd;
  }

  byte(byte: number): void {
    if (this.used === this.buffer.length) this.makeRoom();
    this.buffer[this.used++] = byte;
  }

  /** As `byte` three times over, which would look for room each time. */
  threeBytes(first: number, second: number, third: number): void {
    const used = this.used;
    if (used + 3 > this.buffer.length) {
      this.byte(first);
      this.byte(second);
      this.byte(third);
      return;
    }
    this.buffer[used] = first;
    this.buffer[used + 1] = second;
    this.buffer[used + 2] = third;
    this.used = used + 3;
  }

  bytes(source: Buffer, from: number, to: number): void {
    for (let at = from; at < to; ) {
      if (this.used === this.buffer.length) this.makeRoom();
      const copied = source.copy(this.buffer, this.used, at, to);
      this.used += copied;
      at += copied;
    }
  }

  text(text: string): void {
    const bytes = bytesOf(text);
    this.bytes(bytes, 0, bytes.length);
  }

  flush(): void {
    let at = 0;
    while (at < this.used && this.errno === 0) {
      const count = this.host.write(this.fd, this.buffer, at, this.used);
      if (count < 0) this.errno = -count;
      else at += count;
    }
    this.written += at;
    this.flushed += this.used;
    this.used = 0;
  }

  private makeRoom(): void {
    if (this.buffer.length === FULL_CAPACITY) {
      this.flush();
      return;
    }
    const larger = Buffer.alloc(this.buffer.length === FIRST_CAPACITY ? SECOND_CAPACITY : FULL_CAPACITY);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
