import Handlebars from 'handlebars/dist/cjs/handlebars.js'
import type { SourceFile } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { FIELDS } from './fields.ts'

/** A team's own template for the comment, checked but not yet run. */
export interface Layout {
  readonly file: SourceFile
  /** Each `{{…}}` in it has become a call of the helper `print`, and each `{{{…}}}` one of `printRaw`. */
  readonly program: hbs.AST.Program
}

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression

/** Each with its number of arguments. */
const BLOCKS: Readonly<Record<string, number>> = { if: 1, unless: 1, each: 1, with: 1 }
const HELPERS: Readonly<Record<string, number>> = { eq: 2, code: 1, encode: 1 }
const LOOP_DATA = ['root', 'index', 'key', 'first', 'last']

/** Every name is checked here, so that a slip in a branch for risks does not wait for the first risk to show. */
export function parseLayout(file: SourceFile): Layout {
  if (!file.text.trim()) throw layoutError(file, { line: 1, column: 0 }, 'it is empty')
  const program = parsed(file)
  new Checker(file).accept(program)
  return { file, program }
}

export function layoutError(file: SourceFile, at: hbs.AST.Position, message: string, hint?: string): UserError {
  const linesBefore = file.text.split('\n').slice(0, at.line - 1)
  const offset = linesBefore.reduce((sum, line) => sum + line.length + 1, at.column)
  const origin = { file, offset: Math.min(offset, file.text.trimEnd().length) }
  return new UserError(`cannot use the comment template: ${message}`, { origin, hint })
}

function parsed(file: SourceFile): hbs.AST.Program {
  try {
    return Handlebars.parseWithoutProcessing(file.text)
  } catch (error) {
    const message = messageOf(error)
    const [, line = 1, column = 0] = /^\w+ error on line (\d+)/.exec(message) ?? / - (\d+):(\d+)$/.exec(message) ?? []
    const ownWords = message.endsWith("got 'EOF'") ? 'a block is not closed' : 'this is not valid Handlebars'
    const reason = message.includes('\n') ? ownWords : message.replace(/ - \d+:\d+$/, '')
    throw layoutError(file, { line: Number(line), column: Number(column) }, reason)
  }
}

class Checker extends Handlebars.Visitor {
  readonly #file: SourceFile
  readonly #names = [...FIELDS]

  constructor(file: SourceFile) {
    super()
    this.#file = file
  }

  override Program(program: hbs.AST.Program): void {
    const known = this.#names.length
    this.#names.push(...(program.blockParams ?? []))
    super.Program(program)
    this.#names.length = known
  }

  override BlockStatement(block: hbs.AST.BlockStatement): void {
    this.#checkCall(block, BLOCKS, 'block')
    for (const program of [block.program, block.inverse]) if (program) this.accept(program)
  }

  override SubExpression(call: hbs.AST.SubExpression): void {
    this.#checkCall(call, HELPERS, 'helper')
  }

  override MustacheStatement(mustache: hbs.AST.MustacheStatement): void {
    const { path, params, hash, loc, escaped } = mustache
    const value = params.length > 0 || hash ? { type: 'SubExpression', path, params, hash, loc } : path
    this.accept(value)
    const name = escaped ? 'print' : 'printRaw'
    const print = { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc }
    Object.assign(mustache, { path: print, params: [value], hash: undefined, escaped: false })
  }

  override PathExpression(path: hbs.AST.PathExpression): void {
    for (const [index, part] of path.parts.entries()) {
      const known = path.data && index === 0 ? LOOP_DATA : this.#names
      if (!known.includes(part) && !/^\d+$/.test(part)) this.#fail(path, `there is no "${part}"`, suggest(part, known))
    }
  }

  override PartialStatement(node: hbs.AST.Node): void {
    this.#fail(node, 'partials and decorators are not supported')
  }
  override PartialBlockStatement = this.PartialStatement
  override Decorator = this.PartialStatement
  override DecoratorBlock = this.PartialStatement

  #checkCall(call: Call, known: Readonly<Record<string, number>>, noun: string): void {
    const name = 'original' in call.path ? String(call.path.original) : ''
    const names = Object.keys(known)
    if (!names.includes(name)) this.#fail(call, `there is no ${noun} "${name}"`, `there are ${names.join(', ')}`)
    if (call.params.length !== known[name] || call.hash)
      this.#fail(call, `"${name}" takes ${known[name] === 1 ? 'one argument' : 'two arguments'}`)
    this.acceptArray(call.params)
  }

  #fail({ loc }: hbs.AST.Node, message: string, hint?: string): never {
    throw layoutError(this.#file, loc.start, message, hint)
  }
}
