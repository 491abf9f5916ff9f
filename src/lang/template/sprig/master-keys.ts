import { createHash, scrypt, scryptSync } from 'node:crypto'
import { availableParallelism } from 'node:os'
import { Once } from '../../../base/system/once.ts'
import { toBytes } from '../../go/bytes.ts'
import type { FunctionTable, TemplateFunction } from '../signature.ts'

// A key takes a fifth of a second, and depends only on the user and the master password. So each is made once a
// process. None is ever written down, since it gives every password of its user.

const SCOPE = Buffer.from('com.lyndir.masterpassword')
const KEY_BYTES = 64
const COST = { N: 32_768, r: 8, p: 2, maxmem: 2 ** 26 }
/** Node has four threads for such work. */
const MAX_AT_ONCE = 4
/** A call whose user is a literal, which is the last argument but one. */
const LITERAL_USER = /derivePassword\s[^}]{0,200}?\s"([^"\\]*)"\s+(?:"[^"]*"|[$.][\w.]*)\s*[|)}-]/g

const keys = new Map<string, Buffer>()
const underWay = new Once<Promise<void>>()

export function uint32(number: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(number % 2 ** 32)
  return bytes
}

export function scoped(text: string): Buffer {
  const bytes = toBytes(text)
  return Buffer.concat([SCOPE, uint32(bytes.length), bytes])
}

export function masterKey(password: string, user: string): Buffer {
  const name = nameOf(password, user)
  const key = keys.get(name) ?? scryptSync(toBytes(password), scoped(user), KEY_BYTES, COST)
  keys.set(name, key)
  return key
}

/** Stops a render, so that its key can be made on another thread. */
export class WantsKey extends Error {
  readonly #password: string
  readonly #user: string

  constructor(password: string, user: string) {
    super('a template is waiting for a key')
    this.#password = password
    this.#user = user
  }

  /** Idle cores make the keys that the same text is likely to want next. A wrong guess changes no result. */
  async make(templateText: string): Promise<void> {
    const guesses = [...templateText.matchAll(LITERAL_USER)].map(([, user = '']) => user)
    const missing = [...new Set([this.#user, ...guesses])].filter((user) => !keys.has(nameOf(this.#password, user)))
    const batch = missing.slice(0, Math.min(availableParallelism(), MAX_AT_ONCE))
    await Promise.all(batch.map((user) => makeAside(this.#password, user)))
  }
}

/** For a caller that can answer `WantsKey` and render again. */
export function waitingForKeys(functions: FunctionTable): FunctionTable {
  const { derivePassword } = functions
  if (!derivePassword) return functions
  const run: TemplateFunction['run'] = (args, call) => {
    const [password, user] = [String(args[2]), String(args[3])]
    if (!keys.has(nameOf(password, user))) throw new WantsKey(password, user)
    return derivePassword.run(args, call)
  }
  return { ...functions, derivePassword: { ...derivePassword, run } }
}

function makeAside(password: string, user: string): Promise<void> {
  const name = nameOf(password, user)
  return underWay.get(name, async () => {
    const key = await new Promise<Buffer>((done, fail) => {
      scrypt(toBytes(password), scoped(user), KEY_BYTES, COST, (error, made) => (error ? fail(error) : done(made)))
    })
    keys.set(name, key)
  })
}

function nameOf(password: string, user: string): string {
  return createHash('sha256').update(scoped(user)).update(toBytes(password)).digest('hex')
}
