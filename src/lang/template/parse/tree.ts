import type { Datum } from '../datum.ts'

// Nodes hold offsets and no origins, so that one tree serves every place where the same text stands.

export type Node =
  | { readonly kind: 'text'; readonly offset: number; readonly text: string }
  | { readonly kind: 'action'; readonly offset: number; readonly pipeline: Pipeline }
  | {
      readonly kind: 'template'
      readonly offset: number
      readonly name: string
      readonly pipeline?: Pipeline | undefined
    }
  | { readonly kind: 'break' | 'continue'; readonly offset: number }
  | Branch

export interface Branch {
  readonly kind: 'if' | 'with' | 'range'
  readonly offset: number
  readonly pipeline: Pipeline
  readonly body: readonly Node[]
  readonly otherwise: readonly Node[]
}

export interface Pipeline {
  readonly variables: readonly string[]
  /** `=` and not `:=`. */
  readonly assigns: boolean
  readonly commands: readonly Command[]
}

export interface Command {
  readonly head: Operand
  readonly args: readonly Operand[]
}

export type Term =
  | { readonly kind: 'dot' }
  | { readonly kind: 'constant'; readonly value: Datum }
  | { readonly kind: 'variable' | 'function'; readonly name: string }
  | { readonly kind: 'group'; readonly pipeline: Pipeline }

/** A term and the fields that follow it: `.a.b` is the dot with two fields. */
export interface Operand {
  readonly offset: number
  readonly term: Term
  readonly fields: readonly { readonly name: string; readonly offset: number }[]
}

export interface Tree {
  readonly body: readonly Node[]
  readonly definitions: ReadonlyMap<string, readonly Node[]>
  /** Each function that is named, with its first place. Go refuses an unknown one even where it would never run. */
  readonly functions: ReadonlyMap<string, number>
}

/** A blank definition never replaces another. */
export function isBlank(body: readonly Node[]): boolean {
  return body.every((node) => node.kind === 'text' && node.text.trim() === '')
}
