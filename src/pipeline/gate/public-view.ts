/**
 * The public view is the project loaded once more under the mode `public`: each secret is a placeholder, random values
 * are fixed, and no program starts. A placeholder is derived only from what the repository shows anyway, which is the
 * ciphertext, the text of a reference or the name of a variable. So the view comes out the same on a machine with the
 * keys and on one without, and a digest of it can be published.
 *
 * For example, `password: ENC[AES256_GCM,data:Tr7o…]` in a sops file becomes `password: c3RhbmQt…`, made from a hash of
 * that ciphertext. A new password has a new ciphertext, so the digest changes, and yet it says nothing of either
 * password.
 */

import { UserError } from '../../base/errors/user-error.ts'
import { sha256 } from '../../base/system/digest.ts'
import { lazy } from '../../base/system/once.ts'
import { isOpaquePlaceholder, placeholderSecretSources } from '../../secrets/sources/placeholder.ts'
import type { SecretSources } from '../../secrets/sources/sources.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import { inMode } from '../helmfile/modes.ts'
import type { LoadOptions } from '../helmfile/project.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'
import { Variant } from '../release/variant.ts'
import { ALL_UNSET } from './seal.ts'

export interface ViewOptions extends LoadOptions {
  readonly secretEnv?: readonly string[] | undefined
  readonly unreviewedEnv?: readonly string[] | undefined
}

/** What a view makes up. Two views that differ in one of these show which releases it reaches. */
export interface MadeUp {
  /** For an `exec` whose output is withheld, and for the `unset` variables. */
  readonly withheld: string
  /** Goes into the placeholders of the variables that `unreviewedEnv` declares. */
  readonly declared: string
  /** The required variables that the review had to do without. */
  readonly unset: readonly string[] | 'any'
  /** A variable that counts by its name, or `ALL_UNSET`, is unset wherever a template can do without it. */
  readonly without?: string
  /** These secret variables have their real values, so nothing from such a view may be published. */
  readonly revealed?: readonly string[]
}

/** What the view of a seal makes up, and what another is compared with. Each is also a valid number and valid base64. */
export const [FIRST_GUESS, SECOND_GUESS] = ['1111', '2222']

/** One such view, shared by all the releases that are sealed with the same `exec` answers. */
export class PublicView {
  readonly variant: Variant
  /** The unset variables that got a placeholder here, and that are neither secret nor declared. */
  readonly unset = new Set<string>()
  /** The variables that count by their names, and that some template could do without. */
  readonly optional = new Set<string>()
  #hasWithheld = false
  /**
   * By path, the digests of files that are encrypted as a whole. They have no keys, so no placeholder shows a change.
   */
  readonly #opaqueFiles = new Map<string, string>()
  /** Loads the project, and gives the digests of such files that the helmfiles themselves read. */
  readonly #load = lazy(async () => {
    await this.variant.project()
    return [...this.#opaqueFiles.values()].sort()
  })

  /** `outputs` is the `exec` output that holds no secret. */
  constructor(options: ViewOptions, { host }: Services, outputs: ReadonlyMap<string, string>, madeUp: MadeUp) {
    const secrets = placeholderSecretSources({ runtime: host.runtime, secretVariables: options.secretEnv })
    const variable = (name: string, required?: boolean): string | undefined => {
      const [isSecret, isDeclared] = [secrets.isSecretVariable?.(name), options.unreviewedEnv?.includes(name)]
      if (madeUp.revealed?.includes(name)) return host.runtime.env[name]
      if ((isSecret || isDeclared) && !required) {
        this.optional.add(name)
        if (madeUp.without === name || madeUp.without === ALL_UNSET) return undefined
      }
      // Declaring a secret variable changes no digest. The second guess only shows which releases it reaches.
      if (isSecret && (!isDeclared || madeUp.declared === FIRST_GUESS)) return secrets.variable(name)
      if (isDeclared) return placeholderForVariable(name, madeUp.declared)
      const value = secrets.variable(name)
      if (value || !required || (madeUp.unset !== 'any' && !madeUp.unset.includes(name))) return value
      this.unset.add(name)
      return placeholderForVariable(name, madeUp.withheld)
    }
    const sources = { ...secrets, variable }
    // Either its output is secret, or the real load never made this call, since an argument is secret or random.
    const onUnrecorded = (): string => {
      this.#hasWithheld = true
      return madeUp.withheld
    }
    const given = { placeholders: this.#traceable(sources), recorded: outputs, onUnrecorded }
    this.variant = new Variant(options, inMode(host, 'public', given))
  }

  get host(): LoaderContext {
    return this.variant.host
  }

  /** Whether some `exec` got a placeholder for its output. */
  get hasWithheld(): boolean {
    return this.#hasWithheld
  }

  async twinOf(real: SelectedRelease): Promise<SelectedRelease> {
    await this.#load()
    const twin = await this.variant.twinOf(real, 'position')
    if (!twin) throw new UserError('a secret decides whether the release exists')
    return twin
  }

  /** The digests of the wholly encrypted files that the helmfiles read, and of those among `paths`. */
  async opaqueFiles(paths: readonly string[]): Promise<string[]> {
    return [...(await this.#load()), ...paths.flatMap((path) => this.#opaqueFiles.get(path) ?? [])]
  }

  /**
   * Two placeholders are empty, and so would hide a change: that of a wholly encrypted file, and that of a reference to
   * a map. This records the first, and gives the second a key that is made from the reference.
   */
  #traceable(sources: SecretSources): SecretSources {
    return {
      ...sources,
      decrypt: async (file) => {
        const placeholder = await sources.decrypt(file)
        if (isOpaquePlaceholder(placeholder.text)) this.#opaqueFiles.set(file.path, placeholder.text)
        return placeholder
      },
      resolve: async (references) =>
        (await sources.resolve(references)).map((answer, index) =>
          answer instanceof Map && answer.size === 0
            ? new Map([[`ref${sha256(references[index]?.text ?? '')}`, 'stand-in']])
            : answer,
        ),
    }
  }
}

/** It differs from its first character on, since a template may keep only the start, as of a commit. */
function placeholderForVariable(name: string, seed: string): string {
  return `${seed.slice(0, 1)}x${sha256(name + seed).slice(0, 38)}`
}
