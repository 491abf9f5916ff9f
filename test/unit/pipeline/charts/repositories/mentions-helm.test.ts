import { expect, test } from 'vitest'
import { mentionsHelm } from '../../../../../src/pipeline/charts/repositories/mentions-helm.ts'
import { makeProject } from '../../../../rig/project.ts'

test.each([
  [['helm', 'dep', 'up'], true],
  [['sh', '-c', 'cd x && /usr/bin/helm pull a/b'], true],
  [['./build.sh'], true],
  [['bash', '-c', './build.sh now'], true],
  [['kubectl', 'apply', '-f', 'crds.yaml'], false],
  [['echo', 'helm.sh/hook', 'helmfile', 'helm/chart'], false],
])('the hook %j may call helm: %s', (words, expected) => {
  const folder = makeProject({ 'build.sh': '#!/bin/sh\nhelm dependency build', 'crds.yaml': 'by: helm' })
  expect(mentionsHelm(words, folder)).toBe(expected)
})
