// Just enough of ASN.1's encoding to write a certificate: Node can read one, but not make one.

export function element(tag: number, ...contents: Uint8Array[]): Buffer {
  const body = Buffer.concat(contents)
  const size = body.length.toString(16)
  const sizeBytes = Buffer.from(size.padStart(size.length + (size.length % 2), '0'), 'hex')
  return Buffer.concat([body.length < 0x80 ? Buffer.of(tag) : Buffer.of(tag, 0x80 + sizeBytes.length), sizeBytes, body])
}

export const sequence = (...items: Uint8Array[]) => element(0x30, ...items)
export const octets = (bytes: Uint8Array) => element(0x04, bytes)
export const bits = (bytes: Uint8Array, unused = 0) => element(0x03, Buffer.of(unused), bytes)
export const booleanTrue = () => element(0x01, Buffer.of(0xff))

export function objectId(dotted: string): Buffer {
  const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number)
  const base128 = (number: number, flag: number): number[] => [
    ...(number >= 128 ? base128(number >> 7, 0x80) : []),
    (number % 128) | flag,
  ]
  return element(0x06, Buffer.from([first * 40 + second, ...rest].flatMap((arc) => base128(arc, 0))))
}

/** Years from 1950 to 2049 must be written with two digits. */
export function time(date: Date): Buffer {
  const text = date.toISOString().replace(/[-:T]|\.\d+/g, '')
  const isShort = date.getUTCFullYear() >= 1950 && date.getUTCFullYear() < 2050
  return isShort ? element(0x17, Buffer.from(text.slice(2))) : element(0x18, Buffer.from(text))
}

function extent(encoded: Buffer): { start: number; end: number } {
  const first = encoded.readUInt8(1)
  const sizeLength = first < 0x80 ? 0 : first - 0x80
  const start = 2 + sizeLength
  return { start, end: start + (sizeLength === 0 ? first : encoded.readUIntBE(2, sizeLength)) }
}

/** These two are for bytes that OpenSSL has written or checked. */
export function contentOf(encoded: Buffer | undefined): Buffer {
  if (!encoded) return Buffer.alloc(0)
  const { start, end } = extent(encoded)
  return encoded.subarray(start, end)
}

export function childrenOf(encoded: Buffer | undefined): Buffer[] {
  const children: Buffer[] = []
  for (let rest = contentOf(encoded); rest.length > 0; rest = rest.subarray(extent(rest).end)) {
    children.push(rest.subarray(0, extent(rest).end))
  }
  return children
}

export function toPem(label: string, encoded: Buffer): string {
  return `-----BEGIN ${label}-----\n${encoded.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`
}
