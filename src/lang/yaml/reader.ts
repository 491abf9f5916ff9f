// A recursive-descent YAML reader that follows go-yaml, the library of Helm and Helmfile. It gives a tree of nodes with
// their positions. Scalars stay text until `scalar.ts` types them, and `mapping.ts` handles repeated keys and `<<`.
//
// The same text means different things in different dialects: `v3` is Helmfile 1's, `v2` is Helmfile 0.x's, and `helm`
// is how Helm reads a values file (as v2, but a null key is refused).
//
// Example:
//                     v3            v2 and helm
//   a: yes            "yes"         true
//   b: 2024-01-02     a timestamp   "2024-01-02"
//   {c: 1, c: 2}      an error      {c: 2}

import type { Source } from '../../base/errors/source.ts'
import { checkNesting, LimitError, valueLimits } from '../values/limits.ts'
import { type Anchor, Anchors } from './anchors.ts'
import { Cursor } from './cursor.ts'
import { MappingBuilder } from './mapping.ts'
import type { ScalarNode, YamlDialect, YamlNode } from './node.ts'
import { readBlockScalar, readPlain, readQuoted } from './read-scalar.ts'
import { Tags } from './tags.ts'

interface Properties {
  anchor?: Anchor
  tag?: string
}

/** What a block node follows. After `key:`, a list or a map must start on a new line. */
type Lead = 'document' | 'marker' | 'dash' | 'key' | 'explicit'

const longestImplicitKey = 1024
const quoteHint = 'put the value in quotes'

/**
 * Reads documents one at a time, so that a fault in a later one does not matter to a caller that wants the first.
 * It follows go-yaml and not the standard: parsers that follow the standard refuse files that Helm takes.
 */
export function* readDocuments(source: Source, dialect: YamlDialect): Generator<YamlNode, void> {
  const reader = new Reader(new Cursor(source), dialect)
  for (let node = reader.nextDocument(); node; node = reader.nextDocument()) {
    reader.refuseStrayDirective()
    yield node
  }
}

class Reader {
  readonly #cursor: Cursor
  readonly #dialect: YamlDialect
  readonly #anchors: Anchors
  readonly #tags: Tags
  #depth = 0
  #nodes = 0
  #isFirstDocument = true

  constructor(cursor: Cursor, dialect: YamlDialect) {
    this.#cursor = cursor
    this.#dialect = dialect
    this.#anchors = new Anchors(cursor)
    this.#tags = new Tags(cursor)
  }

  nextDocument(): YamlNode | undefined {
    const cursor = this.#cursor
    let needsMarker = !this.#isFirstDocument
    for (cursor.skipSpace(); needsMarker && cursor.atMarker('...'); cursor.skipSpace()) cursor.position += 3
    if (cursor.atEnd) return undefined
    for (; cursor.column === 0 && cursor.peek() === '%'; cursor.skipSpace()) {
      this.#tags.readDirective()
      needsMarker = true
    }
    this.#isFirstDocument = false
    if (cursor.atMarker('---')) {
      cursor.position += 3
      return this.#blockNode(-1, 'marker')
    }
    if (needsMarker || cursor.atMarker('...')) cursor.fail('this belongs to no document; check its indentation')
    return this.#blockNode(-1, 'document')
  }

  /**
   * A line that starts with `%` ends the document. Unless it is a valid directive, fail, or the rest of the file would
   * be dropped silently.
   */
  refuseStrayDirective(): void {
    const cursor = this.#cursor
    if (cursor.column > 0 || cursor.peek() !== '%') return
    const { position } = cursor
    new Tags(cursor).readDirective()
    cursor.position = position
  }

  /** A node whose lines are indented more than `indent`. */
  #blockNode(indent: number, lead: Lead): YamlNode {
    const cursor = this.#cursor
    const { position, lineStart } = cursor
    const outer: Properties = {}
    for (;;) {
      cursor.skipSpace()
      const isOnNewLine = cursor.lineStart !== lineStart
      if (this.#endsNode(indent, lead, isOnNewLine)) return this.#finish(this.#scalar('', 'plain', position), outer)
      if (!isOnNewLine && (lead === 'dash' || lead === 'explicit')) cursor.refuseTabSince(position)
      const node = this.#blockContent(indent, isOnNewLine || (lead !== 'key' && lead !== 'marker'), outer)
      if (node) return node
    }
  }

  #endsNode(indent: number, lead: Lead, isOnNewLine: boolean): boolean {
    const cursor = this.#cursor
    if (this.#leavesBlock(0)) return true
    if (!isOnNewLine || cursor.column > indent) return false
    if (cursor.column < indent) return true
    return !(cursor.peek() === '|' || cursor.peek() === '>' || (lead !== 'dash' && cursor.atIndicator('-')))
  }

  #leavesBlock(indent: number): boolean {
    const cursor = this.#cursor
    return cursor.column < indent || cursor.atDocumentEnd || (cursor.column === 0 && cursor.peek() === '%')
  }

  /** Undefined if the line held only an anchor or a tag: those go into `outer`, for the node on a later line. */
  #blockContent(indent: number, mayOpenBlock: boolean, outer: Properties): YamlNode | undefined {
    const cursor = this.#cursor
    const { position: start, column, lineStart } = cursor
    if (cursor.atIndicator('-') || cursor.atIndicator('?')) {
      if (!mayOpenBlock) cursor.fail('a list or a map cannot start on the line of its key', start, quoteHint)
      return this.#finish(
        cursor.peek() === '-' ? this.#blockSequence(indent) : this.#blockMapping(column, start),
        outer,
      )
    }
    const own = this.#properties({}, false)
    if (cursor.position > start && (cursor.isSeparator() || cursor.peek() === '#')) {
      this.#combine(outer, own)
      return undefined
    }
    if (cursor.peek() === '|' || cursor.peek() === '>') {
      return this.#finish(this.#scalar(readBlockScalar(cursor, indent), 'block', start), this.#combine(outer, own))
    }
    const isAlias = cursor.peek() === '*'
    const node = this.#content(indent, false, own)
    if (this.#atColon(false)) {
      if (!mayOpenBlock || !this.#isImplicitKey(start, lineStart)) this.#refuseColon(lineStart)
      return this.#finish(this.#blockMapping(column, start, this.#finish(node, own)), outer)
    }
    if (isAlias && (outer.anchor || outer.tag)) cursor.fail('an alias cannot have an anchor or a tag', start)
    return this.#finish(node, this.#combine(outer, own))
  }

  #refuseColon(lineStart: number): never {
    const cursor = this.#cursor
    const hint = cursor.lineStart === lineStart ? 'put a value that holds ": " in quotes' : 'check the indentation'
    return cursor.fail('a key is not allowed here', cursor.position, hint)
  }

  #blockSequence(indent: number): YamlNode {
    const cursor = this.#cursor
    const { column } = cursor
    const origin = cursor.origin()
    const items: YamlNode[] = []
    this.#descend()
    do {
      cursor.position++
      items.push(this.#blockNode(column, 'dash'))
    } while (this.#continuesBlock(column) && cursor.atIndicator('-'))
    // Only a list that stands at the margin of its own key may be followed by the next key.
    if (column > indent && !this.#leavesBlock(column)) {
      cursor.fail('this line is indented differently from the entries before it, or lacks its "- "')
    }
    this.#depth--
    return { kind: 'sequence', items, origin }
  }

  #blockMapping(column: number, start: number, firstKey?: YamlNode): YamlNode {
    const cursor = this.#cursor
    const mapping = new MappingBuilder(this.#dialect, cursor.origin(start))
    this.#descend()
    let key = firstKey
    do {
      if (!key && cursor.atIndicator('?')) this.#explicitEntry(mapping, column)
      else {
        key ??= this.#implicitKey()
        cursor.position++
        mapping.add(key, this.#blockNode(column, 'key'))
      }
      key = undefined
    } while (this.#continuesBlock(column))
    this.#depth--
    return mapping.finish()
  }

  #explicitEntry(mapping: MappingBuilder, column: number): void {
    const cursor = this.#cursor
    const start = cursor.position++
    const key = this.#blockNode(column, 'explicit')
    const hasValue = this.#continuesBlock(column) && cursor.atIndicator(':')
    if (hasValue) cursor.position++
    mapping.add(key, hasValue ? this.#blockNode(column, 'explicit') : this.#scalar('', 'plain', start))
  }

  #implicitKey(): YamlNode {
    const cursor = this.#cursor
    const { position: start, lineStart, column } = cursor
    if (cursor.atIndicator('-'))
      cursor.fail('a list item stands among the keys of a map', start, 'check the indentation')
    const own = this.#properties({}, false)
    const key = this.#finish(this.#content(column, false, own), own)
    if (this.#atColon(false) && this.#isImplicitKey(start, lineStart)) return key
    return cursor.fail('expected a key here, followed by ":" and a space', start)
  }

  /** Moves to the next entry, and says whether it belongs to the list or map at `column`. */
  #continuesBlock(column: number): boolean {
    const cursor = this.#cursor
    cursor.skipSpace()
    if (!cursor.atEnd && !cursor.atLineHead) cursor.fail('unexpected text after a value', cursor.position, quoteHint)
    if (this.#leavesBlock(column)) return false
    if (cursor.column > column) cursor.fail('this line is indented differently from the entries before it')
    return true
  }

  #atColon(inFlow: boolean): boolean {
    this.#cursor.skipBlanks()
    return this.#cursor.peek() === ':' && (inFlow || this.#cursor.isSeparator(1))
  }

  #isImplicitKey(start: number, lineStart: number): boolean {
    return this.#cursor.lineStart === lineStart && this.#cursor.position - start <= longestImplicitKey
  }

  /** An alias, a bracketed collection, or a plain or quoted scalar. */
  #content(indent: number, inFlow: boolean, properties: Properties): YamlNode {
    const cursor = this.#cursor
    const start = cursor.position
    const first = cursor.peek()
    const hasProperties = properties.anchor !== undefined || properties.tag !== undefined
    if (first === '*' && !hasProperties) return this.#anchors.readAlias(this.#depth)
    if (first === '[') return this.#flowSequence()
    if (first === '{') return this.#flowMapping()
    if (first === '"' || first === "'") return this.#scalar(readQuoted(cursor), 'quoted', start)
    const isIndicator = '-?:'.includes(first) && (cursor.isSeparator(1) || (inFlow && first !== '-'))
    if (!isIndicator && !',]}#&*!|>%@`\n'.includes(first)) {
      return this.#scalar(readPlain(cursor, indent, inFlow), 'plain', start)
    }
    if (hasProperties && (inFlow ? ',:]}' : ':').includes(first)) return this.#scalar('', 'plain', start)
    return cursor.fail('a value cannot start with this character', start, quoteHint)
  }

  #flowSequence(): YamlNode {
    const cursor = this.#cursor
    const origin = cursor.origin()
    const items: YamlNode[] = []
    this.#flowEntries(']', (key, value) => {
      if (!value) return void items.push(key)
      const pair = new MappingBuilder(this.#dialect, key.origin)
      pair.add(key, value)
      items.push(pair.finish())
    })
    return { kind: 'sequence', items, origin }
  }

  #flowMapping(): YamlNode {
    const mapping = new MappingBuilder(this.#dialect, this.#cursor.origin())
    this.#flowEntries('}', (key, value) => mapping.add(key, value ?? this.#scalar('', 'plain', this.#cursor.position)))
    return mapping.finish()
  }

  #flowEntries(closer: string, add: (key: YamlNode, value: YamlNode | undefined) => void): void {
    const cursor = this.#cursor
    const opening = cursor.position++
    const next = () => {
      cursor.skipSpace(true)
      if (cursor.atDocumentEnd) cursor.fail(`this bracket is never closed with "${closer}"`, opening)
      return cursor.peek()
    }
    const optionalNode = () =>
      `,:${closer}`.includes(next()) ? this.#scalar('', 'plain', cursor.position) : this.#flowNode()
    this.#descend()
    while (next() !== closer) {
      const { position: start, lineStart } = cursor
      const isExplicit = cursor.peek() === '?'
      if (isExplicit) cursor.position++
      const key = isExplicit ? optionalNode() : this.#flowNode()
      const hasValue = next() === ':' && (isExplicit || this.#isImplicitKey(start, lineStart))
      if (hasValue) cursor.position++
      add(key, hasValue || isExplicit ? optionalNode() : undefined)
      if (next() === ',') cursor.position++
      else if (cursor.peek() !== closer) cursor.fail(`expected "," or "${closer}"`)
    }
    cursor.position++
    this.#depth--
  }

  #flowNode(): YamlNode {
    const properties = this.#properties({}, true)
    return this.#finish(this.#content(-1, true, properties), properties)
  }

  #properties(found: Properties, inFlow: boolean): Properties {
    const cursor = this.#cursor
    if (cursor.peek() === '&' && !found.anchor) found.anchor = this.#anchors.readAnchor()
    else if (cursor.peek() === '!' && !found.tag) found.tag = this.#tags.readTag()
    else return found
    if (inFlow) cursor.skipSpace(true)
    else cursor.skipBlanks()
    return this.#properties(found, inFlow)
  }

  #combine(outer: Properties, own: Properties): Properties {
    if ((outer.anchor && own.anchor) || (outer.tag && own.tag)) this.#cursor.fail('a value has two anchors or two tags')
    return Object.assign(outer, own)
  }

  #finish(content: YamlNode, { anchor, tag }: Properties): YamlNode {
    if (++this.#nodes > valueLimits.yamlNodes) {
      const problem = `this YAML holds more than the limit of ${valueLimits.yamlNodes} keys and values`
      throw new LimitError(problem, { origin: content.origin })
    }
    // To v2 a lone `!` makes text, as any unknown tag does.
    const node =
      tag && (tag !== '!' || this.#dialect !== 'v3') && content.kind === 'scalar' ? { ...content, tag } : content
    if (anchor) anchor.node = node
    return node
  }

  #scalar(text: string, style: ScalarNode['style'], start: number): ScalarNode {
    return { kind: 'scalar', text, style, origin: this.#cursor.origin(start) }
  }

  #descend(): void {
    if (++this.#depth > valueLimits.nesting) checkNesting(this.#depth, this.#cursor.origin())
  }
}
