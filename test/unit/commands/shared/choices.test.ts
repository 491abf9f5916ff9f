import { join } from 'node:path'
import { expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { withChoices } from '../../../../src/commands/shared/choices.ts'
import { load } from '../../pipeline/helmfile/project.ts'

// The values file is sound, so a second render would find that `default` works, and give no hint.
test.each([
  ['values.yaml.gotmpl', 'no environment was named, so this is "default"; name one with -e: live'],
  ['helmfile.yaml', undefined],
])('an error in %s gets the hint %j', async (name, hint) => {
  const { host } = await load({
    'helmfile.yaml':
      'environments: {default: {}, live: {}}\n---\nreleases: [{name: web, chart: c, values: [values.yaml.gotmpl]}]\n',
    'values.yaml.gotmpl': 'a: {{ 1 }}\n',
  })
  const { runtime } = host
  const error = new UserError('no', { origin: { file: { path: join(runtime.cwd, name), text: '' }, offset: 0 } })
  const hinted = await withChoices({ error, result: {} }, { options: {}, host, runtime }, { environment: '-e' })
  expect(hinted.hint).toBe(hint)
})
