import { existsSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import type { SourceFile } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { digestOfFile, sha256 } from '../../base/system/digest.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { fromPlain } from '../../lang/values/plain.ts'
import type { Value } from '../../lang/values/value.ts'
import type { Redactor } from '../redact/redactor.ts'
import { dependsOnFolder, parseLocalAddress } from '../references/address.ts'
import { expand } from '../references/expression.ts'
import { registerScalarSecret, type Scalar, textOf } from '../scalars.ts'
import { BadFileError, isOpaque, readEncrypted } from '../sops/encrypted-file.ts'
import type { Side } from './failed-programs.ts'
import { placeholderFor, placeholderSecretSources } from './placeholder.ts'
import type { NamedSecret, PlaceholderRecord } from './placeholder-record.ts'
import type { ProgramCall, SecretReference, SecretSources } from './sources.ts'
import { lacksSurroundings } from './surroundings.ts'

export interface Fallback {
  readonly real: SecretSources
  readonly runtime: Runtime
  readonly redactor: Redactor
  readonly record: PlaceholderRecord
}

/** For a review: the real secrets where they can be had, and placeholders for the rest. Never deploy with these. */
export function fallbackSecretSources(
  fallback: Fallback,
  side: Side = 'head',
  cwd = fallback.runtime.cwd,
): SecretSources {
  const { real, runtime, redactor, record } = fallback
  const handOut = (placeholder: Scalar, isSecret = true): string => {
    record.handedOut(textOf(placeholder), isSecret)
    return textOf(registerScalarSecret(placeholder, redactor))
  }
  const placeholders = placeholderSecretSources({
    runtime,
    lifelike: true,
    onPlaceholder: (placeholder) => handOut(placeholder),
    onReferencedFile: (file) => record.sawReferencedFile(nameOf(file.path), side, file),
  })
  const nameOf = (path: string): string => relative(cwd, path).replaceAll('\\', '/')
  const nameOfFile = ({ path }: SourceFile): string => nameOf(path).replace(/#\d+\.yaml$/, '')
  /** The texts of the files that got placeholders. */
  const replaced = new Set<string>()

  const either = async <T>(wanted: NamedSecret, ask: (sources: SecretSources) => Promise<T>): Promise<T> => {
    if (record.isGivenUp(wanted)) return ask(placeholders)
    try {
      const answer = await ask(real)
      record.succeeded(wanted)
      return answer
    } catch (error) {
      // A damaged file would fail the deploy too, which the review is there to foresee.
      const isFinal = runtime.signal.aborted || (error instanceof BadFileError && side === 'head')
      if (!(error instanceof UserError) || isFinal) throw error
      runtime.log.debug(error.message)
      record.failed(wanted, error.message.replaceAll(`${cwd}/`, ''))
      return ask(placeholders)
    }
  }

  /** A file that is kept out of git is no part of the change, so the base reads the checkout's. */
  const folderFor = (address: string, directory: string): string => {
    const local = side === 'base' ? parseLocalAddress(address, runtime.env) : undefined
    if (local?.scheme !== 'file' || existsSync(resolve(directory, local.path))) return directory
    const inCheckout = resolve(runtime.cwd, nameOf(directory))
    if (!existsSync(resolve(inCheckout, local.path))) return directory
    record.borrowed(nameOf(resolve(directory, local.path)))
    return inCheckout
  }

  const resolveOne = (reference: SecretReference): Promise<Value> => {
    const lookUp = (address: string, standsAs?: SecretReference['standsAs']): Promise<Value> => {
      const one = { ...reference, text: `ref+${address}`, directory: folderFor(address, reference.directory), standsAs }
      const ask = async (sources: SecretSources): Promise<Value> => {
        if (sources === placeholders && standsAs) record.emptied.add(reference.text)
        return fromPlain((await sources.resolve([one]))[0])
      }
      const folder = dependsOnFolder(address) ? nameOf(reference.directory) : ''
      const wanted = { kind: 'reference', name: one.text, folder } as const
      return reference.onlyIfKnown ? ask(record.hasFailed(wanted) ? placeholders : real) : either(wanted, ask)
    }
    const isSingle = /^(secret)?ref\+[^+\s]+\+?$/.test(reference.text)
    return expand(reference.text, (address) => lookUp(address, isSingle ? reference.standsAs : undefined))
  }

  const outputOf = ({ program, args, directory }: ProgramCall, start: () => string): string => {
    const words = [program, ...args].map((word) => word.replaceAll(cwd, '.'))
    const call = JSON.stringify([nameOf(directory), words])
    if (record.programs.isBlamed(call)) return start()
    try {
      if (!record.programs.has(call, side)) return start()
    } catch (error) {
      if (!(error instanceof UserError) || runtime.signal.aborted) throw error
      const isExcused = lacksSurroundings(error.message) || words.some((word) => record.isIn(word))
      const message = redactor.redactProgramOutput(error.message.replaceAll(`${cwd}/`, ''))
      record.programs.add(call, side, { program: words[0] ?? '', message, isExcused })
    }
    // An edit to the script may change its output, so it changes the placeholder.
    return handOut(placeholderFor(call + digestOfFile(resolve(directory, program))), false)
  }

  return {
    async decrypt(file: SourceFile) {
      record.sawFile(nameOfFile(file), side, file)
      return either({ kind: 'file', name: nameOfFile(file) }, async (sources) => {
        if (sources === placeholders) replaced.add(file.text)
        return sources.decrypt(file)
      })
    },
    checkIntact: async (file) => (side === 'head' ? real.checkIntact?.(file) : undefined),
    noteLeftEncrypted: (file) => record.sawFile(nameOfFile(file), side, file),
    guesserFor(file) {
      if (!replaced.has(file.text) || !isOpaque(readEncrypted(file))) return undefined
      const digest = sha256(file.text)
      return {
        placeholderFor: (seed) => handOut(placeholderFor(digest + seed)),
        noteGuess: (path) => record.guessed(path),
      }
    },
    resolve: (references) => Promise.all(references.map(resolveOne)),
    variable(name, required) {
      const value = real.variable(name, required)
      if (value || !required) return value
      record.missedVariable(name)
      if (real.isSecretVariable?.(name)) {
        record.failed({ kind: 'variable', name }, `${name} is not set`)
        return placeholders.variable(`${name}_SECRET`)
      }
      // It is readable in a diff, and valid as a name in Kubernetes.
      const placeholder = `unset-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}`.replace(/-$/, '')
      record.handedOut(placeholder, false)
      return placeholder
    },
    outputOf,
    isSecretVariable: (name) => real.isSecretVariable?.(name) ?? false,
    protect: (text) => real.protect(text),
    follow: (given, made) => real.follow?.(given, made),
    record,
    atBase: (baseCwd) => fallbackSecretSources(fallback, 'base', baseCwd),
  }
}
