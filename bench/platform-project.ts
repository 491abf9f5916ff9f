import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { programOutput } from '../src/base/system/program.ts'
import type { Variables } from '../src/base/system/runtime.ts'
import type { ChartServer } from './chart-server.ts'
import type { Subject } from './contender.ts'
import { commitAll } from './project.ts'
import type { Scenario } from './scenarios.ts'

const HELMFILE = 'helmfile.yaml.gotmpl'
const EDITED = 'values/external-dns.yaml.gotmpl'
const PARTS = [HELMFILE, 'values', 'variables', 'old', 'new']

/** Throws unless the folder is laid out as docs/performance.md says. */
export function requirePlatform(folder: string): void {
  const missing = [...PARTS, EDITED].find((part) => !existsSync(join(folder, part)))
  if (missing) throw new Error(`--platform: ${folder} has no ${missing}; see docs/performance.md`)
}

export interface PlatformShape {
  /** Each copy after the first has the same releases in namespaces of its own. */
  readonly copies: number
  /** Where the charts come from, if not from the project's folders. */
  readonly server?: ChartServer | undefined
}

/** A git repository with a helmfile of real charts, each in an old and a new version. */
export class PlatformProject implements Subject {
  readonly folder: string
  readonly globalArgs = []
  readonly variables: Variables
  readonly size: number
  readonly #source: string
  readonly #shape: PlatformShape
  readonly #env: Variables
  readonly #helmfile: string
  #edits = 0

  constructor(source: string, folder: string, shape: PlatformShape, env: Variables) {
    this.folder = folder
    this.#source = source
    this.#shape = shape
    this.#env = env
    const exported = readFileSync(join(source, 'variables'), 'utf8').matchAll(/^export (\w+)=(.*)$/gm)
    this.variables = Object.fromEntries([...exported].map(([, name, value]) => [name, value]))
    this.#helmfile = withCopies(readFileSync(join(source, HELMFILE), 'utf8'), shape.copies)
    this.size = this.#helmfile.match(/chart: \.\/old\//g)?.length ?? 0
  }

  async create(): Promise<void> {
    for (const part of ['values', ...(this.#shape.server ? [] : ['old', 'new'])])
      cpSync(join(this.#source, part), join(this.folder, part), { recursive: true })
    this.#useCharts('old')
    await commitAll(this.folder, this.#env)
  }

  /** Each scenario starts from the commit, so that it measures its own change alone. */
  async prepare({ edits }: Scenario): Promise<string> {
    await programOutput('git', ['checkout', '--quiet', '.'], { cwd: this.folder, env: this.#env })
    if (edits === 'all') this.#useCharts('new')
    if (edits !== 'one') return edits ? 'external-dns' : ''
    const mark = `edit-${++this.#edits}`
    appendFileSync(join(this.folder, EDITED), `\npodAnnotations: {edited: ${mark}}\n`)
    return mark
  }

  #useCharts(side: 'old' | 'new'): void {
    const { server } = this.#shape
    const text = this.#helmfile.replace(/^( +)chart: \.\/old\/(\S+)/gm, (_, indent, folder) => {
      const served = server?.charts.get(`${side}/${folder}`)
      if (!served) return `${indent}chart: ./${side}/${folder}`
      return `${indent}chart: served/${served.name}\n${indent}version: "${served.version}"`
    })
    // With `skipDeps`, Helmfile would not add the repository.
    const withRepository = (url: string): string =>
      text
        .replace(/^ +skipDeps: true\n/m, '')
        .replace(/^releases:/m, `repositories: [{name: served, url: "${url}"}]\n$&`)
    writeFileSync(join(this.folder, HELMFILE), server ? withRepository(server.url) : text)
  }
}

/** The list of releases is the helmfile's last key. */
function withCopies(helmfile: string, copies: number): string {
  const releases = helmfile.slice(helmfile.search(/(?<=^releases:\n)/m))
  const copy = (number: number): string =>
    releases
      .replace(/namespace: [\w-]+/g, `$&-${number}`)
      .replace(/needs: .*/g, (needs) => needs.replaceAll('/', `-${number}/`))
  return [helmfile, ...Array.from({ length: copies - 1 }, (_, index) => copy(index + 2))].join('')
}
