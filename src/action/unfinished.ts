import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { getInput, getState, saveState } from '@actions/core'
import { GitHub } from '../github/client.ts'
import { putComment } from '../github/comments.ts'
import { mergedPullRequests } from '../github/commits.ts'
import { setDeploymentState } from '../github/deployments.ts'
import { readEvent } from '../github/event.ts'
import type { Log, Variables } from '../system/runtime.ts'
import { writeWhole } from '../system/write-whole.ts'

/**
 * What GitHub still has to be told if the main step dies now. A cancelled step has ten seconds, which go to helm, so
 * the post step does the telling.
 */
export interface Unfinished {
  readonly deployment?: number | undefined
  readonly comment?: { readonly key: string; readonly body: string } | undefined
}

const STATE = 'unfinished'

/** In a file, since the runner passes state on as a variable, and a comment can be too long for one. */
export function leaveForPostStep(unfinished: Unfinished, folder: string): void {
  const path = join(folder, 'unfinished.json')
  writeWhole(path, JSON.stringify(unfinished))
  saveState(STATE, path)
}

export async function reportUnfinished(env: Variables, log: Log): Promise<void> {
  if (!existsSync(getState(STATE))) return
  const { deployment, comment }: Unfinished = JSON.parse(readFileSync(getState(STATE), 'utf8'))
  if (deployment === undefined && !comment) return
  const github = await GitHub.connect(getInput('github-token'), readEvent(env), log)
  if (deployment !== undefined) await setDeploymentState(github, deployment, 'error', 'The deploy was interrupted')
  if (!comment) return
  for (const pullRequest of await pullRequestsOf(github)) await putComment(github, { ...comment, pullRequest })
}

/** The pull request that a deploy is for: the event's own, or those that brought its commit. */
export async function pullRequestsOf(github: GitHub): Promise<number[]> {
  const { pullRequest, commit } = github.event
  return pullRequest ? [pullRequest.number] : (await mergedPullRequests(github, commit)).map(({ number }) => number)
}
