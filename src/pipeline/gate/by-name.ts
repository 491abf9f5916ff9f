/**
 * A secret or declared variable counts in a seal by its name alone, as if it were always set. That would hide two things.
 *
 * - What a template takes where the variable is unset. So the release is also sealed without each such variable, and
 *   without all of them, and a deploy compares the seals for those that it really lacks.
 * - An image. A name such as `TOKEN_SERVICE_TAG` only sounds secret, and no secret belongs in an image's name.
 *
 * For example, with `tag: {{ env "TOKEN_SERVICE_TAG" | default (env "IMAGE_TAG") }}`, another `IMAGE_TAG` is refused by
 * the first rule, and any value of `TOKEN_SERVICE_TAG` by the second.
 */

import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { digestOf } from '../../base/system/digest.ts'
import { imagesIn } from '../../manifest/images.ts'
import { parseManifest } from '../../manifest/parse.ts'
import type { Input } from '../helmfile/project.ts'
import { resolveReleaseValues } from '../helmfile/release-values.ts'
import type { PreparedRelease } from '../release/prepare.ts'
import { renderOffline, unbuilt } from '../release/render.ts'
import { valuesCall } from '../release/values-arguments.ts'
import { valuesPart } from './input-digests.ts'
import { publicInputs, type ReleaseToSeal, type Sealing } from './public-inputs.ts'
import type { MadeUp, PublicView } from './public-view.ts'
import { ALL_UNSET } from './seal.ts'

/** The view of a seal, with something else made up. */
export type Varied = (madeUp: Partial<MadeUp>) => PublicView

/** A shorter value may turn up in an image or a `--set` by chance. */
const TELLING_LENGTH = 8

/** By variable, the digest of the release's inputs without it. Those that make no difference are left out. */
export async function behindUnset(
  subject: ReleaseToSeal,
  sealing: Sealing,
  varied: Varied,
): Promise<Record<string, string>> {
  const digestIn = async (view: PublicView): Promise<string> =>
    digestOf(await publicInputs(await view.twinOf(subject), subject, { ...sealing, view })).slice(0, 32)
  // Each one that a template may do without was noted while the release was sealed.
  const names = [...sealing.view.optional].filter((name) => variablesReadBy(subject).includes(name)).sort()
  if (names.length === 0) return {}
  const usual = await digestIn(sealing.view)
  const behind: Record<string, string> = {}
  for (const without of [...names, ALL_UNSET]) {
    // A template that fails without the variable hides nothing, since the deploy would fail as well.
    const digest = await digestIn(varied({ without })).catch(ignoreUserError)
    if (digest && digest !== usual) behind[without] = digest
  }
  return behind
}

/** The secret variables that are set, are not declared, and decide one of the release's images. */
export async function variablesInImages(
  subject: ReleaseToSeal,
  sealing: Sealing,
  varied: Varied,
  declared: readonly string[],
): Promise<string[]> {
  const { prepared } = subject
  const { view, flags, services } = sealing
  const { env } = services.runtime
  const isInSet = (name: string): boolean =>
    (env[name]?.length ?? 0) >= TELLING_LENGTH && (flags.set ?? []).some((text) => text.includes(env[name] ?? ''))
  const inSets = Object.keys(env).filter(isInSet)
  const suspects = [...new Set([...variablesReadBy(subject), ...inSets])]
    .filter((name) => env[name] && view.host.secrets.isSecretVariable?.(name) && !declared.includes(name))
    .sort()
  if (!prepared || suspects.length === 0) return []

  const preparedIn = async ({ variant, host }: PublicView): Promise<PreparedRelease | undefined> => {
    const twin = await variant.twinOf(subject, 'position')
    if (!twin) return undefined
    const values = await resolveReleaseValues(twin.state, twin.release, host, { extraFiles: flags.values })
    const chart = await variant.chartOf(twin, values, prepared, services)
    return { ...prepared, values, chart, valuesCall: () => valuesCall(values, prepared.sets, services) }
  }
  const imagesOf = async (one: PreparedRelease): Promise<string[]> =>
    parseManifest(await renderOffline(unbuilt(one), services)).flatMap(({ body }) => imagesIn(body))
  const inputsOf = ({ values, chart }: PreparedRelease): string => digestOf([valuesPart(values), chart.digest])
  const hidden = await preparedIn(view).catch(ignoreUserError)
  /** Undefined if the release does not render with placeholders. */
  const movesImages = async (revealed: readonly string[]): Promise<boolean | undefined> => {
    const other = hidden && (await preparedIn(varied({ revealed })))
    if (!hidden || !other) return undefined
    if (inputsOf(hidden) === inputsOf(other)) return false
    const [before, after] = await Promise.all([imagesOf(hidden), imagesOf(other)])
    return before.join() !== after.join()
  }
  const moves = await movesImages(suspects).catch(ignoreUserError)
  if (moves) {
    const found: string[] = []
    for (const name of suspects.length > 1 ? suspects : []) {
      if (await movesImages([name]).catch(ignoreUserError)) found.push(name)
    }
    return found.length > 0 ? found : suspects
  }
  const untried = suspects.filter((name) => moves === undefined || isInSet(name))
  const images = untried.length > 0 ? ((await imagesOf(prepared).catch(ignoreUserError)) ?? []) : []
  const holds = (image: string, value = ''): boolean =>
    value.length >= TELLING_LENGTH ? image.includes(value) : image.split(/[/:@]/).includes(value)
  return untried.filter((name) => images.some((image) => holds(image, env[name])))
}

export function inputsReadBy({ project, prepared }: Pick<ReleaseToSeal, 'project' | 'prepared'>): Input[] {
  return [...project.states, prepared?.values, prepared?.chart].flatMap((one) => one?.inputs ?? [])
}

export function variablesReadBy(subject: Pick<ReleaseToSeal, 'project' | 'prepared'>): string[] {
  return [...new Set(inputsReadBy(subject).flatMap((input) => (input.kind === 'variable' ? input.name : [])))]
}
