import fc from "fast-check";
import { runBatch } from "./batch.ts";
import { compare, type Finding, isFailure } from "./check.ts";
import type { Getopt } from "./getopt.ts";
import { randomCall } from "./random-calls.ts";

export interface FuzzPlan {
  runs: number;
  seed: number;
  jobs: number;
  onCalls(count: number): void;
}

interface Parties {
  candidate: Getopt;
  reference: Getopt;
}

interface Failure {
  /** Which of the seed's calls, from 0. */
  index: number;
  finding: Finding;
}

/** Enough to make a run's own cost vanish, and few enough to fit into one argument of bash. */
const LARGEST_BATCH = 250;

function callsFor(candidate: Getopt): fc.Arbitrary<string> {
  return randomCall.filter((call) => !candidate.cannotHold(call));
}

async function firstFailureIn(calls: string[], firstIndex: number, parties: Parties): Promise<Failure | undefined> {
  const expected = await runBatch(parties.reference, calls);
  const actual = await runBatch(parties.candidate, calls);
  for (const [index, call] of calls.entries()) {
    const finding = compare(call, expected[index], actual[index]);
    if (isFailure(finding)) return { index: firstIndex + index, finding };
  }
  return undefined;
}

/** The same call is found whatever the number of jobs: batches start in order, and all that have started finish. */
async function firstFailure({ runs, seed, jobs, onCalls }: FuzzPlan, parties: Parties): Promise<Failure | undefined> {
  const batchSize = Math.min(LARGEST_BATCH, Math.ceil(runs / jobs));
  const running: Promise<Failure | undefined>[] = [];
  let calls: string[] = [];
  let made = 0;
  let failure: Failure | undefined;
  const take = async (call: string): Promise<boolean> => {
    calls.push(call);
    if (++made < runs && calls.length < batchSize) return true;
    if (running.length === jobs) failure = await running.shift();
    if (failure) return false;
    const count = calls.length;
    running.push(firstFailureIn(calls, made - count, parties).finally(() => onCalls(count)));
    calls = [];
    return true;
  };
  const run = await fc.check(fc.asyncProperty(callsFor(parties.candidate), take), {
    numRuns: runs,
    seed,
    endOnFailure: true,
  });
  const rest = await Promise.all(running);
  if (run.failed && !failure) throw run.errorInstance;
  return failure ?? rest.find(Boolean);
}

/** Undefined if the call does not fail a second time. */
async function shrink(index: number, seed: number, { candidate, reference }: Parties): Promise<Finding | undefined> {
  // fast-check shrinks by moving to each smaller failure, so the last one seen is the smallest.
  let smallest: Finding | undefined;
  const agrees = async (command: string): Promise<boolean> => {
    const [expected, actual] = await Promise.all([reference.run(command), candidate.run(command)]);
    const finding = compare(command, expected, actual);
    if (isFailure(finding)) smallest = finding;
    return !isFailure(finding);
  };
  await fc.check(fc.asyncProperty(callsFor(candidate), agrees), { numRuns: 1, seed, path: `${index}` });
  return smallest;
}

export async function fuzz(plan: FuzzPlan, parties: Parties): Promise<Finding> {
  const failure = await firstFailure(plan, parties);
  if (failure === undefined) return { verdict: "passed", command: "", details: [] };
  const smallest = await shrink(failure.index, plan.seed, parties);
  const origin = `call ${failure.index + 1} of seed ${plan.seed}`;
  const finding = smallest ?? failure.finding;
  const note = smallest ? `shrunk from ${origin}` : `${origin}; it passed when it was run again`;
  return { ...finding, details: [...finding.details, note] };
}
