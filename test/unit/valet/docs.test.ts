import { join } from 'node:path'
import { expect, test } from 'vitest'
import { genDocs } from '../../../src/commands/valet/docs.ts'
import { stepTypes } from '../../../src/valet/steps/all.ts'
import { hf, repositoryRoot } from '../../rig/hf.ts'
import { writeFiles } from '../../rig/project.ts'
import { workflowBench } from '../../rig/valet.ts'

const fence = (text, language = '') => `\`\`\`${language}\n${text}\n\`\`\``
const FILE = fence('name: {{ .Name }}\n', 'yaml')

/** A step, its docs, and what YamlOnly gives where that differs. */
const CASES = [
  ['apply: {path: f.yaml}', fence('kubectl apply -f f.yaml'), FILE],
  ['delete: {path: f.yaml}', fence('kubectl delete -f f.yaml'), FILE],
  [
    'applyTemplate: {path: f.yaml}',
    `Fill in the values in \`f.yaml\`, then run:\n\n${fence('kubectl apply -f f.yaml')}`,
    FILE,
  ],
  [
    'patch: {path: f.yaml, kubeType: cm, name: "{{ .Name }}", namespace: "{{ .Given }}", patchType: merge}',
    fence("kubectl patch cm web -n '<Given>' --type merge --patch-file f.yaml"),
    FILE,
  ],
  ['bash: {inline: "ls\\nls -l\\n"}', fence('ls\nls -l')],
  ['bash: {path: my script.sh}', fence("bash 'my script.sh'")],
  [
    'waitForPods: {namespace: shop}',
    "Wait until the pods in namespace 'shop' are ready. Use `kubectl get pods -n shop` to check the status.",
  ],
  [
    'condition: {type: job, name: a, jsonpath: "{.status.succeeded}", value: 1, timeout: "{{ .Slow }}"}',
    `Wait until this prints \`1\`:\n\n${fence("kubectl get job a '-o=jsonpath={.status.succeeded}'")}`,
  ],
  [
    'createSecret: {name: s, typ: generic, entries: {z: {file: z.txt}, a: {envVar: API_TOKEN}}}',
    fence('kubectl create secret generic s -n shop --from-literal=a=$API_TOKEN --from-file=z=z.txt'),
  ],
  [
    'createSecret: {name: s, type: kubernetes.io/tls, entries: {k: {gcloudKmsEncryptedFile: {ciphertextFile: k.enc, gcloudProject: p, keyring: r, key: y}}}}',
    fence(
      'gcloud kms decrypt --ciphertext-file=k.enc --plaintext-file=k --project=p --keyring=r --key=y --location=global\n' +
        'kubectl create secret generic s -n shop --type=kubernetes.io/tls --from-file=k=k',
    ),
  ],
  [
    'installHelmChart: {releaseName: r, releaseUri: c.tgz, namespace: n, valuesFiles: [v.yaml], set: {key: "env:API_TOKEN", who: "cmd:id -u"}}',
    fence(
      'helm install r c.tgz -n n --create-namespace --values v.yaml --set-string key=$API_TOKEN --set-string "who=$(id -u)"',
    ),
  ],
  [
    'curl: {service: {name: web}, path: /a, host: shop.test, responseBodySubstring: ok}',
    `${fence("# ADDRESS is the host and port of the service shop/web\ncurl -i -H 'Host: shop.test' http://$ADDRESS/a")}

Expect status 200 and a body that contains:\n\n${fence('ok')}`,
  ],
  [
    'curl: {portForward: {deploymentName: web}, method: PUT, body: a b, statusCode: 204}',
    `${fence("kubectl port-forward -n shop deploy/web 8080 &\ncurl -i -X PUT --data-raw 'a b' http://localhost:8080")}\n\nExpect status 204.`,
  ],
  [
    'dnsEntry: {hostedZone: shop.test., service: {name: web}}',
    'In the Route 53 hosted zone `shop.test.`, point `<Domain>` at the address of the service shop/web.',
  ],
  ['ensureCluster: {kind: {}}', fence('kind create cluster --name=kind --wait=5m\nkind export kubeconfig --name=kind')],
  [
    'helmfile: {file: f.yaml, environment: prod, stateValues: {a.b: "key:Name"}}',
    fence('hf -f f.yaml -e prod --state-values-set-string a.b=web apply --track'),
    FILE,
  ],
  ['workflow: {path: f.yaml}', fence('hf workflow run -f f.yaml'), FILE],
  ['install: {path: f.yaml}', fence('hf workflow run -f f.yaml'), FILE],
  ['uninstall: {path: f.yaml}', fence('hf workflow teardown -f f.yaml'), FILE],
  [
    'apply: {helmChart: {repoUrl: "https://charts.test", chartName: c, version: 1.0.0, set: [a=1]}}',
    fence(
      'helm template c c -n shop --include-crds --skip-tests --repo https://charts.test --version 1.0.0 --set a=1 | kubectl apply -f -',
    ),
  ],
]

function documenting(step, template) {
  const values = '{Name: web, Namespace: shop, Slow: "cmd:touch ran"}'
  const bench = workflowBench(
    { 'w.yaml': `values: ${values}\nsteps: [{id: it, ${step}}]`, 'f.yaml': 'name: {{ .Name }}\n', 't.md': template },
    { env: { API_TOKEN: 'tok-8f3a91c2' } },
  )
  const generate = (more = {}) =>
    bench.call((session) => genDocs({ template: 't.md', output: 'out.md', ...more }, session))
  return { ...bench, generate }
}

test.each(CASES)('the docs of %s', async (step, docs, yamlOnly = docs) => {
  const bench = documenting(
    step,
    'a {{ .b }}{{%valet \nworkflow: w.yaml\nstep: it\n%}}|{{%valet {workflow: w.yaml, step: it, flags: [YamlOnly]} %}}$&',
  )
  expect(await bench.generate()).toBe('')
  expect(bench.read('out.md')).toBe(`a {{ .b }}${docs}|${yamlOnly}$&`)
  expect(bench.read('ran')).toBeUndefined()
})

test('those cases cover every step type', () => {
  expect(new Set(CASES.map(([step]) => step.split(':')[0]))).toEqual(new Set(Object.keys(stepTypes)))
})

test.each([
  ['{workflow: w.yaml, step: its} %}}', 't.md:2: w.yaml has no step with the id "its"'],
  ['{workflow: w.yaml} %}}', 't.md:2: w.yaml has no step with the id ""'],
  ['{workflow: gone.yaml, step: it} %}}', 't.md:2: gone.yaml does not exist'],
  ['{workflow: w.yaml, stpe: it} %}}', 't.md:2: the directive has no key "stpe"'],
  ['{workflow: w.yaml, step: it}', 't.md:2: this directive is never closed'],
])('the directive %s is refused, and nothing is written', async (directive, message) => {
  const bench = documenting('waitForPods: {}', `# Title\n{{%valet ${directive}`)
  expect(await bench.generate()).toContain(message)
  expect(bench.read('out.md')).toBeUndefined()
})

test('--check passes only for current output, names the first stale line, and writes nothing', async () => {
  const bench = documenting('bash: {inline: ls}', '# Title\n{{%valet {workflow: w.yaml, step: it} %}}\n')
  expect(await bench.generate({ check: true })).toContain('out.md does not exist')
  await bench.generate()
  expect(await bench.generate({ check: true })).toBe('')
  const before = bench.read('out.md')
  writeFiles(bench.cwd, { 'w.yaml': 'steps: [{id: it, bash: {inline: pwd}}]' })
  expect(await bench.generate({ check: true })).toContain('out.md:3: this file is stale')
  expect(bench.read('out.md')).toBe(before)
})

test('the tutorial is current; `npm run docs` rewrites it', async () => {
  const args = ['workflow', 'gen-docs', '-t', 'template.md', '-o', '../../docs/guides/smoke-tests.md', '--check']
  expect(await hf(args, { cwd: join(repositoryRoot, 'examples', 'tutorial') })).toMatchObject({
    exitCode: 0,
    stderr: '',
  })
})
