# zsh's part: from `words` to the walk, and from its offers to compadd.

_getopt_PROGRAM_walk_as_ksh() {
  emulate -L zsh
  setopt ksh_arrays sh_word_split
  _getopt_PROGRAM_walk "$@"
}

_getopt_PROGRAM_complete() {
  TABLES
  local current=$PREFIX lead= paths= at result=1
  local -a offers abouts described unfinished expl
  [[ -n $compstate[quote] ]] || current=${(Q)PREFIX}
  _getopt_PROGRAM_walk_as_ksh "${(@Q)words[2,CURRENT-1]}"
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
  case $paths in
    files) _files && result=0 ;;
    dirs) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit; }
compdef _getopt_PROGRAM_complete 'PROGRAM NAME'
# From a directory in fpath, the file is run by the first Tab.
if (($+compstate)); then _getopt_PROGRAM_complete "$@"; fi
