import { createHmac } from 'node:crypto'
import { masterKey, scoped, uint32 } from './master-keys.ts'

// The Master Password algorithm, version 3, whose tables these are.

const shapes = new Map([
  ['maximum', 'anoxxxxxxxxxxxxxxxxx axxxxxxxxxxxxxxxxxno'],
  [
    'long',
    `CvcvnoCvcvCvcv CvcvCvcvnoCvcv CvcvCvcvCvcvno CvccnoCvcvCvcv CvccCvcvnoCvcv CvccCvcvCvcvno CvcvnoCvccCvcv
     CvcvCvccnoCvcv CvcvCvccCvcvno CvcvnoCvcvCvcc CvcvCvcvnoCvcc CvcvCvcvCvccno CvccnoCvccCvcv CvccCvccnoCvcv
     CvccCvccCvcvno CvcvnoCvccCvcc CvcvCvccnoCvcc CvcvCvccCvccno CvccnoCvcvCvcc CvccCvcvnoCvcc CvccCvcvCvccno`,
  ],
  ['medium', 'CvcnoCvc CvcCvcno'],
  ['short', 'Cvcn'],
  ['basic', 'aaanaaan aannaaan aaannaaa'],
  ['pin', 'nnnn'],
])

const consonants = 'bcdfghjklmnpqrstvwxyz'
const letters = `AEIOUaeiou${consonants.toUpperCase()}${consonants}`
const characterClasses: Readonly<Record<string, string>> = {
  C: consonants.toUpperCase(),
  c: consonants,
  v: 'aeiou',
  a: letters,
  n: '0123456789',
  o: "@&%?,=[]_:-+*$#!'^~;()/.",
  x: `${letters}0123456789!@#$%^&*()`,
}

export function derivePassword(counter: number, type: string, password: string, user: string, site: string): string {
  const choices = shapes.get(type)?.split(/\s+/)
  if (!choices) return `cannot find password template ${type}`
  const seed = createHmac('sha256', masterKey(password, user)).update(scoped(site)).update(uint32(counter)).digest()
  const shape = choices[seed.readUInt8(0) % choices.length] ?? ''
  return shape.replace(/./g, (symbol, index: number) => {
    const characters = characterClasses[symbol] ?? ''
    return characters.charAt(seed.readUInt8(index + 1) % characters.length)
  })
}
