import { withoutControls } from '../../base/system/controls.ts'
import type { ResourceRef } from '../../manifest/resource.ts'
import type { RolloutFailure, RolloutResult } from './result.ts'

export function describeResource({ kind, name }: ResourceRef): string {
  return `${kind}/${name}`
}

/** The first line says it all; the lines below are the evidence. */
export function describeFailure({ resource, reason, message, pod, container, events, logs }: RolloutFailure): string {
  const place = pod && ` in pod ${pod}${container ? `, container ${container}` : ''}`
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`  ${title}:`, ...lines.map((line) => `    ${withoutControls(line)}`)] : []
  return [
    `${describeResource(resource)}: ${reason}${place ?? ''}${message && `: ${withoutControls(message)}`}`,
    ...section('events', events),
    ...section('last log lines', logs),
  ].join('\n')
}

export function describeResult({ outcome, resources, failures }: RolloutResult): string {
  const count = `${resources.filter(({ state }) => state === 'ready').length} of ${resources.length} ready`
  if (outcome === 'ready') return resources.length === 0 ? 'nothing to wait for' : count
  return [
    `the rollout ${outcome === 'failed' ? 'failed' : 'timed out'} (${count})`,
    ...failures.map(describeFailure),
  ].join('\n')
}
