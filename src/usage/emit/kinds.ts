import type { Request } from "../../cli/request.ts";
import type { Host } from "../../host/host.ts";
import type { Spec } from "../spec/spec.ts";
import { specAsJson } from "./json.ts";
import { parserLines } from "./parser/parser.ts";

export const KINDS: string = "parser json";

/** What `--emit KIND` prints, for one of KINDS. */
export function emit(kind: string, spec: Spec, request: Request, _host: Host): string {
  switch (kind) {
    case "parser":
      return `${parserLines(spec, request).join("\n")}\n`;
    default:
      return specAsJson(spec, request);
  }
}
