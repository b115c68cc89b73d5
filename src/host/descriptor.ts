import { decimalValue, isAllDigits } from "../bytes/characters.ts";
import { baseName } from "../bytes/text.ts";

/** The descriptor that a path stands for, or -1. Linux cannot open such a path to a socket, which ksh93's pipes are. */
export function descriptorNamed(path: string): number {
  if (path === "/dev/stdin") return 0;
  const digits = baseName(path);
  const isDescriptor = path === `/dev/fd/${digits}` || path === `/proc/self/fd/${digits}`;
  return isDescriptor && isAllDigits(digits) && digits.length < 10 ? decimalValue(digits) : -1;
}
