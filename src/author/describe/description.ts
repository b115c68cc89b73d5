// What --emit knows of a program, from which it makes each kind of output.
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import type { Request } from "../../cli/request.ts";
import type { Host } from "../../host/host.ts";
import { programName } from "../../usage/emit/display.ts";
import { emit } from "../../usage/emit/kinds.ts";
import { Part, type Piece } from "../../usage/spec/page.ts";
import { Role } from "../../usage/spec/parameter.ts";
import { type Form, Kind, leavesOf, type Pattern } from "../../usage/spec/pattern.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import { isProse } from "./forms.ts";

export class Description {
  constructor(
    readonly spec: Spec,
    private readonly request: Request,
    /** The script's own help, if the spec was made from its code. */
    private readonly help: Spec | undefined,
  ) {}

  /** A page changes the spec's usage lines, so ask for pages last. */
  text(kind: string, host: Host): string {
    const help = this.help;
    if (help !== undefined && isAmong("man markdown", kind)) restoreSynopsis(this.spec, help);
    return emit(kind, this.spec, this.request, host);
  }
}

/** A page shows the usage lines as their author wrote them, if the code has all that they show. */
function restoreSynopsis(spec: Spec, help: Spec): void {
  const program = spec.commands[0]!;
  const written = help.commands[0]!;
  if (
    spec.commands.length > 1 ||
    !written.forms.some((form: Form): boolean => form.text !== "") ||
    !written.forms.every((form: Form): boolean => !isProse(form) && isTrue(form.pattern, program))
  )
    return;
  // `git sp` for git-sp, and `jail start` for start.sh.
  const second = `${wordsOf(written.forms[0]!.text).concat([""])[0]!}`;
  const isCommand = second !== "" && (programName(spec).endsWith(second) || spec.name.startsWith(`${second}.`));
  if (isCommand || wordsOf(help.name).length > 1) spec.calledAs = wordsOf(help.name)[0]!;
  while (program.forms.length > 0) program.forms.pop();
  for (const form of written.forms) program.forms.push(form);
  const isUsage = (piece: Piece): boolean => piece.part === Part.Usage;
  const page = written.page.filter(isUsage).concat(program.page.filter((piece: Piece): boolean => !isUsage(piece)));
  while (program.page.length > 0) program.page.pop();
  for (const piece of page) program.page.push(piece);
}

function isTrue(form: Pattern, command: Command): boolean {
  const leaves = leavesOf(form);
  return leaves.every((leaf: Pattern, at: number): boolean => {
    const shown = leaf.kind === Kind.Option ? leaf.parameter : undefined;
    if (shown === undefined) return true;
    const option = command.optionsByName.get(shown.names[0]!.text);
    const showsValue = shown.role === Role.Value || (at + 1 < leaves.length && leaves[at + 1]!.kind !== Kind.Option);
    return option !== undefined && (option.role === Role.Value ? showsValue : shown.role !== Role.Value);
  });
}
