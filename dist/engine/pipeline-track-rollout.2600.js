export const id = 2600;
export const ids = [2600];
export const modules = {

/***/ 22600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ Rollout),
  watchRollout: () => (/* binding */ watchRollout)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/pipeline/track/objects.js
var objects = __webpack_require__(22398);
;// CONCATENATED MODULE: ./lib/pipeline/track/baseline.js



/**
 * Whether helm has visibly changed an object since `before`. A workload's generation cannot tell, since an autoscaler
 * raises it too, and the old pods would then be blamed on the new revision.
 */
function hasBeenChanged(target, before, live) {
    if ((0,objects/* uidOf */.kz)(before) !== (0,objects/* uidOf */.kz)(live))
        return true;
    if (target.hooks.length > 0)
        return false;
    const differs = (...path) => !(0,external_node_util_.isDeepStrictEqual)((0,json/* dig */.rO)(before, ...path), (0,json/* dig */.rO)(live, ...path));
    if (target.shape === 'Canary')
        return differs('status', 'lastTransitionTime');
    if (target.shape === 'custom')
        return (0,objects/* countAt */.$v)(live, 'metadata', 'generation') > (0,objects/* countAt */.$v)(before, 'metadata', 'generation');
    if (target.shape === 'Pod')
        return differs('spec', 'containers');
    const wasScaled = differs('spec', 'replicas') && (0,json/* dig */.rO)(live, 'spec', 'replicas') === (0,json/* dig */.rO)(target.body, 'spec', 'replicas');
    return differs('spec', 'template') || wasScaled;
}
/** Whether the live spec already says all that the manifest's does. A value that the server rewrites makes it false. */
function isAlreadyApplied(target, live) {
    return target.hooks.length === 0 && contains(live.spec, target.body.spec);
}
function contains(live, wanted) {
    if (wanted === undefined || wanted === null)
        return true;
    if (Array.isArray(wanted)) {
        const items = Array.isArray(live) ? live : [];
        return items.length === wanted.length && wanted.every((item, index) => contains(items[index], item));
    }
    if ((0,json/* isObject */.Gv)(wanted))
        return Object.entries(wanted).every(([key, value]) => contains((0,json/* dig */.rO)(live, key), value));
    return live === undefined ? !wanted : String(live) === String(wanted);
}

// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/cluster/last-write.js
var last_write = __webpack_require__(5255);
;// CONCATENATED MODULE: ./lib/pipeline/track/configuration.js




const FIELDS = {
    Secret: { variable: 'secretKeyRef', variables: 'secretRef', volume: 'secret' },
    ConfigMap: { variable: 'configMapKeyRef', variables: 'configMapRef', volume: 'configMap' },
};
/** The names of the Secrets or ConfigMaps in a pod's variables and volumes. */
function namesReadBy(pod, kind) {
    const { variable, variables, volume } = FIELDS[kind];
    const containers = [...(0,json/* listAt */.gT)(pod, 'spec', 'initContainers'), ...(0,json/* listAt */.gT)(pod, 'spec', 'containers')];
    const inVariables = containers.flatMap((container) => [
        ...(0,json/* listAt */.gT)(container, 'env').map((one) => (0,json/* textAt */.$6)(one, 'valueFrom', variable, 'name')),
        ...(0,json/* listAt */.gT)(container, 'envFrom').map((one) => (0,json/* textAt */.$6)(one, variables, 'name')),
    ]);
    const inVolumes = (0,json/* listAt */.gT)(pod, 'spec', 'volumes').flatMap((one) => [
        (0,json/* textAt */.$6)(one, volume, kind === 'Secret' ? 'secretName' : 'name'),
        ...(0,json/* listAt */.gT)(one, 'projected', 'sources').map((source) => (0,json/* textAt */.$6)(source, volume, 'name')),
    ]);
    return [...new Set([...inVariables, ...inVolumes])].filter(Boolean);
}
/**
 * Tells whether a ConfigMap or Secret that may cure a problem has changed since the attempt that failed. The cluster is
 * asked, so it does not matter whether helm, a hook, another release or a person wrote it. Those of the manifest count
 * for every pod in their namespace, since a program may read its settings through the API.
 */
class Configuration {
    #cluster;
    /** For each pod that was not ready before helm began: the objects that it depends on, with their versions then. */
    #before = new Map();
    constructor(cluster) {
        this.#cluster = cluster;
    }
    /**
     * Records the resource versions before helm starts. Comparing write times alone would miss a deleted object, and a
     * patch that only removes a key.
     */
    async remember(pods, manifest) {
        const versions = new once/* Once */.a();
        const versionOf = (ref) => versions.get(JSON.stringify(ref), () => this.#versionOf(ref));
        for (const pod of pods.filter((one) => !(0,objects/* holding */.G)(one, 'Ready'))) {
            const refs = settingsOf(pod, (0,json/* textAt */.$6)(pod, 'metadata', 'namespace'), manifest);
            this.#before.set((0,objects/* uidOf */.kz)(pod), await Promise.all(refs.map(async (ref) => [ref, await versionOf(ref)])));
        }
    }
    async mayCure({ severity, pod, attempt }, namespace, manifest) {
        if (!attempt)
            return false;
        const isPull = severity === 'image';
        const refs = isPull ? pullSecretsOf(pod, namespace) : settingsOf(pod, namespace, manifest);
        const before = (!isPull && this.#before.get((0,objects/* uidOf */.kz)(pod))) || [];
        const answers = await Promise.all([
            ...refs.map(async (ref) => (0,last_write/* lastWriteOf */.P)((await this.#read(ref)) ?? {}) > attempt.began),
            ...before.map(async ([ref, version]) => (await this.#versionOf(ref)) !== version),
        ]);
        return answers.includes(true);
    }
    async #versionOf(ref) {
        return (0,json/* textAt */.$6)(await this.#read(ref), 'metadata', 'resourceVersion');
    }
    /** An object that cannot be read counts as absent. */
    #read(ref) {
        return this.#cluster.get(ref, { metadataOnly: true }).catch(() => undefined);
    }
}
function settingsOf(pod, namespace, manifest) {
    return ['ConfigMap', 'Secret'].flatMap((kind) => {
        const own = manifest.filter((one) => one.apiVersion === 'v1' && one.kind === kind && one.namespace === namespace);
        const names = new Set([...namesReadBy(pod, kind), ...own.map(({ name }) => name)]);
        return [...names].map((name) => ({ apiVersion: 'v1', kind, namespace, name }));
    });
}
function pullSecretsOf(pod, namespace) {
    const names = (0,json/* listAt */.gT)(pod, 'spec', 'imagePullSecrets').map((one) => (0,json/* textAt */.$6)(one, 'name'));
    return names.map((name) => ({ apiVersion: 'v1', kind: 'Secret', namespace, name }));
}

// EXTERNAL MODULE: ./lib/base/system/controls.js
var controls = __webpack_require__(75685);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/manifest/resource.js
var resource = __webpack_require__(34945);
// EXTERNAL MODULE: ./lib/pipeline/track/describe.js
var describe = __webpack_require__(33725);
// EXTERNAL MODULE: ./lib/pipeline/track/problems.js
var track_problems = __webpack_require__(67212);
;// CONCATENATED MODULE: ./lib/pipeline/track/verdict.js
function ready(detail, pods = []) {
    return { ready: true, detail, problems: [], pods };
}
function waiting(detail, pods = []) {
    return { ready: false, detail, problems: [], pods };
}
function failed(problem, pods = []) {
    return { ready: false, detail: problem.reason, problems: [{ ...problem, severity: 'final' }], pods };
}

;// CONCATENATED MODULE: ./lib/pipeline/track/workloads.js





const UNOBSERVED = waiting('waiting for its controller');
function judgeDeployment(deployment, around) {
    if (!(0,objects/* isObserved */.XJ)(deployment))
        return UNOBSERVED;
    const sets = around.replicaSets.filter((set) => (0,objects/* isOwnedBy */.D0)(set, deployment));
    const newest = sets.find((set) => (0,external_node_util_.isDeepStrictEqual)(templateOf(set), templateOf(deployment)));
    const owned = around.pods.filter((pod) => sets.some((set) => (0,objects/* isOwnedBy */.D0)(pod, set)));
    const current = owned.filter((pod) => newest && (0,objects/* isOwnedBy */.D0)(pod, newest) && isLive(pod));
    const wanted = (0,objects/* countAt */.$v)(deployment, 'spec', 'replicas');
    const updated = (0,objects/* countAt */.$v)(deployment, 'status', 'updatedReplicas');
    const old = (0,objects/* countAt */.$v)(deployment, 'status', 'replicas') - updated;
    if ((0,json/* dig */.rO)(deployment, 'spec', 'paused') === true && (old > 0 || (!newest && wanted > 0))) {
        const state = old > 0 ? keepOldRevision(old) : 'it starts no pod';
        return { ...ready('paused'), warning: `is paused, so ${state} until \`kubectl rollout resume\`` };
    }
    const done = updated >= wanted && old <= 0 && (0,objects/* countAt */.$v)(deployment, 'status', 'availableReplicas') >= wanted;
    const refusal = (0,json/* textAt */.$6)((0,objects/* holding */.G)(newest, 'ReplicaFailure'), 'message');
    const verdict = conclude({ done, wanted, old, owned, current, refusal }, around);
    const progress = (0,objects/* conditionOf */.rI)(deployment, 'Progressing');
    const message = (0,json/* textAt */.$6)(progress, 'message');
    const overdue = (0,json/* textAt */.$6)(progress, 'reason') === 'ProgressDeadlineExceeded' && message.includes(`"${(0,objects/* nameOf */.Vb)(newest)}"`);
    if (verdict.ready || !overdue || verdict.problems.length > 0)
        return verdict;
    // The condition may be left from an earlier rollout, so a ConfigMap or Secret changed since then may fix it.
    const attempt = { began: Date.parse((0,json/* textAt */.$6)(progress, 'lastUpdateTime')), number: 0, backoffMs: track_problems/* MAX_BACKOFF_MS */.BT };
    return failed({ reason: 'ProgressDeadlineExceeded', message, pod: current.find(isUnready), attempt }, current);
}
function judgeReplicaSet(set, around) {
    if (!(0,objects/* isObserved */.XJ)(set))
        return UNOBSERVED;
    const owned = around.pods.filter((pod) => (0,objects/* isOwnedBy */.D0)(pod, set));
    const wanted = (0,objects/* countAt */.$v)(set, 'spec', 'replicas');
    const done = (0,objects/* countAt */.$v)(set, 'status', 'availableReplicas') >= wanted;
    const refusal = (0,json/* textAt */.$6)((0,objects/* holding */.G)(set, 'ReplicaFailure'), 'message');
    return conclude({ done, wanted, old: 0, owned, current: owned.filter(isLive), refusal }, around);
}
function judgeStatefulSet(set, around) {
    const revision = (0,json/* textAt */.$6)(set, 'status', 'updateRevision');
    const replicas = (0,objects/* countAt */.$v)(set, 'spec', 'replicas');
    return judgeByRevision(set, around, {
        isCurrent: (pod) => (0,json/* textAt */.$6)(pod, 'metadata', 'labels', 'controller-revision-hash') === revision,
        replicas,
        toUpdate: Math.max(0, replicas - (0,objects/* countAt */.$v)(set, 'spec', 'updateStrategy', 'rollingUpdate', 'partition')),
        updated: (0,objects/* countAt */.$v)(set, 'status', 'updatedReplicas'),
        available: (0,objects/* countAt */.$v)(set, 'status', 'availableReplicas'),
        waitsForOldPods: (0,json/* textAt */.$6)(set, 'spec', 'podManagementPolicy') !== 'Parallel',
    });
}
function judgeDaemonSet(set, around) {
    const generation = (0,json/* textAt */.$6)(set, 'metadata', 'annotations', 'deprecated.daemonset.template.generation');
    const replicas = (0,objects/* countAt */.$v)(set, 'status', 'desiredNumberScheduled');
    return judgeByRevision(set, around, {
        isCurrent: (pod) => (0,json/* textAt */.$6)(pod, 'metadata', 'labels', 'pod-template-generation') === generation,
        replicas,
        toUpdate: replicas,
        updated: (0,objects/* countAt */.$v)(set, 'status', 'updatedNumberScheduled'),
        available: (0,objects/* countAt */.$v)(set, 'status', 'numberAvailable'),
        waitsForOldPods: false,
    });
}
function judgeByRevision(set, around, revisions) {
    const owned = around.pods.filter((pod) => (0,objects/* isOwnedBy */.D0)(pod, set));
    if (!(0,objects/* isObserved */.XJ)(set)) {
        // A DaemonSet that can create no pod may never report its status.
        const refusal = lastRefusal(set, owned, around);
        return refusal ? { ...UNOBSERVED, problems: [(0,track_problems/* refusalProblem */.Sr)(refusal, owned.some(objects/* isTerminating */.fy))] } : UNOBSERVED;
    }
    const { replicas, updated, available, isCurrent } = revisions;
    const isOnDelete = (0,json/* textAt */.$6)(set, 'spec', 'updateStrategy', 'type') === 'OnDelete';
    const toUpdate = isOnDelete ? 0 : revisions.toUpdate;
    const current = owned.filter((pod) => isCurrent(pod) && isLive(pod));
    const old = owned.filter((pod) => !isCurrent(pod) && isLive(pod));
    const oldUnready = old.filter(isUnready);
    // Pods that this rollout is not meant to replace (OnDelete, a partition) need not be ready.
    const kept = Math.min(old.length, replicas - toUpdate);
    const done = updated >= toUpdate && available + Math.min(kept, oldUnready.length) >= replicas;
    const refusal = current.length + old.length < replicas ? lastRefusal(set, owned, around) : '';
    const verdict = conclude({ done, wanted: replicas - kept, old: old.length - kept, owned, current, refusal }, around);
    // A DaemonSet's pod of an earlier generation may still have the current template, so trust the controller's count.
    const outdated = Math.min(kept, replicas - updated);
    if (verdict.ready && outdated > 0) {
        const [cause, until] = isOnDelete
            ? ['the strategy OnDelete', 'deleted by hand']
            : ['a partition', 'that is lowered'];
        const unready = oldUnready.length > 0 ? ` (${oldUnready.length} not ready)` : '';
        const warning = `has ${cause}, so ${keepOldRevision(outdated)}${unready} until ${until}`;
        return { ...verdict, detail: `${replicas - outdated}/${replicas} updated, ${outdated} old`, warning };
    }
    const blocker = revisions.waitsForOldPods && !verdict.ready ? oldUnready[0] : undefined;
    if (!blocker)
        return verdict;
    return {
        ...verdict,
        detail: `${verdict.detail}; the old pod ${(0,objects/* nameOf */.Vb)(blocker)} is not ready and holds up the update`,
    };
}
function keepOldRevision(pods) {
    return `${pods === 1 ? '1 pod keeps' : `${pods} pods keep`} the old revision`;
}
/** The last `FailedCreate` event, for controllers that set no condition. One older than the newest pod is ignored. */
function lastRefusal(owner, pods, { events }) {
    const newestPod = Math.max(0, ...pods.map((pod) => Date.parse((0,json/* textAt */.$6)(pod, 'metadata', 'creationTimestamp'))));
    const refusals = (0,objects/* eventsAbout */.Xh)(events, owner).filter((event) => event.reason === 'FailedCreate' && (0,objects/* timeOf */.nR)(event) >= newestPod);
    return (0,json/* textAt */.$6)(refusals.at(-1), 'message');
}
function conclude({ done, wanted, old, owned, current, refusal }, { events }) {
    const problems = current.flatMap((pod) => (0,track_problems/* podProblems */.U3)(pod, events));
    if (done && problems.length === 0)
        return ready(`${wanted}/${wanted} ready`, current);
    const unready = current.filter(isUnready);
    if (refusal)
        problems.push((0,track_problems/* refusalProblem */.Sr)(refusal, owned.some(objects/* isTerminating */.fy) || (old > 0 && unready.length > 0)));
    const parts = [
        `${current.length - unready.length}/${wanted} ready`,
        old > 0 && `${old} old`,
        unready.map(track_problems/* delayOf */.ps).find(Boolean),
    ];
    return { ready: false, detail: parts.filter(Boolean).join(', '), problems, pods: current };
}
/** An evicted pod lingers in phase Failed, but its controller has already replaced it. */
function isLive(pod) {
    return !(0,objects/* isTerminating */.fy)(pod) && !['Failed', 'Succeeded'].includes((0,json/* textAt */.$6)(pod, 'status', 'phase'));
}
function isUnready(pod) {
    return !(0,objects/* holding */.G)(pod, 'Ready');
}
/** The pod template without the `pod-template-hash` label. The controller finds the newest ReplicaSet the same way. */
function templateOf(workload) {
    const part = (...path) => (0,json/* dig */.rO)(workload, 'spec', 'template', ...path);
    const labels = Object.entries(part('metadata', 'labels') ?? {}).filter(([name]) => name !== 'pod-template-hash');
    return [Object.fromEntries(labels), part('metadata', 'annotations'), part('spec')];
}

;// CONCATENATED MODULE: ./lib/pipeline/track/judge.js





const JUDGES = {
    Deployment: judgeDeployment,
    StatefulSet: judgeStatefulSet,
    DaemonSet: judgeDaemonSet,
    ReplicaSet: judgeReplicaSet,
    Job: judgeJob,
    Pod: judgePod,
    PersistentVolumeClaim: judgeClaim,
    Canary: judgeCanary,
    custom: judgeByReadyCondition,
};
function judge(subject, live, around) {
    return JUDGES[subject.shape](live, around, subject);
}
function judgeJob(job, around) {
    const pods = around.pods.filter((pod) => (0,objects/* isOwnedBy */.D0)(pod, job));
    if ((0,objects/* holding */.G)(job, 'Complete'))
        return ready('complete', pods);
    const failure = (0,objects/* holding */.G)(job, 'Failed') ?? (0,objects/* holding */.G)(job, 'FailureTarget');
    if (failure)
        return failed({ reason: (0,json/* textAt */.$6)(failure, 'reason') || 'Failed', message: (0,json/* textAt */.$6)(failure, 'message') }, pods);
    if ((0,json/* dig */.rO)(job, 'spec', 'suspend') === true)
        return ready('suspended');
    const active = pods.filter((pod) => !(0,objects/* isTerminating */.fy)(pod) && /^(Pending|Running|)$/.test((0,json/* textAt */.$6)(pod, 'status', 'phase')));
    // How often a Job may crash is for its backoffLimit to say.
    const problems = active
        .flatMap((pod) => (0,track_problems/* podProblems */.U3)(pod, around.events))
        .filter(({ reason }) => reason !== 'CrashLoopBackOff');
    const refusal = active.length === 0 && lastRefusal(job, pods, around);
    if (refusal)
        problems.push((0,track_problems/* refusalProblem */.Sr)(refusal, false));
    const failures = (0,objects/* countAt */.$v)(job, 'status', 'failed');
    const parts = [
        `${(0,objects/* countAt */.$v)(job, 'status', 'succeeded')}/${(0,objects/* countAt */.$v)(job, 'spec', 'completions') || 1} complete`,
        failures > 0 && `${failures} failed`,
        active.map(track_problems/* delayOf */.ps).find(Boolean),
    ];
    return { ready: false, detail: parts.filter(Boolean).join(', '), problems, pods };
}
function judgePod(pod, { events }, { hooks }) {
    const phase = (0,json/* textAt */.$6)(pod, 'status', 'phase');
    if (phase === 'Succeeded')
        return ready('complete', [pod]);
    if (phase === 'Failed') {
        const exited = (0,objects/* containerStatuses */.up)(pod).find((status) => (0,objects/* countAt */.$v)(status, 'state', 'terminated', 'exitCode') !== 0);
        const message = (0,json/* textAt */.$6)(pod, 'status', 'message') || (0,track_problems/* describeExit */.KE)((0,json/* dig */.rO)(exited, 'state', 'terminated'));
        return failed({ reason: (0,json/* textAt */.$6)(pod, 'status', 'reason') || 'PodFailed', message, pod }, [pod]);
    }
    // Helm waits for a hook to end, and for any other pod to be ready.
    if (hooks.length === 0 && (0,objects/* holding */.G)(pod, 'Ready'))
        return ready('ready', [pod]);
    return { ...waiting((0,track_problems/* delayOf */.ps)(pod) || phase.toLowerCase(), [pod]), problems: (0,track_problems/* podProblems */.U3)(pod, events) };
}
function judgeClaim(claim) {
    const phase = (0,json/* textAt */.$6)(claim, 'status', 'phase');
    if (phase === 'Lost')
        return failed({ reason: 'Lost', message: 'its volume no longer exists' });
    return phase === 'Bound' ? ready('bound') : waiting('not bound');
}
function judgeCanary(canary) {
    const phase = (0,json/* textAt */.$6)(canary, 'status', 'phase');
    if (phase === 'Failed')
        return failed({ reason: 'CanaryFailed', message: (0,json/* textAt */.$6)((0,objects/* conditionOf */.rI)(canary, 'Promoted'), 'message') });
    return (phase === 'Initialized' || phase === 'Succeeded' ? ready : waiting)(phase.toLowerCase() || 'no status yet');
}
function judgeByReadyCondition(object) {
    const isCurrent = (condition) => {
        const observed = (0,json/* dig */.rO)(condition, 'observedGeneration') ?? (0,json/* dig */.rO)(object, 'status', 'observedGeneration');
        return observed === undefined || Number(observed) >= (0,objects/* countAt */.$v)(object, 'metadata', 'generation');
    };
    const stalled = (0,objects/* holding */.G)(object, 'Stalled');
    if (stalled && isCurrent(stalled)) {
        return failed({ reason: (0,json/* textAt */.$6)(stalled, 'reason') || 'Stalled', message: (0,json/* textAt */.$6)(stalled, 'message') });
    }
    const condition = (0,objects/* conditionOf */.rI)(object, 'Ready');
    if (!condition)
        return waiting('no Ready condition yet');
    if (!isCurrent(condition))
        return waiting('waiting for its controller');
    if ((0,objects/* holding */.G)(object, 'Ready'))
        return ready('ready');
    return waiting((0,json/* textAt */.$6)(condition, 'message') || (0,json/* textAt */.$6)(condition, 'reason') || 'not ready');
}

// EXTERNAL MODULE: ./lib/pipeline/track/targets.js
var track_targets = __webpack_require__(82272);
;// CONCATENATED MODULE: ./lib/pipeline/track/custom-resources.js










const POLL_MS = 1000;
/**
 * The custom resources that `trackResources` does not name. Only the object shows whether its kind reports `Ready` or
 * `Stalled`, so each is read once helm has exited. That takes no watch, and so no permission that helm does not need.
 * One that is not ready is a warning, since many take long by design; it fails only if `trackKinds` names its kind.
 */
class CustomResources {
    #cluster;
    #signal;
    #requiredKinds;
    #definitions = new once/* Once */.a();
    #readings;
    constructor(cluster, choice, signal) {
        this.#cluster = cluster;
        this.#signal = signal;
        this.#requiredKinds = choice.filter?.trackKinds ?? [];
        this.#readings = (0,track_targets/* selectCustomResources */.JB)(choice).map((target) => ({ target, isSettled: false }));
    }
    /** Polls until all are settled. After `overdue`, it waits only for the kinds that `trackKinds` names. */
    async follow({ overdue, deadline }, onRead) {
        const isAwaited = (one) => !one.isSettled && (Date.now() < overdue || (one.verdict !== undefined && this.#isRequired(one)));
        for (;;) {
            this.#readings = await Promise.all(this.#readings.map((one) => (one.isSettled ? one : this.#read(one))));
            onRead();
            if (this.hasFailed || Date.now() >= deadline || !this.#readings.some(isAwaited))
                return;
            await (0,promises_.setTimeout)(POLL_MS, undefined, { signal: this.#signal }).catch(() => this.#signal.throwIfAborted());
        }
    }
    get statuses() {
        return this.#readings.flatMap(({ target, verdict }) => {
            if (!verdict)
                return [];
            const state = verdict.ready ? 'ready' : verdict.problems.length > 0 ? 'failed' : 'progressing';
            return { ...(0,track_targets/* refOf */.H8)(target), state, detail: verdict.detail };
        });
    }
    get failures() {
        return this.#unready(true).map(({ target, verdict: { problems, detail } }) => ({
            resource: (0,track_targets/* refOf */.H8)(target),
            reason: problems[0]?.reason ?? 'NotReady',
            message: problems[0]?.message ?? detail,
            events: [],
            logs: [],
        }));
    }
    get hasFailed() {
        return this.#unready(true).some(({ verdict }) => verdict.problems.length > 0);
    }
    get warnings() {
        return this.#unready(false).map(({ target, verdict: { problems, detail } }) => {
            const [stalled] = problems;
            const state = stalled ? `is stalled (${stalled.reason}: ${stalled.message})` : `is not ready (${detail})`;
            return `${(0,describe/* describeResource */.w9)(target)} ${(0,controls/* withoutControls */.D)(state)}. Name it in trackResources to make that a failure`;
        });
    }
    #unready(isRequired) {
        return this.#readings.flatMap((one) => one.verdict && !one.verdict.ready && this.#isRequired(one) === isRequired ? { ...one, verdict: one.verdict } : []);
    }
    #isRequired({ target }) {
        return this.#requiredKinds.some((0,track_targets/* isKindOf */.gs)(target));
    }
    async #read(last) {
        const { target } = last;
        let live;
        try {
            live = await this.#cluster.get(target, { signal: this.#signal });
        }
        catch (error) {
            if (!(error instanceof cluster_error/* ClusterError */.b$))
                throw error;
            return { ...last, isSettled: error.status === 403 };
        }
        if ((0,objects/* conditionOf */.rI)(live, 'Ready') ?? (0,objects/* conditionOf */.rI)(live, 'Stalled')) {
            const verdict = judgeByReadyCondition(live ?? {});
            return { target, verdict, isSettled: verdict.ready || verdict.problems.length > 0 };
        }
        return { target, isSettled: !live || !(await this.#mayReport(target)) };
    }
    /** Whether the kind's CRD allows status conditions. If not, as for most kinds, there is nothing to wait for. */
    #mayReport({ apiVersion, kind }) {
        const ask = async () => {
            const name = `${(await this.#cluster.resourceType(apiVersion, kind))?.plural}.${(0,resource/* groupOf */.F)(apiVersion)}`;
            const ref = { apiVersion: 'apiextensions.k8s.io/v1', kind: 'CustomResourceDefinition', namespace: '', name };
            const versions = (0,json/* listAt */.gT)(await this.#cluster.get(ref, { signal: this.#signal }), 'spec', 'versions');
            const version = versions.find((one) => apiVersion.endsWith(`/${(0,json/* textAt */.$6)(one, 'name')}`));
            const fields = (0,json/* dig */.rO)(version, 'schema', 'openAPIV3Schema', 'properties', 'status', 'properties');
            return ((0,json/* dig */.rO)(fields, 'conditions') !== undefined || (!fields && (0,json/* dig */.rO)(version, 'subresources', 'status') !== undefined));
        };
        return this.#definitions.get(`${apiVersion}/${kind}`, () => ask().catch(() => true));
    }
}

// EXTERNAL MODULE: ./lib/pipeline/track/grace-periods.js
var grace_periods = __webpack_require__(25817);
// EXTERNAL MODULE: ./lib/secrets/secret-data.js
var secret_data = __webpack_require__(5074);
;// CONCATENATED MODULE: ./lib/pipeline/track/pod-secrets.js





/**
 * Tells the redactor what pods read from Secrets, since they may print it. A render does not show all of that: the
 * chart may generate a password anew, and an operator or another release may own the Secret.
 */
class PodSecrets {
    #cluster;
    #redactor;
    #pods = new once/* Once */.a();
    constructor(cluster, redactor) {
        this.#cluster = cluster;
        this.#redactor = redactor;
    }
    /** Call it once a container has started, when its Secrets exist. One that may not be read is passed over. */
    async protect(pod, container, signal) {
        const namespace = (0,json/* textAt */.$6)(pod, 'metadata', 'namespace');
        const read = async (name) => {
            const secret = await this.#cluster.get({ apiVersion: 'v1', kind: 'Secret', namespace, name }, { signal });
            (0,secret_data/* registerObjectSecrets */.Wk)(secret, this.#redactor);
        };
        await this.#pods.get(`${(0,objects/* uidOf */.kz)(pod)}/${container}`, () => Promise.allSettled(namesReadBy(pod, 'Secret').map(read)));
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/track/pod-logs.js





/** Each stream takes a connection, and nobody could read more at once. */
const MAX_STREAMS = 20;
const TAIL_TIMEOUT_MS = 10_000;
const DRAIN_MS = 2000;
/** Reads pods' logs. They only ever add to a report, so one that cannot be read is no error. */
class PodLogs {
    #cluster;
    #secrets;
    #options;
    #stopped;
    #finalTails = new once/* Once */.a();
    #followed = new Set();
    #streams = new Map();
    constructor({ cluster, redactor }, options, stopped) {
        this.#cluster = cluster;
        this.#secrets = new PodSecrets(cluster, redactor);
        this.#options = options;
        this.#stopped = stopped;
    }
    /** The last lines of the container's latest run. Those of a run that has ended are kept, since its pod may go. */
    tail(pod, container) {
        const status = (0,objects/* containerStatuses */.up)(pod).find((one) => (0,json/* textAt */.$6)(one, 'name') === container);
        const previous = !isStarted(status) && (0,json/* dig */.rO)(status, 'lastState', 'terminated') !== undefined;
        if (!previous && !isStarted(status))
            return Promise.resolve([]);
        const read = async () => {
            const options = {
                tailLines: this.#options.tailLines ?? 20,
                previous,
                signal: AbortSignal.timeout(TAIL_TIMEOUT_MS),
            };
            const [text] = await Promise.all([
                this.#cluster.podLog(refOf(pod, container), options).catch(() => ''),
                this.#secrets.protect(pod, container, options.signal),
            ]);
            return text.trim() === '' ? [] : text.trimEnd().split(/\r?\n/);
        };
        return (0,json/* dig */.rO)(status, 'state', 'running') ? read() : this.#finalTails.get(runOf(pod, status), read);
    }
    /** Starts to follow each run of the pod's containers that is not followed yet. */
    follow(pod) {
        const { follow } = this.#options;
        if (!follow)
            return;
        for (const status of (0,objects/* containerStatuses */.up)(pod).filter(isStarted)) {
            const run = runOf(pod, status);
            if (this.#followed.has(run) || this.#streams.size >= MAX_STREAMS)
                continue;
            this.#followed.add(run);
            const stream = this.#stream(pod, (0,json/* textAt */.$6)(status, 'name'), follow).catch(() => { });
            this.#streams.set(run, stream.finally(() => this.#streams.delete(run)));
        }
    }
    /** Gives followed logs a moment to deliver what was written last. */
    async drain() {
        if (this.#streams.size === 0)
            return;
        const pause = (0,promises_.setTimeout)(DRAIN_MS, undefined, { signal: this.#stopped }).catch(() => { });
        await Promise.race([Promise.all(this.#streams.values()), pause]);
    }
    async #stream(pod, container, follow) {
        await this.#secrets.protect(pod, container, this.#stopped);
        for await (const text of await this.#cluster.followPodLog(refOf(pod, container), this.#stopped)) {
            follow({ pod: (0,objects/* nameOf */.Vb)(pod), container, text });
        }
    }
}
/** The container that has exited with an error and is not running again, if there is one. */
function failedContainer(pod) {
    const hasFailed = (status) => (0,objects/* countAt */.$v)(status, (0,json/* dig */.rO)(status, 'state', 'waiting') ? 'lastState' : 'state', 'terminated', 'exitCode') !== 0;
    return (0,json/* textAt */.$6)((0,objects/* containerStatuses */.up)(pod).find(hasFailed), 'name') || undefined;
}
/** The container whose log best explains why a pod is not ready. */
function suspectContainer(pod) {
    const unready = (0,objects/* containerStatuses */.up)(pod).find((status) => isStarted(status) && (0,json/* dig */.rO)(status, 'ready') !== true);
    return failedContainer(pod) ?? ((0,json/* textAt */.$6)(unready, 'name') || undefined);
}
function isStarted(status) {
    return ((0,json/* dig */.rO)(status, 'state', 'running') ?? (0,json/* dig */.rO)(status, 'state', 'terminated')) !== undefined;
}
function runOf(pod, status) {
    return `${(0,objects/* uidOf */.kz)(pod)}/${(0,json/* textAt */.$6)(status, 'name')}/${(0,objects/* countAt */.$v)(status, 'restartCount')}`;
}
function refOf(pod, container) {
    return { namespace: (0,json/* textAt */.$6)(pod, 'metadata', 'namespace'), pod: (0,objects/* nameOf */.Vb)(pod), container };
}

;// CONCATENATED MODULE: ./lib/pipeline/track/follower.js











const MAX_EVENTS = 5;
const NOT_APPLIED = waiting('waiting for helm');
/** Follows one target through a rollout: what it was before, what helm left, and how it stands now. */
class Follower {
    /** Its body is replaced once helm's own manifest is known. */
    target;
    gracePeriods;
    verdict = NOT_APPLIED;
    failure;
    #liveObjects;
    #logs;
    #before;
    #oldPods;
    /** Its last known state. A hook, or a Job with a time to live, may be deleted as soon as it ends. */
    #last;
    #lastFailedPod;
    #isChanged = false;
    /** Set once helm has exited: the object as it was read then. */
    #applied;
    #exemption;
    constructor(target, liveObjects, logs, grace, hasBaseline) {
        this.target = target;
        this.gracePeriods = new grace_periods/* GracePeriods */.Zr(grace);
        this.#liveObjects = liveObjects;
        this.#logs = logs;
        this.#before = liveObjects.before(target);
        this.#oldPods = new Set(hasBaseline ? [this.#before, ...liveObjects.around(this.#before).pods].map(objects/* uidOf */.kz) : []);
    }
    /** Whether its problems count against this rollout. Until helm changes it, they belong to the old revision. */
    get isAccountable() {
        return this.#isChanged || this.#applied !== undefined;
    }
    get awaitsHelm() {
        return this.verdict === NOT_APPLIED;
    }
    /**
     * Whether another resource's failure may be excused by this one still starting. Not if helm has yet to apply it, or
     * if it is a claim: either may itself be waiting for the pod that is stuck.
     */
    get isComingUp() {
        return !this.awaitsHelm && this.target.shape !== 'PersistentVolumeClaim' && (0,grace_periods/* isComingUp */.TO)(this.verdict);
    }
    get ref() {
        return (0,track_targets/* refOf */.H8)(this.target);
    }
    get warning() {
        const warning = this.verdict.warning ?? this.#replicaSetWarning();
        return warning && `${(0,describe/* describeResource */.w9)(this.target)} ${warning}`;
    }
    get status() {
        const { detail, problems, ready } = this.verdict;
        if (this.failure)
            return { ...this.ref, state: 'failed', detail: this.failure.reason };
        const reason = this.isAccountable ? problems[0]?.reason : undefined;
        return { ...this.ref, state: ready ? 'ready' : 'progressing', detail: reason ? `${detail}, ${reason}` : detail };
    }
    is(object) {
        const { kind, name, namespace } = this.target;
        return object.kind === kind && (0,objects/* nameOf */.Vb)(object) === name && (0,json/* textAt */.$6)(object, 'metadata', 'namespace') === namespace;
    }
    /** Called for every watch event, to keep a Job's or Pod's state and logs in case it is deleted before `look`. */
    notice(object) {
        if (!(0,track_targets/* runsToAnEnd */.sO)(this.target.shape))
            return;
        if (this.is(object))
            this.#last = object;
        const run = this.#last;
        if (object.kind !== 'Pod' || !run || !(object === run || (0,objects/* isOwnedBy */.D0)(object, run)))
            return;
        const container = failedContainer(object);
        if (!container || (0,objects/* isTerminating */.fy)(object))
            return;
        this.#lastFailedPod = object;
        void this.#logs.tail(object, container);
    }
    /**
     * Records the object as helm left it; older copies from a lagging watch are ignored from now on. `exemption` says why
     * the target need not become ready.
     */
    markApplied(object, exemption) {
        this.#applied = { object };
        this.#exemption = exemption;
    }
    look() {
        const live = this.#liveObjects.live(this.target);
        const object = live ?? this.#last;
        this.#isChanged = object !== undefined && hasBeenChanged(this.target, this.#before, object);
        this.verdict = this.#judge(object, live === undefined);
        for (const pod of this.verdict.pods)
            if (!this.#oldPods.has((0,objects/* uidOf */.kz)(pod)))
                this.#logs.follow(pod);
    }
    async explain(problem) {
        const unready = this.verdict.pods.filter((pod) => !(0,objects/* holding */.G)(pod, 'Ready'));
        const object = this.#liveObjects.live(this.target) ?? this.#last;
        const lastFailed = [this.#lastFailedPod].find((pod) => pod && object && (0,objects/* isOwnedBy */.D0)(pod, object));
        const pod = problem?.pod ?? lastFailed ?? unready.find(failedContainer) ?? unready[0];
        const container = problem?.container ?? (pod && suspectContainer(pod));
        const logs = pod && container ? await this.#logs.tail(pod, container) : [];
        const warnings = (0,objects/* eventsAbout */.Xh)(this.#liveObjects.warningsAbout(this.target.namespace, [object, pod]), object, pod);
        return {
            resource: this.ref,
            reason: problem?.reason ?? 'NotReady',
            message: problem?.message ?? this.verdict.detail,
            pod: pod && (0,objects/* nameOf */.Vb)(pod),
            container,
            events: [...new Set(warnings.map((one) => `${one.reason}: ${(0,json/* textAt */.$6)(one, 'message').trim()}`))].slice(-MAX_EVENTS),
            logs,
        };
    }
    /** A ReplicaSet's pods carry no revision, so only the baseline shows that they are older than its template. */
    #replicaSetWarning() {
        if (this.target.shape !== 'ReplicaSet')
            return undefined;
        const templateOf = (set) => (0,json/* dig */.rO)(set, 'spec', 'template');
        const old = this.verdict.pods.filter((pod) => this.#oldPods.has((0,objects/* uidOf */.kz)(pod))).length;
        if (old === 0 || (0,external_node_util_.isDeepStrictEqual)(templateOf(this.#before), templateOf(this.#liveObjects.live(this.target))))
            return undefined;
        return `replaces no pod, so ${keepOldRevision(old)} until deleted by hand`;
    }
    #judge(object, isGone) {
        const { target } = this;
        const applied = this.#applied;
        const isHook = target.hooks.length > 0;
        if (this.#exemption)
            return ready(this.#exemption);
        if (isHook && !this.#isChanged) {
            const isOnItsWay = !applied || (applied.object && (0,objects/* uidOf */.kz)(applied.object) !== (0,objects/* uidOf */.kz)(this.#before));
            return isOnItsWay ? NOT_APPLIED : ready('not run');
        }
        if (!object)
            return applied ? waiting('not found') : NOT_APPLIED;
        if (applied?.object && isOlder(object, applied.object))
            return waiting('waiting for its controller');
        const verdict = judge(target, object, this.#liveObjects.around(object));
        if (isGone && !verdict.ready && verdict.problems[0]?.severity !== 'final') {
            return isHook && applied ? ready('removed') : waiting('not found');
        }
        if (!this.isAccountable && verdict.ready && !isAlreadyApplied(target, object))
            return NOT_APPLIED;
        return verdict;
    }
}
function isOlder(copy, than) {
    const created = (object) => (0,json/* textAt */.$6)(object, 'metadata', 'creationTimestamp');
    if ((0,objects/* uidOf */.kz)(copy) !== (0,objects/* uidOf */.kz)(than))
        return created(copy) <= created(than);
    return (0,objects/* countAt */.$v)(copy, 'metadata', 'generation') < (0,objects/* countAt */.$v)(than, 'metadata', 'generation');
}

;// CONCATENATED MODULE: ./lib/pipeline/track/idle-claims.js


/**
 * Whether a claim is bound only when a pod uses it. Waiting for such a claim adds nothing where a tracked pod does, and
 * never ends where only a CronJob will.
 */
async function bindsOnFirstUse(cluster, claim) {
    const name = (0,json/* textAt */.$6)(claim, 'spec', 'storageClassName');
    if (!name || (0,json/* textAt */.$6)(claim, 'status', 'phase') !== 'Pending')
        return false;
    const ref = { apiVersion: 'storage.k8s.io/v1', kind: 'StorageClass', namespace: '', name };
    return (0,json/* textAt */.$6)(await cluster.get(ref).catch((0,cluster_error/* ignoreStatus */.NK)(403)), 'volumeBindingMode') === 'WaitForFirstConsumer';
}

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
;// CONCATENATED MODULE: ./lib/pipeline/track/live-objects.js




const POD = { apiVersion: 'v1', kind: 'Pod' };
const REPLICA_SET = { apiVersion: 'apps/v1', kind: 'ReplicaSet' };
const WARNING = { apiVersion: 'v1', kind: 'Event', fieldSelector: 'type=Warning' };
const PULLING = { apiVersion: 'v1', kind: 'Event', fieldSelector: 'reason=Pulling' };
const PODLESS = ['PersistentVolumeClaim', 'Canary', 'custom'];
/** The live objects that a rollout is judged by, from watches that it shares with other rollouts. */
class LiveObjects {
    #cluster;
    #onChange;
    #informers = new Map();
    #leave = [];
    #atFirst = new Map();
    #pastEvents = new Set();
    constructor(cluster, onChange) {
        this.#cluster = cluster;
        this.#onChange = onChange;
    }
    async open(targets) {
        const openings = targets.flatMap(({ apiVersion, kind, namespace, shape }) => [
            this.#join({ apiVersion, kind }, namespace),
            !PODLESS.includes(shape) && this.#join(POD, namespace),
            shape === 'Deployment' && this.#join(REPLICA_SET, namespace),
            // Events explain a failure, but most failures show without them.
            this.#join(WARNING, namespace).catch((0,cluster_error/* ignoreStatus */.NK)(403)),
            !PODLESS.includes(shape) && this.#join(PULLING, namespace).catch((0,cluster_error/* ignoreStatus */.NK)(403)),
        ]);
        await Promise.all(openings).catch((cause) => {
            if (!(0,cluster_error/* hasStatus */.Ro)(cause, 403))
                throw cause;
            throw new user_error/* UserError */.yo(`cannot follow the rollout: ${cause.message}`, {
                cause,
                hint: 'grant get, list and watch on the workloads, replicasets, pods and events, and get on pods/log; or turn tracking off',
            });
        });
        for (const key of targets.map((target) => keyOf(target, target.namespace))) {
            if (!this.#atFirst.has(key))
                this.#atFirst.set(key, new Map(this.#informers.get(key)?.objects));
        }
    }
    /** Ignores the `FailedCreate` events that exist now, unless they recur: they concern an earlier revision. */
    forgetPastRefusals(targets) {
        const events = targets.flatMap((target) => this.warningsAbout(target.namespace, [this.live(target)]));
        this.#pastEvents = new Set(events.filter((event) => event.reason === 'FailedCreate').map(occurrenceOf));
    }
    live(target) {
        return this.#informers.get(keyOf(target, target.namespace))?.objects.get(target.name);
    }
    /** The object as it was when its kind was first listed. That also works for a target that is added later. */
    before(target) {
        return this.#atFirst.get(keyOf(target, target.namespace))?.get(target.name);
    }
    /** An object's ReplicaSets, pods and events. They are indexed by owner, so the namespace's size does not matter. */
    around(object) {
        const namespace = (0,json/* textAt */.$6)(object, 'metadata', 'namespace');
        const replicaSets = this.#childrenOf(REPLICA_SET, namespace, [object]);
        const pods = this.#childrenOf(POD, namespace, [object, ...replicaSets]);
        const pulls = this.#childrenOf(PULLING, namespace, [object, ...pods]);
        return { pods, replicaSets, events: [...this.warningsAbout(namespace, [object, ...pods]), ...pulls] };
    }
    warningsAbout(namespace, objects) {
        return this.#childrenOf(WARNING, namespace, objects).filter((event) => !this.#pastEvents.has(occurrenceOf(event)));
    }
    /** The error of a watch that is down, which means that the objects may be out of date. */
    get lost() {
        return [...this.#informers.values()].find((informer) => informer.lost)?.lost;
    }
    close() {
        for (const leave of this.#leave.splice(0))
            leave();
    }
    #childrenOf(type, namespace, parents) {
        const informer = this.#informers.get(keyOf(type, namespace));
        return parents.flatMap((parent) => informer?.childrenOf((0,objects/* uidOf */.kz)(parent)) ?? []);
    }
    #join(type, namespace) {
        const joined = this.#informers.get(keyOf(type, namespace));
        if (joined)
            return joined.filled;
        const informer = this.#cluster.informer({ ...type, namespace });
        this.#informers.set(keyOf(type, namespace), informer);
        this.#leave.push(informer.listen((object) => this.#onChange(object)));
        return informer.filled;
    }
}
function keyOf({ apiVersion, kind, fieldSelector = '' }, namespace) {
    return `${apiVersion}/${kind}/${fieldSelector}/${namespace}`;
}
function occurrenceOf(event) {
    return `${(0,objects/* uidOf */.kz)(event)}/${(0,json/* textAt */.$6)(event, 'metadata', 'resourceVersion')}`;
}

;// CONCATENATED MODULE: ./lib/pipeline/track/rollout.js
// Follows one release's rollout while helm runs and after it exits, so that a hopeless one fails before the timeout.
//
// `start` opens watches and records what exists, as the old revision. From then on, at each change and each tick, every
// target gets a verdict (`judge.ts`): ready, or waiting with a list of problems. Problems count once helm has changed
// the target, and fail the rollout once they outlast their grace period (`grace-periods.ts`). Before that, the cluster
// is asked whether a missing Secret or ConfigMap has arrived, or one that the pod reads has changed.
//
// Example: an upgrade sets an image tag that does not exist.
//    0 s  the Deployment is ready, but with the old template: "waiting for helm"
//    1 s  helm changes the template: "0/1 ready, 1 old"
//    3 s  the new pod reports ErrImagePull, which starts a grace period of 15 s
//   18 s  it still cannot pull, so `hopeless` resolves with the pod and its events












/** Changes come in bursts, and are judged together. */
const SETTLE_MS = 20;
/** Grace periods run out while nothing changes. */
const TICK_MS = 250;
/** Call it before helm starts: what exists now is the old revision. End it with `finish` or `stop`. */
async function watchRollout(options) {
    const rollout = new Rollout(options);
    await rollout.start();
    return rollout;
}
class Rollout {
    /** Resolves at the first hopeless state, also while helm still runs. It never rejects, and may never settle. */
    hopeless;
    #options;
    #liveObjects;
    #logs;
    #stopper = new AbortController();
    #stopped;
    #configuration;
    #grace;
    #choice;
    #followers = [];
    #custom;
    /** The last state of each Job and Pod that has changed, in case `retarget` adds one that is already deleted. */
    #runs = new Map();
    #isRetargeted = false;
    #failures = [];
    #announce = () => { };
    #wake = () => { };
    #looking = Promise.resolve();
    #readySince;
    #reported = '';
    constructor(options) {
        this.#options = options;
        this.#configuration = new Configuration(options.cluster);
        this.#grace = { ...grace_periods/* DEFAULT_GRACE */.ps, ...options.grace };
        this.#choice = { ...options, namespace: options.namespace || options.cluster.defaultNamespace };
        this.#stopped = AbortSignal.any([this.#stopper.signal, ...(options.signal ? [options.signal] : [])]);
        this.#liveObjects = new LiveObjects(options.cluster, (object) => this.#notice(object));
        this.#logs = new PodLogs(options, options.logs ?? {}, this.#stopped);
        this.hopeless = new Promise((announce) => {
            this.#announce = announce;
        });
    }
    /** Takes the baseline. Without one (`hf track`), all that exists counts as the rollout's own. */
    async start({ baseline = true } = {}) {
        const targets = (0,track_targets/* selectTargets */.Dv)(this.#choice);
        try {
            await this.#liveObjects.open(targets);
            this.#stopped.throwIfAborted();
        }
        catch (error) {
            this.stop();
            throw error;
        }
        if (baseline)
            this.#liveObjects.forgetPastRefusals(targets);
        this.#followers = targets.map((target) => new Follower(target, this.#liveObjects, this.#logs, this.#grace, baseline));
        const oldPods = baseline ? targets.flatMap((target) => this.#podsOf(target)) : [];
        await this.#configuration.remember(oldPods, this.#manifest);
        // An error stays in `#looking`, so `finish` will throw it.
        this.#keepLooking().catch(() => this.#liveObjects.close());
    }
    /** Switches to the resources that helm really applies. Those that are already followed keep their history. */
    async retarget(resources) {
        const choice = { ...this.#choice, resources };
        const targets = (0,track_targets/* selectTargets */.Dv)(choice);
        this.#stopped.throwIfAborted();
        await this.#liveObjects.open(targets);
        const keyOf = (target) => JSON.stringify((0,track_targets/* refOf */.H8)(target));
        const known = new Map(this.#followers.map((follower) => [keyOf(follower.target), follower]));
        this.#choice = choice;
        this.#followers = targets.map((target) => {
            const follower = known.get(keyOf(target)) ?? this.#lateFollower(target);
            follower.target = target;
            return follower;
        });
        this.#isRetargeted = true;
        this.#runs.clear();
        this.#wake();
    }
    /** Call it after helm has exited. It waits until all is ready, something is hopeless, or the time is up, and stops. */
    async finish(timeoutSeconds) {
        const deadline = Date.now() + timeoutSeconds * 1000;
        try {
            const overdue = Date.now() + this.#grace.condition;
            if (this.#failures.length === 0)
                await this.#markApplied();
            for (;;) {
                await this.#look();
                this.#stopped.throwIfAborted();
                if (this.#failures.length > 0 || this.#isReady() || Date.now() >= deadline)
                    break;
                await this.#nextChange();
            }
            this.#custom = new CustomResources(this.#options.cluster, this.#choice, this.#stopped);
            // After a failure they are read once, since a stalled one may be its cause.
            await this.#custom.follow({ overdue, deadline: this.#failures.length > 0 ? 0 : deadline }, () => this.#report());
            await this.#logs.drain();
            return await this.#result();
        }
        finally {
            this.stop();
        }
    }
    /** How things stand now, without waiting: for when helm itself has failed. What is not ready counts as timed out. */
    async diagnose() {
        // The watches may be a moment behind helm.
        await (0,promises_.setTimeout)(TICK_MS);
        await this.#look();
        return this.#result();
    }
    /** Since when (as `Date.now()`) helm has applied everything, hooks too, and all of it has been ready. */
    allReadySince() {
        return this.#readySince;
    }
    stop() {
        this.#stopper.abort();
        this.#liveObjects.close();
    }
    async #keepLooking() {
        while (!this.#stopped.aborted) {
            await this.#look();
            await this.#nextChange();
        }
        this.#liveObjects.close();
    }
    #podsOf(target) {
        const live = this.#liveObjects.live(target);
        const pods = target.shape === 'Pod' && live ? [live] : this.#liveObjects.around(live).pods;
        return pods.filter(isLive);
    }
    #lateFollower(target) {
        const follower = new Follower(target, this.#liveObjects, this.#logs, this.#grace, true);
        for (const run of this.#runs.values())
            follower.notice(run);
        return follower;
    }
    #notice(object) {
        if (!object)
            return;
        if (!this.#isRetargeted && (object.kind === 'Job' || object.kind === 'Pod'))
            this.#runs.set((0,objects/* uidOf */.kz)(object), object);
        for (const follower of this.#followers)
            follower.notice(object);
        // Hundreds of rollouts may share a namespace. Any other change can wait for the next tick.
        if (this.#followers.some((follower) => follower.is(object)))
            this.#wake();
    }
    async #nextChange() {
        const others = this.#wake;
        await new Promise((done) => {
            const timer = setTimeout(() => this.#wake(), TICK_MS);
            this.#wake = () => {
                this.#wake = () => { };
                clearTimeout(timer);
                others();
                done();
            };
        });
        await (0,promises_.setTimeout)(SETTLE_MS);
    }
    /** A watch may lag, so each target is read directly once helm has exited. */
    async #markApplied() {
        const { cluster } = this.#options;
        const mark = async (follower) => {
            const object = await cluster.get(follower.target, { signal: this.#stopped });
            const isIdle = follower.target.shape === 'PersistentVolumeClaim' && (await bindsOnFirstUse(cluster, object));
            follower.markApplied(object, isIdle ? 'binds on first use' : undefined);
        };
        await Promise.all(this.#followers.map(mark));
    }
    /** Judges all targets. Calls are queued, so that two never overlap. */
    #look() {
        this.#looking = this.#looking.then(() => this.#lookOnce());
        return this.#looking;
    }
    async #lookOnce() {
        if (this.#failures.length > 0 || this.#stopped.aborted)
            return;
        for (const follower of this.#followers)
            follower.look();
        this.#readySince = this.#followers.length > 0 && this.#isReady() ? (this.#readySince ?? Date.now()) : undefined;
        if (!this.#liveObjects.lost)
            await Promise.all(this.#followers.map((follower) => this.#weigh(follower)));
        this.#report();
        const failed = this.#followers.filter((follower) => follower.failure);
        this.#failures = await Promise.all(failed.map((follower) => follower.explain(follower.failure)));
        if (this.#failures[0])
            this.#announce(this.#failures[0]);
    }
    async #weigh(follower) {
        if (!follower.isAccountable && !this.#staysAsItIs(follower))
            return;
        const othersComingUp = this.#followers.some((other) => other !== follower && other.isComingUp);
        const { gracePeriods, target } = follower;
        const problem = gracePeriods.hopelessIn(follower.verdict, othersComingUp, Date.now());
        if (!problem)
            return;
        if (await this.#hasArrived(problem, target.namespace))
            gracePeriods.renew(problem);
        else if (gracePeriods.mayGetExtraAttempt(problem) &&
            (await this.#configuration.mayCure(problem, target.namespace, this.#manifest)))
            gracePeriods.grantExtraAttempt(problem, Date.now());
        else
            follower.failure = problem;
    }
    get #manifest() {
        return (0,track_targets/* withNamespace */.iY)(this.#choice.resources, this.#choice.namespace);
    }
    /**
     * Whether helm will leave this resource as it is. False while a `pre-` hook is pending, since a migration, say, may
     * still fix it.
     */
    #staysAsItIs(follower) {
        const isAwaited = ({ target, verdict }) => !verdict.ready && target.hooks.some((event) => event.startsWith('pre-'));
        const live = this.#liveObjects.live(follower.target);
        if (!this.#options.repeats || !live || this.#followers.some(isAwaited))
            return false;
        return isAlreadyApplied(follower.target, live);
    }
    async #hasArrived({ awaits }, namespace) {
        if (!awaits)
            return false;
        const read = this.#options.cluster.get({ ...awaits, apiVersion: 'v1', namespace }, { metadataOnly: true });
        return (await read.catch(() => undefined)) !== undefined;
    }
    #isReady() {
        return !this.#liveObjects.lost && this.#followers.every(({ verdict }) => verdict.ready);
    }
    #statuses() {
        return [...this.#followers.map(({ status }) => status), ...(this.#custom?.statuses ?? [])];
    }
    #report() {
        const statuses = this.#statuses();
        const text = JSON.stringify(statuses);
        if (text === this.#reported || this.#stopped.aborted)
            return;
        this.#reported = text;
        this.#options.onProgress?.(statuses);
    }
    async #result() {
        const custom = this.#custom;
        const warnings = [
            ...(custom && !this.#options.isPartial ? (0,track_targets/* unmatchedEntries */.kk)(this.#choice, custom.statuses) : []),
            ...this.#followers.flatMap(({ warning }) => warning ?? []),
            ...(custom?.warnings ?? []),
        ];
        const found = { resources: this.#statuses(), warnings };
        const ofCustom = custom?.failures ?? [];
        if (this.#failures.length > 0 || custom?.hasFailed)
            return { ...found, outcome: 'failed', failures: [...this.#failures, ...ofCustom] };
        if (this.#isReady() && ofCustom.length === 0)
            return { ...found, outcome: 'ready', failures: [] };
        const { lost } = this.#liveObjects;
        const unready = this.#followers.filter(({ verdict, awaitsHelm }) => lost || !(verdict.ready || awaitsHelm));
        const explain = ({ verdict }) => {
            if (lost)
                return { severity: 'final', reason: 'ConnectionLost', message: lost };
            return verdict.problems[0];
        };
        const failures = await Promise.all(unready.map((follower) => follower.explain(explain(follower))));
        return { ...found, outcome: 'timed-out', failures: [...failures, ...ofCustom] };
    }
}


/***/ }),

/***/ 82272:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: () => (/* binding */ selectTargets),
/* harmony export */   H8: () => (/* binding */ refOf),
/* harmony export */   JB: () => (/* binding */ selectCustomResources),
/* harmony export */   gs: () => (/* binding */ isKindOf),
/* harmony export */   iY: () => (/* binding */ withNamespace),
/* harmony export */   kk: () => (/* binding */ unmatchedEntries),
/* harmony export */   sO: () => (/* binding */ runsToAnEnd)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _manifest_resource_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34945);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33725);



const MAX_NAMED = 5;
const GROUPS = {
    Deployment: 'apps',
    StatefulSet: 'apps',
    DaemonSet: 'apps',
    ReplicaSet: 'apps',
    Job: 'batch',
    Pod: '',
    PersistentVolumeClaim: '',
    Canary: 'flagger.app',
};
/** What is watched and waited for. */
function selectTargets(choice) {
    const { hookEvents = [], filter = {} } = choice;
    return candidatesOf(choice).filter((target) => passes(target, filter) && (target.hooks.length === 0 || target.hooks.some((one) => hookEvents.includes(one))));
}
/** The custom resources that are read without being named in `trackResources`. */
function selectCustomResources(choice) {
    const { filter = {} } = choice;
    if (filter.trackResources?.length)
        return [];
    return candidatesOf(choice).filter((target) => target.shape === 'custom' && passesKinds(target, filter));
}
/**
 * A warning for each entry of the filter that selects nothing. `reporting` are the custom resources that turned out to
 * have a condition. A hook counts also when its event does not fire this time.
 */
function unmatchedEntries(choice, reporting) {
    const { filter = {} } = choice;
    const { trackResources = [], trackKinds = [] } = filter;
    const selected = candidatesOf(choice).filter((target) => passes(target, filter));
    const unmatched = trackResources.length > 0
        ? trackResources
            .filter((pattern) => !selected.some((target) => matches(target, pattern)))
            .map((pattern) => `the trackResources entry ${describePattern(pattern)}`)
        : trackKinds
            .filter((kind) => ![...selected, ...reporting].some((one) => isKindOf(one)(kind)))
            .map((kind) => `the trackKinds entry ${kind}`);
    const present = candidatesOf(choice).filter(({ shape }) => shape !== 'custom');
    const names = present.slice(0, MAX_NAMED).map(_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describeResource */ .w9).join(', ');
    const hint = names && `; the manifest has ${names}${present.length > MAX_NAMED ? ' and more' : ''}`;
    return unmatched.map((entry) => `${entry} matches nothing that can be followed${hint}`);
}
function withNamespace(resources, namespace) {
    return resources.map((resource) => ({ ...resource, namespace: resource.namespace || namespace }));
}
function refOf({ apiVersion, kind, namespace, name }) {
    return { apiVersion, kind, namespace, name };
}
function isKindOf(resource) {
    return (kind) => kind.toLowerCase() === resource.kind.toLowerCase();
}
function runsToAnEnd(shape) {
    return shape === 'Job' || shape === 'Pod';
}
function hasFixedName({ body }) {
    return Boolean((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(body, 'metadata', 'name')) || !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(body, 'metadata', 'generateName');
}
function workloadTypeOf({ apiVersion, kind }) {
    const shapes = Object.keys(GROUPS);
    return shapes.find((shape) => shape === kind && GROUPS[shape] === (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOf */ .F)(apiVersion)) ?? 'custom';
}
/** All that some filter could select. */
function candidatesOf({ resources, namespace }) {
    return withNamespace(resources, namespace)
        .map((resource) => ({ ...resource, shape: workloadTypeOf(resource) }))
        .filter((target) => hasFixedName(target) && (target.shape !== 'custom' || isCustomGroup((0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOf */ .F)(target.apiVersion))))
        .filter(({ hooks, shape }) => hooks.length === 0 || runsToAnEnd(shape));
}
function passes(target, filter) {
    const { trackResources = [] } = filter;
    if (trackResources.length > 0)
        return trackResources.some((pattern) => matches(target, pattern));
    return target.shape !== 'custom' && passesKinds(target, filter);
}
function passesKinds(target, { skipKinds = [], trackKinds = [] }) {
    return !skipKinds.some(isKindOf(target)) && (trackKinds.length === 0 || trackKinds.some(isKindOf(target)));
}
function matches(target, { kind, name, namespace }) {
    if (kind && !isKindOf(target)(kind))
        return false;
    if ((name && name !== target.name) || (namespace && namespace !== target.namespace))
        return false;
    // Many custom kinds never get a Ready condition, so a name that merely matches one must not make us wait for it.
    return Boolean(target.shape === 'custom' ? kind : kind || name || namespace);
}
function describePattern({ kind, name, namespace }) {
    const fields = Object.entries({ kind, name, namespace }).filter(([, value]) => value);
    return `{${fields.map((field) => field.join(': ')).join(', ')}}`;
}
/** Kubernetes' own groups are `apps`, `networking.k8s.io` and the like. */
function isCustomGroup(group) {
    return group.includes('.') && !/^(rbac\.authorization|[a-z]+)\.k8s\.io$/.test(group);
}


/***/ })

};
//# sourceMappingURL=pipeline-track-rollout.2600.js.map
