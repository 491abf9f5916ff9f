import { readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { expect, test } from 'vitest'
import { sealIn } from '../../../src/action/comment-seal.ts'
import { startArtifactService } from '../../rig/github/artifacts.ts'
import { answerWith } from '../../rig/sources/web-server.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { repository } from './repository.ts'

const LONG = `apiVersion: v1
kind: ConfigMap
metadata: {name: long}
data:
{{- range until 2000 }}
  key-number-{{ . }}: the value of {{ $.Values.tag }}
{{- end }}
`

test('a comment that had to cut links the page, which is uploaded unzipped; a failed upload is a warning', async () => {
  const { github, env, onPullRequest } = await repository({ files: { 'web/templates/long.yaml': LONG } })
  const service = await startArtifactService()
  const run = (inputs = {}) => onPullRequest({ inputs, env: { ...env, ...service.env } })
  const comment = () => github.repository.comments[0].body

  const { exitCode, log, outputs, summary } = await run()
  expect(exitCode, log).toBe(0)
  const url = 'http://github.localhost/acme/deploy/actions/runs/100/artifacts/1'
  expect(outputs['page-url']).toBe(url)
  for (const text of [comment(), summary]) expect(text).toContain(`[The whole review](${url})`)
  expect(comment().length).toBeLessThan(65_536)
  expect(service.artifacts).toMatchObject([{ name: basename(outputs.page), type: 'text/html', isFinal: true }])
  const page = Buffer.concat(service.artifacts[0].blocks).toString()
  expect(page).toBe(readFileSync(outputs.page, 'utf8'))
  expect(page.match(/the value of <mark>v2/g)).toHaveLength(2000)

  expect((await run({ page: 'false' })).outputs.page).toBeUndefined()

  service.server.once('CreateArtifact', answerWith(403, {}, '{"msg": "no more artifacts"}'))
  const failed = await run()
  expect(failed.exitCode, failed.log).toBe(0)
  expect(failed.log).toMatch(/::warning::cannot upload the page.*no more artifacts/)
  expect(failed.outputs.page).toMatch(/\.html$/)
  expect(comment()).not.toContain('The whole review')
  expect(service.artifacts).toHaveLength(1)
})

test('a short review has a page only if asked, and of shards only their report has one', async () => {
  const { github, env, onPullRequest } = await repository()
  const service = await startArtifactService()
  // Each step gets a merge commit of its own here, and a report takes only the results of its commit.
  const run = (inputs) => onPullRequest({ inputs, env: { ...env, ...service.env, GITHUB_SHA: 'a'.repeat(40) } })
  const { matrix } = (await run({ command: 'matrix' })).outputs
  const [{ shard }] = JSON.parse(matrix).include
  const { result } = (await run({ command: 'diff', shard, page: 'true' })).outputs
  const workspace = temporaryFolder('empty')
  const report = (more) =>
    run({ command: 'report', matrix, results: dirname(result), 'working-directory': workspace, ...more })

  const plain = await report({})
  expect(plain.exitCode, plain.log).toBe(0)
  expect(service.artifacts).toEqual([])
  await report({ page: 'true' })
  expect(Buffer.concat(service.artifacts[0].blocks).toString()).toContain('<mark>v2</mark>')
  expect(github.repository.comments[0].body).toContain('/artifacts/1)')
})

test("the base's template lays out the comment, and the pull request's is only checked", async () => {
  const files = { 'ours.hbs': 'Our layout\n\n{{sections.diffs}}\n', 'broken.hbs': '{{#if}}{{/if}}' }
  const { origin, github, onPullRequest } = await repository({ files })
  const run = async (inputs) => ({ ...(await onPullRequest({ inputs })), comment: github.repository.comments[0].body })

  origin.commit('change', { 'ours.hbs': 'Nothing changes', 'new.hbs': 'Nothing changes', 'broken.hbs': 'Mended' })
  const changed = await run({ args: '--comment-template ours.hbs', seal: 'true' })
  expect(changed.exitCode, changed.log).toBe(0)
  expect(changed.comment).toMatch(/^<!-- hf-action v1 .*\nOur layout\n.*v2.*Run and full report/s)
  expect(changed.comment + changed.log).not.toContain('Nothing changes')
  expect(sealIn(changed.comment).seals).toHaveLength(1)

  for (const [name, warning] of [
    ['new.hbs', 'not in the base yet'],
    ['broken.hbs', 'since at the base'],
  ]) {
    const { exitCode, log, comment } = await run({ 'comment-template': name })
    expect(exitCode, log).toBe(0)
    expect(log).toContain(warning)
    expect(comment).toContain('1 release changes')
  }

  origin.commit('change', { 'ours.hbs': '\n{{verdikt}}' })
  const broken = await run({ 'comment-template': 'ours.hbs' })
  expect(broken.exitCode).toBe(1)
  expect(broken.log).toMatch(/::error [^:]*file=ours\.hbs,line=2.*verdikt/)
  expect(broken.comment).toContain('Our layout')
})
