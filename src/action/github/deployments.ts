import { type Json, textAt } from '../../base/json.ts'
import type { GitHub } from './client.ts'

export type DeploymentState = 'in_progress' | 'success' | 'failure' | 'error'

/** What is deployed where. */
export interface Destination {
  readonly environment: string
  /** Tells apart the helmfiles of one repository. */
  readonly project: string
  /** Deployments that were recorded under this name count too. */
  readonly formerProject?: string | undefined
}

const PAGE_SIZE = 100
const TASK = 'deploy:hf-action'
const MAX_DESCRIPTION_LENGTH = 140

/** Records that this run deploys its commit to an environment, and gives the deployment's ID. */
export function createDeployment(github: GitHub, { environment, project }: Destination): Promise<number> {
  const { api, repo, event } = github
  const payload = { version: 1, project, nonce: crypto.randomUUID() }
  let isRetry = false
  return github.attempt('record the deployment', async () => {
    const earlier = isRetry
      ? (await api.rest.repos.listDeployments({ ...repo, sha: event.commit, environment, task: TASK })).data
      : []
    isRetry = true
    const made = earlier.find((deployment) => JSON.stringify(deployment.payload).includes(payload.nonce))
    if (made) return made.id
    // By default GitHub would merge the default branch into the ref, and demand that every check is green.
    const request = { ref: event.commit, environment, task: TASK, payload, auto_merge: false, required_contexts: [] }
    const { data } = await api.rest.repos.createDeployment({ ...repo, ...request })
    return (data as { id: number }).id
  })
}

/**
 * Our deployments, newest first. GitHub promises no order, so pages are read lazily only if they come in that order.
 */
export async function* deploymentsOf(
  github: GitHub,
  { environment, project, formerProject }: Destination,
): AsyncGenerator<{ readonly id: number; readonly commit: string }> {
  const { api, repo } = github
  const held: { id: number; commit: string }[] = []
  for (let page = 1; ; page++) {
    const { data } = await github.attempt('list the deployments', () =>
      api.rest.repos.listDeployments({ ...repo, environment, task: TASK, per_page: PAGE_SIZE, page }),
    )
    const ours = data.filter(({ payload }) => [project, formerProject].includes(textAt(payload as Json, 'project')))
    held.push(...ours.map(({ id, sha }) => ({ id, commit: sha })))
    const isLast = data.length < PAGE_SIZE
    const comesNewestFirst = (data[0]?.id ?? 0) > (data.at(-1)?.id ?? 0)
    if (isLast || comesNewestFirst) yield* held.splice(0).sort((a, b) => b.id - a.id)
    if (isLast) return
  }
}

/**
 * GitHub makes a successful deployment `inactive` when a later one succeeds, also one of another project, and deletes
 * all but the last status after 90 days. A tool that tidies up makes failed ones `inactive` too.
 */
export async function hasSucceeded(github: GitHub, id: number): Promise<boolean> {
  const { api, repo } = github
  const statuses = await github.attempt("read a deployment's status", () =>
    api.paginate(api.rest.repos.listDeploymentStatuses, { ...repo, deployment_id: id, per_page: PAGE_SIZE }),
  )
  const states = new Set(statuses.map(({ state }) => state))
  return states.has('success') || (states.has('inactive') && states.size === 1)
}

export async function setDeploymentState(
  github: GitHub,
  id: number,
  state: DeploymentState,
  description: string,
): Promise<void> {
  const { api, repo, event } = github
  // GitHub refuses characters of four bytes, such as emoji, in descriptions.
  const plain = description.replace(/[\u{10000}-\u{10ffff}]/gu, '')
  const status = { state, description: plain.slice(0, MAX_DESCRIPTION_LENGTH), log_url: event.runUrl }
  await github.attempt("record the deployment's status", () =>
    api.rest.repos.createDeploymentStatus({ ...repo, deployment_id: id, ...status }),
  )
}
