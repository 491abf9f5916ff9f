import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { homeOf } from '../../../base/system/home.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import type { Login } from '../../../clients/http/address.ts'

/** What the user's `.netrc` has for a host. */
export function netrcLogin(host: string, env: Variables): Login | undefined {
  const home = homeOf(env)
  const path = [env.NETRC, join(home, '.netrc'), join(home, '_netrc')].find((one) => one && existsSync(one))
  const machines = path ? readFileSync(path, 'utf8').split(/(?:^|\s)(?=machine\s|default\s)/) : []
  const words = machines
    .map((text) => text.trim().split(/\s+/))
    .find(([kind, name]) => name === host || kind === 'default')
  const after = (key: string): string => (words?.includes(key) && words[words.indexOf(key) + 1]) || ''
  return words && { username: after('login'), password: after('password') }
}
