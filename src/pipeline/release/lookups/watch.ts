import querystring from 'node:querystring'
import { dig, type Json, listAt, objectAt, textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { type Answerer, openRelay } from '../../../clients/cluster/relay.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import type { PreparedRelease } from '../prepare.ts'
import { type LiveRender, renderLive } from '../render.ts'
import type { Services } from '../services.ts'
import { HelmStuck } from '../watchdog.ts'
import { type AnswerState, stateOf, writesOf } from './answers.ts'

export interface Answer {
  /** Unset where it has none, or where it changed during the render. */
  readonly state: AnswerState | undefined
  readonly writes: string | undefined
  /** These three are of a single object. */
  readonly kind: string
  readonly metadata: Json | undefined
  readonly phase: string
}

export interface WatchedRender {
  readonly manifest: string
  /** By API path. */
  readonly answers: ReadonlyMap<string, Answer>
  /** The manifest follows from the inputs and these answers alone, and they may be recorded. */
  readonly isComplete: boolean
}

/** API paths at which a render gets another answer than the cluster's. */
export interface Altered {
  /** Nothing is found there. */
  readonly hidden?: readonly string[]
  /** The object has no labels, annotations or status. */
  readonly bare?: readonly string[]
}

/**
 * What helm asks for itself: the capabilities, which have a digest of their own, schemas, and its records. A `lookup`
 * has no selector.
 */
const NO_LOOKUP = /^\/(version|api|api\/v1|apis|openapi\/[^?]*)\/?(\?|$)|[?&]labelSelector=/

/**
 * Renders with helm's requests passing through a relay. That shows every `lookup`, also one that `tpl` has put together.
 */
export async function renderWatched(
  prepared: PreparedRelease,
  live: LiveRender,
  { cluster, hidden = [], bare = [] }: { readonly cluster: Cluster } & Altered,
  services: Services,
): Promise<WatchedRender> {
  const answers = new Map<string, Answer>()
  const secrets: string[] = []
  const answer: Answerer = async (target, accept) => {
    if (NO_LOOKUP.test(target)) return cluster.read(target, accept)
    const path = target.replace(/\?.*/, '')
    const found = hidden.includes(path) ? undefined : await cluster.read(target, accept)
    const body = found && jsonIn(found.body.toString())
    const state = found ? stateOf(body) : 'absent'
    secrets.push(...secretDataIn(body))
    const isSteady = !answers.has(path) || answers.get(path)?.state === state
    answers.set(path, {
      state: isSteady ? state : undefined,
      writes: writesOf(body),
      kind: textAt(body, 'kind'),
      metadata: dig(body, 'metadata'),
      phase: textAt(body, 'status', 'phase'),
    })
    return found && bare.includes(path) ? { ...found, body: bareObject(body) } : found
  }
  const { log, scratch, signal } = services.runtime
  const place = { context: prepared.settings.kubeContext || 'relay', namespace: cluster.defaultNamespace }
  const relay = await openRelay(place, answer, scratch).catch(() => undefined)
  if (relay) {
    let wasBlind = false
    const onBlind = (): void => {
      wasBlind = true
    }
    try {
      const manifest = await renderLive({ ...prepared, relay: relay.variables }, { ...live, onBlind }, services)
      // A chart may ask for an object by a name that it read in a Secret. A record would give that name away.
      const paths = querystring.unescape([...answers.keys()].join('\n'))
      const namesSecret = secrets.some((secret) => paths.includes(secret) && !manifest.includes(secret))
      return { manifest, answers, isComplete: relay.hasServedAll() && !wasBlind && !namesSecret }
    } catch (error) {
      if (relay.hasServedAll() || signal.aborted || error instanceof HelmStuck) throw error
    } finally {
      relay.close()
    }
  }
  log.debug(`${prepared.settings.name}: its lookups cannot be watched, so helm asks the cluster itself`)
  return { manifest: await renderLive(prepared, live, services), answers: new Map(), isComplete: false }
}

function bareObject(object: Json | undefined): Buffer {
  const metadata = { ...objectAt(object, 'metadata'), labels: {}, annotations: {} }
  return Buffer.from(JSON.stringify({ ...objectAt(object), metadata, status: {} }))
}

function secretDataIn(answer: Json | undefined): string[] {
  const kind = textAt(answer, 'kind')
  const objects = kind === 'SecretList' ? listAt(answer, 'items') : kind === 'Secret' ? [answer] : []
  return objects.flatMap((one) =>
    Object.values(objectAt(one, 'data')).map((data) => Buffer.from(String(data), 'base64').toString().trim()),
  )
}
