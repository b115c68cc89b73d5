// A small program that the tests build as they build getopt, to reach what getopt's command line does not.
import { decimalValue } from "../../src/bytes/characters.ts";
import { bytesOf } from "../../src/bytes/text.ts";
import { HAS_HARD_LINKS, type Host, WOULD_LOSE_SET_ID } from "../../src/host/host.ts";
import { Output } from "../../src/shell/output.ts";
import { exercise } from "./language.ts";
import { sumOfSums } from "./traps.ts";

function answer(host: Host): string {
  const words = host.args();
  const command = words.text(1);
  if (command === "language") return exercise(decimalValue(words.text(2)));
  if (command === "sums") return `${sumOfSums(decimalValue(words.text(2)))}`;
  if (command === "errno") {
    let texts = "";
    for (let word = 2; word < words.count; word++) texts += `${host.describeErrno(decimalValue(words.text(word)))}\n`;
    return texts;
  }
  const result = host.replaceFile(words.text(2), bytesOf(words.text(3)));
  if (result === HAS_HARD_LINKS) return "hard links";
  if (result === WOULD_LOSE_SET_ID) return "set-id";
  return result === 0 ? "replaced" : host.describeErrno(-result);
}

export function probe(host: Host): number {
  const out = new Output(host, 1);
  out.text(answer(host));
  out.flush();
  return 0;
}
