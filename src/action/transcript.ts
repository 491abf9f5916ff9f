import type { Log } from '../base/system/runtime.ts'
import type { Outputs } from './outputs.ts'

/** Keeps what the command printed and logged, secrets already hidden, for the outputs of helmfile-action. */
export class Transcript {
  #stdout = ''
  #stderr = ''

  printed(text: string): void {
    this.#stdout += text
  }

  recording(log: Log): Log {
    const recorded =
      (level: 'info' | 'warn' | 'error'): Log['warn'] =>
      (message, origin) => {
        this.#stderr += `${message}\n`
        log[level](message, origin)
      }
    return { ...log, info: recorded('info'), warn: recorded('warn'), error: recorded('error') }
  }

  publish(exitCode: number, outputs: Outputs): void {
    outputs.set('exit-code', String(exitCode))
    outputs.set('helmfile-stdout', this.#stdout)
    outputs.set('helmfile-stderr', this.#stderr)
  }
}
