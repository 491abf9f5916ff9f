import type { Origin, SourceFile } from '../../base/errors/source.ts'
import type { PlaceholderRecord } from './placeholder-record.ts'

/** A string that holds one or more `ref+` expressions. */
export interface SecretReference {
  readonly text: string
  /** Relative paths in it start here. */
  readonly directory: string
  readonly origin?: Origin | undefined
  /**
   * Set if the reference is not in a value's place: as a key it stands for a map, and as an item of `values` for a map
   * or a path.
   */
  readonly standsAs?: 'key' | 'item' | undefined
  /** Fail unless the answer is already known, instead of asking a backend. */
  readonly onlyIfKnown?: boolean | undefined
}

export interface ProgramCall {
  readonly program: string
  readonly args: readonly string[]
  readonly directory: string
}

/** Makes up values for a file that a review could not decrypt, and whose keys are encrypted too. */
export interface Guesser {
  /** It depends only on `seed` and the file's ciphertext. */
  placeholderFor(seed: string): string
  /** The review went on with a made-up value at this path. */
  noteGuess(path: string): void
}

/** How the loader gets secrets. The real sources tell the redactor about each one that they hand out. */
export interface SecretSources {
  /** The plain text of an encrypted file, marked `secret`. Each file is decrypted once a run. */
  decrypt(encrypted: SourceFile): Promise<SourceFile>
  /** Fails for a file that was tampered with, if that can be told without asking a program or a service for a key. */
  checkIntact?(encrypted: SourceFile): Promise<void>
  /** This file is left encrypted until one of its values is read. */
  noteLeftEncrypted?(encrypted: SourceFile): void
  /** Ask after `decrypt`. Only sources for a review ever have one. */
  guesserFor?(encrypted: SourceFile): Guesser | undefined
  /** What each reference stands for, in order: text, or YAML-like data. Calls made together share one batch. */
  resolve(references: readonly SecretReference[]): Promise<readonly unknown[]>
  /** An environment variable that a template or a release's `env` reads. `required`: it cannot do without. */
  variable(name: string, required?: boolean): string | undefined
  /** Whether `variable` treats it as secret. */
  isSecretVariable?(name: string): boolean
  /** Marks text as secret that the helmfile spells out, such as a repository's password. */
  protect(text: string): void
  /** A template made these texts from those. What it made from a secret is one too. */
  follow?(given: readonly string[], made: readonly string[]): void
  /** What `start` returns for an `exec`, or a placeholder if that fails. Only sources for a review have it. */
  outputOf?(call: ProgramCall, start: () => string): string
  /** The placeholders that were handed out for what could not be had. */
  readonly record?: PlaceholderRecord
  /** The sources for a copy of the project at another revision, in which `cwd` stands for the working directory. */
  atBase?(cwd: string): SecretSources
}
