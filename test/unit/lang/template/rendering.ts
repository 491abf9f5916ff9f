import { sourceOf } from '../../../../src/base/errors/source.ts'
import { helmfileFunctions } from '../../../../src/lang/template/functions/helmfile.ts'
import { renderTemplate } from '../../../../src/lang/template/render.ts'
import { parseYaml } from '../../../../src/lang/yaml/parse.ts'

export const source = (text, path = '/project/values.gotmpl') => sourceOf({ path, text })

const echo = (text) => text.replace('ref+echo://', '')

/** A world with no files, variables or programs. */
export const emptyWorld = {
  variable: () => undefined,
  fetchSecretValue: echo,
  expandSecretRefs: (values) =>
    new Map([...values].map(([key, one]) => [key, typeof one === 'string' ? echo(one) : one])),
  noteNondeterministic: () => {},
}

/** Renders like a values file, with `.Values` read from the YAML text `data`. */
export function renderSource(text, { data = '', ...options } = {}) {
  const values = parseYaml(source(data, '/project/data.yaml'), 'v3', { keys: 'refuse-nested' }) ?? new Map()
  return renderTemplate(source(text), new Map([['Values', values]]), {
    functions: helmfileFunctions,
    io: emptyWorld,
    ...options,
  })
}

export const render = (text, options) => renderSource(text, options).text

export function failureOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('expected a failure')
}
