import { git } from '../origin.ts'

/** Whom a token stands for. */
export interface Actor {
  readonly login: string
  /** The slug of the app, for an installation token. */
  readonly app?: string
  readonly readOnly?: boolean
}

export const ACTIONS_BOT: Actor = { login: 'github-actions[bot]', app: 'github-actions' }

export interface Comment {
  readonly id: number
  readonly issue: number
  readonly author: Actor
  readonly created: string
  updated: string
  body: string
}

export interface PullRequest {
  readonly number: number
  headSha: string
  baseSha: string
  headRef?: string
  /** Default: the default branch. */
  baseRef?: string
  /** `owner/name` of a fork. */
  headRepository?: string
  /** Setting it makes the pull request merged. */
  mergeCommitSha?: string
  /** Its other commits, such as those that a rebase merge put on the base. */
  commits?: string[]
  author?: Actor
}

export interface Deployment {
  readonly id: number
  readonly sha: string
  readonly creator: Actor
  readonly created: string
  /** The body of the request that made it, with GitHub's defaults. */
  readonly fields: {
    readonly ref: string
    readonly environment: string
    readonly task: string
    readonly [name: string]: unknown
  }
  /** Oldest first. */
  readonly statuses: DeploymentStatus[]
}

export interface DeploymentStatus {
  readonly id: number
  readonly creator: Actor
  readonly created: string
  readonly fields: { readonly state: string; readonly [name: string]: unknown }
}

export function timestamp(): string {
  return new Date().toISOString().replace(/\.\d+Z$/, 'Z')
}

/** All that the stand-in knows. Tests read and change it directly. */
export class Repository {
  readonly comments: Comment[] = []
  readonly pulls: PullRequest[] = []
  readonly deployments: Deployment[] = []
  readonly fullName: string
  defaultBranch = 'main'
  /** A real git repository to take commits and branches from, beside those of `addCommit`. */
  gitFolder: string | undefined
  readonly #parents = new Map<string, readonly string[]>()
  #lastId = 1000

  constructor(fullName: string) {
    this.fullName = fullName
  }

  newId(): number {
    return ++this.#lastId
  }

  /** Add parents before their children. */
  addCommit(sha: string, ...parents: string[]): void {
    this.#parents.set(sha, parents)
  }

  addPull(pull: PullRequest): PullRequest {
    this.pulls.push(pull)
    return pull
  }

  addComment(issue: number, body: string, author = ACTIONS_BOT): Comment {
    const comment = { id: this.newId(), issue, body, author, created: timestamp(), updated: timestamp() }
    this.comments.push(comment)
    return comment
  }

  addDeployment(sha: string, fields: Partial<Deployment['fields']> = {}, creator = ACTIONS_BOT): Deployment {
    const all = { ref: sha, environment: 'production', task: 'deploy', ...fields }
    const deployment = { id: this.newId(), sha, creator, created: timestamp(), fields: all, statuses: [] }
    this.deployments.push(deployment)
    return deployment
  }

  addStatus(deployment: Deployment, fields: DeploymentStatus['fields'], creator = ACTIONS_BOT): DeploymentStatus {
    const status = { id: this.newId(), creator, created: timestamp(), fields }
    deployment.statuses.push(status)
    return status
  }

  /** Each commit's parents, oldest commit first. */
  history(): Map<string, readonly string[]> {
    const lines = this.#git('rev-list', '--all', '--parents', '--topo-order', '--reverse').split('\n').filter(Boolean)
    const fromGit = lines.map((line) => [line.split(' ')[0] ?? '', line.split(' ').slice(1)] as const)
    return new Map([...fromGit, ...this.#parents])
  }

  /** The commit that a branch or an id names. With no commits at all, any full id is believed. */
  resolve(ref: string): string | undefined {
    const history = this.history()
    if (history.has(ref) || (history.size === 0 && /^[\da-f]{40}$/.test(ref))) return ref
    return (
      this.#git('for-each-ref', '--format=%(objectname)', `refs/heads/${ref.replace(/^refs\/heads\//, '')}`) ||
      undefined
    )
  }

  /** The commit and all before it, oldest first. */
  ancestry(sha: string): string[] {
    const history = this.history()
    const reached = new Set([sha])
    for (const commit of reached) for (const parent of history.get(commit) ?? []) reached.add(parent)
    return history.has(sha) ? [...history.keys()].filter((commit) => reached.has(commit)) : [sha]
  }

  #git(...args: string[]): string {
    return this.gitFolder ? git(this.gitFolder, ...args) : ''
  }
}
