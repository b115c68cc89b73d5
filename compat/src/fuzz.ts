import fc from "fast-check";
import { type Check, compare, type Finding, isFailure, skipped } from "./check.ts";
import { type Getopt, NO_REFERENCE } from "./getopt.ts";
import { randomCall } from "./random-calls.ts";

export interface FuzzPlan {
  runs: number;
  seed: number;
  onCall(): void;
}

async function fuzz({ runs, seed, onCall }: FuzzPlan, candidate: Getopt, reference: Getopt): Promise<Finding> {
  // fast-check shrinks by moving to each smaller failure, so the last one seen is the smallest.
  let smallest: Finding | undefined;
  const agrees = async (command: string): Promise<boolean> => {
    const [expected, actual] = await Promise.all([reference.run(command), candidate.run(command)]);
    const finding = compare(command, expected, actual);
    onCall();
    if (isFailure(finding)) smallest = finding;
    return !isFailure(finding);
  };
  const run = await fc.check(fc.asyncProperty(randomCall, agrees), { numRuns: runs, seed });
  if (!run.failed) return { verdict: "passed", command: "", details: [] };
  if (smallest === undefined) throw run.errorInstance;
  return { ...smallest, details: [...smallest.details, `shrunk from call ${run.numRuns} of seed ${seed}`] };
}

export function fuzzCheck(plan: FuzzPlan, candidate: Getopt, reference: Getopt | undefined): Check {
  return {
    feature: "random calls",
    title: `${plan.runs} calls from seed ${plan.seed}`,
    run: async () => (reference ? fuzz(plan, candidate, reference) : skipped("", NO_REFERENCE)),
  };
}
