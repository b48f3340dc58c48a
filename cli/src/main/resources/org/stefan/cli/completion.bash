# Completion for stefan, in bash and zsh: source <(stefan completion)
if [ -n "${ZSH_VERSION:-}" ]; then
  type compdef >/dev/null || { autoload -U +X compinit && compinit; }
  autoload -U +X bashcompinit && bashcompinit
fi

_complete_stefan() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]}
  local words='' name IFS=$' \t\n'
  COMPREPLY=()
  if [ "$COMP_CWORD" -eq 1 ]; then command=''; fi
  case $command:$before:$word in
@CASES@
  esac
  if [ -n "$words" ]; then
    while IFS= read -r name; do COMPREPLY+=("$name"); done < <(compgen -W "$words" -- "$word")
  elif [ -z "${ZSH_VERSION:-}" ]; then
    # File names are only ever read as lines, so nothing in them is expanded. zsh finds its own.
    compopt -o filenames 2>/dev/null
    while IFS= read -r name; do COMPREPLY+=("$name"); done < <(compgen -f -- "$word")
  fi
  return 0
}

complete -F _complete_stefan -o default stefan stefan.sh stefan.bash
