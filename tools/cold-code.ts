// scriptc has one optimisation level, at which usage mode alone is over 300 kB. LLVM attributes
// shrink the code that the classic call never runs, and move it off the pages that it does.

/** The front ends other than the classic one. */
const COLD_ENTRIES: string[] = ["runUsage", "runStep", "runGetopts", "printFunction"];
const DEFINITION = /^define [^@\n]*@([\w.]+)\(.*?^\}/gms;

function reachable(callees: Map<string, string[]>, roots: string[], barred: string[]): Set<string> {
  const found = new Set(roots);
  for (const name of found) {
    for (const callee of callees.get(name) ?? []) if (!barred.includes(callee)) found.add(callee);
  }
  return found;
}

export function markColdCode(ir: string): string {
  const callees = new Map<string, string[]>();
  for (const [body, name] of ir.matchAll(DEFINITION)) callees.set(name, body.match(/(?<=@)[\w.]+/g) ?? []);
  const entries = COLD_ENTRIES.map((entry) => {
    const symbol = [...callees.keys()].find((name) => name.endsWith(`_${entry}`));
    if (symbol === undefined) throw new Error(`scriptc's output has no function ${entry}`);
    return symbol;
  });
  const hot = reachable(callees, ["main"], entries);
  const cold = reachable(callees, entries, []);
  const marked = ir.replace(DEFINITION, (body, name: string) =>
    cold.has(name) && !hot.has(name) ? body.replace(" #0 {", entries.includes(name) ? " #2 {" : " #1 {") : body,
  );
  // scriptc throws by a flag, so nothing unwinds.
  const attributes = ["", "cold minsize optsize", "cold minsize optsize noinline"]
    .map((extra, index) => `attributes #${index} = { nounwind ${extra} }`)
    .join("\n");
  return marked.replace(/^attributes #0 = .*/m, attributes);
}
