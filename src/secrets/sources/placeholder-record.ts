import type { SourceFile } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { mapScalars, textOf } from '../scalars.ts'
import { ciphertextIn, type EncryptedFile, isOpaque, readEncrypted } from '../sops/encrypted-file.ts'
import { FailedPrograms, type Side } from './failed-programs.ts'

/** A secret, by a name that is the same at both revisions. */
export interface NamedSecret {
  readonly kind: 'file' | 'reference' | 'variable'
  readonly name: string
  readonly folder?: string
}

const MAX_NAMED = 10
const MIN_SEARCHED_LENGTH = 6
const MAX_REASON_LENGTH = 240

/** Which secrets, variables and programs a review had to do without, and what a reader should be told about that. */
export class PlaceholderRecord {
  readonly #failures = new Map<string, NamedSecret & { readonly reason: string }>()
  readonly #successes = new Set<string>()
  readonly #givenUp = new Set<string>()
  readonly #files = new Map<string, Record<Side, Map<string, SourceFile>>>()
  readonly #referenced = new Map<string, Partial<Record<Side, SourceFile>>>()
  readonly #borrowed = new Set<string>()
  readonly #guessed = new Set<string>()
  readonly #variables = new Set<string>()
  /** The text of each placeholder, and whether it stands for a secret. */
  readonly #handedOut = new Map<string, boolean>()
  /** The references that stand for a map, and so got an empty one. */
  readonly emptied = new Set<string>()
  readonly programs = new FailedPrograms()

  handedOut(text: string, isSecret: boolean): void {
    this.#handedOut.set(text, isSecret)
  }

  /** Whether a text is a placeholder or has one inside, also in base64 or in capitals. */
  isIn(text: string): boolean {
    if (this.#handedOut.has(text)) return true
    const lower = text.toLowerCase()
    const forms = [...this.#handedOut.keys()].filter((one) => one.length >= MIN_SEARCHED_LENGTH)
    return forms.flatMap((one) => [one, btoa(one), decoded(one)]).some((form) => lower.includes(form.toLowerCase()))
  }

  /** Whether a text has a placeholder for something that is no secret: a plain variable, or a program's output. */
  isPlainIn(text: string): boolean {
    return [...this.#handedOut].some(([one, isSecret]) => !isSecret && text.includes(one))
  }

  missedVariable(name: string): void {
    this.#variables.add(name)
  }

  get missedVariables(): readonly string[] {
    return [...this.#variables].sort()
  }

  get lacksSecrets(): boolean {
    return this.#failures.size > 0
  }

  succeeded(wanted: NamedSecret): void {
    this.#successes.add(idOf(wanted))
  }

  failed(wanted: NamedSecret, reason: string): void {
    if (!this.hasFailed(wanted)) this.#failures.set(idOf(wanted), { ...wanted, reason })
  }

  hasFailed(wanted: NamedSecret): boolean {
    return this.#failures.has(idOf(wanted))
  }

  isGivenUp(wanted: NamedSecret): boolean {
    return this.#givenUp.has(idOf(wanted))
  }

  sawFile(name: string, side: Side, file: SourceFile): void {
    const versions = this.#files.get(name) ?? { head: new Map(), base: new Map() }
    versions[side].set(file.text, file)
    this.#files.set(name, versions)
  }

  /** A reference into it could not be resolved. */
  sawReferencedFile(name: string, side: Side, file: SourceFile): void {
    const sides = { ...this.#referenced.get(name), [side]: file }
    this.#referenced.set(name, sides)
    // If only one side refers to it, that does not make its keys new or gone.
    if (!sides.head || !sides.base) return
    this.sawFile(name, 'head', sides.head)
    this.sawFile(name, 'base', sides.base)
  }

  guessed(path: string): void {
    this.#guessed.add(path)
  }

  borrowed(name: string): void {
    this.#borrowed.add(name)
  }

  /**
   * Real values on one side and placeholders on the other would show every secret as changed. This gives up each secret
   * that only one side could have, and says whether there was any, so that the comparison is made again. So is
   * one in which a program got a placeholder although the change is what made it fail.
   */
  evenOut(): boolean {
    const uneven = [...this.#failures.keys()].filter((id) => this.#successes.has(id) && !this.#givenUp.has(id))
    for (const id of uneven) this.#givenUp.add(id)
    return this.programs.blame() || uneven.length > 0
  }

  notes(): string[] {
    const failures = [...this.#failures].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, failure]) => failure)
    const borrowed = `The base reads these files from the checkout, since git does not track them there, so they count as unchanged: ${listed([...this.#borrowed].sort())}.`
    const reason = failures[0]?.reason.replace(/\s+/g, ' ').slice(0, MAX_REASON_LENGTH)
    const general = `Rendered with placeholders for secrets that could not be decrypted or resolved here: ${listed(failures.map(({ name }) => name))}. A deploy uses the real values. First reason: ${reason}`
    const guessed = `These state values are missing, so they were taken to be in a file that is encrypted as a whole, and got placeholders: ${listed([...this.#guessed].sort())}. A misspelt name looks the same here.`
    const unread = [...this.#files.keys()].sort().filter((name) => {
      const file = { kind: 'file', name } as const
      return this.hasFailed(file) || !this.#successes.has(idOf(file))
    })
    const variables = `These required variables are not set here, so they got placeholders: ${this.missedVariables.join(', ')}. The gate refuses a release that one reaches, unless it is a secret or declared with --unreviewed-env.`
    return [
      ...(failures.some(({ kind }) => kind !== 'variable') ? [general] : []),
      ...(this.#variables.size > 0 ? [variables] : []),
      ...this.programs.notes(),
      ...(this.#guessed.size > 0 ? [guessed] : []),
      ...unread.flatMap((name) => this.#changesOf(name)),
      ...(this.#borrowed.size > 0 ? [borrowed] : []),
    ]
  }

  #changesOf(name: string): string[] {
    const { head, base } = this.#files.get(name) ?? { head: new Map(), base: new Map() }
    const isOnBothSides = (text: string): boolean =>
      (['head', 'base'] as const).every((side) => [...this.#files.values()].some((file) => file[side].has(text)))
    if ([...head.keys(), ...base.keys()].every(isOnBothSides)) return []
    const [old, fresh] = [base, head].map((files) => [...files.values()].map(readIfPossible)) as [Read[], Read[]]
    if ([...old, ...fresh].includes(undefined)) {
      return [
        `${name} changed. It is not a file that sops encrypted, so its keys are unknown and nothing of it is shown.`,
      ]
    }
    if ([...old, ...fresh].some(isOpaque)) {
      return [`${name} changed. It is encrypted as a whole, so what changed in it is not shown.`]
    }
    const [before, after] = [ciphertextsOf(old), ciphertextsOf(fresh)]
    const groups = {
      changed: [...after.keys()].filter((key) => before.has(key) && before.get(key) !== after.get(key)),
      added: [...after.keys()].filter((key) => !before.has(key)),
      removed: [...before.keys()].filter((key) => !after.has(key)),
    }
    const said = Object.entries(groups).flatMap(([word, keys]) => (keys.length > 0 ? `${word}: ${listed(keys)}` : []))
    const isAllNew = groups.changed.length > 1 && groups.changed.length + groups.added.length === after.size
    const caveat = isAllNew ? ' Encrypting a file anew changes every key, whatever its value.' : ''
    return said.length > 0 ? [`Encrypted keys of ${name}, ${said.join('; ')}.${caveat}`] : []
  }
}

type Read = EncryptedFile | undefined

function decoded(placeholder: string): string {
  const text = Buffer.from(placeholder, 'base64').toString()
  return text.startsWith('stand-in-') ? text : placeholder
}

function idOf({ kind, name, folder = '' }: NamedSecret): string {
  return [kind, name, folder].join('\0')
}

function readIfPossible(file: SourceFile): Read {
  try {
    return readEncrypted(file)
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

function ciphertextsOf(files: readonly Read[]): Map<string, string> {
  const byKey = new Map<string, string>()
  for (const file of files) {
    mapScalars(file?.tree ?? null, (scalar, path) => {
      if (ciphertextIn(scalar)) byKey.set(path.join('.'), textOf(scalar))
      return null
    })
  }
  return byKey
}

function listed(names: readonly string[]): string {
  const distinct = [...new Set(names)]
  const more = distinct.length - MAX_NAMED
  return distinct.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '')
}
