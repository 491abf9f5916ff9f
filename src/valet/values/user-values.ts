import { sourceOf } from '../../base/errors/source.ts'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import type { Files } from '../files.ts'
import { readDocument } from '../format/read.ts'
import { readValues } from '../format/shape.ts'
import { type WrittenValues, writtenValues } from './values.ts'

/** The values of these files, each over the one before it. */
export async function valuesInFiles(paths: readonly string[], files: Files): Promise<WrittenValues> {
  const sources = await Promise.all(paths.map((path) => files.source(path)))
  const maps = sources.map((file) => readDocument(sourceOf({ ...file, secret: true }), 'values', readValues))
  return new Map(maps.flatMap((map) => [...map]))
}

/** From `K=V[,K=V]`. A comma stays in the value unless a key and `=` follow it; a pair in double quotes keeps them all. */
export function valuesInArguments(args: readonly string[]): WrittenValues {
  const pairs = args.flatMap((argument) =>
    [...argument.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"(?=,|$)|(.*?)(?=,"?[\w.-]+=|$))/gs)].map(
      ([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare,
    ),
  )
  return writtenValues(
    pairs.map((pair) => splitPair(pair, '--values')),
    '--values',
  )
}

/** At the first `=`. The text is not quoted in an error, since it may be part of a secret. */
export function splitPair(pair: string, taker: string): [string, string] {
  const equals = pair.indexOf('=')
  if (equals < 1) throw new UserError(`${taker} takes KEY=VALUE`, { exitCode: ExitCode.usage })
  return [pair.slice(0, equals), pair.slice(equals + 1)]
}
