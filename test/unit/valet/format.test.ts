import { expect, test } from 'vitest'
import { recordingKubectl, workflowBench } from '../../rig/valet.ts'

const FIRST = 'steps:\n  - bash: {inline: touch ran}\n'

test.each([
  ['  - aply: {path: a}', 'w.yaml:3: step 2 has no key "aply"', 'did you mean "apply"?'],
  ['  - id: empty', 'w.yaml:3: step 2 needs one of apply,'],
  ['  - bash: {inline: a}\n    waitForPods: {}', 'w.yaml:3: step 2 has both bash and waitForPods'],
  ['  - bash: {}', 'w.yaml:3: bash needs one of inline, path'],
  ['  - bash: echo', 'w.yaml:3: bash must be a map, not a single value'],
  ['  - bash: {inline: a, Inline: b}', 'w.yaml:3: bash has the key "inline" twice'],
  ['  - bash:\n      inline: a\n      inline: b', 'w.yaml:5: invalid YAML'],
  ['  - curl: {path: /}', 'w.yaml:3: curl needs one of service, portForward, url'],
  ['  - curl:\n      service: {namespace: a}', 'w.yaml:4: curl.service.name is required'],
  ['  - curl:\n      service: {name: a}\n      delay: 5', 'w.yaml:5: curl.delay must be a duration'],
  ['  - curl: {service: {name: a}, attempts: many}', 'curl.attempts must be a whole number, not "many"'],
  ['  - patch: {path: w.yaml, kubeType: a, name: b, patchType: jsn}', 'must be one of strategic, merge, json'],
  ['  - installHelmChart: {releaseName: a, releaseUri: w.yaml, waitForPods: 2}', 'must be true or false'],
  ['  - ensureCluster: {}', 'ensureCluster needs one of minikube, kind, gke, eks'],
  ['  - ensureCluster: {eks: {}}', 'w.yaml:3: eks.name is required', '-v ClusterName=VALUE'],
  ['  - waitForPods: {}\n    values: {A: [1]}', 'w.yaml:4: values.A must be text, not a list'],
  ['stepz: []', 'w.yaml:3: the workflow has no key "stepz"'],
  ['requiredValues: [Domain]', 'w.yaml:3: the value Domain is required'],
  ['  - condition: {type: a, jsonpath: b, name: "{{ .Nmae }}"}\nvalues: {Name: a}', 'did you mean "Name"?'],
  ['  - condition: {type: a, jsonpath: b, timeout: "{{ .T }}"}\nvalues: {T: soon}', 'must be a duration'],
  ['  - workflow: {path: a.yaml, registry: team}', 'w.yaml:3: there is no registry named team'],
  ['  - createSecret: {name: a, entries: {b: {envVar: UNSET}}}', 'variable UNSET is not set'],
  [
    '  - createSecret: {name: a, entries: {b: {gcloudKmsEncryptedFile: {ciphertextFile: c}}}}',
    'must be a path that ends in .enc',
  ],
  ['```', 'w.yaml:3: invalid YAML', 'remove the Markdown fence'],
  ['  - id:\u00a0a\n    bash: {inline: a}', 'w.yaml:4: invalid YAML', 'no-break space'],
  ['  - waitForPods: {namespace: "{{\u00a0.Name }}"}', 'w.yaml:3: invalid template', 'no-break space'],
  ['values:\n  City:\u00a0Bern', 'values must be a map', 'no-break space'],
  ['---\nsteps: []', 'w.yaml:4: the workflow must be a single YAML document'],
])('%j is refused before the first step', async (rest, ...expected) => {
  const bench = workflowBench({ 'w.yaml': `${FIRST}${rest}\n` })
  const error = await bench.run()
  for (const part of expected) expect(error).toContain(part)
  expect(bench.read('ran')).toBeUndefined()
})

test('every problem of a file is reported at once, in order, and a mistyped key is not also called missing', async () => {
  const error = await workflowBench({
    'w.yaml': 'cleanupSteps: [{bash: {}}]\nsteps:\n  - patch: {pth: a, kubeType: b, name: c}\n',
  }).run()
  expect(error.match(/^w.yaml:.*/gm)).toEqual([
    'w.yaml:1: bash needs one of inline, path',
    'w.yaml:3: patch has no key "pth"',
  ])
})

test('a mistake in a referenced file is found before the first step, with the way that led there', async () => {
  const bench = workflowBench({
    'w.yaml': `${FIRST}  - workflow: {path: inner.yaml}\n`,
    'inner.yaml': 'steps:\n  - applyTemplate: {path: map.yaml}\n',
    'map.yaml': 'kind: ConfigMap\ndata: {{ .Absent }}\n',
  })
  const error = await bench.run()
  expect(error).toMatch(/^map.yaml:2: the template needs the value Absent/)
  expect(error).toContain('in step 1 at inner.yaml:2\n  in step 2 at w.yaml:3')
  expect(bench.read('ran')).toBeUndefined()
})

test('a missing file is refused up front, unless a script before it could write it', async () => {
  const early = workflowBench(
    { 'w.yaml': 'steps:\n  - apply: {path: w.yaml}\n  - apply: {path: made.yaml}\n' },
    { standIns: recordingKubectl },
  )
  expect(await early.run()).toContain('w.yaml:3: made.yaml does not exist')
  expect(early.calls()).toEqual([])

  const late = workflowBench(
    { 'w.yaml': 'steps: [{bash: {inline: touch made.yaml}}, {apply: {path: made.yaml}}]' },
    { standIns: recordingKubectl },
  )
  expect(await late.run()).toBe('')
  expect(late.calls()).toEqual(['kubectl apply -f made.yaml'])
})

test('keys match in any letter case, a number or boolean is text, and a type that is null is not chosen', async () => {
  const bench = workflowBench(
    {
      'w.yaml': 'STEPS: [{ApplyTemplate: {Path: t}, curl: null}]\nValues: {A: 1.10, B: true, C: }',
      t: 'a: {{ .A }} {{ .B }} [{{ .C }}]',
    },
    { standIns: recordingKubectl },
  )
  expect(await bench.run()).toBe('')
  expect(bench.read('sent')).toBe('a: 1.10 true []')
})

test('an empty file is a workflow with no steps', async () => {
  const bench = workflowBench({ 'w.yaml': '' })
  expect(await bench.run()).toBe('')
  expect(bench.log.messages('info')).toEqual(['Done: 0 steps'])
  expect(bench.log.messages('warn')).toEqual(['this workflow is empty, so it checks nothing'])
})
