import type { Source } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { asLimitError, checkNesting, LimitError } from '../values/limits.ts'
import { setOrigin } from '../values/origins.ts'
import type { ResourceGuard } from '../values/resource-guard.ts'
import { callFunction, functionNames } from './functions/all.ts'
import { applyOperator, attributeOf, itemOf } from './operators.ts'
import type { Expression, Loop, Step } from './parse/tree.ts'
import { unify } from './unify.ts'
import {
  asBoolean,
  asNumber,
  asSequence,
  asString,
  concatenate,
  entriesOf,
  type HclValue,
  hclLimits,
  Mapping,
  Sequence,
} from './value.ts'

export type Scope = (name: string) => HclValue | undefined

type Of<Kind> = Extract<Expression, { kind: Kind }>

/** Evaluates the expressions of one file. */
export class Evaluator {
  readonly #source: Source
  readonly #resourceGuard: ResourceGuard
  #steps = 0
  #depth = 0

  constructor(source: Source, resourceGuard: ResourceGuard) {
    this.#resourceGuard = resourceGuard
    this.#source = source
  }

  evaluate(expression: Expression, scope: Scope): HclValue {
    try {
      checkNesting(++this.#depth)
      if (++this.#steps > hclLimits.steps) throw new LimitError(`the file passes the limit of ${hclLimits.steps} steps`)
      this.#resourceGuard.check()
      return this.#compute(expression, scope)
    } catch (thrown) {
      const error = asLimitError(thrown)
      if (!(error instanceof UserError) || error.origin) throw error
      const message = expression.kind === 'call' ? `${expression.name}: ${error.message}` : error.message
      const Kind = error instanceof LimitError ? LimitError : UserError
      throw new Kind(message, { origin: this.#source.originAt(expression.offset), hint: error.hint })
    } finally {
      this.#depth--
    }
  }

  #compute(node: Expression, scope: Scope): HclValue {
    const evaluate = (inner: Expression) => this.evaluate(inner, scope)
    switch (node.kind) {
      case 'constant':
        return node.value
      case 'variable':
        return variableNamed(node.name, scope)
      case 'tuple':
        return new Sequence('tuple', node.items.map(evaluate))
      case 'object':
        return this.#object(node, scope)
      case 'template':
        return concatenate(node.parts.map((part) => asString(evaluate(part))))
      case 'unary':
        return node.operator === '!' ? !asBoolean(evaluate(node.operand)) : asNumber(evaluate(node.operand)).negated()
      case 'binary':
        if (node.operator === '&&' || node.operator === '||') return this.#logic(node, scope)
        return applyOperator(node.operator, evaluate(node.left), evaluate(node.right))
      case 'conditional':
        return this.#conditional(node, scope)
      case 'traversal':
        return this.#traverse(evaluate(node.start), node.steps, scope)
      case 'call':
        return this.#call(node, scope)
      case 'for':
        return this.#loop(node, scope)
    }
  }

  /** Returns an error instead of throwing it, unless it is a `LimitError`. */
  #attempt(expression: Expression, scope: Scope): HclValue | UserError {
    try {
      return this.evaluate(expression, scope)
    } catch (error) {
      if (error instanceof UserError && !(error instanceof LimitError)) return error
      throw error
    }
  }

  #object({ entries }: Of<'object'>, scope: Scope): Mapping {
    const map = new Map<string, HclValue>()
    for (const { key, value } of entries) {
      const name = asString(this.evaluate(key, scope))
      map.set(name, this.evaluate(value, scope))
      setOrigin(map, name, this.#source.originAt(key.offset), this.#source.originAt(value.offset))
    }
    return new Mapping('object', map)
  }

  /** Either side may settle the result, and then a failure of the other does not count. */
  #logic({ operator, left, right }: Of<'binary'>, scope: Scope): boolean {
    const settling = operator === '||'
    const sides = [left, right].map((side) => this.#attempt(side, scope))
    const truths = sides.map((side) => (side instanceof UserError || side === null ? undefined : asBoolean(side)))
    if (truths.includes(settling)) return settling
    const values = sides.map(orThrow)
    // As in HCL, a null counts as false for `&&`, and is refused by `||`.
    return settling ? values.some(asBoolean) : truths.every(Boolean)
  }

  /** The branch that is not taken may fail. If it does not, it still affects the type of the result. */
  #conditional({ condition, ifTrue, ifFalse }: Of<'conditional'>, scope: Scope): HclValue {
    const [taken, other] = asBoolean(this.evaluate(condition, scope)) ? [ifTrue, ifFalse] : [ifFalse, ifTrue]
    const [value, alternative] = [this.evaluate(taken, scope), this.#attempt(other, scope)]
    return unify([value, alternative instanceof UserError ? null : alternative])[0] ?? null
  }

  #traverse(start: HclValue, steps: readonly Step[], scope: Scope): HclValue {
    return steps.reduce<HclValue>((value, step) => {
      if (step.kind === 'attribute') return attributeOf(value, step.name)
      if (step.kind === 'index') return itemOf(value, this.evaluate(step.key, scope))
      const { kind, items } =
        value instanceof Sequence ? value : { kind: 'tuple', items: value === null ? [] : [value] }
      return new Sequence(
        kind === 'tuple' ? 'tuple' : 'list',
        items.map((item) => this.#traverse(item, step.steps, scope)),
      )
    }, start)
  }

  #call({ name, args, spreadsLast }: Of<'call'>, scope: Scope): HclValue {
    if (name === 'try' && !spreadsLast) return this.#firstSuccess(args, scope)
    const [only] = args
    if (name === 'can' && only && args.length === 1) return !(this.#attempt(only, scope) instanceof UserError)
    if (!functionNames.includes(name))
      throw new UserError('there is no such function', { hint: suggest(name, functionNames) })
    const values = args.map((arg) => this.evaluate(arg, scope))
    return callFunction(
      name,
      spreadsLast ? [...values.slice(0, -1), ...asSequence(values.at(-1) ?? null).items] : values,
    )
  }

  #firstSuccess(candidates: readonly Expression[], scope: Scope): HclValue {
    for (const candidate of candidates) {
      const value = this.#attempt(candidate, scope)
      if (!(value instanceof UserError)) return value
    }
    throw new UserError('no expression succeeded')
  }

  #loop(loop: Loop, scope: Scope): HclValue {
    const items: HclValue[] = []
    const groups = new Map<string, HclValue[]>()
    for (const [key, value] of entriesOf(this.evaluate(loop.collection, scope))) {
      const inner: Scope = (name) => (name === loop.valueName ? value : name === loop.keyName ? key : scope(name))
      if (loop.filter && !asBoolean(this.evaluate(loop.filter, inner))) continue
      const name = loop.key && asString(this.evaluate(loop.key, inner))
      const group = name === undefined ? items : (groups.get(name) ?? [])
      if (name !== undefined) groups.set(name, group)
      if (group.push(this.evaluate(loop.value, inner)) > 1 && loop.yields === 'object') {
        throw new UserError('two items give the same key', { hint: 'write "..." after the value to group them' })
      }
    }
    if (loop.yields === 'text') return concatenate(items.map(asString))
    if (loop.yields === 'tuple') return new Sequence('tuple', items)
    const finish = (group: HclValue[]) => (loop.yields === 'groups' ? new Sequence('tuple', group) : (group[0] ?? null))
    return new Mapping('object', new Map([...groups].map(([name, group]) => [name, finish(group)])))
  }
}

function orThrow(outcome: HclValue | UserError): HclValue {
  if (outcome instanceof UserError) throw outcome
  return outcome
}

function variableNamed(name: string, scope: Scope): HclValue {
  const value = scope(name)
  if (value === undefined) throw new UserError(`there is no variable named "${name}" here`)
  return value
}
