import { splitManifest } from '../../manifest/parse.ts'
import { registerManifestSecrets } from '../../secrets/secret-data.ts'
import type { StepContext } from '../step.ts'
import { kubectl } from './programs.ts'

/**
 * The manifest may hold secrets, so it goes to standard input. They are registered first, as kubectl's errors quote
 * them.
 */
export async function applyManifest(manifest: string, context: StepContext): Promise<void> {
  await send(['apply'], manifest, context)
}

export async function deleteManifest(manifest: string, context: StepContext): Promise<void> {
  await send(['delete', '--ignore-not-found'], manifest, context)
}

async function send(command: readonly string[], manifest: string, context: StepContext): Promise<void> {
  if (splitManifest(manifest).length === 0) return
  await kubectl([...command, '-f', '-'], context, registerManifestSecrets(manifest, context.redactor))
}
