# fish's part: from the command line to the walk, and from its offers to lines of output.

# A command without completions gets fish's own for paths. The text is given as it was typed, for the sake of ~ and $NAME.
function _getopt_PROGRAM_list_paths -S
    set -l from (math (string length -- $lead) + 1)
    set -l text (string sub -s $from -- $token)
    if not contains -- "$lead" (string sub -l (math $from - 1) -- $token)
        set text (string escape -n -- (string sub -s $from -- $current))
    end
    for path in (complete -C "_getopt_PROGRAM_paths $text" | string split -f 1 \t)
        if string match -q -- '*/' $path; or begin
                test $paths = files; and string match -qr -- "$regex" $path
            end
            set -a offers $path
        end
    end
end

function _getopt_PROGRAM_complete
    TABLES
    set -l token (commandline -ct)
    set token "$token"
    set -l current (string unescape -- $token)
    set current "$current"
    set -l lead ''
    set -l paths ''
    set -l regex ''
    set -l wants_programs 0
    set -l handed 0
    set -l offers
    set -l typed (commandline -opc)
    _getopt_PROGRAM_walk $typed[2..-1]
    if test $handed != 0
        complete -C (string escape -- $typed[(math 0 - $handed)..-1] | string join ' ')" $token"
        return
    end
    # Or fish would look for the typed letters in the descriptions too.
    set -l rest (string sub -s (math (string length -- $lead) + 1) -- $current)
    set -q offers[1]; and set offers (string match -eir -- '^[^\t]*'(string escape --style=regex -- "$rest") $offers)
    test -z "$paths"; or _getopt_PROGRAM_list_paths
    test $wants_programs = 0; or set -a offers (complete -C "command $token")
    string join \n -- $lead$offers
end

complete -e -c 'PROGRAM NAME'
complete -f -a '(_getopt_PROGRAM_complete)' -c 'PROGRAM NAME'
