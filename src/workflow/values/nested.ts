import { setValueOf, splitSet, typedValue } from '../../state/set-syntax.ts'
import { parseValuePath, setValueAt } from '../../state/value-path.ts'
import type { ValueMap } from '../../values/value.ts'

/** Changes `root` as Helm's `--set` does with a text such as `a.b[0]=1,c={x,y}`. */
export function applySet(root: ValueMap, text: string): void {
  for (const { name, value } of splitSet(text)) setValueAt(root, parseValuePath(name), setValueOf(value, typedValue))
}
