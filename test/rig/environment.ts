import { randomBytes } from 'node:crypto'
import { copyFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { inject } from 'vitest'
import { programOutput } from '../../src/base/system/program.ts'
import type { Variables } from '../../src/base/system/runtime.ts'
import { isolatedVariables } from './runtime.ts'
import { temporaryFolder } from './temporary.ts'
import { ensureTool, type ToolName } from './tools.ts'

export interface EnvironmentOptions {
  /** Default 4. */
  readonly helm?: 3 | 4
  /** More tools for PATH, beside helm and kubectl. */
  readonly tools?: readonly ToolName[]
  /** Default: the run's cluster. A path is the kubeconfig of another test cluster; false means no cluster at all. */
  readonly cluster?: boolean | string
}

/** The variables for programs under test: the wanted tools first on PATH, an empty home, and a kubeconfig copy. */
export async function testEnvironment(options: EnvironmentOptions = {}): Promise<Record<string, string>> {
  const { helm = 4, tools = [], cluster = true } = options
  const env = isolatedVariables()
  if (cluster) {
    env.KUBECONFIG = join(temporaryFolder('kube'), 'config')
    copyFileSync(cluster === true ? inject('kubeconfig') : cluster, env.KUBECONFIG)
  }
  const programs = await Promise.all([`helm${helm}` as const, 'kubectl' as const, ...tools].map(ensureTool))
  return { ...env, PATH: [...programs.map(dirname), env.PATH].join(delimiter) }
}

/** Runs kubectl and gives its output; a failure throws. */
export function kubectl(env: Variables, args: readonly string[], input?: string): Promise<string> {
  return programOutput('kubectl', args, { cwd: env.HOME ?? '.', env, input })
}

/** Runs helm and gives its output; a failure throws. */
export function helm(env: Variables, args: readonly string[], cwd = env.HOME ?? '.'): Promise<string> {
  return programOutput('helm', args, { cwd, env })
}

/** A name that no other test uses, for a namespace that the code under test creates or a cluster-wide object. */
export function uniqueName(prefix = 'test'): string {
  return `${prefix}-${randomBytes(5).toString('hex')}`
}

/** Creates a namespace. It goes when the cluster does: deleting one keeps the controllers busy for seconds. */
export async function freshNamespace(env: Variables): Promise<string> {
  const name = uniqueName()
  await kubectl(env, ['create', 'namespace', name])
  return name
}
