import { fromPlain } from '../../lang/values/plain.ts'
import { Timestamp, type Value } from '../../lang/values/value.ts'
import { textInBase64 } from '../redact/encodings.ts'
import { documentValues, isCredential } from '../redact/inner-values.ts'
import type { Redactor } from '../redact/redactor.ts'
import { replaceSpans } from '../redact/spans.ts'
import { asHelmPrints } from '../redact/unquoted-forms.ts'
import { expand } from '../references/expression.ts'
import { mapScalars, type Scalar, textOf } from '../scalars.ts'
import { mapSecretValues } from '../sops/secret-values.ts'
import type { SecretReference, SecretSources } from './sources.ts'

export interface PerturbedSources extends SecretSources {
  /** The texts that it has handed out in place of secrets. */
  readonly marks: ReadonlySet<string>
}

/**
 * Gives what `real` gives, but with each secret that the redactor cannot search for changed into another value of its
 * shape. Whatever then comes out differently is where such a secret went.
 */
export function perturbedSecretSources(real: SecretSources, redactor: Redactor): PerturbedSources {
  const marks = new Set<string>()
  const mark = (secret: Scalar): Scalar => {
    const text = textOf(secret).trim()
    const isFound = redactor.searchesFor(text) && redactor.searchesFor(asHelmPrints(text))
    const decoded = isFound ? textInBase64(text) : undefined
    if (isFound && (!decoded || redactor.searchesFor(decoded)))
      return typeof secret === 'string' ? markInside(secret) : secret
    const changed = decoded ? btoa(textOf(another(decoded))) : another(secret)
    marks.add(textOf(changed).trim())
    return changed
  }
  // A template may parse a document, and take a short password out of it.
  const markInside = (document: string): string => {
    const short = documentValues(document).filter((value) => isCredential(value) && !redactor.searchesFor(value.text))
    return replaceSpans(document, short, ({ start, end }) => textOf(mark(document.slice(start, end))))
  }
  const resolve = async (reference: SecretReference): Promise<Value> => {
    const known = async (text: string, standsAs?: SecretReference['standsAs']): Promise<Value> =>
      fromPlain((await real.resolve([{ ...reference, text, standsAs, onlyIfKnown: true }]))[0])
    if (reference.standsAs) {
      const whole = await known(reference.text, reference.standsAs)
      return whole instanceof Map ? mapScalars(whole, mark) : whole
    }
    const lookUp = (address: string): Promise<Value> => known(`ref+${address}`)
    return expand(reference.text, async (address) => mapScalars(await lookUp(address), mark), lookUp)
  }
  return {
    marks,
    async decrypt(encrypted) {
      const plain = await real.decrypt(encrypted)
      let isPerturbed = false
      const text = mapSecretValues(encrypted, plain.text, (secret) => {
        const perturbed = mark(secret)
        isPerturbed ||= perturbed !== secret
        return perturbed
      })
      return isPerturbed ? { ...plain, text } : plain
    },
    guesserFor: (encrypted) => real.guesserFor?.(encrypted),
    resolve: (references) => Promise.all(references.map(resolve)),
    variable(name, required) {
      const value = real.variable(name, required)
      return value && real.isSecretVariable?.(name) ? textOf(mark(value)) : value
    },
    protect() {},
  }
}

/** It differs in every character that could be hidden, and tells nothing of the secret but its shape. */
function another(secret: Scalar): Scalar {
  if (secret instanceof Timestamp) return secret
  if (typeof secret === 'boolean') return !secret
  if (secret === 'true' || secret === 'false') return String(secret === 'false')
  const text = String(secret).replace(/[^\s.-]/gu, (character) => {
    const [usual = '', other = ''] = /\d/.test(character) ? '23' : /[A-Z]/.test(character) ? 'QZ' : 'qz'
    return character === usual ? other : usual
  })
  if (typeof secret === 'string') return text
  return typeof secret === 'bigint' ? BigInt(text) : Number(text) || 2
}
