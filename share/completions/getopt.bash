# Tab completion, made from a help text by getopt --emit. Change the text, not this file.
# shellcheck shell=bash disable=SC1003,SC2016,SC2034,SC2088,SC2154

_getopt_getopt__find() {
  for name in ${command_names[command]}; do
    [ "${name_text[name]}" != "$1" ] || return 0
  done
  [[ -n ${2-} ]] && ((manner_abbreviates[1])) || return 1
  for name in ${command_names[command]}; do
    [ "${name_text[name]:0:${#1}}" != "$1" ] || return 0
  done
  return 1
}

_getopt_getopt__find_word() {
  for word in $2; do
    [ "${word_text[word]}" != "$1" ] || return 0
  done
  return 1
}

_getopt_getopt__find_long() {
  local head=${1%%=*}
  if [[ $1 == --* ]]; then
    _getopt_getopt__find "$head" abbreviated
  elif ((${#head} < 2)) || { ((${#1} == 2)) && _getopt_getopt__find "$1"; }; then
    return 1
  elif ((manner_alternative[1])); then
    _getopt_getopt__find "-$head" abbreviated
  else
    _getopt_getopt__find "-$head" && ((name_one_dash[name]))
  fi
}

_getopt_getopt__read_option() {
  local at text=$1
  lead=
  if _getopt_getopt__find_long "$text"; then
    given+="${name_option[name]} "
    [[ $text != *=* ]] || lead=${text%%=*}=
    return 0
  fi
  [[ $text != --* ]] || return 1
  for ((at = 1; at < ${#text}; at++)); do
    _getopt_getopt__find "-${text:$at:1}" || return 1
    given+="${name_option[name]} "
    if [[ ${name_takes[name]} != none ]]; then
      ((at + 1 == ${#text})) || lead=${text:0:$((at + 1))}
      break
    fi
  done
  return 0
}

_getopt_getopt__wants_command() {
  [[ -n ${command_words[command]} ]] && ((helping || ${#operands[@]} == command_leading[command]))
}

_getopt_getopt__enter() {
  command=$1 divider=-1
  operands=()
  ((!command_hands_on[command])) || ended=1
}

_getopt_getopt__read_any_option() {
  until _getopt_getopt__read_option "$1"; do
    ((command_default[command])) && _getopt_getopt__wants_command || return 1
    _getopt_getopt__enter "${command_default[command]}"
  done
}

_getopt_getopt__await_values() {
  local count=${name_count[name]}
  if ((count == 0)); then greedy=${name_value[name]} count=1; fi
  if [[ -n $lead ]]; then
    count=$((count - 1))
  elif [[ ${name_takes[name]} != required ]]; then
    count=0
  fi
  for (( ; count > 0; count--)); do awaited+="${name_value[name]} "; done
}

_getopt_getopt__read_operand() {
  if ! _getopt_getopt__wants_command; then
    operands[${#operands[@]}]=$1
    if ((manner_stops[1])) && [[ -z ${command_words[command]} ]]; then
      _getopt_getopt__find_word "$1" "${command_literals[command]}" || ended=1
    fi
  elif ! _getopt_getopt__find_word "$1" "${command_words[command]}"; then
    lost=1
  elif ((word_command[word])); then
    _getopt_getopt__enter "${word_command[word]}"
  else
    helping=1 ended=1
  fi
}

_getopt_getopt__is_option() {
  ((!ended)) && [[ $1 == -?* ]] && { [[ $1 != -[0-9.]* ]] || _getopt_getopt__find "${1:0:2}"; }
}

_getopt_getopt__read_word() {
  if [[ -n $awaited ]]; then
    awaited=${awaited#* }
  elif [[ $1 == -- ]] && ((!ended || (command_divides[command] && divider < 0))); then
    ended=1 greedy=0 divider=${#operands[@]}
  elif _getopt_getopt__is_option "$1"; then
    greedy=0
    if _getopt_getopt__read_any_option "$1"; then
      _getopt_getopt__await_values
    elif ((manner_keeps_unknown[1])); then
      [[ -n ${command_words[command]} ]] || operands[${#operands[@]}]=$1
      ((!manner_stops[1])) || ended=1
    fi
  elif ((!greedy)) && [[ $helping$1 != 1-* ]]; then
    _getopt_getopt__read_operand "$1"
  fi
}

_getopt_getopt__read_dashless() {
  local at text=$1
  ((manner_dashless[1])) && [[ $text == [!-]* ]] || return 1
  ! _getopt_getopt__find_word "$text" "${command_words[command]} ${command_literals[command]}" || return 1
  for ((at = 0; at < ${#text}; at++)); do
    if _getopt_getopt__read_any_option "-${text:$at:1}"; then _getopt_getopt__await_values; fi
  done
}

_getopt_getopt__spread() {
  local todo="$1 " seen=' ' each ban
  live=
  while [[ -n $todo ]]; do
    each=${todo%% *} todo=${todo#* }
    [[ -n $each && $seen != *" $each "* ]] || continue
    seen+="$each "
    for ban in ${state_bans[each]}; do
      [[ $given != *" $ban "* ]] || continue 2
    done
    case ${state_step[each]}:${2:+${state_side[each]}} in
      end:) live=$each && return ;;
      fork:* | *:) todo="${state_next[each]} $todo" ;;
      *:any) live+="$each " ;;
      *:before) ((divider >= 0 && $2 >= divider)) || live+="$each " ;;
      *:after) ((divider < 0 || $2 < divider)) || live+="$each " ;;
      *:later) (($2 < divider)) || live+="$each " ;;
    esac
  done
}

_getopt_getopt__follow() {
  local at each
  reached=${command_start[command]}
  for ((at = 0; at < ${#operands[@]}; at++)); do
    _getopt_getopt__spread "$reached" "$at"
    reached=
    for each in $live; do
      if [[ ${state_step[each]} == take ]] ||
        _getopt_getopt__find_word "${operands[at]}" "${value_words[${state_value[each]}]}"; then
        reached+="${state_next[each]} "
      fi
    done
  done
}

_getopt_getopt__is_viable() {
  local given="$given${1-} " gate
  _getopt_getopt__follow
  for gate in "$reached" ${command_gates[command]}; do
    _getopt_getopt__spread "$gate"
    [[ -n $live ]] || return 1
  done
}

_getopt_getopt__offer() {
  offers[${#offers[@]}]=$1
  abouts[${#abouts[@]}]=$2
}

_getopt_getopt__offer_words() {
  for word in $1; do
    ((word_hidden[word] || (helping && !word_command[word]))) ||
      _getopt_getopt__offer "${word_text[word]}" "${word_about[word]-}"
  done
}

_getopt_getopt__offer_value() {
  local separator=${value_separator[$1]} rest=${current:${#lead}}
  if [[ -n $separator && $rest == *"$separator"* ]]; then lead+=${rest%"$separator"*}$separator; fi
  _getopt_getopt__offer_words "${value_words[$1]}"
  [[ $paths == files || -z ${value_paths[$1]} ]] || paths=${value_paths[$1]}
}

_getopt_getopt__offer_options() {
  local shown=$command barred=' ' option text
  if [[ -n ${command_limited[command]} ]] && _getopt_getopt__is_viable; then
    for option in ${command_limited[command]}; do
      _getopt_getopt__is_viable "$option" || barred+="$option "
    done
  fi
  if _getopt_getopt__wants_command; then
    while ((command_default[shown] && (shown == command || !command_leading[shown]))); do
      shown=${command_default[shown]}
    done
  fi
  for name in ${command_names[shown]}; do
    [[ ${name_hidden[name]} == 0 && $barred != *" ${name_option[name]} "* ]] || continue
    text=${name_text[name]}
    if [[ $text == --* && $current != --* ]] && ((name_one_dash[name] || (manner_alternative[1] && ${#current} > 1))); then
      text=${text:1}
    fi
    _getopt_getopt__offer "$text" "${name_about[name]-}"
    if [[ ${name_takes[name]} == optional && -n ${value_words[${name_value[name]}]} ]] && ((${#text} > 2)); then
      _getopt_getopt__offer "$text=" "${name_about[name]-}"
    fi
    [ "${text:0:${#current}}" != "$current" ] || is_named=1
  done
}

_getopt_getopt__offer_dashed() {
  local is_named=0
  [[ $current == *=* ]] || _getopt_getopt__offer_options
  ((!is_named)) && [[ $current == -?* ]] && _getopt_getopt__read_any_option "$current" || return 0
  if [[ -n $lead ]]; then
    offers=() abouts=()
    _getopt_getopt__offer_value "${name_value[name]}"
  elif [[ $current != --* ]]; then
    _getopt_getopt__offer "$current" ''
  fi
}

_getopt_getopt__offer_operands() {
  local each is_wanted=0
  _getopt_getopt__follow
  _getopt_getopt__spread "$reached" "${#operands[@]}"
  for each in $live; do
    [[ ${state_step[each]} != end && ${state_step[each]}$is_cluster != take1 ]] || continue
    is_wanted=1
    _getopt_getopt__offer_value "${state_value[each]}"
  done
  if ((!is_wanted && !is_cluster && command_open[command])); then
    paths=files
  elif ((!is_wanted && !ended)); then
    _getopt_getopt__offer_dashed
  fi
}

_getopt_getopt__walk() {
  local IFS=' ' command=1 given=' ' awaited='' greedy=0 ended=0 helping=0 lost=0 divider=-1 name word live reached text
  local is_cluster=$((manner_dashless[1] && $# == 0))
  local -a operands
  operands=()
  if (($#)) && _getopt_getopt__read_dashless "$1"; then shift; fi
  for text; do _getopt_getopt__read_word "$text"; done
  lead=
  if ((lost)); then
    return
  elif [[ -n $awaited ]]; then
    _getopt_getopt__offer_value "${awaited%% *}"
  elif ((!ended)) && [[ $current == -* ]]; then
    _getopt_getopt__offer_dashed
  elif ((greedy)); then
    _getopt_getopt__offer_value "$greedy"
  elif _getopt_getopt__wants_command; then
    _getopt_getopt__offer_words "${command_words[command]}"
  elif ((!helping)); then
    _getopt_getopt__offer_operands
  fi
}

_getopt_getopt__split() {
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

_getopt_getopt__quote() {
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

_getopt_getopt__list_paths() (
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

_getopt_getopt__match() {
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
  done < <(_getopt_getopt__list_paths "$rest")
}

_getopt_getopt__reply() {
  local ending quoted common=${endings[0]}
  for ending in "${endings[@]}"; do
    while [ "${ending:0:${#common}}" != "$common" ]; do common=${common%?}; done
    _getopt_getopt__quote "$ending"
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
    _getopt_getopt__quote "$common"
    ((${COMP_TYPE-0} != 9)) || COMPREPLY[${#COMPREPLY[@]}]=$replaced$quoted
  elif [[ ${COMP_TYPE-} != 63 && (-z $paths || $rest$common != */) ]]; then
    COMPREPLY[0]+=$quote
    compopt +o nospace 2>/dev/null || [[ -n $quote ]] || COMPREPLY[0]+=' '
  fi
}

_getopt_getopt__leave_to_readline() {
  case $paths in
    files) compopt +o nospace -o default -o bashdefault 2>/dev/null ;;
    dirs) compopt +o nospace -o dirnames 2>/dev/null ;;
    *) return 1 ;;
  esac
}

_getopt_getopt__complete() {
  local -a manner_abbreviates manner_alternative manner_dashless manner_keeps_unknown manner_stops
  manner_abbreviates=('' 1)
  manner_alternative=('' 0)
  manner_dashless=('' 0)
  manner_keeps_unknown=('' 0)
  manner_stops=('' 1)
  local -a command_names command_words command_leading command_default command_literals command_start command_open command_hands_on command_divides command_gates command_limited
  command_names=(''
    '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41')
  command_words=('' '')
  command_leading=('' 0)
  command_default=('' 0)
  command_literals=('' '')
  command_start=('' 4)
  command_open=('' 1)
  command_hands_on=('' 0)
  command_divides=('' 0)
  command_gates=('' '')
  command_limited=('' '')
  local -a name_text name_about name_option name_takes name_value name_count name_one_dash name_hidden
  name_text=('' '-o' '--options' '-l' '--longoptions' '-a' '--alternative' '-n' '--name' '-q'
    '--quiet' '-Q' '--quiet-output' '-s' '--shell' '-u' '--unquoted' '-U' '--unknown' '-T' '--test' '-h'
    '--help' '-V' '--version' '--no-abbrev' '--keep-unknown' '--stop-at-unknown' '--stop-at-operand'
    '--joined' '--dashless' '--init' '--getopts' '--usage' '--usage-file' '--local' '--prefix'
    '--strict' '--check' '--emit' '--embed' '-?')
  name_about=('')
  name_option=('' 1 1 2 2 3 3 4 4 5 5 6 6 7 7 8 8 9 9 '10' '10' '11' '11' '12' '12' '13' '14' '15'
    '16' '17' '18' '19' '20' '21' '22' '23' '24' '25' '26' '27' '28' '11')
  name_takes=('' 'required' 'required' 'required' 'required' 'none' 'none' 'required' 'required'
    'none' 'none' 'none' 'none' 'required' 'required' 'none' 'none' 'none' 'none' 'none' 'none' 'none'
    'none' 'none' 'none' 'none' 'none' 'none' 'none' 'none' 'none' 'none' 'none' 'required' 'required'
    'none' 'required' 'none' 'none' 'required' 'required' 'none')
  name_value=('' 1 1 1 1 0 0 1 1 0 0 0 0 2 2 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 1 0 1 0 0 3 1 0)
  name_count=('' 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1)
  name_one_dash=('' 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0)
  name_hidden=('' 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1)
  local -a value_words value_paths value_separator
  value_words=('' '' '1 2 3 4 5 6 7' '8 9 10 11 12 13 14')
  value_paths=('' 'files' '' '')
  value_separator=('' '' '' '')
  local -a word_text word_about word_command word_hidden
  word_text=('' 'sh' 'bash' 'dash' 'ksh' 'zsh' 'csh' 'tcsh' 'parser' 'bash-completion'
    'zsh-completion' 'fish-completion' 'man' 'markdown' 'json')
  word_about=('')
  word_command=('' 0 0 0 0 0 0 0 0 0 0 0 0 0 0)
  word_hidden=('' 0 0 0 0 0 0 0 0 0 0 0 0 0 0)
  local -a state_step state_next state_value state_side state_bans
  state_step=('' 'end' 'take' 'fork' 'fork')
  state_next=('' '' 3 '2 1' '2 1')
  state_value=('' 0 1 0 0)
  state_side=('' 'any' 'any' 'any' 'any')
  state_bans=('' '' '' '' '')
  local replaced=${2-} current='' quote='' is_redirected=0 lead='' paths='' rest seen=$'\n' IFS=$' \t\n'
  local -a typed offers abouts endings
  typed=() offers=() abouts=() endings=() COMPREPLY=()
  _getopt_getopt__split
  if ((is_redirected)); then
    paths=files
  elif ((${#typed[@]} > 1)); then
    _getopt_getopt__walk "${typed[@]:1}"
  else
    _getopt_getopt__walk
  fi
  rest=${current:${#lead}}
  # Where readline sees the whole path it knows best: it has ~user, $NAME and the user's settings.
  if [[ ${#offers[@]} == 0 && $rest == "${replaced//\\/}" ]] && _getopt_getopt__leave_to_readline; then return 0; fi
  _getopt_getopt__match
  if ((${#endings[@]})); then
    _getopt_getopt__reply
  elif ((${#rest} > ${#replaced})); then
    # NAME=FILE
    _getopt_getopt__leave_to_readline
  fi
  return 0
}

complete -o nospace -F _getopt_getopt__complete -- 'getopt'
