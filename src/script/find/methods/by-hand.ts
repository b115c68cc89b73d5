// A loop, or a few tests, that look at the arguments without the help of any command.
import type { Script } from "../../syntax/tree.ts";
import { type Loop, startOf } from "../loops.ts";
import { Parser } from "../parser.ts";

class HandWrittenParser extends Parser {
  methodName(): string {
    return this.isLooseTest() ? "a test" : "a loop";
  }

  declaresOptions(): boolean {
    return false;
  }

  isLooseTest(): boolean {
    return !this.loop!.isLoop();
  }
}

export function handWrittenParser(script: Script, loop: Loop): Parser {
  const parser = new HandWrittenParser(script.nodes[startOf(loop)]!);
  parser.setLoop(loop);
  return parser;
}
