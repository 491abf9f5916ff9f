export const id = 7171;
export const ids = [7171,7909];
export const modules = {

/***/ 80649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ recordSizeWarning),
/* harmony export */   Y: () => (/* binding */ largeRecordSize)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);


/** What a Secret or a ConfigMap may hold. */
const MAX_RECORD_BYTES = 2 ** 20;
const WARNING_SHARE = 0.9;
const BASE64_GROWTH = 4 / 3;
/**
 * The size in KiB of the record that helm will store, if that comes near the limit or passes it. The record is JSON with
 * the chart's own files in base64, the values and the manifest, gzipped and then in base64 again.
 */
async function largeRecordSize({ chart, values }, manifest) {
    const files = [...(await chart.storedFiles())];
    const texts = [manifest, ...values.documents.map(({ source }) => source.text)];
    const isLarge = (bytes) => bytes * BASE64_GROWTH > MAX_RECORD_BYTES * WARNING_SHARE;
    if (!isLarge([...files.map(([, data]) => data), ...texts].reduce((sum, { length }) => sum + length, 0)))
        return undefined;
    const record = JSON.stringify([files.map(([name, data]) => ({ name, data: data.toString('base64') })), texts]);
    // The quickest level packs worse than helm's, so what fits with it fits.
    if (!isLarge((await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzip)(record, { level: 1 })).length))
        return undefined;
    const { length } = await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzip)(record);
    return isLarge(length) ? Math.round((length * BASE64_GROWTH) / 1024) : undefined;
}
function recordSizeWarning(kibibytes) {
    const limit = MAX_RECORD_BYTES / 1024;
    const outlook = kibibytes > limit ? 'so helm will probably fail to store it' : 'so it cannot grow much more';
    return `Helm's record of the release takes about ${kibibytes} KiB and may have ${limit}, ${outlook}. Leave files out with .helmignore, or split the release`;
}


/***/ }),

/***/ 97171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planAgainstRevision: () => (/* binding */ planAgainstRevision)
});

// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/base/system/progress.js
var system_progress = __webpack_require__(50088);
// EXTERNAL MODULE: ./lib/clients/git/export.js + 1 modules
var git_export = __webpack_require__(98562);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/load.js + 21 modules
var helmfile_load = __webpack_require__(16378);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/prune/orphans.js
var orphans = __webpack_require__(97056);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/needs.js
var needs = __webpack_require__(22358);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/base.js
var revision_base = __webpack_require__(93947);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/mask/release-places.js
var release_places = __webpack_require__(81695);
// EXTERNAL MODULE: ./lib/pipeline/release/inputs.js
var inputs = __webpack_require__(33415);
// EXTERNAL MODULE: ./lib/pipeline/release/render.js
var render = __webpack_require__(18966);
// EXTERNAL MODULE: ./lib/pipeline/plan/changes.js
var plan_changes = __webpack_require__(53793);
// EXTERNAL MODULE: ./lib/pipeline/plan/diff-args.js
var diff_args = __webpack_require__(44327);
// EXTERNAL MODULE: ./lib/pipeline/plan/options.js
var plan_options = __webpack_require__(23098);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/assess.js
var assess = __webpack_require__(37909);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/failed-hooks.js
var failed_hooks = __webpack_require__(10106);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/failed-side.js
var failed_side = __webpack_require__(81427);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/secrets/sources/surroundings.js
var surroundings = __webpack_require__(81149);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/folder.js + 1 modules
var folder = __webpack_require__(90113);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/secret-names.js
var secret_names = __webpack_require__(44936);
// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/secrets/sops/encrypted-file.js
var encrypted_file = __webpack_require__(14160);
// EXTERNAL MODULE: ./lib/secrets/sources/placeholder.js
var placeholder = __webpack_require__(35645);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/environment.js
var environment = __webpack_require__(41193);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/loading/layers.js
var loading_layers = __webpack_require__(48094);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/values-text.js
var values_text = __webpack_require__(54839);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/value-changes.js
var value_changes = __webpack_require__(48945);
;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/placeholder-faults.js
/**
 * Whether a placeholder caused an error. That a release has one is not enough: the error must lead back to it.
 *
 * For example, `db.password` is a placeholder. "at '/db/password': does not match pattern" names its key, and a `fail` two
 * lines below `.Values.db.password` reads it, so both are excused. "the values file mial.yaml does not exist" is not.
 */












/** A placeholder is there and is not empty, so it causes none of these. */
const OF_ANOTHER_KIND = /\brequired\b(?!Env)|missing propert|additional propert|nil pointer|parse error at|not defined/i;
const TEMPLATE_PLACE = /(templates\/[^\s:)]+)(?::(\d+))?/g;
const LINES_ABOVE = 5;
/** `isNewFailure`: the base renders, with the placeholders that it has. */
async function isCausedByPlaceholder(error, side, isNewFailure) {
    const { record } = side.services.host.secrets;
    if (!record || error instanceof encrypted_file/* BadFileError */._M)
        return false;
    if (side.stage !== 'render')
        return record.isIn(error.message) || (error.origin !== undefined && readsPlaceholder(error.origin, side, record));
    if (!isNewFailure && lacksWholeMaps(side, record))
        return true;
    const paths = [...(0,value_changes/* leavesOfValues */.q)(side.values)].flatMap(([path, { text }]) => (record.isIn(text) ? path : []));
    const keys = paths.flatMap(lastKeyOf);
    const templates = keys.length > 0 ? await failingLines(error, side, isNewFailure) : '';
    // A schema lists each value that it refuses, and one true mistake among them is enough.
    const faults = error.message.match(/^\s*- .*/gm) ?? [error.message];
    return faults.every((fault) => record.isIn(fault) ||
        (!OF_ANOTHER_KIND.test(fault) && keys.some((key) => namesKey(fault, key) || readsKey(templates, key))));
}
/** Some placeholders are empty maps, so that any value may be lacking. */
function lacksWholeMaps({ target, values }, record) {
    return ((0,environment/* unknownSecretsOf */.pZ)(target.state.environment).length > 0 ||
        values.documents.some(({ secret, source }) => secret && (0,placeholder/* isOpaquePlaceholder */.vI)(source.text)) ||
        values.inputs.some((input) => input.kind === 'reference' && record.emptied.has(input.text)));
}
/** Whether the line of a values template reads a placeholder, by itself or through a variable of the template. */
function readsPlaceholder(origin, { target }, record) {
    if (!(0,values_text/* isRenderedByName */.we)(origin.file.path))
        return false;
    const stateLeaves = [...(0,fields/* leavesOf */.wf)((0,plain/* toPlain */.U)((0,loading_layers/* stateValuesOf */.Th)(target.state)))];
    const keys = stateLeaves.flatMap(([path, leaf]) => (record.isIn(String(leaf)) ? lastKeyOf(path) : []));
    const words = [
        ...record.missedVariables,
        ...(record.lacksSecrets ? ['fetchSecretValue', 'expandSecretRefs'] : []),
        ...(record.programs.notes().length > 0 ? ['exec', 'envExec'] : []),
    ];
    const isTainted = (line) => keys.some((key) => readsKey(line, key)) || line.split(/[^\w$]+/).some((word) => words.includes(word));
    const { line, lineText } = (0,source/* positionOf */.df)(origin);
    for (const earlier of origin.file.text.split('\n').slice(0, line - 1))
        if (isTainted(earlier))
            words.push(...(earlier.match(/\$\w+(?=(?:\s*,\s*\$\w+)?\s*:?=)/g) ?? []));
    return isTainted(lineText);
}
/** The lines of the chart's templates at which helm stopped. Without a line number, the whole file if it never worked. */
async function failingLines({ message }, side, isNewFailure) {
    const { prepared, services } = side;
    const charts = await services.charts();
    const source = prepared && (await charts.source({ ...prepared, host: services.host }).catch(ignore_user_error/* ignoreUserError */.G));
    if (!source || source.kind === 'path')
        return '';
    const own = await (0,content/* filesOf */.R8)(source);
    const all = [own, ...(await (0,content/* packedSubcharts */.k$)(own))];
    const excerpts = [...message.matchAll(TEMPLATE_PLACE)].flatMap(([, path = '', line]) => all.flatMap((files) => {
        const lines = (0,content/* fileIn */.Ed)(files, path)?.toString().split('\n') ?? [];
        if (line)
            return lines.slice(Math.max(0, Number(line) - 1 - LINES_ABOVE), Number(line));
        return isNewFailure ? [] : lines;
    }));
    return excerpts.join('\n');
}
function lastKeyOf(path) {
    return /([\w-]+)["\]]*$/.exec(path.replace(/(\[\d+\])+$/, ''))?.slice(1) ?? [];
}
function namesKey(message, key) {
    return new RegExp(`${(0,secret_names/* soundsSecret */.z3)(key) ? '\\b' : '(?:[./]|- )'}${key}(?![\\w-]|\\.(?:ya?ml|tpl))`, 'i').test(message);
}
function readsKey(template, key) {
    return new RegExp(`[."]${key}(?![\\w-])`).test(template);
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/not-reviewed.js
/**
 * Decides what it means that a release fails at the head. Each of its errors needs an excuse, or the change broke it:
 *
 * - The base fails in the same way.
 * - Its chart cannot be had, for want of the network or a login.
 * - A placeholder caused it.
 * - It lacks a file that a hook would have written, and that hook could not run here.
 */













async function judge(head, circumstances) {
    const { old, failedHooks, shows, inCheckout } = circumstances;
    const { redactor, runtime, host } = head.services;
    const failed = old && (0,failed_side/* isFailed */.I)(old) ? old : undefined;
    const atBase = failed?.errors.map(({ message }) => gistOf(inCheckout(message), failed)) ?? [];
    const unexplained = [];
    for (const error of head.errors)
        if (!(await isCausedByPlaceholder(error, head, old !== undefined && !failed)))
            unexplained.push(error);
    const broken = unexplained.find((error) => !atBase.includes(gistOf(error.message, head)) &&
        !(head.stage === 'chart' && (0,surroundings/* lacksSurroundings */.w)(error.message)) &&
        !awaitsHook(error, failedHooks));
    const change = broken ? 'broken' : failed?.digest === head.digest ? 'untouched' : 'touched';
    const lead = unexplained.length === 0 ? `${head.target.release.name} does not render with placeholders: ` : '';
    const error = ownCopyOf(broken ?? unexplained[0] ?? head.errors[0], change === 'untouched' ? undefined : head);
    const cause = lead + (0,safe_messages/* describeSafely */.s4)(error, runtime.cwd, redactor);
    // If a file is missing at the head alone, its values would all look removed.
    const isComparable = change !== 'untouched' && shows !== 'nothing' && !(broken && head.stage === 'values');
    const before = old && ((0,failed_side/* isFailed */.I)(old) ? old.values : old.prepared.values);
    const values = isComparable ? (0,value_changes/* valueChanges */.B)(before, head.values, redactor, shows === 'paths') : [];
    const texts = [
        ...head.values.documents.map(({ source }) => source.text),
        ...head.values.assignments.map((one) => one.value),
    ];
    const isSealable = head.stage === 'render' && unexplained.length === 0 && !texts.some((text) => host.secrets.record?.isPlainIn(text));
    const chartFiles = old && change !== 'untouched' ? await differingFiles(old, head) : [];
    const notReviewed = {
        cause: redactor.redactMessage(cause),
        change,
        values,
        ...(chartFiles.length > 0 && { chartFiles }),
    };
    return { notReviewed, broken, isSealable };
}
/** Only for a chart in a folder, since its version seldom tells that it changed. */
async function differingFiles(...sides) {
    const [old, next] = await Promise.all(sides.map((side) => localFilesOf(side).catch(ignore_user_error/* ignoreUserError */.G)));
    if (!old || !next)
        return [];
    const isSame = (path) => (0,external_node_util_.isDeepStrictEqual)(old.get(path), next.get(path));
    return [...new Set([...old.keys(), ...next.keys()])].filter((path) => !isSame(path)).sort();
}
/** They are read from the folder, since a release whose values fail never gets its chart. */
async function localFilesOf(side) {
    const target = (0,failed_side/* isFailed */.I)(side) ? side.target : side.prepared;
    const [charts, helm] = [await side.services.charts(), await side.services.helm(target.state)];
    const path = charts.localPath({ ...target, helm });
    if (!path || (0,paths/* kindOfPath */.Bs)(path) !== 'directory')
        return undefined;
    return new Map([...(0,folder/* readFolder */.j)(path).files].filter(([name]) => !(0,content/* isSubchartArchive */.Zj)(name)));
}
/**
 * Releases and sides share some errors, such as a failed download, and the error names whichever met it last. The copy
 * names this release at the head, or none, so that untouched releases with one cause are told together.
 */
function ownCopyOf({ message, origin, hint, chain }, head) {
    const copy = new user_error/* UserError */.yo(message, { origin, hint });
    copy.chain.push(...chain.filter(({ label }) => !label.startsWith('in release ')));
    const release = head?.target.release;
    if (release)
        copy.chain.push({ label: `in release ${release.id}, declared at`, origin: release.origin });
    return copy;
}
/** A message without what differs between two sides that fail alike: the version, line numbers and temporary folders. */
function gistOf(message, { target: { release } }) {
    const versions = [release.version, ...(release.chart.match(/\d+\.\d+\.\d+/g) ?? [])].filter(Boolean);
    return versions
        .reduce((text, version) => text.replaceAll(version, ''), message)
        .replace(/(?::|\bline )\d+/g, '')
        .replace(/\S*[\\/]hf-\w{6}[\\/]\S*/g, (path) => (0,external_node_path_.basename)(path).replace(/^\d+-/, ''));
}
function awaitsHook({ message }, failedHooks) {
    const path = /^the .*?(\S+) does not exist$/.exec(message)?.[1] ?? /cannot read (\S+?):? /.exec(message)?.[1];
    return path !== undefined && failedHooks.some((failed) => (0,failed_hooks/* mayWrite */.J)(failed, (0,external_node_path_.basename)(path)));
}

// EXTERNAL MODULE: ./lib/pipeline/plan/revision/sides.js
var sides = __webpack_require__(41256);
;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/compare-release.js
/**
 * Compares one release between the base and the head, with as little work as will do. With the same pin and values it
 * needs no chart, and with the same inputs no render. If it fails at the base, it is tried again with the checkout's
 * untracked files, and failing that all of it is shown, with a note: a broken base must not block the change that mends
 * it. If it fails at the head, it is not reviewed.
 */

















const UNTRACKED_NOTE = 'Part of the base works only with files that git does not track, so there they count as unchanged.';
/** `declared` is the release at the head. It is unset for one that is to be uninstalled. */
async function compareRelease(release, declared, comparing) {
    const { base, options, services } = comparing;
    const { name, namespace, kubeContext, chart } = release;
    const title = (0,plan_plan/* releaseTitle */.KU)(release);
    const earlier = base.releases.get(title);
    const target = (declared ?? earlier)?.target;
    const addressed = target && (await (0,prepare/* addressRelease */.CE)(target, options, services).catch(ignore_user_error/* ignoreUserError */.G));
    const blank = {
        name,
        namespace,
        kubeContext,
        chart,
        fromVersion: earlier?.target.release.version || undefined,
        toVersion: declared?.target.release.version || undefined,
        suppressed: options.suppressDiff || release.spec.suppressDiff,
        view: addressed && (0,diff_args/* viewOf */.du)(addressed, options, services.runtime.env),
        action: 'none',
        changes: [],
    };
    const failedHooks = declared ? comparing.failedHooks.filter((failed) => (0,failed_hooks/* isHookOf */.HG)(declared.target, failed)) : [];
    const broken = failedHooks.find((failed) => (0,failed_hooks/* isBrokenByChange */.Bg)(failed, base.failedHooks))?.error;
    if (broken) {
        const cause = (0,safe_messages/* describeSafely */.s4)(broken, services.runtime.cwd, services.redactor);
        return { plan: { ...blank, notReviewed: { cause, change: 'broken', values: [] } }, touched: UNSEEN, broken };
    }
    if (!options.fullRender && declared?.pinned && declared.pinned === earlier?.pinned)
        return { plan: blank };
    const evaluated = await declared?.evaluate();
    const { old, isSame, assumption } = await earlierOf(title, evaluated, comparing);
    const unchanged = {
        ...blank,
        chartName: (evaluated ?? old)?.prepared?.chart.name,
        fromVersion: old?.prepared?.chart.version ?? blank.fromVersion,
        toVersion: evaluated?.prepared?.chart.version ?? blank.toVersion,
    };
    if (isSame)
        return { plan: unchanged };
    const rendered = old && !(0,failed_side/* isFailed */.I)(old) ? old : undefined;
    // A patched chart keeps the CRDs that the deployed revision lists. Here the base plays the deployed revision.
    const head = await declared?.render(rendered?.manifest ?? '', assumption);
    if (head && (0,failed_side/* isFailed */.I)(head))
        return notReviewed(unchanged, head, old, failedHooks, base);
    if (old && (0,failed_side/* isFailed */.I)(old))
        comparing.notes.add(`${title} does not render at the base, so all of it is shown: ${base.describe(old.errors[0])}`);
    const again = (0,once/* lazy */.R)(() => renderAgain(head));
    const compared = await withChanges(unchanged, rendered, head, again, earlier === undefined, assumption, options);
    if (!head || (earlier && !rendered) || options.onlyChanges)
        return compared;
    const { withFindingsBetween } = await Promise.all(/* import() */[__webpack_require__.e(5949), __webpack_require__.e(5953)]).then(__webpack_require__.bind(__webpack_require__, 45953));
    return { ...compared, plan: await withFindingsBetween(compared.plan, rendered, head, again) };
}
const UNSEEN = { isExact: false, rendered: () => [] };
async function notReviewed(plan, head, old, failedHooks, { inCheckout }) {
    const hidesSome = plan.view?.hiddenKinds.length || plan.view?.hiddenLines.length;
    const shows = plan.suppressed ? 'nothing' : hidesSome ? 'paths' : 'values';
    const { notReviewed, broken, isSealable } = await judge(head, { old, failedHooks, shows, inCheckout });
    const touched = notReviewed.change === 'untouched' ? undefined : { ...UNSEEN, refusesPlaceholder: isSealable };
    return { plan: { ...plan, notReviewed }, touched, broken };
}
async function withChanges(unchanged, old, head, headAgain, isNew, assumption, options) {
    const either = head ?? old;
    if (!either)
        return { plan: isNew ? unchanged : { ...unchanged, action: 'uninstall' } };
    const { namespace } = unchanged;
    const [before, after] = [old?.manifest ?? '', head?.manifest ?? ''];
    const places = () => (0,release_places/* placesAgainstRevision */.nF)(old, head, namespace);
    const compare = { ...(0,plan_options/* compareOptions */.Uq)(either.prepared, namespace, options, either.services), places };
    const { looksUp, readsCapabilities, readsApiVersions, mayBeRandom } = (0,inputs/* renderDependenciesOf */.rV)(either.prepared);
    const again = mayBeRandom ? headAgain : undefined;
    const changes = await (0,plan_changes/* compareManifests */.k)({ before, after, again }, compare);
    const action = head ? (isNew ? 'install' : changes.length > 0 ? 'upgrade' : 'none') : 'uninstall';
    let plan = await (0,assess/* assessSides */.p)({ ...unchanged, action, changes, blindLookup: head && looksUp }, old, head);
    if (head) {
        const unknown = assumption?.unknown ?? [];
        plan = await (await __webpack_require__.e(/* import() */ 3013).then(__webpack_require__.bind(__webpack_require__, 63013))).withCrdsBetween(plan, old, head, compare);
        if (head.prepared.settings.kubeVersion)
            plan = await (await __webpack_require__.e(/* import() */ 6688).then(__webpack_require__.bind(__webpack_require__, 6688))).withRemovedApis(plan, old, head);
        if (options.checkImages)
            plan = await (await __webpack_require__.e(/* import() */ 285).then(__webpack_require__.bind(__webpack_require__, 285))).withImageRisks(plan, head.prepared, head.services);
        if (unknown.length > 0 && (action !== 'none' || !old || (0,inputs/* inputsDigest */.KA)(old.prepared) !== (0,inputs/* inputsDigest */.KA)(head.prepared)))
            plan = await (await __webpack_require__.e(/* import() */ 5902).then(__webpack_require__.bind(__webpack_require__, 45902))).withUnknownApis(plan, [old, head], unknown, compare);
    }
    const isExact = !looksUp && !readsCapabilities && !readsApiVersions;
    // A release that reads files is rendered whatever its inputs, and only its manifest says whether they changed.
    const isTouched = action !== 'none' || !head || !old || (0,inputs/* inputsDigest */.KA)(head.prepared) !== (0,inputs/* inputsDigest */.KA)(old.prepared);
    return { plan, touched: isTouched ? { isExact, rendered: (0,once/* lazy */.R)(() => (0,parse/* parseManifest */.Ng)(after)) } : undefined };
}
/** The files that helm reads by itself may be gone by now, so such a release keeps its first manifest. */
async function renderAgain(side) {
    if (!side)
        return '';
    const { prepared, services, manifest = '', drewNothing } = side;
    return drewNothing || (0,inputs/* hasUnseenInputs */.A8)(prepared) || (0,inputs/* setsFiles */.HI)(prepared) ? manifest : (0,render/* renderOffline */.k5)(prepared, services);
}
/**
 * The release at the base, rendered unless it has the head's inputs. If it fails there, it gets the checkout's untracked
 * files, such as credentials kept out of git.
 */
async function earlierOf(title, head, comparing) {
    const attempt = async (base) => {
        const declared = base.releases.get(title);
        const old = await declared?.evaluate();
        const areSound = head && old && !(0,failed_side/* isFailed */.I)(head) && !(0,failed_side/* isFailed */.I)(old);
        if (areSound && !comparing.options.fullRender && (0,sides/* haveSameInputs */.k1)(head, old))
            return { old, isSame: true };
        // With its charts, such as a local chart's dependencies, it would have the same inputs on both sides.
        const lackCharts = head && old && (0,failed_side/* isFailed */.I)(head) && (0,failed_side/* isFailed */.I)(old) && head.lacksOnlyChart && old.lacksOnlyChart;
        if (lackCharts && !comparing.options.fullRender && head.digest === old.digest)
            return { old, isSame: true };
        const assumption = await assumptionOf([old, head], comparing);
        return { old: await declared?.render(undefined, assumption), assumption };
    };
    const first = await attempt(comparing.base);
    if (!first.old || !(0,failed_side/* isFailed */.I)(first.old))
        return first;
    // Untracked files are part of the head, so they cannot mend what fails there too.
    if (head && (0,failed_side/* isFailed */.I)(head) && head.errors[0].message === comparing.base.inCheckout(first.old.errors[0].message))
        return first;
    const fuller = await comparing.withUntracked();
    const second = fuller && (await attempt(fuller));
    if (!second?.old || (0,failed_side/* isFailed */.I)(second.old))
        return first;
    comparing.notes.add(UNTRACKED_NOTE);
    return second;
}
/** Undefined for a release whose chart asks for no API. */
async function assumptionOf(sides, { apisIn }) {
    const sound = sides.flatMap((side) => (side && !(0,failed_side/* isFailed */.I)(side) ? side.prepared : []));
    const asking = sound.find((prepared) => (0,inputs/* renderDependenciesOf */.rV)(prepared).readsApiVersions);
    return asking && (await __webpack_require__.e(/* import() */ 5902).then(__webpack_require__.bind(__webpack_require__, 45902))).assumptionFor(sound, await apisIn(asking.release.kubeContext));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var system_digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/secrets/references/address.js
var references_address = __webpack_require__(36040);
// EXTERNAL MODULE: ./lib/secrets/references/expression.js
var expression = __webpack_require__(70464);
// EXTERNAL MODULE: ./lib/secrets/scalars.js
var scalars = __webpack_require__(72988);
;// CONCATENATED MODULE: ./lib/secrets/sources/fallback.js











/** For a review: the real secrets where they can be had, and placeholders for the rest. Never deploy with these. */
function fallbackSecretSources(fallback, side = 'head', cwd = fallback.runtime.cwd) {
    const { real, runtime, redactor, record } = fallback;
    const handOut = (placeholder, isSecret = true) => {
        record.handedOut((0,scalars.textOf)(placeholder), isSecret);
        return (0,scalars.textOf)((0,scalars.registerScalarSecret)(placeholder, redactor));
    };
    const placeholders = (0,placeholder/* placeholderSecretSources */.gL)({
        runtime,
        lifelike: true,
        onPlaceholder: (placeholder) => handOut(placeholder),
        onReferencedFile: (file) => record.sawReferencedFile(nameOf(file.path), side, file),
    });
    const nameOf = (path) => (0,external_node_path_.relative)(cwd, path).replaceAll('\\', '/');
    const nameOfFile = ({ path }) => nameOf(path).replace(/#\d+\.yaml$/, '');
    /** The texts of the files that got placeholders. */
    const replaced = new Set();
    const either = async (wanted, ask) => {
        if (record.isGivenUp(wanted))
            return ask(placeholders);
        try {
            const answer = await ask(real);
            record.succeeded(wanted);
            return answer;
        }
        catch (error) {
            // A damaged file would fail the deploy too, which the review is there to foresee.
            const isFinal = runtime.signal.aborted || (error instanceof encrypted_file/* BadFileError */._M && side === 'head');
            if (!(error instanceof user_error/* UserError */.yo) || isFinal)
                throw error;
            runtime.log.debug(error.message);
            record.failed(wanted, error.message.replaceAll(`${cwd}/`, ''));
            return ask(placeholders);
        }
    };
    /** A file that is kept out of git is no part of the change, so the base reads the checkout's. */
    const folderFor = (address, directory) => {
        const local = side === 'base' ? (0,references_address/* parseLocalAddress */.Fi)(address, runtime.env) : undefined;
        if (local?.scheme !== 'file' || (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(directory, local.path)))
            return directory;
        const inCheckout = (0,external_node_path_.resolve)(runtime.cwd, nameOf(directory));
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(inCheckout, local.path)))
            return directory;
        record.borrowed(nameOf((0,external_node_path_.resolve)(directory, local.path)));
        return inCheckout;
    };
    const resolveOne = (reference) => {
        const lookUp = (address, standsAs) => {
            const one = { ...reference, text: `ref+${address}`, directory: folderFor(address, reference.directory), standsAs };
            const ask = async (sources) => {
                if (sources === placeholders && standsAs)
                    record.emptied.add(reference.text);
                return (0,plain/* fromPlain */.b)((await sources.resolve([one]))[0]);
            };
            const folder = (0,references_address/* dependsOnFolder */.hE)(address) ? nameOf(reference.directory) : '';
            const wanted = { kind: 'reference', name: one.text, folder };
            return reference.onlyIfKnown ? ask(record.hasFailed(wanted) ? placeholders : real) : either(wanted, ask);
        };
        const isSingle = /^(secret)?ref\+[^+\s]+\+?$/.test(reference.text);
        return (0,expression/* expand */.f)(reference.text, (address) => lookUp(address, isSingle ? reference.standsAs : undefined));
    };
    const outputOf = ({ program, args, directory }, start) => {
        const words = [program, ...args].map((word) => word.replaceAll(cwd, '.'));
        const call = JSON.stringify([nameOf(directory), words]);
        if (record.programs.isBlamed(call))
            return start();
        try {
            if (!record.programs.has(call, side))
                return start();
        }
        catch (error) {
            if (!(error instanceof user_error/* UserError */.yo) || runtime.signal.aborted)
                throw error;
            const isExcused = (0,surroundings/* lacksSurroundings */.w)(error.message) || words.some((word) => record.isIn(word));
            const message = redactor.redactProgramOutput(error.message.replaceAll(`${cwd}/`, ''));
            record.programs.add(call, side, { program: words[0] ?? '', message, isExcused });
        }
        // An edit to the script may change its output, so it changes the placeholder.
        return handOut((0,placeholder/* placeholderFor */.fr)(call + (0,system_digest/* digestOfFile */.Mk)((0,external_node_path_.resolve)(directory, program))), false);
    };
    return {
        async decrypt(file) {
            record.sawFile(nameOfFile(file), side, file);
            return either({ kind: 'file', name: nameOfFile(file) }, async (sources) => {
                if (sources === placeholders)
                    replaced.add(file.text);
                return sources.decrypt(file);
            });
        },
        checkIntact: async (file) => (side === 'head' ? real.checkIntact?.(file) : undefined),
        noteLeftEncrypted: (file) => record.sawFile(nameOfFile(file), side, file),
        guesserFor(file) {
            if (!replaced.has(file.text) || !(0,encrypted_file/* isOpaque */.qp)((0,encrypted_file/* readEncrypted */.ns)(file)))
                return undefined;
            const digest = (0,system_digest/* sha256 */.sc)(file.text);
            return {
                placeholderFor: (seed) => handOut((0,placeholder/* placeholderFor */.fr)(digest + seed)),
                noteGuess: (path) => record.guessed(path),
            };
        },
        resolve: (references) => Promise.all(references.map(resolveOne)),
        variable(name, required) {
            const value = real.variable(name, required);
            if (value || !required)
                return value;
            record.missedVariable(name);
            if (real.isSecretVariable?.(name)) {
                record.failed({ kind: 'variable', name }, `${name} is not set`);
                return placeholders.variable(`${name}_SECRET`);
            }
            // It is readable in a diff, and valid as a name in Kubernetes.
            const placeholder = `unset-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}`.replace(/-$/, '');
            record.handedOut(placeholder, false);
            return placeholder;
        },
        outputOf,
        isSecretVariable: (name) => real.isSecretVariable?.(name) ?? false,
        protect: (text) => real.protect(text),
        follow: (given, made) => real.follow?.(given, made),
        record,
        atBase: (baseCwd) => fallbackSecretSources(fallback, 'base', baseCwd),
    };
}

;// CONCATENATED MODULE: ./lib/secrets/sources/failed-programs.js
const MAX_REASON_LENGTH = 240;
/** The `exec` calls that failed in a review, each by a name that is the same at both revisions. */
class FailedPrograms {
    #failures = { head: new Map(), base: new Map() };
    #blamed = new Set();
    add(call, side, failure) {
        this.#failures[side].set(call, failure);
    }
    has(call, side) {
        return this.#failures[side].has(call);
    }
    /** The change made this call fail, so it gets no placeholder. */
    isBlamed(call) {
        return this.#blamed.has(call);
    }
    /** Blames each call that fails at the head alone and has no excuse. Says whether there was any. */
    blame() {
        const { head, base } = this.#failures;
        const fresh = [...head].filter(([call, { isExcused }]) => !isExcused && !base.has(call));
        for (const [call] of fresh) {
            this.#blamed.add(call);
            head.delete(call);
        }
        return fresh.length > 0;
    }
    notes() {
        const failures = [...this.#failures.head.values(), ...this.#failures.base.values()];
        const [first] = failures.map(({ message }) => message).sort();
        if (first === undefined)
            return [];
        const programs = [...new Set(failures.map(({ program }) => program))].sort().join(', ');
        const reason = first.replace(/\s+/g, ' ').slice(0, MAX_REASON_LENGTH);
        return [
            `These programs fail here, so exec gave placeholders for their output: ${programs}. The gate refuses a release that one reaches. First reason: ${reason}`,
        ];
    }
}

;// CONCATENATED MODULE: ./lib/secrets/sources/placeholder-record.js




const MAX_NAMED = 10;
const MIN_SEARCHED_LENGTH = 6;
const placeholder_record_MAX_REASON_LENGTH = 240;
/** Which secrets, variables and programs a review had to do without, and what a reader should be told about that. */
class PlaceholderRecord {
    #failures = new Map();
    #successes = new Set();
    #givenUp = new Set();
    #files = new Map();
    #referenced = new Map();
    #borrowed = new Set();
    #guessed = new Set();
    #variables = new Set();
    /** The text of each placeholder, and whether it stands for a secret. */
    #handedOut = new Map();
    /** The references that stand for a map, and so got an empty one. */
    emptied = new Set();
    programs = new FailedPrograms();
    handedOut(text, isSecret) {
        this.#handedOut.set(text, isSecret);
    }
    /** Whether a text is a placeholder or has one inside, also in base64 or in capitals. */
    isIn(text) {
        if (this.#handedOut.has(text))
            return true;
        const lower = text.toLowerCase();
        const forms = [...this.#handedOut.keys()].filter((one) => one.length >= MIN_SEARCHED_LENGTH);
        return forms.flatMap((one) => [one, btoa(one), decoded(one)]).some((form) => lower.includes(form.toLowerCase()));
    }
    /** Whether a text has a placeholder for something that is no secret: a plain variable, or a program's output. */
    isPlainIn(text) {
        return [...this.#handedOut].some(([one, isSecret]) => !isSecret && text.includes(one));
    }
    missedVariable(name) {
        this.#variables.add(name);
    }
    get missedVariables() {
        return [...this.#variables].sort();
    }
    get lacksSecrets() {
        return this.#failures.size > 0;
    }
    succeeded(wanted) {
        this.#successes.add(idOf(wanted));
    }
    failed(wanted, reason) {
        if (!this.hasFailed(wanted))
            this.#failures.set(idOf(wanted), { ...wanted, reason });
    }
    hasFailed(wanted) {
        return this.#failures.has(idOf(wanted));
    }
    isGivenUp(wanted) {
        return this.#givenUp.has(idOf(wanted));
    }
    sawFile(name, side, file) {
        const versions = this.#files.get(name) ?? { head: new Map(), base: new Map() };
        versions[side].set(file.text, file);
        this.#files.set(name, versions);
    }
    /** A reference into it could not be resolved. */
    sawReferencedFile(name, side, file) {
        const sides = { ...this.#referenced.get(name), [side]: file };
        this.#referenced.set(name, sides);
        // If only one side refers to it, that does not make its keys new or gone.
        if (!sides.head || !sides.base)
            return;
        this.sawFile(name, 'head', sides.head);
        this.sawFile(name, 'base', sides.base);
    }
    guessed(path) {
        this.#guessed.add(path);
    }
    borrowed(name) {
        this.#borrowed.add(name);
    }
    /**
     * Real values on one side and placeholders on the other would show every secret as changed. This gives up each secret
     * that only one side could have, and says whether there was any, so that the comparison is made again. So is
     * one in which a program got a placeholder although the change is what made it fail.
     */
    evenOut() {
        const uneven = [...this.#failures.keys()].filter((id) => this.#successes.has(id) && !this.#givenUp.has(id));
        for (const id of uneven)
            this.#givenUp.add(id);
        return this.programs.blame() || uneven.length > 0;
    }
    notes() {
        const failures = [...this.#failures].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, failure]) => failure);
        const borrowed = `The base reads these files from the checkout, since git does not track them there, so they count as unchanged: ${listed([...this.#borrowed].sort())}.`;
        const reason = failures[0]?.reason.replace(/\s+/g, ' ').slice(0, placeholder_record_MAX_REASON_LENGTH);
        const general = `Rendered with placeholders for secrets that could not be decrypted or resolved here: ${listed(failures.map(({ name }) => name))}. A deploy uses the real values. First reason: ${reason}`;
        const guessed = `These state values are missing, so they were taken to be in a file that is encrypted as a whole, and got placeholders: ${listed([...this.#guessed].sort())}. A misspelt name looks the same here.`;
        const unread = [...this.#files.keys()].sort().filter((name) => {
            const file = { kind: 'file', name };
            return this.hasFailed(file) || !this.#successes.has(idOf(file));
        });
        const variables = `These required variables are not set here, so they got placeholders: ${this.missedVariables.join(', ')}. The gate refuses a release that one reaches, unless it is a secret or declared with --unreviewed-env.`;
        return [
            ...(failures.some(({ kind }) => kind !== 'variable') ? [general] : []),
            ...(this.#variables.size > 0 ? [variables] : []),
            ...this.programs.notes(),
            ...(this.#guessed.size > 0 ? [guessed] : []),
            ...unread.flatMap((name) => this.#changesOf(name)),
            ...(this.#borrowed.size > 0 ? [borrowed] : []),
        ];
    }
    #changesOf(name) {
        const { head, base } = this.#files.get(name) ?? { head: new Map(), base: new Map() };
        const isOnBothSides = (text) => ['head', 'base'].every((side) => [...this.#files.values()].some((file) => file[side].has(text)));
        if ([...head.keys(), ...base.keys()].every(isOnBothSides))
            return [];
        const [old, fresh] = [base, head].map((files) => [...files.values()].map(readIfPossible));
        if ([...old, ...fresh].includes(undefined)) {
            return [
                `${name} changed. It is not a file that sops encrypted, so its keys are unknown and nothing of it is shown.`,
            ];
        }
        if ([...old, ...fresh].some(encrypted_file/* isOpaque */.qp)) {
            return [`${name} changed. It is encrypted as a whole, so what changed in it is not shown.`];
        }
        const [before, after] = [ciphertextsOf(old), ciphertextsOf(fresh)];
        const groups = {
            changed: [...after.keys()].filter((key) => before.has(key) && before.get(key) !== after.get(key)),
            added: [...after.keys()].filter((key) => !before.has(key)),
            removed: [...before.keys()].filter((key) => !after.has(key)),
        };
        const said = Object.entries(groups).flatMap(([word, keys]) => (keys.length > 0 ? `${word}: ${listed(keys)}` : []));
        const isAllNew = groups.changed.length > 1 && groups.changed.length + groups.added.length === after.size;
        const caveat = isAllNew ? ' Encrypting a file anew changes every key, whatever its value.' : '';
        return said.length > 0 ? [`Encrypted keys of ${name}, ${said.join('; ')}.${caveat}`] : [];
    }
}
function decoded(placeholder) {
    const text = Buffer.from(placeholder, 'base64').toString();
    return text.startsWith('stand-in-') ? text : placeholder;
}
function idOf({ kind, name, folder = '' }) {
    return [kind, name, folder].join('\0');
}
function readIfPossible(file) {
    try {
        return (0,encrypted_file/* readEncrypted */.ns)(file);
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            return undefined;
        throw error;
    }
}
function ciphertextsOf(files) {
    const byKey = new Map();
    for (const file of files) {
        (0,scalars.mapScalars)(file?.tree ?? null, (scalar, path) => {
            if ((0,encrypted_file/* ciphertextIn */.yT)(scalar))
                byKey.set(path.join('.'), (0,scalars.textOf)(scalar));
            return null;
        });
    }
    return byKey;
}
function listed(names) {
    const distinct = [...new Set(names)];
    const more = distinct.length - MAX_NAMED;
    return distinct.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/repeated-warnings.js
/** A word that names a file, or text in quotes: the part in which two warnings of one kind differ. */
const SUBJECT = /"[^"\n]*"|[^\s"]*(?:\/|\.\w)[^\s":,;]*/g;
const repeated_warnings_MAX_NAMED = 3;
/** A log that holds its warnings back, until `flush` gives one for each kind. */
function foldingWarnings(log) {
    const kinds = new Map();
    const warn = (message, origin) => {
        const kind = message.replace(SUBJECT, '');
        const alike = kinds.get(kind) ?? new Map();
        if (!alike.has(message))
            alike.set(message, origin);
        kinds.set(kind, alike);
    };
    const flush = () => {
        for (const alike of kinds.values()) {
            const [first = '', ...others] = alike.keys();
            for (const other of others)
                log.debug(other);
            log.warn(others.length > 0 ? `${first} (${likewise(first, others)})` : first, alike.get(first));
        }
        kinds.clear();
    };
    const passedOn = {
        debug: (message) => log.debug(message),
        info: (message) => log.info(message),
        error: (message, origin) => log.error(message, origin),
        live: (lines) => log.live(lines),
    };
    return { log: { ...passedOn, warn }, flush };
}
function likewise(first, others) {
    const known = first.match(SUBJECT) ?? [];
    const subjects = others
        .slice(0, repeated_warnings_MAX_NAMED)
        .flatMap((one) => one.match(SUBJECT)?.find((word) => !known.includes(word)) ?? []);
    return `and ${others.length} more like it: ${subjects.join(', ')}${others.length > repeated_warnings_MAX_NAMED ? ', …; --debug lists them' : ''}`;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/placeholders.js





/**
 * Makes a plan under the mode `review`, where a secret, a required variable or a program's output that cannot be had
 * gets a placeholder, and the plan's notes say so. If only one side could read a secret, the plan is made again with a
 * placeholder on both.
 */
async function withPlaceholders(services, makePlan) {
    const { host, runtime, redactor } = services;
    const record = new PlaceholderRecord();
    const fallback = fallbackSecretSources({ real: host.secrets, runtime, redactor, record });
    const { log, flush } = foldingWarnings(runtime.log);
    const attempt = () => makePlan((0,modes/* servicesInMode */.Zs)(services, 'review', { fallback, log }));
    const notes = () => record.notes().map((note) => redactor.redact(note));
    try {
        let result = await attempt();
        while (record.evenOut())
            result = await attempt();
        return { ...result, plan: { ...result.plan, notes: [...notes(), ...result.plan.notes] } };
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            for (const note of notes())
                (0,user_error/* within */.ux)(error, note);
        throw error;
    }
    finally {
        flush();
    }
}

// EXTERNAL MODULE: ./lib/pipeline/plan/revision/revision.js
var revision_revision = __webpack_require__(89979);
;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/against-revision.js
/**
 * `diff --against`: compares the project with itself at another commit, without a cluster. The head is the checkout,
 * and the base is a copy of that commit in a temporary folder. Both are loaded and their releases are paired by title.
 * A pair with the same inputs is unchanged and is not rendered; any other is rendered on both sides and compared.
 *
 * For example, a pull request edits the values of one release among fifteen. Thirty releases are evaluated, and helm
 * renders two. Each release ends as changed, unchanged or not reviewed, and none takes the others down with it.
 */

















/**
 * Compares the project with itself at a git revision. It needs no cluster, and renders only what the change touched.
 */
function planAgainstRevision(ref, load, options, services, onEvaluated) {
    const sparing = { ...load, onlyNeededSecrets: true };
    return withPlaceholders(services, (lenient) => compareWithRevision(ref, sparing, options, lenient, onEvaluated));
}
async function compareWithRevision(ref, load, options, services, onEvaluated) {
    const project = await (0,helmfile_load/* loadProject */.g)(load, services.host);
    const selections = (0,selection/* selectionsOf */.jy)(project, options, services.runtime.log);
    const revision = await (0,revision_revision/* openRevision */.k)(ref, load, project.path, services.runtime, services.copies);
    const withUntracked = (0,once/* lazy */.R)(async () => {
        const fuller = await revision.withUntracked();
        return fuller && (0,revision_base/* loadBase */.O)(fuller, options, services);
    });
    const notes = new Set(revision.hasHelmfile ? [] : ['The base has no helmfile, so every release is shown as new.']);
    const lacking = (0,git_export/* lackingIn */.T)(revision.root).join(', ');
    if (lacking)
        notes.add(`These could not be fetched for the base, so whatever reads them is shown as new: ${lacking}`);
    const base = await usableBase(await (0,revision_base/* loadBase */.O)(revision, options, services), withUntracked, notes);
    const reading = { flags: options, services, onEvaluated, inCheckout: (text) => text };
    const { releases: heads, failedHooks } = await (0,sides/* sidesOf */.Mm)(selections, reading);
    const brought = new once/* Once */.a();
    const apisIn = (context) => brought.get(context, async () => (await __webpack_require__.e(/* import() */ 513).then(__webpack_require__.bind(__webpack_require__, 50513))).apisOfProject(project, context, { heads, base }, services));
    const comparing = { apisIn, base, withUntracked, failedHooks, notes, options, services };
    const targets = (0,selection/* targetsOf */.QR)(selections);
    const progress = { doing: 'Comparing', log: services.runtime.log };
    const declared = await (0,system_progress/* mapWithProgress */.u)(targets, options.concurrency, progress, (target) => (0,prepare/* aboutRelease */.nC)(target, () => compareRelease(target.release, heads.get(target.release), comparing)));
    const titles = new Set(targets.map(({ release }) => (0,plan_plan/* releaseTitle */.KU)(release)));
    const gone = [...base.releases].flatMap(([title, side]) => (titles.has(title) ? [] : side));
    const dropped = await (0,parallel/* mapInParallel */.H)(gone, options.concurrency, async (side) => {
        if (!options.prune || !(0,orphans/* wouldBePruned */.ns)(side.target, project, load))
            return { plan: await abandoned(side, project) };
        const pruned = await compareRelease(side.target.release, undefined, comparing);
        return { ...pruned, plan: { ...pruned.plan, reason: orphans/* PRUNED */.Hh } };
    });
    const staying = [
        ...(0,needs/* keptBy */.mA)(project).filter(({ release }) => release.enabled),
        ...gone.flatMap(({ target }, index) => (dropped[index]?.plan.action === 'abandon' ? target : [])),
    ];
    const assessed = [...declared, ...dropped].map((one) => ({ ...one, plan: (0,needs/* withNeedRisk */.uv)(one.plan, staying) }));
    const explaining = { ...comparing, project, heads, revision, selected: targets.length };
    const { all, audit } = options.isPublic || assessed.some(({ plan }) => (0,plan_plan/* isChanged */.Hq)(plan))
        ? await (await __webpack_require__.e(/* import() */ 7772).then(__webpack_require__.bind(__webpack_require__, 27772))).explain(assessed, explaining)
        : { all: assessed, audit: undefined };
    const brokenHooks = failedHooks.filter((failed) => (0,failed_hooks/* isBrokenByChange */.Bg)(failed, base.failedHooks));
    const excusedHooks = failedHooks.filter((failed) => !brokenHooks.includes(failed));
    const plan = {
        environment: project.environment,
        comparison: { kind: 'revision', ref, commit: revision.commit },
        releases: all.map((one) => one.plan),
        notes: [...noteOnHooks(excusedHooks, services), ...[...notes].sort()],
        audit,
    };
    const touched = new Map(all.flatMap((one) => (one.touched ? [[one.plan, one.touched]] : [])));
    const broken = [...new Set([...brokenHooks.map(({ error }) => error), ...all.flatMap((one) => one.broken ?? [])])];
    return {
        project,
        selections,
        plan,
        touched,
        broken,
        revision,
        baseProject: base.project,
        baseFailure: base.failure && base.describe(base.failure),
    };
}
function noteOnHooks([first, ...others], { runtime, redactor }) {
    if (!first)
        return [];
    const lead = others.length === 0
        ? 'A hook does not work here, so the review lacks whatever it would do'
        : `${others.length + 1} hooks do not work here, so the review lacks whatever they would do. The first`;
    return [`${lead}: ${(0,safe_messages/* describeSafely */.s4)(first.error, runtime.cwd, redactor)}`];
}
async function usableBase(base, withUntracked, notes) {
    if (!base.failure)
        return base;
    const fuller = await withUntracked();
    if (fuller && !fuller.failure) {
        notes.add(UNTRACKED_NOTE);
        return fuller;
    }
    notes.add(`The base does not load, so every release is shown as new: ${base.describe(base.failure)}`);
    return base;
}
/** Helmfile never touches a release that left the file, which surprises people, so the plan says it. */
async function abandoned({ target, pinned, evaluate }, head) {
    const { name, namespace, kubeContext, chart, version } = target.release;
    const title = (0,plan_plan/* releaseTitle */.KU)(target.release);
    const known = pinned ? undefined : (await evaluate()).prepared?.chart;
    const stillDeclared = head.states.some((state) => state.releases.some((release) => (0,plan_plan/* releaseTitle */.KU)(release) === title));
    const reason = `it is no longer ${stillDeclared ? 'selected or enabled' : 'declared'}, and keeps running`;
    return {
        name,
        namespace,
        kubeContext,
        chart,
        chartName: known?.name,
        fromVersion: known?.version ?? (version || undefined),
        action: 'abandon',
        reason,
        changes: [],
    };
}


/***/ }),

/***/ 93947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ loadBase)
/* harmony export */ });
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91791);
/* harmony import */ var _helmfile_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16378);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15977);
/* harmony import */ var _release_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24153);
/* harmony import */ var _absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47338);
/* harmony import */ var _sides_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41256);







async function loadBase(revision, options, head) {
    const describe = (error) => revision.tidy((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSafely */ .s4)(error, revision.cwd, head.redactor));
    const inCheckout = (text) => text.replaceAll(revision.root, () => revision.checkout);
    const empty = { releases: new Map(), failedHooks: [], describe, inCheckout };
    if (!revision.hasHelmfile)
        return empty;
    const services = servicesAtBase(revision, head);
    const flags = { ...options, isFreshCopy: true, values: options.values?.map(revision.counterpart) };
    const lent = [...(flags.values ?? []), ...(revision.options.stateValuesFiles ?? [])];
    const vet = async (release) => {
        await (0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseChangedReads */ .qc)(await (0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsReadFor */ .mX)(release, services), lent, revision);
        return (0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .withCheckoutPaths */ .Li)(release, revision, services);
    };
    try {
        const project = await (0,_helmfile_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadProject */ .g)(revision.options, services.host);
        await (0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseChangedReads */ .qc)((0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsReadBy */ .ez)(project.states), lent, revision);
        const selections = (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selectionsOf */ .jy)(project, flags, services.runtime.log);
        const { releases, failedHooks } = await (0,_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .sidesOf */ .Mm)(selections, { flags, services, vet, inCheckout });
        const byTitle = new Map([...releases].map(([release, side]) => [(0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseTitle */ .KU)(release), side]));
        return { ...empty, project, releases: byTitle, failedHooks };
    }
    catch (error) {
        return { ...empty, failure: (0,_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .returnUserError */ .Or)(error) };
    }
}
function servicesAtBase(revision, head) {
    const variables = Object.entries(head.runtime.env);
    const env = Object.fromEntries(variables.map(([name, value]) => [name, (0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .variableAtBase */ .h)(name, value, revision)]));
    const sources = head.host.secrets.atBase?.(revision.cwd) ?? head.host.secrets;
    const variable = (name, required) => (0,_absolute_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .variableAtBase */ .h)(name, sources.variable(name, required), revision);
    const atCopy = { ...head, copyOf: revision };
    return (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_2__/* .servicesInMode */ .Zs)(atCopy, 'base', { atBase: { ...sources, variable }, place: { cwd: revision.cwd, env } });
}


/***/ }),

/***/ 48945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ valueChanges),
/* harmony export */   q: () => (/* binding */ leavesOfValues)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44936);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78171);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91171);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88432);
/* harmony import */ var _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76832);
/* harmony import */ var _helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54839);








const MAX_LENGTH = 200;
/** Each scalar that helm would be given, by a path such as `image.tag`. */
function leavesOfValues({ documents, assignments }) {
    const leavesIn = (some) => (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .leavesOf */ .wf)((0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_3__/* .toPlain */ .U)(some.flatMap((one) => parsed(one) ?? []).reduce(_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergePlain */ .hY, new Map())));
    // A list's items are addressed by name, which a later document may change. So texts count, and not paths.
    const secrets = new Set(documents.flatMap((one) => (one.secret ? [...leavesIn([one]).values()] : [])));
    const leaves = new Map();
    for (const [path, leaf] of leavesIn(documents))
        leaves.set((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(path), { text: String(leaf), isSecret: secrets.has(leaf) });
    for (const { flag, name, value, secret } of assignments)
        leaves.set(name, { text: flag === '--set-file' ? '(a file)' : value, isSecret: secret });
    return leaves;
}
/**
 * What differs between the values of two sides. With no manifest, nothing tells which values end up in a Secret, so
 * whatever even looks like a credential is hidden.
 */
function valueChanges(before, after, redactor, hidesAll) {
    // All the values of a file that does not parse would look removed.
    if (!after.documents.every(parsed))
        return [];
    const [old, fresh] = [before ? leavesOfValues(before) : new Map(), leavesOfValues(after)];
    return [...new Set([...fresh.keys(), ...old.keys()])].flatMap((path) => {
        const sides = [old.get(path), fresh.get(path)];
        if (sides[0]?.text === sides[1]?.text)
            return [];
        const isSecret = sides.some((leaf) => leaf && (leaf.isSecret || redactor.mayHoldSecret(leaf.text)));
        const isSuspect = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(path) || sides.some((leaf) => leaf && holdsCredential(leaf.text));
        const shown = ({ text }) => {
            // The path shows a list item's name anyway, and of a text of several lines only their number is told.
            const tellsNothing = path.endsWith(`[${text}].name`) || text.trimEnd().includes('\n');
            return hidesAll || isSecret || (isSuspect && !tellsNothing) ? _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v : oneLine(text);
        };
        const [was, is] = sides.map((leaf) => leaf && shown(leaf));
        return { path: redactor.redactMessage(path), before: was, after: is };
    });
}
function holdsCredential(text) {
    return (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .passwordsInUrls */ ._w)(text).length > 0 || (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .valuesAfterCredentialWords */ .FH)(text).length > 0;
}
function oneLine(text) {
    const lines = text.trimEnd().split('\n').length;
    if (lines > 1)
        return `(a text of ${lines} lines)`;
    return text.length > MAX_LENGTH ? `(a text of ${text.length} characters)` : text.trimEnd() || '""';
}
/** Undefined for a document that does not parse. Helm reports it when it gets that far. */
function parsed({ source }) {
    try {
        return (0,_helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_6__/* .parseValues */ .Qc)(source, 'v2');
    }
    catch (error) {
        return (0,_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G)(error);
    }
}


/***/ }),

/***/ 37909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assessStep: () => (/* binding */ assessStep),
/* harmony export */   p: () => (/* binding */ assessSides)
/* harmony export */ });
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33415);
/* harmony import */ var _record_size_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80649);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49685);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32544);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39232);







/** Finds the risks of a release that was compared with the deployed one. */
async function assessStep(step, deployed) {
    const { located, nextRevision } = step;
    const prepared = nextRevision?.prepared;
    const [custody, live, crds, ofSize, gone] = await Promise.all([
        (0,_live_js__WEBPACK_IMPORTED_MODULE_3__/* .custodyOf */ .Dr)(step),
        (0,_live_js__WEBPACK_IMPORTED_MODULE_3__/* .withLiveRisks */ .VK)(step.plan, located),
        !deployed && prepared && !prepared.settings.skipCrds ? prepared.chart.crds() : [],
        nextRevision ? sizeRisks(nextRevision) : [],
        (0,_live_js__WEBPACK_IMPORTED_MODULE_3__/* .goneJobs */ .EE)(step.plan, located),
    ]);
    // Helm 4 answers `lookup` only in a render that passes its checks, and these two fail them.
    const failsChecks = live.risks?.some(({ kind }) => kind === 'api-not-served' || !located.settings.takeOwnership);
    const blindLookup = nextRevision?.dependencies.looksUp && !prepared?.chart.isPatched && located.helm.version.major === 4 && failsChecks;
    const plan = withStaleDigests({ ...live, blindLookup, risks: [...(live.risks ?? []), ...ofSize] }, prepared?.chart);
    return {
        ...step,
        custody,
        plan: (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainRisks */ .t)(plan, {
            ...circumstances(located, deployed?.chart.name !== prepared?.chart.name),
            isGone: (job) => gone.includes(job),
        }),
        brings: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(() => crds.flatMap(_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .apisInText */ .aI)),
    };
}
/** Finds the risks of a release that was compared with itself at another revision. */
async function assessSides(compared, old, head) {
    const plan = withStaleDigests(compared, head?.prepared.chart);
    if (!head || !old)
        return (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainRisks */ .t)(plan);
    // With no cluster both sides are rendered as revision 1, where a deploy would count on.
    const isGone = ({ name }) => /(^|-)(r|rev|v)?0*1(-|$)/.test(name) && (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDependenciesOf */ .rV)(head.prepared).readsRevision;
    const isOtherChart = old.prepared.chart.name !== head.prepared.chart.name;
    return (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainRisks */ .t)(plan, { ...circumstances(head.prepared, isOtherChart), isGone });
}
function withStaleDigests(plan, chart) {
    if (!chart?.staleArchives || plan.action === 'none')
        return plan;
    const sentence = (0,_risk_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv) `The archive of ${(0,_risk_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(chart.staleArchives)} differs from the digest in its repository's index: it was replaced after it was published`;
    return { ...plan, risks: [...(plan.risks ?? []), { kind: 'stale-digest', severity: 'medium', sentence }] };
}
function circumstances({ settings, release }, isOtherChart) {
    const reinstallIfForbidden = release.spec.updateStrategy === 'reinstallIfForbidden';
    const hooksBefore = (release.spec.hooks ?? [])
        .filter(({ events }) => events?.some((event) => event === 'presync' || event === 'preapply'))
        .map(({ command, args = [] }) => [command, ...args].join(' '));
    return { force: settings.force, reinstallIfForbidden, isOtherChart, hooksBefore };
}
async function sizeRisks({ prepared, manifest }) {
    const size = await (0,_record_size_js__WEBPACK_IMPORTED_MODULE_2__/* .largeRecordSize */ .Y)(prepared, await manifest());
    return size ? [{ kind: 'record-size', severity: 'medium', sentence: [(0,_record_size_js__WEBPACK_IMPORTED_MODULE_2__/* .recordSizeWarning */ .D)(size)] }] : [];
}


/***/ }),

/***/ 49685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ custodyOf),
/* harmony export */   EE: () => (/* binding */ goneJobs),
/* harmony export */   VK: () => (/* binding */ withLiveRisks)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2328);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44314);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4436);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79007);
/* harmony import */ var _unmasked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51548);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39232);








const QUESTIONS_AT_ONCE = 8;
/** Adds what only the cluster knows. It asks about changed objects alone, and an edit to a common kind costs nothing. */
async function withLiveRisks(release, located) {
    const found = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(release.changes, QUESTIONS_AT_ONCE, async (change) => (await apiRisk(change, located)) ?? (await ownerRisk(change, located)) ?? []);
    return { ...release, risks: [...(release.risks ?? []), ...found.flat()] };
}
/** Asks the cluster about each object that the plan removes, as the deploy will before it lets helm delete one. */
async function custodyOf({ located, plan, nextRevision }) {
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_3__/* .installedRevision */ .AB)(located);
    const base = (nextRevision && installed?.lastDeployed) ?? installed;
    const holdersOf = (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .otherHolders */ .ED)(located);
    const removed = plan.changes.filter(({ change, hook, kept }) => change === 'remove' && !hook && !kept);
    const removals = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(removed.map(_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l), QUESTIONS_AT_ONCE, async (change) => {
        const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .readLive */ .p9)(change, located);
        if (!live || !base)
            return [];
        const isKept = plan.action !== 'uninstall' && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKeepPolicy */ .yw)(live.body);
        return [
            { change, live: live.ref, isKept, wasNeverTaken: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .wasNeverTaken */ .To)(live, base), holders: await holdersOf(live) },
        ];
    });
    const manifest = nextRevision && (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .takesOwnership */ .KQ)(located.settings) ? await nextRevision.manifest() : '';
    const takes = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseManifest */ .Ng)(manifest).filter(({ hooks }) => hooks.length === 0);
    const { cluster, namespace } = located;
    return { server: cluster.server, namespace, release: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holderName */ .iY)(located), removals: removals.flat(), takes };
}
/** The edited Jobs that the cluster no longer has. Helm creates those anew. */
async function goneJobs({ changes }, { cluster }) {
    const jobs = changes.filter(({ kind, change, hook }) => kind === 'Job' && change === 'modify' && !hook);
    const gone = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(jobs, QUESTIONS_AT_ONCE, async (job) => {
        try {
            return (await cluster.get((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(job))) ? [] : [job];
        }
        catch (error) {
            if (!(0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403))
                throw error;
            return [];
        }
    });
    return gone.flat();
}
async function apiRisk(change, { cluster, release }) {
    if (!change.after || (await cluster.resourceType(change.apiVersion, change.kind)))
        return undefined;
    const isBuiltIn = !/\..*\//.test(change.apiVersion) || /^[a-z.]+\.k8s\.io\/v1(alpha|beta)/.test(change.apiVersion);
    // An operator or a hook can add a CRD that no manifest shows.
    const mayArrive = !isBuiltIn && (release.needs.length > 0 || Boolean(release.spec.hooks?.length));
    const problem = (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `uses the API ${change.apiVersion}, which the cluster does not serve`;
    return mayArrive
        ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'api-not-served', 'medium', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: the deploy fails unless a need or a hook adds it`)
        : (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'api-not-served', 'high', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: the deploy will fail`);
}
async function ownerRisk(change, located) {
    if (change.takenFrom) {
        const predicate = (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is taken over from release ${change.takenFrom}, which owns it now: that release may still change it`;
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'ownership', 'medium', predicate);
    }
    if (change.change !== 'add' || change.hook || (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .takesOwnership */ .KQ)(located.settings))
        return undefined;
    const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .readLive */ .p9)((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(change), located);
    const owner = live && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerOf */ .bf)(live);
    if (owner === undefined || owner === (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holderName */ .iY)(located))
        return undefined;
    const problem = owner ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is owned by release ${owner}` : (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `exists already, and no release owns it`;
    return (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'ownership', 'high', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: Helm will refuse it without takeOwnership`);
}


/***/ })

};
//# sourceMappingURL=secrets-sources-placeholder-record.7171.js.map
