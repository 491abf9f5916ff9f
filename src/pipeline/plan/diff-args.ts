import type { Variables } from '../../base/system/runtime.ts'
import { affectsRender, type ExtraFlag, isSwitchedOn, lastValue } from '../../clients/helm/extra-arguments.ts'
import { valuesReuse } from '../../clients/helm/settings.ts'
import type { HelmRelease } from '../release/prepare.ts'
import type { PlanOptions } from './options.ts'
import { showsSecrets } from './options.ts'
import type { View } from './plan.ts'

const HONOURED = [
  ...['--context', '-C', '--output', '--color', '--no-color', '--detailed-exitcode', '--include-tests', '--no-hooks'],
  ...['--suppress', '--suppress-secrets', '-q', '--suppress-output-line-regex', '--show-secrets'],
  ...['--strip-trailing-cr', '--three-way-merge', '--disable-validation', '--disable-openapi-validation'],
]
/** hf always behaves as these flags ask, so they need no warning. */
const IMPLIED = ['--allow-unreleased', '--install', '--normalize-manifests', '--dry-run=server', '--debug']

/** How a release's diff is shown, by its own keys, the flags, `diffArgs` and helm-diff's variables. */
export function viewOf(
  { settings, release, state }: HelmRelease,
  options: PlanOptions & { readonly output?: string },
  env: Variables,
): View {
  const args = settings.diffArgs
  const all = (name: string): string[] => args.flatMap((flag) => (flag.name === name && flag.value) || [])
  const hidesSecrets = options.suppressSecrets || isSwitchedOn(args, '--suppress-secrets') || isSwitchedOn(args, '-q')
  const patterns = [
    release.spec.suppressOutputLineRegex,
    options.suppressOutputLineRegex,
    state.helmDefaults.suppressOutputLineRegex,
  ].find((list) => list?.length)
  // Helmfile does not pass on a context of 0, so helm-diff prints whole objects.
  const isUnset =
    options.context === 0 && (lastValue(args, '--output') || options.output || env.HELM_DIFF_OUTPUT) === 'diff'
  const context =
    lastValue(args, '--context', '-C') ?? (isUnset ? undefined : options.context) ?? env.HELM_DIFF_OUTPUT_CONTEXT
  const color = args.findLast(({ name }) => name === '--color' || name === '--no-color')
  return {
    hiddenKinds: [...(options.suppress ?? []), ...all('--suppress'), ...(hidesSecrets ? ['Secret'] : [])],
    hiddenLines: [...(patterns ?? []), ...all('--suppress-output-line-regex')],
    context: /^-?\d+$/.test(String(context)) ? Number(context) : undefined,
    output: lastValue(args, '--output'),
    color: color && (color.name === '--color') === (color.value !== 'false'),
    showsSecrets: showsSecrets(args, options),
    detailedExitcode: isSwitchedOn(args, '--detailed-exitcode'),
    unhonoured: args.filter((flag) => !isHonoured(flag, settings)).map(({ name }) => name),
  }
}

export function wantsDrift({ settings }: HelmRelease, options: PlanOptions, env: Variables): boolean {
  const isThreeWay = isSwitchedOn(settings.diffArgs, '--three-way-merge') || env.HELM_DIFF_THREE_WAY_MERGE === 'true'
  return options.drift ?? isThreeWay
}

/** A plan shows what the deploy will do, so a flag that would make the two differ counts only where they agree. */
function isHonoured(flag: ExtraFlag, settings: HelmRelease['settings']): boolean {
  const agreeing: Readonly<Record<string, boolean>> = {
    [`--${valuesReuse(settings)}-values`]: true,
    '--take-ownership': settings.takeOwnership,
    '--server-side': flag.value === (settings.serverSide || 'auto'),
  }
  const isImplied = IMPLIED.includes(flag.name) || IMPLIED.includes(flag.words.join('='))
  return affectsRender(flag) || HONOURED.includes(flag.name) || isImplied || agreeing[flag.name] === true
}

/** helm-diff's `--dry-run`, which asks no cluster unless it says `server`. */
export function asksNoCluster(diffArgs: readonly ExtraFlag[]): boolean {
  const flag = diffArgs.findLast(({ name }) => name === '--dry-run')
  return flag !== undefined && ['client', 'true'].includes(flag.value ?? 'client')
}
