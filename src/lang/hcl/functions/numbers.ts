import { UserError } from '../../../base/errors/user-error.ts'
import type { Rational } from '../../go/rational.ts'
import { fromFloat, integer, toPrecision } from '../number.ts'
import { asInt, asNumber, type HclValue, mismatch, Sequence } from '../value.ts'
import { anything, fn, type HclFunctions, variadic } from './signature.ts'

const digitOrder = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const longestRange = 1024

function roundToward(direction: number) {
  return fn([asNumber], (number) => {
    const movesOn = !number.isInteger && number.sign === direction
    return integer(number.truncated() + BigInt(movesOn ? direction : 0))
  })
}

function extreme(direction: number) {
  return variadic([asNumber], asNumber, (first, rest) =>
    rest.reduce((best, one) => (one.compare(best) === direction ? one : best), first),
  )
}

function parseInteger(text: HclValue, base: number): Rational {
  if (typeof text !== 'string') throw mismatch('a string', text)
  if (base < 2 || base > digitOrder.length) throw new UserError(`the base must be from 2 to ${digitOrder.length}`)
  const digits = [...(base <= 36 ? text.toLowerCase() : text).replace(/^[-+]/, '')].map((digit) =>
    digitOrder.indexOf(digit),
  )
  if (digits.length === 0 || digits.length > longestRange || digits.some((digit) => digit < 0 || digit >= base)) {
    throw new UserError(`the text is not an integer in base ${base}`)
  }
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n)
  return integer(text.startsWith('-') ? -magnitude : magnitude)
}

function range(first: Rational, [second, third, ...extra]: Rational[]): Sequence {
  if (extra.length > 0) throw new UserError('wrong number of arguments: wants 1 to 3')
  const [start, end] = second ? [first, second] : [integer(0), first]
  const step = third ?? integer(end.compare(start) < 0 ? -1 : 1)
  const direction = step.sign < 0 ? -1 : 1
  if (start.compare(end) === direction) throw new UserError('the step leads away from the end')
  const numbers: Rational[] = []
  for (let at = start; end.compare(at) === direction; at = toPrecision(at.plus(step))) {
    if (numbers.push(at) > longestRange) throw new UserError(`a range may hold at most ${longestRange} numbers`)
  }
  return new Sequence('list', numbers)
}

export const numberFunctions: HclFunctions = {
  abs: fn([asNumber], (number) => number.magnitude()),
  ceil: roundToward(1),
  floor: roundToward(-1),
  int: fn([asNumber], (number) => integer(number.truncated())),
  signum: fn([asInt], (number) => integer(Math.sign(number))),
  log: fn([asNumber, asNumber], (number, base) => fromFloat(Math.log(number.toNumber()) / Math.log(base.toNumber()))),
  pow: fn([asNumber, asNumber], (number, power) => fromFloat(number.toNumber() ** power.toNumber())),
  max: extreme(1),
  min: extreme(-1),
  parseint: fn([anything, asInt], parseInteger),
  range: variadic([asNumber], asNumber, range),
}
