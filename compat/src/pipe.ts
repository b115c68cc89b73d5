import { closeSync, constants, openSync, readSync } from "node:fs";

const chunk: Buffer = Buffer.alloc(65536);

/**
 * One use of a named pipe, to collect a stream of a command. Node's own pipes are sockets, which /dev/stderr cannot
 * reopen. It is polled, since not every system reports the end of a named pipe as an event.
 */
export class Pipe {
  /** What has come so far, as a byte string. */
  text: string = "";
  /** For the command. Close it once the command has started. */
  readonly writer: number;
  private readonly reader: number;

  constructor(path: string) {
    this.reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.writer = openSync(path, constants.O_WRONLY);
  }

  /** Takes what is waiting, but stops beyond `most` bytes. True once every writer has gone. */
  drain(most: number): boolean {
    try {
      while (this.text.length <= most) {
        const length = readSync(this.reader, chunk);
        if (length === 0) return true;
        this.text += chunk.toString("latin1", 0, length);
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
    return false;
  }

  close(): void {
    closeSync(this.reader);
  }
}
