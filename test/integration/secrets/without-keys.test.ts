import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git, projectWithCharts } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { ageKey, encrypt, sops } from './fixtures.ts'

const key = await ageKey()
const SECRETS = 'env:\n  SAME: same-walrus-1\n  TURNED: old-walrus-2\n  PIN: 481\n'
const shop = (keys) => `releases:\n  - {name: shop, chart: ./web, ${keys}}\n`

async function committed(files, encrypted = { 's.yaml': SECRETS }) {
  const cwd = projectWithCharts({ 'helmfile.yaml': shop('secrets: [s.yaml]'), ...files })
  for (const [name, text] of Object.entries(encrypted)) await encrypt(cwd, name, text, key)
  git(cwd, 'init', '--initial-branch=main')
  git(cwd, 'add', '--all')
  git(cwd, 'commit', '--message=Base')
  const env = await testEnvironment({ cluster: false })
  const review = async (more = {}, file = 'helmfile.yaml') => {
    const args = ['-f', file, 'diff', '--against', 'main', '--detailed-exitcode', '--context', '99']
    const { exitCode, stdout, stderr } = await hf(args, { cwd, env: { ...env, ...more } })
    expect(stdout + stderr).not.toContain('walrus')
    return { exitCode, output: stdout + stderr }
  }
  const set = (path, value) => sops(cwd, ['set', 's.yaml', path, value], { SOPS_AGE_KEY: key.identity })
  return { cwd, review, set }
}

test('without a key, a review shows which encrypted keys changed and says that it used placeholders', async () => {
  const { review, set } = await committed()
  expect((await review()).exitCode).toBe(0)

  await set('["env"]["TURNED"]', '"new-walrus-3"')
  await set('["env"]["ADDED"]', '"new-walrus-4"')
  const [without, withKey] = await Promise.all([review(), review({ SOPS_AGE_KEY: key.identity })])

  for (const { exitCode, output } of [without, withKey]) {
    expect(exitCode, output).toBe(2)
    expect(output.match(/\((old|new) secret\)/g)).toEqual(['(old secret)', '(new secret)'])
    expect(output).toMatch(/name: PIN\n.*value: \*\*\*/)
  }
  expect(without.output).toMatch(/placeholders.*s\.yaml/)
  expect(without.output).toContain('Encrypted keys of s.yaml, changed: env.TURNED; added: env.ADDED.')
  expect(withKey.output).not.toContain('placeholders')
})

test('a value that was typed into an encrypted file fails the review, and is hidden in the one that removes it', async () => {
  const { cwd, review } = await committed()
  const intact = readFileSync(`${cwd}/s.yaml`, 'utf8')
  writeFiles(cwd, { 's.yaml': intact.replace('env:\n', 'env:\n    TYPED: plain-walrus-5\n') })
  expect(await review()).toEqual({ exitCode: 1, output: expect.stringContaining('env.TYPED is not encrypted') })

  git(cwd, 'commit', '--all', '--message=Typed')
  writeFiles(cwd, { 's.yaml': intact })
  expect(await review()).toEqual({ exitCode: 2, output: expect.stringMatching(/name: TYPED\n.*value: \*{3}/) })
})

test('references and required variables that cannot be had get placeholders, and optional ones stay unset', async () => {
  const helmfile = (tag) => `releases:
  - name: shop
    chart: ./web
    values:
      - ref+file://absent.yaml#/more
      - tag: ${tag}
        env:
          A: db://ref+file://absent.txt+@host
          B: ref+sops://s.yaml#/env/SAME
          C: {{ requiredEnv "DB_PASSWORD" | b64dec }}
          D: {{ env "OTHER_TOKEN" | default "unset" }}
`
  const { cwd, review } = await committed({ 'h.yaml.gotmpl': helmfile('v1') })
  writeFiles(cwd, { 'h.yaml.gotmpl': helmfile('v2') })
  const { exitCode, output } = await review({}, 'h.yaml.gotmpl')
  expect(exitCode, output).toBe(2)
  expect(output).toMatch(/placeholders.*ref\+file:\/\/absent.txt.*ref\+sops:\/\/s.yaml.*DB_PASSWORD/)
  expect(output).toMatch(/app:v2[\s\S]*db:\/\/\*\*\*@host[\s\S]*value: unset/)
  expect(output).not.toContain('secret)')
})

test('a reference into an encrypted file keeps its shape, and its changed keys are listed', async () => {
  const values = 'env: {{ (fetchSecretValue "ref+sops://s.yaml" | fromYaml).env | toJson }}'
  const { review, set } = await committed({ 'helmfile.yaml': shop('values: [v.gotmpl]'), 'v.gotmpl': values })
  await set('["env"]["TURNED"]', '"new-walrus-3"')
  const { output } = await review()
  expect(output).toContain('Encrypted keys of s.yaml, changed: env.TURNED.')
  expect(output.match(/\((old|new) secret\)/g)).toEqual(['(old secret)', '(new secret)'])
})

test('a file that only one side can decrypt gets placeholders on both', async () => {
  const { cwd, review } = await committed()
  const other = await ageKey()
  writeFiles(cwd, { '.sops.yaml': `creation_rules: [{age: ${other.recipient}}]\n` })
  await sops(cwd, ['updatekeys', '--yes', 's.yaml'], { SOPS_AGE_KEY: key.identity })
  const { exitCode, output } = await review({ SOPS_AGE_KEY: other.identity })
  expect(exitCode, output).toBe(0)
  expect(output).toContain('placeholders')
})

test('a chart that refuses a placeholder gives a note, and a change that breaks the chart still fails', async () => {
  const schema = '{"properties": {"env": {"properties": {"SAME": {"pattern": "^same"}}}}}'
  const refusing = await committed({ 'web/values.schema.json': schema })
  await refusing.set('["env"]["PIN"]', '592')
  const { exitCode, output } = await refusing.review()
  expect(exitCode, output).toBe(2)
  expect(output.match(/shop does not render [a-z ]+/g)).toEqual(['shop does not render with placeholders'])

  const broken = await committed()
  writeFiles(broken.cwd, { 'web/templates/bad.yaml': '{{ fail "a real mistake" }}' })
  expect(await broken.review()).toMatchObject({ exitCode: 1, output: expect.stringContaining('a real mistake') })

  const added = await committed()
  writeFiles(added.cwd, {
    'helmfile.yaml': `${shop('secrets: [s.yaml]')}  - {name: new, chart: ./web, values: [{extra: 1}]}\n`,
  })
  expect((await added.review()).exitCode).toBe(1)
})

test('a file that is encrypted as a whole is said to have changed', async () => {
  const { cwd, review } = await committed(
    { 'helmfile.yaml': shop('secrets: [s.yaml.gotmpl]') },
    { 's.yaml.gotmpl': SECRETS },
  )
  await encrypt(cwd, 's.yaml.gotmpl', `${SECRETS}  MORE: x\n`, key)
  expect((await review()).output).toContain('s.yaml.gotmpl changed. It is encrypted as a whole')
})

test('a tampered file fails a review that has its key', async () => {
  const { cwd, review } = await committed()
  writeFiles(cwd, { 's.yaml': readFileSync(`${cwd}/s.yaml`, 'utf8').replace(/^ +PIN.*\n/m, '') })
  const { exitCode, output } = await review({ SOPS_AGE_KEY: key.identity })
  expect([exitCode, output]).toEqual([1, expect.stringMatching(/s\.yaml was changed after sops/)])
})

test('the file of a release that is not selected is never decrypted', async () => {
  const { cwd } = await committed({ 'helmfile.yaml': `${shop('secrets: [s.yaml]')}  - {name: mail, chart: ./web}\n` })
  const { exitCode, stderr } = await hf(['-l', 'name=mail', 'template'], {
    cwd,
    env: await testEnvironment({ cluster: false }),
  })
  expect(exitCode, stderr).toBe(0)
})

test('apply never uses a placeholder', async () => {
  const { cwd } = await committed()
  const { exitCode, stderr } = await hf(['apply'], { cwd, env: await testEnvironment() })
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/cannot decrypt .*s\.yaml/)])
})
