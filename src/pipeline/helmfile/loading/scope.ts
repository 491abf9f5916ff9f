import type { Origin, SourceFile } from '../../../base/errors/source.ts'
import type { Renderer } from '../rendering/renderer.ts'
import type { Attempt } from './attempt.ts'

/** The loading of one state. Its bases and values files belong to it too. */
export interface Scope {
  readonly attempt: Attempt
  readonly renderer: Renderer
  /** Relative paths start here, even those that a base holds. */
  readonly directory: string
}

export function readInScope({ attempt, renderer }: Scope, path: string, origin: Origin | undefined): SourceFile {
  renderer.inputs.add({ kind: 'file', path })
  return attempt.read(path, origin)
}
