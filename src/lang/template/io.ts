import type { ValueMap } from '../values/value.ts'

export interface Command {
  readonly program: string
  readonly args: readonly string[]
  readonly input: string
  /** Set on top of the inherited environment. */
  readonly variables: Readonly<Record<string, string>>
}

export interface DirectoryEntry {
  readonly name: string
  readonly isDirectory: boolean
  readonly size?: number
}

/**
 * Everything impure that a template can reach. Paths come as the template wrote them. A `UserError` thrown here gains
 * the place of the call; any other exception passes through the engine untouched.
 */
export interface TemplateIo {
  /** `required`: the template fails without it. */
  variable(name: string, required?: boolean): string | undefined
  /** Standard output, untrimmed. Decode it with `fromBytes`, so that binary output survives. */
  exec(command: Command): string
  /** The exact content. Decode it with `fromBytes`, so that binary files survive. */
  readFile(path: string): string
  /** The absolute path, so that an error in `tpl (readFile PATH)` can point into that file. */
  resolvePath?(path: string): string
  kindOfPath(path: string): 'file' | 'directory' | undefined
  readDirectory(path: string): readonly DirectoryEntry[]
  fetchSecretValue(text: string): string
  expandSecretRefs(values: ValueMap): ValueMap
  /** A function made these texts from those, so what is secret in one may be so in the other. */
  noteDerived?(given: readonly string[], made: readonly string[]): void
  /** A random, clock or key-making function was called. */
  noteNondeterministic(functionName: string): void
}
