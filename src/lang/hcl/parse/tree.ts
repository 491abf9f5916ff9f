import type { HclValue } from '../value.ts'

export type Expression = { readonly offset: number } & (
  | { readonly kind: 'constant'; readonly value: HclValue }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'tuple'; readonly items: readonly Expression[] }
  | { readonly kind: 'object'; readonly entries: readonly { readonly key: Expression; readonly value: Expression }[] }
  | {
      readonly kind: 'call'
      readonly name: string
      readonly args: readonly Expression[]
      readonly spreadsLast: boolean
    }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'conditional'
      readonly condition: Expression
      readonly ifTrue: Expression
      readonly ifFalse: Expression
    }
  | { readonly kind: 'traversal'; readonly start: Expression; readonly steps: readonly Step[] }
  /** Its parts are joined as strings. */
  | { readonly kind: 'template'; readonly parts: readonly Expression[] }
  | Loop
)

export interface LoopHead {
  readonly keyName: string | undefined
  readonly valueName: string
  readonly collection: Expression
}

export interface Loop extends LoopHead {
  readonly kind: 'for'
  readonly yields: 'tuple' | 'object' | 'groups' | 'text'
  readonly key?: Expression | undefined
  readonly value: Expression
  readonly filter?: Expression | undefined
}

export type Step =
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'index'; readonly key: Expression }
  /** Its steps apply to each item. */
  | { readonly kind: 'splat'; readonly steps: readonly Step[] }

/** A use of a variable that no `for` declares, such as `hv.name`. */
export interface Reference {
  readonly root: string
  readonly attribute: string | undefined
  readonly offset: number
}

export interface Attribute {
  readonly name: string
  readonly offset: number
  readonly expression: Expression
  readonly references: readonly Reference[]
}

export interface Block {
  readonly type: 'values' | 'locals'
  readonly offset: number
  readonly attributes: readonly Attribute[]
}
