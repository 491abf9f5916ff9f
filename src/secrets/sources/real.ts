import { soundsSecret } from '../../base/secret-names.ts'
import { lazy, Once } from '../../base/system/once.ts'
import { passwordsInUrls } from '../../base/url-credentials.ts'
import { registerDerivedSecret } from '../derived.ts'
import type { Redactor } from '../redact/redactor.ts'
import type { DecrypterOptions } from '../sops/decrypter.ts'
import type { SecretSources } from './sources.ts'

export interface SecretSourceOptions extends DecrypterOptions {
  readonly redactor: Redactor
  /** Variables that are secret although their names do not say so. */
  readonly secretVariables: readonly string[]
}

/** Keys that we or our programs use without any template reading them. A hook or a complaint may print one. */
const CREDENTIALS = ['SOPS_AGE_KEY', 'VAULT_TOKEN', 'BAO_TOKEN', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN']

/** The backends are imported on first use, so a run without secrets does not load them. */
export function realSecretSources(options: SecretSourceOptions): SecretSources {
  const { runtime, redactor, secretVariables } = options
  const decrypter = lazy(async () => new (await import('../sops/decrypter.ts')).Decrypter(options))
  const resolver = lazy(async () => {
    const [{ Resolver }, files] = await Promise.all([import('../references/resolver.ts'), decrypter()])
    return new Resolver({ ...options, decrypt: (file, wanted) => files.sopsFile(file, wanted) })
  })
  const protectedTexts = new Once<Promise<void>>()
  const isSecretVariable = (name: string): boolean => soundsSecret(name) || secretVariables.includes(name)

  for (const name of secretVariables) redactor.add(runtime.env[name] ?? '')
  for (const text of CREDENTIALS.map((name) => runtime.env[name] ?? ''))
    if (redactor.searchesFor(text)) redactor.add(text)
  return {
    async decrypt(encrypted) {
      const text = await (await decrypter()).secretsFile(encrypted)
      await protectedTexts.get(encrypted.text + text, async () => {
        const [{ mapSecretValues }, { registerScalarSecret }] = await Promise.all([
          import('../sops/secret-values.ts'),
          import('../scalars.ts'),
        ])
        mapSecretValues(encrypted, text, (secret) => registerScalarSecret(secret, redactor))
      })
      return { path: encrypted.path, text: text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n'), secret: true }
    },
    checkIntact: async (encrypted) => (await decrypter()).checkIntact(encrypted),
    async resolve(references) {
      const ready = await resolver()
      return Promise.all(references.map((reference) => ready.resolve(reference)))
    },
    variable(name) {
      const value = runtime.env[name]
      if (isSecretVariable(name)) redactor.add(value ?? '')
      else for (const password of passwordsInUrls(value ?? '')) redactor.addUntraced(password)
      return value
    },
    isSecretVariable,
    protect: (text) => redactor.add(text),
    follow: (given, made) => registerDerivedSecret(given, made, redactor),
  }
}
