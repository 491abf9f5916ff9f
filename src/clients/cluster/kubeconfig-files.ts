import { readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { codeOf, messageOf, UserError } from '../../base/errors/user-error.ts'
import { digestOf } from '../../base/system/digest.ts'
import { homeOf } from '../../base/system/home.ts'
import type { Runtime } from '../../base/system/runtime.ts'

/** The files that make up a kubeconfig, as they were at one moment. Reading them is cheap, and parsing can wait. */
export interface KubeconfigFiles {
  /** In order of precedence. A file that does not exist has no bytes. */
  readonly files: readonly { readonly path: string; readonly bytes: Buffer | undefined }[]
  readonly digest: string
}

/** Only a file named by `--kubeconfig`, which is `explicit`, has to exist. */
export function readKubeconfigFiles({ cwd, env }: Pick<Runtime, 'cwd' | 'env'>, explicit?: string): KubeconfigFiles {
  const listed = env.KUBECONFIG || join(homeOf(env), '.kube', 'config')
  // Every later message names the paths, and would show the credentials.
  if (/\n|^\s*\{|[\w+=]{256}/.test(explicit || listed)) {
    throw new UserError(`${explicit ? '--kubeconfig' : 'KUBECONFIG'} must be a path, but holds a file's content`)
  }
  const paths = (explicit ? [explicit] : listed.split(delimiter).filter(Boolean)).map((path) => resolve(cwd, path))
  const files = [...new Set(paths)].map((path) => ({ path, bytes: readBytes(path, Boolean(explicit)) }))
  return { files, digest: digestOf(files.map(({ path, bytes }) => [path, bytes?.toString('latin1')])) }
}

function readBytes(path: string, required: boolean): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT' && !required) return undefined
    throw new UserError(`cannot read the kubeconfig: ${messageOf(cause)}`, { cause })
  }
}
