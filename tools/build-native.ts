// Usage: build-native.ts OUTPUT musl|system|checked
// `checked` keeps symbols and the system's malloc, linked dynamically, so that valgrind sees every block.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { markColdCode } from "./cold-code.ts";

interface RuntimePack {
  target: { llvm_triple: string };
  flavors: { release: { runtime_units: { predicate: unknown; variants: { id: string; path: string }[] }[] } };
}

const [output, flavour] = process.argv.slice(2);
if (!["musl", "system", "checked"].includes(flavour)) throw new Error(`LIBC is musl or system, not '${flavour}'`);

const linux: boolean = process.platform === "linux";
const isStatic: boolean = linux && flavour !== "checked";
const keepSymbols: boolean = flavour === "checked" || process.env.KEEP_SYMBOLS !== undefined;
const compiler: string = flavour === "musl" ? "musl-gcc" : linux ? "gcc" : "cc";
const work: string = resolve("build", `native-${basename(output)}-${flavour}`);

// Fewer segments and one run of data pages: start-up time is mostly page faults. See src/host/lean-runtime.c.
const STATIC_FLAGS: string[] = [
  "-static",
  // glibc warns of this in a static link, though only unused parts of the runtime call it.
  "-Wl,--wrap=getpwuid_r",
  "-Wl,-z,norelro,-z,noseparate-code",
  "-Wl,--wrap=scr_init,--wrap=scr_cyc_on_release,--wrap=clock_gettime,--wrap=memmove,--wrap=memcpy",
];

function run(program: string, words: string[]): void {
  const env = { ...process.env, SCRIPTC_NO_CACHE: "1" };
  const { status, error } = spawnSync(program, words, { stdio: ["ignore", "ignore", "inherit"], env });
  if (error) console.error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(1);
}

function compileC(name: string): string {
  const object = `${work}/${name}.o`;
  const flags = ["-O2", "-Wall", "-Wextra", "-fno-builtin", "-ffunction-sections"];
  run(compiler, [...flags, "-c", `src/host/${name}.c`, "-o", object]);
  return object;
}

function scriptc(objects: string[], words: string[]): void {
  const functions = JSON.parse(readFileSync("src/host/native.ffi.json", "utf8"));
  const manifest = { ffi_format: 1, functions, libraries: objects, system_libraries: [] };
  writeFileSync(`${work}/ffi.json`, JSON.stringify(manifest));
  const source = ["src/main-native.ts", "--ffi", `${work}/ffi.json`];
  run(process.execPath, ["node_modules/.bin/scriptc", "build", ...source, ...words]);
}

/** scriptc's own steps (IR, object, link), taken one by one so as to mark cold code and link with gcc. */
function buildForLinux(objects: string[]): void {
  const libc = flavour === "musl" ? "musl" : "gnu";
  const packDirectory = `node_modules/@scriptc/runtime-linux-${process.arch}-${libc}`;
  if (!existsSync(packDirectory)) throw new Error(`scriptc has no runtime for linux-${process.arch}-${libc}`);
  const pack: RuntimePack = JSON.parse(readFileSync(`${packDirectory}/runtime-pack.json`, "utf8"));
  const runtime = pack.flavors.release.runtime_units
    .filter(({ predicate }) => predicate === true)
    .flatMap(({ variants }) => variants.filter(({ id }) => id === "default"))
    .map(({ path }) => `${packDirectory}/${path}`);

  const [ir, program] = [`${work}/program.ll`, `${work}/program.o`];
  scriptc(objects, ["--emit=llvm", "-o", ir]);
  writeFileSync(ir, markColdCode(readFileSync(ir, "utf8")));
  run(`node_modules/@scriptc/llvm-linux-${process.arch}-gnu/bin/scriptc-llvm-codegen`, [
    ...["emit", "--input", ir, "--output", program, "--filetype", "obj", "--source-path", "src/main-native.ts"],
    ...["--target", pack.target.llvm_triple.replace("musl", "gnu"), "--opt-level", "2", "--relocation-model", "pic"],
    ...["--diagnostic-format", "json"],
  ]);
  run(compiler, [
    ...["-pthread", "-Wl,--gc-sections,--wrap=scr_lib_init", ...(isStatic ? STATIC_FLAGS : [])],
    ...(keepSymbols ? [] : ["-s"]),
    ...[program, ...objects, ...runtime, "-lm", "-o", `${work}/getopt`],
  ]);
}

mkdirSync(work, { recursive: true });
const objects: string[] = (isStatic ? ["native", "lean-runtime", "allocator"] : ["native"]).map(compileC);
if (linux) buildForLinux(objects);
else scriptc(objects, [...(keepSymbols ? [] : ["--strip"]), "-o", `${work}/getopt`]);

// By renaming, so that a script that is running the old file is not disturbed.
mkdirSync(dirname(output), { recursive: true });
copyFileSync(`${work}/getopt`, `${output}.new`);
renameSync(`${output}.new`, output);

const libcName: string = flavour === "musl" ? "musl" : "the system's libc";
const hint: string =
  linux && flavour === "system" && output === "dist/getopt" ? " (with musl-gcc it is smaller and starts sooner)" : "";
console.error(`${output}: linked ${isStatic ? "statically" : "dynamically"} with ${libcName}${hint}`);
