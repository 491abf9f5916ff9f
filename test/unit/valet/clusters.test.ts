import { expect, test } from 'vitest'
import { recordingKubectl, workflowBench } from '../../rig/valet.ts'

const GKE = '{gke: {name: demo, location: europe-west1, project: acme}}'
const gcloud = (verb, flags = '') =>
  `gcloud container clusters ${verb} demo --project=acme --location=europe-west1 ${flags}`.trim()
const failing = (verb, words) => `case " $* " in *" ${verb} "*) echo '${words}' >&2; exit 1;; esac`
const NO_GKE = failing(
  'describe',
  'ERROR: (gcloud.container.clusters.describe) ResponseError: code=404, message=Not found',
)
const NO_EKS = failing('get', 'StatusCode: 404, ResourceNotFoundException: No cluster found for name: demo.')

function withCluster(spec, standIns, values = '{}') {
  const files = { 'w.yaml': `cluster: ${spec}\nvalues: ${values}`, 'kind.yaml': '' }
  return workflowBench(files, { standIns: { ...recordingKubectl, ...standIns } })
}

test.each([
  [
    'a running minikube',
    '{minikube: {}}',
    { minikube: '' },
    ['minikube status', 'kubectl config use-context minikube'],
  ],
  [
    'a stopped minikube',
    '{minikube: {cpus: 2, featureGates: [A=true, B=false]}}',
    { minikube: failing('status', 'Stopped') },
    [
      'minikube status',
      'minikube delete',
      'minikube start --cpus=2 --memory=8192 --driver=virtualbox --kubernetes-version=v1.13.0 --feature-gates=A=true,B=false',
      'kubectl config use-context minikube',
    ],
  ],
  [
    'a kind cluster that exists',
    '{kind: {}}',
    { kind: 'echo kind' },
    ['kind get clusters', 'kind export kubeconfig --name=kind'],
  ],
  [
    'a new kind cluster',
    '{kind: {name: demo, version: 1.33.1, config: kind.yaml}}',
    { kind: 'echo demo-2' },
    [
      'kind get clusters',
      'kind create cluster --name=demo --wait=5m --image=kindest/node:v1.33.1 --config=kind.yaml',
      'kind export kubeconfig --name=demo',
    ],
  ],
  [
    'a running GKE cluster',
    GKE,
    { gcloud: 'echo RUNNING' },
    [gcloud('describe', '--format=value(status)'), gcloud('get-credentials')],
  ],
  [
    'a new GKE cluster',
    GKE,
    { gcloud: NO_GKE },
    [
      gcloud('describe', '--format=value(status)'),
      gcloud(
        'create',
        '--cluster-version=1.13.0 --num-nodes=1 --machine-type=n1-standard-4 --enable-autoscaling --min-nodes=1 --max-nodes=30 --labels=creator=valet --quiet',
      ),
      gcloud('get-credentials'),
    ],
  ],
  [
    'a new EKS cluster',
    '{eks: {name: demo}}',
    { eksctl: NO_EKS },
    [
      'eksctl get cluster --name=demo --region=us-east-2',
      'eksctl create cluster --name=demo --region=us-east-2',
      'eksctl utils write-kubeconfig --cluster=demo --region=us-east-2',
    ],
  ],
])('%s gets the calls of its reference', async (_, spec, standIns, calls) => {
  const bench = withCluster(spec, standIns)
  expect(await bench.run()).toBe('')
  expect(bench.calls()).toEqual(calls)
})

test('values beat the defaults of a cluster', async () => {
  const values = '{KubeVersion: v1.33.1, MinikubeVmDriver: docker, MinikubeMemory: 4096}'
  const bench = withCluster('{minikube: {cpus: 0}}', { minikube: failing('status', '') }, values)
  expect(await bench.run()).toBe('')
  expect(bench.calls()[2]).toBe('minikube start --cpus=4 --memory=4096 --driver=docker --kubernetes-version=v1.33.1')
})

test.each([
  [GKE, { gcloud: failing('describe', 'code=403, permission denied') }],
  ['{eks: {name: demo}}', { eksctl: failing('get', 'ExpiredToken: permission denied') }],
])('a refusal is not taken for a missing cluster: %s', async (spec, standIns) => {
  const bench = withCluster(spec, standIns)
  expect(await bench.run()).toContain('permission denied')
  expect(bench.calls()).toHaveLength(1)
})

test.each([
  ['{minikube: {}}', { minikube: '' }, 'minikube delete'],
  ['{kind: {name: demo}}', { kind: '' }, 'kind delete cluster --name=demo'],
  [GKE, { gcloud: 'echo RUNNING' }, gcloud('delete', '--quiet')],
  [GKE, { gcloud: NO_GKE }, gcloud('describe', '--format=value(status)')],
  ['{eks: {name: demo}}', { eksctl: '' }, 'eksctl delete cluster --name=demo --region=us-east-2'],
])(
  "tearing down a file's own cluster %s deletes it if it is there, and touches no other",
  async (spec, standIns, last) => {
    const bench = withCluster(`${spec}\nsteps: [{apply: {path: kind.yaml}}]`, standIns)
    expect(await bench.tearDown()).toBe('')
    expect(bench.calls().at(-1)).toBe(last)
    expect(bench.calls().join()).not.toContain('kubectl')
  },
)

test('a KMS entry is decrypted by gcloud, byte for byte, and its plain text is hidden', async () => {
  const bench = workflowBench(
    {
      'w.yaml': `steps:
        - createSecret:
            name: db
            entries: {pin: {gcloudKmsEncryptedFile: {ciphertextFile: pin.enc, gcloudProject: acme, keyring: ring, key: one}}}
        - bash: {inline: cat sent; exit 1}`,
      'pin.enc': 'cipher',
    },
    { standIns: { ...recordingKubectl, gcloud: `printf 'kms-91be77d2\\377' > "\${4#*=}"` } },
  )
  const encoded = Buffer.from('kms-91be77d2\xff', 'latin1').toString('base64')
  expect(await bench.run()).toContain('pin: ***')
  expect(bench.read('sent')).toContain(`pin: ${encoded}`)
  expect(bench.calls()[0]).toMatch(
    /^gcloud kms decrypt --ciphertext-file=pin.enc --plaintext-file=\S+ --project=acme --keyring=ring --key=one --location=global$/,
  )
})
