# shellcheck shell=bash
# Completion for bibrender. Commands and options come from its --help, so they are never stale.

_bibrender() {
    local word=$2 previous=$3 words=
    local sets='ascii iso5426 iso5427 iso5428 iso6438 iso6862'

    case $previous in
    -f | --from | -t | --to) words="$sets iso2022 marc8 teleprinter utf-8 cp850 windows-1252" ;;
    chart) words=${sets#ascii } ;;
    --font) words='serif sans typewriter' ;;
    --paper) words='a4 a5 a6 letter' ;;
    --record-format) words='unimarc marc21 mab2' ;;
    --style) words='isbd iso690 chicago apa mla' ;;
    --theme) words='modern classic' ;;
    --view) words='raw display filing keywords permutations' ;;
    esac
    if ((COMP_CWORD == 1)); then
        words="$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p') --help --version"
    elif [[ $word == -* ]]; then
        words=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  .\{4\}\(--[^ ]*\).*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _bibrender bibrender
