import { UserError } from '../../../base/errors/user-error.ts'
import { parseIpAddress } from '../../go/ip-address.ts'
import { type Datum, GoStruct, typeOf } from '../datum.ts'
import { type Issuer, issueCertificate, readCertificate } from '../pki/certificate.ts'
import { keyToPem, makeKey, readKey } from '../pki/keys.ts'
import { type Call, type FunctionTable, fn, receive } from '../signature.ts'
import { decodeBase64 } from './encoding.ts'

const pairType = 'sprig.certificate'

interface Order {
  readonly name: string
  readonly days: number
  readonly ips?: Datum[]
  readonly hosts?: Datum[]
  readonly isAuthority?: boolean
  readonly keyPem?: string
  readonly authority?: Datum
}

function generate(
  { name, days, ips = [], hosts = [], isAuthority = false, keyPem, authority }: Order,
  call: Call,
): GoStruct {
  const addresses = ips.map((ip) => {
    const address = parseIpAddress(String(receive('string', ip)))
    if (!address) throw new UserError(`"${ip}" is not an IP address`)
    return address
  })
  const hostNames = hosts.map((host) => String(receive('string', host)))
  if (hostNames.some((host) => /[^\0-\x7f]/.test(host))) throw new UserError('a host name must be ASCII')
  const issuer = authority === undefined ? undefined : issuerOf(authority)
  const random = call.random()
  call.cryptoBudget.spend('certificate')
  const key = keyPem === undefined ? makeKey('rsa2048', random, call.cryptoBudget) : readKey(keyPem)
  const Cert = issueCertificate({ commonName: name, days, addresses, hostNames, isAuthority, key }, issuer, random)
  return new GoStruct(pairType, { Cert, Key: keyToPem(key) })
}

function issuerOf(pair: Datum): Issuer {
  if (!(pair instanceof GoStruct) || pair.type !== pairType) {
    throw new UserError(`the CA must come from genCA or buildCustomCert, not be a ${typeOf(pair)}`)
  }
  return { certificate: readCertificate(String(pair.fields.get('Cert'))), key: readKey(String(pair.fields.get('Key'))) }
}

function buildCustomCert(encodedCertificate: string, encodedKey: string): GoStruct {
  const [certificate, key] = [decodeBase64(encodedCertificate), decodeBase64(encodedKey)]
  if (typeof certificate === 'number' || typeof key === 'number')
    throw new UserError('the certificate and the key must be in base64')
  const pair = new GoStruct(pairType, { Cert: certificate.toString(), Key: key.toString() })
  issuerOf(pair)
  return pair
}

function genPrivateKey(type: string, call: Call): string {
  const kind = (['rsa', 'dsa', 'ecdsa', 'ed25519'] as const).find((known) => known === (type || 'rsa'))
  return kind ? keyToPem(makeKey(kind, call.random(), call.cryptoBudget)) : `Unknown type ${type}`
}

const leaf = ['string', 'list', 'list', 'int'] as const

export const certificateFunctions: FunctionTable = {
  genPrivateKey: fn(['string'], genPrivateKey),
  buildCustomCert: fn(['string', 'string'], buildCustomCert),
  genCA: fn(['string', 'int'], (name, days, call) => generate({ name, days, isAuthority: true }, call)),
  genCAWithKey: fn(['string', 'int', 'string'], (name, days, keyPem, call) =>
    generate({ name, days, isAuthority: true, keyPem }, call),
  ),
  genSelfSignedCert: fn(leaf, (name, ips, hosts, days, call) => generate({ name, ips, hosts, days }, call)),
  genSelfSignedCertWithKey: fn([...leaf, 'string'], (name, ips, hosts, days, keyPem, call) =>
    generate({ name, ips, hosts, days, keyPem }, call),
  ),
  genSignedCert: fn([...leaf, 'any'], (name, ips, hosts, days, authority, call) =>
    generate({ name, ips, hosts, days, authority }, call),
  ),
  genSignedCertWithKey: fn([...leaf, 'any', 'string'], (name, ips, hosts, days, authority, keyPem, call) =>
    generate({ name, ips, hosts, days, authority, keyPem }, call),
  ),
}
