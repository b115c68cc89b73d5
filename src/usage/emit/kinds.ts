import type { Request } from "../../cli/request.ts";
import type { Host } from "../../host/host.ts";
import type { Spec } from "../spec/spec.ts";
import { bashCompletion, fishCompletion, zshCompletion } from "./completion/scripts.ts";
import { specAsJson } from "./json.ts";
import { dateOfEpoch } from "./page/date.ts";
import { manualAsMan } from "./page/man.ts";
import { manualOf } from "./page/manual.ts";
import { manualAsMarkdown } from "./page/markdown.ts";
import { parserLines } from "./parser/parser.ts";

export const KINDS: string = "parser bash-completion zsh-completion fish-completion man markdown json";

/** What `--emit KIND` prints, for one of KINDS. */
export function emit(kind: string, spec: Spec, request: Request, host: Host): string {
  switch (kind) {
    case "parser":
      return `${parserLines(spec, request).join("\n")}\n`;
    case "bash-completion":
      return bashCompletion(spec, request);
    case "zsh-completion":
      return zshCompletion(spec, request);
    case "fish-completion":
      return fishCompletion(spec, request);
    case "man":
      return manualAsMan(manualOf(spec), dateOfEpoch(host.env("SOURCE_DATE_EPOCH") ?? ""));
    case "markdown":
      return manualAsMarkdown(manualOf(spec));
    default:
      return specAsJson(spec, request);
  }
}
