import { expect, test } from 'vitest'
import { valuesInArguments } from '../../../src/valet/values/user-values.ts'
import { recordingKubectl, workflowBench } from '../../rig/valet.ts'

function rendering(template, values, { files = {}, env = {}, standIns = {} } = {}) {
  const workflow = JSON.stringify({ values, steps: [{ applyTemplate: { path: 't' } }] })
  return workflowBench(
    { 'w.yaml': workflow, t: template, ...files },
    { env, standIns: { ...recordingKubectl, ...standIns } },
  )
}

test.each([
  ['env:WHO', 'world'],
  ['env:UNSET', ''],
  ['env:hello $WHO and ${WHO}', 'hello world and world'],
  ['env:NESTED', 'env:WHO'],
  ['key:Other', 'world'],
  ['template:{{ .Other | upper }}!', 'WORLD!'],
  ['template:{{ keys . | sortAlpha }} {{ toJson . }}', '[Name Other] {"Name":"note","Other":"world"}'],
  ['cmd:speak a  b', '<a><><b>'],
  ['file:{{ .Name }}.txt', 'a note\n'],
  ['file:$FOLDER/note.txt', 'a note\n'],
  ['ENV:WHO', 'ENV:WHO'],
  [' env:WHO', ' env:WHO'],
  ['{{ .Other }}', '{{ .Other }}'],
])('the value %j gives %j', async (value, expected) => {
  const bench = rendering(
    'a: [{{ .It }}]',
    { It: value, Other: 'env:WHO', Name: 'note' },
    {
      files: { 'note.txt': 'a note\n' },
      env: { WHO: 'world', NESTED: 'env:WHO', FOLDER: '.' },
      standIns: { speak: 'echo noise >&2; printf "<%s>" "$@"; echo' },
    },
  )
  expect(await bench.run()).toBe('')
  expect(bench.read('sent')).toBe(`a: [${expected}]`)
})

test('a command runs once in each step that reads it, and never for one that does not', async () => {
  const step = { applyTemplate: { path: 't' } }
  const values = { A: 'cmd:tick', B: 'template:{{ .A }}', C: 'key:B', Unused: 'cmd:false' }
  const bench = workflowBench(
    {
      'w.yaml': JSON.stringify({ values, steps: [step, { bash: { inline: 'true' } }, step] }),
      t: 'a: {{ .A }}{{ .C }}\n',
    },
    { standIns: { ...recordingKubectl, tick: 'echo >> ticks; wc -l < ticks | tr -d " "' } },
  )
  expect(await bench.run()).toBe('')
  expect(bench.read('sent')).toBe('a: 11\na: 22\n')
})

test.each([
  [{ It: 'key:B', B: 'template:{{ .C }}', C: 'key:B' }, 'cycle: B -> C -> B'],
  [{ It: 'template:{{ .It }}' }, 'cycle: It -> It'],
  [{ It: 'file:{{ .B }}', B: 'key:It' }, 'cycle: It -> B -> It'],
  [{ It: 'key:Absent' }, 'w.yaml:1: there is no value named Absent'],
  [{ It: 'cmd:fail' }, 'the value It: fail ended with exit code 3:\nno luck'],
  [{ It: 'cmd:no-such-program' }, 'cannot run no-such-program'],
  [{ It: 'file:absent.txt' }, 'the value It: absent.txt does not exist'],
  [{ It: 'template:{{ env "HOME" }}' }, 'function "env" not defined'],
  [{ It: 'template:{{ now }}' }, 'function "now" not defined'],
])('the values %j fail with %j', async (values, message) => {
  const bench = rendering('a: {{ .It }}', values, { standIns: { fail: 'echo no luck >&2; exit 3' } })
  expect(await bench.run()).toContain(message)
  expect(bench.read('sent')).toBeUndefined()
})

test('flags beat a values file, which beats the workflow, which beats the step; an alias follows the winner', async () => {
  const bench = workflowBench(
    {
      'w.yaml': `values: {A: workflow, B: workflow, C: workflow, Alias: "key:A"}
steps: [{applyTemplate: {path: t}, values: {A: step, B: step, C: step, D: step}}]`,
      'mine.yaml': 'A: file\nB: file\n',
      t: 'a: {{ .A }} {{ .B }} {{ .C }} {{ .D }} {{ .Alias }}',
    },
    { env: { WHO: 'flag' }, standIns: recordingKubectl },
  )
  expect(await bench.run({ values: ['A=env:WHO'], valuesFiles: ['mine.yaml'] })).toBe('')
  expect(bench.read('sent')).toBe('a: flag file workflow step flag')
})

test.each([
  ['{name: "{{ .Team }}", region: own}', [], '--name=blue --region=own'],
  ['{}', ['ClusterName={{ .Team }}-1', 'AwsRegion=eu-west-1'], '--name=blue-1 --region=eu-west-1'],
  ['{name: "env:HOME"}', [], '--name=env:HOME --region=us-east-2'],
  ['{name: "{{ .Braces }}"}', ['Braces={{ .Team }}'], '--name={{ .Team }} --region=us-east-2'],
])('a field is its text, else its key, else its default, and is rendered once: %s %j', async (spec, values, flags) => {
  const bench = workflowBench(
    { 'w.yaml': `values: {Team: blue}\nsteps: [{ensureCluster: {eks: ${spec}}}]` },
    { standIns: { eksctl: '' } },
  )
  expect(await bench.run({ values })).toBe('')
  expect(bench.calls()[0]).toBe(`eksctl get cluster ${flags}`)
})

test.each([
  ['A=1,B=2', { A: '1', B: '2' }],
  ['A=x,y', { A: 'x,y' }],
  ['A=b=c', { A: 'b=c' }],
  ['A=', { A: '' }],
  ['"A=x,y=z",B=2', { A: 'x,y=z', B: '2' }],
])('-v %s sets %j', (argument, expected) => {
  expect(Object.fromEntries([...valuesInArguments([argument])].map(([key, { text }]) => [key, text]))).toEqual(expected)
})

test('-v without = is refused without quoting it', () => {
  expect(() => valuesInArguments(['hunter2'])).toThrow(/^--values takes KEY=VALUE$/)
})

test('-e, -n and --gke-cluster-name set the values of their names', async () => {
  const bench = rendering('a: {{ .Environment }} {{ .Namespace }} {{ len .ClusterName }}', { Namespace: 'own' })
  expect(await bench.run({ gkeClusterName: 'x'.repeat(50) }, { environment: 'prod', namespace: 'shop' })).toBe('')
  expect(bench.read('sent')).toBe('a: prod shop 40')
})
