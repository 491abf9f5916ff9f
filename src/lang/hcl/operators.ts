import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { Rational } from '../go/rational.ts'
import { toPrecision } from './number.ts'
import { asNumber, asOrdered, asString, asWhole, type HclValue, identity, Mapping, mismatch } from './value.ts'

const onNumbers: Readonly<Record<string, (a: Rational, b: Rational) => Rational | boolean>> = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => a.times(b),
  '/': (a, b) => {
    if (b.sign === 0) throw new UserError('division by zero')
    return a.over(b)
  },
  '%': (a, b) => (b.sign === 0 ? a : a.minus(toPrecision(b.times(new Rational(toPrecision(a.over(b)).truncated()))))),
  '<': (a, b) => a.compare(b) < 0,
  '<=': (a, b) => a.compare(b) <= 0,
  '>': (a, b) => a.compare(b) > 0,
  '>=': (a, b) => a.compare(b) >= 0,
}

/** Every binary operator but `&&` and `||`. */
export function applyOperator(operator: string, left: HclValue, right: HclValue): HclValue {
  const operate = onNumbers[operator]
  if (!operate) return (identity(left) === identity(right)) === (operator === '==')
  const result = operate(asNumber(left), asNumber(right))
  return typeof result === 'boolean' ? result : toPrecision(result)
}

export function attributeOf(value: HclValue, name: string): HclValue {
  if (!(value instanceof Mapping)) throw mismatch(`an object with the attribute "${name}"`, value)
  const found = value.entries.get(name)
  if (found === undefined)
    throw new UserError(`there is no attribute named "${name}"`, { hint: suggest(name, value.entries.keys()) })
  return found
}

export function itemOf(value: HclValue, key: HclValue): HclValue {
  if (value instanceof Mapping) return attributeOf(value, asString(key))
  const { items } = asOrdered(value)
  const found = items[Number(asWhole(key))]
  if (found === undefined) throw new UserError(`the index is out of range for ${items.length} items`)
  return found
}
