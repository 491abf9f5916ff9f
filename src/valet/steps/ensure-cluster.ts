import { eks } from '../clusters/eks.ts'
import { gke } from '../clusters/gke.ts'
import { kind } from '../clusters/kind.ts'
import { minikube } from '../clusters/minikube.ts'
import { clusterTask } from '../clusters/provider.ts'
import { choice, mapped } from '../format/shape.ts'

export const ensureCluster = mapped(choice({ minikube, kind, gke, eks }), clusterTask)
