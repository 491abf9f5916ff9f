import { readFileSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { runProgram } from '../../../src/base/system/program.ts'
import { writeLauncher } from '../../../src/commands/launcher.ts'
import { freshNamespace, testEnvironment } from '../../rig/environment.ts'
import { cliEntry, hf, repositoryRoot } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { makeProject } from '../../rig/project.ts'

/** The code block of a guide that holds `word`. */
function blockOf(guide, word) {
  const text = readFileSync(join(repositoryRoot, 'docs', 'guides', guide), 'utf8')
  return [...text.matchAll(/^```\w+\n(.*?)^```/gms)].find(([, block]) => block.includes(word))[1]
}

/** A project, and a shell in it where `hf init helmfile` has run. */
async function site(options = {}) {
  const plain = await testEnvironment(options)
  const namespace = options.cluster ? await freshNamespace(plain) : 'own'
  const helmfile = `environments: {production: {}}\n---\nreleases: [{name: shop, namespace: ${namespace}, chart: ./web}]\n`
  const cwd = projectWithCharts({ 'helmfile.yaml': helmfile })
  const bin = makeProject()
  writeLauncher(bin, 'hf')
  const env = { ...plain, PATH: [bin, plain.PATH].join(delimiter) }
  expect((await hf(['init', 'helmfile'], { cwd, env })).stdout).toBe(`helmfile: ${join(bin, 'helmfile')}\n`)
  const sh = async (script, variables = {}) => {
    const { exitCode, stdout, stderr } = await runProgram('sh', ['-ec', script], { cwd, env: { ...env, ...variables } })
    expect(exitCode, `${script}\n${stdout}${stderr}`).toBe(0)
    return stdout
  }
  return { sh, installed: () => sh(`helm list -q -n ${namespace}`) }
}

test("the guide's Makefile checks, compares, deploys and destroys", async () => {
  const { sh, installed } = await site({ cluster: true })
  const makefile = blockOf('migrate.md', 'ENV ?=')
  // Not every machine has make, so its two substitutions are made here.
  const make = (target) =>
    sh(
      new RegExp(`^${target}:\\n((?:\\t.*\\n)+)`, 'm')
        .exec(makefile)[1]
        .replaceAll('$(ENV)', 'production')
        .replaceAll('$$', () => '$'),
    )
  await make('check')
  expect(await make('diff')).toContain('shop')
  await make('apply')
  expect(await installed()).toBe('shop\n')
  await make('destroy')
  expect(await installed()).toBe('')
})

test("the guide's GitLab jobs review and deploy", async () => {
  const { sh, installed } = await site({ cluster: true })
  const { review, deploy } = parse(blockOf('other-ci.md', 'CI_MERGE_REQUEST_IID'))
  const commit = 'git add -A; git -c user.name=a -c user.email=a@example.test commit -qm change --allow-empty'
  const base = (await sh(`git init -q; ${commit}; git rev-parse HEAD`)).trim()
  await sh(`sed 's/name: shop,/name: shop, values: [{tag: v77}],/' helmfile.yaml >new; mv new helmfile.yaml; ${commit}`)
  await sh(review.script.join('\n'), { CI_MERGE_REQUEST_DIFF_BASE_SHA: base })
  expect(await sh(`cat ${review.artifacts.paths[0]}`)).toContain('v77')
  await sh(deploy.script.join('\n'))
  expect(await installed()).toBe('shop\n')
})

test("the guide's Argo CD plugin prints only manifests, for the application's namespace and cluster", async () => {
  const { sh } = await site()
  const { command, args } = parse(blockOf('other-ci.md', 'ConfigManagementPlugin')).spec.generate
  const seen =
    '{{ .Release.Namespace }} {{ .Capabilities.KubeVersion.Minor }} {{ .Capabilities.APIVersions.Has "b.test/v1" }}'
  await sh('echo "$TEXT" >web/templates/seen.yaml', {
    TEXT: `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: seen\ndata:\n  seen: ${seen}`,
  })
  const variables = {
    ARGOCD_ENV_HELMFILE_ENVIRONMENT: 'production',
    ARGOCD_APP_NAMESPACE: 'front',
    KUBE_VERSION: '1.31',
    KUBE_API_VERSIONS: 'a.test/v1,b.test/v1',
  }
  const manifests = await sh(`${command.join(' ')} "$SCRIPT" 2>&1`, { ...variables, SCRIPT: args[0] })
  expect(manifests).toMatch(/^---\n/)
  expect(manifests).toContain('seen: front 31 true')
})

test("under the name helmfile, by a script or a link, the version leads with Helmfile's", async () => {
  const { sh } = await site()
  const link = join(makeProject(), 'helmfile')
  symlinkSync(cliEntry, link)
  expect(await sh(`node ${link} -v; helmfile version -o short; helmfile version; hf -v`)).toMatch(
    /^helmfile version 1\.7\.4 \(hf \S+\)\n1\.7\.4\nhelmfile version 1\.7\.4 .*\n +Version +1\.7\.4\nhf version /,
  )
  expect(await sh('hf init helmfile 2>&1')).toContain('is left as it is')
})
