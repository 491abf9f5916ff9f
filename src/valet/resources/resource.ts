import { applyManifest, deleteManifest } from '../effects/manifests.ts'
import { recordingNewObjects } from '../effects/new-objects.ts'
import { retryUserErrors } from '../effects/retry.ts'
import type { Files } from '../files.ts'
import type { StepContext, Task } from '../step.ts'

/** Something that gives Kubernetes objects. */
export interface Resource {
  /** Such as `the namespace shop`. */
  readonly name: string
  manifest(context: StepContext): Promise<string>
  /** Enough of the manifest to delete it by, where the whole needs secrets. */
  readonly removal?: string
  /** Unset: making the manifest is the check. */
  check?(context: StepContext): Promise<unknown>
  docs(verb: Verb): string
  yaml?(files: Files): Promise<string>
}

export type Verb = 'apply' | 'delete'

/** An object whose CRD or webhook came just before it may be refused at first. */
export const RESOURCE_ATTEMPTS = 3

export function resourceTask(verb: Verb, resource: Resource, attempts = 1): Task {
  const send = (how: typeof applyManifest, manifest: string, context: StepContext): Promise<void> =>
    retryUserErrors({ attempts, delayMs: 1000, signal: context.runtime.signal }, () => how(manifest, context))
  const remove = async (context: StepContext): Promise<void> =>
    send(deleteManifest, resource.removal ?? (await resource.manifest(context)), context)
  const documented = { description: `${verb} ${resource.name}`, docs: () => resource.docs(verb), yaml: resource.yaml }
  const check = resource.check ?? resource.manifest
  if (verb === 'delete') return { ...documented, run: remove, check: resource.removal ? undefined : check }
  return {
    ...documented,
    check,
    async run(context) {
      const manifest = await resource.manifest(context)
      await recordingNewObjects({ manifest }, context, () => send(applyManifest, manifest, context))
    },
    manifest: resource.manifest,
    tearDown: remove,
  }
}
