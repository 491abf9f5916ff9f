import { expect, test } from 'vitest'
import { labelRelease } from '../../../src/clients/cluster/releases.ts'
import { limitedUser } from '../../rig/connect.ts'
import { helm, kubectl } from '../../rig/environment.ts'
import { git } from '../../rig/origin.ts'
import { helmfileOf, newSite } from './site.ts'

test.concurrent('history lists whole deploys, and --to returns every release to one of them', async () => {
  const site = await newSite('')
  git(site.cwd, 'init', '-qb', 'main')
  const deploy = async (shop: string, mail: string) => {
    site.declare(`shop, values: [{tag: ${shop}}]`, `mail, values: [{tag: ${mail}}]`)
    git(site.cwd, 'add', '-A')
    git(site.cwd, 'commit', '--allow-empty', '-qm', shop)
    expect((await site.succeed('apply')).said).not.toMatch(/Happy Helming|STATUS:/)
    return git(site.cwd, 'rev-parse', 'HEAD').slice(0, 16)
  }
  const tags = () => Promise.all(['shop', 'mail'].map(site.tag))
  const first = await deploy('v1', 'v1')
  const second = await deploy('v2', 'v1')
  const idle = await deploy('v2', 'v1')
  const third = await deploy('v2', 'v3')
  await helm(site.env, ['upgrade', 'shop', './web', '--set', 'tag=hand'], site.cwd)
  await kubectl(site.env, ['scale', 'deploy/mail', '--replicas=3', '-n', site.namespace])

  const preview = await site.succeed('rollback --dry-run --to HEAD~3')
  expect(preview.stdout).toMatch(/shop +3 → 1 .*app:v1\n.*mail +2 → 1 .*- +image: \S*app:hand/s)
  expect(await tags()).toEqual(['hand', 'v3'])
  expect((await site.run('rollback --to nowhere')).said).toContain('no record of a deploy of "nowhere"')
  await site.succeed(`rollback --to ${idle}`)
  expect(await tags()).toEqual(['v2', 'v1'])
  expect((await site.succeed(`rollback --to ${second.slice(0, 7)}`)).stdout).toContain('no release has to change')
  expect((await site.run('rollback')).said).toContain('already back at revision 2')

  const entries = JSON.parse((await site.succeed('history --output json')).stdout)
  expect(entries.map(({ kind, commit, result, releases }) => [kind, commit, result, releases.length])).toEqual([
    ['rollback', null, 'done', 2],
    ['by hand', null, 'done', 1],
    ['deploy', third, 'done', 1],
    ['deploy', second, 'done', 1],
    ['deploy', first, 'done', 2],
  ])

  // The first release wrote no deploy label, and its commit label moves on whenever a release is found unchanged.
  for (const name of ['shop', 'mail']) {
    for (const one of await site.history(name)) await labelRelease(site.cluster, one, { 'hf-action/deploy': null })
  }
  const unlabelled = JSON.parse((await site.succeed('history --output json')).stdout)
  expect(unlabelled.map(({ commit }) => commit)).toEqual([null, null, third, null, first])
})

test.concurrent('a release that a rollback never reached is a target again once a deploy has kept it', async () => {
  const site = await newSite(helmfileOf('db', 'shop, needs: [db]', 'mail'))
  await site.succeed('apply')
  site.declare('db', 'shop, needs: [db]')
  await site.succeed('apply --set tag=v2 --prune')
  const { said } = await site.run('rollback --args=--no-such-flag')
  expect(said).toContain('1 failed, 1 not tried')
  expect(said).toContain(`uninstalled stay away (${site.namespace}/mail)`)
  await site.succeed('apply --set tag=v2')
  const spec = '{accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}'
  const claim = (name: string) =>
    `{apiVersion: v1, kind: PersistentVolumeClaim, metadata: {name: ${name}}, spec: ${spec}}`
  site.write({ 'web/templates/claims.yaml': `${claim('data')}\n---\n${claim('kept')}` })
  await site.succeed('apply -l name=db --set tag=v3')
  await kubectl(site.env, ['annotate', 'pvc/kept', 'helm.sh/resource-policy=keep', '-n', site.namespace])
  const { stdout, summary } = await site.succeed('rollback')
  expect(stdout.match(/^High risk.*/gm)).toEqual([
    'High risk in db: PersistentVolumeClaim data is removed: the data on its volume may be lost.',
  ])
  expect(summary).toMatch(/\*\*High risk\*\*.*`PersistentVolumeClaim data` is removed/)
  expect(await Promise.all(['db', 'shop'].map(site.tag))).toEqual(['v2', 'v2'])

  await site.succeed('destroy -l name=db --args=--keep-history')
  expect((await site.succeed('history --max 1')).stdout).toMatch(/rollback +done .* 4, back to 2, uninstalled since/)
})

test.concurrent('after a run that only uninstalled, a rollback leaves the deploy before it alone', async () => {
  const site = await newSite(helmfileOf('shop'))
  await site.succeed('apply')
  site.declare('shop, values: [{tag: v2}]')
  await site.succeed('apply')
  site.declare('shop, values: [{tag: v2}]', 'mail')
  await site.succeed('apply')
  await site.succeed('rollback --uninstall-new')
  expect((await site.run('rollback --uninstall-new')).said).toContain('only uninstalled releases')

  site.declare('shop, values: [{tag: v3}]', 'mail', 'blog')
  await site.succeed('apply')
  const rehearsal = await site.succeed('destroy -l name=blog --args=--dry-run')
  expect(rehearsal.said).toMatch(/blog +uninstall +dry run, nothing changed/)
  expect(rehearsal.said).not.toContain('uninstalled')
  expect((await site.succeed('rollback --dry-run')).stdout).toMatch(/shop +3 → 2/)
  // That the user may not read one of the project's namespaces must not keep the note from the others.
  const env = await limitedUser(site.env, { namespaces: [site.namespace], verbs: ['*'], resources: ['*'] })
  site.declare('shop, values: [{tag: v3}]', 'mail', 'blog', 'far, namespace: $NS-far')
  await site.succeed('destroy -l name=blog', { env })
  expect((await site.run('rollback')).said).toContain(`only uninstalled releases (${site.namespace}/blog)`)
  expect((await site.succeed('rollback -l name!=blog --dry-run')).stdout).toMatch(/shop +3 → 2/)
  site.declare('shop, values: [{tag: v3}]')
  await site.succeed('apply --prune')
  expect((await site.run('rollback -l name!=blog')).said).toContain(`releases (${site.namespace}/mail)`)
  expect(await site.tag('shop')).toBe('v3')
})

test.concurrent('a deploy warns before historyMax drops the last revision that worked', async () => {
  const site = await newSite({
    'helmfile.yaml': helmfileOf('shop, historyMax: 3'),
    'smoke.yaml': 'steps: [{bash: {inline: "false"}}]',
  })
  await site.succeed('apply')
  const failing = async (tag: string) => (await site.run(`apply --set tag=${tag} --verify smoke.yaml`)).said
  expect(await failing('v2')).not.toContain('historyMax')
  expect(await failing('v3')).toContain('the deploy after this one drops revision 1')
  expect(await failing('v4')).toContain('so this deploy drops revision 1')
  expect((await site.run('rollback')).said).toContain('no earlier revision that worked')
})

test.concurrent('an overview has a column for each environment, and renders no release that is known unchanged', async () => {
  const site = await newSite({
    'helmfile.yaml.gotmpl': `environments: {a: {}, b: {}}
---
releases:
  - {name: shop, namespace: $NS-{{ .Environment.Name }}, chart: ./web, values: ["{{ .Environment.Name }}.yaml"]}
  - {name: mail, namespace: $NS-{{ .Environment.Name }}, chart: ./web}
`,
    'a.yaml': 'tag: v1',
    'b.yaml': 'tag: v2',
  })
  await Promise.all([site.succeed('-e a apply'), site.succeed('-e b -l name=shop apply')])
  site.write({ 'b.yaml': 'tag: v3' })
  const { stdout, log } = await site.succeed('-e a,b overview')
  expect(stdout).toMatch(/app:v1 +\S*app:v2\n +up to date +helmfile is ahead\nmail .* not installed/)
  const renders = log.entries.filter(({ message }) => / template /.test(message))
  expect(renders.map(({ message }) => /template (\w+).*--namespace \S+-(\w)/.exec(message).slice(1))).toEqual([
    ['shop', 'b'],
  ])

  site.write({ 'b.yaml': 'tag: [' })
  const last = await site.run('-e a,b,bb overview --output json')
  expect(last.exitCode).toBe(1)
  expect(last.said).toMatch(/the environment "bb" is not declared\n +hint: did you mean "b"/)
  const [, broken] = JSON.parse(last.stdout)
  expect(broken.releases[0]).toMatchObject({ name: 'shop', status: 'deployed', ahead: null })
})
