import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'

/** The chart puts each of these into a Secret, and into a ConfigMap where a diff shows it. */
const ENTRIES = `{{- define "entries" }}
  {{- range $key, $value := .Values.entries }}
  {{ $key }}: {{ $value | quote }}
  {{- end }}
  inChart: NodeDiskFilling
  assembled: http://{{ .Release.Name }}-gateway.{{ .Values.domain }}:8443/oauth/start
  generated: {{ derivePassword 1 "long" "a" "b" "c" | sha1sum | quote }}
{{- end }}
kind: Secret
apiVersion: v1
metadata: {name: all}
stringData: {{- include "entries" . }}
  router.yaml: |
    smtp: {port: {{ .Values.port }}, from: office}
    users: { {{ .Values.user }}: {{ .Values.port }} }
---
kind: ConfigMap
apiVersion: v1
metadata: {name: copy-{{ .Values.port }}}
data: {{- include "entries" . }}
  service: harbor-lighthouse
  pool: {{ .Values.entries.fromReference }}-pool
`
const VALUES = `domain: shop.example.test
port: 25
user: {{ env "OWNER" }}
entries:
  inGit: https://status.example.test/page
  password: lighthouse
  fromVariable: {{ env "WEBHOOK" }}
  fromReference: ref+echo://marmalade
  untracked: {{ readFile "untracked.txt" }}
  rewritten: {{ readFile "rewritten.txt" }}
`

test('what a Secret mentions is shown elsewhere only if it stands in plain in git or in the chart', async () => {
  const { folder } = new Origin({
    'helmfile.yaml': `releases:
      - {name: shop, chart: ./site, values: [shop.yaml.gotmpl]}
      - {name: mail, chart: ./site, values: [shop.yaml.gotmpl, mail.yaml.gotmpl]}\n`,
    'site/Chart.yaml': 'apiVersion: v2\nname: site\nversion: 1.0.0\n',
    'site/templates/all.yaml': ENTRIES,
    'shop.yaml.gotmpl': VALUES,
    'mail.yaml.gotmpl': 'domain: ""\nentries: {fromExec: {{ exec "echo" (list "walrus-tusk") }} }\n',
    'rewritten.txt': 'ciphertext',
    'variables.sh': 'WEBHOOK=https://status.example.test/office',
  })
  writeFiles(folder, {
    'shop.yaml.gotmpl': VALUES.replace('25', '587'),
    'untracked.txt': 'tangerine-peel',
    'rewritten.txt': 'decrypted-here',
  })
  const variables = { WEBHOOK: 'https://status.example.test/office', OWNER: 'bartholomew' }
  const env = { ...(await testEnvironment({ cluster: false })), ...variables }
  const { stdout, stderr, exitCode } = await hf(['diff', '--against', 'HEAD', '--output', 'diff'], { cwd: folder, env })

  expect(exitCode, stderr).toBe(0)
  for (const line of [
    'inChart: NodeDiskFilling',
    'inGit: https://status.example.test/page',
    'assembled: http://shop-gateway.shop.example.test:8443/oauth/start',
    'service: harbor-lighthouse',
    'changed: smtp.port, users.***',
  ])
    expect(stdout).toContain(line)
  for (const key of ['password', 'generated', 'fromVariable', 'fromReference', 'fromExec', 'untracked', 'pool'])
    expect(stdout).toMatch(new RegExp(`${key}: ['"]?\\*\\*\\*['"]?$`, 'm'))
  expect(stdout + stderr).not.toMatch(/test\/office|marmalade|walrus|tangerine|decrypted-here|bartholomew|\*-pool/)
})
