import { type ExtraFlag, isSwitchedOn } from '../../clients/helm/extra-arguments.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import type { HelmRelease } from '../release/prepare.ts'
import type { Services } from '../release/services.ts'
import type { CompareOptions } from './changes.ts'

export interface PlanOptions extends ReleaseFlags {
  readonly includeTests?: boolean
  readonly noHooks?: boolean
  readonly showSecrets?: boolean
  /** Others will read the plan, so nothing may show a secret in it. */
  readonly isPublic?: boolean
  readonly context?: number
  readonly suppress?: readonly string[]
  readonly suppressSecrets?: boolean
  readonly suppressOutputLineRegex?: readonly string[]
  readonly stripTrailingCr?: boolean
  readonly suppressDiff?: boolean
  readonly skipDiffOnInstall?: boolean
  /** Also compare with the live objects, so that edits by hand count as changes. */
  readonly drift?: boolean
  /** Ask the registry whether each newly named image exists. */
  readonly checkImages?: boolean
  /** Render every release, even one whose inputs are known to be unchanged. */
  readonly fullRender?: boolean
  /** Nobody reads this plan, so no render is spent on values without effect or on changed defaults. */
  readonly onlyChanges?: boolean
}

/** Who reads a run's output: the user alone, or also others, as in a job's log, a comment or a calling program. */
export type Audience = 'terminal' | 'shared'

interface Shown {
  readonly output?: string
  readonly commentTemplate?: string | undefined
}

/** Whether the output is a comment or a page, which are made to be passed on. */
export function isDocument({ output, commentTemplate }: Shown): boolean {
  return output === 'markdown' || output === 'html' || Boolean(commentTemplate)
}

/** `--show-secrets` is for a terminal. A plan that others read, or that may become a comment, never holds a secret. */
export function withSecretsPolicy<T extends PlanOptions & Shown>(
  options: T,
  { audience, runtime }: Pick<Services, 'runtime'> & { readonly audience: Audience },
): T {
  if (audience === 'terminal' && !isDocument(options)) return options
  if (options.showSecrets) runtime.log.warn('--show-secrets has no effect on a review that others can read')
  return { ...options, showSecrets: false, isPublic: true }
}

export function compareOptions(
  { settings }: HelmRelease,
  namespace: string,
  options: PlanOptions,
  { redactor }: Services,
): CompareOptions {
  return {
    namespace,
    redactor,
    includeTests: options.includeTests || isSwitchedOn(settings.diffArgs, '--include-tests'),
    noHooks: options.noHooks || isSwitchedOn(settings.diffArgs, '--no-hooks'),
    stripTrailingCr: options.stripTrailingCr || isSwitchedOn(settings.diffArgs, '--strip-trailing-cr'),
    showSecrets: showsSecrets(settings.diffArgs, options),
  }
}

export function showsSecrets(diffArgs: readonly ExtraFlag[], options: PlanOptions): boolean {
  return !options.isPublic && (Boolean(options.showSecrets) || isSwitchedOn(diffArgs, '--show-secrets'))
}
