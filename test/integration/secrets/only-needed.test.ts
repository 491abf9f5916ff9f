import { describe, expect, test } from 'vitest'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git, projectWithCharts } from '../../rig/origin.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { repository } from '../action/repository.ts'
import { newSite } from '../deploy/site.ts'
import { ageKey, encrypt } from './fixtures.ts'

const [ours, theirs] = await Promise.all([ageKey(), ageKey()])
const keyed = { env: { SOPS_AGE_KEY: ours.identity } }

describe.concurrent("an environment's secrets", () => {
  test('need a key only where a release reads them, and a later hook fails before anything is deployed', async () => {
    const site = await newSite({
      'helmfile.yaml': `environments: {default: {secrets: [ours.yaml, theirs.json]}}
---
releases:
  - {name: shop, chart: ./web, values: [shop.gotmpl]}
  - {name: bank, chart: ./web, values: [bank.gotmpl]}
  - {name: mail, chart: ./web, hooks: [{events: [postsync], command: echo, args: ['{{ .Values.db.bank }}']}]}\n`,
      'shop.gotmpl': 'env: {DB: {{ .Values.db.shop }} }',
      'bank.gotmpl': 'env: {DB: {{ .Values.db.bank }} }',
    })
    await encrypt(site.cwd, 'ours.yaml', 'db: {shop: our-walrus-1}\n', ours)
    await encrypt(site.cwd, 'theirs.json', '{"db": {"bank": "their-walrus-1"}}', theirs)

    for (const line of ['list', 'repos', 'deps', 'show-dag']) await site.succeed(line)
    for (const name of ['bank', 'mail']) {
      const { exitCode, said } = await site.run(`-l name=${name} sync`, keyed)
      expect([exitCode, said]).toEqual([1, expect.stringMatching(/cannot decrypt .*theirs\.json/)])
    }
    await site.succeed('-l name=shop apply', keyed)
    expect(JSON.stringify(await site.object('Deployment', 'shop'))).toContain('our-walrus-1')
    expect(await site.installed()).toEqual(['shop'])
    for (const line of ['status', 'destroy']) await site.succeed(`-l name=shop ${line}`)
  })

  test('that lost the very line which a release reads do not let the default through', async () => {
    const cwd = projectWithCharts({
      'helmfile.yaml': `environments: {default: {values: [{word: changeme}], secrets: [s.yaml]}}
---
releases: [{name: shop, chart: ./web, values: [shop.gotmpl]}]\n`,
      'shop.gotmpl': 'env: {WORD: {{ .Values.word }} }',
    })
    const { text } = await encrypt(cwd, 's.yaml', 'word: our-walrus-1\nother: our-walrus-2\n', ours)
    writeFiles(cwd, { 's.yaml': text.replace(/^word:.*\n/, '') })
    const { exitCode, stderr } = await hf(['write-values'], {
      cwd,
      env: { ...(await testEnvironment()), ...keyed.env },
    })
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/s\.yaml.*MAC/)])
  })

  test('that no template reads any more stay hidden in what another tool deployed', async () => {
    const site = await newSite(
      'environments: {default: {secrets: [s.yaml]}}\n---\nreleases: [{name: shop, chart: ./web}]',
    )
    await encrypt(site.cwd, 's.yaml', 'motto: quiet walrus\n', ours)
    await helm(site.env, ['install', 'shop', `${site.cwd}/web`, '--create-namespace', '--set', 'env.A=quiet walrus'])
    expect((await site.succeed('diff', keyed)).stdout).toMatch(/name: A\n.*value: \*\*\*/)
  })

  test('that are encrypted as a whole are reviewed without keys, and that seal lets the real values through', async () => {
    const site = await newSite({
      'helmfile.yaml.gotmpl': `environments: {default: {values: [p.hcl], secrets: [s.yaml.gotmpl, s.hcl]}}
---
releases:
  - {name: shop, chart: ./web, installed: {{ .Values.on }}, values: [{env: {DB: {{ .Values.db.password }}, URL: {{ .Values.url }} }}]}
  - {name: mail, chart: ./web, values: [{env: {OPTIONAL: {{ get "word" "none" .Values }} }}]}\n`,
      'p.hcl': 'values {\n  url = format("db/%s", hv.token)\n}\n',
    })
    const secrets = (round) => `"on": true\ndb: {password: walrus-${round}}\nword: other-walrus-${round}\n`
    await encrypt(site.cwd, 's.hcl', 'values {\n  token = "hcl-walrus"\n}\n', ours)
    await encrypt(site.cwd, 's.yaml.gotmpl', secrets(1), ours)
    git(site.cwd, 'init', '--initial-branch=main')
    git(site.cwd, 'add', '--all')
    git(site.cwd, 'commit', '--message=Base')
    await encrypt(site.cwd, 's.yaml.gotmpl', secrets(2), ours)

    const { stdout } = await site.succeed('diff --against main --plan-file ../plan.json')
    expect(stdout).toMatch(
      /got placeholders: db\.password, on, token\.[\s\S]*s\.yaml\.gotmpl changed[\s\S]*\(new secret\)/,
    )
    expect((await site.run('apply --reviewed ../plan.json')).said).toContain('cannot decrypt')
    await site.succeed('apply --reviewed ../plan.json', keyed)
    expect(JSON.stringify(await site.object('Deployment', 'shop'))).toMatch(/walrus-2.*db\/hcl-walrus/)
    expect(JSON.stringify(await site.object('Deployment', 'mail'))).toContain('other-walrus-2')

    await encrypt(site.cwd, 's.yaml.gotmpl', secrets(3), ours)
    expect((await site.run('apply --reviewed ../plan.json', keyed)).said).toContain('shop: it differs in its values')
  })

  test('get placeholders in the comment on a pull request that has no keys', async () => {
    const asYaml = ['--input-type', 'yaml', '--output-type', 'yaml']
    const encrypted = async (name, text, flags) => (await encrypt(makeProject(), name, text, ours, flags)).text
    const { origin, github, onPullRequest } = await repository({
      files: {
        'helmfile.yaml': `environments: {default: {secrets: [whole.gotmpl, keyed.yaml.gotmpl]}}
---
releases: [{name: shop, chart: ./web, values: [shop.yaml, env.gotmpl]}]\n`,
        'env.gotmpl': `env:
  A: {{ .Values.db.password }}
  B: {{ .Values.api }}
  C: {{ (fetchSecretValue "ref+sops://r.txt?format=binary#/c") }}\n`,
        'whole.gotmpl': await encrypted('whole.gotmpl', 'db: {password: walrus-1}\n'),
        'keyed.yaml.gotmpl': await encrypted('keyed.yaml.gotmpl', 'api: walrus-2\n', asYaml),
        'r.txt': await encrypted('r.txt', 'c: walrus-3\n'),
      },
    })
    origin.commit('change', {
      'keyed.yaml.gotmpl': await encrypted('keyed.yaml.gotmpl', 'api: walrus-4\n', asYaml),
      'r.txt': await encrypted('r.txt', 'c: walrus-5\n'),
    })
    const { exitCode, log } = await onPullRequest()
    expect(exitCode, log).toBe(0)
    const { body } = github.repository.comments[0]
    expect(body).toMatch(/got placeholders: db\.password\.[\s\S]*changed: api\.[\s\S]*r\.txt changed/)
    expect(body.match(/\(new secret\)/g)).toHaveLength(2)
  })
})
