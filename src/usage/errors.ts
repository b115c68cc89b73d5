/** The help text or the script cannot be had at all. The script's author must mend it. */
export class TextError extends Error {}

/** A fault in the command line or the environment: the script's user must mend it. */
export class ArgumentError extends Error {}
