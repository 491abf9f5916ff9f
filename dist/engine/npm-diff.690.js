export const id = 690;
export const ids = [690,6183];
export const modules = {

/***/ 77836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ GENERATED)
/* harmony export */ });
/** What a diff shows for a part of a manifest that differs from one render to the next. */
const GENERATED = '<generated>';


/***/ }),

/***/ 80690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withDrift: () => (/* binding */ withDrift)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/mask/deployed-places.js
var deployed_places = __webpack_require__(65998);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/plan/changes.js
var changes = __webpack_require__(53793);
// EXTERNAL MODULE: ./lib/pipeline/plan/random/fold.js + 1 modules
var fold = __webpack_require__(3755);
// EXTERNAL MODULE: ./lib/pipeline/plan/random/pairs.js
var random_pairs = __webpack_require__(26183);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/pipeline/plan/step.js
var plan_step = __webpack_require__(44624);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/items.js
var drift_items = __webpack_require__(59556);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/observe.js
var observe = __webpack_require__(54220);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/owners.js
var owners = __webpack_require__(92046);
;// CONCATENATED MODULE: ./lib/pipeline/plan/drift/fix.js






const OUR_MANAGER = 'hf-mend';
const MAX_TRIES = 5;
/** Puts an object back as its manifest has it, and keeps what the server and controllers added. */
async function fixObject(declared, fixing) {
    const { cluster, namespace } = fixing;
    const ref = { ...declared, namespace: declared.namespace || namespace };
    await despiteConflicts(async () => {
        const live = await cluster.get(ref);
        if (!live)
            return recreate(declared.body, fixing);
        await cluster.update(restored(declared.body, live), { fieldManager: OUR_MANAGER });
    });
    await despiteConflicts(async () => {
        const live = await cluster.get(ref);
        const managedFields = live && handedToHelm((0,json/* listAt */.gT)(live, 'metadata', 'managedFields').filter(json/* isObject */.Gv));
        if (!managedFields)
            return;
        const resourceVersion = (0,json/* textAt */.$6)(live, 'metadata', 'resourceVersion');
        await cluster.patch(ref, { metadata: { resourceVersion, managedFields } });
    });
}
/** The live object with its drift undone. */
function restored(declared, live) {
    return undo(declared, (0,observe/* observe */.l)(declared, live), live);
}
function undo(declared, seen, live) {
    if ((0,external_node_util_.isDeepStrictEqual)(declared, seen))
        return live;
    if ((0,json/* isObject */.Gv)(seen) && (0,json/* isObject */.Gv)(live) && ((0,json/* isObject */.Gv)(declared) || declared === undefined || declared === null)) {
        const keys = new Set([...Object.keys(live), ...Object.keys(declared ?? {})]);
        const entries = [...keys]
            .map((key) => [key, undo((0,json/* dig */.rO)(declared, key), (0,json/* dig */.rO)(seen, key), (0,json/* dig */.rO)(live, key))])
            .filter(([, value]) => value !== undefined);
        return entries.length > 0 || declared ? Object.fromEntries(entries) : undefined;
    }
    if (!Array.isArray(seen) || !Array.isArray(live))
        return declared;
    const wanted = Array.isArray(declared) ? declared : [];
    const identity = (0,drift_items/* identityIn */.K)(wanted.length > 0 ? wanted : live);
    if (!identity)
        return declared;
    const like = (items, item) => items.find((other) => identity(other) === identity(item));
    // The order of init containers matters, so what is still there keeps its place.
    const items = live.flatMap((item) => {
        const fixed = like(seen, item) === undefined ? item : like(wanted, item) && undo(like(wanted, item), like(seen, item), item);
        return fixed === undefined ? [] : [fixed];
    });
    for (const [index, item] of wanted.entries())
        if (like(live, item) === undefined)
            items.splice(index, 0, item);
    return items;
}
/** With the marks by which Helm knows its own objects. */
async function recreate(body, { cluster, name, namespace, serverSide }) {
    const marks = {
        labels: { 'app.kubernetes.io/managed-by': 'Helm' },
        annotations: { 'meta.helm.sh/release-name': name, 'meta.helm.sh/release-namespace': namespace },
    };
    const marked = merged(body, { metadata: marks });
    const options = { namespace, fieldManager: 'helm' };
    await (serverSide ? cluster.apply(marked, options) : cluster.create(marked, options));
}
/**
 * Helm 4 would be refused with a conflict when it next changes a field that the drift fix has come to own, so the
 * fields are given back to helm.
 */
function handedToHelm(entries) {
    const ours = entries.find(({ manager }) => manager === OUR_MANAGER);
    if (!ours)
        return undefined;
    const helms = entries.filter((entry) => (0,owners/* isHelm */.$j)((0,json/* textAt */.$6)(entry, 'manager')) && !entry.subresource);
    const heir = helms.find(({ operation }) => operation === 'Apply') ?? helms[0];
    if (!heir)
        return entries.map((entry) => (entry === ours ? { ...entry, manager: 'helm', operation: 'Apply' } : entry));
    return entries
        .filter((entry) => entry !== ours)
        .map((entry) => (entry === heir ? merged(entry, { fieldsV1: ours.fieldsV1 }) : entry));
}
function merged(lower, upper) {
    const entries = Object.entries(upper).map(([key, value]) => {
        const below = (0,json/* dig */.rO)(lower, key);
        return [key, (0,json/* isObject */.Gv)(below) && (0,json/* isObject */.Gv)(value) ? merged(below, value) : value];
    });
    return { ...lower, ...Object.fromEntries(entries) };
}
/** Controllers write an object's status at any time, also between our read and our write. */
async function despiteConflicts(work, tries = MAX_TRIES) {
    try {
        await work();
    }
    catch (error) {
        if (tries <= 1 || !(0,cluster_error/* hasStatus */.Ro)(error, 409))
            throw error;
        await despiteConflicts(work, tries - 1);
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/drift/find.js
// Drift is what somebody changed in a live object since helm deployed it. A live object always differs from its
// manifest, since the server adds defaults and controllers add fields. So it is first reduced to the fields that the
// manifest sets or that a person added (`observe.ts`), and only then compared. Two differences are still no drift:
// replicas that an autoscaler sets, and fields that the server drops, which a dry run shows.
//
// Example: the manifest has `replicas: 2` and `image: shop:1`. The live object has `replicas: 5`, `image: shop:2` and a
// default `dnsPolicy`. With an autoscaler on it, only the image has drifted.







const READS_AT_ONCE = 8;
/** Compares the objects of a manifest with the live ones. It needs no permission but to read them. */
async function findDrift(resources, cluster, namespace) {
    const unreadable = new Set();
    const found = await (0,parallel/* mapInParallel */.H)(resources, READS_AT_ONCE, (resource) => driftOf(resource, cluster, resource.namespace || namespace).catch((error) => {
        if (!(0,cluster_error/* hasStatus */.Ro)(error, 403))
            throw error;
        unreadable.add(resource);
        return undefined;
    }));
    return {
        drifted: found.filter((one) => one !== undefined),
        unreadable: resources.filter((resource) => unreadable.has(resource)),
    };
}
async function driftOf(resource, cluster, namespace) {
    const live = await cluster.get({ ...resource, namespace });
    if (!live) {
        const expires = (0,json/* dig */.rO)(resource.body, 'spec', 'ttlSecondsAfterFinished') !== undefined;
        return expires ? undefined : { declared: resource, seen: undefined };
    }
    const { rules: _filledByTheServer, ...aggregated } = resource.body;
    let body = (0,observe/* withEncodedData */.J)(resource.body.aggregationRule ? aggregated : resource.body);
    const differences = () => (0,fields/* fieldChanges */.wV)((0,observe/* observe */.l)(body, live), body);
    if (differences().length === 0)
        return undefined;
    if (differences().some(({ path }) => path === '.spec.replicas') && (await isAutoscaled(live, cluster))) {
        body = { ...body, spec: { ...((0,json/* isObject */.Gv)(body.spec) ? body.spec : {}), replicas: (0,json/* dig */.rO)(live, 'spec', 'replicas') } };
    }
    if (differences().some(({ before }) => before === undefined))
        body = await asStored(body, live, cluster);
    const seen = (0,observe/* observe */.l)(body, live);
    return (0,external_node_util_.isDeepStrictEqual)(seen, body) ? undefined : { declared: { ...resource, body }, seen };
}
async function isAutoscaled(live, cluster) {
    const scalesIt = (entry) => entry.subresource === 'scale' && /controller-manager|keda|autoscal/.test((0,json/* textAt */.$6)(entry, 'manager'));
    if ((0,json/* listAt */.gT)(live, 'metadata', 'managedFields').filter(json/* isObject */.Gv).some(scalesIt))
        return true;
    // An autoscaler leaves alone what was scaled to zero.
    if ((0,json/* dig */.rO)(live, 'spec', 'replicas') === 0)
        return false;
    const namespace = (0,json/* textAt */.$6)(live, 'metadata', 'namespace');
    const scalers = await cluster
        .list({ apiVersion: 'autoscaling/v2', kind: 'HorizontalPodAutoscaler', namespace })
        .catch((0,cluster_error/* ignoreStatus */.NK)(403, 404));
    return (scalers ?? []).some((scaler) => (0,json/* textAt */.$6)(scaler, 'spec', 'scaleTargetRef', 'kind') === live.kind &&
        (0,json/* textAt */.$6)(scaler, 'spec', 'scaleTargetRef', 'name') === (0,json/* textAt */.$6)(live, 'metadata', 'name'));
}
/** A missing field was removed, or is one that the server does not know. A dry run tells which, where RBAC allows one. */
async function asStored(body, live, cluster) {
    const stored = await cluster
        .update(restored(body, live), { dryRun: true, fieldManager: 'helm' })
        .catch((0,cluster_error/* ignoreStatus */.NK)(400, 403, 404, 409, 422));
    return stored ? (0,observe/* observe */.l)(body, stored) : body;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/drift/step.js















/** Adds to a step the objects that were edited or deleted since the deploy, and the means to put them back. */
async function withDrift(step, options) {
    const { nextRevision, located, plan } = step;
    const installed = (0,deployed/* installedRevision */.AB)(located);
    if (!nextRevision || !installed)
        return step;
    const { cluster, namespace } = located;
    const content = await (installed.lastDeployed ?? installed).content();
    const found = await findDrift((0,parse/* parseManifest */.Ng)(content.manifest), cluster, namespace);
    const onlyFixesDrift = plan.action === 'none';
    const drifted = onlyFixesDrift ? found.drifted : await beforeUpgrade(found.drifted, nextRevision, step);
    const unchecked = found.unreadable.map((resource) => options.redactor.redact((0,risk/* objectTitle */.UP)(resource)));
    if (drifted.length === 0)
        return { ...step, plan: { ...plan, unchecked } };
    const changes = [...(await driftChanges(drifted, nextRevision, options)), ...plan.changes];
    const fixing = { cluster, namespace, name: located.settings.name, serverSide: content.applyMethod === 'ssa' };
    // An upgrade creates what is missing by itself.
    const objects = drifted.flatMap(({ seen, declared }) => (seen || onlyFixesDrift ? [declared] : []));
    const driftFix = {
        objects,
        carryOut: async () => void (await (0,parallel/* mapInParallel */.H)(objects, 1, (one) => fixObject(one, fixing))),
    };
    const withFix = { ...step, plan: { ...plan, changes, unchecked }, driftFix };
    return onlyFixesDrift ? (0,plan_step/* inState */.ph)(withFix, { status: 'drifted' }) : withFix;
}
/**
 * The drift to fix before an upgrade. Each edited field goes straight to the value that the upgrade gives it, so an
 * edit by hand that has since been committed is never undone in between.
 */
async function beforeUpgrade(drifted, nextRevision, { located }) {
    if (drifted.length === 0)
        return drifted;
    const keyOf = (resource) => (0,pairs/* objectKey */.T)(resource, located.namespace);
    const prepared = new Map((0,parse/* parseManifest */.Ng)(await nextRevision.manifest()).map((resource) => [keyOf(resource), resource]));
    const targets = drifted.flatMap(({ declared, seen }) => {
        const next = prepared.get(keyOf(declared));
        if (!next)
            return [];
        return { ...declared, body: graft(declared.body, seen, (0,observe/* withEncodedData */.J)(next.body)) };
    });
    return (await findDrift(targets, located.cluster, located.namespace)).drifted;
}
/** `declared`, with the value from `next` in each field where `seen` differs from it. */
function graft(declared, seen, next) {
    if ((0,external_node_util_.isDeepStrictEqual)(declared, seen))
        return declared;
    const sides = [declared, seen, next];
    if (!sides.every((side) => (0,fields/* isContainer */.u_)(side) && Array.isArray(side) === Array.isArray(next)))
        return next;
    const [old, live, fresh] = sides.map((side) => new Map((0,fields/* childrenOf */.LU)(side).map((child) => [child.step, child])));
    const entries = [...new Map([...(old ?? []), ...(live ?? [])])].flatMap(([step, { key }]) => {
        const value = graft(old?.get(step)?.value, live?.get(step)?.value, fresh?.get(step)?.value);
        return value === undefined ? [] : [[key, value]];
    });
    return Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
/**
 * The deployed objects hold the generated passwords that are in use. Two renders show which fields those are, so that
 * they can be hidden.
 */
async function driftChanges(drifted, nextRevision, options) {
    const renders = nextRevision.dependencies.mayBeRandom && (await Promise.all([nextRevision.manifest(), nextRevision.renderAgain()]));
    const places = (0,deployed_places/* placesOfDrift */.n)((await options.places?.()) ?? {}, options.redactor);
    const twins = (0,random_pairs.twinsOf)(renders ? (0,pairs/* changedPairs */.Q)(...renders, options) : []);
    return drifted.map(({ declared, seen }) => {
        const key = (0,pairs/* objectKey */.T)(declared, options.namespace);
        const twin = declared.kind === 'Secret' ? undefined : twins.get(key);
        const concealed = (body) => {
            const versions = twin && { before: body, first: twin.first.body, second: twin.second.body };
            const folded = versions && (0,fold/* foldRandom */.X)(versions, (text) => options.redactor.holdsSecret(text));
            return { ...declared, body: (folded?.before ?? body) };
        };
        const pair = { key, before: seen && concealed(seen), after: concealed(declared.body), random: [] };
        return { ...(0,changes/* objectChange */.a)(pair, options, places), drift: true };
    });
}


/***/ }),

/***/ 3755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ foldRandom)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/manifest/generated.js
var generated = __webpack_require__(77836);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
;// CONCATENATED MODULE: ./lib/pipeline/plan/random/shape.js


/** The placeholder for old text that may be generated, and that does not fit the pattern of the new text. */
const HIDDEN = '<hidden>';
/** Two keys, salted hashes or times can share a part by chance, so each of these counts as one word. */
const PEM = '-----BEGIN [A-Z ]+-----[^-]*-----END [A-Z ]+-----';
const TIME = String.raw `\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?`;
const BCRYPT = String.raw `\$2[aby]\$\d\d\$[./\w]{53}`;
const WORD = new RegExp(`${PEM}|${TIME}|${BCRYPT}|[A-Za-z0-9]+|[^]`, 'g');
const OF_ANY_LENGTH = new RegExp(`^(?:${PEM}|${TIME})`);
const MAX_EDITS = 1000;
function wordsIn(text) {
    return text.match(WORD) ?? [];
}
/** Undefined where the two are too different to line up. */
function shapeOf(first, second) {
    const parts = (0,array/* diffArrays */.E)(wordsIn(first), wordsIn(second), { maxEditLength: MAX_EDITS });
    if (!parts)
        return undefined;
    const fixed = [''];
    const sides = [];
    let open;
    for (const [index, { value, added, removed }] of parts.entries()) {
        const text = value.join('');
        // Punctuation between two random words, as in a UUID, is part of the random text.
        const isChance = open && index < parts.length - 1 && !/[A-Za-z0-9]{2}|\n/.test(text);
        if (!added && !removed && !isChance) {
            fixed[fixed.length - 1] = text;
            open = undefined;
            continue;
        }
        if (!open) {
            open = ['', ''];
            sides.push(open);
            fixed.push('');
        }
        if (!added)
            open[0] += text;
        if (!removed)
            open[1] += text;
    }
    const gaps = sides.map(([one, other]) => ({
        length: one.length === other.length && !OF_ANY_LENGTH.test(one) ? one.length : undefined,
        blanks: blanksIn(one) === blanksIn(other) && !OF_ANY_LENGTH.test(one) ? blanksIn(one) : 0,
    }));
    return { fixed, gaps };
}
function textOf({ fixed }) {
    return fixed.join(generated/* GENERATED */.K);
}
/** An earlier text with its own generated parts replaced. It equals `textOf(shape)` if nothing else differs. */
function conceal(text, shape) {
    let [result, from] = ['', 0];
    for (const [index, gap] of shape.gaps.entries()) {
        const span = locate(text, from, shape.fixed[index] ?? '', gap, shape.fixed[index + 1] ?? '');
        if (!span || (gap.blanks > 0 && gap.blanks !== blanksIn(text.slice(span.start, span.end))))
            return withoutUnknownWords(text, shape);
        result += text.slice(from, span.start) + generated/* GENERATED */.K;
        from = span.end;
    }
    return result + text.slice(from);
}
/** Finds a gap by the text before it, or, where that has changed, by the text after it. */
function locate(text, from, left, { length }, right) {
    const start = text.startsWith(left, from) ? from + left.length : afterLastLineOf(left, text, from);
    const nextLine = /^\n?[^\n]*/.exec(right)?.[0] ?? '';
    const endFrom = (position) => (right ? text.indexOf(nextLine, position) : text.length);
    const checked = (span) => {
        const isInside = span.start >= from && span.end >= span.start && span.end <= text.length;
        return isInside && !splitsWord(text, span.start) && !splitsWord(text, span.end) ? span : undefined;
    };
    if (start === undefined) {
        const end = endFrom(from);
        return length === undefined ? undefined : checked({ start: end - length, end });
    }
    const size = length ?? OF_ANY_LENGTH.exec(text.slice(start))?.[0].length;
    if (size !== undefined)
        return checked({ start, end: start + size });
    const end = endFrom(start);
    return text.slice(start, end).includes('\n') ? undefined : checked({ start, end });
}
function afterLastLineOf(left, text, from) {
    const anchor = left.slice(Math.max(0, left.lastIndexOf('\n')));
    if (!anchor.trim())
        return undefined;
    const [pieces, times] = [text.slice(from).split(anchor), left.split(anchor).length - 1];
    return pieces.length > times ? from + pieces.slice(0, times).join(anchor).length + anchor.length : undefined;
}
function blanksIn(text) {
    return text.split(' ').length - 1;
}
function splitsWord(text, position) {
    return position > 0 && /^[A-Za-z0-9]{2}$/.test(text.slice(position - 1, position + 1));
}
function withoutUnknownWords(text, { fixed }) {
    const known = new Set(fixed.flatMap(wordsIn));
    return wordsIn(text)
        .map((word) => (known.has(word) || /^\s$/.test(word) ? word : HIDDEN))
        .filter((word, index, words) => word !== HIDDEN || words[index - 1] !== HIDDEN)
        .join('');
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/random/fold.js
// A chart that generates a password or a certificate renders differently each time, which would show as a change in
// every diff. So it is rendered twice from the same inputs, and what differs between those two renders is random.
// Folding replaces that part with the same placeholder on the old and the new side, which leaves the real changes.
//
// Example: the deployed value is `user=ann token=k3x9`, and the two renders give `user=bob token=p7q2` and `user=bob
// token=m4z8`. The diff shows `user=ann token=<generated>` becoming `user=bob token=<generated>`.





const BASE64 = /^(?:[A-Za-z0-9+/]{4})+(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/;
const MAX_BASE64_LENGTH = 1 << 20;
function foldRandom(versions, holdsSecret, path = '') {
    const { before, first, second } = versions;
    if (second === undefined || (0,external_node_util_.isDeepStrictEqual)(first, second))
        return { before, after: first, random: [] };
    const changed = before === undefined || (0,external_node_util_.isDeepStrictEqual)(before, first) ? [] : [path];
    if (isShuffle(first, second)) {
        return isShuffle(first, before)
            ? { before: first, after: first, random: changed }
            : { before, after: first, random: [] };
    }
    if ((0,fields/* isContainer */.u_)(first))
        return foldChildren(versions, holdsSecret, path);
    const [old, after] = foldScalar(versions, holdsSecret);
    return { before: before === undefined ? undefined : old, after, random: changed };
}
/** Templates that range over Sprig's `keys` give the same items in any order. */
function isShuffle(one, other) {
    const sorted = (value) => {
        if (Array.isArray(value))
            return value.map((item) => JSON.stringify(item)).sort();
        return typeof value === 'string' ? wordsIn(value).sort() : undefined;
    };
    const items = sorted(one);
    return items !== undefined && typeof one === typeof other && (0,external_node_util_.isDeepStrictEqual)(items, sorted(other));
}
function foldChildren({ before, first, second }, holdsSecret, path) {
    const isList = Array.isArray(first);
    const isAlike = isList ? Array.isArray(before) : (0,json/* isObject */.Gv)(before);
    const [old, fresh, again] = [isAlike ? (0,fields/* childrenOf */.LU)(before) : [], (0,fields/* childrenOf */.LU)(first), (0,fields/* childrenOf */.LU)(second)];
    const [oldByStep, againByStep] = [old, again].map((all) => new Map(all.map((child) => [child.step, child])));
    const replaced = new Map();
    const random = [];
    const after = fresh.map(({ step, key, value }, index) => {
        // An item whose name is random is known only by its place.
        const hasRandomName = isList && !againByStep?.has(step) && again.length === fresh.length;
        const [earlier, twin] = hasRandomName ? [old[index], again[index]] : [oldByStep?.get(step), againByStep?.get(step)];
        const folded = foldRandom({ before: earlier?.value, first: value, second: twin?.value }, holdsSecret, path + (hasRandomName ? `[${index}]` : step));
        if (earlier)
            replaced.set(earlier.key, folded.before);
        random.push(...folded.random);
        return [key, folded.after];
    });
    const build = (entries) => isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    return {
        before: isAlike ? build(old.map(({ key, value }) => [key, replaced.get(key) ?? value])) : before,
        after: build(after),
        random,
    };
}
function foldScalar({ before, first, second }, holdsSecret) {
    const whole = (isSame) => [isSame ? generated/* GENERATED */.K : HIDDEN, generated/* GENERATED */.K];
    if (typeof first !== 'string' || typeof second !== 'string')
        return whole(typeof before === typeof first);
    const old = typeof before === 'string' ? before : '';
    const [plainOld, plainFirst, plainSecond] = [old, first, second].map(decoded);
    if (plainFirst !== undefined && plainSecond !== undefined) {
        const inner = foldRandom({ before: plainOld ?? '', first: plainFirst, second: plainSecond }, () => false);
        return whole(inner.before === inner.after);
    }
    const shape = shapeOf(first, second);
    if (!shape)
        return whole(false);
    const sides = [conceal(old, shape), textOf(shape)];
    // Replacing only a part of a secret would leave a rest that the redactor no longer recognises, so all of it is
    // replaced.
    return holdsSecret(first) || holdsSecret(old) ? whole(sides[0] === sides[1]) : sides;
}
function decoded(text) {
    if (text.length > MAX_BASE64_LENGTH || !BASE64.test(text))
        return undefined;
    const plain = Buffer.from(text, 'base64').toString();
    return /[^\P{C}\n\r\t]|\uFFFD/u.test(plain) ? undefined : plain;
}


/***/ }),

/***/ 26183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foldPairs: () => (/* binding */ foldPairs),
/* harmony export */   twinsOf: () => (/* binding */ twinsOf)
/* harmony export */ });
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44314);
/* harmony import */ var _fold_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3755);


/** `unsteady` holds what differs between the two renders. Objects with random names are matched in order. */
function twinsOf(nondeterministic) {
    const unmatched = nondeterministic.flatMap(({ before, after }) => (after && !before ? after : []));
    const takeAlike = (first) => {
        const index = unmatched.findIndex(({ kind }) => kind === first.kind);
        return index < 0 ? undefined : unmatched.splice(index, 1)[0];
    };
    return new Map(nondeterministic.flatMap(({ key, before: first, after }) => {
        const second = first && (after ?? takeAlike(first));
        return first && second ? [[key, { first, second }]] : [];
    }));
}
/** Makes both sides alike where they differ by chance. An object that only drew another name becomes one change. */
function foldPairs(pairs, nondeterministic, holdsSecret) {
    const twins = twinsOf(nondeterministic);
    const removed = new Set(pairs.filter(({ after }) => !after));
    const takePredecessor = (first, second) => {
        const found = [...removed].find(({ before }) => {
            const names = (0,_fold_js__WEBPACK_IMPORTED_MODULE_1__/* .foldRandom */ .X)({ before: before?.name, first: first.name, second: second.name }, () => false);
            return before?.kind === first.kind && before.namespace === first.namespace && names.before === names.after;
        });
        if (found)
            removed.delete(found);
        return found?.before;
    };
    const kept = pairs
        .filter(({ after }) => after)
        .map((pair) => {
        const twin = twins.get(pair.key);
        if (!twin)
            return { ...pair, random: [] };
        const { first, second } = twin;
        const before = pair.before ?? (first.name === second.name ? undefined : takePredecessor(first, second));
        const folded = (0,_fold_js__WEBPACK_IMPORTED_MODULE_1__/* .foldRandom */ .X)({ before: before?.body, first: first.body, second: second.body }, holdsSecret);
        return {
            ...pair,
            before: before && { ...before, ...(0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .resourceOf */ .KU)(folded.before) },
            after: { ...first, ...(0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .resourceOf */ .KU)(folded.after) },
            random: folded.random,
            unfolded: [before, first],
        };
    });
    return [...kept, ...[...removed].map((pair) => ({ ...pair, random: [] }))];
}


/***/ }),

/***/ 88965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
//# sourceMappingURL=npm-diff.690.js.map
