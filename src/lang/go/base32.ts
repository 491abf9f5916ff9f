import { toBytes } from './bytes.ts'

export const BASE32_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'

export function encodeBase32(text: string): string {
  const bits = [...toBytes(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('')
  const digits = bits.replace(/.{1,5}/g, (group) => BASE32_ALPHABET.charAt(Number.parseInt(group.padEnd(5, '0'), 2)))
  return digits.padEnd(Math.ceil(digits.length / 8) * 8, '=')
}
