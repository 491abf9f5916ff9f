import { type Datum, GoStruct, stringMap } from '../../../lang/template/datum.ts'
import { mergeIndexed } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { current } from '../lazy-secrets/environment.ts'
import type { Environment, HelmfileState, Release } from '../project.ts'
import type { ReleaseSpec } from '../spec.ts'
import type { WrapValues } from './wrap-values.ts'

/** What a release template learns of its release. */
export type ReleaseIdentity = Pick<ReleaseSpec, 'name' | 'namespace' | 'labels' | 'chart' | 'version' | 'kubeContext'>

export type TemplateState = Pick<HelmfileState, 'environment' | 'values' | 'spec'>

export function environmentObject(environment: Environment, wrapValues: WrapValues): GoStruct {
  return objectOf(current(environment), wrapValues)
}

function objectOf(environment: Environment, wrapValues: WrapValues): GoStruct {
  return new GoStruct('environment.Environment', {
    Name: environment.name,
    KubeContext: environment.kubeContext,
    Values: wrapValues(environment.values),
    Defaults: wrapValues(environment.defaults),
    CLIOverrides: wrapValues(environment.overrides),
  })
}

/** For a part of a helmfile and for a state values file. */
export function stateData(context: Environment, merged: ValueMap, namespace: string, wrapValues: WrapValues): Datum {
  const environment = current(context)
  const overridden = environment.overrides.size > 0 && mergeIndexed(environment.values, environment.overrides)
  const values = wrapValues(merged)
  return new GoStruct('*state.EnvironmentTemplateData', {
    Environment: objectOf(overridden ? { ...environment, values: overridden } : environment, wrapValues),
    Namespace: namespace,
    Values: values,
    StateValues: values,
  })
}

/**
 * The data of release templates and values files. All releases given to the returned function share `values`, which
 * must have been through `wrapValues`.
 */
export function releaseData(
  state: TemplateState,
  values: ValueMap,
  wrapValues: WrapValues,
): (release: ReleaseIdentity) => Datum {
  const environment = environmentObject(state.environment, wrapValues)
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
