# bash's part: from COMP_LINE to words, and from offers to COMPREPLY. For bash 3.2, in POSIX mode too.
# A backslash before a command keeps the user's aliases out.
# shellcheck shell=bash disable=SC1001,SC2034,SC2154

# Sets `line` to what stands before the cursor. Before bash 4.3, COMP_POINT counts bytes.
_getopt_PROGRAM_cut_line() {
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)); then
    line=${COMP_LINE:0:$COMP_POINT}
  else
    line=$(LC_ALL=C && \printf '%s.' "${COMP_LINE:0:$COMP_POINT}")
    line=${line%.}
  fi
}

# COMP_WORDS is cut at `=` and `:` and keeps its quotes, and after sudo $2 is not readline's word. So the line is split
# here, and nothing in it is expanded. Sets `typed` and `current`, `quote` to the quote that is open, and `is_redirected`
# if `current` follows < or >. Readline will replace the line from `from` on, which leaves `kept` characters of `current`.
# For each character of `current`, `places` has where it was typed, and `quotes` the quote that was open there.
# `starts` has where each of `typed` was typed.
_getopt_PROGRAM_split() {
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

# TEXT: sets `quoted` to what must be typed for it, inside the open quote.
_getopt_PROGRAM_quote() {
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

# START WORD: adds `lead` and the word to `matches`, if it starts so. What readline keeps cannot change its case, and
# an option's letter must not.
_getopt_PROGRAM_consider() {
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

# Sets `directory` to the one that is meant by a start such as ~/, ~user/, $NAME/ or ${NAME}/.
_getopt_PROGRAM_expand_directory() {
  local head=${directory%%/*} name
  name=${head#[~\$]}
  [[ $head != \$\{*\} ]] || name=${head:2:${#head}-3}
  if [[ $head == \~* && $name != *[![:alnum:]_.-]* ]] || [[ $head == \$* && $name == [[:alpha:]_]* && $name != *[![:alnum:]_]* ]]; then
    [[ -d $directory ]] || \eval "directory=$head/\${directory#*/}"
  fi
}

# The directory that has been typed becomes part of `lead`.
_getopt_PROGRAM_match_paths() {
  local rest=${current:${#lead}} directory path start
  start=${rest##*/}
  directory=${rest:0:${#rest}-${#start}}
  lead+=$directory
  _getopt_PROGRAM_expand_directory
  ((ignores_case)) && \shopt -s nocaseglob
  for path in "$directory$start"*; do
    if [[ -d $path ]]; then path+=/; elif [[ $paths == dirs || ! $path =~ ${regex:-.} ]]; then continue; fi
    _getopt_PROGRAM_consider "$start" "${path:${#directory}}"
  done
}

# Sets `matches` to what `current` may become. They all start with `lead`, which stays as it was typed.
_getopt_PROGRAM_match() {
  local offer start=${current:${#lead}} word_lead=$lead
  for offer in "${offers[@]}"; do _getopt_PROGRAM_consider "$start" "$offer"; done
  words_matched=${#matches[@]}
  [[ -n $paths ]] || return 0
  _getopt_PROGRAM_match_paths
  if ((!${#matches[@]} && kept > ${#word_lead})); then
    # NAME=FILE
    lead=${current:0:$kept}
    _getopt_PROGRAM_match_paths
  fi
}

# Each reply is what was typed of `lead`, then the rest of a match, quoted anew: a `$` that was typed bare is text now.
_getopt_PROGRAM_reply() {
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
      _getopt_PROGRAM_quote "${match:$size}"
      replies[${#replies[@]}]=$head$quoted
    fi
  done
  if ((!is_single)); then
    # Or readline would insert the backslash that two endings start with.
    _getopt_PROGRAM_quote "${common:$size}"
    if ((COMP_TYPE == 9 || !has_compopt)) && [[ ${replies[0]} == "$head$quoted"\\* ]]; then
      replies[${#replies[@]}]=$head$quoted
    fi
  elif ((COMP_TYPE != 63)) && [[ $common != -*= ]] && { ((words_matched)) || [[ $common != */ ]]; }; then
    replies=("${replies[0]}$quote")
    settings='+o nospace'
    ((has_compopt)) || [[ -n $quote ]] || replies[0]+=' '
  fi
}

_getopt_PROGRAM_offer_programs() {
  local each
  [[ $current != */* ]] || paths=files regex=
  while IFS='' \builtin read -r each; do
    [[ -z $each || $current == */* ]] || _getopt_PROGRAM_offer "$each" ''
  done <<<"$(\builtin compgen -c -- "$current")"
}

# Prints the start of a command that lets the wrapped program complete its own words, and goes on if that fails.
_getopt_PROGRAM_print_hand_over() {
  local first=$((${#typed[@]} - handed)) count=0 before size
  before=${line:0:${starts[first]}}
  # Before bash 4.3, COMP_POINT counts bytes.
  size=${#before}
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || size=$(LC_ALL=C && \printf %s "${#before}")
  while [[ $before == *"${COMP_WORDS[count]}"* ]] && ((count < COMP_CWORD)); do before=${before#*"${COMP_WORDS[count++]}"}; done
  \printf _getopt_PROGRAM_hand_over
  \printf " ''%q" "${typed[first]}" "${line:$from}" "${COMP_WORDS[COMP_CWORD - 1]}" \
    "${COMP_LINE:${starts[first]}}" "$((COMP_POINT - size))" "$((COMP_CWORD - count))" "${COMP_WORDS[@]:$count}"
  \printf ' && return\n'
}

# Takes the three arguments of a completion function, then the values of the four variables that describe its line.
# It runs in the user's own shell, where a completion may be loaded: under any options, and hiding no variable.
_getopt_PROGRAM_hand_over() {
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

# [WORD]: prints the commands that give readline its answer. The program's name ends with the word, as `git tidy` does.
_getopt_PROGRAM_answer() {
  TABLES
  local line current='' quote='' from=0 kept=0 is_redirected=0 lead='' paths='' words_matched regex='' first=1
  local wants_programs=0 handed=0 settings='-o nospace' has_compopt=0 ignores_case=0
  local -a typed starts places quotes offers abouts matches replies
  typed=() starts=() places=() quotes=() offers=() abouts=() matches=() replies=()
  \type compopt >/dev/null 2>&1 && has_compopt=1
  [[ $(\bind -v 2>/dev/null) != *'completion-ignore-case on'* ]] || ignores_case=1
  _getopt_PROGRAM_cut_line
  _getopt_PROGRAM_split
  if (($#)); then
    while ((first < ${#typed[@]})) && [[ ${typed[first]} != "$1" ]]; do ((first++)); done
    # An alias of git's may stand for it.
    ((first = first < ${#typed[@]} ? first + 1 : 2))
    \printf '\\compopt +o default +o bashdefault 2>/dev/null || :\n'
  fi
  if ((is_redirected)); then paths=files; else _getopt_PROGRAM_walk "${typed[@]:$first}"; fi
  ((!wants_programs)) || _getopt_PROGRAM_offer_programs
  ((!handed)) || _getopt_PROGRAM_print_hand_over
  if [[ -n $paths && -z $regex ]] && ((has_compopt && !${#offers[@]} && kept == ${#lead})); then
    # Where readline sees the whole path it knows best: it has the user's settings.
    if [[ $paths == dirs ]]; then settings='+o nospace -o dirnames'; else settings='+o nospace -o default -o bashdefault'; fi
  else
    _getopt_PROGRAM_match
    ((${#matches[@]})) && _getopt_PROGRAM_reply
  fi
  \printf 'COMPREPLY=('
  # bash 3.2 leaves a first ~ unquoted.
  ((${#replies[@]})) && \printf " ''%q" "${replies[@]}"
  \printf ')\n\\compopt %s 2>/dev/null || :\n' "$settings"
}

# A subshell, so that the user's settings can be put aside and still stand afterwards.
_getopt_PROGRAM_isolated() (
  \unset -f bind builtin command eval export printf set shopt trap type
  \set +aefkux +o posix
  \trap - ERR DEBUG RETURN
  \unset GLOBIGNORE IFS
  \shopt -u dotglob failglob nocaseglob nocasematch
  \shopt -u localvar_inherit 2>/dev/null
  \shopt -s nullglob
  \export -n COMP_LINE COMP_POINT COMP_CWORD
  _getopt_PROGRAM_answer "$@"
)

_getopt_PROGRAM_complete() {
  \eval "$(_getopt_PROGRAM_isolated)"
}

complete -o nospace -F _getopt_PROGRAM_complete -- 'PROGRAM NAME'
# Only bash 3.2 needs the option, and after sudo bash-completion would turn it on again for a finished word.
\compopt +o nospace -- 'PROGRAM NAME' 2>/dev/null || :
