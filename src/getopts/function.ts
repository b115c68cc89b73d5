import { baseName } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import { NAME_VARIABLE } from "../host/host.ts";
import { quoted } from "../shell/quote.ts";

/** Prints the shell code that defines getopts_long. It calls this very executable, whatever PATH holds. */
export function printFunction(call: Invocation): number {
  const self = call.host.selfCommand();
  const flag = isNamedGetopts(self[self.length - 1]!) ? "" : " --getopts";
  call.out.text(definition(self.map((word: string): string => quoted(word)).join(" ") + flag));
  return 0;
}

export function isNamedGetopts(path: string): boolean {
  const name = baseName(path);
  return name === "getopts" || name === "getopts.cjs";
}

/**
 * - `exec` saves the second fork that some shells make for a command in `$(...)`.
 * - In bash and mksh a plain `unset OPTARG` would destroy the caller's `local OPTARG`, not empty it.
 * - zsh resets OPTIND on entering a function and restores it on leaving. The alias carries it in,
 *   and POSIX_BUILTINS lets it out. The definitions are evaluated late so that the alias cannot mangle them.
 */
function definition(command: string): string {
  return `_getopts_step() {
  if _getopts_code=$(
    unset GETOPT_COMPATIBLE ${NAME_VARIABLE}
    export OPTIND="\${_getopts_optind:-\${OPTIND:-1}}" GETOPTS_NAME="\${ZSH_ARGZERO:-$0}"
    export OPTERR GETOPTS_STATE GETOPTS_LOCAL_INHERITS
    exec ${command} "$@"
  ); then set -- 0; else set -- "$?"; fi
  case $_getopts_code in
    'unset OPTARG'*) eval "_getopts_unset_optarg\${_getopts_code#unset OPTARG}" ;;
    *) eval "$_getopts_code" ;;
  esac
  return "$1"
}
_getopts_unset_optarg() { unset OPTARG; }
if [ -n "\${ZSH_VERSION-}" ]; then
  eval 'function getopts_long {
    if [[ -z \${_getopts_optind-} && ! -o posix_builtins ]]; then
      print -ru2 -- "$ZSH_ARGZERO: getopts_long: zsh hides OPTIND from functions here; run setopt POSIX_BUILTINS first"
      return 2
    fi
    setopt local_options posix_builtins
    _getopts_step "$@"
  }'
  alias getopts_long='_getopts_optind=\${OPTIND:-1} getopts_long'
else
  eval 'getopts_long() { _getopts_step "$@"; }'
  case \${BASH_VERSION-}/\${KSH_VERSION-} in
    [1-4].*) ;;
    [1-9]*) _getopts_unset_optarg() {
      if shopt -q localvar_unset; then unset OPTARG; else shopt -s localvar_unset; unset OPTARG; shopt -u localvar_unset; fi
    } ;;
    *'MIRBSD KSH'* | *'LEGACY KSH'*) _getopts_unset_optarg() { unset 'OPTARG[0]'; } ;;
  esac
  _getopts_probe() { local OPTIND 2>/dev/null && [ -n "\${OPTIND-}" ]; }
  if [ -z "\${BASH_VERSION-}" ] && _getopts_probe; then GETOPTS_LOCAL_INHERITS=1; else GETOPTS_LOCAL_INHERITS=0; fi
  unset -f _getopts_probe
fi
`;
}
