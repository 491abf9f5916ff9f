export const id = 4764;
export const ids = [4764,2328,1855];
export const modules = {

/***/ 2328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ unreachable),
/* harmony export */   NK: () => (/* binding */ ignoreStatus),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   b$: () => (/* binding */ ClusterError),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89555);



/** The API server refused a request, or could not be reached. */
class ClusterError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    /** The HTTP status; 0 when no answer came. */
    status;
    /** Kubernetes' word for it, such as `AlreadyExists`; without an answer, the system's, such as `ECONNREFUSED`. */
    reason;
    /** The `details` of the server's answer. For `Invalid`, its `causes` name the fields. */
    details;
    constructor(message, fault) {
        super(message, { hint: fault.hint });
        this.name = 'ClusterError';
        this.status = fault.status;
        this.reason = fault.reason;
        this.details = fault.details;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof ClusterError && statuses.includes(error.status);
}
/** For `.catch()`: turns these refusals into undefined. */
function ignoreStatus(...statuses) {
    return (error) => {
        if (!hasStatus(error, ...statuses))
            throw error;
        return undefined;
    };
}
/** `body` is a Status object, unless a proxy, a load balancer or the server's flow control answered. */
function refusal(server, status, body, retryAfter) {
    const answer = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonIn */ .Y)(body);
    const stated = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(answer, 'details');
    const details = { ...(retryAfter && { retryAfterSeconds: retryAfter }), ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(stated) && stated) };
    const fault = { status, reason: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'reason'), details };
    if (status === 401) {
        const hint = 'they may have expired: log in again, or renew the token in the kubeconfig';
        return new ClusterError(`the cluster at ${server} does not accept the credentials`, { ...fault, hint });
    }
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'message') || `${server} answered ${status}: ${body.trim().slice(0, 200)}`;
    return new ClusterError(message, fault);
}
function unreachable(server, cause) {
    const reason = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(cause) ?? '';
    return new ClusterError(`cannot reach the cluster at ${server}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause) || reason}`, { status: 0, reason });
}


/***/ }),

/***/ 5255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ lastWriteOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

/** When an object was last written, in milliseconds. It is the server's time, so a client's clock does not matter. */
function lastWriteOf(object, counts = () => true) {
    const writes = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'metadata', 'managedFields').filter((entry) => counts((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'manager')));
    const times = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'creationTimestamp'), ...writes.map((entry) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'time'))];
    return Math.max(0, ...times.map(Date.parse).filter(Number.isFinite));
}


/***/ }),

/***/ 89555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ jsonIn)
/* harmony export */ });
/** Undefined for text that is no JSON. The parser's message is dropped, since it would quote text that may be secret. */
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 34945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ groupOf)
/* harmony export */ });
/** The API group: empty for the core group. */
function groupOf(apiVersion) {
    return apiVersion.includes('/') ? apiVersion.slice(0, apiVersion.indexOf('/')) : '';
}


/***/ }),

/***/ 25817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lm: () => (/* binding */ graceLongerBy),
/* harmony export */   TO: () => (/* binding */ isComingUp),
/* harmony export */   Zr: () => (/* binding */ GracePeriods),
/* harmony export */   ps: () => (/* binding */ DEFAULT_GRACE)
/* harmony export */ });
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22398);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67212);
// Grace periods tell a problem that passes from one that will not. Each problem is timed from when it was first seen,
// and is hopeless once it has lasted as long as its severity allows. A crash or a missing object is excused while
// another resource of the release is still starting, since that may be what the pod needs. Once the excuse ends, the
// pod gets time for one more restart.
//
// Example: web crashes because its database is still starting.
//    0 s  web is in CrashLoopBackOff after two restarts: an early crash, tolerated for 30 s
//   30 s  the time is up, but the database is still starting, so web is excused
//   40 s  the database is ready; web's next restart is awaited until 95 s (40 s again for the back-off, plus `retry`)
// If that restart works, web becomes ready. If it crashes a third time, that is a crash loop, and hopeless after 3 s.


const DEFAULT_GRACE = {
    crashLoop: 3000,
    earlyCrash: 30_000,
    // The kubelet tries again after 10 s, which gets past a registry's hiccup.
    image: 15_000,
    refusal: 5000,
    missing: 60_000,
    retry: 15_000,
    condition: 5000,
};
/** For `--track-grace`. */
function graceLongerBy(seconds = 0) {
    return Object.fromEntries(Object.entries(DEFAULT_GRACE).map(([name, ms]) => [name, ms + seconds * 1000]));
}
/**
 * Whether a resource is still starting, and so may yet provide what another one lacks. One that has problems itself
 * does not count, so that two crashing workloads cannot excuse each other.
 */
function isComingUp(verdict) {
    return (!verdict.ready &&
        verdict.problems.every(({ isRetrying }) => isRetrying) &&
        (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .restartsOf */ .wN)(verdict.pods) < _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .CRASH_LOOP_RESTARTS */ .eW);
}
/** Decides when one resource's problems have become hopeless. It is told the time, and reads no clock. */
class GracePeriods {
    #grace;
    #since = new Map();
    #forgiven;
    #extraAttempts = new Map();
    constructor(grace) {
        this.#grace = grace;
    }
    /**
     * The first problem that has outlasted its grace period. Call it with every verdict, so that the timer of a problem
     * that went away is reset.
     */
    hopelessIn(verdict, othersComingUp, now) {
        const before = this.#since;
        this.#since = new Map(verdict.problems.map((problem) => [keyOf(problem), before.get(keyOf(problem)) ?? now]));
        const restarts = (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .restartsOf */ .wN)(verdict.pods);
        const isForgiven = (problem) => problem.excused === true || (othersComingUp && ['crashLoop', 'earlyCrash', 'missing'].includes(problem.severity));
        if (verdict.ready)
            this.#forgiven = undefined;
        if (verdict.problems.some(isForgiven))
            this.#forgiven = { from: this.#forgiven?.from ?? now, until: now, restarts };
        return verdict.problems.find((problem) => {
            if (problem.isRetrying || this.#awaitsExtraAttempt(problem, now))
                return false;
            if (problem.severity === 'final')
                return true;
            if (isForgiven(problem) || (problem.severity !== 'image' && this.#awaitsNextTry(restarts, now)))
                return false;
            return now - (this.#since.get(keyOf(problem)) ?? now) >= this.#grace[problem.severity];
        });
    }
    /** Gives a problem its whole grace period again. */
    renew(problem) {
        this.#since.delete(keyOf(problem));
    }
    /** A container gets one extra attempt only, or a ConfigMap that is written all the time would excuse it for ever. */
    mayGetExtraAttempt(problem) {
        return problem.attempt !== undefined && !this.#extraAttempts.has(attemptKeyOf(problem));
    }
    /** Puts off judging the problem until the kubelet has tried again, or should have. */
    grantExtraAttempt(problem, now) {
        const { number = 0, backoffMs = 0 } = problem.attempt ?? {};
        this.#extraAttempts.set(attemptKeyOf(problem), { after: number, until: now + backoffMs + this.#grace.retry });
    }
    #awaitsExtraAttempt(problem, now) {
        const extra = this.#extraAttempts.get(attemptKeyOf(problem));
        return (extra !== undefined && now < extra.until && (problem.attempt?.number ?? Number.POSITIVE_INFINITY) <= extra.after);
    }
    /**
     * After a problem stops being excused, wait for one more restart. Back-off doubles, so that comes within about as
     * long as the failures have lasted.
     */
    #awaitsNextTry(restarts, now) {
        const forgiven = this.#forgiven;
        if (!forgiven || restarts > forgiven.restarts)
            return false;
        return now < forgiven.until + Math.min(forgiven.until - forgiven.from, _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_BACKOFF_MS */ .BT) + this.#grace.retry;
    }
}
/** It stays the same when an early crash becomes a crash loop, or a failed pull a back-off. */
function attemptKeyOf({ reason, pod, container }) {
    return [reason === 'CrashLoopBackOff', (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(pod), container].join('/');
}
function keyOf({ severity, pod, container, awaits }) {
    return [severity, (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(pod), container, awaits?.name].join('/');
}


/***/ }),

/***/ 22398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ countAt),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   G: () => (/* binding */ holding),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   XJ: () => (/* binding */ isObserved),
/* harmony export */   Xh: () => (/* binding */ eventsAbout),
/* harmony export */   fy: () => (/* binding */ isTerminating),
/* harmony export */   kz: () => (/* binding */ uidOf),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   up: () => (/* binding */ containerStatuses)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

function nameOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'name');
}
function uidOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
/** Kubernetes leaves out a count that is zero. */
function countAt(object, ...path) {
    return Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(object, ...path) ?? 0);
}
function conditionOf(object, type) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'status', 'conditions').find((condition) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(condition, 'type') === type);
}
/** The condition, if its status is True. */
function holding(object, type) {
    const condition = conditionOf(object, type);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(condition, 'status') === 'True' ? condition : undefined;
}
function isOwnedBy(object, owner) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'metadata', 'ownerReferences').some((reference) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(reference, 'uid') === uidOf(owner));
}
function isTerminating(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'deletionTimestamp') !== '';
}
/** Whether the controller has seen the object's current spec, so that the status describes it. */
function isObserved(object) {
    return countAt(object, 'status', 'observedGeneration') >= countAt(object, 'metadata', 'generation');
}
function containerStatuses(pod) {
    return [...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(pod, 'status', 'initContainerStatuses'), ...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(pod, 'status', 'containerStatuses')];
}
/** The events about these objects, oldest first. */
function eventsAbout(events, ...objects) {
    const uids = objects.map(uidOf).filter(Boolean);
    return events
        .filter((event) => uids.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(event, 'involvedObject', 'uid')))
        .sort((a, b) => timeOf(a) - timeOf(b));
}
function timeOf(event) {
    const times = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(event, 'series', 'lastObservedTime'), event.lastTimestamp, event.eventTime];
    return Date.parse(String(times.find(Boolean) ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(event, 'metadata', 'creationTimestamp')));
}


/***/ }),

/***/ 67212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ MAX_BACKOFF_MS),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Sr: () => (/* binding */ refusalProblem),
/* harmony export */   U3: () => (/* binding */ podProblems),
/* harmony export */   eW: () => (/* binding */ CRASH_LOOP_RESTARTS),
/* harmony export */   ps: () => (/* binding */ delayOf),
/* harmony export */   wN: () => (/* binding */ restartsOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22398);


/** The longest that the kubelet backs off. */
const MAX_BACKOFF_MS = 300_000;
/** Many programs exit once or twice while a sidecar or the network comes up. */
const CRASH_LOOP_RESTARTS = 3;
const WAITING = {
    InvalidImageName: 'final',
    ErrImageNeverPull: 'final',
    ErrImagePull: 'image',
    ImagePullBackOff: 'image',
    CreateContainerConfigError: 'missing',
    CreateContainerError: 'missing',
};
/** What keeps a pod from running, if it is more than slowness. `events` may be about other objects too. */
function podProblems(pod, events) {
    if ((0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .holding */ .G)(pod, 'Ready'))
        return [];
    const own = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .eventsAbout */ .Xh)(events, pod);
    const created = Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pod, 'metadata', 'creationTimestamp'));
    const problems = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up)(pod).flatMap((status) => {
        const problem = waitingProblem(status, own, created) ?? crashProblem(status, created);
        return problem ? [{ ...problem, container: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'name') }] : [];
    });
    return [...problems, ...mountProblems(pod, own)].map((problem) => ({ ...problem, pod }));
}
function waitingProblem(status, events, created) {
    const reason = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'reason');
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'message');
    const severity = Object.hasOwn(WAITING, reason) ? WAITING[reason] : undefined;
    if (!severity)
        return undefined;
    const problem = { severity, reason, message, awaits: awaitedIn(message) };
    if (severity !== 'image')
        return problem;
    const lacksPullSecret = events.some(({ reason }) => reason === 'FailedToRetrieveImagePullSecret');
    return { ...problem, ...lastPull(status, events, created), severity: lacksPullSecret ? 'missing' : severity };
}
/** The status keeps showing a failed pull while the kubelet pulls again. Only the order of the events tells. */
function lastPull(status, events, created) {
    const own = events.filter((event) => {
        const path = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'involvedObject', 'fieldPath');
        return !path || path.endsWith(`{${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'name')}}`);
    });
    const pulls = own.filter(({ reason }) => reason === 'Pulling');
    const pull = pulls.at(-1);
    // A back-off is also reported with the reason `Failed`, but does not mean that a pull has ended.
    const failure = own.findLast((event) => event.reason === 'Failed' && !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'message').includes('BackOff'));
    const number = pulls.reduce((sum, one) => sum + ((0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(one, 'series', 'count') || (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(one, 'count') || 1), 0);
    return {
        attempt: { began: pull ? (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pull) : created, number, backoffMs: MAX_BACKOFF_MS },
        isRetrying: pull && failure ? (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pull) > (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(failure) : number > 1,
    };
}
function crashProblem(status, created) {
    const restarts = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'restartCount');
    const looping = restarts >= CRASH_LOOP_RESTARTS;
    const justExited = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'state', 'terminated', 'exitCode') !== 0;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'reason') !== 'CrashLoopBackOff' && !(looping && justExited))
        return undefined;
    const exit = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, justExited ? 'state' : 'lastState', 'terminated');
    return {
        severity: looping ? 'crashLoop' : 'earlyCrash',
        reason: 'CrashLoopBackOff',
        message: `${describeExit(exit)}, restarted ${restarts === 1 ? 'once' : `${restarts} times`}`,
        attempt: {
            began: Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(exit, 'startedAt')) || created,
            number: restarts,
            backoffMs: backoffIn((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'message')),
        },
    };
}
/** The kubelet writes such as `back-off 2m40s restarting failed container`. */
function backoffIn(message) {
    const [, minutes = 0, seconds] = /back-off (?:(\d+)m)?([\d.]+)s/.exec(message) ?? [];
    return seconds ? (Number(minutes) * 60 + Number(seconds)) * 1000 : MAX_BACKOFF_MS;
}
function describeExit(terminated) {
    const why = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(terminated, 'reason'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(terminated, 'message').trim().split('\n')[0]];
    const notable = why.filter((text) => text && text !== 'Error').join(': ');
    return `exited with code ${(0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(terminated, 'exitCode')}${notable && ` (${notable})`}`;
}
/** A volume that cannot be mounted shows in no status, only in events. */
function mountProblems(pod, warnings) {
    const hasStarted = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up)(pod).some((status) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, 'state', 'waiting') === undefined);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pod, 'status', 'phase') !== 'Pending' || hasStarted)
        return [];
    return warnings.flatMap((event) => {
        const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'message');
        const awaits = event.reason === 'FailedMount' ? awaitedIn(message) : undefined;
        return awaits ? [{ severity: 'missing', reason: 'FailedMount', message, awaits }] : [];
    });
}
function awaitedIn(message) {
    const [, kind, name] = /\b(secret|configmap)s? "([^"]+)" not found/.exec(message) ?? [];
    return name ? { kind: kind === 'secret' ? 'Secret' : 'ConfigMap', name } : undefined;
}
/** The API server will not let a controller create its pods. */
function refusalProblem(message, excused) {
    // A missing service account, a webhook that is down or a quota not yet computed may clear up, and gets the longer
    // grace period. A refusal by a limit or a policy is deliberate.
    const isMeant = /exceeded quota|failed quota|violates PodSecurity|usage per (Container|Pod)|denied|is invalid/.test(message);
    return { severity: isMeant ? 'refusal' : 'missing', reason: 'FailedCreate', message, excused };
}
/** Why a pod that has no problem is not ready yet, where Kubernetes says. */
function delayOf(pod) {
    const scheduled = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(pod, 'PodScheduled');
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'status') === 'False' ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'message') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'reason') : '';
}
/** The most restarts of any container in these pods that is not ready. */
function restartsOf(pods) {
    const unready = pods.flatMap(_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up).filter((status) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, 'ready') !== true);
    return Math.max(0, ...unready.map((status) => (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'restartCount')));
}


/***/ }),

/***/ 61767:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   trackManifest: () => (/* binding */ trackManifest)
/* harmony export */ });
/* harmony import */ var _rollout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22600);

/** Follows a manifest that somebody else applies, or has applied. What does not exist yet is waited for. */
async function trackManifest(options) {
    const rollout = new _rollout_js__WEBPACK_IMPORTED_MODULE_0__/* .Rollout */ .m(options);
    await rollout.start({ baseline: false });
    return rollout.finish(options.timeoutSeconds);
}


/***/ })

};
//# sourceMappingURL=pipeline-track-problems.4764.js.map
