import { createHash } from 'node:crypto'
import { constants, copyFileSync, createReadStream, lstatSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { noAnswer } from './checkout.ts'
import type { Repository } from './repository.ts'

/** With these options git writes each file of Git LFS as its pointer, and never starts git-lfs. */
export const WITHOUT_LFS = ['smudge=', 'process=', 'required=false'].flatMap((one) => ['-c', `filter.lfs.${one}`])

const LIST = ['ls-files', '-z', '--', ':(attr:filter=lfs)']
const POINTER = /^version https:\/\/git-lfs\S+\r?\n(?:.*\n)*?oid sha256:([\da-f]{64})\r?\nsize (\d+)/
const MAX_POINTER_BYTES = 1024

/**
 * Gives a copy's pointers their content where the checkout has content too, so that both sides are read alike. A file
 * that has not changed is taken from the checkout, and only the others are asked of git-lfs. `inCopy` runs git on the
 * copy. Returns the files that could not be had.
 */
export async function fillPointers(
  repository: Repository,
  root: string,
  inCopy: (args: readonly string[]) => Promise<string>,
): Promise<string[]> {
  const paths = (await inCopy(LIST)).split('\0').filter(Boolean)
  if (paths.length === 0) return []
  const hasContent = (path: string): boolean =>
    isFile(join(repository.root, path)) && !pointerIn(join(repository.root, path))
  const filled = new Set((await repository.list(LIST)).filter(hasContent).map(dirname))
  const lacking: string[] = []
  for (const path of paths) {
    const [own, copy] = [join(repository.root, path), join(root, path)]
    const pointer = pointerIn(copy)
    // A file that the change deletes or renames, such as a chart's archive, goes by the others in its folder.
    if (!pointer || !(isFile(own) ? hasContent(path) : filled.has(dirname(path)))) continue
    if (isFile(own) && lstatSync(own).size === pointer.size && (await sha256OfFile(own)) === pointer.oid) {
      copyFileSync(own, copy, constants.COPYFILE_FICLONE)
      continue
    }
    rmSync(copy)
    if ((await inCopy(['checkout-index', '--force', '--', path]).catch(noAnswer)) === undefined) lacking.push(path)
  }
  return lacking
}

function isFile(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? false
}

function pointerIn(path: string): { oid: string; size: number } | undefined {
  if (!isFile(path) || lstatSync(path).size > MAX_POINTER_BYTES) return undefined
  const [, oid, size] = POINTER.exec(readFileSync(path, 'utf8')) ?? []
  return oid ? { oid, size: Number(size) } : undefined
}

async function sha256OfFile(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(path)) hash.update(chunk)
  return hash.digest('hex')
}
