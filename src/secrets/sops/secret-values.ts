import type { SourceFile } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { deepEqual } from '../../lang/values/copy.ts'
import { valueAt } from '../../lang/values/path.ts'
import type { Value } from '../../lang/values/value.ts'
import { innerValues } from '../redact/inner-values.ts'
import { mapScalars, type Scalar, textOf } from '../scalars.ts'
import { formatOf, parseDocuments, writePlain } from './encrypted-file.ts'

/** `plain` with its secret values replaced: those that are not also readable in `encrypted`, whichever backend wrote it. */
export function mapSecretValues(encrypted: SourceFile, plain: string, replace: (secret: Scalar) => Scalar): string {
  const format = formatOf(encrypted)
  const isData = format === 'yaml' || format === 'json'
  const [shown] = (isData && documentsOf(encrypted, format)) || []
  const documents = isData && documentsOf({ ...encrypted, text: plain, secret: true }, format)
  if (!documents) return mapInnerValues(plain, replace)
  const [first] = documents.map((document) =>
    mapScalars(document, (scalar, path) => (deepEqual(valueAt(shown, path), scalar) ? scalar : replace(scalar))),
  )
  return writePlain(first ?? null, format)
}

function mapInnerValues(text: string, replace: (secret: Scalar) => Scalar): string {
  let result = ''
  let done = 0
  for (const value of innerValues(text)) {
    result += text.slice(done, value.start) + textOf(replace(value.text))
    done = value.end
  }
  return result + text.slice(done)
}

function documentsOf(file: SourceFile, format: 'yaml' | 'json'): Value[] | undefined {
  try {
    return parseDocuments(file, format)
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}
