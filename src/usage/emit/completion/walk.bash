# Reads a command line as match/arguments.ts does, and says what may come next. table.ts describes the tables.
# For bash 3.2, and for zsh with ksh's arrays. walk.fish is the same in fish.
# shellcheck shell=bash disable=SC2034,SC2154

# COMMAND: sets `names`, `gates` and `limited` to those in force there, and `shadowed` to the names that are not.
_getopt_PROGRAM_inherit() {
  local at
  names='' gates=${command_gates[$1]} limited='' shadowed=' '
  for ((at = $1; at; at = command_parent[at])); do
    names+=" ${command_names[at]}" shadowed+="${command_shadows[at]} "
    ((at == $1)) || gates+=" ${command_gates_below[at]}"
    limited+=${command_limited[at]:+ ${command_limited[at]}}
  done
}

# NAME [abbreviated]: sets `name`.
_getopt_PROGRAM_find() {
  for name in $names; do
    [[ ${name_text[name]} != "$1" ]] || return 0
  done
  [[ -n ${2-} ]] && ((manner_abbreviates[1])) || return 1
  for name in $names; do
    [[ ${name_text[name]:0:${#1}} != "$1" ]] || return 0
  done
  return 1
}

# TEXT WORDS: sets `word`.
_getopt_PROGRAM_find_word() {
  for word in $2; do
    [[ ${word_text[word]} != "$1" ]] || return 0
  done
  return 1
}

_getopt_PROGRAM_find_long() {
  local head=${1%%=*}
  if [[ $1 == --* ]]; then
    _getopt_PROGRAM_find "$head" abbreviated
  elif ((${#head} < 2)) || { ((${#1} == 2)) && _getopt_PROGRAM_find "$1"; }; then
    return 1
  elif ((manner_alternative[1])); then
    _getopt_PROGRAM_find "-$head" abbreviated
  else
    _getopt_PROGRAM_find "-$head" && ((name_one_dash[name]))
  fi
}

# Sets `name` to the word's last option, and `lead` to what stands before an attached value.
_getopt_PROGRAM_read_option() {
  local at text=$1
  lead=
  if _getopt_PROGRAM_find_long "$text"; then
    given+="${name_option[name]} "
    [[ $text != *=* ]] || lead=${text%%=*}=
    return 0
  fi
  [[ $text != --* ]] || return 1
  if ((!manner_clusters[1] && ${#text} > 2)); then
    _getopt_PROGRAM_find "${text:0:2}" && [[ ${name_takes[name]} == attached ]] || return 1
  fi
  for ((at = 1; at < ${#text}; at++)); do
    _getopt_PROGRAM_find "-${text:$at:1}" || return 1
    given+="${name_option[name]} "
    if [[ ${name_takes[name]} != none ]]; then
      ((at + 1 == ${#text})) || lead=${text:0:$((at + 1))}
      break
    fi
  done
  return 0
}

_getopt_PROGRAM_wants_command() {
  [[ -n ${command_words[command]} ]] && ((helping || ${#operands[@]} == command_leading[command]))
}

_getopt_PROGRAM_enter() {
  command=$1 divider=-1 stage=${command_stage[$1]}
  operands=()
  _getopt_PROGRAM_inherit "$command"
  ((!command_hands_on[command])) || ended=1
}

# An option that is not known here may be the default command's.
_getopt_PROGRAM_read_any_option() {
  until _getopt_PROGRAM_read_option "$1"; do
    ((command_default[command])) && _getopt_PROGRAM_wants_command || return 1
    _getopt_PROGRAM_enter "${command_default[command]}"
  done
}

# Notes the words that the option `name` takes after its own.
_getopt_PROGRAM_await_values() {
  local count=${name_count[name]}
  if ((count == 0)); then greedy=${name_value[name]} count=1; fi
  if [[ -n $lead ]]; then
    count=$((count - 1))
  elif [[ ${name_takes[name]} != required ]]; then
    count=0
  fi
  for (( ; count > 0; count--)); do awaited+="${name_value[name]} "; done
}

# WORD: keeps an operand. Sets `wrapped` to its place, if it starts another program's command line.
_getopt_PROGRAM_keep() {
  local option starts=${stage_starts[stage]}
  operands[${#operands[@]}]=$1
  ((stage)) || return 0
  for option in ${stage_rivals[stage]}; do [[ $given != *" $option "* ]] || starts=0; done
  if _getopt_PROGRAM_find_word "$1" "${stage_words[stage]}"; then
    stage=${word_command[word]}
  elif ((starts)); then
    stage=0 ended=1 wrapped=$((${#operands[@]} - 1))
  else
    stage=${stage_other[stage]}
  fi
}

_getopt_PROGRAM_read_operand() {
  if ! _getopt_PROGRAM_wants_command; then
    _getopt_PROGRAM_keep "$1"
    if ((manner_stops[1])) && [[ -z ${command_words[command]} ]]; then
      _getopt_PROGRAM_find_word "$1" "${command_literals[command]}" || ended=1
    fi
  elif ! _getopt_PROGRAM_find_word "$1" "${command_words[command]}"; then
    lost=1
  elif ((word_command[word])); then
    _getopt_PROGRAM_enter "${word_command[word]}"
  else
    helping=1 ended=1
  fi
}

# A negative number is not, unless its first digit is an option.
_getopt_PROGRAM_is_option() {
  ((!ended)) && [[ $1 == -?* ]] && { [[ $1 != -[0-9.]* ]] || _getopt_PROGRAM_find "${1:0:2}"; }
}

_getopt_PROGRAM_read_word() {
  if [[ -n $awaited ]]; then
    awaited=${awaited#* }
  elif [[ $1 == -- ]] && ((!ended || (command_divides[command] && divider < 0 && wrapped < 0))); then
    ended=1 greedy=0 divider=${#operands[@]}
  elif _getopt_PROGRAM_is_option "$1"; then
    greedy=0
    if _getopt_PROGRAM_read_any_option "$1"; then
      _getopt_PROGRAM_await_values
    elif ((manner_keeps_unknown[1])); then
      [[ -n ${command_words[command]} ]] || _getopt_PROGRAM_keep "$1"
      ((!manner_stops[1])) || ended=1
    fi
  elif ((!greedy)) && [[ $helping$1 != 1-* ]]; then
    _getopt_PROGRAM_read_operand "$1"
  fi
}

# As in tar, the letters of a first word without a dash take their values from the words after it.
_getopt_PROGRAM_read_dashless() {
  local at text=$1
  ((manner_dashless[1])) && [[ $text == [!-]* ]] || return 1
  ! _getopt_PROGRAM_find_word "$text" "${command_words[command]} ${command_literals[command]}" || return 1
  for ((at = 0; at < ${#text}; at++)); do
    if _getopt_PROGRAM_read_any_option "-${text:$at:1}"; then _getopt_PROGRAM_await_values; fi
  done
}

# BANS: whether one of them has been given.
_getopt_PROGRAM_is_banned() {
  local option group=${1%% *}
  for option in $given; do
    [[ " ${group_options[group]} " != *" $option "* || "$1 " == *" $option "* ]] || return 0
  done
  return 1
}

# STATES POSITION: sets `live` to the states that can take the operand there, or end.
# Without a position, words are yet to be typed, so it goes on through those that take one.
_getopt_PROGRAM_spread() {
  local todo="$1 " seen=' ' each
  live=
  while [[ -n $todo ]]; do
    each=${todo%% *} todo=${todo#* }
    [[ -n $each && $seen != *" $each "* ]] || continue
    seen+="$each "
    [[ -n ${state_bans[each]} ]] && _getopt_PROGRAM_is_banned "${state_bans[each]}" && continue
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

# Sets `reached` to the states that the operands lead to. No stage tells of a program after `--`, so that is found here,
# where the side is "after" or "later".
_getopt_PROGRAM_follow() {
  local at each
  reached=${command_start[command]}
  for ((at = 0; at < ${#operands[@]}; at++)); do
    _getopt_PROGRAM_spread "$reached" "$at"
    reached=
    for each in $live; do
      if [[ ${state_step[each]} == take ]] ||
        _getopt_PROGRAM_find_word "${operands[at]}" "${value_words[${state_value[each]}]}"; then
        reached+="${state_next[each]} "
        [[ $wrapped${value_paths[${state_value[each]}]} != -1programs || ${state_side[each]} != *ter ]] || wrapped=$at
      fi
    done
  done
}

# [OPTION]: whether the line could still be finished, with this option too.
_getopt_PROGRAM_is_viable() {
  local given="$given${1-} " gate
  _getopt_PROGRAM_follow
  for gate in "$reached" $gates; do
    _getopt_PROGRAM_spread "$gate"
    [[ -n $live ]] || return 1
  done
}

_getopt_PROGRAM_offer() {
  offers[${#offers[@]}]=$1
  abouts[${#abouts[@]}]=$2
}

_getopt_PROGRAM_offer_words() {
  for word in $1; do
    ((word_hidden[word] || (helping && !word_command[word]))) ||
      _getopt_PROGRAM_offer "${word_text[word]}" "${word_about[word]-}"
  done
}

# COMMAND: offers the lines that it prints. A tab starts a line's description.
_getopt_PROGRAM_offer_lines() {
  local each about tab=$'\t' return=$'\r'
  while IFS='' \builtin read -r each; do
    each=${each%"$return"} about=
    [[ $each != *"$tab"* ]] || about=${each#*"$tab"} each=${each%%"$tab"*}
    [[ -z $each ]] || _getopt_PROGRAM_offer "$each" "$about"
  done <<<"$(\command sh -c "$1" </dev/null 2>/dev/null)"
}

_getopt_PROGRAM_offer_value() {
  [[ $offered != *" $1 "* ]] || return 0
  offered+="$1 "
  local separator=${value_separator[$1]} rest=${current:${#lead}}
  if [[ -n $separator && $rest == *"$separator"* ]]; then lead+=${rest%"$separator"*}$separator; fi
  _getopt_PROGRAM_offer_words "${value_words[$1]}"
  [[ -z ${value_lister[$1]} ]] || _getopt_PROGRAM_offer_lines "${value_lister[$1]}"
  case ${value_paths[$1]}:$paths in
    programs:*) [[ -n ${value_words[$1]}${value_lister[$1]} ]] || wants_programs=1 ;;
    files:files) if [[ -n $regex && -n ${value_regex[$1]} ]]; then regex+="|${value_regex[$1]}"; else regex=; fi ;;
    files:*) paths=files regex=${value_regex[$1]} ;;
    dirs:) paths=dirs ;;
  esac
}

_getopt_PROGRAM_offer_options() {
  local shown=$command barred=' ' option text
  if [[ -n $limited ]] && _getopt_PROGRAM_is_viable; then
    for option in $limited; do
      _getopt_PROGRAM_is_viable "$option" || barred+="$option "
    done
  fi
  if _getopt_PROGRAM_wants_command; then
    while ((command_default[shown] && (shown == command || !command_leading[shown]))); do
      shown=${command_default[shown]}
    done
  fi
  local names gates limited shadowed
  _getopt_PROGRAM_inherit "$shown"
  for name in $names; do
    [[ ${name_hidden[name]} == 0 && $shadowed != *" $name "* && $barred != *" ${name_option[name]} "* ]] || continue
    [[ ${name_repeats[name]} == 1 || $given != *" ${name_option[name]} "* ]] || continue
    text=${name_text[name]}
    if [[ $text == --* && $current != --* || ${name_one_dash[name]} == 2 ]] &&
      ((name_one_dash[name] || (manner_alternative[1] && ${#current} > 1))); then
      text=${text:1}
    fi
    [[ ${name_takes[name]} != attached || ${name_text[name]} == -? ]] || text+='='
    _getopt_PROGRAM_offer "$text" "${name_about[name]-}"
    if [[ ${name_takes[name]} == optional && -n ${value_words[${name_value[name]}]} ]] && ((${#text} > 2)); then
      _getopt_PROGRAM_offer "$text=" "${name_about[name]-}"
    fi
    [[ ${text:0:${#current}} != "$current" ]] || is_named=1
  done
}

# The start of a name, else a value attached to its option, else a whole cluster.
_getopt_PROGRAM_offer_dashed() {
  local is_named=0
  [[ $current == *=* ]] || _getopt_PROGRAM_offer_options
  ((!is_named)) && [[ $current == -?* ]] && _getopt_PROGRAM_read_any_option "$current" || return 0
  if [[ -n $lead ]]; then
    offers=() abouts=()
    _getopt_PROGRAM_offer_value "${name_value[name]}"
  elif [[ $current != --* ]]; then
    _getopt_PROGRAM_offer "$current" ''
  fi
}

_getopt_PROGRAM_offer_operands() {
  local each is_wanted=0
  _getopt_PROGRAM_follow
  if ((wrapped >= 0)); then
    handed=$((${#operands[@]} - wrapped)) paths=files
    return
  fi
  _getopt_PROGRAM_spread "$reached" "${#operands[@]}"
  for each in $live; do
    [[ ${state_step[each]} != end && ${state_step[each]}$is_cluster != take1 ]] || continue
    is_wanted=1
    _getopt_PROGRAM_offer_value "${state_value[each]}"
  done
  if ((!is_wanted && !is_cluster && command_open[command])); then
    paths=files
  elif ((!is_wanted && !ended)); then
    _getopt_PROGRAM_offer_dashed
  fi
}

# WORD...: those between the program's name and `current`. Sets `offers` and their `abouts`, and `paths` to files or
# dirs if those fit too, with the `regex` that files must match. All of them go after `lead`, which `current` starts
# with. Sets `wants_programs` if any program fits, and `handed` to how many of the last words are another program's.
_getopt_PROGRAM_walk() {
  local IFS=' ' command given=' ' awaited='' greedy=0 ended=0 helping=0 lost=0 divider name word live reached text
  local is_cluster=$((manner_dashless[1] && $# == 0)) names gates limited shadowed stage wrapped=-1 offered=' '
  local -a operands
  _getopt_PROGRAM_enter 1
  if (($#)) && _getopt_PROGRAM_read_dashless "$1"; then shift; fi
  for text; do _getopt_PROGRAM_read_word "$text"; done
  lead=
  if ((lost)); then
    return
  elif [[ -n $awaited ]]; then
    _getopt_PROGRAM_offer_value "${awaited%% *}"
  elif ((!ended)) && [[ $current == -* ]]; then
    _getopt_PROGRAM_offer_dashed
  elif ((greedy)); then
    _getopt_PROGRAM_offer_value "$greedy"
  elif _getopt_PROGRAM_wants_command; then
    _getopt_PROGRAM_offer_words "${command_words[command]}"
  elif ((!helping)); then
    _getopt_PROGRAM_offer_operands
  fi
}
