// Programs to complete: each a help text, then flags for getopt.
import assert from "node:assert/strict";
import { GETOPT, run } from "./programs.js";

export const PROGRAMS = {
  box: [
    `Usage: box [options] <command> [<args>...]
  -v, --verbose         Say [a lot]: it's $(touch ran) \`touch ran\` 100%d a\\b [count]
  -m, --mode <mode>     How [choices: fast, safe, two words, it's, a:b:c, $(touch ran), run, x y, x'z, wow!, p$q, Upper]
  -C, --directory <d>   Where [type: dir]
  -o, --output <f>      A file
  -j, --jobs <n>        How many [type: int]
  --[no-]backup         Keep a copy
  --color[=<when>]      Paint [choices: always, never]
  --tags <t>            Labels [split: ,] [choices: red, green]
  --at <x> <y>          A place [choices: north, west]
  --pick <p>...         Several [choices: plum, quince]
  --zecret <s>          Unlisted [hidden]
Commands:
  run            Start one [now]: it's $(touch ran)
  image, photo   Manage them
  exec           Hand on
  quirk          Unlisted [hidden]
Usage: box run [options] <size> [<speed>] [<into>]
  -h <host>  Its own, so not help [choices: here] [hidden]
  --detach   Leave it [conflicts: --tty]
  --tty      Stay
  <size>     [choices: large, tiny]
  <speed>    [choices: leisurely, quick]
  <into>     [type: dir]
Usage: box image <command>
Commands:
  list     Show
  remove   Delete
Usage: box image remove [--force] <name>...`,
  ],
  fleet: [
    `Usage:
  fleet ship new <name>...
  fleet ship <name> move <way> [--speed=<kn>]
  fleet mine (set | remove) <depth> [--moored | --drifting]
  fleet pack <kind> -- <into>
Arguments:
  <way>     [choices: east, west]
  <depth>   [choices: deep, shallow]
  <kind>    [choices: crate]
  <into>    [choices: hold]`,
    "--strict",
  ],
  ship: [
    `## Usage: ship [options] <command>
##   -v, --verbose  V [count]
##   --once  O
##   --each <e>  E [repeat] [choices: egg]
##   -b, --branch <b>  B [complete: printf '%s\\n' main 'two words' '$(touch ran)'; [ -t 0 ] || printf 'topic\\tA [new] one\\r\\n'; echo bash: >&2]
##   --empty <e>  E [complete: cat; env | sed -n 's/^COMP_LINE=.*/leaked/p']
##   --input <f>  I [type: path] [matches: *.log, */[h-j]*.t?t]

## Usage: ship on <host> <program> [<argument>...]
##   <host>  [choices: near]
##   <program>  [type: command]
on() { :; }

## Usage: ship job list [--long]
##        ship job start <program>...
##        ship job after <id>... -- <program>...
##   <id>  [choices: 7]
##   <program>  [type: command] [complete: echo tarry]
job() { :; }`,
    "--strict",
    "--dispatch",
  ],
  either: [
    "Usage: either [--quiet] --find <what>...\n       either [--quiet] <p>\n  <p>  [type: command] [choices: alt]",
    "--strict",
  ],
  wrap: ["Usage: wrap [--quiet] [-u USER] <program> [<argument>...]", "--stop-at-operand"],
  keep: ["Usage: keep [--quiet] <a> <b>\n  <b>  [choices: second]", "--keep-unknown", "--no-abbrev"],
  serve: [
    `Usage: serve [options] [<command>]
  <command>  [default: start]
Commands:
  start  Go
  halt   Stop
Usage: serve start [--port P] [<site>]
  <site>  [choices: blog]`,
  ],
  seek: [
    "Usage: seek [options]\n  -type T    Kind [choices: link]\n  -t N  Time\n  -maxdepth N   Depth\n  -help  Help",
  ],
  alt: ["Usage: alt [options]\n  --level L  Level [choices: high]", "-a"],
  tarry: [
    "Usage: tarry [-x] [-f F] [-k K] <what>\n  -k K  Kind [choices: gzip]\n  <what>  [choices: all]",
    "--dashless",
  ],
};

export function completionsFor(shell) {
  const entries = Object.entries(PROGRAMS).map(([name, [text, ...flags]]) => {
    const { stdout, stderr } = run(GETOPT, ["--usage", text, ...flags, "--emit", `${shell}-completion`]);
    assert.equal(stderr, "");
    return [name, stdout];
  });
  return Object.fromEntries(entries);
}
