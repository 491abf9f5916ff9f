import type { ValueMap } from '../../lang/values/value.ts'
import { setValueOf, splitSet, typedValue } from '../../pipeline/helmfile/set-syntax.ts'
import { parseValuePath, setValueAt } from '../../pipeline/helmfile/value-path.ts'

/** Changes `root` as Helm's `--set` does with a text such as `a.b[0]=1,c={x,y}`. */
export function applySet(root: ValueMap, text: string): void {
  for (const { name, value } of splitSet(text)) setValueAt(root, parseValuePath(name), setValueOf(value, typedValue))
}
