import { UserError } from '../../../base/errors/user-error.ts'
import { checkItems } from '../limits.ts'
import { type Call, type FunctionTable, fn } from '../signature.ts'

const printableAscii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))

function randomText(allowed: RegExp) {
  return fn(['int'], (length, call) => {
    checkItems(length)
    const random = call.random()
    const alphabet = printableAscii.filter((character) => allowed.test(character))
    return Array.from({ length }, () => alphabet[random.below(alphabet.length)]).join('')
  })
}

function shuffle(text: string, call: Call): string {
  checkItems(text.length)
  const random = call.random()
  const keyed = [...text].map((character) => ({ character, key: random.below(2 ** 53) }))
  return keyed
    .sort((a, b) => a.key - b.key)
    .map(({ character }) => character)
    .join('')
}

function uuid(call: Call): string {
  const bytes = call.random().bytes(16)
  bytes[6] = (bytes.readUInt8(6) & 0x0f) | 0x40
  bytes[8] = (bytes.readUInt8(8) & 0x3f) | 0x80
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

export const randomFunctions: FunctionTable = {
  randAlphaNum: randomText(/[a-z\d]/i),
  randAlpha: randomText(/[a-z]/i),
  randNumeric: randomText(/\d/),
  randAscii: randomText(/./),
  randInt: fn(['int', 'int'], (least, limit, call) => {
    if (limit <= least) throw new UserError('the second number must be greater than the first')
    return BigInt(least + call.random().below(limit - least))
  }),
  randBytes: fn(['int'], (count, call) => {
    if (count < 0) throw new UserError('the count is negative')
    checkItems(count)
    return call.random().bytes(count).toString('base64')
  }),
  shuffle: fn(['string'], shuffle),
  uuidv4: fn([], uuid),
}
