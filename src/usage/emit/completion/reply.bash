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
_getopt_PROGRAM_split() {
  local at character is_word=0 depth=0 breaks=${COMP_WORDBREAKS-'@=:('} quote_from quote_kept
  for ((at = 0; ; at++)); do
    places[${#current}]=$at quotes[${#current}]=$quote
    ((at < ${#line})) || break
    character=${line:$at:1}
    case $quote:$depth:$character in
      :0:[$' \t\n<>'])
        if [[ $character == [\<\>] && $current == [0-9\&] ]]; then is_word=0; fi
        if ((is_word && !is_redirected)); then typed[${#typed[@]}]=$current; fi
        if [[ $character == [\<\>] ]]; then is_redirected=1; elif ((is_word)); then is_redirected=0; fi
        current='' is_word=0 from=$((at + 1)) kept=0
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
    if [[ -d $path ]]; then path+=/; elif [[ $paths == dirs ]]; then continue; fi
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

# Prints the commands that give readline its answer.
_getopt_PROGRAM_answer() {
  TABLES
  local line current='' quote='' from=0 kept=0 is_redirected=0 lead='' paths='' words_matched
  local settings='-o nospace' has_compopt=0 ignores_case=0
  local -a typed places quotes offers abouts matches replies
  typed=() places=() quotes=() offers=() abouts=() matches=() replies=()
  \type compopt >/dev/null 2>&1 && has_compopt=1
  [[ $(\bind -v 2>/dev/null) != *'completion-ignore-case on'* ]] || ignores_case=1
  _getopt_PROGRAM_cut_line
  _getopt_PROGRAM_split
  if ((is_redirected)); then paths=files; else _getopt_PROGRAM_walk "${typed[@]:1}"; fi
  if [[ -n $paths ]] && ((has_compopt && !${#offers[@]} && kept == ${#lead})); then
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
  \unset -f bind eval printf set shopt trap type
  \set +aefkux +o posix
  \trap - ERR DEBUG RETURN
  \unset GLOBIGNORE IFS
  \shopt -u dotglob failglob nocaseglob nocasematch
  \shopt -u localvar_inherit 2>/dev/null
  \shopt -s nullglob
  _getopt_PROGRAM_answer
)

_getopt_PROGRAM_complete() {
  \eval "$(_getopt_PROGRAM_isolated)"
}

complete -o nospace -F _getopt_PROGRAM_complete -- 'PROGRAM NAME'
# Only bash 3.2 needs the option, and after sudo bash-completion would turn it on again for a finished word.
\compopt +o nospace -- 'PROGRAM NAME' 2>/dev/null || :
