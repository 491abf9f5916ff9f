import type { Source } from '../../base/errors/source.ts'
import type { TemplateIo } from './io.ts'
import type { FunctionTable } from './signature.ts'

export interface RenderOptions {
  /** On top of Go's own, such as `printf` and `eq`. */
  readonly functions: FunctionTable
  /** Without one, functions that reach outside are refused. */
  readonly io?: TemplateIo | undefined
  /** Texts whose `define`s every render sees, `tpl` included. A later one wins. */
  readonly partials?: readonly Source[] | undefined
  /** For `toYaml` and `fromYaml`. The default is v3. */
  readonly dialect?: 'v3' | 'v2' | undefined
  /** A missing key is null, and a failure while running ends the output there instead of being thrown. */
  readonly lenient?: boolean | undefined
  /** Random, clock and key-making functions give the same result in every run. Never deploy such output. */
  readonly deterministic?: boolean | undefined
}
