import { type Origin, type Source, sourceAt } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { placed, UserError, within } from '../../base/errors/user-error.ts'
import { asLimitError } from '../values/limits.ts'
import { ResourceGuard } from '../values/resource-guard.ts'
import { CryptoBudget } from './crypto-budget.ts'
import type { Datum } from './datum.ts'
import { noteDerivation } from './derivation.ts'
import { Execution, type Runner } from './execute.ts'
import { builtinFunctions } from './functions/builtin.ts'
import type { TemplateIo } from './io.ts'
import { checkCharacters, checkItems, templateLimits } from './limits.ts'
import type { RenderOptions } from './options.ts'
import { Output } from './output.ts'
import { syntaxError } from './parse/lexer.ts'
import { parseTemplate } from './parse/parser.ts'
import { isBlank, type Node } from './parse/tree.ts'
import { RandomSource } from './random-source.ts'
import type { Call, TemplateFunction } from './signature.ts'

interface Template {
  readonly source: Source
  readonly body: readonly Node[]
}

/** A text and the named templates that it sees. */
interface Unit extends Template {
  readonly named: ReadonlyMap<string, Template>
}

const shortCircuits = ['and', 'or']
/** A recursion that fails would otherwise list itself a thousand times. */
const longestChain = 12
const listItemCost = 32
/**
 * When a call extends a text or list, only this fraction of the part that it copied counts towards the `produced`
 * limit. A loop that appends makes a longer copy in each turn, but drops the one before.
 */
const shareOfExtended = 1 / 32

/** Renders a Go template. Each offset of the result leads back to the text or the action that produced it. */
export function renderTemplate(source: Source, data: Datum, options: RenderOptions): Source {
  if (!source.text.includes('{{')) return source
  const output = new Output()
  try {
    new Render(options, source).run(data, output)
  } catch (error) {
    throw placed(asLimitError(error), () => source.originAt(0))
  }
  return output.toSource(source)
}

class Render implements Runner, Call {
  readonly isLenient: boolean
  readonly dialect: 'v3' | 'v2'
  readonly #resourceGuard = new ResourceGuard()
  readonly cryptoBudget = new CryptoBudget(this.#resourceGuard)
  readonly #options: RenderOptions
  readonly #random: RandomSource
  readonly #sourcesByText = new Map<string, Source>()
  #unit: Unit
  /** The function that is being called. */
  #site: { name: string; origin: () => Origin }
  #included: Source | undefined
  #depth = 0
  #steps = 0
  #produced = 0

  constructor(options: RenderOptions, source: Source) {
    this.#options = options
    this.isLenient = options.lenient ?? false
    this.dialect = options.dialect ?? 'v3'
    this.#random = new RandomSource(options.deterministic ?? false)
    this.#site = { name: '', origin: () => source.originAt(0) }
    this.#unit = this.#load(source)
  }

  run(data: Datum, output: Output): void {
    try {
      new Execution(this.#unit.source, data, this, output).run(this.#unit.body, data)
    } catch (error) {
      if (!(this.isLenient && error instanceof UserError)) throw error
    }
  }

  functionNamed(name: string): TemplateFunction | undefined {
    const table = Object.hasOwn(this.#options.functions, name) ? this.#options.functions : builtinFunctions
    return Object.hasOwn(table, name) ? table[name] : undefined
  }

  invoke(name: string, callee: TemplateFunction, args: Datum[], origin: () => Origin): Datum {
    this.#site = { name, origin }
    const result = callee.run(args, this)
    this.#resourceGuard.check()
    if ((typeof result === 'string' || Array.isArray(result)) && !args.includes(result)) this.#produce(result, args)
    noteDerivation(name, args, result, this.#options.io)
    return result
  }

  step(): void {
    this.#resourceGuard.check()
    if (++this.#steps <= templateLimits.steps) return
    throw new UserError(`the template passes the limit of ${templateLimits.steps} steps`)
  }

  takeIncluded(): Source | undefined {
    const included = this.#included
    this.#included = undefined
    return included
  }

  runNamed(name: string, data: Datum, output: Output, origin: () => Origin): void {
    this.#enter(this.#named(name), data, output, `in template "${name}", called from`, origin)
  }

  include(name: string, data: Datum): string {
    const output = new Output()
    const template = this.#named(name)
    this.#enter(template, data, output, `in template "${name}", included from`, this.#site.origin)
    this.#included = output.toSource(template.source)
    return this.#included.text
  }

  render(text: string, data: Datum): string {
    const [caller, { origin }] = [this.#unit, this.#site]
    const source = this.#sourcesByText.get(text) ?? sourceAt(text, origin())
    const output = new Output()
    this.#unit = this.#load(source)
    this.#enter(this.#unit, data, output, 'in text rendered by tpl at', origin)
    this.#unit = caller
    this.#included = output.toSource(source)
    return this.#included.text
  }

  noteSource(source: Source): void {
    this.#sourcesByText.set(source.text, source)
    this.#included = source
  }

  io(): TemplateIo {
    if (!this.#options.io) throw new UserError('this function is not available in this kind of template')
    return this.#options.io
  }

  random(): RandomSource {
    this.#options.io?.noteNondeterministic(this.#site.name)
    return this.#random
  }

  #load(source: Source): Unit {
    const named = new Map<string, Template>()
    for (const text of [...(this.#options.partials ?? []), source]) {
      const { definitions, functions } = parseTemplate(text)
      for (const [name, offset] of functions) this.#checkFunction(name, text, offset)
      for (const [name, body] of definitions)
        if (!named.has(name) || !isBlank(body)) named.set(name, { source: text, body })
    }
    return { source, body: parseTemplate(source).body, named }
  }

  #checkFunction(name: string, source: Source, offset: number): void {
    if (this.functionNamed(name) || shortCircuits.includes(name)) return
    const known = [...Object.keys(this.#options.functions), ...Object.keys(builtinFunctions), ...shortCircuits]
    throw syntaxError(source, offset, `function "${name}" not defined`, suggest(name, known))
  }

  #named(name: string): Template {
    const template = this.#unit.named.get(name)
    if (!template)
      throw new UserError(`template "${name}" is not defined`, { hint: suggest(name, this.#unit.named.keys()) })
    return template
  }

  #enter({ source, body }: Template, data: Datum, output: Output, label: string, origin: () => Origin): void {
    if (++this.#depth > templateLimits.includeDepth) {
      throw new UserError(`templates include each other beyond the limit of ${templateLimits.includeDepth} levels`)
    }
    try {
      new Execution(source, data, this, output).run(body, data)
    } catch (error) {
      throw error instanceof UserError && error.chain.length < longestChain ? within(error, label, origin()) : error
    }
    this.#depth--
  }

  #produce(result: string | readonly Datum[], args: readonly Datum[]): void {
    const isText = typeof result === 'string'
    const check = isText ? checkCharacters : checkItems
    check(result.length)
    let extended = 0
    for (const arg of args) {
      const length = (typeof arg === 'string' || Array.isArray(arg)) && typeof arg === typeof result ? arg.length : 0
      if (length < result.length) extended = Math.max(extended, length)
    }
    this.#produced += (result.length - extended + extended * shareOfExtended) * (isText ? 1 : listItemCost)
    if (this.#produced > templateLimits.produced)
      throw new UserError(
        `the template's functions produce more than the limit of ${templateLimits.produced / 2 ** 20} MiB`,
      )
  }
}
