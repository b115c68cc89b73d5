// Program output and random arguments are byte strings: one character for each byte.

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };
const UNESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"' };

export function toByteString(text: string): string {
  return Buffer.from(text).toString("latin1");
}

function escapeBytes(bytes: string, quote: string): string {
  return bytes.replace(/[^ -~]|[\\'"]/g, (byte) => {
    if (byte === "'" || byte === '"') return byte === quote ? `\\${byte}` : byte;
    return ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}

/** Printable ASCII in double quotes. */
export function showBytes(bytes: string): string {
  return `"${escapeBytes(bytes, '"')}"`;
}

/** The reverse of `showBytes`; undefined if the text is not in that form. */
export function parseBytes(shown: string): string | undefined {
  const text = toByteString(shown);
  if (!/^"(?:[^"\\]|\\[ntr\\"]|\\x[0-9a-fA-F]{2})*"$/.test(text)) return undefined;
  return text
    .slice(1, -1)
    .replace(/\\(x..|.)/g, (_, code: string) => UNESCAPES[code] ?? String.fromCharCode(Number(`0${code}`)));
}

/** One word of bash, in printable ASCII and as plainly as it can be written. */
export function bashWord(bytes: string): string {
  if (/^[\w%+,./:=@-]+$/.test(bytes)) return bytes;
  return /^[ -&(-~]*$/.test(bytes) ? `'${bytes}'` : `$'${escapeBytes(bytes, "'")}'`;
}

/** One word of bash for ordinary text, such as a path. */
export function bashText(text: string): string {
  return bashWord(toByteString(text));
}
