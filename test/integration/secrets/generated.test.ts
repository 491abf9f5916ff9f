import { expect, test } from 'vitest'
import { helmfileOf, newSite } from '../deploy/site.ts'

const secret = (name: string, annotations = '{}') => `apiVersion: v1
kind: Secret
metadata: {name: ${name}, annotations: ${annotations}}
stringData: {password: {{ randAlphaNum 20 | quote }} }
`
const EVENTS = 'prepare, preapply, presync, preuninstall, postuninstall, postsync, cleanup'
/** It prints the passwords that it has ever seen, so also those that are gone by now. */
const TELL = `#!/bin/sh
kubectl get secret stored once -n $NS --ignore-not-found -o 'go-template={{range .items}}{{.data.password | base64decode}} {{end}}' >> seen
echo "said at $1: $(cat seen)"
`

test("hooks never show a password that another release's chart generated, in any command that has a cluster", async () => {
  const hooks = `hooks: [{events: [${EVENTS}], showlogs: true, command: ./tell.sh, args: ['{{ .Event.Name }}']}]`
  const site = await newSite({
    'helmfile.yaml': helmfileOf('db, chart: ./chart', 'shop'),
    // After an upgrade, only the live object has the password of an install hook.
    'chart/templates/secrets.yaml': `${secret('stored')}---\n${secret('once', '{helm.sh/hook: pre-install}')}`,
    'tell.sh': TELL,
  })
  await site.succeed('sync')
  await site.succeed('sync')
  site.declare('db, chart: ./chart', `shop, values: [{tag: v2}], ${hooks}`)
  const events = new Set()
  for (const command of ['diff', 'status', 'history', 'apply', 'sync', 'destroy']) {
    site.write({ seen: '' })
    const { said } = await site.succeed(command)
    const passwords = site.read('seen').trim().split(' ')
    expect(passwords.length, command).toBeGreaterThan(1)
    for (const password of passwords) expect(said, command).not.toContain(password)
    for (const [, event] of said.matchAll(/said at (\w+): \S/g)) events.add(event)
  }
  expect([...events].sort()).toEqual(EVENTS.split(', ').sort())
})

test('neither a failed prepare hook nor one that runs after an uninstall shows a password', async () => {
  const hooks = `hooks: [{events: [preuninstall], command: ./tell.sh}, {events: [postuninstall], command: sh, args: [-c, 'cat seen; false']}]`
  const site = await newSite({
    'helmfile.yaml': helmfileOf(`db, chart: ./chart, ${hooks}`),
    'chart/templates/secrets.yaml': secret('stored'),
    'tell.sh': TELL,
  })
  await site.succeed('sync')
  const kept = site.read('helmfile.yaml')
  site.write({
    'helmfile.yaml': `hooks: [{events: [prepare], showlogs: true, command: sh, args: [-c, './tell.sh; rm seen; false']}]\n${kept}`,
  })
  expect((await site.run('diff')).said).toContain('logs | said at : ***')

  site.write({ 'helmfile.yaml': kept })
  const { outcome } = await site.run('destroy')
  expect(site.read('seen')).toMatch(/^\w{20} $/)
  expect(outcome.releases[0].failure).toContain('postuninstall hook')
  expect(outcome.releases[0].failure).not.toContain(site.read('seen').trim())
})
