import { checkNesting, valueLimits } from '../values/limits.ts'
import type { Cursor } from './cursor.ts'
import type { YamlNode } from './node.ts'

/** Empty until the node that it names has been read to its end. */
export interface Anchor {
  node?: YamlNode
}

interface Extent {
  readonly nodes: number
  readonly height: number
}

const anchorName = /[\w-]*/y
/** A long scalar costs as much to write out as many short ones. */
const charactersPerNode = 100

/** The anchors of one text, and the count of what their aliases expand to. */
export class Anchors {
  readonly #cursor: Cursor
  readonly #byName = new Map<string, Anchor>()
  readonly #extents = new Map<YamlNode, Extent>()
  #expanded = 0

  constructor(cursor: Cursor) {
    this.#cursor = cursor
  }

  /** Reads `&name`. A name may be used again; the later one counts from there on. */
  readAnchor(): Anchor {
    const anchor = {}
    this.#byName.set(this.#readName(), anchor)
    return anchor
  }

  /** Reads `*name`. */
  readAlias(depth: number): YamlNode {
    const cursor: Cursor = this.#cursor
    const start = cursor.position
    const anchor = this.#byName.get(this.#readName())
    if (!anchor) cursor.fail('this alias names no earlier anchor', start, 'anchors do not cross parts or files')
    if (!anchor.node) cursor.fail('this alias stands inside its own anchor', start)
    const { nodes, height } = this.#measure(anchor.node)
    this.#expanded += nodes
    if (this.#expanded > valueLimits.aliasNodes) {
      const limit = `${valueLimits.aliasNodes} values or ${(valueLimits.aliasNodes * charactersPerNode) / 1e6} MB of text`
      cursor.fail(`aliases expand to more than the limit of ${limit}`, start)
    }
    checkNesting(depth + height, cursor.origin(start))
    return anchor.node
  }

  #readName(): string {
    const cursor = this.#cursor
    const start = cursor.position++
    const name = cursor.take(anchorName)
    if (name !== '' && (cursor.isSeparator() || '?:,]}%@`'.includes(cursor.peek()))) return name
    const problem = 'the name of an anchor or alias may hold only letters, digits, "-" and "_"'
    return cursor.fail(problem, start, 'put text that starts with "*" or "&" in quotes')
  }

  #measure(node: YamlNode): Extent {
    if (node.kind === 'scalar') return { nodes: 1 + Math.floor(node.text.length / charactersPerNode), height: 0 }
    const known = this.#extents.get(node)
    if (known) return known
    const extent = { nodes: 1, height: 1 }
    for (const child of node.kind === 'sequence' ? node.items : node.entries.map(({ value }) => value)) {
      const { nodes, height } = this.#measure(child)
      extent.nodes += nodes
      extent.height = Math.max(extent.height, height + 1)
    }
    this.#extents.set(node, extent)
    return extent
  }
}
