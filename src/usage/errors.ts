/** A fault in the help text: the script's author must mend it. */
export class TextError extends Error {}

/** A fault in the command line or the environment: the script's user must mend it. */
export class ArgumentError extends Error {}

export function faultAt(line: number, cause: string): TextError {
  return new TextError(`line ${line}: ${cause}`);
}
