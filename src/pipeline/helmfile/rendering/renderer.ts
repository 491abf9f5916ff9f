// Render and replay. The template engine is synchronous, but fetching a secret, decrypting a file and deriving a key
// are not. A template that needs one of these throws; the renderer awaits what was missing, and runs the work again
// from the start. The same happens when a template is about to change a shared map (`wrap-values.ts`).
//
// A replay must not repeat side effects. So the output of each `exec` is recorded, under the call and the number of
// identical calls before it, and a replay takes it from that record.
//
// Example: `{{ exec "./region" (list) }} {{ fetchSecretValue "ref+vault://db#/password" }}`
//   run 1  starts ./region and records its output, then throws at the reference, which is not fetched yet
//          (the renderer fetches it)
//   run 2  takes the output of ./region from the record, finds the secret, and finishes

import { type Source, sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { digestOf } from '../../../base/system/digest.ts'
import { lazy, Once } from '../../../base/system/once.ts'
import type { Datum } from '../../../lang/template/datum.ts'
import type { Value } from '../../../lang/values/value.ts'
import type { SecretReference } from '../../../secrets/sources/sources.ts'
import { readNamedFile } from '../files.ts'
import { expandGlob } from '../glob.ts'
import { Inputs } from '../inputs.ts'
import { closedFilesOf } from '../lazy-secrets/environment.ts'
import { readingValues } from '../lazy-secrets/reading.ts'
import { openIfPossible } from '../lazy-secrets/secrets-file.ts'
import type { LoaderContext } from '../loader-context.ts'
import type { Environment, HelmfileState } from '../project.ts'
import { Answers, referencesIn } from '../references.ts'
import { type Outside, skipsEffects, templateIoIn, withoutEffects } from './template-io.ts'
import { type Keep, onCopies, onOriginals, type Terms, WantsCopies, type WrapValues } from './wrap-values.ts'

/** Renders `source`. Its `_*.tpl` files, its relative paths and its commands belong to `directory`. */
export type Render = (source: Source, data: Datum, directory: string, pass?: 'first pass') => Source

export type RenderedState = Pick<HelmfileState, 'path' | 'occurrence' | 'directory' | 'dialect' | 'yamlRules'>

/** Far more than a real template needs. It stops one that asks for a different reference in each replay. */
const MAX_REPLAYS = 2000

/** Stops a render that needs secrets which have not been fetched yet. */
class Suspension extends Error {
  readonly references: readonly SecretReference[]

  constructor(references: readonly SecretReference[]) {
    super('a template is waiting for a secret')
    this.references = references
  }
}

/**
 * Stops a render that has used a random value and is about to run a program. A replay could give the program other
 * arguments and so run it twice. The secrets files are decrypted first, so that they cause no replay.
 */
class Unrepeatable extends Error {}

/** Imported on demand, since a project without templates should not pay for Sprig. */
const loadEngine = lazy(async () => {
  const [{ renderTemplate }, { helmfileFunctions }, { waitingForKeys, WantsKey }, { toValue }] = await Promise.all([
    import('../../../lang/template/render.ts'),
    import('../../../lang/template/functions/helmfile.ts'),
    import('../../../lang/template/sprig/master-keys.ts'),
    import('../../../lang/template/convert.ts'),
  ])
  const functions = waitingForKeys(helmfileFunctions)
  return { renderTemplate, WantsKey, originals: onOriginals(functions), copies: onCopies(functions, toValue) }
})

type Engine = Awaited<ReturnType<typeof loadEngine>>

export function isTemplate(text: string): boolean {
  return text.includes('{{')
}

/** Renders the templates of one piece of work, such as loading a state, and records what they read. */
export class Renderer {
  readonly inputs = new Inputs()
  readonly answers: Answers
  readonly #host: LoaderContext
  readonly #state: RenderedState
  readonly #purpose: string
  readonly #partials = new Once<Source[]>()
  #callCounts = new Map<string, number>()
  #latestText = ''

  /**
   * `purpose` is part of the key of recorded `exec` output, so that concurrent renders of one helmfile never take each
   * other's.
   */
  constructor(host: LoaderContext, state: RenderedState, purpose: string) {
    this.#host = host
    this.#state = state
    this.#purpose = purpose
    this.answers = new Answers(host, this.inputs)
  }

  /**
   * Runs `work`, replaying it as described at the top of this file. It must build its template data anew each time.
   * `environment` is the one whose values it reads.
   */
  async run<T>(environment: Environment, work: (render: Render, wrapValues: WrapValues, keep?: Keep) => T): Promise<T> {
    const engine = await loadEngine()
    const callCounts = this.#callCounts
    let terms = engine.originals
    let mayDeferSecrets = true
    const attempt = (guard: WrapValues): T => {
      this.#callCounts = new Map(callCounts)
      const { wrapValues, keep } = terms
      const defersSecrets = mayDeferSecrets && closedFilesOf(environment).length > 0
      return work(
        this.#renderWith(engine.renderTemplate, terms, defersSecrets),
        (values) => guard(wrapValues(values)),
        keep,
      )
    }
    for (let replays = 0; replays < MAX_REPLAYS; replays++) {
      try {
        return await readingValues(environment, attempt)
      } catch (error) {
        if (error instanceof WantsCopies) terms = engine.copies
        else if (error instanceof Suspension) await this.answers.fetch(error.references)
        else if (error instanceof engine.WantsKey) await error.make(this.#latestText)
        else if (error instanceof Unrepeatable) {
          mayDeferSecrets = false
          await openIfPossible(closedFilesOf(environment))
        } else throw error
      }
    }
    throw new UserError(`a template of ${this.#state.path} asks for more than ${MAX_REPLAYS} secrets one by one`)
  }

  #renderWith(renderTemplate: Engine['renderTemplate'], { functions }: Terms, defersSecrets: boolean): Render {
    const outside: Outside = {
      host: this.#host,
      inputs: this.inputs,
      remembered: (call, run) => {
        if (defersSecrets && this.inputs.list().some(({ kind }) => kind === 'nondeterministic'))
          throw new Unrepeatable()
        return this.#remembered(call, run)
      },
      expanded: (value) => this.#expanded(value),
    }
    const skipped = this.#state.dialect === 'v0' && skipsEffects(this.#host.runtime)
    return (source, data, directory, pass) => {
      if (!isTemplate(source.text)) return source
      this.#latestText = source.text
      const io = templateIoIn(directory, outside)
      return renderTemplate(source, data, {
        functions,
        io: pass || skipped ? withoutEffects(io) : io,
        partials: this.#partialsIn(directory),
        dialect: this.#state.yamlRules,
        lenient: pass !== undefined,
        deterministic: this.#host.deterministic,
      })
    }
  }

  #partialsIn(directory: string): Source[] {
    return this.#partials.get(directory, () =>
      expandGlob(directory, '_*.tpl').map((path) => {
        this.inputs.add({ kind: 'file', path })
        return sourceOf(readNamedFile(path, undefined))
      }),
    )
  }

  #remembered(call: readonly unknown[], run: () => string): string {
    const name = digestOf([this.#state.path, this.#state.occurrence, this.#purpose, call])
    const count = this.#callCounts.get(name) ?? 0
    this.#callCounts.set(name, count + 1)
    const key = `${name}#${count}`
    const { exec, execResults } = this.#host
    if (typeof exec === 'object') return exec.replay(key)
    const output = execResults.get(key) ?? run()
    execResults.set(key, output)
    return output
  }

  #expanded(value: Value): Value {
    const open = this.answers.unanswered(referencesIn(value, this.#state.directory, undefined))
    if (open.length > 0) throw new Suspension(open)
    return this.answers.fill(value)
  }
}
