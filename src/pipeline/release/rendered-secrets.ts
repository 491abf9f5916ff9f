import { registerEntries, secretEntriesIn, textsInQuestion } from '../../secrets/secret-data.ts'
import type { PreparedRelease } from './prepare.ts'
import type { Services } from './services.ts'

/** Tells the redactor what the Secrets of a release's manifest hold and what of it is plain, and gives the manifest back. */
export async function registerRenderedSecrets(
  manifest: string,
  prepared: PreparedRelease,
  services: Services,
): Promise<string> {
  const { redactor } = services
  const entries = secretEntriesIn(manifest)
  const texts = textsInQuestion(entries, redactor)
  try {
    const plain = texts.length > 0 ? await (await import('./plain-text.ts')).plainAmong(texts, prepared, services) : []
    for (const text of plain) redactor.notePlain(text)
  } finally {
    registerEntries(entries, redactor)
  }
  return manifest
}
