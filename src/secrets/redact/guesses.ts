/** What a value's looks say about it. What a name says is in `base/secret-names.ts`. */

import { soundsSecret } from '../../base/secret-names.ts'

/** Values that manifests and logs are full of. One that is also a secret is hidden only where it was put. */
const COMMON_WORDS = new Set(
  `true false null none admin administrator root user username password secret secrets token default enabled disabled
  always never ifnotpresent latest stable test testing prod production stage staging develop development sandbox local
  localhost 127.0.0.1 0.0.0.0 cluster cluster.local clusterip nodeport loadbalancer kubernetes kube-system helm http
  https grpc info debug warn warning error trace json yaml text name main master primary replica public private
  internal external standard require required disable prefer postgres postgresql mysql mariadb mongodb redis rabbitmq
  kafka elastic elasticsearch grafana prometheus nginx server client service backend frontend database config data
  metadata opaque bearer basic oauth2 openid release namespace version containers template selector replicas resources
  annotations labels deployment ingress volumes storage memory system example monitoring`.split(/\s+/),
)

const SETTING =
  /(name|user|host|server|port|database|db|region|bucket|type|mode|url|uri|endpoint|address|domain|email)$/i
const PLAIN_SETTING = /^(https?:\/\/)?[a-z\d.@_-]+(:\d+)?\/?$/
const ADDRESS = /^(\w+:\/)?\/|^[a-z\d.:-]+\.[a-z]+(:\d+)?$/
const IMAGE =
  /^([a-z\d.:-]+(\/[a-z\d._-]+)+(:[\w.-]+|(?=@))|[a-z][a-z\d_-]*:v?\d+(\.\d+)+(-[a-z\d.]+)?)(@sha256:[\da-f]{64})?$/

export function isCommon(text: string): boolean {
  return COMMON_WORDS.has(text.toLowerCase())
}

/** Whether both the key and the value say that this is a name or an address. */
export function isPlainSetting(key: string, text: string): boolean {
  return SETTING.test(key) && !soundsSecret(key) && PLAIN_SETTING.test(text.trim())
}

/** Lower-case words, as in the name of a release, a database or a host. */
export function looksLikeName(text: string): boolean {
  return /^[a-z]+([._-][a-z]+)*$/.test(text)
}

/** Letters mixed with digits, or both cases, as in what a generator makes. */
export function looksGenerated(text: string): boolean {
  return /^\S{12,}$/.test(text) && !ADDRESS.test(text) && !IMAGE.test(text) && /[A-Z\d].*[A-Z\d]/.test(text)
}

/** Letters and digits mixed as in a password, and not as in `PodCrashLooping`, `Http5xxRate` or `oauth2-proxy`. */
export function looksRandom(text: string): boolean {
  return /[a-z]\d+[a-z]+\d|\d[a-z]+\d+[a-z]/i.test(text) || /[A-Z][a-z]*\d\d/.test(text)
}
