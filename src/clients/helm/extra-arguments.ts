import type { Variables } from '../../base/system/runtime.ts'

/** A flag that the user passes straight to helm. */
export interface ExtraFlag {
  readonly name: string
  readonly value: string | undefined
  /** As typed: one word, or two. */
  readonly words: readonly string[]
}

const VALUE_FLAGS = ['--set', '--set-string', '--set-json', '--set-literal']
const FILE_FLAGS = ['-f', '--values', '--set-file', '--post-renderer']
const CAPABILITY_FLAGS = ['-a', '--api-versions', '--kube-version']
const OTHER_RENDER_FLAGS = [
  ...[...CAPABILITY_FLAGS, '--post-renderer-args'],
  ...['--enable-dns', '--skip-schema-validation', '--dependency-update'],
]

/** As in `-fvalues.yaml`. Only a flag that takes a value can be written so. */
const JOINED_SHORT_FLAG = /^-([afnC])([^=].*)$/

/** Helm's connection flags, and the variables that mean the same. */
const CONNECTION_VARIABLES: Readonly<Record<string, string>> = {
  '--kubeconfig': 'KUBECONFIG',
  '--kube-apiserver': 'HELM_KUBEAPISERVER',
  '--kube-as-group': 'HELM_KUBEASGROUPS',
  '--kube-as-user': 'HELM_KUBEASUSER',
  '--kube-ca-file': 'HELM_KUBECAFILE',
  '--kube-insecure-skip-tls-verify': 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY',
  '--kube-tls-server-name': 'HELM_KUBETLS_SERVER_NAME',
  '--kube-token': 'HELM_KUBETOKEN',
}

/**
 * Splits `args`, `syncArgs` and their kin as Helmfile does: at every blank, with no quoting. A word that is neither a
 * flag nor the value of the flag before it is dropped.
 */
export function parseExtraFlags(...lists: readonly (string | readonly string[] | undefined)[]): ExtraFlag[] {
  const words = lists.flat().join(' ').split(/\s+/).filter(Boolean)
  return words.flatMap((word, index): ExtraFlag[] => {
    if (!word.startsWith('-')) return []
    const [, letter, joined] = JOINED_SHORT_FLAG.exec(word) ?? []
    if (letter) return [{ name: `-${letter}`, value: joined, words: [word] }]
    const equals = word.indexOf('=')
    if (equals > 0) return [{ name: word.slice(0, equals), value: word.slice(equals + 1), words: [word] }]
    const next = words[index + 1]
    if (next === undefined || next.startsWith('-')) return [{ name: word, value: undefined, words: [word] }]
    return [{ name: word, value: next, words: [word, next] }]
  })
}

export function wordsOf(flags: readonly ExtraFlag[]): string[] {
  return flags.flatMap((flag) => flag.words)
}

export function lastValue(flags: readonly ExtraFlag[], ...names: readonly string[]): string | undefined {
  return flags.findLast((flag) => names.includes(flag.name))?.value
}

export function isSwitchedOn(flags: readonly ExtraFlag[], name: string): boolean {
  const flag = flags.findLast((one) => one.name === name)
  return flag !== undefined && flag.value !== 'false'
}

export function affectsRender({ name }: ExtraFlag): boolean {
  return [VALUE_FLAGS, FILE_FLAGS, OTHER_RENDER_FLAGS].some((names) => names.includes(name))
}

/** `helm upgrade` takes its capabilities from the cluster, and has no flags for them. */
export function isForUpgrade({ name }: ExtraFlag): boolean {
  return !CAPABILITY_FLAGS.includes(name)
}

/** One of the flags that `valuesReuse` chooses between. Only `helm upgrade` takes them, and gets the chosen one. */
export function choosesReuse({ name }: ExtraFlag): boolean {
  return ['--reset-values', '--reuse-values', '--reset-then-reuse-values'].includes(name)
}

/** It names a file or a program, so the flag's text does not say what helm will get. */
export function readsFile({ name }: ExtraFlag): boolean {
  return FILE_FLAGS.includes(name)
}

/** It may let `helm template` talk to the cluster. */
export function asksCluster({ name }: ExtraFlag): boolean {
  return name === '--validate' || name === '--dry-run'
}

export function isConnectionFlag({ name }: ExtraFlag): boolean {
  return name === '--kube-context' || name in CONNECTION_VARIABLES
}

/** Connection flags as variables, which helm and our own client both obey, and which keep a token out of `ps`. */
export function connectionVariables(flags: readonly ExtraFlag[]): Variables {
  const variables: Record<string, string> = {}
  for (const { name, value = 'true' } of flags) {
    const variable = CONNECTION_VARIABLES[name]
    if (!variable) continue
    const earlier = name === '--kube-as-group' ? variables[variable] : undefined
    variables[variable] = earlier ? `${earlier},${value}` : value
  }
  return variables
}
