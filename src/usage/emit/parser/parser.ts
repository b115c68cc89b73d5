// A parser in POSIX sh that does what `eval "$(getopt ...)"` does for one spec, and starts no process.
import type { Request } from "../../../cli/request.ts";
import { type Parameter, Role } from "../../spec/parameter.ts";
import type { Spec } from "../../spec/spec.ts";
import { Checks } from "./checks.ts";
import { addCommandFunctions, chooseFeatures, dashlessExceptions } from "./commands.ts";
import { shellCode as formsCode } from "./forms.sh.ts";
import { OptionCases } from "./options.ts";
import { Plan, type Slot } from "./plan.ts";
import { assignResults, sayHelp, sayMistake } from "./results.ts";
import { shellCode as scanningCode } from "./scanning.sh.ts";
import { shellCode as skeletonCode } from "./skeleton.sh.ts";
import { initialState } from "./storing.ts";
import { block, fillSlot, selectLines, word } from "./template.ts";
import { shellCode as valuesCode } from "./values.sh.ts";

/** Variables that the script does not use, texts that look like code, `local`, and `a && b || c`. */
const SHELLCHECK_EXCEPTIONS =
  "SC1003,SC1007,SC1111,SC1112,SC2015,SC2016,SC2034,SC2088,SC2089,SC2090,SC2178,SC2221,SC2222,SC2317,SC3043,SC3044";
const WIDEST_LINE = 110;

/** A line may hold a quoted text of several. */
export function parserLines(spec: Spec, request: Request): string[] {
  const plan = new Plan(spec, request);
  chooseFeatures(plan);
  const options = new OptionCases(plan).write();
  const checks = new Checks(plan).write();
  addCommandFunctions(plan);
  const isOption = (parameter: Parameter): boolean => parameter.role !== Role.Operand;
  const lists = plan.features.has("leading") ? ["_gto_words", "_gto_all"] : ["_gto_words"];
  const flush = plan.flush(
    plan.slots.filter((slot: Slot): boolean => isOption(slot.parameter)),
    lists,
  );
  for (const file of [scanningCode(), valuesCode(), formsCode()])
    plan.library.addFile(selectLines(file, plan.features));

  let body = selectLines(skeletonCode(), plan.features).map((line: string): string =>
    line.includes("@version")
      ? line.split("@version").join(word(spec.version))
      : line.split("@dashless").join(dashlessExceptions(plan)),
  );
  body = fillSlot(
    body,
    "state",
    wrapped("", plan.state.concat(plan.slots.map((slot: Slot): string => initialState(slot)))),
  );
  body = fillSlot(fillSlot(fillSlot(body, "flush", flush), "options", options), "checks", checks);
  body = fillSlot(body, "results", assignResults(plan));
  const names = plan.library.reachedFrom(body.concat(["_gto_say"]));
  body = fillSlot(fillSlot(body, "help", sayHelp(plan)), "mistake", sayMistake(plan));
  body = fillSlot(body, "leave", [`[ -z "$1" ] || ${plan.style.local ? "return" : "exit"} "$1"`]);

  const functions = names.filter((name: string): boolean => plan.library.has(name));
  const variables = names.filter((name: string): boolean => !plan.library.has(name));
  const runs = plan.features.has("forms")
    ? ['while [ "$_gto_runs" != 0 ]; do unset "_gto_run$_gto_runs" && _gto_runs=$((_gto_runs - 1)); done']
    : [];
  body = fillSlot(body, "unset", runs.concat(wrapped("unset ", variables)).concat(wrapped("unset -f ", functions)));
  let definitions: string[] = [];
  for (const name of functions) definitions = definitions.concat(plan.library.definition(name));
  // After a command, so that the directive is for the braces and not for the whole file.
  const heading = [
    ": 'Made from the help text by getopt. It carries no licence obligation.'",
    `# shellcheck disable=${SHELLCHECK_EXCEPTIONS}`,
  ];
  return heading.concat(block("{", definitions.concat(body), "}"));
}

function wrapped(start: string, words: string[]): string[] {
  const lines: string[] = [];
  for (const each of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last]!.length + each.length < WIDEST_LINE) lines[last] = `${lines[last]!} ${each}`;
    else lines.push(start + each);
  }
  return lines;
}
