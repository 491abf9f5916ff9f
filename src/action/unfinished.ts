import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { getInput, getState } from '@actions/core'
import { messageOf } from '../base/errors/user-error.ts'
import type { Log, Variables } from '../base/system/runtime.ts'
import { writeWhole } from '../base/system/write-whole.ts'
import { GitHub } from './github/client.ts'
import { putComment, type StickyComment } from './github/comments.ts'
import { mergedPullRequests } from './github/commits.ts'
import { type DeploymentState, setDeploymentState } from './github/deployments.ts'
import { readEvent } from './github/event.ts'
import type { Job } from './job.ts'
import { keepState } from './runner-files.ts'

/** How a deployment ended. */
export interface Ending {
  readonly id: number
  readonly state: DeploymentState
  readonly description: string
}

/**
 * What GitHub still has to be told if the main step dies now. A cancelled step has ten seconds, which go to helm, so
 * the post step does the telling.
 */
export interface Unfinished {
  readonly endings: readonly Ending[]
  readonly comment?: Omit<StickyComment, 'pullRequest'> | undefined
}

const STATE = 'unfinished'

/** In a file, since the runner passes state on as a variable, and a comment can be too long for one. */
export function leaveForPostStep(unfinished: Unfinished, { keptFolder, runtime }: Job): void {
  const path = join(keptFolder, 'unfinished.json')
  try {
    if (!existsSync(path)) keepState(STATE, path)
    writeWhole(path, JSON.stringify(unfinished))
  } catch (error) {
    // The earlier note is no longer true.
    rmSync(path, { force: true })
    if (unfinished.endings.length > 0 || unfinished.comment)
      runtime.log.warn(`if this step is cancelled, GitHub will not be told: ${messageOf(error)}`)
  }
}

export async function reportUnfinished(env: Variables, log: Log): Promise<void> {
  if (!existsSync(getState(STATE))) return
  const { endings, comment }: Unfinished = JSON.parse(readFileSync(getState(STATE), 'utf8'))
  if (endings.length === 0 && !comment) return
  const github = await GitHub.connect(getInput('github-token'), readEvent(env), log)
  await recordEndings(github, endings)
  if (comment) await postDeployComment(github, comment)
}

export async function recordEndings(github: GitHub, endings: readonly Ending[]): Promise<void> {
  for (const { id, state, description } of endings) await setDeploymentState(github, id, state, description)
}

export async function postDeployComment(github: GitHub, comment: NonNullable<Unfinished['comment']>): Promise<void> {
  for (const pullRequest of await pullRequestsOf(github)) await putComment(github, { ...comment, pullRequest })
}

/** The pull request that a deploy is for: the event's own, or those that brought its commit. */
async function pullRequestsOf(github: GitHub): Promise<number[]> {
  const { pullRequest, commit } = github.event
  return pullRequest ? [pullRequest.number] : (await mergedPullRequests(github, commit)).map(({ number }) => number)
}
