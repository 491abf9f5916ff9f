import { UserError } from '../../base/errors/user-error.ts'
import { runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { Tools } from '../../clients/tools/tools.ts'
import { parseJson } from '../../lang/values/json.ts'
import type { Value } from '../../lang/values/value.ts'
import { schemeOf } from './address.ts'

interface Question {
  readonly address: string
  answer(value: Value): void
  fail(error: unknown): void
}

/** Long enough for the releases that are being read side by side to ask, and short beside the start of vals. */
const GATHER_MS = 20
/** vals stops at its first failure. After so many, a backend counts as out of reach, and is not asked one by one. */
const MAX_FAILURES = 3
const TIMEOUT_MS = 300_000

/** Asks the real vals, with one process for all that is asked at about the same time. */
export class Vals {
  readonly #runtime: Runtime
  readonly #tools: Pick<Tools, 'require'>
  readonly #strict: boolean
  /** By folder. */
  readonly #waiting = new Map<string, Question[]>()

  /** `strict`: a key that a document lacks is an error, and not null. */
  constructor(runtime: Runtime, tools: Pick<Tools, 'require'>, strict: boolean) {
    this.#runtime = runtime
    this.#tools = tools
    this.#strict = strict
  }

  ask(address: string, directory: string): Promise<Value> {
    const batch = this.#waiting.get(directory) ?? this.#openBatch(directory)
    return new Promise((answer, fail) => batch.push({ address, answer, fail }))
  }

  #openBatch(directory: string): Question[] {
    const batch: Question[] = []
    this.#waiting.set(directory, batch)
    setTimeout(() => {
      this.#waiting.delete(directory)
      this.#settle(batch, directory).catch((error) => {
        for (const question of batch) question.fail(error)
      })
    }, GATHER_MS)
    return batch
  }

  async #settle(batch: readonly Question[], directory: string): Promise<void> {
    const failedSchemes: string[] = []
    for (let open = batch; open.length > 0; ) {
      const said = await this.#evaluate(open, directory)
      if (said === undefined) return
      const culprit = open.find(({ address }) => said.includes(`expand ${address}: `))
      if (!culprit) throw new UserError(`vals failed: ${said}`)
      const opening = `expand ${culprit.address}: `
      culprit.fail(new UserError(withoutValues(said.slice(said.indexOf(opening) + opening.length))))

      const scheme = schemeOf(culprit.address)
      failedSchemes.push(scheme)
      const givesUp = failedSchemes.filter((one) => one === scheme).length >= MAX_FAILURES
      const dropped = open.filter((one) => one === culprit || (givesUp && schemeOf(one.address) === scheme))
      for (const one of dropped)
        one.fail(new UserError(`${MAX_FAILURES} others failed, such as ref+${culprit.address}`))
      open = open.filter((one) => !dropped.includes(one))
    }
  }

  /** Answers all the questions, or gives vals's complaint. */
  async #evaluate(questions: readonly Question[], cwd: string): Promise<string | undefined> {
    const runtime = this.#runtime
    const vals = await this.#tools.require('vals')
    const args = ['eval', '-f', '-', '-o', 'json', '-s', `-fail-on-missing-key-in-map=${this.#strict}`]
    const input = JSON.stringify({ answers: questions.map(({ address }) => `ref+${address}`) })
    // The AWS SDK's log holds requests and answers.
    const env = { ...runtime.env, AWS_SDK_GO_LOG_LEVEL: runtime.env.HELMFILE_AWS_SDK_LOG_LEVEL || 'off' }
    const timeout = AbortSignal.timeout(TIMEOUT_MS)
    runtime.log.debug(`asking vals for ${questions.length} references`)
    const result = await runProgram(vals, args, { cwd, env, input, signal: AbortSignal.any([runtime.signal, timeout]) })
    runtime.signal.throwIfAborted()
    if (timeout.aborted) return `no answer in ${TIMEOUT_MS / 1000} s`
    if (result.exitCode !== 0) return result.stderr.trim() || `exit code ${result.exitCode}`

    const output = parseJson(result.stdout, { integers: true })
    const answers = output instanceof Map ? output.get('answers') : undefined
    if (!Array.isArray(answers) || answers.length !== questions.length) return 'it did not answer every reference'
    for (const [index, question] of questions.entries()) question.answer(answers[index] ?? null)
    return undefined
  }
}

/** When a secret is not the map that vals expected, its error quotes that secret, which the redactor has never seen. */
function withoutValues(complaint: string): string {
  return complaint.replace(/(expected (a )?map[^,]*), got .*/s, '$1').replace(/\byaml: .*/s, 'yaml: it is no map')
}
