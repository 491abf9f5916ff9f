import { type Datum, GoStruct, stringMap } from '../../../lang/template/datum.ts'
import { mergeIndexed } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { current } from '../lazy-secrets/environment.ts'
import type { Environment, Release, State } from '../project.ts'
import type { ReleaseSpec } from '../spec.ts'
import type { Lend } from './wrap-values.ts'

/** What a release template learns of its release. */
export type ReleaseIdentity = Pick<ReleaseSpec, 'name' | 'namespace' | 'labels' | 'chart' | 'version' | 'kubeContext'>

export type TemplateState = Pick<State, 'environment' | 'values' | 'spec'>

export function environmentObject(environment: Environment, lend: Lend): GoStruct {
  return objectOf(current(environment), lend)
}

function objectOf(environment: Environment, lend: Lend): GoStruct {
  return new GoStruct('environment.Environment', {
    Name: environment.name,
    KubeContext: environment.kubeContext,
    Values: lend(environment.values),
    Defaults: lend(environment.defaults),
    CLIOverrides: lend(environment.overrides),
  })
}

/** For a part of a helmfile and for a state values file. */
export function stateData(context: Environment, merged: ValueMap, namespace: string, lend: Lend): Datum {
  const environment = current(context)
  const overridden = environment.overrides.size > 0 && mergeIndexed(environment.values, environment.overrides)
  const values = lend(merged)
  return new GoStruct('*state.EnvironmentTemplateData', {
    Environment: objectOf(overridden ? { ...environment, values: overridden } : environment, lend),
    Namespace: namespace,
    Values: values,
    StateValues: values,
  })
}

/** For release keys and values files. All that the result is called for share `values`, which must have been lent. */
export function releaseData(state: TemplateState, values: ValueMap, lend: Lend): (release: ReleaseIdentity) => Datum {
  const environment = environmentObject(state.environment, lend)
  return (release) =>
    new GoStruct('state.releaseTemplateData', {
      Environment: environment,
      Release: new GoStruct('state.releaseTemplateDataRelease', {
        Name: release.name ?? '',
        Namespace: release.namespace ?? '',
        Labels: stringMap(Object.entries(release.labels ?? {})),
        Chart: release.chart ?? '',
        ChartVersion: release.version ?? '',
        KubeContext: release.kubeContext ?? '',
      }),
      Values: values,
      StateValues: values,
      KubeContext: state.spec.kubeContext ?? '',
      Namespace: state.spec.namespace ?? '',
      Chart: state.spec.chart ?? '',
    })
}

/** Sets a release's templates apart from those of the state's other releases, even one with the same ID. */
export function purposeOf(work: string, { id, origin }: Release): string {
  return `${work} of ${id} at ${origin.offset}`
}
