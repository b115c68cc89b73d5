// What getopt's flags say of matching and of the printed code.

import { type Request, UnknownPolicy } from "../cli/request.ts";
import { Style } from "./emit/variables.ts";
import { Manner } from "./match/arguments.ts";

export function styleOf(request: Request): Style {
  return new Style(request.shell, request.local, request.prefix);
}

export function mannerOf(request: Request): Manner {
  const manner = new Manner(request.dialect);
  manner.takesSurplus = request.stopAtOperand;
  manner.stopsAtOperand = request.stopAtOperand || request.unknown === UnknownPolicy.Stop;
  return manner;
}
