import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { assumeDenseArrays } from "./dense-arrays.ts";

assumeDenseArrays();
const { compile, renderDiagnostics } = await import("@scriptc/compiler");

/** scriptc's C for a program, which it also leaves in `work`. Undefined after it has printed why there is none. */
export async function compileTypeScript(entry: string, work: string): Promise<string | undefined> {
  const functions = JSON.parse(readFileSync("src/host/native.ffi.json", "utf8"));
  mkdirSync(work, { recursive: true });
  writeFileSync(`${work}/ffi.json`, JSON.stringify({ ffi_format: 1, functions, libraries: [], system_libraries: [] }));
  process.env.SCRIPTC_NO_CACHE = "1";
  const result = await compile(resolve(entry), {
    outputKind: "c",
    outDir: resolve(work),
    outPath: resolve(work, "raw.c"),
    ffiProfilePath: resolve(work, "ffi.json"),
    // This only adds each statement's place, and the command line refuses it for C.
    optimization: "dev",
  });
  if (result.ok) return readFileSync(`${work}/raw.c`, "utf8");
  console.error(renderDiagnostics(result.diagnostics, result.sourceTexts, { color: false }));
  return undefined;
}
