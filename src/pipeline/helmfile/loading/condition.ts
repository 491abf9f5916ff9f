import type { Origin } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { ValueMap } from '../../../lang/values/value.ts'

/** Only the boolean true enables a release. The maps on the way to it must exist. */
export function conditionHolds(condition: string | undefined, values: ValueMap, origin: Origin | undefined): boolean {
  if (!condition || /^(true|false)$/i.test(condition)) return condition?.toLowerCase() !== 'false'
  const keys = condition.split('.')
  if (keys.pop() !== 'enabled') {
    throw new UserError(`the condition ${condition} must be true, false or a path that ends in .enabled`, { origin })
  }
  let parent = values
  for (const [index, key] of keys.entries()) {
    const child = parent.get(key)
    if (!(child instanceof Map)) {
      const path = keys.slice(0, index + 1).join('.')
      const fault = child === undefined ? 'is not among the state values' : 'is not a map'
      const hint = child === undefined ? suggest(key, parent.keys()) : undefined
      throw new UserError(`the condition ${condition} cannot be read: ${path} ${fault}`, { origin, hint })
    }
    parent = child
  }
  return parent.get('enabled') === true
}
