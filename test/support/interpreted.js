import { existsSync, readFileSync, statSync } from "node:fs";
import { constants } from "node:os";
import { resolve } from "node:path";
import { Words } from "../../src/bytes/words.ts";
import { FileKind } from "../../src/host/host.ts";
import { main } from "../../src/main.ts";
import { SCRATCH } from "./programs.js";

const inScratch = (path) =>
  Buffer.from(path.startsWith("/") || path === "" ? path : `${resolve(SCRATCH)}/${path}`, "latin1");

function fileKind(path) {
  try {
    const status = statSync(inScratch(path));
    return status.isDirectory() ? FileKind.Directory : FileKind.Other;
  } catch {
    return FileKind.Missing;
  }
}

/** The source run in this process, where a wrong index or a bad string cannot go unnoticed as a crash. */
export function interpreted(words, variables = {}) {
  const streams = ["", "", ""];
  const status = main({
    args: () => new Words(Buffer.from(`${words.join("\0")}\0`, "latin1"), words.length),
    env: (name) => variables[name],
    fileKind,
    fileSize: (path) => (existsSync(inScratch(path)) ? statSync(inScratch(path)).size : 0),
    readFile: (path, into) =>
      existsSync(inScratch(path)) ? readFileSync(inScratch(path)).copy(into) : -constants.errno.ENOENT,
    describeErrno: () => "No such file or directory",
    write(fd, bytes, from, to) {
      streams[fd] += bytes.toString("latin1", from, to);
      return to - from;
    },
  });
  return { status, stdout: streams[1], stderr: streams[2] };
}
