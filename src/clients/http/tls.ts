import { existsSync, readFileSync } from 'node:fs'
import tls from 'node:tls'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'

/** Paths are absolute. */
export interface TlsSettings {
  readonly caFile?: string | undefined
  readonly certFile?: string | undefined
  readonly keyFile?: string | undefined
  readonly insecure?: boolean | undefined
}

const SYSTEM_BUNDLES = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt', '/etc/ssl/cert.pem']
const CERTIFICATE = /-----BEGIN [A-Z\d ]*CERTIFICATE-----[^-]+-----END [A-Z\d ]+-----/g

/** Go ends a chain at any trusted certificate. Node would go on to look for a self-signed root. */
export const ANY_ANCHOR = { allowPartialTrustChain: true } as const

export function hasClientCertificate(settings: TlsSettings): boolean {
  return Boolean(settings.certFile && settings.keyFile)
}

/** Trusts what helm trusts: the CA file alone if there is one, else the system's authorities. */
export function secureContext(settings: TlsSettings, env: Variables): tls.SecureContext {
  const { caFile, certFile, keyFile } = settings
  try {
    return tls.createSecureContext({
      ca: caFile ? readFileSync(caFile) : systemAuthorities(env),
      ...ANY_ANCHOR,
      ...(certFile && keyFile ? { cert: readFileSync(certFile), key: readFileSync(keyFile) } : {}),
    })
  } catch (cause) {
    const files = [caFile, certFile, keyFile].filter(Boolean).join(', ')
    throw new UserError(`cannot use the TLS files ${files}: ${messageOf(cause)}`, { cause })
  }
}

/** Node's own authorities, the system's, and those of the files that the variables name. */
export function systemAuthorities(env: Variables): string[] {
  const bundle = env.SSL_CERT_FILE || SYSTEM_BUNDLES.find((path) => existsSync(path))
  const files = [bundle, env.NODE_EXTRA_CA_CERTS].flatMap((path) => (path && existsSync(path) ? [path] : []))
  const inFiles = files.flatMap((path) => readFileSync(path, 'utf8').match(CERTIFICATE) ?? [])
  // Those of a folder, or of the store of Windows or macOS, can be read from Node 22.15 on.
  const known = tls.getCACertificates
    ? [...tls.getCACertificates('default'), ...tls.getCACertificates('system')]
    : tls.rootCertificates
  // Drop duplicates: most certificates are in all of these sources, and each copy would be parsed.
  return [...new Map([...known, ...inFiles].map((pem) => [pem.replace(/\s/g, ''), pem])).values()]
}
