import type { Session } from '../../commands/session.ts'

type KindOf<T> = [T] extends [boolean]
  ? 'switch'
  : [T] extends [number]
    ? 'number'
    : [T] extends [readonly string[]]
      ? 'list'
      : 'text'

export interface Flag<Kind = 'switch' | 'number' | 'list' | 'text'> {
  readonly kind: Kind
  readonly help: string
  /** Unset: the option's key in kebab case. */
  readonly name?: string
  readonly short?: string
  /** What its value is called in the help. */
  readonly value?: string
  readonly choices?: readonly string[]
  /** The least that a number may be. */
  readonly min?: number
  /** The environment variable that stands in when the flag is absent. */
  readonly variable?: string
}

/** The flags that fill an options type. The compiler checks each key, and that its kind fits the key's type. */
export type Flags<Options> = { readonly [Key in keyof Options]?: Flag<KindOf<NonNullable<Options[Key]>>> }

export type FlagTable = Readonly<Record<string, Flag>>

export type OptionValues = Readonly<Record<string, boolean | number | string | readonly string[]>>

interface Description {
  /** One word, or two for a subcommand. */
  readonly name: string
  readonly summary: string
  /** Such as `PATH` or `[NAME]`. A last word that ends in `...` takes any number. */
  readonly operands?: string
  /** Other names that it answers to. */
  readonly aliases?: readonly string[]
  readonly examples?: readonly string[]
}

export interface Command extends Description {
  readonly flags: FlagTable
  /** Gives the exit code. */
  run(options: OptionValues, session: Session, operands: readonly string[]): Promise<number>
}

interface Definition<Options> extends Description {
  readonly flags: Flags<Options>
  /** Imports its command when called, so that a run loads only the code it uses. A number is the exit code. */
  run(options: Options, session: Session, operands: readonly string[]): Promise<unknown>
}

export function defineCommand<Options>(definition: Definition<Options>): Command {
  return {
    ...definition,
    flags: definition.flags as FlagTable,
    async run(options, session, operands) {
      const result = await definition.run(options as Options, session, operands)
      return typeof result === 'number' ? result : 0
    },
  }
}

export function flagName(key: string, flag: Flag): string {
  return flag.name ?? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
