export enum Errno {
  BadDescriptor = 9,
  BrokenPipe = 32,
}

/** glibc's words for the errors that reading or writing a file can give. musl's and Node's differ. */
export function describeErrno(errno: number): string {
  switch (errno) {
    case 1:
      return "Operation not permitted";
    case 2:
      return "No such file or directory";
    case 5:
      return "Input/output error";
    case 6:
      return "No such device or address";
    case 13:
      return "Permission denied";
    case 20:
      return "Not a directory";
    case 21:
      return "Is a directory";
    case 22:
      return "Invalid argument";
    case 27:
      return "File too large";
    case 28:
      return "No space left on device";
    case 36:
      return "File name too long";
    case 40:
      return "Too many levels of symbolic links";
    case 104:
      return "Connection reset by peer";
    case 107:
      return "Transport endpoint is not connected";
    case 116:
      return "Stale file handle";
    case 122:
      return "Disk quota exceeded";
    default:
      return `Unknown error ${errno}`;
  }
}
