import { expect, test } from 'vitest'
import { parseCommandLine } from '../../../../src/cli/command-line/parse.ts'

// Every command and flag of Helmfile 1.7.4, each flag with a value that it accepts.
const GLOBAL = `-f=x --file=x -e=x --environment=x -l=a=b --selector=a=b -n=x --namespace=x -c=x --chart=x -b=x --helm-binary=x -k=x
  --kustomize-binary=x --state-values-set=a=1 --state-values-set-string=a=1 --state-values-file=x --kube-context=x --kubeconfig=x
  --skip-deps --skip-refresh --disable-force-update --repo-retries=1 --oci-plain-http --enforce-plugin-verification
  --strip-args-values-on-exit-error=false --allow-no-matching-release --sequential-helmfiles --enable-live-output -i --interactive
  -q --quiet --debug --log-level=warn --color --no-color -h --help`

const BASE = '--args=x --concurrency=1 --set=a=1 --values=x'

const NEEDS = '--skip-needs=false --include-needs --include-transitive-needs'

const RENDER = `${BASE} ${NEEDS} --validate --post-renderer=x --post-renderer-args=x --template-args=x --enforce-needs-are-installed`

const DIFF = `${RENDER} --context=1 --detailed-exitcode --diff-args=x --include-tests --no-hooks --show-secrets --suppress=x
  --suppress-secrets --suppress-output-line-regex=x --strip-trailing-cr --skip-diff-on-install --skip-diff-validation-on-install
  --reuse-values --reset-values --take-ownership --server-side=auto`

const SYNC = `${DIFF} --output=simple --sync-args=x --wait --wait-for-jobs --timeout=1 --skip-crds --skip-schema-validation --hide-notes
  --sync-release-labels --cascade=orphan --description=x --suppress-diff --track-mode=kubedog --track-timeout=1 --track-logs
  --track-failed-logs --track-fail-on-error --helm-stuck-grace=1`

const FLAGS = {
  apply: `${SYNC} --skip-cleanup`,
  sync: SYNC,
  diff: `${DIFF} --output=simple`,
  template: `${RENDER} --output-dir=x --output-dir-template=x --include-crds --skip-tests --no-hooks --skip-cleanup
    --skip-schema-validation --kube-version=1 --show-only=x`,
  lint: `${BASE} ${NEEDS}`,
  unittest: `${BASE} ${NEEDS} --fail-fast --color --debug-plugin`,
  destroy: '--args=x --concurrency=1 --cascade=orphan --skip-charts --deleteWait --deleteTimeout=1',
  test: '--args=x --concurrency=1 --logs --timeout=1 --cleanup',
  status: '--args=x --concurrency=1',
  repos: '--args=x',
  deps: '--args=x --concurrency=1 --skip-repos',
  fetch: '--concurrency=1 --output-dir=x --output-dir-template=x --write-output',
  'write-values': '--concurrency=1 --set=a=1 --values=x --output-file-template=x',
  build: '--embed-values',
  list: '--output=json --skip-charts --keep-temp-dir',
  'show-dag': '--output=mermaid',
  'print-env': '--output=json',
  'cache info': '',
  'cache cleanup': '',
  init: '--force',
  create: '-o=x --output-dir=x --force',
  doctor: `${DIFF} --diff-output=simple --output=json --force --llm-base-url=x --llm-api-key=x --llm-model=x --llm-timeout=1s --llm-max-tokens=1`,
  version: '-o=short --output=json',
  'completion bash': '',
  'completion zsh': '',
  'completion fish': '',
}

test.each(Object.entries(FLAGS))('%s takes every flag that it has in Helmfile', (name, flags) => {
  for (const flag of `${GLOBAL} ${flags}`.trim().split(/\s+/)) {
    const { command, globals, options } = parseCommandLine([...name.split(' '), flag], {})
    expect([command.name, Object.keys({ ...globals, ...options }).length], flag).toEqual([name, 1])
  }
})
