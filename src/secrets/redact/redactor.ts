/**
 * The one place that knows every secret of a run, and that every output passes through.
 *
 * A secret of six characters or more is searched for. `add` works out each form in which it may come back (`encodings.ts`,
 * `unquoted-forms.ts`) and each secret inside it (`inner-values.ts`), and `matcher.ts` finds them all in one pass. Adding
 * `db://ann:iris-1234@host` hides that URL and `iris-1234`, also escaped, in capitals or in the middle of some base64.
 *
 * A short or common secret, such as `1` or `admin`, would blank any text. How far it is hidden depends on the output:
 *
 *     redact                results, such as a diff        not at all: `pipeline/mask/` knows the fields that it went to
 *     redactMessage         hf's own messages              as a word, if it has four characters and is not common
 *     redactProgramOutput   what helm, hooks or pods say   as a word, except in positions, counts and names
 *     redactEverywhere      exact output in a shared log   as a word
 *
 * Only what has been added is hidden, so a secret must be added before any text that may hold it is shown.
 */

import { passwordsInUrls } from '../../base/url-credentials.ts'
import { toBytes } from '../../lang/go/bytes.ts'
import { base64Forms, escapedForms, rarerForms, textInBase64, urlSafe, wholeBase64Runs } from './encodings.ts'
import { isCommon, looksLikeName } from './guesses.ts'
import { documentValues, isCredential, isDocument, linesWithoutRealKey, withoutEscapes } from './inner-values.ts'
import { essenceOf, Matcher, MIN_SECRET_LENGTH } from './matcher.ts'
import { shortSecretSpans } from './short-secrets.ts'
import { MASK, nameAround, replaceSpans, type Span, wordSpans } from './spans.ts'
import { asHelmPrints, asSchemaPrints, yamlPieces } from './unquoted-forms.ts'

export { MASK }

/** A message is short and nobody parses it, so there a shorter word can be hidden too. */
const MIN_LENGTH_IN_MESSAGES = 4

export class Redactor {
  /** The searched secrets, in every form but base64. */
  readonly #written = new Matcher()
  /** Their forms in base64, where a match hides the whole run. */
  readonly #encoded = new Matcher()
  readonly #seen = new Set<string>()
  readonly #short = new Set<string>()
  /** Short secrets that no probe can trace, which are hidden in the output of programs alone. */
  readonly #shortUntraced = new Set<string>()
  /** Searched secrets that may yet turn out to be part of a public name. */
  readonly #searchedNames = new Set<string>()
  readonly #publicNames = new Set<string>()
  /** Texts of Secrets that stand in plain in git or in a chart. */
  readonly #plain = new Set<string>()
  /** Searched secrets that are such texts, and ordinary words. */
  readonly #plainWords = new Set<string>()
  readonly #onSecret: (text: string) => void
  #suspects: Redactor | undefined

  /** `onSecret` lets the action tell the runner, too. It gets single lines that are safe to mask everywhere. */
  constructor(onSecret: (text: string) => void = () => {}) {
    this.#onSecret = onSecret
  }

  /** A secret, what it decodes to or is read as, and each value inside it if it is a document or a URL. */
  add(secret: string): void {
    this.addWhole(secret)
    const values = documentValues(secret)
    const inner = isDocument(secret) ? [...values.map(({ text }) => text), ...linesWithoutRealKey(secret)] : []
    for (const part of inner) if (this.searchesFor(part)) this.addWhole(part)
    for (const { text } of values.filter(isCredential)) this.addWhole(text)
    for (const password of passwordsInUrls(secret)) this.addUntraced(password)
    for (const text of [secret, ...inner].flatMap((written) => withoutEscapes(written) ?? [])) this.add(text)
    const decoded = textInBase64(secret.trim())
    if (decoded && this.searchesFor(secret)) this.add(decoded)
    this.addWhole(asHelmPrints(secret.trim()))
    for (const piece of yamlPieces(secret.trim())) if (this.searchesFor(piece)) this.addWhole(piece)
  }

  /** A secret as one text. Unlike with `add`, its parts do not become secrets of their own. */
  addWhole(given: string): void {
    const secret = given.trim()
    this.#plainWords.delete(secret)
    if (secret === '' || this.#seen.has(secret)) return
    this.#seen.add(secret)
    if (this.searchesFor(secret)) this.#addSearched(secret)
    else this.#addShort(secret)
  }

  /** A secret that the probe cannot change, such as a Secret's entry. A short one is hidden only in programs' output. */
  addUntraced(secret: string): void {
    if (this.searchesFor(secret)) this.addWhole(secret)
    else if (!/^(true|false|)$/i.test(secret.trim())) this.#shortUntraced.add(secret.trim())
  }

  /** A password that stands in plain. If it is a word, a longer name keeps it, since a mask there would spell it out. */
  addPlainCredential(secret: string): void {
    if (this.#seen.has(secret)) return
    this.addUntraced(secret)
    if (looksLikeName(secret)) this.#plainWords.add(secret)
  }

  /** From now on, a Secret that mentions this text does not make it secret. What is secret already stays so. */
  notePlain(text: string): void {
    this.#plain.add(text)
  }

  isPlain(text: string): boolean {
    return this.#plain.has(text)
  }

  /** Text that only may have been a secret. It is hidden in what other programs say, and leaves results alone. */
  addSuspect(text: string): void {
    this.#suspects ??= new Redactor()
    if (this.searchesFor(text)) this.#suspects.add(text)
    else this.addUntraced(text)
  }

  /** A name that reports must show, such as a release's. A secret that is a word of it counts as common from now on. */
  allowName(name: string): void {
    if (this.#publicNames.has(name)) return
    this.#publicNames.add(name)
    for (const secret of this.#searchedNames) {
      if (!isPartOfName(secret, name)) continue
      this.#searchedNames.delete(secret)
      this.#written.delete(secret)
      this.#addShort(secret)
    }
  }

  /** Whether a secret with this text would be found wherever it lands. */
  searchesFor(secret: string): boolean {
    return essenceOf(secret).length >= MIN_SECRET_LENGTH && !this.#isInnocent(secret.trim())
  }

  /** The secrets that are not searched for. */
  get shortSecrets(): ReadonlySet<string> {
    return this.#short
  }

  find(text: string): Span[] {
    const essence = essenceOf(text)
    const written = this.#written.find(text, essence).filter((span) => !this.#isPlainPartOfName(text, span))
    const inBase64 = this.#encoded.find(text, essence)
    if (inBase64.length === 0) return written
    // A secret that is itself base64 is found both ways, and where it begins and ends is known.
    const ends = new Map(written.map(({ start, end }) => [start, end]))
    const encoded = inBase64.filter(({ start, end }) => end > (ends.get(start) ?? 0))
    return [...written, ...wholeBase64Runs(text, encoded)]
  }

  holdsSecret(text: string): boolean {
    return this.find(text).length > 0
  }

  /** Errs towards yes: a short secret counts wherever it stands as a word. */
  mayHoldSecret(text: string): boolean {
    return this.holdsSecret(text) || wordSpans(text, this.#short).length > 0
  }

  /** For results, whose structure must survive. */
  redact(text: string): string {
    return replaceSpans(text, this.find(text))
  }

  /** For our own words, which are full of `1` and `release` that are no secret. */
  redactMessage(text: string): string {
    return replaceSpans(text, this.#findInMessage(text))
  }

  /** For what another program said, where nothing tells how a short secret got in, so each counts wherever it stands. */
  redactProgramOutput(text: string): string {
    const names = [...this.#publicNames].flatMap((name) => name.split('/'))
    const short = shortSecretSpans(text, [...this.#short, ...this.#shortUntraced], names)
    return replaceSpans(text, [...this.#findInMessage(text), ...short, ...(this.#suspects?.find(text) ?? [])])
  }

  /** For exact output that ends up in a shared log, where blanking a `1` too many costs nothing. */
  redactEverywhere(text: string): string {
    return replaceSpans(text, [...this.find(text), ...wordSpans(text, this.#short)])
  }

  #isPlainPartOfName(text: string, span: Span): boolean {
    if (!this.#plainWords.has(text.slice(span.start, span.end).toLowerCase())) return false
    const { start, end } = nameAround(text, span)
    return start < span.start || end > span.end
  }

  #findInMessage(text: string): Span[] {
    const words = [...this.#short].filter((word) => word.length >= MIN_LENGTH_IN_MESSAGES && text.includes(word))
    const telling = words.filter((word) => !this.#isInnocent(word))
    return [...this.find(text), ...wordSpans(text, telling)]
  }

  #addSearched(secret: string): void {
    if (/^[a-z\d._-]+$/.test(secret)) this.#searchedNames.add(secret)
    for (const form of escapedForms(secret)) {
      this.#written.add(form)
      for (const encoded of base64Forms(form)) for (const one of [encoded, urlSafe(encoded)]) this.#encoded.add(one)
    }
    const others = [secret.toUpperCase(), secret.toLowerCase(), ...rarerForms(secret), ...asSchemaPrints(secret)]
    for (const form of others) if (form !== secret) this.#written.add(form)
    for (const twice of base64Forms(secret).flatMap(base64Forms)) this.#encoded.add(twice)
    if (suitsRunner(secret)) this.#onSecret(secret)
  }

  #addShort(secret: string): void {
    this.#short.add(secret)
    this.#encoded.add(toBytes(secret).toString('base64'))
  }

  #isInnocent(text: string): boolean {
    return isCommon(text) || [...this.#publicNames].some((name) => isPartOfName(text, name))
  }
}

/** Plain words count as any part of a name. What could be a password counts only as a whole step of `context/namespace/name`. */
function isPartOfName(text: string, name: string): boolean {
  return name.includes(text) && (looksLikeName(text) || name.split('/').includes(text))
}

/** The runner masks each line of what it is told in every later step, and drops any job output that holds one. */
function suitsRunner(secret: string): boolean {
  const mayBeName = looksLikeName(secret) && (secret.length < 12 || secret.includes('.'))
  return !/[\r\n]/.test(secret) && secret.length >= 8 && !mayBeName
}
