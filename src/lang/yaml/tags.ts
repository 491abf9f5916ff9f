import type { Cursor } from './cursor.ts'

const standardPrefix = 'tag:yaml.org,2002:'
const tagPattern = /!<[^>\s]+>|![\w;/?:@&=+$,.!~*'()[\]%-]*/y
const restOfLine = /[^\n]*/y

/** Tags, and the directives before a document that give their handles a meaning. */
export class Tags {
  readonly #cursor: Cursor
  readonly #prefixes = new Map([
    ['!', '!'],
    ['!!', standardPrefix],
  ])

  constructor(cursor: Cursor) {
    this.#cursor = cursor
  }

  readDirective(): void {
    const start = this.#cursor.position
    const line = this.#cursor.take(restOfLine)
    const [, handle, prefix] = /^%TAG[ \t]+(!(?:[\w-]*!)?)[ \t]+(\S+)/.exec(line) ?? []
    if (handle && prefix) this.#prefixes.set(handle, prefix)
    else if (!/^%YAML[ \t]+1\.1[ \t]*(#.*)?$/.test(line)) {
      this.#cursor.fail('the only directives are "%YAML 1.1" and "%TAG"', start)
    }
  }

  /** The tag, in short form if it is a standard one. */
  readTag(): string {
    const start = this.#cursor.position
    const written = this.#cursor.take(tagPattern)
    const tag = written.startsWith('!<') ? written.slice(2, -1) : this.#expand(written)
    if (tag === undefined || !this.#cursor.isSeparator()) {
      return this.#cursor.fail('this is not a valid tag', start, 'put text that starts with "!" in quotes')
    }
    return tag.replace(standardPrefix, '!!')
  }

  #expand(written: string): string | undefined {
    const handle = /^![\w-]*!/.exec(written)?.[0] ?? '!'
    const prefix = this.#prefixes.get(handle)
    if (prefix === undefined || (written === handle && handle !== '!') || /%(?![\da-f]{2})/i.test(written))
      return undefined
    return prefix + written.slice(handle.length)
  }
}
