import { homeOf } from '../../base/system/home.ts'
import type { Variables } from '../../base/system/runtime.ts'

/** Replaces `$NAME` and `${NAME}`. */
export function expandVariables(text: string, variable: (name: string) => string): string {
  return text.replace(/\$(?:\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) => variable(braced ?? bare ?? ''))
}

/** Replaces variables and a leading `~`. */
export function expandPath(path: string, env: Variables): string {
  return expandVariables(path, (name) => env[name] ?? '').replace(/^~(?=$|[\\/])/, () => homeOf(env))
}
