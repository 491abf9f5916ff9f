import { existsSync, rmSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { getState } from '@actions/core'
import { UserError } from '../base/errors/user-error.ts'
import { credentialsInKubeconfig } from '../base/secret-names.ts'
import { writeWhole } from '../base/system/write-whole.ts'
import type { Redactor } from '../secrets/redact/redactor.ts'
import { keepState } from './runner-files.ts'

const STATE = 'kubeconfig'

/** `KUBECONFIG` for the input of that name: paths, or content (also in base64), which goes to an owner-only file. */
export function kubeconfigPath(input: string, cwd: string, folder: string, redactor: Redactor): string {
  const content = [input, Buffer.from(input, 'base64').toString()].find((text) => /\bclusters"?\s*:/.test(text))
  if (content) {
    for (const credential of credentialsInKubeconfig(content)) redactor.add(credential)
    const path = join(folder, 'kubeconfig')
    keepState(STATE, path)
    writeWhole(path, content, 0o600)
    return path
  }
  const paths = input.split(delimiter).map((path) => resolve(cwd, path))
  if (paths.some((path) => existsSync(path))) return paths.join(delimiter)
  // The input is not quoted, since it may be a secret that was pasted wrongly.
  throw new UserError('the input kubeconfig is neither the path of a file nor a kubeconfig')
}

/** For the post step. */
export function removeKubeconfig(): void {
  if (getState(STATE)) rmSync(getState(STATE), { force: true })
}
