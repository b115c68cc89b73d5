// Random scripts whose option loops have no bug, each with command lines that it accepts.
import fc from "fast-check";

/** In `work`, %v is the value. `start` is set before the loop. Options with one `shared` variable depend on their order. */
const OPTIONS = [
  { letter: "a", name: "all", start: "all=no", work: "all=yes" },
  { letter: "n", name: "dry-run", start: "dry=false run=go", work: "dry=true; run=" },
  { letter: "v", name: "verbose", start: "level=0", work: "level=$((level + 1))" },
  { letter: "c", name: "color", start: "color=auto", work: "color=on", shared: true },
  { letter: "C", name: "no-color", start: "color=auto", work: "color=off", shared: true },
  { letter: "x", name: "extra", start: "opt_extra=mine", work: "enable extra" },
  { letter: "V", name: "version", start: "", work: 'echo "t 1.0"; exit 0' },
  { letter: "H", name: "host", start: "host=${PGHOST:-localhost}", work: "host=%v", hasValue: true },
  { letter: "o", name: "out", start: "out=a.out base=", work: 'out="%v"; base=${out##*/}', hasValue: true },
  { letter: "t", name: "tag", start: "tags=", work: 'tags="$tags<%v>"', hasValue: true },
  { letter: "i", name: "include", start: "paths=", work: 'add_path "%v"', hasValue: true },
  { letter: "m", name: "mode", start: "mode=", work: 'case %v in *" "*) fail "%v" ;; esac; mode=%v', hasValue: true },
];
const VARIABLES = "all dry run level color opt_extra enabled host out base tags paths mode files first parsed value";
const GUARDS = ["", "[ $# -ge 2 ] || fail value;", 'if [ $# -lt 2 ]; then fail "$1"; fi;', 'need "$@";', ': "${2?}";'];
const OPERANDS = ["break", 'files="$files<$1>"; shift', 'if [ -z "$first" ]; then first=$1; else files=$1; fi; shift'];
const WORDS = ["x", "a b", "it's", "k=v=w", "$(echo no)", "*", "dir/file", "é"];

const work = (option, value) => option.work.replaceAll("%v", () => value);
const pattern = ({ letter, name }) => `-${letter} | --${name}`;
const each = (plan, branch) => plan.options.map(branch).join("\n");
const colon = (option) => (option.hasValue ? ":" : "");
const letters = (plan) => plan.options.map((option) => option.letter + colon(option)).join("");
const guarded = (plan, option) => (option.hasValue ? plan.guard : "");

const short = (option, value) => [`-${option.letter}`, ...(option.hasValue ? [value] : [])];
const long = (option, value) => [`--${option.name}`, ...(option.hasValue ? [value] : [])];
const joined = (option, value) => [`--${option.name}${option.hasValue ? `=${value}` : ""}`];
const attached = (option, value) => [`-${option.letter}${option.hasValue ? value : ""}`];

const getopts = (plan) => `while getopts :${letters(plan)} option; do
case $option in
${each(plan, (option) => `${option.letter}) ${work(option, "$OPTARG")} ;;`)}
*) fail "$OPTARG" ;;
esac
done`;

const STYLES = {
  "shift in each branch": {
    spellings: [short, long],
    loop: (plan) => `while [ $# -gt 0 ]; do
case $1 in
${each(plan, (option) => `${pattern(option)}) ${guarded(plan, option)} ${work(option, "$2")}; shift ${option.hasValue ? 2 : ""} ;;`)}
--) shift; break ;;
-*) fail "$1" ;;
*) ${plan.operands} ;;
esac
done`,
  },
  "a copy, and shift first": {
    spellings: [short, long, joined],
    loop: (plan) => `until [ $# = 0 ]; do
key=$1; shift
case $key in
${each(plan, (option) => `${pattern(option)}) ${work(option, "$1")}${option.hasValue ? `; shift ;;\n--${option.name}=*) ${work(option, "${key#*=}")}` : ""} ;;`)}
*) files="$files<$key>" ;;
esac
done`,
  },
  "if and elif": {
    spellings: [short, long],
    loop: (plan) => `while [ -n "\${1:-}" ]; do
if [ "$1" = -- ]; then shift; break
${each(plan, (option) => `elif [ "$1" = -${option.letter} ] || [ "$1" = --${option.name} ]; then ${option.hasValue ? "shift;" : ""} ${work(option, "$1")}`)}
else break
fi
shift
done`,
  },
  "tests and continue": {
    spellings: [long],
    loop: (plan) => `while [ $# -gt 0 ]; do
${each(plan, (option) => `[ "$1" = --${option.name} ] && { ${work(option, "$2")}; shift ${option.hasValue ? 2 : 1}; continue; }`)}
${plan.operands}
done`,
  },
  for: {
    spellings: [joined],
    loop: (plan) => `for word; do
case $word in
${each(plan, (option) => `--${option.name}${option.hasValue ? "=*" : ""}) ${work(option, "${word#*=}")} ;;`)}
-*) fail "$word" ;;
*) files="$files<$word>" ;;
esac
done`,
  },
  getopts: { spellings: [short, attached], loop: (plan) => `${getopts(plan)}\nshift $((OPTIND - 1))` },
  "getopts with a later shift": {
    spellings: [short],
    loop: (plan) => `${getopts(plan)}\nvalue=kept\nshift "$(($OPTIND-1))"`,
  },
  "getopts without a shift": { spellings: [short, attached], loop: (plan) => `${getopts(plan)}\nfirst=$OPTIND` },
  getopt: {
    spellings: [short, long, joined, attached],
    loop: (
      plan,
    ) => `words=$(getopt -o ${letters(plan)} -l ${plan.options.map((option) => option.name + colon(option))} -- "$@")
[ $? = 0 ] || exit 1
value=kept
eval set -- "$words"
while true; do
case $1 in
${each(plan, (option) => `${pattern(option)}) ${work(option, "$2")}${option.hasValue ? "; shift" : ""} ;;`)}
--) ${plan.operands === "break" ? "shift; break" : plan.guard === "" ? "break" : 'shift; files="$*"; break'} ;;
esac
shift
done`,
  },
};

function codeOf(plan) {
  const report = `printf '%s|' ${VARIABLES.replace(/\w+/g, (name) => `"\${${name}-unset}"`)} "$#" "$@"`;
  const body = `${STYLES[plan.style].loop(plan)}\n${report}`;
  return `#!/bin/${plan.shell}
${plan.settings}
fail() { echo "bad $1"; exit 1; }
need() { [ $# -gt 1 ] || fail "$1"; }
enable() { enabled=$1; }
add_path() { paths="\${paths:+$paths:}$1"; }
files= first= parsed=mine value=mine
${each(plan, (option) => option.start)}
${plan.isInFunction ? `main() {\n${body}\n}\nmain "$@"` : body}
`;
}

/** getopt cannot tell in which order options came, so those that share a variable or end the script come in its order. */
function commandLine(plan) {
  const use = fc.record({
    option: fc.constantFrom(...plan.options),
    spelling: fc.constantFrom(...STYLES[plan.style].spellings),
    value: fc.constantFrom(...WORDS),
  });
  const operand = fc.constantFrom(...WORDS).map((word) => ({ word }));
  const parts = fc.array(fc.oneof({ arbitrary: use, weight: 4 }, operand), { maxLength: 6 });
  const rest = fc.option(fc.constantFrom(["--", "-a", "x"], ["--", "y"]), { nil: [], freq: 2 });
  return fc
    .tuple(
      parts,
      plan.style === "for" || plan.style.includes("copy") || plan.style.includes("tests") ? fc.constant([]) : rest,
    )
    .map(([drawn, last]) => {
      const rank = ({ option }) =>
        option?.name === "version" ? 99 : option?.shared ? plan.options.indexOf(option) : -1;
      // A value that is refused must be the last of its option, or it is never looked at.
      const isSeen = (part, at) =>
        part.option?.name !== "mode" || !drawn.slice(at + 1).some(({ option }) => option === part.option);
      const ordered = drawn.filter(isSeen).sort((one, other) => rank(one) - rank(other));
      return [...ordered.flatMap(({ word, option, spelling, value }) => word ?? spelling(option, value)), ...last];
    });
}

export const STYLE_NAMES = Object.keys(STYLES);

export const workingLoop = (style, shells) =>
  fc
    .record({
      style: fc.constant(style),
      shell: fc.constantFrom(...shells),
      options: fc.shuffledSubarray(OPTIONS, { minLength: 4 }),
      settings: fc.constantFrom("", "set -u", ...(style === "getopt" ? [] : ["set -eu"]), "IFS=,", "cd /"),
      guard: fc.constantFrom(...GUARDS),
      operands: fc.constantFrom(...OPERANDS),
      isInFunction: fc.boolean(),
    })
    .chain((plan) =>
      fc.record({
        code: fc.constant(codeOf(plan)),
        lines: fc.array(commandLine(plan), { minLength: 3, maxLength: 3 }),
        variables: fc.constantFrom({}, { PGHOST: "db" }),
      }),
    );
