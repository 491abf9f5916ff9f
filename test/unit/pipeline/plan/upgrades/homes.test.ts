import { expect, test } from 'vitest'
import { homeFinder } from '../../../../../src/pipeline/plan/upgrades/homes.ts'
import { leavesIn } from '../../../../../src/pipeline/plan/upgrades/values.ts'
import { outlineWith, valuesIn } from '../../../../rig/outline.ts'

test.each([
  ['a typo', 'image: {tag: a}', 'image: {tga: b}', 'image.tag'],
  ['a kindred name', 'replicaCount: 1', 'replicas: 2', 'replicaCount'],
  ['a key one level down', 'web: {port: 1}', 'port: 2', 'web.port'],
  ['keys that moved together', 'a: {vpa: {use: 1}, hpa: {use: 1, min: 1}}', 'a: {use: 2, min: 2}', 'a.hpa.use'],
  ['a spec that is passed on', 'service: {spec: {type: a}}', 'service: {ranges: [a]}', 'service.spec.ranges'],
  ['none where two are as likely', '{a: {port: 1}, b: {port: 1}}', 'port: 2', undefined],
  ['none in a map for a single value', 'service: {type: a}', 'servicePort: 2', undefined],
])('%s', async (_, defaults, given, expected) => {
  const template = defaults.includes('spec') ? '{{ toYaml .Values.service.spec }}' : ''
  const outline = await outlineWith({ 'values.yaml': defaults, 'templates/a.yaml': template })
  const values = valuesIn(given)
  const unread = leavesIn(values).map(({ path }) => path)
  expect(homeFinder(outline, values, unread)(unread[0] ?? [])?.join('.')).toBe(expected)
})
