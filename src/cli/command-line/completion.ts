import { type Command, type Flag, type FlagTable, flagName } from './command.ts'
import { globalFlags } from './global-flags.ts'

export const SHELLS = ['bash', 'zsh', 'fish', 'powershell'] as const

/** Each script only asks `hf completion words`, so it stays right when hf is upgraded. No answer means a file. */
export const COMPLETION_SCRIPTS: Readonly<Record<(typeof SHELLS)[number], string>> = {
  bash: `_hf() {
  local IFS=$'\\n'
  COMPREPLY=($(hf completion words -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
}
complete -o default -F _hf hf
`,
  zsh: `#compdef hf
_hf() {
  local -a found
  found=(\${(f)"$(hf completion words -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then compadd -- $found; else _files; fi
}
if [[ $funcstack[1] == _hf ]]; then _hf; else compdef _hf hf; fi
`,
  fish: `function __hf_words
    set -l current (commandline --current-token --cut-at-cursor)
    hf completion words -- (commandline --current-process --cut-at-cursor --tokenize)[2..-1] "$current" 2>/dev/null
end
complete --command hf --condition 'count (__hf_words) >/dev/null' --no-files --arguments '(__hf_words)'
`,
  powershell: `Register-ArgumentCompleter -Native -CommandName hf -ScriptBlock {
  param($word, $ast)
  $words = @($ast.CommandElements | Select-Object -Skip 1 | ForEach-Object { "$_" })
  if (-not $word) { $words += ' ' }
  hf completion words '--' @words 2>$null
}
`,
}

/** What the last of `words` could become. It never loads the project, since that could run its programs. */
export function completions(words: readonly string[], commands: readonly Command[]): string[] {
  const current = words.at(-1)?.trim() ?? ''
  const before = words.slice(0, -1)
  const everyFlag = [globalFlags as FlagTable, ...commands.map(({ flags }) => flags)]
  const takesValue = (word: string | undefined): boolean => (flagCalled(word, everyFlag)?.kind ?? 'switch') !== 'switch'
  const said = before.filter((word, index) => !word.startsWith('-') && !takesValue(before[index - 1])).join(' ')
  const command = commands.find(({ name }) => `${said} `.startsWith(`${name} `))
  const tables = [command?.flags ?? {}, globalFlags as FlagTable]

  const candidates = (): readonly string[] => {
    if (takesValue(before.at(-1))) return flagCalled(before.at(-1), tables)?.choices ?? []
    if (current.startsWith('-'))
      return tables.flatMap((table) => Object.entries(table).map((entry) => `--${flagName(...entry)}`))
    const start = said && `${said} `
    return commands.flatMap(({ name }) =>
      name.startsWith(start) ? (name.slice(start.length).split(' ')[0] ?? []) : [],
    )
  }
  return [...new Set(candidates())].filter((word) => word.startsWith(current))
}

function flagCalled(word: string | undefined, tables: readonly FlagTable[]): Flag | undefined {
  const entries = tables.flatMap((table) => Object.entries(table))
  return entries.find(
    ([key, flag]) => word === `--${flagName(key, flag)}` || (flag.short && word === `-${flag.short}`),
  )?.[1]
}
