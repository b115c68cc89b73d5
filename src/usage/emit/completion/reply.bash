# bash's part: from COMP_LINE to words, and from offers to COMPREPLY.
# shellcheck shell=bash disable=SC2034,SC2154

# COMP_WORDS is cut at `=` and `:` and keeps its quotes, so the line is split here. Nothing in it is expanded.
# Sets `typed` and `current`, `quote` to the quote that is open, and `is_redirected` if `current` follows < or >.
_getopt_PROGRAM_split() {
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || local LC_ALL=C
  local line=${COMP_LINE:0:$COMP_POINT} at character is_word=0 depth=0
  for ((at = 0; at < ${#line}; at++)); do
    character=${line:$at:1}
    case $quote:$depth:$character in
      :0:[$' \t\n<>'])
        if [[ $character == [\<\>] && $current == [0-9\&] ]]; then is_word=0; fi
        if ((is_word && !is_redirected)); then typed[${#typed[@]}]=$current; fi
        if [[ $character == [\<\>] ]]; then is_redirected=1; elif ((is_word)); then is_redirected=0; fi
        current='' is_word=0
        continue
        ;;
      \':*:\' | \":*:\" | \`:*:\`) quote= ;;
      :*:[\'\"\`]) quote=$character ;;
      :*:\\ | \":*:\\)
        character=${line:$((++at)):1}
        [[ -n $character ]] || replaced=${replaced%\\}
        [[ -z $quote || $character != [!\"\$\`\\] ]] || current+=\\
        [[ $character == $'\n' ]] && continue
        current+=$character
        ;;
      :*:\() depth=$((depth + 1)) current+=$character ;;
      :[!0]*:\)) depth=$((depth - 1)) current+=$character ;;
      *) current+=$character ;;
    esac
    is_word=1
  done
}

# TEXT: sets `quoted` to what must be typed for it, inside the open quote.
_getopt_PROGRAM_quote() {
  local at character text=$1
  quoted=$text
  [[ $text == *[![:alnum:]_./=:,+@%-]* ]] || return 0
  quoted=
  for ((at = 0; at < ${#text}; at++)); do
    character=${text:$at:1}
    case $quote:$character in
      \':\' | \":!) quoted+=$quote\\$character$quote ;;
      :$'\n') quoted+="\$'\\n'" ;;
      :[_./=:,+@%-]) quoted+=$character ;;
      :[[:punct:][:space:]] | \":[\"\$\`\\]) quoted+=\\$character ;;
      *) quoted+=$character ;;
    esac
  done
}

# Prints what paths add to the text, each followed by NUL. A subshell, since it changes options.
_getopt_PROGRAM_list_paths() (
  set +f
  shopt -s nullglob
  shopt -u failglob nocaseglob
  start=$1
  [[ $start != \~/* ]] || start=$HOME${start:1}
  for path in "$start"*; do
    if [[ -d $path ]]; then path+=/; elif [[ $paths == dirs ]]; then continue; fi
    printf '%s\0' "${path:${#start}}"
  done
)

# Sets `endings` to what each match adds to `current`.
_getopt_PROGRAM_match() {
  local at ending
  for ((at = 0; at < ${#offers[@]}; at++)); do
    if [ "${offers[at]:0:${#rest}}" = "$rest" ] && [[ $seen != *$'\n'"${offers[at]}"$'\n'* ]]; then
      seen+=${offers[at]}$'\n'
      endings[${#endings[@]}]=${offers[at]:${#rest}}
    fi
  done
  [[ -n $paths ]] || return 0
  while IFS= read -rd '' ending; do
    [[ $seen == *$'\n'"$rest$ending"$'\n'* ]] || endings[${#endings[@]}]=$ending
  done < <(_getopt_PROGRAM_list_paths "$rest")
}

# Each reply is the text that readline will replace, as it was typed, and a quoted ending.
_getopt_PROGRAM_reply() {
  local ending quoted common=${endings[0]}
  for ending in "${endings[@]}"; do
    while [ "${ending:0:${#common}}" != "$common" ]; do common=${common%?}; done
    _getopt_PROGRAM_quote "$ending"
    if ((${COMP_TYPE-0} == 63)); then
      # They are only listed.
      if [[ -n $paths ]]; then quoted=${rest##*/}$ending; else quoted=$rest$ending; fi
      COMPREPLY[${#COMPREPLY[@]}]=$quoted
    else
      COMPREPLY[${#COMPREPLY[@]}]=$replaced$quoted
    fi
  done
  if ((${#endings[@]} > 1)); then
    # Or readline would insert the backslash that two endings start with.
    _getopt_PROGRAM_quote "$common"
    ((${COMP_TYPE-0} != 9)) || COMPREPLY[${#COMPREPLY[@]}]=$replaced$quoted
  elif [[ ${COMP_TYPE-} != 63 && (-z $paths || $rest$common != */) ]]; then
    COMPREPLY[0]+=$quote
    compopt +o nospace 2>/dev/null || [[ -n $quote ]] || COMPREPLY[0]+=' '
  fi
}

_getopt_PROGRAM_leave_to_readline() {
  case $paths in
    files) compopt +o nospace -o default -o bashdefault 2>/dev/null ;;
    dirs) compopt +o nospace -o dirnames 2>/dev/null ;;
    *) return 1 ;;
  esac
}

_getopt_PROGRAM_complete() {
  TABLES
  local replaced=${2-} current='' quote='' is_redirected=0 lead='' paths='' rest seen=$'\n' IFS=$' \t\n'
  local -a typed offers abouts endings
  typed=() offers=() abouts=() endings=() COMPREPLY=()
  _getopt_PROGRAM_split
  if ((is_redirected)); then
    paths=files
  elif ((${#typed[@]} > 1)); then
    _getopt_PROGRAM_walk "${typed[@]:1}"
  else
    _getopt_PROGRAM_walk
  fi
  rest=${current:${#lead}}
  # Where readline sees the whole path it knows best: it has ~user, $NAME and the user's settings.
  if [[ ${#offers[@]} == 0 && $rest == "${replaced//\\/}" ]] && _getopt_PROGRAM_leave_to_readline; then return 0; fi
  _getopt_PROGRAM_match
  if ((${#endings[@]})); then
    _getopt_PROGRAM_reply
  elif ((${#rest} > ${#replaced})); then
    # NAME=FILE
    _getopt_PROGRAM_leave_to_readline
  fi
  return 0
}

complete -o nospace -F _getopt_PROGRAM_complete -- 'PROGRAM NAME'
