import type { Variables } from '../../base/system/runtime.ts'

/** A reference to one of the backends that need no other program. */
export interface LocalAddress {
  readonly scheme: 'file' | 'echo' | 'envsubst' | 'sops'
  readonly path: string
  /** The keys after `#`. Empty for the whole text. */
  readonly keys: readonly string[]
  /** From the query, or else from `VALS_<NAME>`. */
  option(name: string): string
}

/** An address with a user name, or a percent sign outside its query, does not match: vals parses those as a URL. */
const LOCAL = /^(file|echo|envsubst|sops):\/\/(?![^/?#]*@)([^?#%]*)(?:\?([^#]*))?(?:#\/?([^%]*))?$/

export function parseLocalAddress(address: string, env: Variables): LocalAddress | undefined {
  const [, scheme, path = '', query, fragment] = LOCAL.exec(address) ?? []
  // envsubst's forms with braces and `$$` have rules of their own.
  if (!scheme || (scheme === 'envsubst' && /\$(?![A-Za-z]|_\w)/.test(path))) return undefined
  const options = new URLSearchParams(query)
  return {
    scheme: scheme as LocalAddress['scheme'],
    path: path.replace(/^([^/]+)\/$/, '$1'),
    keys: fragment ? fragment.split('/') : [],
    option: (name) => options.get(name) ?? env[`VALS_${name.toUpperCase()}`] ?? '',
  }
}

export function schemeOf(address: string): string {
  return address.slice(0, address.indexOf(':'))
}

/** Whether the answer may depend on the folder, through a relative path. */
export function dependsOnFolder(address: string): boolean {
  return /^(file|sops|exec|tfstate|pulumi\w*):|[?&]\w*(file|path|config)\w*=/i.test(address)
}
