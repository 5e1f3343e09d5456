# Bash completion for kan. It asks the program for its commands, options and names.
# shellcheck shell=bash

_kan_names() {
    local topic
    for topic in "${@:2}"; do
        "$1" list "$topic" 2>/dev/null | cut -d ' ' -f 1
    done
}

# Prints the words that may come next, or nothing where only a file name may.
_kan_words() {
    local kan=$1 word=$2 previous=$3 command=${COMP_WORDS[1]}
    if [[ $previous == @(--plugin|--load|-e|--eval|--seed|--cases|-j|--jobs) ]]; then
        return
    elif ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        "$kan" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
        echo --help --version
    elif [[ $word == -* ]]; then
        "$kan" "$command" --help 2>/dev/null | sed -n '/^Options:/,/^$/s/^  \(-., \)\?\(--[a-z-]*\).*/\2/p'
    elif [[ $previous == --format ]]; then
        echo text json
        [[ $command == report ]] && echo dot html
    elif [[ $previous == --only ]]; then
        _kan_names "$kan" operations
    elif [[ $command == list ]]; then
        echo operations properties categories prepare-functions
    elif [[ $previous == @(report|plan|check) ]]; then
        _kan_names "$kan" categories
    elif [[ $command == report ]]; then
        _kan_names "$kan" operations
    elif [[ $command == plan ]]; then
        _kan_names "$kan" operations properties
    fi
}

_kan() {
    mapfile -t COMPREPLY < <(compgen -W "$(_kan_words "${1/#\~\//${HOME-}/}" "$2" "$3")" -- "$2")
}

complete -o default -F _kan kan
