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

export interface ViewOptions extends LoadOptions {
  readonly secretEnv?: readonly string[] | undefined
}

/** One such view, shared by all the releases that are sealed with the same `exec` answers. */
export class PublicView {
  readonly variant: Variant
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

  /** `outputs` is the `exec` output that holds no secret. Any other call is answered with `forWithheld`. */
  constructor(options: ViewOptions, { host }: Services, outputs: ReadonlyMap<string, string>, forWithheld: string) {
    const sources = placeholderSecretSources({ runtime: host.runtime, secretVariables: options.secretEnv })
    // Either its output is secret, or the real load never made this call, since an argument is secret or random.
    const onUnrecorded = (): string => {
      this.#hasWithheld = true
      return forWithheld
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
