// What --emit knows of a program, from which it makes each kind of output.
import { isAmong } from "../../bytes/spacing.ts";
import type { Request } from "../../cli/request.ts";
import type { Host } from "../../host/host.ts";
import { emit } from "../../usage/emit/kinds.ts";
import type { Spec } from "../../usage/spec/spec.ts";

export class Description {
  /** For a script that parses for itself, a page has a spec of its own. */
  pageSpec: Spec;

  constructor(
    readonly spec: Spec,
    private readonly request: Request,
  ) {
    this.pageSpec = spec;
  }

  text(kind: string, host: Host): string {
    return emit(kind, isPage(kind) ? this.pageSpec : this.spec, this.request, host);
  }
}

export function isPage(kind: string): boolean {
  return isAmong("man markdown", kind);
}
