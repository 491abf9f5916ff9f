import { type Command, type Flag, type FlagTable, flagName } from './command.ts'
import { commands } from './commands.ts'
import { globalFlags } from './global-flags.ts'

export function helpText(command: Command | undefined): string {
  const sections = command ? commandSections(command) : overviewSections()
  return `${sections.filter(Boolean).join('\n\n')}\n`
}

/** Such as `-e, --environment NAME`. */
export function flagSynopsis(key: string, flag: Flag): string {
  const value = flag.choices?.join('|') ?? flag.value
  return `${flag.short ? `-${flag.short}, ` : ''}--${flagName(key, flag)}${value ? ` ${value}` : ''}`
}

function overviewSections(): string[] {
  return [
    'hf renders, compares and deploys the Helm releases of a helmfile.',
    'Usage: hf [flags] COMMAND [flags]',
    section('Commands', columns(commands.map(({ name, summary }) => [name, summary]))),
    section('Flags of every command', flagLines(globalFlags as FlagTable)),
    section('Examples', ['hf diff --against main', 'hf -e production apply --track', 'hf diff --help']),
  ]
}

function commandSections({ name, summary, operands, flags, examples }: Command): string[] {
  return [
    `${summary}.`,
    `Usage: hf ${name} [flags]${operands ? ` ${operands}` : ''}`,
    section('Examples', examples ?? []),
    section('Flags', flagLines(flags)),
    'hf --help lists the flags that every command has.',
  ]
}

function flagLines(table: FlagTable): string[] {
  return columns(Object.entries(table).map(([key, flag]) => [flagSynopsis(key, flag), flag.help]))
}

function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.min(36, Math.max(...rows.map(([left]) => left.length)))
  return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`)
}

function section(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n') : ''
}
