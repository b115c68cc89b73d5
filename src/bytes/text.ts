// Every string in this program is a byte string: one character, U+0000 to U+00FF, for each byte.
// A native string that holds invalid UTF-8 corrupts the heap; a byte string never does, and it round-trips.

export function textOf(bytes: Buffer, from: number, to: number): string {
  return bytes.toString("latin1", from, to);
}

export function bytesOf(text: string): Buffer {
  return Buffer.from(text, "latin1");
}

export function characterOf(byte: number): string {
  return String.fromCharCode(byte);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
