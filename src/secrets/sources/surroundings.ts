/**
 * A review often runs without the network, the cluster, the logins and the tools of a deploy. Programs tell of that only
 * in words, so these patterns read their messages. They matter only for a failure that the base does not share: a match
 * makes it a note, and anything else is blamed on the change.
 */

const NO_NETWORK =
  /cannot download |answered (401|403|407|429|5\d\d)|connection.{0,80}(refused|reset|timed out)|dial tcp|no such host|could not (resolve|connect)|unable to (connect|access)|unreachable|name resolution|i\/o timeout/i
const NO_LOGIN =
  /credential|unauthori[sz]ed|unauthenticated|authenticat|forbidden|access ?denied|publickey|not logged in|\blog ?in\b|could not read username|kubeconfig|context .*(does not exist|not set)|no context|specify a region|config profile|missing client token|dubious ownership|no (active|current) account/i
const NO_TOOL =
  /\b(kubectl|oc|aws|gcloud|gsutil|az|doctl|vault|bao|op|terraform|tofu|terragrunt|eksctl|kind|docker|istioctl)"?: (it was |command )?not found/

export function lacksSurroundings(message: string): boolean {
  return [NO_NETWORK, NO_LOGIN, NO_TOOL].some((pattern) => pattern.test(message))
}
