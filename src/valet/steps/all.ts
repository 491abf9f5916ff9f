import { mapped } from '../format/shape.ts'
import { applicationReference } from '../resources/application.ts'
import { resourceTask } from '../resources/resource.ts'
import { secret } from '../resources/secret.ts'
import { template } from '../resources/template.ts'
import type { StepTypes } from '../step.ts'
import { applyOrDelete } from './apply.ts'
import { bash } from './bash.ts'
import { condition } from './condition.ts'
import { curl } from './curl.ts'
import { dnsEntry } from './dns-entry.ts'
import { ensureCluster } from './ensure-cluster.ts'
import { helmfile } from './helmfile.ts'
import { installHelmChart } from './install-helm-chart.ts'
import { nestedRunbook } from './nested.ts'
import { patch } from './patch.ts'
import { waitForPods } from './wait-for-pods.ts'

export const stepTypes = {
  apply: applyOrDelete('apply'),
  applyTemplate: mapped(template, (resource) => resourceTask('apply', resource)),
  bash,
  condition,
  createSecret: mapped(secret, (resource) => resourceTask('apply', resource)),
  curl,
  delete: applyOrDelete('delete'),
  dnsEntry,
  ensureCluster,
  helmfile,
  install: applicationReference('apply'),
  installHelmChart,
  patch,
  uninstall: applicationReference('delete'),
  waitForPods,
  workflow: nestedRunbook,
} satisfies StepTypes
