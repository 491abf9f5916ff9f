import { fenced } from '../base/system/fenced.ts'

/** A fence with one command a line. */
export function commands(...lines: readonly (readonly string[])[]): string {
  return fenced(lines.map(shellLine).join('\n'))
}

/** A command as a reader would type it. Variables and placeholders are left for the shell to expand. */
export function shellLine(words: readonly string[]): string {
  return words.map(shellWord).join(' ')
}

function shellWord(word: string): string {
  if (/^([\w@%+=:,./~-]|\$\w|\$\{\w+\})+$/.test(word)) return word
  if (/\$[\w(]/.test(word) && !/["`\\]/.test(word)) return `"${word}"`
  return `'${word.replaceAll("'", `'\\''`)}'`
}
