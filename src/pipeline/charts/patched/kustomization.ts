import { realpathSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { parseYamlNodes } from '../../../lang/yaml/parse.ts'
import type { ReleaseValues } from '../../helmfile/project.ts'
import { field, listField, textField } from '../content/fields.ts'
import type { FetchContext } from '../request.ts'
import { kustomizeBuild } from './kustomize.ts'

const TEXT_KEYS = ['namePrefix', 'nameSuffix', 'namespace']
const IMAGE_KEYS = ['name', 'newName', 'newTag', 'digest']

/** The manifests of a kustomization, seen through an overlay that carries what the release's values say. */
export function buildKustomization(path: string, values: ReleaseValues, scope: FetchContext): Promise<string> {
  const folder = scope.host.runtime.scratch.folder('overlay')
  const overlay = {
    resources: [relative(folder, realpathSync(path))],
    ...overlaySettings(values, scope),
    ...(scope.release.namespace && { namespace: scope.release.namespace }),
  }
  writeFileSync(join(folder, 'kustomization.yaml'), JSON.stringify(overlay))
  const flags = ['--load-restrictor=LoadRestrictionsNone', '--enable-helm', `--helm-command=${scope.helm.binary}`]
  return kustomizeBuild(folder, flags, scope)
}

/** A later document replaces a key whole. */
function overlaySettings({ documents, assignments }: ReleaseValues, scope: FetchContext): Record<string, unknown> {
  const settings: Record<string, unknown> = {}
  for (const { source } of documents) {
    const [root] = parseYamlNodes(source, 'helm')
    for (const key of TEXT_KEYS) if (field(root, key)) settings[key] = textField(root, key)
    if (field(root, 'images')) settings.images = imagesOf(listField(root, 'images'))
    const order = textField(field(root, 'sortOptions'), 'order')
    if (order) settings.sortOptions = { order }
  }
  for (const { name, value, flag, origin } of assignments) {
    if (TEXT_KEYS.includes(name) && flag !== '--set-file') settings[name] = value
    else if (!scope.release.spec.dependencies?.length) {
      scope.host.runtime.log.warn(`setting ${name} has no effect on a kustomization`, origin)
    }
  }
  return settings
}

/** Of two with one name the later counts, as with `kustomize edit set image`. */
function imagesOf(items: readonly YamlNode[]): object[] {
  const images = items.map((item) => {
    const pairs = IMAGE_KEYS.map((key) => [key, textField(item, key)])
    return [textField(item, 'name'), Object.fromEntries(pairs.filter(([, text]) => text))] as const
  })
  return [...new Map(images).values()]
}
