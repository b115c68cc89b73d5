import { baseName } from "../bytes/text.ts";
import type { Words } from "../bytes/words.ts";
import { type Host, NAME_VARIABLE } from "../host/host.ts";
import { Output } from "../shell/output.ts";

const WRITE_FAILED = 3;
const LARGEST_STDIO_BUFFER = 8192;

/** One run of the program: its arguments and its two output streams. */
export class Invocation {
  readonly host: Host;
  readonly words: Words;
  readonly out: Output;
  readonly err: Output;

  constructor(host: Host) {
    this.host = host;
    this.words = host.args();
    this.out = new Output(host, 1);
    this.err = new Output(host, 2);
  }

  /** argv[0] as it was given. */
  name(): string {
    return this.host.env(NAME_VARIABLE) ?? this.words.text(0);
  }

  complain(message: string): void {
    this.err.text(`${baseName(this.name())}: ${message}\n`);
  }

  /** Writes what is still buffered, and gives the status to exit with. */
  finish(status: number): number {
    this.err.flush();
    this.out.flush();
    if (this.out.errno !== 0 && this.reportWriteError()) return WRITE_FAILED;
    return this.err.errno === 0 ? status : WRITE_FAILED;
  }

  /** util-linux knows why a write failed, and so can excuse a closed stream, only for stdio's last block. */
  private reportWriteError(): boolean {
    const preferred = this.host.blockSize(1);
    const block = preferred > 0 ? Math.min(preferred, LARGEST_STDIO_BUFFER) : LARGEST_STDIO_BUFFER;
    const inLastBlock = this.out.written >= Math.floor((this.out.flushed - 1) / block) * block;
    const errno = this.out.errno;
    if (inLastBlock && this.host.meansClosed(errno)) return false;
    this.complain(inLastBlock ? `write error: ${this.host.describeErrno(errno)}` : "write error");
    this.err.flush();
    return true;
  }
}
