# zsh's part: from `words` to the walk, and from its offers to compadd.

_getopt_PROGRAM_walk_as_ksh() {
  emulate -L zsh
  setopt ksh_arrays sh_word_split
  _getopt_PROGRAM_walk "$@"
}

# A qualifier of a glob.
_getopt_PROGRAM_fits() {
  local MATCH MBEGIN MEND match mbegin mend
  [[ $REPLY =~ $regex ]]
}

_getopt_PROGRAM_complete() {
  TABLES
  local current=$PREFIX lead= paths= regex= wants_programs=0 handed=0 at result=1
  local -a offers abouts described unfinished expl
  [[ -n $compstate[quote] ]] || current=${(Q)PREFIX}
  _getopt_PROGRAM_walk_as_ksh "${(@Q)words[2,CURRENT-1]}"
  if ((handed)); then
    shift $((CURRENT - 1 - handed)) words
    CURRENT=$((handed + 1))
    _normal
    return
  fi
  [[ -z $lead ]] || compset -P "(${(b)lead}|${(b)${(q)lead}})" || return
  for ((at = 1; at <= $#offers; at++)); do
    described+=("${${offers[at]//\\/\\\\}//:/\\:}${abouts[at]:+:${abouts[at]//\\/\\\\}}")
  done
  described=("${(@u)described}")
  if [[ -z $lead && $offers[1] == -?* ]]; then
    unfinished=(${(M)described:#-[^:]#=(|:*)}) described=(${described:|unfinished})
    _describe -t options option described -- unfinished -S '' && result=0
  elif (($#offers)); then
    _describe -t values argument described && result=0
  fi
  ((!wants_programs)) || { _command_names -e && result=0; }
  case $paths:$regex in
    files:) _files && result=0 ;;
    files:*) _wanted files expl file _path_files -g '*(-/,+_getopt_PROGRAM_fits)' && result=0 ;;
    dirs:*) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit; }
compdef _getopt_PROGRAM_complete 'PROGRAM NAME'
# From a directory in fpath, the file is run by the first Tab.
if (($+compstate)); then _getopt_PROGRAM_complete "$@"; fi
