// Makes getopt.sh and getopts.sh as scripts get them. A shell reads every byte of such a file at each run of a script.

const LATE_CODE = /^\t*# BEGIN late\n([\s\S]*?)^\t*# END late$/gm;
const FUNCTION_START = /^\w+\(\) [{(]/;

function isComment(line: string): boolean {
  return /^\t*# |^#$/.test(line) && !/# (shellcheck|BEGIN late|END late)/.test(line);
}

/** Keeps the file's heading, and the first line of the comment above each function. */
function withFewerComments(code: string): string {
  const lines = code.split("\n");
  const headingEnd = lines.indexOf("");
  const isSummary = (at: number): boolean =>
    lines[at - 1] === "" && FUNCTION_START.test(lines.slice(at).find((line) => !isComment(line)) ?? "");
  const kept = lines.filter((line, at) => at < headingEnd || !isComment(line) || isSummary(at));
  return kept.join("\n").replace(/\n{3,}/g, "\n\n");
}

/** A shell passes over a quoted text much faster than it parses code, and parses it only if the `eval` is reached. */
function withLateCodeQuoted(code: string): string {
  return code.replace(LATE_CODE, (_, late: string) => `\teval '\n${late.replaceAll("'", "'\\''")}'`);
}

export function packed(source: string): string {
  return withLateCodeQuoted(withFewerComments(source));
}
