import { expect } from 'vitest'
import { freshNamespace, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { ageKey } from './fixtures.ts'

export const key = await ageKey()

export async function project(files, options = {}) {
  const env = { ...(await testEnvironment(options)), SOPS_AGE_KEY: key.identity }
  const namespace = await freshNamespace(env)
  const cwd = projectWithCharts(files)
  const run = async (...args) => {
    const { exitCode, stdout, stderr } = await hf(['-n', namespace, ...args], { cwd, env })
    expect(exitCode, stderr).toBe(0)
    return stdout + stderr
  }
  return { cwd, env, namespace, run, diff: (...args) => run('diff', '--context', '99', ...args) }
}

export const shop = (values, more = '') => `releases:\n  - {name: shop, chart: ./web, values: [${values}]${more}}\n`
