import type { ApplyOptions } from '../../commands/apply.ts'
import type { DiffOptions } from '../../commands/diff.ts'
import type { CommandResult } from '../../commands/result.ts'
import type { Session } from '../../commands/session.ts'
import { aroundRun } from './around-run.ts'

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
  /** The environment variable that is read when the flag is absent. */
  readonly variable?: string
  /** Turns the other spellings that Helmfile takes into ours. */
  readonly normalize?: (text: string) => string
  /** A variable that it does not match counts as unset, and is no error. */
  readonly variablePattern?: RegExp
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

/** The options that no flag can set. An entry that is a program gives them, and each command reads those that it has. */
export type EntryOptions = Pick<DiffOptions, 'seal' | 'failOnRisk' | 'shownEnvironments'> &
  Pick<ApplyOptions, 'approve' | 'checkReview'>

export interface Command extends Description {
  readonly flags: FlagTable
  /** Pass what it throws to `unwrapFailure`. */
  run(options: OptionValues, session: Session, operands: readonly string[], more?: EntryOptions): Promise<CommandResult>
}

interface Definition<Options> extends Description {
  readonly flags: Flags<Options>
  /** Imports its command when called, so that a run loads only the code it uses. */
  run(options: Options, session: Session, operands: readonly string[]): Promise<CommandResult> | Promise<void>
}

export function defineCommand<Options>(definition: Definition<Options>): Command {
  return {
    ...definition,
    flags: definition.flags as FlagTable,
    run: (options, session, operands, more) =>
      aroundRun(
        session,
        async (own) => (await definition.run({ ...options, ...more } as Options, own, operands)) ?? {},
      ),
  }
}

export function flagName(key: string, flag: Flag): string {
  return flag.name ?? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
