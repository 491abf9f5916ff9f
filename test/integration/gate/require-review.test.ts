import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { git } from '../../rig/origin.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { repository } from '../action/repository.ts'

/** A deployed repository. Reviews have no cluster unless they ask for it. */
async function gated({ files = {}, given = {}, variables = {} } = {}) {
  const { namespace, origin, github, env, pull } = await repository({ cluster: true, files })
  const keyless = await testEnvironment({ cluster: false })
  const inputs = { 'require-review': 'true', track: 'false', cache: 'false', ...given }
  const pulls = new Map([['change', pull]])
  const deploy = (more = {}, others = {}) =>
    runActionStep({
      workspace: origin.checkout('main'),
      event: 'push',
      github,
      env: { ...env, ...variables, ...others },
      inputs: { ...inputs, ...more },
    })
  expect((await deploy({ 'require-review': 'false' })).exitCode).toBe(0)
  return {
    origin,
    namespace,
    github,
    deploy,
    byHand: (...args) => helm(env, [...args, '-n', namespace], origin.folder),
    async review(branch, files, { isLive = false, more = {} } = {}) {
      const [headSha, baseSha] = [origin.commit(branch, files), origin.head('main')]
      if (!pulls.has(branch)) pulls.set(branch, github.repository.addPull({ number: 7 + pulls.size, headSha, baseSha }))
      const { number } = Object.assign(pulls.get(branch), { headSha })
      const payload = origin.pullRequest(number, branch)
      const workspace = origin.checkout(`refs/pull/${number}/merge`)
      const step = {
        workspace,
        event: 'pull_request',
        payload,
        github,
        inputs: { ...inputs, ...more },
        env: isLive ? env : keyless,
      }
      const { exitCode, log } = await runActionStep(step)
      expect(exitCode, log).toBe(0)
      return github.repository.comments.at(-1).body
    },
    merge: (branch) =>
      Object.assign(pulls.get(branch), { headSha: origin.head(branch), mergeCommitSha: origin.merge(branch).after }),
    tags: async () => {
      const values = (name) => helm(env, ['get', 'values', name, '-n', namespace, '-o', 'json'])
      return (await Promise.all([values('shop'), values('mail')])).map((text) => JSON.parse(text).tag)
    },
  }
}

describe.concurrent('require-review', () => {
  test('deploys several merges in one run, and refuses a direct push, also under a later review', async () => {
    const { origin, github, review, merge, deploy, tags } = await gated()
    await review('one', { 'shop.yaml': 'tag: v2\n' })
    merge('one')
    origin.commit('main', { 'README.md': 'It touches no release.\n' })
    await review('two', { 'shop.yaml': 'tag: v3\n', 'mail.yaml': 'tag: m2\n' })
    merge('two')
    const helmfile = readFileSync(join(origin.checkout('main'), 'helmfile.yaml'), 'utf8')
    await review('patience', { 'helmfile.yaml': `helmDefaults: {timeout: 99}\n${helmfile}` })
    merge('patience')
    const both = await deploy()
    expect(both.exitCode, both.log).toBe(0)
    expect(await tags()).toEqual(['v3', 'm2'])

    const pushed = origin
      .commit('main', { 'shop.yaml': 'tag: v3\napp: direct\n', 'mail.yaml': 'tag: m3\n' })
      .slice(0, 7)
    await review('three', { 'shop.yaml': 'tag: v4\napp: direct\n' })
    merge('three')
    expect((await deploy()).exitCode).toBe(1)
    const { body } = github.repository.comments.at(-1)
    expect(body).toContain(`shop: it may hold an earlier change (commit ${pushed} came without a pull request)`)
    expect(body).toContain('mail: this plan would upgrade it, and no review shows that')
    expect(body).toContain('deploy once without require-review')
    expect(github.repository.deployments.at(-1).statuses.at(-1).fields.state).toBe('failure')
    expect(await tags()).toEqual(['v3', 'm2'])
  })

  test('runs no pushed hook, script, setting or verify file until a review has shown it', async () => {
    const ran = join(temporaryFolder('ran'), 'log')
    const script = (word) => `echo ${word} >> ${ran}\n`
    const files = {
      'migrate.sh': script('first'),
      'check.sh': 'true\n',
      'smoke.yaml': 'steps: [{bash: {inline: "sh check.sh"}}]\n',
    }
    const { origin, namespace, review, merge, deploy, tags } = await gated({ files, given: { verify: 'smoke.yaml' } })
    const helmfile = (more = '', keys = '') => `releases:
      - {name: shop, namespace: ${namespace}, chart: ./web, values: [shop.yaml], ${keys}
         hooks: [{events: [presync], command: sh, args: [migrate.sh]}, ${more}]}
      - {name: mail, namespace: ${namespace}, chart: ./web, values: [mail.yaml]}\n`
    expect(await review('one', { 'helmfile.yaml': helmfile() })).toMatch(
      /A hook is new:.*presync hook of .*sh migrate.sh/s,
    )
    merge('one')
    const reviewed = await deploy()
    expect(reviewed.exitCode, reviewed.log).toBe(0)

    origin.commit('main', {
      'helmfile.yaml': helmfile('{events: [postsync], command: "true"}', 'updateStrategy: reinstallIfForbidden,'),
      'migrate.sh': script('pushed'),
      'check.sh': script('checked'),
      'smoke.yaml': 'steps: [{bash: {inline: "sh ./check.sh"}}]\n',
    })
    const names = ['postsync hook', 'updateStrategy', 'migrate.sh', 'smoke.yaml', 'check.sh']
    // No release changes yet. Had this deploy succeeded, the next would not look back at the push.
    const pushed = await deploy()
    await review('two', { 'shop.yaml': 'tag: v2\n' })
    merge('two')
    for (const { exitCode, log } of [pushed, await deploy()]) {
      expect(exitCode, log).toBe(1)
      for (const name of names) expect(log).toMatch(new RegExp(`${name} (changed|is new), and no review showed`))
    }
    expect(existsSync(ran)).toBe(false)

    const comment = await review('three', { 'shop.yaml': 'tag: v3\n' }, { isLive: true })
    for (const name of names) expect(comment).toContain(name)
    merge('three')
    const shown = await deploy()
    expect(shown.exitCode, shown.log).toBe(0)
    expect([readFileSync(ran, 'utf8'), await tags()]).toEqual(['pushed\nchecked\n', ['v3', 'm1']])
  })

  test('lets a rotated secret, a declared GITHUB_SHA and a job that is run again pass', async () => {
    const up = join(temporaryFolder('up'), 'up')
    const { origin, namespace, review, merge, deploy, tags, byHand } = await gated({
      given: { 'unreviewed-env': 'GITHUB_SHA' },
      variables: { API_TOKEN: 'token-walrus-1' },
    })
    const comment = await review('one', {
      'helmfile.yaml': `releases:
      - {name: shop, namespace: ${namespace}, chart: ./web, values: [shop.gotmpl]}
      - {name: mail, namespace: ${namespace}, chart: ./web, values: [mail.yaml, mail.gotmpl], needs: [${namespace}/shop],
         hooks: [{events: [presync], command: test, args: [-f, ${up}]}]}\n`,
      'shop.gotmpl': 'tag: c{{ env "GITHUB_SHA" | trunc 7 }}\n',
      'mail.gotmpl': 'env: {API: {{ requiredEnv "API_TOKEN" }}, LEVEL: {{ env "LEVEL" | default "info" }}}\n',
    })
    expect(comment).toMatch(/declared unreviewed.*GITHUB_SHA/s)
    merge('one')
    expect((await deploy()).log).toContain('presync hook')
    writeFileSync(up, '')
    const again = await deploy({}, { GITHUB_RUN_ATTEMPT: '2' })
    expect(again.exitCode, again.log).toBe(0)
    expect(await tags()).toEqual([`c${origin.head('main').slice(0, 7)}`, 'm1'])

    const more = await deploy({}, { API_TOKEN: 'token-walrus-2', LEVEL: 'debug' })
    expect(more.log).toContain('mail: this plan would upgrade it, and no review shows that')
    const rotated = await deploy({}, { API_TOKEN: 'token-walrus-2' })
    expect(rotated.exitCode, rotated.log).toBe(0)
    expect(await byHand('get', 'values', 'mail')).toContain('token-walrus-2')
  })

  test('goes on from the reviews and deployments of a helmfile that has since gained .gotmpl', async () => {
    const { origin, github, review, merge, deploy, tags } = await gated()
    const [before, after] = [{ file: 'helmfile.yaml' }, { file: 'helmfile.yaml.gotmpl' }]
    expect((await deploy({ ...before, 'require-review': 'false' })).exitCode).toBe(0)
    await review('one', { 'shop.yaml': 'tag: v2\n' }, { more: before })
    merge('one')
    await review('two', { 'mail.yaml': 'tag: m2\n' }, { more: before })
    git(origin.folder, 'switch', 'two')
    git(origin.folder, 'mv', before.file, after.file)
    const comments = github.repository.comments.length
    const comment = await review('two', {}, { more: after })
    expect([github.repository.comments.length, comment.includes('shop')]).toEqual([comments, false])
    merge('two')
    const result = await deploy(after)
    expect(result.exitCode, result.log).toBe(0)
    expect(await tags()).toEqual(['v2', 'm2'])
  })

  test('refuses commits made after the review, until a live review shows them as already waiting', async () => {
    const { origin, review, merge, deploy, tags, byHand } = await gated()
    await review('one', { 'mail.yaml': 'tag: m2\n' })
    origin.commit('one', { 'mail.yaml': 'tag: late\n' })
    merge('one')
    expect((await deploy()).log).toContain('pull request #8 got more commits after its review')

    const comment = await review('two', { 'shop.yaml': 'tag: v2\n' }, { isLive: true })
    const [own, waiting] = comment.split('<details')[0].split('Already waiting on the base branch')
    expect([own, waiting].map((table) => table.match(/(?<=\| \*\*`)\w+/g))).toEqual([['shop'], ['mail']])
    merge('two')
    const second = await deploy()
    expect(second.exitCode, second.log).toBe(0)
    expect(await tags()).toEqual(['v2', 'late'])

    await review('three', { 'shop.yaml': 'tag: v3\n' }, { isLive: true })
    merge('three')
    await byHand('upgrade', 'shop', './web', '--set', 'tag=hotfix')
    expect((await deploy()).log).toContain('shop: it was deployed in between')
  })

  test('a merge with no cluster names the input that would give one', async () => {
    const { github, onMerge } = await repository()
    expect((await onMerge()).exitCode).toBe(1)
    expect(github.repository.comments[0].body).toContain('in the input kubeconfig')
    expect(github.repository.comments[0].body).not.toContain('--kubeconfig')
  })

  test('an input that came out empty stops the deploy, and a review seals nothing unless asked', async () => {
    const { github, onPullRequest, onMerge } = await repository()
    const { outputs } = await onPullRequest()
    expect(outputs.plan).toBeUndefined()
    expect(github.repository.comments[0].body).not.toContain('hf-plan')

    const { exitCode, log } = await onMerge({ inputs: { reviewed: '' } })
    expect([exitCode, log]).toEqual([1, expect.stringContaining('the input reviewed is empty')])
    expect(github.repository.deployments).toEqual([])
  })
})
