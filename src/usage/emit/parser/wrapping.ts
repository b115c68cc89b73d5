// The code that ends the options where another program's command line starts; it follows match/arguments.ts.
import { type Stage, stagesOf } from "../../match/wrapping.ts";
import type { Parameter } from "../../spec/parameter.ts";
import type { Plan } from "./plan.ts";
import { cases, word } from "./template.ts";

/** Follows `_g_arg` from `_g_stage`, and tells each scope its first stage. The commands' stages are numbered through. */
export function advanceStage(plan: Plan): string[] {
  const arms: string[] = [];
  const start = `_g_stage=0 _g_mode=x${plan.features.has("divider") ? " _g_divides=" : ""}`;
  let offset = 0;
  for (const scope of plan.scopes) {
    const stages = stagesOf(plan.spec, scope.command);
    const first = offset;
    const goTo = (number: number): string => `_g_stage=${number === 0 ? 0 : first + number}`;
    scope.firstStage = stages.length === 0 ? 0 : first + 1;
    for (const stage of stages) {
      offset++;
      const takesOthers = stage.startsProgram || stage.afterOther > 0;
      for (const [literal, next] of stage.afterWords) {
        if (next > 0 || takesOthers) arms.push(`${offset}:${word(literal)}) ${goTo(next)} ;;`);
      }
      if (takesOthers) arms.push(`${offset}:*) ${onOtherWord(plan, stage, start, goTo(stage.afterOther))} ;;`);
    }
  }
  return cases("$_g_stage:$_g_arg", arms.concat(["*) _g_stage=0"]));
}

function onOtherWord(plan: Plan, stage: Stage, start: string, goOn: string): string {
  if (!stage.startsProgram || stage.rivals.length === 0) return stage.startsProgram ? start : goOn;
  const given = stage.rivals.map((option: Parameter): string => `$${plan.slotOf(option).given()}`).join("");
  return `case ${given} in *1*) ${goOn} ;; *) ${start}; esac`;
}
