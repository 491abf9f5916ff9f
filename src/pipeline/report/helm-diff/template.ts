import { sourceOf } from '../../../base/errors/source.ts'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { renderTemplate } from '../../../lang/template/render.ts'
import { fn } from '../../../lang/template/signature.ts'
import { readSourceFile } from '../../../lang/values/text-file.ts'
import { briefEntry, type Format } from './formats.ts'

const last = fn(['int', 'any'], (index, list) => Array.isArray(list) && Number(index) === list.length - 1)

/** `--output template`: the user's Go template over a release's entries. */
export function templateFormat(path: string): Format {
  const template = read(path)
  return (entries) => {
    const items = entries.map(briefEntry).map(({ api, kind, namespace, name, change }) => {
      return new Map(Object.entries({ API: api, Kind: kind, Namespace: namespace, Name: name, Change: change }))
    })
    return `${renderTemplate(template, items, { functions: { last } }).text}\n`
  }
}

function read(path: string): ReturnType<typeof sourceOf> {
  try {
    return sourceOf(readSourceFile(path))
  } catch (cause) {
    throw new UserError(`cannot read the template that HELM_DIFF_TPL names: ${messageOf(cause)}`, { cause })
  }
}
