import { stringify } from 'yaml'
import { newSite } from './site.ts'

/** A ConfigMap for each of `things`. `fail` makes helm fail before it applies them (`pre`) or after (`post`). */
const TEMPLATE = `
{{- range .Values.things }}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: {{ . }} }
data: {by: {{ $.Release.Name }}, edit: "{{ $.Values.edit }}"}
{{- end }}
{{- with .Values.fail }}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: No_Valid_Name, annotations: {helm.sh/hook: "{{ . }}-install,{{ . }}-upgrade"}}
{{- end }}
{{- range .Values.extra }}
---
{{ toYaml . }}
{{- end }}
`

/** A site whose releases are `{name, things, ...}`: `edit`, `fail` and `extra` are values, and the rest are its keys. */
export async function siteOfThings(helm: number) {
  const site = await newSite(
    { 'things/Chart.yaml': 'apiVersion: v2\nname: things\nversion: 1.0.0', 'things/templates/all.yaml': TEMPLATE },
    { helm },
  )
  await site.createNamespace()
  const { cluster, namespace } = site
  return {
    ...site,
    declare(...all) {
      const releases = all.map(({ things = [], edit = 0, fail = '', extra = [], ...keys }) => ({
        chart: './things',
        values: [{ things, edit, fail, extra }],
        ...keys,
      }))
      site.write({ 'helmfile.yaml': stringify({ releases }) })
    },
    /** With no field that the chart would conflict with on Helm 4. */
    createByHand: (name: string) =>
      cluster.create(
        { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name, namespace }, data: { hand: 'made' } },
        { fieldManager: 'kubectl-create' },
      ),
    /** The UID of each ConfigMap, by name. */
    async uids(): Promise<Record<string, string>> {
      const all = await cluster.list({ apiVersion: 'v1', kind: 'ConfigMap', namespace })
      const named = all.map(({ metadata }) => [metadata.name, metadata.uid])
      return Object.fromEntries(named.filter(([name]) => name !== 'kube-root-ca.crt'))
    },
  }
}
