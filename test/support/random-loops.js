// Random option loops in the styles that people write, each with at most one planted bug.
import fc from "fast-check";

const OPTIONS = [
  { letter: "a", name: "all" },
  { letter: "o", name: "out", hasValue: true },
  { letter: "q", name: "quiet" },
  { letter: "s", name: "size", hasValue: true },
];
export const VARIABLES = [...OPTIONS.map(({ name }) => name), "files"];

/** Each stops the script if there is no value. */
const GUARDS = ["[ $# -ge 2 ] || exit 2;", 'if [ -z "${2:-}" ]; then exit 2; fi;', 'need "$@";', ': "${2:?}";'];
const CONDITIONS = ["[ $# -gt 0 ]", "test $# != 0", '[ -n "${1:-}" ]', '[ "${1+set}" ]', '[ "x${1:-}" != x ]'];
const BASH_CONDITIONS = ["(($#))", "[[ $# -gt 0 && -n $1 ]]", "[[ $# > 0 ]]"];
/** They change nothing, but the last two cannot be known without running them. */
const ASIDES = ["", "", "say hello;", "[ -d /nowhere ] && say found;", "if command -v ls >/dev/null; then say ls; fi;"];
const KEEP = 'files="$files<$1>"';

const shifts = (count) => (count <= 0 ? "" : count === 1 ? "shift;" : `shift ${count};`);
const pattern = ({ letter, name }) => `-${letter} | --${name}`;

/** How many words the branch of an option shifts, if `around` are shifted outside it. */
function ownShifts(plan, option, around) {
  const change = plan.option !== option ? 0 : plan.bug === "too few" ? -1 : plan.bug === "too many" ? 1 : 0;
  return shifts((option.hasValue ? 2 : 1) - around + change);
}

function work(plan, option, { guard = "", value = "$2" } = {}) {
  const isBuggy = plan.option === option;
  if (!option.hasValue) return `${plan.aside} ${option.name}=1;`;
  const source = isBuggy && plan.bug === "wrong word" ? (value === "$2" ? "$1" : "$OPTIND") : value;
  return `${isBuggy && plan.bug === "no guard" ? "" : guard} ${option.name}=${source}; ${plan.aside}`;
}

function handBranches(plan, around) {
  const own = (option) => `${work(plan, option, { guard: plan.guard })} ${ownShifts(plan, option, around)}`;
  return plan.options.map((option) => [option, own(option).replace(/;\s*$/, "")]);
}

const arms = (branches) => branches.map(([option, code]) => `${pattern(option)}) ${code} ;;`).join("\n");
const colon = (plan, option) =>
  Boolean(option.hasValue) !== (plan.option === option && plan.bug === "colon") ? ":" : "";
const letters = (plan) => plan.options.map((option) => option.letter + colon(plan, option)).join("");

/** `%turn%` is where a turn starts. The bugs are those that the style can have. */
const STYLES = {
  "shift in each branch": {
    bugs: ["too few", "too many", "wrong word", "no guard", "no default"],
    loop: (plan) => `while ${plan.condition}; do %turn% case $1 in
${arms(handBranches(plan, 0))}
--) shift; break ;;
${plan.bug === "no default" ? "" : `-*) exit 2 ;;\n*) ${KEEP}; shift ;;`}
esac; done`,
  },
  "shift at the end": {
    bugs: ["too few", "too many", "wrong word"],
    loop: (plan) => `while ${plan.condition}; do %turn% key=$1; case $key in
${arms(handBranches(plan, 1))}
--out=*) out=\${key#*=} ;;
-*) fail "$key" ;;
*) ${KEEP} ;;
esac; shift; done`,
  },
  "if and elif": {
    bugs: ["too few", "too many", "wrong word"],
    loop: (plan) => `while ${plan.condition}; do %turn% if false; then :
${handBranches(plan, 1)
  .map(([{ letter, name }, code]) => `elif [ "$1" = -${letter} ] || [ "$1" = --${name} ]; then ${code}`)
  .join("\n")}
else break; fi; shift; done`,
  },
  for: {
    bugs: ["shift"],
    loop: (plan) => `for word; do %turn% case $word in
${plan.options.map((each) => (each.hasValue && plan.bug !== "shift" ? `--${each.name}=*) ${each.name}=\${word#*=} ;;` : `${pattern(each)}) ${work(plan, each, { value: "${2:-}" })} ;;`.replace(/;\s+;;/, " ;;"))).join("\n")}
*) files="$files<$word>" ;;
esac; done`,
  },
  getopts: {
    bugs: ["colon", "wrong word", "no shift"],
    loop: (plan) => `while getopts ${letters(plan)} option; do %turn% case $option in
${plan.options.map((each) => `${each.letter}) ${work(plan, each, { value: "$OPTARG" })} ;;`.replace(/;\s+;;/, " ;;")).join("\n")}
*) exit 2 ;;
esac; done
${plan.bug === "no shift" ? "" : "shift $((OPTIND - 1))"}
files=\${1:-}`,
  },
  "getopts that shifts": {
    bugs: ["shift"],
    isForTracingOnly: true,
    loop: (plan) => `while getopts :${letters(plan)} option; do %turn% case $option in
${plan.options.map((each) => `${each.letter}) ${work(plan, each, { value: "$OPTARG" })} ${plan.option === each ? "shift" : ":"} ;;`).join("\n")}
:) files=$OPTARG ;;
esac; done`,
  },
  getopt: {
    bugs: ["too few", "too many", "wrong word", "colon"],
    loop: (
      plan,
    ) => `parsed=$(getopt -o ${letters(plan)} -l ${plan.options.map((each) => each.name + colon(plan, each))} -- "$@") || exit 2
eval set -- "$parsed"
while true; do %turn% case $1 in
${arms(handBranches({ ...plan, guard: "" }, 0))}
--) shift; break ;;
*) exit 3 ;;
esac; done`,
  },
};

const plan = fc.constantFrom(...Object.keys(STYLES)).chain((style) =>
  fc.constantFrom("bash", "dash").chain((shell) =>
    fc.shuffledSubarray(OPTIONS, { minLength: 3 }).chain((options) =>
      fc.record({
        style: fc.constant(style),
        shell: fc.constant(shell),
        options: fc.constant(options),
        option: fc.constantFrom(...options),
        bug: fc.constantFrom("", ...STYLES[style].bugs),
        settings: fc.constantFrom("", "", "set -e", "set -u"),
        condition: fc.constantFrom(...CONDITIONS, ...(shell === "bash" ? BASH_CONDITIONS : [])),
        guard: fc.constantFrom(...GUARDS),
        aside: fc.constantFrom(...ASIDES),
      }),
    ),
  ),
);

function codeOf(plan) {
  return `#!/bin/${plan.shell}
${plan.settings}
${VARIABLES.map((name) => `${name}=`).join(" ")}
say() { echo "$*" >&2; }
fail() { say "unknown option $1"; exit 2; }
need() { [ $# -gt 1 ] || fail "$1"; }
${STYLES[plan.style].loop(plan)}
`;
}

const REPORT = `printf '%s|' ${VARIABLES.map((name) => `"$${name}"`).join(" ")} "$*"`;
const COUNT_TURN = 'turns=$((${turns:-0} + 1)); [ "$turns" -lt 50 ] || { printf endless; exit; };';

/** `code` is for getopt to read. `runnable` is the same for a shell, but gives up on an endless loop. */
export const randomLoop = plan.map((drawn) => {
  const finished = (each, turn) => `${codeOf(each).replace("%turn%", () => turn)}${REPORT}\n`;
  return {
    ...drawn,
    isForTracingOnly: STYLES[drawn.style].isForTracingOnly ?? false,
    code: finished(drawn, ""),
    runnable: finished(drawn, COUNT_TURN),
    withoutBug: finished({ ...drawn, bug: "" }, COUNT_TURN),
  };
});
