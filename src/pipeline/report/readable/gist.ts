import { dig, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { childrenOf, leavesOf } from '../../../manifest/fields.ts'
import { listed, type Sentence, say } from '../../plan/risks/risk.ts'

/** The fields that say most about an object of any kind, by their paths. */
const TELLING_FIELDS: Readonly<Record<string, RegExp>> = {
  type: /^(\.spec)?\.type$/,
  schedule: /^\.spec\.schedule$/,
  replicas: /^\.spec\.(replicas|instances)$/,
  'at least': /^\.spec\.min(Replicas|Available)$/,
  'at most': /^\.spec\.maxReplicas$/,
  image: /^\.spec.*\.image$/,
  scales: /^\.spec\.scaleTargetRef\.name$/,
  hosts: /^\.spec\.(rules\[[^\]]*\]\.host|(hostnames|hosts|dnsNames)\[\d+\])$/,
  ports: /^\.spec(\.ingress\[\d+\])?\.ports\[[^\]]*\]\.port$/,
  limits: /^\.spec\.policyTypes\[/,
  storage: /\.requests\.storage$/,
  allows: /^\.rules\[\d+\]\.verbs\[/,
  on: /^\.rules\[\d+\]\.resources\[/,
  role: /^\.roleRef\.name$/,
  for: /^\.subjects\[[^\]]*\]\.name$/,
  webhooks: /^\.webhooks\[[^\]]*\]\.name$/,
}

/** A whole object in one line, such as "type LoadBalancer; ports 80, 443". Fields that are not shown stay out of it. */
export function gistOf(body: JsonObject, isShown: (path: string) => boolean): Sentence | undefined {
  const leaves = [...leavesOf(body)].filter(([path]) => isShown(path))
  const keysOf = (...maps: string[]): string[] =>
    maps.flatMap((map) =>
      childrenOf(dig(body, map)).flatMap(({ key, step }) => (isShown(`.${map}${step}`) ? String(key) : [])),
    )
  const facts = Object.entries(TELLING_FIELDS).map(([label, pattern]): Fact => {
    return [label, leaves.flatMap(([path, leaf]) => (pattern.test(path) ? String(leaf) : []))]
  })
  return (
    sentenceOf([...facts, ['keys', keysOf('data', 'stringData', 'binaryData')]]) ??
    sentenceOf([['sets', keysOf('spec')]])
  )
}

export function gistOfCrd(body: JsonObject): Sentence | undefined {
  return sentenceOf([
    ['defines', [textAt(body, 'spec', 'names', 'kind')]],
    ['scope', [textAt(body, 'spec', 'scope')]],
    ['versions', listAt(body, 'spec', 'versions').map((version) => textAt(version, 'name'))],
  ])
}

type Fact = readonly [label: string, values: readonly string[]]

function sentenceOf(facts: readonly Fact[]): Sentence | undefined {
  const parts = facts.flatMap(([label, values]) => (values.some(Boolean) ? [say`${[label]} ${listed(values)}`] : []))
  return parts.length > 0 ? parts.reduce((all, part) => say`${all}; ${part}`) : undefined
}
