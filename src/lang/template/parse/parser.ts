import type { Source } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import type { Datum } from '../datum.ts'
import { templateLimits } from '../limits.ts'
import { syntaxError, type Token, tokenize } from './lexer.ts'
import { characterLiteral, numberLiteral, stringLiteral } from './literals.ts'
import {
  type Branch,
  type Command,
  isBlank,
  type Node,
  type Operand,
  type Pipeline,
  type Term,
  type Tree,
} from './tree.ts'

const keywords = new Set(['block', 'break', 'continue', 'define', 'else', 'end', 'if', 'range', 'template', 'with'])
const constants = new Map<string, Datum>([
  ['true', true],
  ['false', false],
  ['nil', null],
])
const mostCachedTrees = 2000
const trees = new Map<string, Tree>()

/** The same values file is rendered for many releases, so trees are kept by their text. */
export function parseTemplate(source: Source): Tree {
  const known = trees.get(source.text)
  if (known) return known
  const tree = new Parser(source).run()
  if (trees.size >= mostCachedTrees) trees.clear()
  trees.set(source.text, tree)
  return tree
}

class Parser {
  readonly #source: Source
  readonly #tokens: Token[]
  readonly #definitions = new Map<string, readonly Node[]>()
  readonly #functions = new Map<string, number>()
  #next = 0
  #depth = 0
  #loopDepth = 0
  #variables = ['$']

  constructor(source: Source) {
    this.#source = source
    this.#tokens = tokenize(source)
  }

  run(): Tree {
    const body = this.#list()
    if (this.#peek().kind !== 'end') this.#fail(this.#peek(), `unexpected {{ ${this.#peek(1).text} }}`)
    return { body, definitions: this.#definitions, functions: this.#functions }
  }

  /** Up to the next `{{ else` or `{{ end`, or the end of the text. */
  #list(): Node[] {
    const nodes: Node[] = []
    for (let token = this.#peek(); token.kind !== 'end'; token = this.#peek()) {
      if (this.#opens('end') || this.#opens('else')) break
      this.#next++
      if (token.kind === 'text') nodes.push({ kind: 'text', offset: token.offset, text: token.text })
      else if (this.#depth === 0 && this.#accept('define')) this.#define(token, this.#templateName(), true)
      else nodes.push(this.#action(token))
    }
    return nodes
  }

  #action(open: Token): Node {
    const { offset } = open
    for (const kind of ['if', 'with', 'range'] as const) if (this.#accept(kind)) return this.#branch(kind, open)
    for (const kind of ['break', 'continue'] as const) {
      if (!this.#accept(kind)) continue
      if (this.#loopDepth === 0) this.#fail(open, `{{ ${kind} }} stands outside {{ range }}`)
      this.#expect('}}')
      return { kind, offset }
    }
    if (this.#accept('template')) {
      const name = this.#templateName()
      return { kind: 'template', offset, name, pipeline: this.#accept('}}') ? undefined : this.#pipeline('}}') }
    }
    if (!this.#accept('block')) return { kind: 'action', offset, pipeline: this.#pipeline('}}') }
    const name = this.#templateName()
    const pipeline = this.#pipeline('}}')
    this.#define(open, name, false)
    return { kind: 'template', offset, name, pipeline }
  }

  #branch(kind: Branch['kind'], open: Token): Branch {
    const scope = this.#variables.length
    const pipeline = this.#pipeline('}}', kind === 'range')
    if (kind === 'range') this.#loopDepth++
    const body = this.#nested(open, () => this.#list())
    if (kind === 'range') this.#loopDepth--
    const otherwise = this.#otherwise(kind, open)
    this.#variables.length = scope
    return { kind, offset: open.offset, pipeline, body, otherwise }
  }

  #otherwise(kind: Branch['kind'], open: Token): Node[] {
    let nodes: Node[] = []
    if (this.#opens('else')) {
      this.#next += 2
      if (kind !== 'range' && this.#accept(kind)) return [this.#branch(kind, open)]
      this.#expect('}}')
      nodes = this.#nested(open, () => this.#list())
    }
    this.#closeBlock(open)
    return nodes
  }

  #define(open: Token, name: string, needsClose: boolean): void {
    if (needsClose) this.#expect('}}')
    const [variables, loopDepth] = [this.#variables, this.#loopDepth]
    this.#variables = ['$']
    this.#loopDepth = 0
    const body = this.#nested(open, () => this.#list())
    this.#closeBlock(open)
    this.#variables = variables
    this.#loopDepth = loopDepth
    if (isBlank(this.#definitions.get(name) ?? [])) this.#definitions.set(name, body)
    else if (!isBlank(body)) this.#fail(open, `the template "${name}" is defined twice`)
  }

  #closeBlock(open: Token): void {
    if (this.#opens('else')) this.#fail(this.#peek(), 'unexpected {{ else }}')
    if (!this.#opens('end')) this.#fail(open, 'this block has no {{ end }}')
    this.#next += 2
    this.#expect('}}')
  }

  #templateName(): string {
    const token = this.#take()
    const name = token.kind === 'string' ? stringLiteral(token.text) : undefined
    return name ?? this.#fail(token, 'the name of a template must be a string in quotes')
  }

  #pipeline(closer: '}}' | ')', allowsPair = false): Pipeline {
    const { variables, assigns } = this.#declaration(allowsPair)
    this.#variables.push(...variables)
    if (this.#at(closer)) this.#fail(this.#peek(), 'a value is missing here')
    const commands: Command[] = []
    do {
      const start = this.#peek()
      const command = this.#command()
      const { term, fields } = command.head
      if (commands.length > 0 && (term.kind === 'constant' || (term.kind === 'dot' && fields.length === 0))) {
        this.#fail(start, 'only a function can follow "|"')
      }
      commands.push(command)
    } while (this.#accept('|') && !this.#at(closer))
    this.#expect(closer)
    return { variables, assigns, commands }
  }

  #declaration(allowsPair: boolean): Pick<Pipeline, 'variables' | 'assigns'> {
    const isPair = allowsPair && this.#at(',', 1) && this.#peek(2).kind === 'variable'
    const length = isPair ? 3 : 1
    const assigns = this.#at('=', length)
    if (this.#peek().kind !== 'variable' || !(assigns || this.#at(':=', length)))
      return { variables: [], assigns: false }
    const variables = isPair ? [this.#peek().text, this.#peek(2).text] : [this.#peek().text]
    this.#next += length + 1
    return { variables, assigns }
  }

  #command(): Command {
    const head = this.#operand()
    const args: Operand[] = []
    while (!this.#at('|') && !this.#at(')') && !this.#at('}}')) {
      if (!this.#peek().afterSpace) this.#unexpected(this.#peek())
      args.push(this.#operand())
    }
    return { head, args }
  }

  #operand(): Operand {
    const first = this.#peek()
    const startsWithField = first.kind === 'field' && first.text !== '.'
    const term: Term = startsWithField ? { kind: 'dot' } : this.#term(this.#take())
    const fields = []
    for (
      let token = this.#peek();
      token.kind === 'field' && (token === first || !token.afterSpace);
      token = this.#peek()
    ) {
      if (token.text === '.' || term.kind === 'constant' || first.text === '.') this.#unexpected(token)
      fields.push({ name: this.#take().text.slice(1), offset: token.offset })
    }
    return { offset: first.offset, term, fields }
  }

  #term(token: Token): Term {
    const { kind, text } = token
    if (kind === 'field') return { kind: 'dot' }
    if (kind === 'symbol' && text === '(')
      return { kind: 'group', pipeline: this.#nested(token, () => this.#pipeline(')')) }
    if (kind === 'variable') {
      if (!this.#variables.includes(text))
        this.#fail(token, `undefined variable "${text}"`, suggest(text, this.#variables))
      return { kind: 'variable', name: text }
    }
    if (kind !== 'word') return { kind: 'constant', value: this.#literal(token) }
    if (keywords.has(text)) this.#unexpected(token)
    const value = constants.get(text)
    if (value !== undefined) return { kind: 'constant', value }
    if (!this.#functions.has(text)) this.#functions.set(text, token.offset)
    return { kind: 'function', name: text }
  }

  #literal(token: Token): Datum {
    if (token.kind === 'string') return stringLiteral(token.text) ?? this.#fail(token, 'this string has a bad escape')
    if (token.kind === 'number')
      return numberLiteral(token.text) ?? this.#fail(token, 'this number is malformed or too large')
    if (token.kind !== 'character') this.#unexpected(token)
    return (
      characterLiteral(token.text) ??
      this.#fail(token, 'single quotes hold one character', 'use double quotes for text')
    )
  }

  #nested<T>(open: Token, parse: () => T): T {
    if (++this.#depth > templateLimits.nesting)
      this.#fail(open, `nesting passes the limit of ${templateLimits.nesting} levels`)
    const parsed = parse()
    this.#depth--
    return parsed
  }

  #peek(ahead = 0): Token {
    return (
      this.#tokens[this.#next + ahead] ?? { kind: 'end', text: '', offset: this.#source.text.length, afterSpace: false }
    )
  }

  #take(): Token {
    this.#next++
    return this.#peek(-1)
  }

  #at(text: string, ahead = 0): boolean {
    const token = this.#peek(ahead)
    return token.text === text && token.kind !== 'text'
  }

  #opens(keyword: string): boolean {
    return this.#peek().kind === 'open' && this.#at(keyword, 1)
  }

  #accept(text: string): boolean {
    const found = this.#at(text)
    if (found) this.#next++
    return found
  }

  #expect(text: string): void {
    if (!this.#accept(text)) this.#fail(this.#peek(), `expected "${text}" here`)
  }

  #unexpected(token: Token): never {
    this.#fail(token, `unexpected ${token.kind === 'string' ? 'string' : `"${token.text}"`}`)
  }

  #fail(token: Token, problem: string, hint?: string): never {
    throw syntaxError(this.#source, token.offset, problem, hint)
  }
}
