import type { Runtime } from '../base/system/runtime.ts'

/**
 * The runner masks each line of a secret by itself, and drops a job's output that holds a masked text. So a key stored as
 * indented JSON, whose first line is `{`, costs the job every output in JSON.
 */
export function warnIfDropped(output: string, { env, log }: Pick<Runtime, 'env' | 'log'>): void {
  const names = Object.keys(env).filter((name) => /^\s*\{[ \t\r]*\n/.test(env[name] ?? ''))
  if (names.length === 0) return
  log.warn(
    `${names.join(', ')} holds JSON on several lines. If that is a secret, GitHub drops the job's output ${output}: store it on one line, as \`jq -c\` prints it`,
  )
}
