# shellcheck shell=bash
# bash completion for getopt(1). It needs nothing from the bash-completion package.

_getopt_ts() {
  local current=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} word candidates
  COMPREPLY=()
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ $word == -- ]] && return 0
  done
  # bash makes three words of --shell=sh.
  if [[ $current == = ]]; then
    current=
  elif [[ $flag == = ]]; then
    flag=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case $flag in
    -o | --options | -l | --longoptions | -n | --name | --usage | --prefix) return 0 ;;
    --usage-file)
      compopt -o default 2>/dev/null
      return 0
      ;;
    -s | --shell) candidates='sh bash dash ksh zsh csh tcsh' ;;
    *)
      candidates='--alternative --help --longoptions --name --options --quiet --quiet-output --shell --test
        --unknown --unquoted --version --no-abbrev --keep-unknown --stop-at-unknown --joined --dashless
        --init --getopts --usage --usage-file --local --prefix'
      ;;
  esac
  while read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "$candidates" -- "$current")
}

complete -F _getopt_ts getopt
