import { isObject, type Json, listAt, textAt } from '../../base/json.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import { splitManifest } from '../../manifest/parse.ts'
import type { StepContext } from '../step.ts'
import { deleteManifest } from './manifests.ts'
import { attempt } from './programs.ts'

/** What is given to `kubectl apply -f`. Only kubectl knows what a folder, a pattern or a URL holds. */
type Applied =
  { readonly manifest: string; readonly path?: undefined } | { readonly path: string; readonly manifest?: undefined }

/** No object of a kind can exist before its CRD, which may be in the same manifest. */
const HARMLESS = /no matches for kind|ensure CRDs are installed first|^Warning:|^\s*$/

/** Applies, and under `--teardown-on-finish` records how to delete the objects that are there afterwards and not before. */
export async function recordingNewObjects(
  applied: Applied,
  context: StepContext,
  apply: () => Promise<unknown>,
): Promise<unknown> {
  const { recordUndo, runtime } = context
  if (!recordUndo || (applied.path === undefined && splitManifest(applied.manifest).length === 0)) return apply()
  const before = await liveObjects(applied, context)
  if (!before.isComplete) {
    runtime.log.warn('cannot tell which objects of this step exist already, so the teardown will leave them all')
    return apply()
  }
  try {
    return await apply()
  } finally {
    const known = new Set(before.objects.map(uidOf))
    const after = runtime.signal.aborted ? [] : (await liveObjects(applied, context)).objects
    const made = after.filter((object) => !known.has(uidOf(object)))
    // Last first, so that an object goes before its CRD or its namespace.
    const manifest = made.toReversed().map(referenceTo).join('\n---\n')
    if (made.length > 0) recordUndo((later) => deleteManifest(manifest, later))
  }
}

async function liveObjects(
  { path = '-', manifest }: Applied,
  { tools, runtime }: StepContext,
): Promise<{ objects: readonly Json[]; isComplete: boolean }> {
  const args = ['get', '--ignore-not-found', '-o', 'json', '-f', path]
  const { exitCode, stdout, stderr } = await attempt(await tools.require('kubectl'), args, runtime, { input: manifest })
  const answer = jsonIn(stdout)
  const objects = textAt(answer, 'kind') === 'List' ? listAt(answer, 'items') : isObject(answer) ? [answer] : []
  const isExcused = stderr !== '' && stderr.split('\n').every((line) => HARMLESS.test(line))
  return { objects, isComplete: (exitCode === 0 || isExcused) && (stdout.trim() === '' || isObject(answer)) }
}

function uidOf(object: Json): string {
  return textAt(object, 'metadata', 'uid')
}

function referenceTo(object: Json): string {
  const metadata = {
    name: textAt(object, 'metadata', 'name'),
    namespace: textAt(object, 'metadata', 'namespace') || undefined,
  }
  return JSON.stringify({ apiVersion: textAt(object, 'apiVersion'), kind: textAt(object, 'kind'), metadata })
}
