/**
 * Whether a name says that its value is secret. `soundsSecret` is the general answer. Each other function serves one kind
 * of name, and says how and why it differs.
 */

const SECRET_NAME = /pass(word|wd|phrase)|[_.-](pass|pwd)$|token|secret|credential|key/i
const INNOCENT_KEY = /keycloak|keyboard|keyspace|keystone|keyvault|keyword|monkey/gi
const AFTER_CREDENTIAL_WORD =
  /(?:pass(?:word|wd|phrase)?|secret|token|key|auth|identified by)["']?(?:\s*[:=>]\s*|\s+)(?:"([^"]+)"|'([^']+)'|([^\s"'<;&]+))/gi
const KUBECONFIG_CREDENTIAL = /(?:token|password|client-key-data|secret)"?\s*:\s*["']?([^\s"',}]{8,})/g

/** For the name of a variable or a key. */
export function soundsSecret(name: string): boolean {
  return SECRET_NAME.test(name.replace(INNOCENT_KEY, ''))
}

/** Wider: the document is known to be secret, so a bare `pass`, `pw` or `pin` is enough. */
export function isSecretDocumentKey(key: string): boolean {
  return soundsSecret(key) || /^(pass|pwd?|pin)$/i.test(key)
}

/** Narrower: a key such as `token_endpoint` or `secretName` says where a credential is, or of what kind. */
export function namesCredential(key: string): boolean {
  return isSecretDocumentKey(key) && !/(name|namespace|path|file|dir|url|uri|endpoint|host|type|method|ttl)$/i.test(key)
}

/** Wider: HTTP has two headers of its own for credentials. */
export function isSecretHeader(name: string): boolean {
  return soundsSecret(name) || /^(authorization|cookie)$/i.test(name)
}

/** Narrower: a runbook's `SecretName` or `KeyFile` says where a secret is, and is none itself. */
export function isSecretRunbookValue(key: string): boolean {
  return soundsSecret(key) && !/(name|namespace|path|file|ring)$/i.test(key)
}

/** Narrower: a seal leaves out the value of such a `--set`, and must still cover `key`, `secretName` and `existingSecret`. */
export function isSecretSetKey(key: string): boolean {
  return soundsSecret(key) && !/^key$|name$|^existing/i.test(key)
}

/** Narrower: the path of a chart's value, such as `.db.password`, whose last key leaves no doubt whatever the value is. */
export function isCredentialPath(path: string): boolean {
  return /(password|passwd|token|client_?secret|(api|access|secret|private)_?key)("\]|\]\.value)?$/i.test(path)
}

/** Different: in a URL a signature grants access, while a plain `key` names an object in a bucket. */
export function isSecretQueryParameter(name: string): boolean {
  return /token|secret|passw|(ssh|api|access)[_-]?key$|^sig$|signature|credential/i.test(name)
}

/** For text in an unknown format: what follows a word such as `password`, or SQL's `IDENTIFIED BY`. */
export function valuesAfterCredentialWords(line: string): string[] {
  return [...line.matchAll(AFTER_CREDENTIAL_WORD)].map((found) => found[1] ?? found[2] ?? found[3] ?? '')
}

/** A kubeconfig's keys are fixed. It is searched as text, so that one which does not parse is hidden too. */
export function credentialsInKubeconfig(content: string): string[] {
  return [...content.matchAll(KUBECONFIG_CREDENTIAL)].map(([, credential = '']) => credential)
}
