import { apisInText, CRD_KIND } from '../../../manifest/crds.ts'
import { type ChartFiles, packedSubcharts } from './content.ts'

/** An API that a template looks for in `.Capabilities.APIVersions`. */
export interface AskedApi {
  /** `group/version`, or `group/version/Kind`. */
  readonly api: string
  /** The answer counts only under the `enabled` of this key, which the chart's defaults turn off. */
  readonly onlyWith?: string | undefined
}

const SUBCHART = /^(charts\/[^/._][^/]*\/)+/
const QUOTED_API = /["`]([a-z][a-z\d.-]*\/v\d[a-z\d]*(?:\/[A-Z][A-Za-z\d]*)?)["`]/g
const ASKING_ACTION = /\{\{(?:(?!\}\})[\s\S])*?apiVersions\.has\b(?:(?!\}\})[\s\S])*/gi

/** The `apiVersion/Kind` of the CRDs in a chart's `crds/` and templates, whatever its values switch off. */
export async function apisBroughtBy(files: ChartFiles): Promise<string[]> {
  const holders = (await plainFiles(files)).filter(
    ([path, bytes]) => /^(crds|templates)\//.test(path) && bytes.includes(CRD_KIND),
  )
  return [...new Set(holders.flatMap(([, bytes]) => apisInText(bytes.toString('latin1'))))]
}

/** The APIs that are named where a chart asks, or in a variable or named template that is used there. */
export async function apisAskedBy(files: ChartFiles): Promise<AskedApi[]> {
  const all = await plainFiles(files)
  const defaults = all.flatMap(([path, bytes]) => (path === 'values.yaml' ? bytes.toString() : [])).join('\n')
  const templates = all.filter(([path]) => path.startsWith('templates/'))
  const definition = (name: string): string => {
    const opening = `define "${name}"`
    const text = templates.find(([, bytes]) => bytes.includes(opening))?.[1].toString() ?? opening
    return text.slice(text.indexOf(opening) + opening.length).split(/\bdefine "/)[0] ?? ''
  }
  return templates
    .filter(([, bytes]) => bytes.includes('ersions.Has') || bytes.includes('ersions.has'))
    .flatMap(([path, bytes]) => {
      const text = bytes.toString()
      return [...text.matchAll(ASKING_ACTION)].flatMap(([action]) => {
        const variable = /\.Has\s+\$(\w+)/.exec(action)?.[1]
        const assigned = variable && new RegExp(`\\$${variable}\\s*:=.*|\\$${variable}\\s+=.*`).exec(text)?.[0]
        const included = /include "([^"]+)"/.exec(assigned || action.replace(/^[\s\S]*?\.has\b/i, ''))?.[1]
        const sources = [action, assigned ?? '', included ? definition(included) : ''].join('\n')
        const onlyWith = switchOf(action, defaults)
        return [...sources.matchAll(QUOTED_API)].flatMap(([, api = '']) =>
          // Helpers ask for this one to learn whether they run on OpenShift, which a likely cluster is not.
          api === 'security.openshift.io/v1' && path.endsWith('.tpl') ? [] : { api, onlyWith },
        )
      })
    })
}

/** For `if and (… .Has "x") .Values.scaler.enabled` it is `scaler`, provided that every such default is off. */
function switchOf(action: string, defaults: string): string | undefined {
  if (!/^\{\{-?\s*if\s+and\b/.test(action) || /\b(or|not|eq|ne|default)\b/.test(action)) return undefined
  const count = (pattern: string): number => defaults.match(new RegExp(pattern, 'gm'))?.length ?? 0
  return [...action.matchAll(/\.Values(?:\.\w+)*\.(\w+)\.enabled\b/g)]
    .map(([, key]) => key)
    .find((key) => {
      const off = count(`^ *${key}: *\\n(?: *(?:#.*)?\\n)* +enabled: false`)
      return off > 0 && off === count(`^ *${key}:`)
    })
}

/** Those of subcharts too, each by its path in its own chart. */
async function plainFiles(files: ChartFiles): Promise<(readonly [string, Buffer])[]> {
  const own = [...files].flatMap(([path, file]) =>
    Buffer.isBuffer(file) ? [[path.replace(SUBCHART, ''), file] as const] : [],
  )
  return [...own, ...(await Promise.all((await packedSubcharts(files)).map(plainFiles))).flat()]
}
