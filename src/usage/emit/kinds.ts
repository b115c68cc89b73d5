import type { Request } from "../../cli/request.ts";
import type { Host } from "../../host/host.ts";
import type { Spec } from "../spec/spec.ts";
import { specAsJson } from "./json.ts";

export const KINDS: string = "json";

/** What `--emit KIND` prints, for one of KINDS. */
export function emit(kind: string, spec: Spec, request: Request, _host: Host): string {
  switch (kind) {
    default:
      return specAsJson(spec, request);
  }
}
