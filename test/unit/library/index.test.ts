import { expect, test } from 'vitest'
import * as hf from '../../../src/library/index.ts'

test('what the library exports is a promise: this list may only grow', () => {
  expect(Object.keys(hf).sort().join(' ')).toBe(
    `HfError apply coalesceValuesMap convertNestedMapToYaml convertParamsToNestedMap convertYamlStringToNestedMap
    defineStep generateDocs getValue isStaticKind isTrackableKind loadProject mergeValues plan releaseAnnotations
    releaseLabels renderFields renderTemplate renderValues resourcesFromManifest runWorkflow steps tearDownWorkflow
    trackRelease workflowToYaml yamlToResources`.replace(/\s+/g, ' '),
  )
})
