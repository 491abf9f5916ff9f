import { UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { imageAddress, imagesIn } from '../../../manifest/images.ts'
import type { HelmRelease } from '../../release/prepare.ts'
import type { Services } from '../../release/services.ts'
import type { ReleasePlan } from '../plan.ts'
import { listed, riskOf, say } from './risk.ts'

const QUESTIONS_AT_ONCE = 4

/** Asks the registry for each image that a release's changes newly name. */
export async function withImageRisks(
  plan: ReleasePlan,
  release: HelmRelease,
  services: Services,
): Promise<ReleasePlan> {
  const changes = plan.changes.filter(({ drift, ifServed }) => !drift && !ifServed)
  const known = new Set(changes.flatMap(({ before }) => imagesIn(before)))
  const fresh = [...new Set(changes.flatMap(({ after }) => imagesIn(after)))].filter((image) => !known.has(image))
  const answers = await mapInParallel(fresh, QUESTIONS_AT_ONCE, (image) => ask(image, release, services))
  const missing = fresh.filter((_, index) => answers[index] === false)
  const risks = changes.flatMap((change) => {
    const own = imagesIn(change.after).filter((image) => missing.includes(image))
    const predicate = say`names an image that its registry does not have, ${listed(own)}: its pods will not start`
    return own.length > 0 ? riskOf(change, 'image-not-found', 'high', predicate) : []
  })
  const uncheckedImages = fresh.filter((_, index) => answers[index] === undefined)
  return { ...plan, risks: [...(plan.risks ?? []), ...risks], ...(uncheckedImages.length > 0 && { uncheckedImages }) }
}

/** Undefined without a definite answer. A name that holds a secret is masked, so it is no address and is sent nowhere. */
async function ask(image: string, release: HelmRelease, services: Services): Promise<boolean | undefined> {
  const address = services.redactor.holdsSecret(image) ? undefined : imageAddress(image)
  try {
    return address && (await (await services.charts()).hasImage(address, release))
  } catch (error) {
    if (!(error instanceof UserError) || services.runtime.signal.aborted) throw error
    services.runtime.log.info(`cannot check the image ${image}: ${error.message}`)
    return undefined
  }
}
