export const id = 4499;
export const ids = [4499];
export const modules = {

/***/ 15335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ imageAddress),
/* harmony export */   o: () => (/* binding */ imagesIn)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);


const NAME = '[a-z\\d]+(?:[._-]+[a-z\\d]+)*';
const REFERENCE = new RegExp(`^(?:(localhost|[\\w-]+(?:\\.[\\w-]+)+(?::\\d+)?|[\\w-]+:\\d+)/)?(${NAME}(?:/${NAME})*)(?::(\\w[\\w.-]{0,127}))?(?:@(sha\\d+:[\\da-f]{32,}))?$`);
/** Reads a reference as a container runtime does. Undefined for a text that is none. */
function imageAddress(reference) {
    const [, named = 'docker.io', path, tag = 'latest', digest] = REFERENCE.exec(reference) ?? [];
    if (!path)
        return undefined;
    const host = named === 'index.docker.io' ? 'docker.io' : named;
    const repository = host === 'docker.io' && !path.includes('/') ? `library/${path}` : path;
    return { host, repository, version: digest ?? tag };
}
/** The images of an object's containers, and those that a custom resource names with a tag or digest. */
function imagesIn(body) {
    return body?.kind === _crds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD_KIND */ .D8 ? [] : imagesUnder(body?.spec, '');
}
function imagesUnder(value, key) {
    if (Array.isArray(value))
        return value.flatMap((item) => imagesUnder(item, key));
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return [];
    const { image, imagePullPolicy } = value;
    // Outside a container, an operator may add the tag from another field.
    const isWhole = typeof image === 'string' && (/containers$/i.test(key) || /[:@][^/]+$/.test(image));
    const own = isWhole && imagePullPolicy !== 'Never' ? [image] : [];
    return [...own, ...Object.entries(value).flatMap(([name, child]) => imagesUnder(child, name))];
}


/***/ }),

/***/ 36428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ deployInBetween),
/* harmony export */   D$: () => (/* binding */ namesakeIn),
/* harmony export */   V0: () => (/* binding */ differenceIn),
/* harmony export */   Vh: () => (/* binding */ objectionToImages),
/* harmony export */   jt: () => (/* binding */ requireSamePlan),
/* harmony export */   pC: () => (/* binding */ sealsOfEnvironment),
/* harmony export */   v4: () => (/* binding */ isOfSameProject),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* unused harmony export otherAction */
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _input_digests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15580);
/* harmony import */ var _seal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37187);
/* harmony import */ var _shown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72997);
/**
 * Checks the fresh plan, which a deploy has just made, against a sealed one. Each change must be in the seal with the
 * same action and inputs, and each sealed change must still be planned. A seal that was made against the cluster also
 * pins the cluster and the deployed revision. One made against a git revision knows neither, so less is demanded of it.
 */





const MAX_OBJECTIONS = 30;
const MAX_NAMED = 6;
/** What must be done before a new review can help, by the words of the objection. */
const WAYS_FORWARD = [
    [/\bexec\b|(its|their) secrets/, 'read secrets through ref+, sops or a secret variable instead of exec'],
    [/not set in the review/, 'set the variable for the review too, or declare it with unreviewed-env for both'],
    [
        /reaches an image/,
        'rename the variable so that it does not sound secret, or declare it with unreviewed-env for both',
    ],
    [
        /the variable /,
        'give the review and the deploy the same variables, or declare those that must differ with unreviewed-env for both',
    ],
    [/the verify file/, 'give the review the same verify as the deploy'],
    [/unreviewed-env declared/, 'give the review and the deploy the same unreviewed-env'],
    [new RegExp(_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_REVIEWED */ .un), 'give the review what it says is missing'],
];
/** Throws unless the fresh plan is the one that was sealed. */
async function requireSamePlan(seals, fresh) {
    const seal = sealFor(seals, fresh);
    // This comes first, since it fetches the deployed commits.
    const ofHandling = await objectionsToHandling(seal, fresh);
    const releases = [];
    for (const release of fresh.releases) {
        // A plan against a git revision does not know what was waiting there, which may look like a rotated secret.
        const isUnsure = release.isUpkeep && !namesakeIn(seal.releases, release)?.deployed;
        const isEdited = isUnsure && (!release.deployedFrom || (await fresh.differsBetween(release, release.deployedFrom, 'HEAD')));
        releases.push(isEdited ? { ...release, isUpkeep: false } : release);
    }
    const objections = [
        ...releases.flatMap((release) => {
            const reason = objectionTo(release, namesakeIn(seal.releases, release), fresh);
            return reason ? [[release.id, reason]] : [];
        }),
        ...seal.releases
            .filter((sealed) => (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(sealed) && fresh.isResponsibleFor(sealed))
            // A review without the cluster cannot know whether there was anything left to uninstall.
            .filter((sealed) => sealed.deployed || sealed.action !== 'uninstall')
            // An earlier attempt has pruned it.
            .filter((sealed) => !(fresh.prunes && sealed.action === 'uninstall' && sealed.inputs === _seal_js__WEBPACK_IMPORTED_MODULE_4__/* .UNDECLARED */ .uM))
            .filter((sealed) => !fresh.releases.some((release) => isSameRelease(sealed, release)))
            .map((sealed) => [titleOf(sealed), `the reviewed plan would ${sealed.action} it, and this one not`]),
    ];
    if (objections.length === 0)
        objections.push(...ofHandling);
    if (objections.length === 0)
        return;
    const isBlind = !seal.releases.some(({ deployed }) => deployed) && objections.some(([, why]) => /no review showed/.test(why));
    const hint = `make a new plan${isBlind ? ' against the cluster' : ''}, have it reviewed, and deploy that one`;
    throw refusal('this is not the plan that was reviewed', objections, fresh, hint);
}
async function objectionsToHandling({ shown, verify }, fresh) {
    if (!shown)
        return [];
    const edited = verify && fresh.verify ? differingNames(verify, fresh.verify) : [];
    if (edited.length > 0)
        return edited.map((name) => ['the deploy', `the verify file ${name} differs from the reviewed one`]);
    return (0,_shown_js__WEBPACK_IMPORTED_MODULE_3__/* .unshown */ .TI)(await fresh.handlingSinceDeployed(), shown).map(_shown_js__WEBPACK_IMPORTED_MODULE_3__/* .objectionToUnshown */ .pJ);
}
function differingNames(one, other) {
    return Object.keys({ ...one, ...other }).filter((name) => one[name] !== other[name]);
}
function refusal(headline, objections, fresh, hint) {
    const lines = objections.slice(0, MAX_OBJECTIONS).map(([title, reason]) => `  ${title}: ${reason}`);
    if (objections.length > MAX_OBJECTIONS)
        lines.push(`  and ${objections.length - MAX_OBJECTIONS} more`);
    const ways = WAYS_FORWARD.flatMap(([sign, way]) => (objections.some(([, reason]) => sign.test(reason)) ? way : []));
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo([`${headline}, so nothing was changed in "${fresh.environment}":`, ...lines].join('\n'), {
        hint: [...ways, hint].join('; then '),
    });
}
/** Throws unless some seal is for this environment. */
function sealsOfEnvironment(seals, environment) {
    const here = seals.filter((seal) => seal.environment === environment);
    if (here.length > 0)
        return here;
    const known = seals.length > 0 ? seals.map((seal) => `"${seal.environment}"`).join(', ') : 'no environment';
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the reviewed plan is for ${known}, not for "${environment}", so nothing was changed`, {
        hint: 'plan and deploy with the same environment',
    });
}
/** The sealed release with the same context, namespace and name. */
function namesakeIn(sealed, fresh) {
    const namesakes = sealed.filter((one) => isSameRelease(one, fresh));
    // Two helmfiles may declare the same name, so prefer the one with the same inputs.
    return namesakes.find(({ inputs }) => inputs === fresh.inputs) ?? namesakes[0];
}
/** How a release's place or inputs differ from the sealed ones, if they do. */
function differenceIn(sealed, fresh) {
    if (sealed.deployed && fresh.deployed) {
        if (!isSameCluster(sealed.deployed, fresh.deployed))
            return 'it was reviewed against another cluster';
        if (sealed.deployed.namespace !== fresh.deployed.namespace)
            return 'it was reviewed for another namespace';
    }
    if ((sealed.action === 'uninstall') !== (fresh.action === 'uninstall') && (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(fresh))
        return otherAction(sealed, fresh);
    const reason = fresh.unsealableReason ?? sealed.unsealableReason;
    if (reason)
        return (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(fresh) ? `its inputs cannot be sealed, because ${reason}` : undefined;
    // A seal of version 1 knows less, and is held to no more than that.
    const isFull = sealed.flags !== undefined && (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(fresh);
    if (sealed.inputs === fresh.inputs && !isFull)
        return undefined;
    const [then, now] = [sealed, fresh].map(({ unreviewedEnv }) => [unreviewedEnv ?? []].flat().join(', ') || 'nothing');
    if (then !== now)
        return `unreviewed-env declared ${then} for it in the review, and declares ${now} now`;
    const names = sealed.named && fresh.named ? differingNames(sealed.named, fresh.named) : [];
    const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
    const named = names.length > 0 ? ` (${names.slice(0, MAX_NAMED).join(', ')}${more})` : '';
    if (sealed.inputs !== fresh.inputs)
        return `it differs in its ${(0,_input_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .differingKinds */ .aF)(sealed, fresh).join(' and ') || 'inputs'}${named}`;
    if (sealed.flags !== fresh.flags)
        return `it differs in its flags${named}`;
    const { unsetVariables: unset = [] } = fresh;
    // Of two that stand in for each other, one alone makes no difference.
    const keys = unset.length > 1 ? [...unset, _seal_js__WEBPACK_IMPORTED_MODULE_4__/* .ALL_UNSET */ .CT] : unset;
    const hiding = keys.filter((key) => sealed.behind?.[key] !== fresh.behind?.[key]);
    if (hiding.length > 0) {
        const variables = hiding.length > 1 || hiding[0] !== _seal_js__WEBPACK_IMPORTED_MODULE_4__/* .ALL_UNSET */ .CT ? unset.filter((name) => hiding.includes(name)) : unset;
        return `it differs in what stands behind the unset ${variables.join(', ')}${named}`;
    }
    const inImages = fresh.inImages ?? sealed.inImages;
    return inImages && objectionToImages(inImages);
}
function objectionToImages(variables) {
    return `${variables.join(', ')} counts only by its name, which sounds secret, and reaches an image`;
}
/** Says what has become of the deployed release since the seal, if anything has. */
function deployInBetween(sealed, fresh) {
    const [before, now] = [sealed.deployed, fresh.deployed];
    if (!before || !now || before.revision === now.revision || isSecondAttempt(sealed, fresh))
        return undefined;
    const named = ({ revision }) => (revision ? `revision ${revision.split('@')[0]}` : 'not installed');
    return `it was deployed in between (then ${named(before)}, now ${named(now)})`;
}
/** Whether all that has happened to the release since the seal is this same change, in whole, in part or undone. */
function isSecondAttempt(sealed, fresh) {
    if (sealed.deployed?.revision === fresh.deployed?.revision)
        return false;
    if (sealed.action === 'uninstall')
        return fresh.action === 'none' && fresh.deployed?.revision === '';
    const reviewed = Number.parseInt(sealed.deployed?.revision ?? '', 10);
    return Boolean(fresh.wasAttempted || fresh.isBackAt?.includes(reviewed));
}
function otherAction(sealed, fresh) {
    const now = (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(fresh) ? `this plan would ${fresh.action} it` : 'this plan leaves it as it is';
    if (!sealed)
        return `${now}, and the reviewed one does not have it`;
    return `${now}, and the reviewed one ${(0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(sealed) ? `would ${sealed.action} it` : 'leaves it as it is'}`;
}
function isOfSameProject(seal, { project, projects = [project] }) {
    return projects.includes(seal.project);
}
function sealFor(seals, fresh) {
    const here = sealsOfEnvironment(seals, fresh.environment);
    // If a change needed no shards, their joined seal is empty and names no project. It allows no change.
    const seal = here.find((one) => isOfSameProject(one, fresh)) ?? here.find(({ releases }) => releases.length === 0);
    if (seal)
        return seal;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('the reviewed plan is for another helmfile, so nothing was changed', {
        hint: 'plan and deploy with the same file and working directory',
    });
}
function objectionTo(fresh, sealed, plan) {
    if (!sealed)
        return (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(fresh) ? otherAction(sealed, fresh) : undefined;
    const difference = differenceIn(sealed, fresh) ?? deployInBetween(sealed, fresh);
    if (difference || sealed.action === fresh.action)
        return difference;
    if (fresh.isUpkeep || (sealed.deployed && isSecondAttempt(sealed, fresh) && (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(sealed)))
        return undefined;
    if (plan.redeploys && fresh.action === 'upgrade')
        return undefined;
    // Whether there is anything to upgrade depends on the value that a declared variable has now.
    if (sealed.unreviewedEnv && sealed.action === 'upgrade' && fresh.action === 'none')
        return undefined;
    // A review without the cluster cannot know whether its change is an install, an upgrade, or deployed already.
    return !sealed.deployed && (0,_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .isSealedChange */ .jp)(sealed) ? undefined : otherAction(sealed, fresh);
}
function isSameRelease(sealed, fresh) {
    const isSameContext = sealed.context === fresh.context || [sealed.context, fresh.context].includes(_seal_js__WEBPACK_IMPORTED_MODULE_4__/* .ANY_CONTEXT */ .f9);
    // A pruned release is named by its real namespace, but a review without the cluster knows only the declared one.
    const isPrunedSomewhere = !sealed.deployed && sealed.action === 'uninstall' && sealed.namespace === '';
    return sealed.name === fresh.name && isSameContext && (sealed.namespace === fresh.namespace || isPrunedSomewhere);
}
function isSameCluster(one, other) {
    return one.cluster && other.cluster ? one.cluster === other.cluster : one.server === other.server;
}
function titleOf({ context, namespace, name }) {
    return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)({ kubeContext: context === _seal_js__WEBPACK_IMPORTED_MODULE_4__/* .ANY_CONTEXT */ .f9 ? '' : context, namespace, name });
}


/***/ }),

/***/ 50393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ parseSeals),
/* harmony export */   Pe: () => (/* binding */ sealsAsLine),
/* harmony export */   bn: () => (/* binding */ joinSeals),
/* harmony export */   pn: () => (/* binding */ sealsAsJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24807);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _seal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37187);





const VERSION = 2;
/** The runner hands an input over as a variable, which Linux limits to 128 KiB. */
const MAX_LINE = 120_000;
const LINE = /^hf-plan\.v(\d+)\.([\da-f]{8})\.([\w+/=]+)$/;
const MAX_UNPACKED_BYTES = 32 * 1024 * 1024;
/** The one field whose stored name differs from its name in the code. */
const STORED_REASON = 'doubt';
const REASON = 'unsealableReason';
const AGAIN = 'plan again, and pass that plan on unchanged';
/** The form for a file. */
function sealsAsJson(plans) {
    return `${JSON.stringify(storedForm(plans), undefined, 2)}\n`;
}
/**
 * The form for an output or a comment. It is compressed, so no name shows in it: the runner drops an output that holds
 * a masked word.
 */
function sealsAsLine(plans, maxLength = MAX_LINE) {
    let line = '';
    // What only explains a refusal gives way first.
    const hasNames = plans.some(({ releases }) => releases.some(({ named }) => named));
    for (const omitted of [...(hasNames ? [{}] : []), { named: undefined }, { named: undefined, kinds: '' }]) {
        line = lineOf(plans.map((seal) => ({ ...seal, releases: seal.releases.map((one) => ({ ...one, ...omitted })) })));
        if (line.length <= maxLength)
            break;
    }
    return line;
}
function lineOf(plans) {
    const packed = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.brotliCompressSync)(JSON.stringify(storedForm(plans))).toString('base64');
    return `hf-plan.v${VERSION}.${checksumOf(packed)}.${packed}`;
}
/** Reads either form. `source` names it in an error. */
function parseSeals(given, source) {
    const text = given.trim();
    if (text === '')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${source} is empty, so nothing was changed`, { hint: AGAIN });
    const data = decode(text);
    const version = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'version');
    if (typeof version === 'number' && version > VERSION) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${source} was sealed by a newer version of hf`, { hint: 'plan and deploy with one version' });
    }
    const plans = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'plans');
    if ((version === 1 || version === VERSION) && Array.isArray(plans) && plans.every(isSeal))
        return renamed(plans, STORED_REASON, REASON);
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${source} is damaged or is no sealed plan, so nothing was changed`, { hint: AGAIN });
}
/** Joins the seals of shards into one for each project and environment. */
function joinSeals(seals) {
    const joined = new Map();
    for (const seal of seals) {
        const key = `${seal.project} ${seal.environment}`;
        const earlier = joined.get(key);
        const shown = seal.shown && { shown: [...(earlier?.shown ?? []), ...seal.shown] };
        joined.set(key, { ...seal, releases: [...(earlier?.releases ?? []), ...seal.releases], ...shown });
    }
    return [...joined.values()];
}
function storedForm(plans) {
    return { version: VERSION, plans: renamed(plans, REASON, STORED_REASON) };
}
/** Renames a field of each release, and keeps the order of the fields. */
function renamed(seals, from, to) {
    return seals.map((seal) => ({
        ...seal,
        releases: seal.releases.map((release) => {
            const fields = Object.entries(release).map(([key, value]) => [key === from ? to : key, value]);
            return Object.fromEntries(fields);
        }),
    }));
}
function checksumOf(packed) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(packed).slice(0, 8);
}
function decode(text) {
    const [, version, checksum, packed] = LINE.exec(text) ?? [];
    if (Number(version) > VERSION)
        return { version: Number(version) };
    if (packed && checksum !== checksumOf(packed))
        return undefined;
    try {
        const bytes = packed && (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.brotliDecompressSync)(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES });
        return JSON.parse(bytes ? bytes.toString() : text);
    }
    catch {
        return undefined;
    }
}
function hasTexts(data, ...keys) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(data) && keys.every((key) => typeof data[key] === 'string');
}
function isTextMap(data) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(data) && hasTexts(data, ...Object.keys(data));
}
function isSeal(data) {
    const hasReleases = Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'releases')) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(data, 'releases').every(isSealedRelease);
    const shown = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'shown') ?? [];
    const hasShown = Array.isArray(shown) && shown.every((one) => hasTexts(one, 'release', 'name', 'from', 'to'));
    return hasTexts(data, 'environment', 'project') && hasReleases && hasShown && isTextMap((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'verify') ?? {});
}
function isSealedRelease(data) {
    const deployed = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'deployed');
    return (hasTexts(data, 'context', 'namespace', 'name', 'inputs', 'kinds') &&
        _seal_js__WEBPACK_IMPORTED_MODULE_4__/* .SEALED_ACTIONS */ .z3.some((action) => action === (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'action')) &&
        (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(data, 'unreviewedEnv').every((name) => typeof name === 'string') &&
        ['behind', 'named'].every((key) => isTextMap((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, key) ?? {})) &&
        Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'inImages') ?? []) &&
        (deployed === undefined || hasTexts(deployed, 'cluster', 'server', 'namespace', 'revision')));
}


/***/ }),

/***/ 34499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  deliverSeal: () => (/* binding */ deliverSeal),
  openGate: () => (/* binding */ openGate),
  sealerFor: () => (/* binding */ sealerFor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
// EXTERNAL MODULE: ./lib/clients/git/checkout.js
var checkout = __webpack_require__(94619);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/commit.js
var commit = __webpack_require__(99937);
// EXTERNAL MODULE: ./lib/pipeline/release/shard.js
var release_shard = __webpack_require__(65032);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var spans = __webpack_require__(32318);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/inputs.js
var labels_inputs = __webpack_require__(64389);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/run.js
var run = __webpack_require__(90831);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/manifest/images.js
var manifest_images = __webpack_require__(15335);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/release-values.js + 1 modules
var release_values = __webpack_require__(81790);
// EXTERNAL MODULE: ./lib/pipeline/release/render.js
var render = __webpack_require__(18966);
// EXTERNAL MODULE: ./lib/pipeline/release/values-arguments.js
var values_arguments = __webpack_require__(92765);
// EXTERNAL MODULE: ./lib/pipeline/gate/input-digests.js
var input_digests = __webpack_require__(15580);
// EXTERNAL MODULE: ./lib/pipeline/release/fingerprint.js
var fingerprint = __webpack_require__(3632);
;// CONCATENATED MODULE: ./lib/pipeline/gate/public-inputs.js






const TEMPLATE = /\.(gotmpl|tpl)$/;
/** A release's inputs with placeholders for its secrets. `twin` is the release as the public view has it. */
async function publicInputs(twin, { prepared }, { view, flags, files, services }) {
    const reading = { host: view.host, flags, files };
    const handling = await (0,input_digests/* handlingOf */.JY)(twin, reading);
    if (!prepared)
        return { ...handling, chart: '', values: '' };
    const values = await (0,release_values/* resolveReleaseValues */.U)(twin.state, twin.release, view.host, { extraFiles: flags.values });
    const pathsOf = (kind) => values.inputs.flatMap((input) => (input.kind === kind ? input.path : []));
    // A template may take another branch for a placeholder than for the real secret, so its whole text counts too.
    const templates = pathsOf('file').filter((path) => TEMPLATE.test(path));
    return {
        ...handling,
        chart: (await view.variant.chartOf(twin, values, prepared, services)).digest,
        values: [
            (0,input_digests/* valuesPart */.IO)(values),
            (0,input_digests/* setsPart */.t6)(reading),
            templates.map(digest/* digestOfFile */.Mk).sort(),
            await view.opaqueFiles(pathsOf('encrypted file')),
        ],
    };
}
/**
 * The fallback for a release that cannot be evaluated with placeholders: every file, variable and reference that was
 * read for it or for any helmfile, as written. An edit that concerns another release may change it too. Throws where
 * even this would miss an input.
 */
function writtenInputs(subject, { view, flags, files, services }) {
    const { project, state, release, prepared } = subject;
    if (prepared?.chart.isPatched)
        throw new user_error/* UserError */.yo('its patches cannot be evaluated without their secrets');
    const textOf = (input) => {
        if (input.kind === 'file' || input.kind === 'encrypted file')
            return files.placed(input.path);
        if (input.kind === 'variable')
            return `${input.name}=${view.host.secrets.variable(input.name)}`;
        if (input.kind === 'command')
            throw new user_error/* UserError */.yo('it uses exec, and cannot be evaluated without its secrets');
        return input.kind === 'reference' ? services.redactor.redact(input.text) : '';
    };
    const inputs = [...project.states.flatMap((one) => one.inputs), ...(prepared?.values.inputs ?? [])];
    const read = [...project.states.map(({ path }) => files.placed(path)), ...inputs.map(textOf)];
    const { stateValuesSet = [], stateValuesSetString = [] } = project.options;
    const given = [flags.set ?? [], stateValuesSet, stateValuesSetString, flags.args ?? [], flags.syncArgs ?? []].flat();
    const programsOf = (words) => files.namedBy(words, state.directory);
    const appliedBy = ({ kubectlApply }) => {
        const { filename, kustomize } = (Array.isArray(kubectlApply) ? {} : (kubectlApply ?? {}));
        const path = filename ?? kustomize;
        if (path?.includes('{{'))
            throw new user_error/* UserError */.yo('its hooks cannot be evaluated without their secrets');
        return path === undefined ? [] : files.under((0,external_node_path_.resolve)(state.directory, path));
    };
    const hooks = [...state.hooks, ...(release.spec.hooks ?? [])];
    const postRenderer = prepared?.settings.postRenderer;
    return {
        chart: prepared?.chart.digest ?? '',
        values: [(0,digest/* digestOf */.ol)([...new Set(read)].sort()), (0,input_digests/* setsPart */.t6)({ flags: { set: given }, host: view.host })],
        flags: (0,fingerprint/* sealedFlags */.iy)(subject, flags),
        hooks: hooks.map((hook) => [programsOf([hook.command ?? '', ...(hook.args ?? [])]), appliedBy(hook)]),
        'post-renderer': [
            [flags.postRenderer ?? '', ...(flags.postRendererArgs ?? [])].map((word) => files.relocated(word)),
            postRenderer && programsOf([postRenderer.command, ...postRenderer.args]),
        ],
    };
}

// EXTERNAL MODULE: ./lib/pipeline/gate/seal.js
var seal = __webpack_require__(37187);
;// CONCATENATED MODULE: ./lib/pipeline/gate/by-name.js
/**
 * A secret or declared variable counts in a seal by its name alone, as if it were always set. That would hide two things.
 *
 * - What a template takes where the variable is unset. So the release is also sealed without each such variable, and
 *   without all of them, and a deploy compares the seals for those that it really lacks.
 * - An image. A name such as `TOKEN_SERVICE_TAG` only sounds secret, and no secret belongs in an image's name.
 *
 * For example, with `tag: {{ env "TOKEN_SERVICE_TAG" | default (env "IMAGE_TAG") }}`, another `IMAGE_TAG` is refused by
 * the first rule, and any value of `TOKEN_SERVICE_TAG` by the second.
 */










/** A shorter value may turn up in an image or a `--set` by chance. */
const TELLING_LENGTH = 8;
/** By variable, the digest of the release's inputs without it. Those that make no difference are left out. */
async function behindUnset(subject, sealing, varied) {
    const digestIn = async (view) => (0,digest/* digestOf */.ol)(await publicInputs(await view.twinOf(subject), subject, { ...sealing, view })).slice(0, 32);
    // Each one that a template may do without was noted while the release was sealed.
    const names = [...sealing.view.optional].filter((name) => variablesReadBy(subject).includes(name)).sort();
    if (names.length === 0)
        return {};
    const usual = await digestIn(sealing.view);
    const behind = {};
    for (const without of [...names, seal/* ALL_UNSET */.CT]) {
        // A template that fails without the variable hides nothing, since the deploy would fail as well.
        const digest = await digestIn(varied({ without })).catch(ignore_user_error/* ignoreUserError */.G);
        if (digest && digest !== usual)
            behind[without] = digest;
    }
    return behind;
}
/** The secret variables that are set, are not declared, and decide one of the release's images. */
async function variablesInImages(subject, sealing, varied, declared) {
    const { prepared } = subject;
    const { view, flags, services } = sealing;
    const { env } = services.runtime;
    const isInSet = (name) => (env[name]?.length ?? 0) >= TELLING_LENGTH && (flags.set ?? []).some((text) => text.includes(env[name] ?? ''));
    const inSets = Object.keys(env).filter(isInSet);
    const suspects = [...new Set([...variablesReadBy(subject), ...inSets])]
        .filter((name) => env[name] && view.host.secrets.isSecretVariable?.(name) && !declared.includes(name))
        .sort();
    if (!prepared || suspects.length === 0)
        return [];
    const preparedIn = async ({ variant, host }) => {
        const twin = await variant.twinOf(subject, 'position');
        if (!twin)
            return undefined;
        const values = await (0,release_values/* resolveReleaseValues */.U)(twin.state, twin.release, host, { extraFiles: flags.values });
        const chart = await variant.chartOf(twin, values, prepared, services);
        return { ...prepared, values, chart, valuesCall: () => (0,values_arguments/* valuesCall */.t)(values, prepared.sets, services) };
    };
    const imagesOf = async (one) => (0,parse/* parseManifest */.Ng)(await (0,render/* renderOffline */.k5)((0,render/* unbuilt */.Mq)(one), services)).flatMap(({ body }) => (0,manifest_images/* imagesIn */.o)(body));
    const inputsOf = ({ values, chart }) => (0,digest/* digestOf */.ol)([(0,input_digests/* valuesPart */.IO)(values), chart.digest]);
    const hidden = await preparedIn(view).catch(ignore_user_error/* ignoreUserError */.G);
    /** Undefined if the release does not render with placeholders. */
    const movesImages = async (revealed) => {
        const other = hidden && (await preparedIn(varied({ revealed })));
        if (!hidden || !other)
            return undefined;
        if (inputsOf(hidden) === inputsOf(other))
            return false;
        const [before, after] = await Promise.all([imagesOf(hidden), imagesOf(other)]);
        return before.join() !== after.join();
    };
    const moves = await movesImages(suspects).catch(ignore_user_error/* ignoreUserError */.G);
    if (moves) {
        const found = [];
        for (const name of suspects.length > 1 ? suspects : []) {
            if (await movesImages([name]).catch(ignore_user_error/* ignoreUserError */.G))
                found.push(name);
        }
        return found.length > 0 ? found : suspects;
    }
    const untried = suspects.filter((name) => moves === undefined || isInSet(name));
    const images = untried.length > 0 ? ((await imagesOf(prepared).catch(ignore_user_error/* ignoreUserError */.G)) ?? []) : [];
    const holds = (image, value = '') => value.length >= TELLING_LENGTH ? image.includes(value) : image.split(/[/:@]/).includes(value);
    return untried.filter((name) => images.some((image) => holds(image, env[name])));
}
function inputsReadBy({ project, prepared }) {
    return [...project.states, prepared?.values, prepared?.chart].flatMap((one) => one?.inputs ?? []);
}
function variablesReadBy(subject) {
    return [...new Set(inputsReadBy(subject).flatMap((input) => (input.kind === 'variable' ? input.name : [])))];
}

;// CONCATENATED MODULE: ./lib/pipeline/gate/circumstances.js
/** What a deploy can tell from the cluster about why a release changes, or why it has another revision than was reviewed. */







async function circumstancesOf(step, { runtime, host }, declared = []) {
    const { located, nextRevision, state, plan } = step;
    const inputs = inputsReadBy({ project: located.project, prepared: nextRevision?.prepared });
    const variables = [...new Set(inputs.flatMap((input) => (input.kind === 'variable' ? input.name : [])))];
    const unsetVariables = variables.filter((name) => !runtime.env[name] && (host.secrets.isSecretVariable?.(name) || declared.includes(name)));
    const latest = (0,deployed/* installedRevision */.AB)(located);
    if (!latest || !nextRevision)
        return { unsetVariables };
    const behind = plan.action === 'none' ? [] : await revisionsBehind(step);
    const difference = (0,labels_inputs/* differenceFrom */.mX)(latest, nextRevision.fingerprint);
    // A rollback does not say what it was made from, but the revision that it restored does.
    const sinceRestored = (0,labels_inputs/* differenceFrom */.mX)(behind.at(-1) ?? latest, nextRevision.fingerprint);
    const canRotate = nextRevision.dependencies.looksUp ||
        inputs.some(({ kind }) => kind === 'reference') ||
        variables.some((name) => host.secrets.isSecretVariable?.(name));
    const isRotation = canRotate && plan.changes.length > 0 && plan.changes.every(changesOnlySecrets);
    const isOurs = (0,run/* runThatMade */.CT)(latest) !== '';
    const isExplained = [difference, sinceRestored].some((one) => one === 'helm' || one === 'cluster') || isRotation;
    // Upkeep that failed must be able to run again.
    const isRetry = state.status === 'unhealthy' && isOurs && (difference !== 'inputs' || isRotation);
    return {
        unsetVariables,
        isUpkeep: (state.status === 'out-of-sync' && isExplained) || isRetry,
        wasAttempted: isOurs && (difference !== 'inputs' || (latest.status === 'deployed' && isRotation)),
        isBackAt: behind.map(({ revision }) => revision),
    };
}
async function revisionsBehind({ located }) {
    const latest = (0,deployed/* installedRevision */.AB)(located);
    const found = [];
    let current = latest?.status === 'failed' && (0,run/* runThatMade */.CT)(latest) ? latest.lastDeployed : latest;
    while (current) {
        if (current !== latest)
            found.push(current);
        const target = Number(/^Rollback to (\d+)$/.exec((await current.content()).description)?.[1]);
        if (!(target < current.revision))
            break;
        current = (await (0,releases/* readHistory */.Lu)(located.cluster, current)).find(({ revision }) => revision === target);
    }
    return found;
}
function changesOnlySecrets({ change, kind, before, after, random, drift, takenFrom }) {
    if (change !== 'modify' || drift || takenFrom !== undefined)
        return false;
    const isHidden = (side) => typeof side === 'string' && side.includes(spans/* MASK */.v5);
    const followsSecret = ({ path, before: old, after: fresh }) => random.some((other) => (0,fields/* overlaps */.$f)(path, other)) ||
        (kind === 'Secret' && /^\.(data|stringData)\b/.test(path)) ||
        (isHidden(fresh) && !/\.image$/.test(path) && (isHidden(old) || typeof old === 'string')) ||
        // A chart restarts its pods through a checksum of the Secret.
        (path.includes('.annotations') && [old, fresh].every((side) => /^[\da-f]{32,}$/.test(String(side))));
    return (0,fields/* fieldChanges */.wV)(before, after).every(followsSecret);
}

// EXTERNAL MODULE: ./lib/pipeline/gate/differences.js
var differences = __webpack_require__(36428);
// EXTERNAL MODULE: ./lib/pipeline/gate/format.js
var format = __webpack_require__(50393);
// EXTERNAL MODULE: ./lib/pipeline/gate/handling.js
var gate_handling = __webpack_require__(16975);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/base.js
var revision_base = __webpack_require__(93947);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/failed-side.js
var failed_side = __webpack_require__(81427);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/revision.js
var revision_revision = __webpack_require__(89979);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/sides.js
var sides = __webpack_require__(41256);
// EXTERNAL MODULE: ./lib/pipeline/gate/project-files.js
var project_files = __webpack_require__(73023);
;// CONCATENATED MODULE: ./lib/pipeline/gate/past-inputs.js










/**
 * Tells whether a release's inputs differ between two commits, each loaded once as `diff --against` would load it. The
 * digests hold real secrets, so they never leave this file. What cannot be evaluated counts as different.
 */
function commitComparer(project, options, real) {
    const services = (0,modes/* servicesInMode */.Zs)(real, 'history');
    const loads = new once/* Once */.a();
    const at = (commit) => loads.get(commit, () => digestsAt(commit, project, options, services).catch(sides/* returnUserError */.Or));
    return async ({ id }, from, to) => {
        const [before, after] = [await at(from), await at(to)];
        if (before instanceof user_error/* UserError */.yo || after instanceof user_error/* UserError */.yo)
            return true;
        return before.get(id) !== after.get(id) || after.get(id) === '';
    };
}
async function digestsAt(commit, project, flags, services) {
    const revision = await (0,revision_revision/* openRevision */.k)(commit, project.options, project.path, services.runtime);
    // List the files before a `prepare` hook adds to them.
    const files = project_files/* ProjectFiles */.d.ofCopy(revision.root);
    const base = await (0,revision_base/* loadBase */.O)(revision, flags, services);
    const failure = base.failure ?? base.failedHooks[0]?.error;
    if (failure)
        throw failure;
    const digests = new Map();
    for (const [title, declared] of base.releases) {
        const side = await declared.evaluate();
        if ((0,failed_side/* isFailed */.I)(side)) {
            digests.set(title, '');
            continue;
        }
        const { prepared } = side;
        const reading = { host: side.services.host, flags, files };
        digests.set(title, (0,digest/* digestOf */.ol)([prepared.chart.digest, (0,input_digests/* valuesPart */.IO)(prepared.values), await (0,input_digests/* handlingOf */.JY)(prepared, reading)]));
    }
    return digests;
}

// EXTERNAL MODULE: ./lib/pipeline/release/labels/owner.js
var labels_owner = __webpack_require__(25685);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
;// CONCATENATED MODULE: ./lib/pipeline/gate/named-inputs.js





const DIGITS = 4;
/** A chart with more files is named as a whole, which keeps a seal small. */
const MAX_CHART_FILES = 30;
const FLAGS = [
    ...['args', 'syncArgs', 'diffArgs', 'templateArgs', 'postRenderer', 'postRendererArgs', 'kubeVersion'],
    ...['reuseValues', 'resetValues', 'takeOwnership', 'serverSide', 'skipCrds', 'upgradeCrds', 'cascade'],
    ...['skipSchemaValidation', 'deleteWait', 'deleteTimeout'],
];
/**
 * A few digits for each file, variable, secret and flag of a release, by the words that a refusal uses for it. They only
 * explain, so they hold nothing that may be secret: no file outside git, and no variable that the redactor knows.
 */
function namedInputs(subject, { view, flags, files, services }) {
    const { state, release, prepared } = subject;
    const named = {};
    const add = (name, data) => {
        named[services.redactor.redact(files.relocated(name))] = (0,digest/* digestOf */.ol)(data).slice(0, DIGITS);
    };
    const addFile = (path) => add(files.nameOf(path), files.isPublic(path) && (0,digest/* digestOfFile */.Mk)(path));
    const addInput = (input) => {
        if (input.kind === 'file')
            addFile(input.path);
        if (input.kind === 'encrypted file')
            add(`the secrets in ${files.nameOf(input.path)}`, (0,digest/* digestOfFile */.Mk)(input.path));
        if (input.kind === 'reference')
            add(`the secret ${input.text.replace(/\?[^#]*/, '')}`, '');
        if (input.kind !== 'variable')
            return;
        const value = view.host.secrets.variable(input.name) ?? '';
        add(`the variable ${input.name}`, services.redactor.redactMessage(value) === value && files.relocated(value));
    };
    for (const input of [state, prepared?.values, prepared?.chart].flatMap((one) => one?.inputs ?? []))
        addInput(input);
    const { postRenderer } = (0,fingerprint/* sealableSettings */.XL)(subject, flags);
    const programs = [...state.hooks, ...(release.spec.hooks ?? []), postRenderer ?? {}];
    for (const { command = '', args = [] } of programs) {
        for (const path of files.pathsNamedBy([command, ...args], state.directory))
            addFile(path);
        // A hook is rendered only when it runs, so its variables are not among the release's inputs.
        for (const [, name = ''] of [command, ...args].join(' ').matchAll(/\b(?:env|requiredEnv) +"(\w+)"/g))
            addInput({ kind: 'variable', name });
    }
    for (const path of [state.path, ...(flags.values ?? []).map((one) => (0,external_node_path_.resolve)(services.runtime.cwd, one))])
        addFile(path);
    const folder = (0,external_node_path_.resolve)(state.directory, release.chart);
    const ofChart = (0,paths/* kindOfPath */.Bs)(folder) === 'directory' ? files.pathsUnder(folder) : [];
    if (ofChart.length > 0 && ofChart.length <= MAX_CHART_FILES)
        for (const path of ofChart)
            addFile(path);
    else if (prepared && !prepared.chart.isPatched)
        add(`the chart ${prepared.chart.name}`, prepared.chart.digest);
    if (flags.set?.length)
        add('--set', (0,input_digests/* setsPart */.t6)({ flags, host: view.host }));
    for (const flag of FLAGS.filter((name) => String(flags[name] || '') !== '')) {
        const words = (0,input_digests/* setsPart */.t6)({ flags: { set: [files.relocated(String(flags[flag]))] }, host: view.host });
        // Extra arguments may hold a credential, such as that of `--kube-token`.
        add(`--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, /args$/i.test(flag) || words);
    }
    return named;
}

// EXTERNAL MODULE: ./lib/pipeline/gate/public-view.js
var public_view = __webpack_require__(7849);
;// CONCATENATED MODULE: ./lib/pipeline/gate/sealer.js
/**
 * Makes a seal. For each release it takes the first of these ways that applies:
 *
 * 1. Evaluate it in the public view, where every secret is a placeholder, and digest the result.
 * 2. If some `exec` or unset variable in that view got a placeholder, evaluate it again with another one. The same
 *    result shows that it does not reach this release. A different one makes the release unsealable.
 * 3. If it does not evaluate with placeholders, digest the files that it reads, as they are written.
 * 4. If even that would miss an input, mark it unsealable, so that the gate refuses any change to it.
 *
 * For example, a helmfile gets a repository's password from `exec`. The release `shop` comes out the same whether that
 * call answers 1111 or 2222, so it is sealed. If `shop` had the output in its values, the two digests would differ.
 */
















const SECRET_OUTPUT = 'it depends on an exec that failed, or whose output or arguments may be secret or random';
const UNEVALUATED = 'it cannot be evaluated without its secrets';
/** For a release that the helmfile no longer declares, and that will be pruned. */
const NO_INPUTS = { inputs: seal/* UNDECLARED */.uM, kinds: '' };
/** Records each release's inputs while a plan is made, and then seals that plan. */
class Sealer {
    #options;
    #flags;
    #services;
    #checkout = new once/* Once */.a();
    #views = new once/* Once */.a();
    #readings = new Map();
    /** They may render, so they are made only for the releases that change. */
    #imageChecks = new Map();
    constructor(options, flags, services) {
        this.#options = options;
        this.#flags = flags;
        this.#services = services;
    }
    /** Call it between the releases' `prepare` and `cleanup` hooks, while the files that those write are there. */
    async read(releases, unset = []) {
        const { concurrency } = this.#flags;
        // Render first: only then does the redactor know whether a program's output ends up in a Kubernetes Secret.
        await (0,parallel/* mapInParallel */.H)(releases.filter(runsPrograms), concurrency, (one) => one.render().catch(sides/* returnUserError */.Or));
        const { host, redactor } = this.#services;
        // Output that the redactor would change is secret, and is withheld from the public view.
        const outputs = new Map([...host.execResults].filter(([, output]) => redactor.redactMessage(output) === output));
        const varied = (given) => {
            const madeUp = { withheld: public_view/* FIRST_GUESS */.fy, declared: public_view/* FIRST_GUESS */.fy, unset, ...given };
            return this.#views.get((0,digest/* digestOf */.ol)([madeUp, ...outputs.keys()]), () => new public_view/* PublicView */.Tz(this.#options, this.#services, outputs, madeUp));
        };
        await (0,parallel/* mapInParallel */.H)(releases, concurrency, async (subject) => {
            this.#readings.set(subject.release, await this.#readOne(subject, varied));
        });
    }
    readSteps(steps) {
        return this.read(steps.map(({ located, nextRevision }) => ({
            ...located,
            prepared: nextRevision?.prepared,
            render: async () => nextRevision?.manifest(),
        })));
    }
    /** Seals a plan against the cluster. The seal's releases are in the order of the steps. */
    async sealSteps(project, steps) {
        const releases = await (0,parallel/* mapInParallel */.H)(steps, this.#flags.concurrency, async ({ located, plan }) => ({
            ...(this.#readings.get(located.release) ?? { ...this.#nameOf(located.release), ...NO_INPUTS }),
            ...((0,plan_plan/* isChanged */.Hq)(plan) && (await this.#inImages(located.release))),
            action: plan.action === 'abandon' ? 'none' : plan.action,
            deployed: await deployedOf(located),
        }));
        return { ...(await this.#heading(project)), releases };
    }
    async sealRevisionPlan({ project, plan, selections, touched }) {
        const targets = (0,selection/* targetsOf */.QR)(selections);
        const inImages = await (0,parallel/* mapInParallel */.H)([...plan.releases.entries()], this.#flags.concurrency, async ([index, one]) => (0,plan_plan/* isChanged */.Hq)(one) || touched.has(one) ? this.#inImages(targets[index]?.release) : {});
        const releases = plan.releases.flatMap((release, index) => {
            if (release.action === 'abandon')
                return [];
            const target = targets[index];
            const reading = target && this.#readings.get(target.release);
            // Changed inputs are an upgrade even if they render the same here: with the cluster and the keys they may not.
            const action = !(0,plan_plan/* isChanged */.Hq)(release) && touched.has(release) ? 'upgrade' : release.action;
            if (release.notReviewed && !touched.get(release)?.refusesPlaceholder)
                return { ...this.#nameOf(release), inputs: '', kinds: '', unsealableReason: seal/* NOT_REVIEWED */.un, action };
            return { ...(reading ?? { ...this.#nameOf(release), ...NO_INPUTS }), ...inImages[index], action };
        });
        return { ...(await this.#heading(project)), releases };
    }
    async #inImages(release) {
        const inImages = release && (await this.#imageChecks.get(release)?.());
        return inImages?.length ? { inImages } : {};
    }
    async #heading(project) {
        const { owner } = await this.#checkoutOf(project);
        return {
            environment: project.environment,
            project: owner.root,
            ...(project.options.selectors?.length ? { partial: true } : {}),
        };
    }
    #checkoutOf(project) {
        return this.#checkout.get('', async () => {
            const owner = await (0,labels_owner/* ownerOf */.bf)(project, this.#options, this.#services.runtime);
            return { owner, files: await project_files/* ProjectFiles */.d.of(project.path, owner.checkout?.repository) };
        });
    }
    async #readOne(subject, varied) {
        const unsealable = (unsealableReason) => ({
            ...this.#nameOf(subject.release),
            inputs: '',
            kinds: '',
            unsealableReason,
        });
        if (subject.release.installed && !subject.prepared)
            return unsealable(UNEVALUATED);
        const { files } = await this.#checkoutOf(subject.project);
        const sealing = { view: varied({}), flags: this.#flags, files, services: this.#services };
        const seen = await this.#readIn(subject, sealing).catch(sides/* returnUserError */.Or);
        const isSameIn = async (view) => !(seen instanceof user_error/* UserError */.yo) &&
            (0,digest/* digestOf */.ol)(seen) === (0,digest/* digestOf */.ol)(await this.#readIn(subject, { ...sealing, view }).catch(sides/* returnUserError */.Or));
        const read = variablesReadBy(subject);
        const { hasWithheld, unset } = sealing.view;
        const missed = [...unset].filter((name) => read.includes(name));
        // If another placeholder makes no difference, it went elsewhere, such as to a repository's password.
        const mayBeReached = hasWithheld || (seen instanceof user_error/* UserError */.yo ? missed.length : unset.size) > 0;
        if (mayBeReached && !(await isSameIn(varied({ withheld: public_view/* SECOND_GUESS */.rm })))) {
            const names = (missed.length > 0 || hasWithheld ? missed : [...unset]).sort();
            return unsealable(names.length > 0 ? `it may depend on ${names.join(', ')}, not set in the review` : SECRET_OUTPUT);
        }
        const declared = [...new Set(this.#options.unreviewedEnv)].sort();
        const varies = seen instanceof user_error/* UserError */.yo
            ? declared.some((name) => read.includes(name))
            : declared.length > 0 && !(await isSameIn(varied({ declared: public_view/* SECOND_GUESS */.rm })));
        this.#imageChecks.set(subject.release, () => variablesInImages(subject, sealing, varied, declared));
        const further = {
            ...(varies && { unreviewedEnv: declared }),
            flags: (0,input_digests/* furtherFlagsDigest */.AL)(subject, { ...sealing, host: sealing.view.host }),
            named: namedInputs(subject, sealing),
        };
        if (!(seen instanceof user_error/* UserError */.yo)) {
            const behind = await behindUnset(subject, sealing, varied);
            return { ...seen, ...further, ...(Object.keys(behind).length > 0 && { behind }) };
        }
        this.#services.runtime.log.debug(`${subject.release.id} is sealed by its files: ${(0,user_error/* messageOf */.bD)(seen)}`);
        try {
            return { ...this.#nameOf(subject.release), ...(0,input_digests/* sealedInputs */.is)(writtenInputs(subject, sealing)), ...further };
        }
        catch (error) {
            return unsealable((0,sides/* returnUserError */.Or)(error).message);
        }
    }
    async #readIn(subject, sealing) {
        const twin = await sealing.view.twinOf(subject);
        const { name, namespace, kubeContext } = twin.release;
        const context = this.#options.kubeContext ? seal/* ANY_CONTEXT */.f9 : kubeContext;
        return { context, namespace, name, ...(0,input_digests/* sealedInputs */.is)(await publicInputs(twin, subject, sealing)) };
    }
    #nameOf({ kubeContext, namespace, name }) {
        const { redactor } = this.#services;
        const context = this.#options.kubeContext ? seal/* ANY_CONTEXT */.f9 : redactor.redact(kubeContext);
        return { context, namespace: redactor.redact(namespace), name: redactor.redact(name) };
    }
}
function runsPrograms(subject) {
    return inputsReadBy(subject).some(({ kind }) => kind === 'command');
}
async function deployedOf(located) {
    const { cluster, namespace } = located;
    const identity = await cluster.identity();
    const latest = (0,deployed/* installedRevision */.AB)(located);
    return {
        cluster: identity === cluster.server ? '' : identity,
        server: (0,digest/* digestOf */.ol)(cluster.server).slice(0, 12),
        namespace: located.release.namespace === namespace ? '' : (0,digest/* digestOf */.ol)(namespace).slice(0, 8),
        revision: latest ? `${latest.revision}@${Math.floor(latest.modified.getTime() / 1000)}` : '',
    };
}

// EXTERNAL MODULE: ./lib/pipeline/gate/shown.js
var shown = __webpack_require__(72997);
;// CONCATENATED MODULE: ./lib/pipeline/gate/gate.js
















const MAX_READS_AT_ONCE = 8;
/** Reads the reviewed plan now, so that a damaged one is refused before any hook runs. */
function openGate(options, session) {
    const reviewed = options.reviewed === undefined ? undefined : readSeals(options.reviewed, session);
    const sealer = sealerFor(options, session);
    return {
        sealer,
        async approve(deploy) {
            const fresh = await freshPlanOf(deploy, options, sealer, session);
            if (reviewed)
                await (0,differences/* requireSamePlan */.jt)(reviewed, fresh);
            await options.checkReview?.(fresh);
        },
    };
}
function sealerFor(flags, session) {
    return new Sealer(session.options, flags, session);
}
/** Warns about the releases that could not be sealed, and writes the seal to `path` if there is one. */
function deliverSeal(seal, path, { runtime }) {
    for (const { name, unsealableReason, inImages, action } of seal.releases) {
        const reason = unsealableReason ?? (inImages && `${(0,differences/* objectionToImages */.Vh)(inImages)}; declare it with unreviewed-env`);
        if (reason && action !== 'none')
            runtime.log.warn(`the gate will refuse ${name}, because ${reason}`);
    }
    if (path !== undefined)
        (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(runtime.cwd, path), (0,format/* sealsAsJson */.pn)([seal]));
}
function readSeals(path, { runtime, options }) {
    let text;
    try {
        text = path === '' ? '' : (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(runtime.cwd, path), 'utf8');
    }
    catch (cause) {
        throw new user_error/* UserError */.yo(`cannot read the reviewed plan: ${(0,user_error/* messageOf */.bD)(cause)}`, {
            cause,
            hint: 'diff --plan-file writes it',
        });
    }
    return (0,differences/* sealsOfEnvironment */.pC)((0,format/* parseSeals */.ES)(text, path || '--reviewed'), options.environment || 'default');
}
async function freshPlanOf({ steps, owner, redeploys }, options, sealer, session) {
    const project = await session.project();
    const seal = await sealer.sealSteps(project, steps);
    const shard = (0,release_shard/* shardOf */.IS)(options);
    const { unreviewedEnv: declared } = session.options;
    const circumstances = await (0,parallel/* mapInParallel */.H)(steps, MAX_READS_AT_ONCE, (step) => circumstancesOf(step, session, declared));
    const handling = new gate_handling/* Handling */.g(project, session.options, options.verify, session);
    const scope = { names: steps.map(({ located }) => located.release.name), verifies: true };
    return {
        ...seal,
        releases: seal.releases.map((sealed, index) => {
            const { release, latest } = steps[index].located;
            return {
                ...sealed,
                ...circumstances[index],
                id: (0,plan_plan/* releaseTitle */.KU)(release),
                deployedFrom: latest && (0,commit/* deployedCommitOf */.tJ)(latest),
            };
        }),
        projects: owner.roots,
        redeploys,
        prunes: Boolean(options.prune),
        verify: await handling.verification(),
        handlingChanges: (from, to) => handling.changes(from, scope, to),
        handlingSinceDeployed: async () => (await (0,shown/* sinceDeployed */.Pc)(steps, handling)).changed,
        async filesBetween({ named = {} }, from, to) {
            const repository = await handling.repository();
            const changed = await repository?.list(['diff-tree', '-r', '--name-only', '-z', from, to]).catch(checkout/* noAnswer */.qE);
            return (changed ?? []).filter((file) => file in named || `the secrets in ${file}` in named);
        },
        isResponsibleFor: (release) => shard?.has(release) ?? true,
        differsBetween: commitComparer(project, options, session),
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


/***/ })

};
//# sourceMappingURL=pipeline-gate-differences.4499.js.map
