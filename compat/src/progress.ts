import { isFailure, type Result } from "./check.ts";

const CLEAR_LINE = "\r\x1b[K";

/** One line on standard error that is rewritten as the run goes on, if that is a terminal. */
export class Progress {
  total: number = 0;
  private done: number = 0;
  private failed: number = 0;
  private randomCalls: number = 0;

  addResult(result: Result): void {
    this.done++;
    if (isFailure(result)) this.failed++;
    this.show(result.feature);
  }

  addRandomCalls(count: number): void {
    this.randomCalls += count;
    this.show(`random call ${this.randomCalls}`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }

  private show(activity: string): void {
    if (!process.stderr.isTTY) return;
    const line = `${this.done}/${this.total} checked, ${this.failed} failed: ${activity}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }
}
