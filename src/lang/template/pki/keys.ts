import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto'
import { UserError } from '../../../base/errors/user-error.ts'
import type { CryptoBudget } from '../crypto-budget.ts'
import type { RandomSource } from '../random-source.ts'
import { childrenOf, contentOf, element, objectId, octets, sequence, toPem } from './der.ts'

export const ed25519Id = '1.3.101.112'

const keyMakers = {
  rsa2048: () => generateKeyPairSync('rsa', { modulusLength: 2048 }),
  rsa: () => generateKeyPairSync('rsa', { modulusLength: 4096 }),
  dsa: () => generateKeyPairSync('dsa', { modulusLength: 2048, divisorLength: 256 }),
  ecdsa: () => generateKeyPairSync('ec', { namedCurve: 'P-256' }),
  ed25519: () => generateKeyPairSync('ed25519'),
}

const versionZero = () => element(0x02, Buffer.of(0))

/** A deterministic key is always Ed25519, the one kind that Node can make from given bytes. */
export function makeKey(kind: keyof typeof keyMakers, random: RandomSource, cryptoBudget: CryptoBudget): KeyObject {
  cryptoBudget.spend(kind)
  if (!random.isDeterministic) return keyMakers[kind]().privateKey
  const key = sequence(versionZero(), sequence(objectId(ed25519Id)), octets(octets(random.bytes(32))))
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' })
}

export function readKey(pem: string): KeyObject {
  try {
    // With a passphrase given, OpenSSL never prompts for one.
    return createPrivateKey({ key: pem, passphrase: '' })
  } catch {
    throw new UserError('the text is not an unencrypted private key in PEM form')
  }
}

export function publicKeyInfo(key: KeyObject): Buffer {
  return createPublicKey(key).export({ type: 'spki', format: 'der' })
}

/** In the form that Sprig picks for each kind of key. */
export function keyToPem(key: KeyObject): string {
  const kind = key.asymmetricKeyType
  if (kind !== 'dsa')
    return key.export({ type: kind === 'rsa' ? 'pkcs1' : kind === 'ec' ? 'sec1' : 'pkcs8', format: 'pem' }).toString()
  const [, algorithm, secret] = childrenOf(key.export({ type: 'pkcs8', format: 'der' }))
  const parameters = childrenOf(childrenOf(algorithm)[1])
  const publicNumber = contentOf(childrenOf(publicKeyInfo(key))[1]).subarray(1)
  return toPem('DSA PRIVATE KEY', sequence(versionZero(), ...parameters, publicNumber, contentOf(secret)))
}
