import { createHash, type KeyObject, sign, X509Certificate } from 'node:crypto'
import { UserError } from '../../../base/errors/user-error.ts'
import { type IpAddress, ipBytes } from '../../go/ip-address.ts'
import { epochSeconds } from '../../values/calendar.ts'
import type { RandomSource } from '../random-source.ts'
import { bits, booleanTrue, childrenOf, contentOf, element, objectId, octets, sequence, time, toPem } from './der.ts'
import { ed25519Id, publicKeyInfo } from './keys.ts'

export interface CertificateRequest {
  readonly commonName: string
  readonly addresses: readonly IpAddress[]
  readonly hostNames: readonly string[]
  readonly days: number
  readonly isAuthority: boolean
  readonly key: KeyObject
}

export interface Issuer {
  readonly certificate: X509Certificate
  readonly key: KeyObject
}

const ids = {
  commonName: '2.5.4.3',
  subjectKey: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeNames: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  authorityKey: '2.5.29.35',
  extendedKeyUsage: '2.5.29.37',
  serverAuthentication: '1.3.6.1.5.5.7.3.1',
  clientAuthentication: '1.3.6.1.5.5.7.3.2',
  rsaWithSha256: '1.2.840.113549.1.1.11',
  ecdsaWithSha: '1.2.840.10045.4.3',
}
/** What a Go duration can hold. */
const mostDays = 106_751

export function readCertificate(pem: string): X509Certificate {
  try {
    return new X509Certificate(pem)
  } catch {
    throw new UserError('the text is not a certificate in PEM form')
  }
}

/** In PEM form. With no issuer it is signed by its own key. */
export function issueCertificate(
  request: CertificateRequest,
  issuer: Issuer | undefined,
  random: RandomSource,
): string {
  if (Math.abs(request.days) > mostDays) throw new UserError(`a certificate cannot last more than ${mostDays} days`)
  if (issuer && !issuer.certificate.checkPrivateKey(issuer.key))
    throw new UserError('the key of the CA does not match its certificate')
  const signer = issuer?.key ?? request.key
  const { algorithm, hash } = signatureScheme(signer)
  const subject = distinguishedName(request.commonName)
  const parent = issuer && describeIssuer(issuer.certificate)
  const start = Number(epochSeconds(random.now())) * 1000
  const body = sequence(
    element(0xa0, element(0x02, Buffer.of(2))),
    element(0x02, Buffer.of(1), random.bytes(15)),
    algorithm,
    parent?.subject ?? subject,
    sequence(time(new Date(start)), time(new Date(start + request.days * 86_400_000))),
    subject,
    publicKeyInfo(request.key),
    element(0xa3, sequence(...extensions(request, parent?.keyId))),
  )
  // An ECDSA signature is random.
  const signature = random.isDeterministic ? random.bytes(64) : sign(hash, body, signer)
  return toPem('CERTIFICATE', sequence(body, algorithm, bits(signature)))
}

function signatureScheme(key: KeyObject): { algorithm: Buffer; hash: string | null } {
  const kind = key.asymmetricKeyType
  if (kind === 'rsa') return { algorithm: sequence(objectId(ids.rsaWithSha256), element(0x05)), hash: 'sha256' }
  if (kind === 'ed25519') return { algorithm: sequence(objectId(ed25519Id)), hash: null }
  if (kind !== 'ec') throw new UserError('only RSA, ECDSA and Ed25519 keys can sign a certificate')
  const curve = key.asymmetricKeyDetails?.namedCurve
  const [arc, hash] = curve === 'secp521r1' ? [4, 'sha512'] : curve === 'secp384r1' ? [3, 'sha384'] : [2, 'sha256']
  return { algorithm: sequence(objectId(`${ids.ecdsaWithSha}.${arc}`)), hash }
}

function distinguishedName(commonName: string): Buffer {
  if (commonName === '') return sequence()
  const stringTag = /^[a-z\d '()+,./:=?-]*$/i.test(commonName) ? 0x13 : 0x0c
  return sequence(element(0x31, sequence(objectId(ids.commonName), element(stringTag, Buffer.from(commonName)))))
}

function describeIssuer(certificate: X509Certificate): { subject: Buffer | undefined; keyId: Buffer | undefined } {
  const fields = childrenOf(childrenOf(certificate.raw)[0]).filter((field) => field[0] !== 0xa0)
  const all = childrenOf(childrenOf(fields.find((field) => field[0] === 0xa3))[0]).map(childrenOf)
  const keyId = all.find(([id]) => id?.equals(objectId(ids.subjectKey)))?.at(-1)
  return { subject: fields[4], keyId: keyId && contentOf(contentOf(keyId)) }
}

function extensions(request: CertificateRequest, authorityKeyId: Buffer | undefined): Buffer[] {
  const { isAuthority, hostNames, addresses } = request
  const extension = (id: string, isCritical: boolean, value: Buffer) =>
    sequence(objectId(id), ...(isCritical ? [booleanTrue()] : []), octets(value))
  // Digital signature and key encipherment; for an authority, certificate signing too.
  const usage = isAuthority ? bits(Buffer.of(0b1010_0100), 2) : bits(Buffer.of(0b1010_0000), 5)
  const all = [
    extension(ids.keyUsage, true, usage),
    extension(
      ids.extendedKeyUsage,
      false,
      sequence(objectId(ids.serverAuthentication), objectId(ids.clientAuthentication)),
    ),
    extension(ids.basicConstraints, true, isAuthority ? sequence(booleanTrue()) : sequence()),
  ]
  if (isAuthority) {
    const keyId = createHash('sha256').update(publicKeyInfo(request.key)).digest().subarray(0, 20)
    all.push(extension(ids.subjectKey, false, octets(keyId)))
  }
  if (authorityKeyId) all.push(extension(ids.authorityKey, false, sequence(element(0x80, authorityKeyId))))
  const names = [
    ...hostNames.map((name) => element(0x82, Buffer.from(name))),
    ...addresses.map((one) => element(0x87, ipBytes(one))),
  ]
  if (names.length > 0) all.push(extension(ids.alternativeNames, request.commonName === '', sequence(...names)))
  return all
}
