// After --emit usage, a script with a random loop has the same variables and operands as before.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { move, outcomeOf } from "./support/moving.js";
import { needs, rounds, SEED, SHELLS } from "./support/programs.js";
import { STYLE_NAMES, workingLoop } from "./support/working-loops.js";

const shells = ["bash", "dash", "zsh", "ksh"].filter((shell) => SHELLS.includes(shell) && !needs(shell).skip);

for (const style of STYLE_NAMES) {
  test(`a loop of the style "${style}" is replaced by lines that do the same`, () => {
    const agrees = ({ code, lines, variables }) => {
      const moved = move(code);
      assert.ok(moved.code, moved.notes);
      assert.doesNotMatch(moved.notes, /by hand/);
      for (const words of lines)
        assert.equal(
          outcomeOf(moved.code, words, variables),
          outcomeOf(code, words, variables),
          `${words}\n${moved.code}`,
        );
    };
    fc.assert(fc.property(workingLoop(style, shells), agrees), { seed: SEED, numRuns: rounds(24), endOnFailure: true });
  });
}
