_tapcast() {
    local word=${COMP_WORDS[COMP_CWORD]} words=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --theme) words='light dark' ;;
    *) [[ $word != -* ]] || words='--example --review --page --scenario --theme --screenshot --chart --report --help --version' ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _tapcast tapcast
