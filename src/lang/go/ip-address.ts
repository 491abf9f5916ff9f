import { isIP } from 'node:net'

export interface IpAddress {
  readonly bits: 32 | 128
  readonly value: bigint
}

export function parseIpAddress(text: string): IpAddress | undefined {
  const family = text.includes('%') ? 0 : isIP(text)
  if (family === 4) return { bits: 32, value: text.split('.').reduce((sum, part) => sum * 256n + BigInt(part), 0n) }
  if (family !== 6) return undefined
  const hexOnly = text.replace(/[\d.]+\.\d+$/, (tail) => hexGroups(parseIpAddress(tail)?.value ?? 0n, 2).join(':'))
  const [head = [], tail = []] = hexOnly.split('::').map((half) => (half === '' ? [] : half.split(':')))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  return { bits: 128, value: BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`) }
}

export function ipBytes({ bits, value }: IpAddress): Buffer {
  return Buffer.from(value.toString(16).padStart(bits / 4, '0'), 'hex')
}

/** IPv6 in its canonical form: the first of the longest runs of zero groups becomes `::`. */
export function formatIpAddress(address: IpAddress): string {
  if (address.bits === 32) return ipBytes(address).join('.')
  const text = hexGroups(address.value, 8).join(':')
  const [longest] = [...text.matchAll(/\b0(?::0)+\b/g)].sort((a, b) => b[0].length - a[0].length)
  if (!longest) return text
  return `${text.slice(0, Math.max(longest.index - 1, 0))}::${text.slice(longest.index + longest[0].length + 1)}`
}

function hexGroups(value: bigint, count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    BigInt.asUintN(16, value >> BigInt(16 * (count - 1 - index))).toString(16),
  )
}
