import { parseNumber } from '../number.ts'
import type { HclValue } from '../value.ts'
import { namePattern, type Scanner } from './scanner.ts'
import { type ExpressionReader, readHeredoc, readQuoted } from './strings.ts'
import type { Expression, LoopHead, Reference, Step } from './tree.ts'

/** From the loosest binding to the tightest. */
const operatorLevels = [/\|\|/y, /&&/y, /==|!=/y, /<=|>=|<|>/y, /[-+]/y, /[*/%]/y]
const numberPattern = /\d+(?:\.\d+|\.(?=[eE][-+]?\d))?(?:[eE][-+]?\d+)?/y
const mostDigits = 1000
const dot = /\.(?!\.\.)/y
const keywords = new Map<string, HclValue>([
  ['true', true],
  ['false', false],
  ['null', null],
])

/** Parses one attribute's expression, and notes the outside variables that it uses. */
export class ExpressionParser implements ExpressionReader {
  readonly references: Reference[] = []
  readonly #scanner: Scanner
  readonly #loops: LoopHead[] = []

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  expression(): Expression {
    const scanner = this.#scanner
    const condition = this.#binary(0)
    if (!scanner.accept('?')) return condition
    return scanner.nested(() => {
      const ifTrue = this.expression()
      scanner.expect(':')
      return { kind: 'conditional', offset: condition.offset, condition, ifTrue, ifFalse: this.expression() }
    })
  }

  loopHead(): LoopHead {
    const scanner = this.#scanner
    const first = scanner.name()
    const second = scanner.accept(',') ? scanner.name() : undefined
    if (!scanner.acceptWord('in')) scanner.fail('expected "in"')
    const head = { keyName: second && first, valueName: second ?? first, collection: this.expression() }
    this.#loops.push(head)
    return head
  }

  endLoop(): void {
    this.#loops.pop()
  }

  #binary(level: number): Expression {
    const pattern = operatorLevels[level]
    if (!pattern) return this.#operand()
    let left = this.#binary(level + 1)
    for (let operator = this.#scanner.take(pattern); operator; operator = this.#scanner.take(pattern)) {
      const offset = this.#scanner.position - operator.length
      left = { kind: 'binary', offset, operator, left, right: this.#binary(level + 1) }
    }
    return left
  }

  #operand(): Expression {
    const offset = this.#scanner.skip()
    const operator = this.#scanner.take(/[-!]/y)
    if (operator) return { kind: 'unary', offset, operator, operand: this.#scanner.nested(() => this.#operand()) }
    const start = this.#term(offset)
    const steps = this.#steps()
    const isOutside = start.kind === 'variable' && start.offset === offset && !this.#isLoopName(start.name)
    if (isOutside)
      this.references.push({
        root: start.name,
        attribute: steps[0]?.kind === 'attribute' ? steps[0].name : undefined,
        offset,
      })
    return steps.length > 0 ? { kind: 'traversal', offset, start, steps } : start
  }

  #isLoopName(name: string): boolean {
    return this.#loops.some(({ keyName, valueName }) => name === keyName || name === valueName)
  }

  #steps(): Step[] {
    const scanner = this.#scanner
    const steps: Step[] = []
    for (;;) {
      if (scanner.take(dot)) steps.push(scanner.accept('*') ? this.#attributeSplat() : this.#dottedStep())
      else if (!scanner.accept('[')) return steps
      else if (scanner.accept('*')) {
        scanner.expect(']')
        steps.push({ kind: 'splat', steps: scanner.nested(() => this.#steps()) })
      } else steps.push({ kind: 'index', key: this.#enclosed(']') })
    }
  }

  /** Unlike `[*]`, `.*` takes only the dotted steps after it. */
  #attributeSplat(): Step {
    const steps: Step[] = []
    while (this.#scanner.take(dot)) steps.push(this.#dottedStep())
    return { kind: 'splat', steps }
  }

  #dottedStep(): Step {
    const offset = this.#scanner.skip()
    const digits = this.#scanner.take(/\d+/y)
    if (digits === undefined) return { kind: 'attribute', name: this.#scanner.name() }
    return { kind: 'index', key: this.#number(digits, offset) }
  }

  #enclosed(closer: string): Expression {
    return this.#scanner.nested(() => {
      const inner = this.expression()
      this.#scanner.expect(closer)
      return inner
    }, true)
  }

  #term(offset: number): Expression {
    const scanner = this.#scanner
    if (scanner.accept('"')) return readQuoted(scanner, this)
    if (scanner.accept('<<')) return readHeredoc(scanner, this)
    if (scanner.accept('(')) return this.#enclosed(')')
    if (scanner.accept('[')) return scanner.nested(() => this.#loop(offset, ']') ?? this.#tuple(offset), true)
    if (scanner.accept('{')) {
      return scanner.nested(() => this.#loop(offset, '}'), true) ?? scanner.nested(() => this.#object(offset), false)
    }
    const digits = scanner.take(numberPattern)
    if (digits) return this.#number(digits, offset)
    const hint = scanner.at("'") ? 'strings take double quotes' : undefined
    const name = scanner.take(namePattern) ?? scanner.fail('expected an expression', offset, hint)
    if (scanner.accept('(')) return scanner.nested(() => this.#call(name, offset), true)
    const value = keywords.get(name)
    return value === undefined ? { kind: 'variable', offset, name } : { kind: 'constant', offset, value }
  }

  #number(digits: string, offset: number): Expression {
    if (Math.abs(Number(/e(.+)/i.exec(digits)?.[1] ?? 0)) + digits.length > mostDigits)
      this.#scanner.fail(`a number passes the limit of ${mostDigits} digits`, offset)
    return {
      kind: 'constant',
      offset,
      value: parseNumber(digits) ?? this.#scanner.fail('this number is malformed', offset),
    }
  }

  #commaSeparated(closer: string): Expression[] {
    const items: Expression[] = []
    while (!this.#scanner.at(closer)) {
      items.push(this.expression())
      if (this.#scanner.at('...') || !this.#scanner.accept(',')) break
    }
    return items
  }

  #tuple(offset: number): Expression {
    const items = this.#commaSeparated(']')
    this.#scanner.expect(']')
    return { kind: 'tuple', offset, items }
  }

  #call(name: string, offset: number): Expression {
    const args = this.#commaSeparated(')')
    const spreadsLast = this.#scanner.accept('...')
    this.#scanner.expect(')')
    return { kind: 'call', offset, name, args, spreadsLast }
  }

  #object(offset: number): Expression {
    const scanner = this.#scanner
    const entries = []
    for (scanner.acceptLineEnds(); !scanner.accept('}'); scanner.acceptLineEnds()) {
      const key = this.#key()
      if (!scanner.take(/=(?![=>])|:/y)) scanner.fail('expected "=" after the key')
      entries.push({ key, value: this.expression() })
      if (!scanner.at('}') && !scanner.accept(',') && !scanner.acceptLineEnds())
        scanner.fail('expected a comma, a line end or "}"')
    }
    return { kind: 'object', offset, entries }
  }

  /** A bare name is the key itself, not a variable. */
  #key(): Expression {
    const scanner = this.#scanner
    const offset = scanner.skip()
    const name = scanner.take(namePattern)
    if (name && ((scanner.at('=') && !scanner.at('==')) || scanner.at(':')))
      return { kind: 'constant', offset, value: name.normalize() }
    scanner.position = offset
    const key = this.expression()
    if (name && key.kind === 'traversal' && key.start.kind === 'variable') {
      scanner.fail('this key is ambiguous', offset, 'put a reference in parentheses, or a name with dots in quotes')
    }
    return key
  }

  /** Undefined if the brackets hold no `for`. */
  #loop(offset: number, closer: ']' | '}'): Expression | undefined {
    const scanner = this.#scanner
    if (!scanner.acceptWord('for')) return undefined
    const head = this.loopHead()
    scanner.expect(':')
    const key = closer === '}' ? this.expression() : undefined
    if (key) scanner.expect('=>')
    const value = this.expression()
    const yields = key ? (scanner.accept('...') ? 'groups' : 'object') : 'tuple'
    const filter = scanner.acceptWord('if') ? this.expression() : undefined
    scanner.expect(closer)
    this.endLoop()
    return { kind: 'for', offset, ...head, yields, key, value, filter }
  }
}
