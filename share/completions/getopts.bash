# Tab completion, made from a help text by getopt --emit. Change the text, not this file.
# shellcheck shell=bash disable=SC1001,SC1003,SC2016,SC2034,SC2088,SC2154

_getopt_getopts__inherit() {
  local at
  names='' gates=${command_gates[$1]} limited='' shadowed=' '
  for ((at = $1; at; at = command_parent[at])); do
    names+=" ${command_names[at]}" shadowed+="${command_shadows[at]} "
    ((at == $1)) || gates+=" ${command_gates_below[at]}"
    limited+=${command_limited[at]:+ ${command_limited[at]}}
  done
}

_getopt_getopts__find() {
  for name in $names; do
    [[ ${name_text[name]} != "$1" ]] || return 0
  done
  [[ -n ${2-} ]] && ((manner_abbreviates[1])) || return 1
  for name in $names; do
    [[ ${name_text[name]:0:${#1}} != "$1" ]] || return 0
  done
  return 1
}

_getopt_getopts__find_word() {
  for word in $2; do
    [[ ${word_text[word]} != "$1" ]] || return 0
  done
  return 1
}

_getopt_getopts__find_long() {
  local head=${1%%=*}
  if [[ $1 == --* ]]; then
    _getopt_getopts__find "$head" abbreviated
  elif ((${#head} < 2)) || { ((${#1} == 2)) && _getopt_getopts__find "$1"; }; then
    return 1
  elif ((manner_alternative[1])); then
    _getopt_getopts__find "-$head" abbreviated
  else
    _getopt_getopts__find "-$head" && ((name_one_dash[name]))
  fi
}

_getopt_getopts__read_option() {
  local at text=$1
  lead=
  if _getopt_getopts__find_long "$text"; then
    given+="${name_option[name]} "
    [[ $text != *=* ]] || lead=${text%%=*}=
    return 0
  fi
  [[ $text != --* ]] || return 1
  if ((!manner_clusters[1] && ${#text} > 2)); then
    _getopt_getopts__find "${text:0:2}" && [[ ${name_takes[name]} == attached ]] || return 1
  fi
  for ((at = 1; at < ${#text}; at++)); do
    _getopt_getopts__find "-${text:$at:1}" || return 1
    given+="${name_option[name]} "
    if [[ ${name_takes[name]} != none ]]; then
      ((at + 1 == ${#text})) || lead=${text:0:$((at + 1))}
      break
    fi
  done
  return 0
}

_getopt_getopts__wants_command() {
  [[ -n ${command_words[command]} ]] && ((helping || ${#operands[@]} == command_leading[command]))
}

_getopt_getopts__enter() {
  command=$1 divider=-1 stage=${command_stage[$1]}
  operands=()
  _getopt_getopts__inherit "$command"
  ((!command_hands_on[command])) || ended=1
}

_getopt_getopts__read_any_option() {
  until _getopt_getopts__read_option "$1"; do
    ((command_default[command])) && _getopt_getopts__wants_command || return 1
    _getopt_getopts__enter "${command_default[command]}"
  done
}

_getopt_getopts__await_values() {
  local count=${name_count[name]}
  if ((count == 0)); then greedy=${name_value[name]} count=1; fi
  if [[ -n $lead ]]; then
    count=$((count - 1))
  elif [[ ${name_takes[name]} != required ]]; then
    count=0
  fi
  for (( ; count > 0; count--)); do awaited+="${name_value[name]} "; done
}

_getopt_getopts__keep() {
  local option starts=${stage_starts[stage]}
  operands[${#operands[@]}]=$1
  ((stage)) || return 0
  for option in ${stage_rivals[stage]}; do [[ $given != *" $option "* ]] || starts=0; done
  if _getopt_getopts__find_word "$1" "${stage_words[stage]}"; then
    stage=${word_command[word]}
  elif ((starts)); then
    stage=0 ended=1 wrapped=$((${#operands[@]} - 1))
  else
    stage=${stage_other[stage]}
  fi
}

_getopt_getopts__read_operand() {
  if ! _getopt_getopts__wants_command; then
    _getopt_getopts__keep "$1"
    if ((manner_stops[1])) && [[ -z ${command_words[command]} ]]; then
      _getopt_getopts__find_word "$1" "${command_literals[command]}" || ended=1
    fi
  elif ! _getopt_getopts__find_word "$1" "${command_words[command]}"; then
    lost=1
  elif ((word_command[word])); then
    _getopt_getopts__enter "${word_command[word]}"
  else
    helping=1 ended=1
  fi
}

_getopt_getopts__is_option() {
  ((!ended)) && [[ $1 == -?* ]] && { [[ $1 != -[0-9.]* ]] || _getopt_getopts__find "${1:0:2}"; }
}

_getopt_getopts__read_word() {
  if [[ -n $awaited ]]; then
    awaited=${awaited#* }
  elif [[ $1 == -- ]] && ((!ended || (command_divides[command] && divider < 0 && wrapped < 0))); then
    ended=1 greedy=0 divider=${#operands[@]}
  elif _getopt_getopts__is_option "$1"; then
    greedy=0
    if _getopt_getopts__read_any_option "$1"; then
      _getopt_getopts__await_values
    elif ((manner_keeps_unknown[1])); then
      [[ -n ${command_words[command]} ]] || _getopt_getopts__keep "$1"
      ((!manner_stops[1])) || ended=1
    fi
  elif ((!greedy)) && [[ $helping$1 != 1-* ]]; then
    _getopt_getopts__read_operand "$1"
  fi
}

_getopt_getopts__read_dashless() {
  local at text=$1
  ((manner_dashless[1])) && [[ $text == [!-]* ]] || return 1
  ! _getopt_getopts__find_word "$text" "${command_words[command]} ${command_literals[command]}" || return 1
  for ((at = 0; at < ${#text}; at++)); do
    if _getopt_getopts__read_any_option "-${text:$at:1}"; then _getopt_getopts__await_values; fi
  done
}

_getopt_getopts__is_banned() {
  local option group=${1%% *}
  for option in $given; do
    [[ " ${group_options[group]} " != *" $option "* || "$1 " == *" $option "* ]] || return 0
  done
  return 1
}

_getopt_getopts__spread() {
  local todo="$1 " seen=' ' each
  live=
  while [[ -n $todo ]]; do
    each=${todo%% *} todo=${todo#* }
    [[ -n $each && $seen != *" $each "* ]] || continue
    seen+="$each "
    [[ -n ${state_bans[each]} ]] && _getopt_getopts__is_banned "${state_bans[each]}" && continue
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

_getopt_getopts__follow() {
  local at each
  reached=${command_start[command]}
  for ((at = 0; at < ${#operands[@]}; at++)); do
    _getopt_getopts__spread "$reached" "$at"
    reached=
    for each in $live; do
      if [[ ${state_step[each]} == take ]] ||
        _getopt_getopts__find_word "${operands[at]}" "${value_words[${state_value[each]}]}"; then
        reached+="${state_next[each]} "
        [[ $wrapped${value_paths[${state_value[each]}]} != -1programs || ${state_side[each]} != *ter ]] || wrapped=$at
      fi
    done
  done
}

_getopt_getopts__is_viable() {
  local given="$given${1-} " gate
  _getopt_getopts__follow
  for gate in "$reached" $gates; do
    _getopt_getopts__spread "$gate"
    [[ -n $live ]] || return 1
  done
}

_getopt_getopts__offer() {
  offers[${#offers[@]}]=$1
  abouts[${#abouts[@]}]=$2
}

_getopt_getopts__offer_words() {
  for word in $1; do
    ((word_hidden[word] || (helping && !word_command[word]))) ||
      _getopt_getopts__offer "${word_text[word]}" "${word_about[word]-}"
  done
}

_getopt_getopts__offer_lines() {
  local each about tab=$'\t' return=$'\r'
  while IFS='' \builtin read -r each; do
    each=${each%"$return"} about=
    [[ $each != *"$tab"* ]] || about=${each#*"$tab"} each=${each%%"$tab"*}
    [[ -z $each ]] || _getopt_getopts__offer "$each" "$about"
  done <<<"$(\command sh -c "$1" </dev/null 2>/dev/null)"
}

_getopt_getopts__offer_value() {
  [[ $offered != *" $1 "* ]] || return 0
  offered+="$1 "
  local separator=${value_separator[$1]} rest=${current:${#lead}}
  if [[ -n $separator && $rest == *"$separator"* ]]; then lead+=${rest%"$separator"*}$separator; fi
  _getopt_getopts__offer_words "${value_words[$1]}"
  [[ -z ${value_lister[$1]} ]] || _getopt_getopts__offer_lines "${value_lister[$1]}"
  case ${value_paths[$1]}:$paths in
    programs:*) [[ -n ${value_words[$1]}${value_lister[$1]} ]] || wants_programs=1 ;;
    files:files) if [[ -n $regex && -n ${value_regex[$1]} ]]; then regex+="|${value_regex[$1]}"; else regex=; fi ;;
    files:*) paths=files regex=${value_regex[$1]} ;;
    dirs:) paths=dirs ;;
  esac
}

_getopt_getopts__offer_options() {
  local shown=$command barred=' ' option text
  if [[ -n $limited ]] && _getopt_getopts__is_viable; then
    for option in $limited; do
      _getopt_getopts__is_viable "$option" || barred+="$option "
    done
  fi
  if _getopt_getopts__wants_command; then
    while ((command_default[shown] && (shown == command || !command_leading[shown]))); do
      shown=${command_default[shown]}
    done
  fi
  local names gates limited shadowed
  _getopt_getopts__inherit "$shown"
  for name in $names; do
    [[ ${name_hidden[name]} == 0 && $shadowed != *" $name "* && $barred != *" ${name_option[name]} "* ]] || continue
    [[ ${name_repeats[name]} == 1 || $given != *" ${name_option[name]} "* ]] || continue
    text=${name_text[name]}
    if [[ $text == --* && $current != --* || ${name_one_dash[name]} == 2 ]] &&
      ((name_one_dash[name] || (manner_alternative[1] && ${#current} > 1))); then
      text=${text:1}
    fi
    [[ ${name_takes[name]} != attached || $text == -? ]] || text+='='
    _getopt_getopts__offer "$text" "${name_about[name]-}"
    if [[ ${name_takes[name]} == optional && -n ${value_words[${name_value[name]}]} ]] && ((${#text} > 2)); then
      _getopt_getopts__offer "$text=" "${name_about[name]-}"
    fi
    [[ ${text:0:${#current}} != "$current" ]] || is_named=1
  done
}

_getopt_getopts__offer_dashed() {
  local is_named=0
  [[ $current == *=* ]] || _getopt_getopts__offer_options
  ((!is_named)) && [[ $current == -?* ]] && _getopt_getopts__read_any_option "$current" || return 0
  if [[ -n $lead ]]; then
    offers=() abouts=()
    _getopt_getopts__offer_value "${name_value[name]}"
  elif [[ $current != --* ]]; then
    _getopt_getopts__offer "$current" ''
  fi
}

_getopt_getopts__offer_operands() {
  local each is_wanted=0
  _getopt_getopts__follow
  if ((wrapped >= 0)); then
    handed=$((${#operands[@]} - wrapped)) paths=files
    return
  fi
  _getopt_getopts__spread "$reached" "${#operands[@]}"
  for each in $live; do
    [[ ${state_step[each]} != end && ${state_step[each]}$is_cluster != take1 ]] || continue
    is_wanted=1
    _getopt_getopts__offer_value "${state_value[each]}"
  done
  if ((!is_wanted && !is_cluster && command_open[command])); then
    paths=files
  elif ((!is_wanted && !ended)); then
    _getopt_getopts__offer_dashed
  fi
}

_getopt_getopts__walk() {
  local IFS=' ' command given=' ' awaited='' greedy=0 ended=0 helping=0 lost=0 divider name word live reached text
  local is_cluster=$((manner_dashless[1] && $# == 0)) names gates limited shadowed stage wrapped=-1 offered=' '
  local -a operands
  _getopt_getopts__enter 1
  if (($#)) && _getopt_getopts__read_dashless "$1"; then shift; fi
  for text; do _getopt_getopts__read_word "$text"; done
  lead=
  if ((lost)); then
    return
  elif [[ -n $awaited ]]; then
    _getopt_getopts__offer_value "${awaited%% *}"
  elif ((!ended)) && [[ $current == -* ]]; then
    _getopt_getopts__offer_dashed
  elif ((greedy)); then
    _getopt_getopts__offer_value "$greedy"
  elif _getopt_getopts__wants_command; then
    _getopt_getopts__offer_words "${command_words[command]}"
  elif ((!helping)); then
    _getopt_getopts__offer_operands
  fi
}

_getopt_getopts__cut_line() {
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)); then
    line=${COMP_LINE:0:$COMP_POINT}
  else
    line=$(LC_ALL=C && \printf '%s.' "${COMP_LINE:0:$COMP_POINT}")
    line=${line%.}
  fi
}

_getopt_getopts__split() {
  local at character start=0 is_word=0 depth=0 breaks=${COMP_WORDBREAKS-'@=:('} quote_from quote_kept
  for ((at = 0; ; at++)); do
    places[${#current}]=$at quotes[${#current}]=$quote
    ((at < ${#line})) || break
    character=${line:$at:1}
    case $quote:$depth:$character in
      :0:[$' \t\n<>'])
        if [[ $character == [\<\>] && $current == [0-9\&] ]]; then is_word=0; fi
        if ((is_word && !is_redirected)); then starts[${#typed[@]}]=$start typed[${#typed[@]}]=$current; fi
        if [[ $character == [\<\>] ]]; then is_redirected=1; elif ((is_word)); then is_redirected=0; fi
        current='' is_word=0 from=$((at + 1)) start=$((at + 1)) kept=0
        continue
        ;;
      \':*:\' | \":*:\" | \`:*:\`) quote= ;;
      :*:[\'\"\`]) quote=$character quote_from=$((at + 1)) quote_kept=${#current} ;;
      :*:\\ | \":*:\\)
        character=${line:$((++at)):1}
        [[ -n $character ]] || break
        [[ -z $quote || $character != [!\"\$\`\\] ]] || current+=\\
        [[ $character == $'\n' ]] && continue
        current+=$character
        ;;
      :*)
        current+=$character
        if [[ $character == \( ]]; then ((++depth)); elif [[ $character == \) ]] && ((depth)); then ((depth--)); fi
        if [[ $breaks == *"$character"* ]]; then
          from=$((at + 1)) kept=${#current}
          # These two are part of the word that they start.
          [[ $character != [@\$] ]] || ((from--, kept--))
        fi
        ;;
      *) current+=$character ;;
    esac
    is_word=1
  done
  [[ -z $quote ]] || from=$quote_from kept=$quote_kept
}

_getopt_getopts__quote() {
  local at character text=$1
  quoted=$text
  [[ $text == *[![:alnum:]_./=:,+@%-]* ]] || return 0
  quoted=
  for ((at = 0; at < ${#text}; at++)); do
    character=${text:$at:1}
    if [[ $quote$character == \'\' || $quote$character == \"! ]]; then
      quoted+=$quote\\$character$quote
    elif [[ -n $quote ]]; then
      [[ $quote$character != \"[\"\$\`\\] ]] || quoted+=\\
      quoted+=$character
    elif [[ $character == $'\n' ]]; then
      quoted+="\$'\\n'"
    else
      [[ $character == [_./=:,+@%-] || $character != [[:punct:][:space:]] ]] || quoted+=\\
      quoted+=$character
    fi
  done
}

_getopt_getopts__consider() {
  local whole=$lead$2 fixed=${current:0:$kept} is_match=0
  if [[ $2 == "$1"* ]]; then
    is_match=1
  elif ((ignores_case)) && [[ $2 != -? && $whole == "$fixed"* ]]; then
    \shopt -s nocasematch
    [[ $2 != "$1"* ]] || is_match=1
    \shopt -u nocasematch
  fi
  ((is_match)) && matches[${#matches[@]}]=$whole
}

_getopt_getopts__expand_directory() {
  local head=${directory%%/*} name
  name=${head#[~\$]}
  [[ $head != \$\{*\} ]] || name=${head:2:${#head}-3}
  if [[ $head == \~* && $name != *[![:alnum:]_.-]* ]] || [[ $head == \$* && $name == [[:alpha:]_]* && $name != *[![:alnum:]_]* ]]; then
    [[ -d $directory ]] || \eval "directory=$head/\${directory#*/}"
  fi
}

_getopt_getopts__match_paths() {
  local rest=${current:${#lead}} directory path start
  start=${rest##*/}
  directory=${rest:0:${#rest}-${#start}}
  lead+=$directory
  _getopt_getopts__expand_directory
  ((ignores_case)) && \shopt -s nocaseglob
  for path in "$directory$start"*; do
    if [[ -d $path ]]; then path+=/; elif [[ $paths == dirs || ! $path =~ ${regex:-.} ]]; then continue; fi
    _getopt_getopts__consider "$start" "${path:${#directory}}"
  done
}

_getopt_getopts__match() {
  local offer start=${current:${#lead}} word_lead=$lead
  for offer in "${offers[@]}"; do _getopt_getopts__consider "$start" "$offer"; done
  words_matched=${#matches[@]}
  [[ -n $paths ]] || return 0
  _getopt_getopts__match_paths
  if ((!${#matches[@]} && kept > ${#word_lead})); then
    # NAME=FILE
    lead=${current:0:$kept}
    _getopt_getopts__match_paths
  fi
}

_getopt_getopts__reply() {
  local match quoted common=${matches[0]} is_single=1 size=$((${#lead} > kept ? ${#lead} : kept)) head
  head=${line:$from:${places[size]}-from}
  [[ -n $quote ]] || head+=${quotes[size]}
  for match in "${matches[@]}"; do
    [[ $match == "${matches[0]}" ]] || is_single=0
    while [[ $match != "$common"* ]]; do common=${common%?}; done
    if ((COMP_TYPE == 63)); then
      # They are only listed.
      replies[${#replies[@]}]=${match:${#lead}}
    else
      _getopt_getopts__quote "${match:$size}"
      replies[${#replies[@]}]=$head$quoted
    fi
  done
  if ((!is_single)); then
    # Or readline would insert the backslash that two endings start with.
    _getopt_getopts__quote "${common:$size}"
    if ((COMP_TYPE == 9 || !has_compopt)) && [[ ${replies[0]} == "$head$quoted"\\* ]]; then
      replies[${#replies[@]}]=$head$quoted
    fi
  elif ((COMP_TYPE != 63)) && [[ $common != -*= ]] && { ((words_matched)) || [[ $common != */ ]]; }; then
    replies=("${replies[0]}$quote")
    settings='+o nospace'
    ((has_compopt)) || [[ -n $quote ]] || replies[0]+=' '
  fi
}

_getopt_getopts__offer_programs() {
  local each
  [[ $current != */* ]] || paths=files regex=
  while IFS='' \builtin read -r each; do
    [[ -z $each || $current == */* ]] || _getopt_getopts__offer "$each" ''
  done <<<"$(\builtin compgen -c -- "$current")"
}

_getopt_getopts__print_hand_over() {
  local first=$((${#typed[@]} - handed)) count=0 before size
  before=${line:0:${starts[first]}}
  # Before bash 4.3, COMP_POINT counts bytes.
  size=${#before}
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || size=$(LC_ALL=C && \printf %s "${#before}")
  while [[ $before == *"${COMP_WORDS[count]}"* ]] && ((count < COMP_CWORD)); do before=${before#*"${COMP_WORDS[count++]}"}; done
  \printf _getopt_getopts__hand_over
  \printf " ''%q" "${typed[first]}" "${line:$from}" "${COMP_WORDS[COMP_CWORD - 1]}" \
    "${COMP_LINE:${starts[first]}}" "$((COMP_POINT - size))" "$((COMP_CWORD - count))" "${COMP_WORDS[@]:$count}"
  \printf ' && return\n'
}

_getopt_getopts__hand_over() {
  local COMP_LINE COMP_POINT COMP_CWORD _getopt_spec _getopt_lines _getopt_options _getopt_each
  local -a COMP_WORDS _getopt_call _getopt_rest
  _getopt_call=("$1" "$2" "$3") COMP_LINE=$4 COMP_POINT=$5 COMP_CWORD=$6 _getopt_rest=(compgen) _getopt_options=' '
  shift 6
  COMP_WORDS=("$@")
  \set -- "${_getopt_call[0]}"
  if ! \complete -p -- "${1##*/}" >/dev/null 2>&1 && [[ $(\complete -p -D 2>/dev/null || :) =~ -F\ ([^ ]+) ]]; then
    "${BASH_REMATCH[1]}" "${_getopt_call[@]}" || :
  fi
  _getopt_spec=$(\complete -p -- "$1" 2>/dev/null || \complete -p -- "${1##*/}" 2>/dev/null || :)
  [[ -n $_getopt_spec ]] || return 1
  \eval "\\set -- ${_getopt_spec#complete }"
  \compopt +o nospace 2>/dev/null || :
  COMPREPLY=() _getopt_lines=
  while (($# > 1)); do
    case $1 in
      -F) "$2" "${_getopt_call[@]}" || : ;;
      -C) _getopt_lines+=$(\export COMP_LINE COMP_POINT; \eval "$2"' "${_getopt_call[@]}"' || :)$'\n' ;;
      -o) _getopt_options+="$2 " && { \compopt -o "$2" 2>/dev/null || :; } ;;
      -[AGWXPS]) _getopt_rest+=("$1" "$2") ;;
      *) _getopt_rest+=("$1") && shift && continue ;;
    esac
    shift 2
  done
  [[ $_getopt_spec != *' -'[df]' '* ]] || \compopt -o filenames 2>/dev/null || :
  _getopt_lines+=$("${_getopt_rest[@]}" -- "${_getopt_call[1]}" 2>/dev/null || :)
  while IFS='' \builtin read -r _getopt_each; do
    [[ -z $_getopt_each ]] || COMPREPLY+=("$_getopt_each")
  done <<<"$_getopt_lines"
  # bash 3.2 cannot change its options now.
  ((BASH_VERSINFO[0] < 4)) || return 0
  [[ ${#COMPREPLY[@]} != 1 || $_getopt_options == *' nospace '* ]] || COMPREPLY[0]+=' '
  [[ ${#COMPREPLY[@]} != 0 || $_getopt_options != *' default '* ]]
}

_getopt_getopts__answer() {
  local -a manner_abbreviates manner_alternative manner_dashless manner_keeps_unknown manner_stops manner_clusters
  manner_abbreviates=('' 1)
  manner_alternative=('' 0)
  manner_dashless=('' 0)
  manner_keeps_unknown=('' 0)
  manner_stops=('' 1)
  manner_clusters=('' 1)
  local -a command_names command_words command_leading command_default command_literals command_start command_open command_hands_on command_divides command_gates command_gates_below command_limited command_parent command_shadows command_stage
  command_names=('' '1 2 3 4 5')
  command_words=('' '')
  command_leading=('' 0)
  command_default=('' 0)
  command_literals=('' '')
  command_start=('' 4)
  command_open=('' 1)
  command_hands_on=('' 0)
  command_divides=('' 0)
  command_gates=('' '')
  command_gates_below=('' '')
  command_limited=('' '')
  command_parent=('' 0)
  command_shadows=('' '')
  command_stage=('' 0)
  local -a name_text name_about name_option name_takes name_value name_count name_one_dash name_hidden name_repeats
  name_text=('' '--init' '--help' '--version' '-h' '-?')
  name_about=('')
  name_option=('' 1 2 3 2 2)
  name_takes=('' 'none' 'none' 'none' 'none' 'none')
  name_value=('' 0 0 0 0 0)
  name_count=('' 1 1 1 1 1)
  name_one_dash=('' 0 0 0 0 0)
  name_hidden=('' 0 0 0 0 1)
  name_repeats=('' 0 0 0 0 0)
  local -a value_words value_paths value_separator value_regex value_lister
  value_words=('' '')
  value_paths=('' 'files')
  value_separator=('' '')
  value_regex=('' '')
  value_lister=('' '')
  local -a word_text word_about word_command word_hidden
  word_text=('')
  word_about=('')
  word_command=('')
  word_hidden=('')
  local -a state_step state_next state_value state_side state_bans
  state_step=('' 'end' 'take' 'fork' 'fork')
  state_next=('' '' 3 '2 1' '2 1')
  state_value=('' 0 1 0 0)
  state_side=('' 'any' 'any' 'any' 'any')
  state_bans=('' '' '' '' '')
  local -a group_options
  group_options=('')
  local -a stage_words stage_other stage_starts stage_rivals
  stage_words=('')
  stage_other=('')
  stage_starts=('')
  stage_rivals=('')
  local line current='' quote='' from=0 kept=0 is_redirected=0 lead='' paths='' words_matched regex='' first=1
  local wants_programs=0 handed=0 settings='-o nospace' has_compopt=0 ignores_case=0
  local -a typed starts places quotes offers abouts matches replies
  typed=() starts=() places=() quotes=() offers=() abouts=() matches=() replies=()
  \type compopt >/dev/null 2>&1 && has_compopt=1
  [[ $(\bind -v 2>/dev/null) != *'completion-ignore-case on'* ]] || ignores_case=1
  _getopt_getopts__cut_line
  _getopt_getopts__split
  if (($#)); then
    while ((first < ${#typed[@]})) && [[ ${typed[first]} != "$1" ]]; do ((first++)); done
    # An alias of git's may stand for it.
    ((first = first < ${#typed[@]} ? first + 1 : 2))
    \printf '\\compopt +o default +o bashdefault 2>/dev/null || :\n'
  fi
  if ((is_redirected)); then paths=files; else _getopt_getopts__walk "${typed[@]:$first}"; fi
  ((!wants_programs)) || _getopt_getopts__offer_programs
  ((!handed)) || _getopt_getopts__print_hand_over
  if [[ -n $paths && -z $regex ]] && ((has_compopt && !${#offers[@]} && kept == ${#lead})); then
    # Where readline sees the whole path it knows best: it has the user's settings.
    if [[ $paths == dirs ]]; then settings='+o nospace -o dirnames'; else settings='+o nospace -o default -o bashdefault'; fi
  else
    _getopt_getopts__match
    ((${#matches[@]})) && _getopt_getopts__reply
  fi
  \printf 'COMPREPLY=('
  # bash 3.2 leaves a first ~ unquoted.
  ((${#replies[@]})) && \printf " ''%q" "${replies[@]}"
  \printf ')\n\\compopt %s 2>/dev/null || :\n' "$settings"
}

_getopt_getopts__isolated() (
  \unset -f bind builtin command eval export printf set shopt trap type
  \set +aefkux +o posix
  \trap - ERR DEBUG RETURN
  \unset GLOBIGNORE IFS
  \shopt -u dotglob failglob nocaseglob nocasematch
  \shopt -u localvar_inherit 2>/dev/null
  \shopt -s nullglob
  \export -n COMP_LINE COMP_POINT COMP_CWORD
  _getopt_getopts__answer "$@"
)

_getopt_getopts__complete() {
  \eval "$(_getopt_getopts__isolated)"
}

complete -o nospace -F _getopt_getopts__complete -- 'getopts'
\compopt +o nospace -- 'getopts' 2>/dev/null || :
