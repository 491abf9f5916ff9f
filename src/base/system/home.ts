import { homedir } from 'node:os'
import type { Variables } from './runtime.ts'

/** The user's home folder. */
export function homeOf(env: Variables): string {
  return env.HOME || env.USERPROFILE || homedir()
}
