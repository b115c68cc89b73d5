// The flags that adjust --check: --format, --ignore, --enable and --explain.
import { isAmong, wordsOf } from "../bytes/spacing.ts";
import { Flag } from "./flags.ts";
import { CheckOptions, type Request } from "./request.ts";

export function applyCheckFlag(request: Request, flag: Flag, value: string): void {
  const options = request.checkOptions ?? new CheckOptions();
  request.checkOptions = options;
  if (flag === Flag.Format) {
    options.lastFlag = "--format";
    options.format = value;
  } else if (flag === Flag.Explain) {
    options.lastFlag = "--explain";
    options.explained.push(value);
  } else {
    options.lastFlag = flag === Flag.Ignore ? "--ignore" : "--enable";
    const kinds = flag === Flag.Ignore ? options.ignored : options.enabled;
    for (const kind of wordsOf(value.split(",").join(" "))) kinds.push(kind);
  }
}

/** Why these flags do not fit the rest of the request; else empty. */
export function misuseOfCheckFlags(request: Request, options: CheckOptions): string {
  if (request.embed || request.emit !== undefined)
    return `${options.lastFlag} cannot be used with ${request.embed ? "--embed" : "--emit"}`;
  if (!isAmong("text json github", options.format))
    return `unknown format '${options.format}' after --format; the formats are text, json and github`;
  if (options.explained.length === 0) return request.check ? "" : `${options.lastFlag} needs --check`;
  const hasInput = request.scripts !== undefined || request.usage !== undefined;
  return hasInput ? "--explain takes only the kind of a finding; to check a script, use --check by itself" : "";
}
