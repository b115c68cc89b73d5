# walk.bash in fish, function for function; the comments are there. With -S a function shares its caller's variables.

function _getopt_PROGRAM_inherit -S -a at
    set names
    set gates (string split -n ' ' -- $command_gates[$at])
    set limited
    set shadowed
    while test $at != 0
        set -a names (string split -n ' ' -- $command_names[$at])
        set -a limited (string split -n ' ' -- $command_limited[$at])
        set -a shadowed (string split -n ' ' -- $command_shadows[$at])
        set at $command_parent[$at]
        test $at = 0; or set -a gates (string split -n ' ' -- $command_gates_below[$at])
    end
end

function _getopt_PROGRAM_find -S -a text is_abbreviated
    if set -l at (contains -i -- $text $name_text[$names])
        set name $names[$at]
        return 0
    end
    test -n "$is_abbreviated" -a $manner_abbreviates = 1; or return 1
    set -l at (contains -i -- $text (string sub -l (string length -- $text) -- $name_text[$names]))
    and set name $names[$at]
end

function _getopt_PROGRAM_find_word -S -a text numbers
    for each in (string split -n ' ' -- $numbers)
        if contains -- $text $word_text[$each]
            set word $each
            return 0
        end
    end
    return 1
end

function _getopt_PROGRAM_find_long -S -a text
    set -l head (string split -m 1 = -- $text)[1]
    if string match -q -- '--*' $text
        _getopt_PROGRAM_find $head abbreviated
    else if contains -- $head -; or begin
            test (string length -- $text) = 2; and _getopt_PROGRAM_find $text
        end
        return 1
    else if test $manner_alternative = 1
        _getopt_PROGRAM_find -$head abbreviated
    else
        _getopt_PROGRAM_find -$head; and test $name_one_dash[$name] != 0
    end
end

function _getopt_PROGRAM_read_option -S -a text
    set lead ''
    if _getopt_PROGRAM_find_long $text
        set -a given $name_option[$name]
        string match -q -- '*=*' $text; and set lead (string split -m 1 = -- $text)[1]=
        return 0
    end
    string match -q -- '--*' $text; and return 1
    if test $manner_clusters = 0; and string match -qr -- '^...' $text
        _getopt_PROGRAM_find (string sub -l 2 -- $text); and test $name_takes[$name] = attached; or return 1
    end
    set -l read -
    for letter in (string split '' -- $text)[2..-1]
        _getopt_PROGRAM_find -$letter; or return 1
        set -a given $name_option[$name]
        set read $read$letter
        if test $name_takes[$name] != none
            contains -- $read $text; or set lead $read
            break
        end
    end
    return 0
end

function _getopt_PROGRAM_wants_command -S
    test -n "$command_words[$command]"; and test $helping = 1 -o (count $operands) = $command_leading[$command]
end

function _getopt_PROGRAM_enter -S -a chosen
    set command $chosen
    set divider -1
    set operands
    set stage $command_stage[$command]
    _getopt_PROGRAM_inherit $command
    test $command_hands_on[$command] = 0; or set ended 1
end

function _getopt_PROGRAM_read_any_option -S -a text
    while not _getopt_PROGRAM_read_option $text
        test $command_default[$command] != 0; and _getopt_PROGRAM_wants_command; or return 1
        _getopt_PROGRAM_enter $command_default[$command]
    end
    return 0
end

function _getopt_PROGRAM_await_values -S
    set -l count $name_count[$name]
    if test $count = 0
        set greedy $name_value[$name]
        set count 1
    end
    if test -n "$lead"
        set count (math $count - 1)
    else if test $name_takes[$name] != required
        set count 0
    end
    while test $count -gt 0
        set -a awaited $name_value[$name]
        set count (math $count - 1)
    end
end

function _getopt_PROGRAM_keep -S -a text
    set -a operands $text
    test $stage != 0; or return 0
    set -l starts $stage_starts[$stage]
    for option in (string split -n ' ' -- $stage_rivals[$stage])
        contains $option $given; and set starts 0
    end
    if _getopt_PROGRAM_find_word $text $stage_words[$stage]
        set stage $word_command[$word]
    else if test $starts = 1
        set stage 0
        set ended 1
        set wrapped (math (count $operands) - 1)
    else
        set stage $stage_other[$stage]
    end
end

function _getopt_PROGRAM_read_operand -S -a text
    if not _getopt_PROGRAM_wants_command
        _getopt_PROGRAM_keep $text
        if test $manner_stops = 1 -a -z "$command_words[$command]"
            _getopt_PROGRAM_find_word $text $command_literals[$command]; or set ended 1
        end
    else if not _getopt_PROGRAM_find_word $text $command_words[$command]
        set lost 1
    else if test $word_command[$word] != 0
        _getopt_PROGRAM_enter $word_command[$word]
    else
        set helping 1
        set ended 1
    end
end

function _getopt_PROGRAM_is_option -S -a text
    test $ended = 0; and string match -qr -- '^-.' $text; or return 1
    not string match -qr -- '^-[0-9.]' $text; or _getopt_PROGRAM_find (string sub -l 2 -- $text)
end

function _getopt_PROGRAM_read_word -S -a text
    if set -q awaited[1]
        set -e awaited[1]
    else if contains -- $text --; and test $ended = 0 -o $command_divides[$command]$divider$wrapped = 1-1-1
        set ended 1
        set greedy 0
        set divider (count $operands)
    else if _getopt_PROGRAM_is_option $text
        set greedy 0
        if _getopt_PROGRAM_read_any_option $text
            _getopt_PROGRAM_await_values
        else if test $manner_keeps_unknown = 1
            test -n "$command_words[$command]"; or _getopt_PROGRAM_keep $text
            test $manner_stops = 0; or set ended 1
        end
    else if test $greedy = 0; and not string match -q -- '1-*' $helping$text
        _getopt_PROGRAM_read_operand $text
    end
end

function _getopt_PROGRAM_read_dashless -S -a text
    test $manner_dashless = 1; and string match -qr -- '^[^-]' $text; or return 1
    _getopt_PROGRAM_find_word $text "$command_words[$command] $command_literals[$command]"; and return 1
    for letter in (string split '' -- $text)
        _getopt_PROGRAM_read_any_option -$letter; and _getopt_PROGRAM_await_values
    end
    return 0
end

function _getopt_PROGRAM_is_banned -S -a bans
    set -l group (string split -m 1 ' ' -- $bans)[1]
    for option in $given
        string match -q -- "* $option *" " $group_options[$group] "; or continue
        string match -q -- "* $option *" "$bans "; or return 0
    end
    return 1
end

function _getopt_PROGRAM_spread -S -a states position
    set -l todo (string split -n ' ' -- $states)
    set -l seen
    set live
    while set -q todo[1]
        set -l each $todo[1]
        set -e todo[1]
        contains $each $seen; and continue
        set -a seen $each
        test -n "$state_bans[$each]"; and _getopt_PROGRAM_is_banned $state_bans[$each]; and continue
        switch $state_step[$each]:$state_side[$each]:"$position"
            case 'end:*:'
                set live $each
                return
            case 'fork:*' '*:'
                set -p todo (string split -n ' ' -- $state_next[$each])
            case '*:any:*'
                set -a live $each
            case '*:before:*'
                test $divider -ge 0 -a $position -ge $divider; or set -a live $each
            case '*:after:*'
                test $divider -lt 0 -o $position -lt $divider; or set -a live $each
            case '*:later:*'
                test $position -lt $divider; or set -a live $each
        end
    end
end

function _getopt_PROGRAM_follow -S
    set -l at 0
    set reached $command_start[$command]
    for operand in $operands
        _getopt_PROGRAM_spread "$reached" $at
        set reached
        for each in $live
            if test $state_step[$each] = take; or begin
                    test $state_step[$each] = literal
                    and _getopt_PROGRAM_find_word $operand $value_words[$state_value[$each]]
                end
                set -a reached $state_next[$each]
                string match -q -- '-1programs*ter' $wrapped$value_paths[$state_value[$each]]$state_side[$each]
                and set wrapped $at
            end
        end
        set at (math $at + 1)
    end
end

function _getopt_PROGRAM_is_viable -S -a option
    set -l given $given $option
    _getopt_PROGRAM_follow
    for gate in "$reached" $gates
        _getopt_PROGRAM_spread $gate ''
        set -q live[1]; or return 1
    end
    return 0
end

function _getopt_PROGRAM_offer_words -S -a numbers
    for each in (string split -n ' ' -- $numbers)
        test $word_hidden[$each] = 1 -o $helping$word_command[$each] = 10
        or set -a offers $word_text[$each]\t$word_about[$each]
    end
end

function _getopt_PROGRAM_offer_value -S -a value
    contains $value 0 $offered; and return
    set -a offered $value
    set -l separator $value_separator[$value]
    if test -n "$separator"
        set -l rest (string sub -s (math (string length -- $lead) + 1) -- $current)
        set -l items (string split -r -m 1 -- $separator $rest)
        test -n "$rest"; and set -q items[2]; and set lead $lead$items[1]$separator
    end
    _getopt_PROGRAM_offer_words $value_words[$value]
    test -z "$value_lister[$value]"
    or set -a offers (command sh -c $value_lister[$value] </dev/null 2>/dev/null | string trim -r -c \r | string match -er '^[^\t]')
    switch "$value_paths[$value]:$paths"
        case 'programs:*'
            test -n "$value_words[$value]$value_lister[$value]"; or set wants_programs 1
        case files:files
            test -n "$regex" -a -n "$value_regex[$value]"; and set regex "$regex|$value_regex[$value]"; or set regex ''
        case 'files:*'
            set paths files
            set regex $value_regex[$value]
        case dirs:
            set paths dirs
    end
end

function _getopt_PROGRAM_offer_options -S
    set -l shown $command
    set -l barred
    if set -q limited[1]; and _getopt_PROGRAM_is_viable none
        for option in $limited
            _getopt_PROGRAM_is_viable $option; or set -a barred $option
        end
    end
    if _getopt_PROGRAM_wants_command
        while test $command_default[$shown] != 0; and test $shown = $command -o $command_leading[$shown] = 0
            set shown $command_default[$shown]
        end
    end
    set -l has_two_dashes (string match -q -- '--*' $current; and echo 1; or echo 0)
    set -l wants_one_dash (test $manner_alternative = 1; and string match -qr -- '^-.' $current; and echo 1; or echo 0)
    set -l names
    set -l gates
    set -l limited
    set -l shadowed
    _getopt_PROGRAM_inherit $shown
    for each in $names
        contains $each $shadowed; and continue
        test $name_hidden[$each] = 0; and not contains $name_option[$each] $barred; or continue
        test $name_repeats[$each] = 1; or not contains $name_option[$each] $given; or continue
        set -l text $name_text[$each]
        if test $has_two_dashes = 0 -a $name_one_dash[$each]$wants_one_dash != 00 -o $name_one_dash[$each] = 2
            set text (string replace -r -- '^--' - $text)
        end
        test $name_takes[$each] = attached; and string match -qr -- '^...' $name_text[$each]; and set text $text=
        set -a offers $text\t$name_about[$each]
        if test $name_takes[$each] = optional; and test -n "$value_words[$name_value[$each]]"
            string match -qr -- '^...' $text; and set -a offers $text=\t$name_about[$each]
        end
    end
end

function _getopt_PROGRAM_offer_dashed -S
    string match -q -- '*=*' $current; or _getopt_PROGRAM_offer_options
    string match -qr -- '^-.' $current; or return
    set -q offers[1]; and contains -- $current (string sub -l (string length -- $current) -- $offers); and return
    _getopt_PROGRAM_read_any_option $current; or return
    if test -n "$lead"
        set offers
        _getopt_PROGRAM_offer_value $name_value[$name]
    else if not string match -q -- '--*' $current
        set -a offers $current
    end
end

function _getopt_PROGRAM_offer_operands -S
    set -l is_wanted 0
    _getopt_PROGRAM_follow
    if test $wrapped -ge 0
        set handed (math (count $operands) - $wrapped)
        return
    end
    _getopt_PROGRAM_spread "$reached" (count $operands)
    for each in $live
        test $state_step[$each] != end -a $state_step[$each]$is_cluster != take1; or continue
        set is_wanted 1
        _getopt_PROGRAM_offer_value $state_value[$each]
    end
    if test $is_wanted$is_cluster$command_open[$command] = 001
        set paths files
    else if test $is_wanted$ended = 00
        _getopt_PROGRAM_offer_dashed
    end
end

function _getopt_PROGRAM_walk -S
    set -l command
    set -l greedy 0
    set -l ended 0
    set -l helping 0
    set -l lost 0
    set -l divider
    set -l stage
    set -l wrapped -1
    set -l offered
    set -l given
    set -l awaited
    set -l operands
    set -l name
    set -l word
    set -l live
    set -l reached
    set -l names
    set -l gates
    set -l limited
    set -l shadowed
    _getopt_PROGRAM_enter 1
    set -l typed $argv
    set -l is_cluster (set -q typed[1]; and echo 0; or echo $manner_dashless)
    set -q typed[1]; and _getopt_PROGRAM_read_dashless $typed[1]; and set -e typed[1]
    for text in $typed
        _getopt_PROGRAM_read_word $text
    end
    set lead ''
    if test $lost = 1
        return
    else if set -q awaited[1]
        _getopt_PROGRAM_offer_value $awaited[1]
    else if test $ended = 0; and string match -q -- '-*' $current
        _getopt_PROGRAM_offer_dashed
    else if test $greedy != 0
        _getopt_PROGRAM_offer_value $greedy
    else if _getopt_PROGRAM_wants_command
        _getopt_PROGRAM_offer_words $command_words[$command]
    else if test $helping = 0
        _getopt_PROGRAM_offer_operands
    end
end
