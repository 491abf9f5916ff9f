import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { soundsSecret, valuesAfterCredentialWords } from '../../../base/secret-names.ts'
import { passwordsInUrls } from '../../../base/url-credentials.ts'
import { mergePlain } from '../../../lang/values/merge.ts'
import { toPlain } from '../../../lang/values/plain.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { leavesOf, pathText } from '../../../manifest/fields.ts'
import { MASK, type Redactor } from '../../../secrets/redact/redactor.ts'
import type { ReleaseValues, ValuesDocument } from '../../helmfile/project.ts'
import { parseValues } from '../../helmfile/values-text.ts'
import type { ValueChange } from '../plan.ts'

export interface Leaf {
  readonly text: string
  /** It comes from a decrypted file, or from one that holds a reference. */
  readonly isSecret: boolean
}

const MAX_LENGTH = 200

/** Each scalar that helm would be given, by a path such as `image.tag`. */
export function leavesOfValues({ documents, assignments }: ReleaseValues): Map<string, Leaf> {
  const leavesIn = (some: readonly ValuesDocument[]) =>
    leavesOf(toPlain(some.flatMap((one) => parsed(one) ?? []).reduce(mergePlain, new Map())))
  // A list's items are addressed by name, which a later document may change. So texts count, and not paths.
  const secrets = new Set(documents.flatMap((one) => (one.secret ? [...leavesIn([one]).values()] : [])))
  const leaves = new Map<string, Leaf>()
  for (const [path, leaf] of leavesIn(documents))
    leaves.set(pathText(path), { text: String(leaf), isSecret: secrets.has(leaf) })
  for (const { flag, name, value, secret } of assignments)
    leaves.set(name, { text: flag === '--set-file' ? '(a file)' : value, isSecret: secret })
  return leaves
}

/**
 * What differs between the values of two sides. With no manifest, nothing tells which values end up in a Secret, so
 * whatever even looks like a credential is hidden.
 */
export function valueChanges(
  before: ReleaseValues | undefined,
  after: ReleaseValues,
  redactor: Redactor,
  hidesAll: boolean,
): ValueChange[] {
  // All the values of a file that does not parse would look removed.
  if (!after.documents.every(parsed)) return []
  const [old, fresh] = [before ? leavesOfValues(before) : new Map<string, Leaf>(), leavesOfValues(after)]
  return [...new Set([...fresh.keys(), ...old.keys()])].flatMap((path) => {
    const sides = [old.get(path), fresh.get(path)]
    if (sides[0]?.text === sides[1]?.text) return []
    const isSecret = sides.some((leaf) => leaf && (leaf.isSecret || redactor.mayHoldSecret(leaf.text)))
    const isSuspect = soundsSecret(path) || sides.some((leaf) => leaf && holdsCredential(leaf.text))
    const shown = ({ text }: Leaf): string => {
      // The path shows a list item's name anyway, and of a text of several lines only their number is told.
      const tellsNothing = path.endsWith(`[${text}].name`) || text.trimEnd().includes('\n')
      return hidesAll || isSecret || (isSuspect && !tellsNothing) ? MASK : oneLine(text)
    }
    const [was, is] = sides.map((leaf) => leaf && shown(leaf))
    return { path: redactor.redactMessage(path), before: was, after: is }
  })
}

function holdsCredential(text: string): boolean {
  return passwordsInUrls(text).length > 0 || valuesAfterCredentialWords(text).length > 0
}

function oneLine(text: string): string {
  const lines = text.trimEnd().split('\n').length
  if (lines > 1) return `(a text of ${lines} lines)`
  return text.length > MAX_LENGTH ? `(a text of ${text.length} characters)` : text.trimEnd() || '""'
}

/** Undefined for a document that does not parse. Helm reports it when it gets that far. */
function parsed({ source }: ValuesDocument): ValueMap | undefined {
  try {
    return parseValues(source, 'v2')
  } catch (error) {
    return ignoreUserError(error)
  }
}
