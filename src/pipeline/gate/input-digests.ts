import { resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { isSecretSetKey } from '../../base/secret-names.ts'
import { digestOf, digestOfFile } from '../../base/system/digest.ts'
import { readsFile, wordsOf } from '../../clients/helm/extra-arguments.ts'
import type { HelmSettings } from '../../clients/helm/settings.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { renderHook } from '../helmfile/hooks.ts'
import { readingValues } from '../helmfile/lazy-secrets/reading.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import { stateValuesOf } from '../helmfile/loading/layers.ts'
import { inMode } from '../helmfile/modes.ts'
import type { Release, ReleaseValues } from '../helmfile/project.ts'
import type { Hook, KubectlTarget } from '../helmfile/spec.ts'
import { furtherSealedFlags, sealableSettings, sealedExtraFlags, sealedSettings } from '../release/fingerprint.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { ProjectFiles } from './project-files.ts'
import { INPUT_KINDS, type InputKind, type SealedInputs } from './seal.ts'

/** For each kind of input, the plain data that is digested. */
export type InputParts = Readonly<Record<InputKind, unknown>>

export interface Reading {
  readonly host: LoaderContext
  readonly flags: ReleaseFlags
  readonly files: ProjectFiles
}

const DIGITS_OF_KIND = 3

export function sealedInputs(parts: InputParts): SealedInputs {
  const digests = INPUT_KINDS.map((kind) => digestOf([kind, parts[kind]]))
  const kinds = digests.map((digest) => digest.slice(0, DIGITS_OF_KIND)).join('')
  return { inputs: digestOf(digests).slice(0, 32), kinds }
}

/**
 * The kinds of input that differ. Only a few digits of each are kept, so this may be empty although `inputs` differ.
 */
export function differingKinds(one: SealedInputs, other: SealedInputs): InputKind[] {
  const digits = ({ kinds }: SealedInputs, index: number): string =>
    kinds.slice(index * DIGITS_OF_KIND, (index + 1) * DIGITS_OF_KIND)
  return one.kinds && other.kinds ? INPUT_KINDS.filter((_, index) => digits(one, index) !== digits(other, index)) : []
}

export function valuesPart({ documents, assignments }: ReleaseValues): unknown {
  return [
    documents.map(({ source }) => source.text),
    assignments.map(({ flag, name, value }) => [flag, name, flag === '--set-file' ? digestOfFile(value) : value]),
  ]
}

/** The parts that say how a release is deployed: its flags, hooks and post-renderer. */
export async function handlingOf(
  target: SelectedRelease,
  reading: Reading,
): Promise<Omit<InputParts, 'chart' | 'values'>> {
  const { state, release } = target
  const settings = sealableSettings(target, reading.flags)
  const { postRenderer } = settings
  const hooks = [
    ...state.hooks.map((hook) => readHook(hook, state, undefined, reading)),
    ...(release.spec.hooks ?? []).map((hook) => readHook(hook, state, release, reading)),
  ]
  return {
    flags: flagsPart(settings, target, reading),
    hooks: (await Promise.all(hooks)).map(({ part }) => part),
    'post-renderer':
      postRenderer && commandPart([postRenderer.command, ...postRenderer.args], state.directory, reading),
  }
}

/** The command line's `--set`, with secret values left out. */
export function setsPart({ flags, host }: Pick<Reading, 'flags' | 'host'>): string[] {
  return (flags.set ?? []).map((text) => withoutSecrets(text, host))
}

/** The digest of the flags that the parts leave out. */
export function furtherFlagsDigest(target: SelectedRelease, { flags, files, host }: Reading): string {
  const { settings, extra } = furtherSealedFlags(target, flags)
  return digestOf([settings, wordsOf(extra).map((word) => withoutSecrets(files.relocated(word), host))]).slice(0, 16)
}

function flagsPart(settings: HelmSettings, { state, release }: SelectedRelease, reading: Reading): unknown {
  const extra = sealedExtraFlags(settings)
  const named = extra.filter(readsFile).map(({ value = '' }) => value.replace(/^[^=]*=/, ''))
  return [
    sealedSettings(settings),
    release.spec.updateStrategy ?? '',
    wordsOf(extra).map((word) => withoutSecrets(reading.files.relocated(word), reading.host)),
    named.map((path) => digestOfFile(resolve(state.directory, path))),
  ]
}

interface ReadHook {
  /** Its share of a release's inputs: the declaration, with the digests of the files. */
  readonly part: unknown
  /** The hook as written and as rendered. */
  readonly declaration: unknown
  /** Its command line as written. */
  readonly words: readonly string[]
  /** The project's scripts that it names, and the files that it applies. */
  readonly paths: readonly string[]
}

export async function readHook(
  hook: Hook,
  state: SelectedRelease['state'],
  release: Release | undefined,
  reading: Reading,
): Promise<ReadHook> {
  const { host, files } = reading
  const { events = [], command = '', args = [], kubectlApply } = hook
  const inline = Array.isArray(kubectlApply) ? toYaml(kubectlApply, 'v3') : ''
  const { filename, kustomize } = (inline ? {} : (kubectlApply ?? {})) as KubectlTarget
  const applied = filename ?? kustomize
  const occasion = { state, release, event: events[0] ?? '', command: 'sync' }
  const rendered = await renderHook(hook, occasion, inMode(host, 'hookDigest')).catch((error) => {
    if (!(error instanceof UserError)) throw error
    // Sealing must start no program, so a hook that needs `exec` or a file counts by all the values that it could read.
    return readingValues(state.environment, (wrapValues) => ({
      command,
      args,
      input: toYaml(wrapValues(stateValuesOf(state)), 'v3'),
    }))
  })
  const written = [command, ...args, applied ?? '', inline].map((text) => files.relocated(text))
  const line = [rendered.command, ...rendered.args]
  const words = line.map((word) => files.relocated(word))
  const input = rendered.input ?? ''
  const manifests =
    applied === undefined ? [] : files.pathsUnder(resolve(state.directory, rendered.args.at(-1) ?? applied))
  return {
    part: [events, written, commandPart(line, state.directory, reading), input, manifests.map(digestOfFile)],
    declaration: [events, written, words, input],
    words: kubectlApply ? ['kubectlApply', written.at(-2) ?? ''] : written.slice(0, -2),
    paths: [...files.pathsRunBy(line, state.directory), ...manifests],
  }
}

function commandPart(words: readonly string[], directory: string, { files }: Reading): unknown {
  return [words.map((word) => files.relocated(word)), files.namedBy(words, directory)]
}

/** Blanks the value of each `key=value` whose key sounds secret, or that holds the value of a secret variable. */
export function withoutSecrets(text: string, { runtime, secrets }: LoaderContext): string {
  const variables = Object.entries(runtime.env).filter(([name]) => secrets.isSecretVariable?.(name))
  return text.replace(/([\w-]+)=((?:\\.|[^,])*)/g, (pair, key: string, value: string) =>
    isSecretSetKey(key) || variables.some(([, secret]) => secret && secret.length >= 8 && value.includes(secret))
      ? `${key}=<secret>`
      : pair,
  )
}
