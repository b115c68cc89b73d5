import { runInProcess } from "./in-process.js";
import { SCRATCH } from "./programs.js";

/** The source run in this process, where a wrong index or a bad string cannot go unnoticed as a crash. */
export function interpreted(words, variables = {}) {
  return runInProcess(words, variables, SCRATCH);
}
