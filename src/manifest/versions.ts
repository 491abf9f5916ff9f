import type { FieldChange } from './fields.ts'

type Edit = Pick<FieldChange, 'path'> & Partial<FieldChange>

export interface Image {
  /** With its registry. */
  readonly repository: string
  /** Empty if it has none. */
  readonly tag: string
}

const VERSION_LABEL =
  /^(\.spec(\.jobTemplate)?(\.spec)?(\.template)?)?\.metadata\.labels(\.chart|\["(helm\.sh\/chart|app\.kubernetes\.io\/version)"\])$/

export function isVersionLabel({ path, before, after }: Edit): boolean {
  return VERSION_LABEL.test(path) && before !== undefined && after !== undefined
}

/** Both sides of a change to an image. Operators' custom resources name their images as pods do. */
export function imagesOf({ path, before, after }: Edit): readonly [from: Image, to: Image] | undefined {
  const isImage = /^\.spec.*\.image$/.test(path) && typeof before === 'string' && typeof after === 'string'
  return isImage ? [parseImage(before), parseImage(after)] : undefined
}

function parseImage(text: string): Image {
  const [, repository = '', tag = ''] = /^(.*?)(?::([^:/@]*))?(?:@[^/]*)?$/s.exec(text) ?? []
  return { repository, tag }
}
