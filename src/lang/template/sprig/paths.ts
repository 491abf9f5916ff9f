import nativePath, { type PlatformPath, posix } from 'node:path'
import { type FunctionTable, fn } from '../signature.ts'

/** Go's path functions, over slashes or over the system's own separator. */
function pathRules(path: PlatformPath) {
  const lastSeparator = (text: string) => Math.max(text.lastIndexOf('/'), text.lastIndexOf(path.sep))
  const clean = (text: string) => {
    const normal = path.normalize(text)
    return normal.endsWith(path.sep) && normal !== path.parse(normal).root ? normal.slice(0, -1) : normal
  }
  return {
    base: fn(['string'], (text) => (text === '' ? '.' : path.basename(text) || path.sep)),
    dir: fn(['string'], (text) => clean(text.slice(0, lastSeparator(text) + 1))),
    clean: fn(['string'], clean),
    ext: fn(['string'], (text) =>
      text.lastIndexOf('.') > lastSeparator(text) ? text.slice(text.lastIndexOf('.')) : '',
    ),
    isAbs: fn(['string'], (text) => path.isAbsolute(text)),
  }
}

const native = pathRules(nativePath)

export const pathFunctions: FunctionTable = {
  ...pathRules(posix),
  osBase: native.base,
  osDir: native.dir,
  osClean: native.clean,
  osExt: native.ext,
  osIsAbs: native.isAbs,
}
