// Tells scriptc that our arrays have no holes. JavaScript's may, so it gives `for ... of` and the callbacks of `map`,
// `some` and the like a `T | undefined`, and then tests it at every use, in every function that it reaches.
// scriptc has no setting for this, so a few of its lines are changed as Node loads them.
import { registerHooks } from "node:module";

// The project's types are those of Node 20, which lacks this function.
declare module "module" {
  type Load = (url: string, context: unknown) => { source?: unknown };
  function registerHooks(hooks: { load(url: string, context: unknown, next: Load): ReturnType<Load> }): void;
}

const LOWERING = "/@scriptc/compiler/dist/frontend/lowering/";

/** Text that a file of scriptc's has exactly once, and what takes its place. */
type Change = [RegExp | string, string];

/**
 * Hides scriptc's two functions for an item's type and value. These read it as `array[index]!` does, so a hole ends the
 * program. An array of unions, which may well hold undefined, is read as before.
 */
const DENSE_READS = `
  const arrayValueType = (lowerer, elem) => (elem.kind === "union" ? withHoles.arrayValueType(lowerer, elem) : elem);
  const arrayValueRead = (lowerer, arr, index, elem, loc) =>
    elem.kind === "union"
      ? withHoles.arrayValueRead(lowerer, arr, index, elem, loc)
      : { kind: "arrayGet", arr, index, type: elem, loc };`.replaceAll("\n", "");

function readDenselyIn(functions: string[]): Change[] {
  return [
    [/^/g, 'import * as withHoles from "./array-values.js";'],
    ...functions.map((name): Change => [new RegExp(`function ${name}\\(.*\\{$`, "gm"), `$&${DENSE_READS}`]),
  ];
}

const CHANGES: Record<string, Change[]> = {
  "lower-stmts.js": readDenselyIn(["lowerForOf"]),
  "lower-containers.js": [
    ...readDenselyIn([
      ...["lowerArrayHofCall", "buildArrayHofFn", "lowerArrayFlatMapCall", "flatMapHelper"],
      ...["lowerArrayFindLikeCall", "findHelper", "findIndexHelper", "someEveryHelper"],
    ]),
    // A named function is still a callback when another caller has made its parameter a `T | undefined`.
    [" && lowerer.isBuiltinCallableValue(fnArg)) {", ") {"],
  ],
  "lowerer.js": [
    [
      "promoteHofCallback(callback, callbackIndices)",
      `promoteHofCallback(callback,
        receiver.elem?.kind === "union" || node.expression.name.text.startsWith("reduce") ? callbackIndices : [])`,
    ],
  ],
};

function changed(source: string, [text, replacement]: Change): string {
  if (source.split(text).length > 2 || source.replace(text, replacement) === source) {
    throw new Error(`scriptc does not have ${text} exactly once; see tools/c/dense-arrays.ts`);
  }
  return source.replace(text, replacement);
}

/** Call this before scriptc is imported. */
export function assumeDenseArrays(): void {
  registerHooks({
    load(url, context, loadAsUsual) {
      const loaded = loadAsUsual(url, context);
      const changes: Change[] | undefined = CHANGES[url.split(LOWERING)[1]];
      return changes ? { ...loaded, source: changes.reduce(changed, `${loaded.source}`) } : loaded;
    },
  });
}
