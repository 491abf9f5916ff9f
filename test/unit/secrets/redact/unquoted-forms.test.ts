import { expect, test } from 'vitest'
import { knowing } from '../../../rig/masking.ts'

test.each([
  ['*Xk29fjqLm83', "unknown anchor 'Xk29fjqLm83'", "unknown anchor '***'"],
  ['correct horse #battery', 'a: correct horse', 'a: ***'],
  ['&a Xk29fjqLm83', 'a: Xk29fjqLm83', 'a: ***'],
  ['Xk2,fjqLm83Zp', 'unknown key "fjqLm83Zp"', 'unknown key "***"'],
  ['83920174655', 'a: 8.3920174655e+10', 'a: ***'],
  ['48219305', 'got 4.8219305×10⁰⁷, want 5', 'got ***, want 5'],
  ['482193', 'got 482,193, want 5', 'got ***, want 5'],
  ['Zq7$x<p=9', 'a: Zq7$$x<p=9', 'a: ***'],
  ['Zq7$x<p=9', 'a: Zq7%%24x%%3Cp%%3D9', 'a: ***'],
  ['Zq7$x<p=9', 'a: Zq7$x\\u003Cp\\u003D9', 'a: ***'],
  ['walrus', 'a: 77616c727573 O5QWY4TVOM======', 'a: ***'],
  ['db1.example.test,db2.example.test', 'a: db1.example.test', 'a: db1.example.test'],
])('what YAML, helm or a chart makes of %j is hidden in %j', (secret, text, expected) => {
  expect(knowing(secret).redact(text)).toBe(expected)
})
