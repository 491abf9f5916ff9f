import { parseArgs } from 'node:util'
import { suggest } from '../../base/errors/suggest.ts'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { type Command, type Flag, type FlagTable, flagName, type OptionValues } from './command.ts'
import { commands } from './commands.ts'
import { type GlobalOptions, globalFlags } from './global-flags.ts'

export interface CommandLine {
  /** Unset when the user named none. */
  readonly command: Command | undefined
  readonly globals: GlobalOptions
  readonly options: OptionValues
  readonly operands: readonly string[]
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number]
type OptionToken = Extract<Token, { kind: 'option' }>
type Values = Record<string, OptionValues[string]>

const GLOBAL_FLAGS = globalFlags as FlagTable

/**
 * Reads arguments as Helmfile does: flags before or after the command, and `--switch=false` to turn one off. The flags
 * of `siblings` are passed over, for arguments that have to fit whichever of several commands is chosen.
 */
export function parseCommandLine(
  args: readonly string[],
  env: Variables,
  siblings: readonly string[] = [],
): CommandLine {
  const command = findCommand(args)
  const own = command?.flags ?? {}
  const [globals, options]: [Values, Values] = [{}, {}]
  const words: string[] = []
  const passedOver = siblings.map((name) => commandNamed([name])?.flags ?? {})
  for (const token of tokensOf(args, [own, GLOBAL_FLAGS, ...passedOver])) {
    if (token.kind === 'positional') words.push(token.value)
    if (token.kind !== 'option' || store(token, own, options) || store(token, GLOBAL_FLAGS, globals)) continue
    if (passedOver.some((table) => store(token, table, {}))) continue
    const known = [own, GLOBAL_FLAGS].flatMap(namesIn).map((name) => `--${name}`)
    throw usageError(`unknown flag ${token.rawName}`, suggest(token.rawName, known) ?? seeHelp(command))
  }
  if (globals.color && globals.noColor) throw usageError('--color and --no-color cannot be combined')
  fillFromVariables(GLOBAL_FLAGS, globals, env)
  fillFromVariables(own, options, env)

  const operands = words.slice(command?.name.split(' ').length)
  if (command && !globals.help) checkOperands(command, operands)
  return { command, globals, options, operands }
}

function usageError(message: string, hint?: string): UserError {
  return new UserError(message, { exitCode: ExitCode.usage, hint })
}

export function commandNamed(words: readonly string[]): Command | undefined {
  const [first] = words
  if (first === undefined) return undefined
  const named = (name: string): Command | undefined =>
    commands.find((command) => command.name === name || command.aliases?.includes(name))
  const command = named(words.slice(0, 2).join(' ')) ?? named(first)
  if (command) return command

  const names = commands.map(({ name }) => name)
  const family = names.filter((name) => name.startsWith(`${first} `))
  if (family.length > 0) throw usageError(`"${first}" needs a subcommand`, `one of: ${family.join(', ')}`)
  throw usageError(
    `unknown command "${first}"`,
    suggest(
      first,
      names.map((name) => name.split(' ')[0] as string),
    ) ?? seeHelp(),
  )
}

/** To tell the command from a flag's value, we have to know which flags take one, whatever the command. */
function findCommand(args: readonly string[]): Command | undefined {
  // A workflow's `-v` takes a value, which must not pass for the command.
  const globals = { ...GLOBAL_FLAGS, version: { kind: 'switch', help: '' } } as const
  const tokens = tokensOf(args, [globals, ...commands.map(({ flags }) => flags)])
  return commandNamed(tokens.flatMap((token) => (token.kind === 'positional' ? token.value : [])))
}

/** The first table to claim a name or a letter keeps it. */
function tokensOf(args: readonly string[], tables: readonly FlagTable[]): Token[] {
  const options: Record<string, { type: 'boolean' | 'string'; short?: string }> = {}
  const letters = new Set<string>()
  for (const [key, flag] of tables.flatMap((table) => Object.entries(table))) {
    const short = flag.short && !letters.has(flag.short) ? { short: flag.short } : {}
    const name = flagName(key, flag)
    options[name] = { type: flag.kind === 'switch' ? 'boolean' : 'string', ...short, ...options[name] }
    letters.add(flag.short ?? '')
  }
  return parseArgs({ args: [...args], options, strict: false, allowPositionals: true, tokens: true }).tokens
}

function store(token: OptionToken, table: FlagTable, values: Values): boolean {
  const [key, flag] = Object.entries(table).find((entry) => flagName(...entry) === token.name) ?? []
  if (!key || !flag) return false
  if (token.value === undefined && flag.kind !== 'switch') throw usageError(`${token.rawName} needs a value`)
  const isShortWithEquals = token.inlineValue && !token.rawName.startsWith('--')
  const text = (isShortWithEquals ? token.value?.replace(/^=/, '') : token.value) ?? 'true'
  values[key] = flag.kind === 'list' ? [...((values[key] ?? []) as string[]), text] : convert(text, flag, token.rawName)
  return true
}

/** As for Helmfile, an empty flag is an absent one: a script's `-e "$UNSET"` must not override the variable. */
function fillFromVariables(table: FlagTable, values: Values, env: Variables): void {
  for (const [key, flag] of Object.entries(table)) {
    const { variable } = flag
    const text = variable && env[variable]
    if (!variable || !text || (values[key] ?? '') !== '' || flag.variablePattern?.test(text) === false) continue
    values[key] = flag.kind === 'switch' ? text === 'true' : convert(text, flag, variable)
  }
}

function convert(typed: string, { kind, choices, min, normalize }: Flag, label: string): OptionValues[string] {
  const text = normalize?.(typed) ?? typed
  if (kind === 'switch') {
    if (/^(1|t|true|0|f|false)$/i.test(text)) return /^[1t]/i.test(text)
    throw usageError(`${label} takes true or false, not "${text}"`)
  }
  if (kind === 'number') {
    if (min !== undefined && Number(text) < min) throw usageError(`${label} takes ${min} or more, not ${text}`)
    if (/^-?\d+$/.test(text)) return Number(text)
    throw usageError(`${label} takes a whole number, not "${text}"`)
  }
  if (text && choices && !choices.includes(text)) {
    throw usageError(`${label} takes ${choices.join(', ')}, not "${text}"`, suggest(text, choices))
  }
  return text
}

function checkOperands(command: Command, operands: readonly string[]): void {
  const wanted = command.operands?.split(' ') ?? []
  const missing = wanted.slice(operands.length).find((name) => !name.startsWith('['))
  if (missing) throw usageError(`${command.name} needs ${missing}`, seeHelp(command))
  if (operands.length > wanted.length && !wanted.at(-1)?.includes('...')) {
    throw usageError(`${command.name} does not take "${operands[wanted.length]}"`, seeHelp(command))
  }
}

function namesIn(table: FlagTable): string[] {
  return Object.entries(table).map((entry) => flagName(...entry))
}

function seeHelp(command?: Command): string {
  return `see hf ${command ? `${command.name} ` : ''}--help`
}
