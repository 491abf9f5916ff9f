import { cpSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { helm } from '../../rig/environment.ts'
import { git } from '../../rig/origin.ts'
import { startChartRepository } from '../../rig/sources/chart-repository.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'
import { helmfileOf, newSite } from '../deploy/site.ts'
import { ageKey, encrypt } from '../secrets/fixtures.ts'

const SEAL = 'diff --plan-file ../plan.json'
const APPLY = 'apply --reviewed ../plan.json'

function commitAll(cwd) {
  git(cwd, 'init', '--initial-branch=main')
  git(cwd, 'add', '--all')
  git(cwd, 'commit', '--message=A change')
}

async function refusal(site, line = APPLY, more = {}) {
  const { exitCode, said, outcome } = await site.run(line, more)
  expect([exitCode, outcome], said).toEqual([1, undefined])
  return said
}

const sealedIn = (site) => JSON.parse(site.read('../plan.json')).plans[0].releases

describe.concurrent('a plan that was sealed against the cluster', () => {
  test('refuses a change to any input, and says which kind it was', async () => {
    const helmfile = (keys = '') => `releases:
      - name: shop
        chart: ./web
        values: [shop.yaml.gotmpl]
        set: [{name: note, file: note.txt}]
        hooks: [{events: [presync], command: ./migrate.sh, args: ['{{ env "STAGE" }}']}]
        ${keys}\n`
    const files = {
      'helmfile.yaml': helmfile(),
      'shop.yaml.gotmpl': 'tag: {{ env "TAG" | default "v1" }}\napp: {{ exec "cat" (list "app.txt") }}\n',
      'app.txt': 'web',
      'note.txt': 'one',
      'migrate.sh': '#!/bin/sh\ntouch migrated\n',
      'web/values.yaml': 'startAfter: 0s\n',
    }
    const site = await newSite(files)
    await site.succeed(SEAL)
    for (const [kind, edits, flags, env] of [
      ['chart (the chart web)', { 'web/values.yaml': 'startAfter: 1s\n' }],
      ['values', { 'app.txt': 'other' }],
      ['values (note.txt)', { 'note.txt': 'two' }],
      ['values (the variable TAG)', {}, '', { TAG: 'v2' }],
      ['values (--set)', {}, ' --set tag=v2'],
      ['flags (--sync-args)', {}, ' --sync-args=--no-hooks'],
      ['flags (helmfile.yaml)', { 'helmfile.yaml': helmfile('force: true') }],
      ['hooks (migrate.sh)', { 'migrate.sh': '#!/bin/sh\ntouch other\n' }],
      ['hooks (the variable STAGE)', {}, '', { STAGE: 'other' }],
    ]) {
      site.write({ ...files, ...edits })
      const said = await refusal(site, `${APPLY} --skip-diff-on-install${flags ?? ''}`, { env })
      expect(said).toContain(`shop: it differs in its ${kind}\n`)
      expect(said).toContain('make a new plan')
    }
    expect(await site.installed()).toEqual([])
    expect(() => site.read('migrated')).toThrow('ENOENT')

    site.write(files)
    await site.succeed(`${APPLY} --timeout 60`)
    expect(await site.installed()).toEqual(['shop'])
  })

  test("notices an edit to a post-renderer's script", async () => {
    const files = { 'helmfile.yaml': helmfileOf('shop, postRenderer: ./post.sh'), 'post.sh': '#!/bin/sh\ncat\n' }
    const site = await newSite(files, { helm: 3 })
    await site.succeed(SEAL)
    site.write({ 'post.sh': '#!/bin/sh\nsed s/v1/v2/\n' })
    expect(await refusal(site)).toContain('shop: it differs in its post-renderer')
  })

  test('refuses other actions, another place, and a deploy in between; sync passes it too', async () => {
    const site = await newSite(helmfileOf('shop', 'mail'))
    await site.succeed('apply')
    site.declare('shop, values: [{tag: v2}]')
    await site.succeed(SEAL)
    expect(await refusal(site, `${APPLY} --prune`)).toContain('mail: this plan would uninstall it')
    expect(await refusal(site, APPLY, { env: { HELM_NAMESPACE: 'elsewhere' } })).toContain('another namespace')
    expect(await refusal(site, `-e other ${APPLY}`)).toContain('is for "default", not for "other"')

    const sealed = site.read('../plan.json')
    const identity = await site.cluster.identity()
    expect(sealed).toContain(identity)
    site.write({ '../other.json': sealed.replace(identity, 'another-uid') })
    expect(await refusal(site, 'apply --reviewed ../other.json')).toContain('reviewed against another cluster')

    await helm(site.env, ['upgrade', 'shop', './web', '--set', 'tag=hotfix'], site.cwd)
    expect(await refusal(site)).toContain('shop: it was deployed in between (then revision 1, now revision 2)')
    expect(await site.tag('shop')).toBe('hotfix')

    await site.succeed(`${SEAL} --prune`)
    expect(await refusal(site)).toContain('mail: the reviewed plan would uninstall it, and this one not')
    await site.succeed('sync --prune --reviewed ../plan.json')
    expect([await site.installed(), await site.tag('shop')]).toEqual([['shop'], 'v2'])
  })

  test('that is empty, missing or damaged is refused before any hook runs', async () => {
    const site = await newSite(helmfileOf('shop, hooks: [{events: [prepare], command: touch, args: [prepared]}]'))
    site.write({ empty: '\n', cut: '{"version": 1, "plans": [{"environment": "default"}]}' })
    expect(await refusal(site, 'apply --reviewed=')).toContain('--reviewed is empty')
    expect(await refusal(site, 'apply --reviewed empty')).toContain('empty is empty')
    expect(await refusal(site, 'sync --reviewed cut')).toContain('cut is damaged')
    expect(await refusal(site, 'apply --reviewed gone')).toContain('cannot read the reviewed plan')
    expect(() => site.read('prepared')).toThrow('ENOENT')
  })
})

test.concurrent('a file that a hook only implies runs after a review has shown its change, and not before', async () => {
  const hook = "{events: [presync], command: sh, args: [-c, 'cd ops && sh migrate.sh']}"
  const site = await newSite({ 'helmfile.yaml': helmfileOf(`shop, hooks: [${hook}]`), 'ops/migrate.sh': 'true\n' })
  commitAll(site.cwd)
  await site.succeed('apply')
  await site.succeed(`${SEAL} --set tag=v2`)
  site.write({ 'ops/migrate.sh': 'echo ran > ../../migrated\n' })
  commitAll(site.cwd)
  expect(await refusal(site, `${APPLY} --set tag=v2`)).toContain('ops/migrate.sh changed, and no review showed that')
  expect((await site.succeed('review --against HEAD~1')).stdout).toContain('that is run changed: ops/migrate.sh')
  expect((await site.succeed(`${SEAL} --set tag=v2`)).stdout).toContain('that is run changed: ops/migrate.sh')
  await site.succeed(`${APPLY} --set tag=v2`)
  expect(site.read('../migrated')).toBe('ran\n')
})

describe.concurrent('ordinary work', () => {
  test('passes: another helm, and a second attempt after a rollback or a prune; other flags do not', async () => {
    const stamp =
      'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: stamp}\ndata: {helm: {{ .Capabilities.HelmVersion.Version }}}\n'
    const helmfile = (tag, more = '') => `releases:
      - {name: stamp, chart: ./stamp}
      - {name: shop, chart: ./web, values: [{tag: ${tag}}]}
      ${more}\n`
    const site = await newSite({
      'helmfile.yaml': helmfile('v1', '- {name: mail, chart: ./web}'),
      'stamp/Chart.yaml': 'apiVersion: v2\nname: stamp\nversion: 1.0.0\n',
      'stamp/templates/map.yaml': stamp,
      'smoke.yaml': 'steps: [{bash: {inline: "test -f ../up"}}]\n',
    })
    const older = { env: { PATH: `${dirname(await ensureTool('helm3'))}${delimiter}${site.env.PATH}` } }
    await site.succeed('apply', older)
    site.write({ 'helmfile.yaml': helmfile('v2') })
    const flags = '--prune --verify smoke.yaml --args=--reuse-values'
    await site.succeed(`${SEAL} --prune --verify smoke.yaml`, older)
    const deploy = `${APPLY} --prune --verify smoke.yaml --rollback`
    const failed = await site.run(deploy)
    expect(failed.said).toContain('while verifying the deploy')
    expect(await site.tag('shop')).toBe('v1')
    site.write({ '../up': '' })
    await site.succeed(deploy)
    await site.succeed(deploy)
    expect([await site.tag('shop'), await site.installed()]).toEqual(['v2', ['shop', 'stamp']])
    expect(await helm(site.env, ['get', 'manifest', 'stamp'], site.cwd)).toContain('helm: v4')

    site.write({ 'helmfile.yaml': helmfile('v3') })
    await site.succeed(`${SEAL} ${flags}`)
    expect(await refusal(site, `${APPLY} ${flags} --reset-values`)).toContain('differs in its flags (--reset-values)')
    site.write({ 'smoke.yaml': 'steps: [{bash: {inline: "true"}}]\n' })
    expect(await refusal(site, `${APPLY} ${flags}`)).toContain('the verify file smoke.yaml differs')
  })
})

describe.concurrent('a seal', () => {
  test('covers what stands behind an unset secret variable, and refuses one in an image until it is declared', async () => {
    const site = await newSite({
      'helmfile.yaml': helmfileOf('shop, values: [v.gotmpl]'),
      'v.gotmpl': 'tag: {{ env "TOKEN_SERVICE_TAG" | default (env "IMAGE_TAG") | trunc 2 }}\n',
    })
    const [reviewing, set] = [{ env: { IMAGE_TAG: 'v2' } }, { env: { TOKEN_SERVICE_TAG: 'v3-of-the-service' } }]
    await site.succeed(SEAL, reviewing)
    expect(await refusal(site, APPLY, { env: { IMAGE_TAG: 'v9' } })).toContain(
      'behind the unset TOKEN_SERVICE_TAG (the variable IMAGE_TAG)',
    )
    expect(await refusal(site, APPLY, set)).toMatch(/TOKEN_SERVICE_TAG .* reaches an image.*unreviewed-env/s)
    const declared = ' --unreviewed-env TOKEN_SERVICE_TAG'
    expect(await refusal(site, APPLY + declared, set)).toContain('declared nothing for it in the review')
    await site.succeed(APPLY, reviewing)
    await site.succeed(SEAL + declared, reviewing)
    await site.succeed(APPLY + declared, set)
    expect(await site.tag('shop')).toBe('v3')
  })

  test('made with no keys and no cluster, in another folder, matches the deploy that has both', async () => {
    const key = await ageKey()
    const site = await newSite({
      'helmfile.yaml.gotmpl': `releases:
      - name: shop
        chart: ./web
        values: [shop.yaml.gotmpl, generated.yaml]
        secrets: [secrets.yaml]
        hooks:
          - {events: [prepare], command: sh, args: [-c, 'echo app: made > generated.yaml']}
          - {events: [cleanup], command: rm, args: [-f, generated.yaml]}
      - {name: raw, chart: ./raw}\n`,
      'shop.yaml.gotmpl': `tag: {{ exec "sh" (list "-c" "echo run >> $COUNT; cat tag.txt") }}
env: {SALT: x{{ randAlphaNum 9 }}, API: {{ requiredEnv "API_TOKEN" }}, OTHER: "ref+file://../outside.txt"}\n`,
      'raw/map.yaml.gotmpl':
        'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: raw}\ndata: {a: {{ env "API_TOKEN" }}x}\n',
      'tag.txt': 'v1',
      '../outside.txt': 'outside-walrus-1',
    })
    await encrypt(site.cwd, 'secrets.yaml', 'env: {DB: sops-walrus-1}\n', key)
    commitAll(site.cwd)
    site.write({ 'tag.txt': 'v2', 'raw/more.yaml': 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: more}\n' })
    const copy = join(temporaryFolder('review'), 'elsewhere')
    cpSync(site.cwd, copy, { recursive: true })
    const COUNT = join(site.cwd, '..', 'count')
    const keyless = { cwd: copy, env: { KUBECONFIG: join(copy, 'none'), COUNT: `${COUNT}.review` } }
    await site.succeed(`diff --against main --plan-file ${site.cwd}/../plan.json`, keyless)
    expect(sealedIn(site).map(({ deployed }) => deployed)).toEqual([undefined, undefined])

    const env = { SOPS_AGE_KEY: key.identity, API_TOKEN: 'token-walrus-1', COUNT }
    await site.succeed(APPLY, { env })
    expect(readFileSync(COUNT, 'utf8')).toBe('run\n')
    expect(JSON.stringify(await site.object('Deployment', 'shop'))).toMatch(/app:v2.*token-walrus-1.*sops-walrus-1/)

    await encrypt(site.cwd, 'secrets.yaml', 'env: {DB: sops-walrus-2}\n', key)
    expect(await refusal(site, APPLY, { env })).toContain('shop: it differs in its values')
  })

  test('of a patched chart from a private repository hangs on the patch, and on neither secret', async () => {
    const login = { username: 'ci', password: 'repository-walrus-9' }
    const server = await startChartRepository({ login })
    server.publish('app', '1.0.0')
    const helmfile = (note) => `repositories:
      - {name: team, url: '${server.url}', username: ci, password: {{ exec "cat" (list "../password") }}}\nreleases:
      - name: shop
        chart: team/app
        strategicMergePatches:
          - {apiVersion: v1, kind: ConfigMap, metadata: {name: shop-app}, data: {a: {{ env "API_TOKEN" }}, b: ${note}}}
      - {name: mail, chart: ./web, values: [mail.gotmpl]}\n`
    const files = { '../password': login.password, 'mail.gotmpl': 'tag: {{ exec "echo" (list "v7") }}' }
    const site = await newSite(files, { tools: ['kustomize'] })
    const sealWith = async (note, API_TOKEN) => {
      site.write({ 'helmfile.yaml.gotmpl': helmfile(note) })
      await site.succeed(`${SEAL} --skip-diff-on-install`, { env: { API_TOKEN } })
      return sealedIn(site).map(({ inputs, doubt }) => doubt ?? inputs)
    }
    const [shop, mail] = await sealWith('one', 'token-walrus-1')
    expect(shop + mail).toMatch(/^[\da-f]{64}$/)
    expect(await sealWith('one', 'a-much-longer-token-walrus-2')).toEqual([shop, mail])
    expect((await sealWith('two', 'token-walrus-1')).map((inputs) => [shop, mail].includes(inputs))).toEqual([
      false,
      true,
    ])
  })

  test('against a revision refuses what an unset variable reaches, unless both sides declare it', async () => {
    const helmfile = (app) => `releases:
      - {name: shop, chart: ./web, values: [{tag: 'c{{ requiredEnv "COMMIT" | trunc 3 }}'}]}
      - {name: mail, chart: ./web, values: [{app: ${app}}]}\n`
    const site = await newSite({ 'helmfile.yaml.gotmpl': helmfile('one') })
    commitAll(site.cwd)
    site.write({ 'helmfile.yaml.gotmpl': helmfile('two') })
    const deploying = { env: { COMMIT: 'abcdef' } }
    await site.succeed(`${SEAL} --against main`)
    const said = await refusal(site, APPLY, deploying)
    expect(said).toMatch(/shop: .*COMMIT, not set in the review[\s\S]*unreviewed-env/)
    expect(said).not.toContain('mail:')

    const { stdout } = await site.succeed(`${SEAL} --against main --unreviewed-env COMMIT`)
    expect(stdout).toMatch(/declared unreviewed.*COMMIT/)
    expect(await refusal(site, APPLY, deploying)).toContain(
      'declared COMMIT for it in the review, and declares nothing',
    )
    await site.succeed(`${APPLY} --unreviewed-env COMMIT`, deploying)
    expect(JSON.stringify(await site.object('Deployment', 'shop'))).toContain('app:cabc')
  })

  test('against a revision refuses a release that was not reviewed', async () => {
    const site = await newSite(helmfileOf('shop, values: [private.yaml]'))
    commitAll(site.cwd)
    site.declare('shop, values: [private.yaml, {tag: v2}]')
    await site.succeed(`${SEAL} --against main`)
    site.write({ 'private.yaml': 'app: web' })
    expect(await refusal(site)).toMatch(/shop: .*it was not reviewed/)
  })

  test('against a revision does not cover a release that the revision shows as unchanged', async () => {
    const site = await newSite(helmfileOf('shop', 'mail'))
    commitAll(site.cwd)
    site.declare('shop, values: [{tag: v2}]', 'mail')
    await site.succeed(`${SEAL} --against main`)
    const said = await refusal(site)
    expect(said).toContain('mail: this plan would install it, and the reviewed one leaves it as it is')
    expect(said).not.toContain('shop:')
  })

  test('falls back to the files where stand-ins do not render, and still hangs on no secret', async () => {
    const values = (tag) => `tag: ${tag}\napp: {{ (env "APP_SECRET" | mustFromJson).app }}\n`
    const site = await newSite({ 'helmfile.yaml': helmfileOf('shop, values: [v.gotmpl]'), 'v.gotmpl': values('v1') })
    const sealWith = async (app) => {
      await site.succeed(`${SEAL} --set db.password=${app}`, { env: { APP_SECRET: JSON.stringify({ app }) } })
      return sealedIn(site)[0].inputs
    }
    const first = await sealWith('one')
    expect([first.length, await sealWith('two')]).toEqual([32, first])
    const other = `${APPLY} --set db.password=x --diff-args=--set=tag=v9`
    expect(await refusal(site, other, { env: { APP_SECRET: '{"app": "two"}' } })).toContain('its flags (--diff-args)')
    site.write({ 'v.gotmpl': values('v2') })
    expect(await sealWith('two')).not.toBe(first)
  })

  test('that fell back to the files notices what a hook applies, and two files that trade contents', async () => {
    const hook = 'hooks: [{events: [presync], kubectlApply: {filename: applied.yaml}}]'
    const site = await newSite({
      'helmfile.yaml': helmfileOf(`shop, values: [v.gotmpl, a.yaml, b.yaml], ${hook}`),
      'v.gotmpl': 'app: {{ (env "APP_SECRET" | mustFromJson).app }}\n',
      'a.yaml': 'tag: v1\n',
      'b.yaml': 'tag: v2\n',
    })
    commitAll(site.cwd)
    const digests = new Set()
    for (const edits of [{}, { 'applied.yaml': 'kind: Job\n' }, { 'a.yaml': 'tag: v2\n', 'b.yaml': 'tag: v1\n' }]) {
      site.write(edits)
      await site.succeed(`${SEAL} --skip-diff-on-install`, { env: { APP_SECRET: '{"app": "one"}' } })
      digests.add(sealedIn(site)[0].inputs)
    }
    expect(digests.size).toBe(3)
  })

  test('leaves out what exec printed for a Secret, and the gate refuses that release alone', async () => {
    const secret = "'{kind: Secret, apiVersion: v1, metadata: {name: db}, stringData: {password: PRINTED}}'"
    const site = await newSite({
      'helmfile.yaml.gotmpl': helmfileOf(`db, values: [{extra: [${secret}]}]`, 'shop').replace(
        'PRINTED',
        '{{ exec "cat" (list "../printed") }}',
      ),
      '../printed': 'exec-walrus-77',
    })
    const { said } = await site.succeed(SEAL)
    expect(said).toContain('the gate will refuse db')
    expect(sealedIn(site).map(({ inputs }) => inputs.length)).toEqual([0, 32])
    const refused = await refusal(site)
    expect(refused).toMatch(/db: its inputs cannot be sealed.*ref\+/s)
    expect(refused).not.toContain('shop:')
  })
})
