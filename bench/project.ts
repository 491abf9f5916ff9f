import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { programOutput } from '../src/base/system/program.ts'
import type { Variables } from '../src/base/system/runtime.ts'
import type { Subject } from './contender.ts'
import type { Scenario } from './scenarios.ts'

export interface BenchRelease {
  readonly name: string
  readonly namespace: string
}

const ENVIRONMENT = `domain: example.test
replicas: 1
resources: {requests: {cpu: 10m, memory: 16Mi}}
`

const COMMON_VALUES = `fullnameOverride: {{ .Release.Name }}
replicaCount: {{ .Values.replicas }}
resources: {{- toYaml .Values.resources | nindent 2 }}
podLabels: {environment: {{ .Environment.Name | quote }}}
ingress:
  enabled: true
  hosts: [{host: {{ printf "%s.%s" .Release.Name .Values.domain }}, paths: [{path: /, pathType: Prefix}]}]
`

const HELMFILE_HEAD = `environments:
  prod:
    values: [prod.yaml]
---
templates:
  app:
    chart: ./charts/web
    values:
      - common.yaml.gotmpl
      - apps/{{ .Release.Name }}.yaml
releases:
`

/** A git repository with releases of Helm's starter chart in five namespaces. Every tenth is needed by the next nine. */
export class BenchProject implements Subject {
  readonly globalArgs = ['--environment', 'prod']
  readonly variables = {}
  readonly folder: string
  readonly releases: readonly BenchRelease[]
  /** The one that `prepare` changes. */
  readonly edited: BenchRelease
  readonly #env: Variables
  #edits = 0

  /** The folder's name starts the names of the namespaces. */
  constructor(folder: string, size: number, env: Variables) {
    this.folder = folder
    this.#env = env
    this.releases = Array.from({ length: size }, (_, index) => this.#release(index))
    this.edited = this.#release(1)
  }

  async create(): Promise<void> {
    for (const name of ['charts', 'apps', 'rendered']) mkdirSync(join(this.folder, name), { recursive: true })
    await this.#run('helm', ['create', 'charts/web'])
    this.#write('prod.yaml', ENVIRONMENT)
    this.#write('common.yaml.gotmpl', COMMON_VALUES)
    this.#write('helmfile.yaml', HELMFILE_HEAD + this.releases.map((_, index) => this.#entry(index)).join(''))
    this.#write('.gitignore', 'rendered/\n')
    for (const { name } of this.releases) {
      this.#setTag(name, 'v1')
      this.#write(`rendered/${name}.yaml`, JSON.stringify(renderedValues(name)))
    }
    await commitAll(this.folder, this.#env)
  }

  /** An edit gives one release an image tag that it has never had. */
  async prepare({ edits }: Scenario): Promise<string> {
    if (!edits) return ''
    const tag = `edit-${++this.#edits}`
    this.#setTag(this.edited.name, tag)
    return tag
  }

  /** What bare helm needs to make the same manifest. */
  helmArguments({ name, namespace }: BenchRelease): string[] {
    const values = ['--values', `rendered/${name}.yaml`, '--values', `apps/${name}.yaml`]
    return [name, './charts/web', '--namespace', namespace, ...values]
  }

  #release(index: number): BenchRelease {
    return { name: `app-${index + 1}`, namespace: `${basename(this.folder)}-${(index + 1) % 5}` }
  }

  #entry(index: number): string {
    const { name, namespace } = this.#release(index)
    const first = this.#release(index - (index % 10))
    const needs = first.name === name ? '' : `    needs: [${first.namespace}/${first.name}]\n`
    return `  - name: ${name}\n    namespace: ${namespace}\n    inherit: [{template: app}]\n${needs}`
  }

  #setTag(name: string, tag: string): void {
    this.#write(`apps/${name}.yaml`, `image: {repository: registry.example.test/${name}, tag: ${tag}}\n`)
  }

  #write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text)
  }

  #run(program: string, args: readonly string[]): Promise<string> {
    return programOutput(program, args, { cwd: this.folder, env: this.#env })
  }
}

export async function commitAll(cwd: string, env: Variables): Promise<void> {
  const author = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.test']
  for (const args of [
    ['init', '--quiet'],
    ['add', '--all'],
    [...author, 'commit', '--quiet', '--message=Start'],
  ])
    await programOutput('git', args, { cwd, env })
}

function renderedValues(name: string): object {
  return {
    fullnameOverride: name,
    replicaCount: 1,
    resources: { requests: { cpu: '10m', memory: '16Mi' } },
    podLabels: { environment: 'prod' },
    ingress: { enabled: true, hosts: [{ host: `${name}.example.test`, paths: [{ path: '/', pathType: 'Prefix' }] }] },
  }
}
