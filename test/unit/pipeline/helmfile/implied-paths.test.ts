import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { impliedPaths } from '../../../../src/pipeline/helmfile/implied-paths.ts'
import { makeProject } from '../../../rig/project.ts'

const FILES = ['app/ops/m.sh', 'app/ops/Makefile', 'app/jobs/a.yaml', 'app/jobs/b.txt', 'app/Makefile', 'bin/top.sh']

test.each([
  ['"$PWD"/ops/m.sh up', ['app/ops/m.sh']],
  ['$(git rev-parse --show-toplevel)/bin/top.sh', ['bin/top.sh']],
  ['cd ops && ./m.sh', ['app/ops/m.sh']],
  ['cat jobs/*.yaml | kubectl apply -f -', ['app/jobs/a.yaml']],
  ['kubectl apply --filename=jobs/', ['app/jobs']],
  ['make -C ops migrate', ['app/Makefile', 'app/ops/Makefile']],
  ['kubectl get jobs; kubectl apply -k .; psql -c "select * from t where a ~ \'[\'"', []],
])('%s', (script, expected) => {
  const root = makeProject(Object.fromEntries(FILES.map((path) => [path, ''])))
  expect(impliedPaths(['sh', '-c', script], join(root, 'app')).map((path) => relative(root, path))).toEqual(expected)
})
