import type { Finding } from "../finding.ts";

/** A way to print findings. They come a file at a time, so that a large tree needs no more memory than a small one. */
export abstract class Format {
  abstract addFile(findings: Finding[]): void;
  /** After the last file. */
  abstract finish(): void;
}
