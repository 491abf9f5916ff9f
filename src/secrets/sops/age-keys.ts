import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Runtime, Variables } from '../../base/system/runtime.ts'

/** The age identities that sops would try. */
export interface AgeKeys {
  readonly identities: readonly string[]
  /** Whether there are more that only sops can use: a command, a plugin, a key service, or a file with a passphrase. */
  readonly hasOthers: boolean
  /** The file that `SOPS_AGE_KEY_FILE` names, if it cannot be read. */
  readonly unreadable: string | undefined
}

const IDENTITY = /^AGE-SECRET-KEY-1[A-Z\d]+$/

export function readAgeKeys({ env, cwd }: Pick<Runtime, 'env' | 'cwd'>): AgeKeys {
  const named = env.SOPS_AGE_KEY_FILE ? contentOf(resolve(cwd, env.SOPS_AGE_KEY_FILE)) : ''
  const folder = configFolder(env)
  const usual = folder && contentOf(join(folder, 'sops', 'age', 'keys.txt'))
  const words = [env.SOPS_AGE_KEY, named, usual].flatMap((text) => text?.replace(/^\s*#.*/gm, '').match(/\S+/g) ?? [])
  const identities = words.filter((word) => IDENTITY.test(word))
  return {
    identities,
    hasOthers: identities.length < words.length || Boolean(env.SOPS_AGE_KEY_CMD || env.SOPS_KEYSERVICE),
    unreadable: named === undefined ? env.SOPS_AGE_KEY_FILE : undefined,
  }
}

/** The key of a file's values, from the first of its armoured copies that one of the identities opens. */
export async function openDataKey(copies: readonly string[], { identities }: AgeKeys): Promise<Uint8Array | undefined> {
  if (identities.length === 0) return undefined
  const { armor, Decrypter } = await import('age-encryption')
  for (const copy of copies) {
    for (const identity of identities) {
      try {
        const decrypter = new Decrypter()
        decrypter.addIdentity(identity)
        return await decrypter.decrypt(armor.decode(copy))
      } catch {
        // It is for another recipient.
      }
    }
  }
  return undefined
}

function configFolder(env: Variables): string | undefined {
  if (process.platform === 'win32') return env.APPDATA ?? env.AppData
  const inHome = process.platform === 'darwin' ? join('Library', 'Application Support') : '.config'
  return env.XDG_CONFIG_HOME || (env.HOME && join(env.HOME, inHome))
}

function contentOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}
