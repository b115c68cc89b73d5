// Usage: build-native.ts OUTPUT [auto|musl|system|checked]
// `checked` keeps symbols and the system's malloc, linked dynamically, so that valgrind sees every block.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

const [output, wanted = "auto"] = process.argv.slice(2);
if (!["auto", "musl", "system", "checked"].includes(wanted)) throw new Error(`unknown libc '${wanted}'`);

const linux: boolean = process.platform === "linux";
const hasMusl: boolean = linux && spawnSync("musl-gcc", ["--version"]).status === 0;
const flavour: string = wanted === "auto" ? (hasMusl ? "musl" : "system") : wanted;
const compiler: string = flavour === "musl" ? "musl-gcc" : (process.env.CC ?? (linux ? "gcc" : "cc"));
const isStatic: boolean = linux && flavour !== "checked";
const work: string = resolve("build", `native-${basename(output)}-${flavour}`);

// Fewer segments and one run of data pages: start-up time is mostly page faults.
const STATIC_FLAGS: string[] = [
  "-static",
  "-Wl,-z,norelro,-z,noseparate-code,--wrap=scr_init,--wrap=clock_gettime,--wrap=memmove",
];

function compileC(name: string): string {
  const object = `${work}/${name}.o`;
  const flags = ["-O2", "-Wall", "-Wextra", "-fno-builtin", "-ffunction-sections"];
  execFileSync(compiler, [...flags, "-c", `src/host/${name}.c`, "-o", object], { stdio: "inherit" });
  return object;
}

function toolchainEnvironment(): NodeJS.ProcessEnv {
  if (!linux) return {};
  const flags = ["-Wl,--wrap=scr_lib_init", ...(isStatic ? STATIC_FLAGS : [])];
  const machine = process.arch === "arm64" ? "aarch64" : "x86_64";
  return {
    SCRIPTC_LINKER: resolve("tools/link.sh"),
    LINK_COMMAND: [compiler, ...flags].join(" "),
    ...(flavour === "musl" ? { SCRIPTC_TARGET: `${machine}-linux-musl` } : {}),
  };
}

mkdirSync(work, { recursive: true });
const manifest = {
  ffi_format: 1,
  functions: JSON.parse(readFileSync("src/host/native.ffi.json", "utf8")),
  libraries: (isStatic ? ["native", "lean-runtime", "allocator"] : ["native"]).map(compileC),
  system_libraries: [],
};
writeFileSync(`${work}/ffi.json`, JSON.stringify(manifest));

const strip: string[] = flavour === "checked" || process.env.KEEP_SYMBOLS ? [] : ["--strip"];
const scriptc = ["node_modules/.bin/scriptc", "build", "src/main-native.ts", "--backend", "llvm", ...strip];
const { status } = spawnSync(process.execPath, [...scriptc, "--ffi", `${work}/ffi.json`, "-o", `${work}/getopt`], {
  stdio: ["ignore", "ignore", "inherit"],
  env: { ...process.env, SCRIPTC_NO_CACHE: "1", ...toolchainEnvironment() },
});
if (status !== 0) process.exit(1);

// By renaming, so that a script that is running the old file is not disturbed.
mkdirSync(dirname(output), { recursive: true });
copyFileSync(`${work}/getopt`, `${output}.new`);
renameSync(`${output}.new`, output);

const libc: string = flavour === "musl" ? "musl" : "the system's libc";
const hint: string = linux && wanted === "auto" && !hasMusl ? " (install musl-gcc for a smaller, faster one)" : "";
console.error(`${output}: linked ${isStatic ? "statically" : "dynamically"} with ${libc}${hint}`);
