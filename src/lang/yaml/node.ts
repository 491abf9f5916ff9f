import type { Origin } from '../../base/errors/source.ts'

/** go-yaml v3, go-yaml v2, or what Helm does to a values file (v2, then a trip through JSON). */
export type YamlDialect = 'v3' | 'v2' | 'helm'

/** Aliases and `<<` are already resolved, so one node may stand in several places. */
export type YamlNode = ScalarNode | SequenceNode | MappingNode

export interface ScalarNode {
  readonly kind: 'scalar'
  /** Unquoted and unfolded, but not yet typed. An absent value is an empty plain scalar. */
  readonly text: string
  readonly style: 'plain' | 'quoted' | 'block'
  /** The standard tags are in short form, such as `!!str`. */
  readonly tag?: string | undefined
  readonly origin: Origin
}

export interface SequenceNode {
  readonly kind: 'sequence'
  readonly items: readonly YamlNode[]
  readonly origin: Origin
}

export interface MappingNode {
  readonly kind: 'mapping'
  readonly entries: readonly MappingEntry[]
  readonly origin: Origin
}

export interface MappingEntry {
  readonly key: ScalarNode
  readonly value: YamlNode
}

/** A scalar's text for a message, unless its file is secret. */
export function quoteScalar(node: ScalarNode): string {
  return node.origin.file.secret ? '(hidden)' : JSON.stringify(node.text)
}
