/** A fault in what the user asked for. It is printed without a stack, and the status is 2. */
export class UsageError extends Error {}
