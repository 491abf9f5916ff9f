export const id = 8559;
export const ids = [8559];
export const modules = {

/***/ 58559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gateOf: () => (/* binding */ gateOf)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/pipeline/gate/differences.js
var differences = __webpack_require__(36428);
// EXTERNAL MODULE: ./lib/pipeline/gate/format.js
var format = __webpack_require__(50393);
// EXTERNAL MODULE: ./lib/pipeline/gate/seal.js
var seal = __webpack_require__(37187);
// EXTERNAL MODULE: ./lib/pipeline/gate/shown.js
var gate_shown = __webpack_require__(72997);
;// CONCATENATED MODULE: ./lib/pipeline/gate/merged-reviews.js
/**
 * The check behind `require-review`. A deploy may carry several merges, so each release that it changes must appear,
 * with the inputs that it has now, in the sealed review of one merge since the last deployment.
 *
 * That is enough for a review against the cluster, which showed all that would change. A review against its base commit
 * showed only its own change. Then every earlier run of merges without a review must have left the release alone.
 *
 * For example, a direct push raises the replicas of `shop`, and pull request #8 then changes its image. The seal of #8
 * matches `shop` as it is now, but its reviewers never saw the replicas change. So `shop` is compared before and after
 * the push, differs, and is refused. Had the push changed only `mail`, `shop` would pass and `mail` would be refused.
 */



const MAX_NAMED = 5;
const WAY_FORWARD = 'revert every change to what is named above since the last successful deploy, then bring them back in a pull request; or merge a pull request that was reviewed against the cluster, which shows all that is waiting; or deploy once without require-review';
/** Throws unless each change of the fresh plan is in the review of one of the merges. */
async function requireMergedReviews(history, fresh) {
    const merges = history.merges.map((merge) => ({
        ...merge,
        seals: merge.seals.filter((seal) => seal.environment === fresh.environment && (0,differences/* isOfSameProject */.v4)(seal, fresh)),
    }));
    const objections = [];
    for (const release of fresh.releases.filter(seal/* isSealedChange */.jp)) {
        const reason = await objectionTo(release, { ...history, merges }, fresh);
        if (reason)
            objections.push([release.id, reason]);
    }
    objections.push(...(await objectionsToHandling(merges, fresh)));
    if (objections.length > 0)
        throw (0,differences/* refusal */.x5)('not every change was reviewed', objections, fresh, WAY_FORWARD);
}
/**
 * This holds even for a deploy that changes no release. If that succeeded, the history would begin after it, and a
 * pushed hook would ride on the next merge.
 */
async function objectionsToHandling(merges, fresh) {
    const changes = merges[0] ? await fresh.handlingChanges(merges[0].from) : [];
    if (changes.length === 0)
        return [];
    const shown = [];
    for (const { from, to, seals } of merges) {
        // A seal of version 1 has no such list, and stands for its pull request's own changes.
        for (const seal of seals)
            shown.push(...(seal.shown ?? (await fresh.handlingChanges(from, to))));
    }
    return (0,gate_shown/* unshown */.TI)(changes, shown)
        .map(gate_shown/* objectionToUnshown */.pJ)
        .map(([title, reason]) => [title, reason + lacksIn(merges)]);
}
/** Undefined if some review covers the release. If several fall short, it gives the latest one's fault. */
async function objectionTo(release, history, fresh) {
    const { merges, commits } = history;
    const { deployedFrom } = release;
    // If hf deployed the release from one of these commits, a newer revision than the review saw is expected.
    const wasOurs = deployedFrom !== undefined && commits.some((commit) => commit.startsWith(deployedFrom));
    let objection;
    const firstChange = merges.findIndex((merge) => sealedIn(merge, release, seal/* isSealedChange */.jp));
    for (const [index, merge] of [...merges.entries()].toReversed()) {
        // A reviewed change may fail to deploy, and the next pull request then only raises its timeout or mends its hook.
        const isWaiting = firstChange >= 0 && firstChange < index;
        const sealed = sealedIn(merge, release, seal/* isSealedChange */.jp) ?? (isWaiting ? sealedIn(merge, release, seal/* isHandledAnew */.sA) : undefined);
        if (!sealed)
            continue;
        const fault = (0,differences/* differenceIn */.V0)(sealed, release) ??
            (wasOurs ? undefined : (0,differences/* deployInBetween */.$w)(sealed, release)) ??
            (sealed.deployed ? undefined : await unreviewedBase(release, merges.slice(0, index), fresh));
        if (!fault)
            return undefined;
        objection ??= `${fault}, compared with the review of ${merge.title}`;
    }
    const [from, to] = [merges[0]?.from, merges.at(-1)?.to];
    // No review can show a rotated secret or another helm. They pass where no commit has touched the release.
    if (release.isUpkeep && !release.inImages && !(from && to && (await fresh.differsBetween(release, from, to))))
        return undefined;
    if (release.inImages)
        objection ??= (0,differences/* objectionToImages */.Vh)(release.inImages);
    const edited = from && to && !objection ? await fresh.filesBetween(release, from, to) : [];
    const files = edited.length > 0 ? `; it reads ${edited.join(', ')}, changed since the last deployment` : '';
    return objection ?? `this plan would ${release.action} it, and no review shows that${lacksIn(merges)}${files}`;
}
function sealedIn({ seals }, release, counts) {
    return (0,differences/* namesakeIn */.D$)(seals.flatMap((seal) => seal.releases.filter((sealed) => counts(sealed, seal))), release);
}
/** An objection if earlier merges without a review changed the release, since a review against the base hides that. */
async function unreviewedBase(release, earlier, fresh) {
    for (const stretch of unreviewedStretches(earlier.map((merge) => asReviewOf(release, merge)))) {
        const [from = '', to = ''] = [stretch[0]?.from, stretch.at(-1)?.to];
        if (!(await fresh.differsBetween(release, from, to)))
            continue;
        const edited = await fresh.filesBetween(release, from, to);
        return `it may hold an earlier change${lacksIn(stretch)}${edited.length > 0 ? ` to ${edited.join(', ')}` : ''}`;
    }
    return undefined;
}
/** A review in part, or under a selector, covers only what it shows. For the rest, the merge counts as unreviewed. */
function asReviewOf(release, merge) {
    const isUnseen = merge.seals.some(({ releases }) => (0,differences/* namesakeIn */.D$)(releases, release)?.unsealableReason === seal/* NOT_REVIEWED */.un);
    if (isUnseen)
        return { ...merge, seals: [], lack: 'has a review that could not show it' };
    const seals = merge.seals.filter(({ partial, releases }) => !partial || (0,differences/* namesakeIn */.D$)(releases, release));
    return seals.length === merge.seals.length ? merge : { ...merge, seals, lack: 'was reviewed under a selector' };
}
/** The runs of consecutive merges that have no seal. */
function unreviewedStretches(merges) {
    const stretches = [[]];
    for (const merge of merges) {
        if (merge.seals.length === 0)
            stretches.at(-1)?.push(merge);
        else
            stretches.push([]);
    }
    return stretches.filter((stretch) => stretch.length > 0);
}
function lacksIn(merges) {
    const lacks = unreviewedStretches(merges)
        .flat()
        .map(({ title, lack }) => `${title} ${lack ?? 'has no sealed review of this helmfile and environment'}`);
    return lacks.length > 0 ? ` (${lacks.slice(-MAX_NAMED).join('; ')})` : '';
}

// EXTERNAL MODULE: ./lib/action/checkout.js
var checkout = __webpack_require__(92080);
// EXTERNAL MODULE: ./lib/action/comment-seal.js
var comment_seal = __webpack_require__(41937);
// EXTERNAL MODULE: ./lib/action/github/client.js
var client = __webpack_require__(59341);
// EXTERNAL MODULE: ./lib/action/github/comments.js
var github_comments = __webpack_require__(49160);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/action/github/commits.js
var commits = __webpack_require__(17442);
// EXTERNAL MODULE: ./lib/action/github/deployments.js
var deployments = __webpack_require__(85768);
;// CONCATENATED MODULE: ./lib/action/github/merges.js



/** Each costs a request, and a workflow has 1,000 an hour. Older commits count as having no pull request. */
const MAX_LOOKUPS = 300;
const PAGE_SIZE = 100;
/** What has reached this run's commit since the last successful deployment. */
async function undeployedHistory(github, destination) {
    const { commit: head } = github.event;
    const { start, wasDeployed } = await startOf(github, destination);
    const { parents, parentOfStart } = await commitsBetween(github, start, head);
    if (!wasDeployed)
        parents.set(start, parentOfStart);
    const additions = [];
    let lookups = 0;
    for (let commit = head; parents.has(commit); commit = parents.get(commit) ?? '') {
        const pull = lookups++ < MAX_LOOKUPS ? await pullOf(github, commit, parents) : undefined;
        const from = parents.get(commit) ?? '';
        const [later] = additions;
        // A rebase merge puts several commits on the branch.
        if (pull && later?.pull?.number === pull.number)
            additions[0] = { ...later, from };
        else
            additions.unshift({ from, to: commit, pull });
    }
    return { additions, commits: [start, ...parents.keys()] };
}
/** Where none has succeeded yet, the history begins with the first attempt, or else with this push. */
async function startOf(github, destination) {
    const { commit, payload, name } = github.event;
    let firstAttempt = commit;
    for await (const deployment of (0,deployments/* deploymentsOf */.o)(github, destination)) {
        if (await (0,deployments/* hasSucceeded */.yO)(github, deployment.id))
            return { start: deployment.commit, wasDeployed: true };
        firstAttempt = deployment.commit;
    }
    const before = name === 'push' && (0,json/* dig */.rO)(payload, 'deleted') !== true ? (0,json/* textAt */.$6)(payload, 'before') : '';
    const isFirstPush = firstAttempt === commit && /[1-9a-f]/.test(before);
    return isFirstPush ? { start: before, wasDeployed: true } : { start: firstAttempt, wasDeployed: false };
}
async function commitsBetween(github, base, head) {
    const { api, repo } = github;
    const parents = new Map();
    for (let page = 1;; page++) {
        const { data } = await github.attempt('list the commits since the last deployment', () => api.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: PAGE_SIZE, page }));
        for (const commit of data.commits)
            parents.set(commit.sha, commit.parents[0]?.sha ?? '');
        if (data.commits.length < PAGE_SIZE)
            return { parents, parentOfStart: data.base_commit.parents[0]?.sha ?? '' };
    }
}
/** One that went into another branch does not count: a direct push may have brought its commits here. */
async function pullOf(github, commit, undeployed) {
    const { event } = github;
    let found;
    for (const { number, merge_commit_sha, base, head } of await (0,commits/* mergedPullRequests */.S0)(github, commit)) {
        if (![event.defaultBranch, event.branch].includes(base.ref))
            continue;
        // The API's version 2026-03-10 lacks the field. Naming the older one would fail once GitHub retires it.
        const mergeCommit = merge_commit_sha === undefined ? await (0,commits/* mergeCommitOf */.xz)(github, number) : merge_commit_sha;
        const pull = { number, headCommit: head.sha, baseBranch: base.ref };
        if (mergeCommit === commit)
            return pull;
        if (undeployed.has(mergeCommit ?? ''))
            found ??= pull;
    }
    return found;
}

// EXTERNAL MODULE: ./lib/action/task.js + 3 modules
var action_task = __webpack_require__(33884);
;// CONCATENATED MODULE: ./lib/action/gate.js











const MAX_REQUESTS_AT_ONCE = 4;
/** The check of the inputs `reviewed` and `require-review`. What is wrong with those is thrown now, before any deploy. */
function gateOf(task, job) {
    const { reviewed, requireReview } = job.inputs;
    const seals = reviewed === undefined ? undefined : (0,format/* parseSeals */.ES)(reviewed, 'the input reviewed');
    if (seals)
        for (const commandLine of task.commandLines)
            (0,differences/* sealsOfEnvironment */.pC)(seals, (0,action_task/* environmentOf */.p)(commandLine));
    if (requireReview && task.commandLines[0]?.command?.name === 'sync') {
        throw new user_error/* UserError */.yo('require-review cannot check sync, which also deploys the releases that no review shows', {
            hint: 'use apply',
        });
    }
    return async (fresh) => {
        if (seals)
            await (0,differences/* requireSamePlan */.jt)(seals, fresh);
        if (requireReview)
            await requireReviews(fresh, task, job).catch(withWayForward);
    };
}
async function requireReviews(fresh, task, job) {
    const github = await job.github();
    const { additions, commits } = await undeployedHistory(github, {
        environment: fresh.environment,
        project: task.project,
        formerProject: task.renamed?.project,
    });
    const merges = await (0,parallel/* mapInParallel */.H)(additions, MAX_REQUESTS_AT_ONCE, (addition) => withReview(addition, github));
    const differsBetween = async (release, from, to) => !(await hasCommits([from, to], task.commandLines[0], job)) || fresh.differsBetween(release, from, to);
    const fetched = (...commits) => hasCommits(commits, task.commandLines[0], job);
    const handlingChanges = async (from, to) => {
        await fetched(from, ...(to ? [to] : []));
        return fresh.handlingChanges(from, to);
    };
    const filesBetween = async (release, from, to) => (await fetched(from, to)) ? fresh.filesBetween(release, from, to) : [];
    await requireMergedReviews({ merges, commits }, { ...fresh, differsBetween, handlingChanges, filesBetween });
}
async function withReview({ from, to, pull }, github) {
    if (!pull)
        return { title: `commit ${to.slice(0, 7)}`, from, to, seals: [], lack: 'came without a pull request' };
    const comments = await github.attempt(`read the review of pull request #${pull.number}`, () => (0,github_comments/* ownComments */.D)(github, pull.number));
    const reviews = comments.flatMap(({ key, body }) => (key.startsWith('review-') ? body : []));
    return { title: `pull request #${pull.number}`, from, to, ...(0,comment_seal/* sealsOfMerged */.cB)(pull, reviews) };
}
function withWayForward(error) {
    if (!(error instanceof client/* GitHubError */.y_))
        throw error;
    const hint = error.status === 404
        ? 'the github-token may have no access here; if the history was rewritten since the last deployment, deploy once without require-review'
        : 'run the job again; it needs to read contents, deployments and pull-requests';
    throw new user_error/* UserError */.yo(`cannot tell what was reviewed, so nothing was changed: ${error.message}`, { hint });
}
/** The default checkout has only its own commit. */
async function hasCommits(commits, line, job) {
    const repository = await (0,checkout/* checkoutOf */.o)(line?.globals.file, job.runtime);
    if (!repository || commits.includes(''))
        return false;
    for (const commit of commits)
        await repository.ensureCommit(commit);
    return true;
}


/***/ }),

/***/ 53948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ ignoreUserError)
/* harmony export */ });
/* harmony import */ var _user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);

/**
 * For `.catch()` on optional work, such as refining the masking: a `UserError` gives undefined, and a bug is thrown.
 */
function ignoreUserError(error) {
    if (error instanceof _user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
        return undefined;
    throw error;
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

/***/ 15580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ furtherFlagsDigest),
/* harmony export */   IO: () => (/* binding */ valuesPart),
/* harmony export */   JY: () => (/* binding */ handlingOf),
/* harmony export */   aF: () => (/* binding */ differingKinds),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   is: () => (/* binding */ sealedInputs),
/* harmony export */   kg: () => (/* binding */ readHook),
/* harmony export */   t6: () => (/* binding */ setsPart)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(44936);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62682);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66817);
/* harmony import */ var _helmfile_hooks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7245);
/* harmony import */ var _helmfile_lazy_secrets_reading_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12837);
/* harmony import */ var _helmfile_loading_layers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48094);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15977);
/* harmony import */ var _release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3632);
/* harmony import */ var _seal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(37187);












const DIGITS_OF_KIND = 3;
function sealedInputs(parts) {
    const digests = _seal_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUT_KINDS */ .nm.map((kind) => (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([kind, parts[kind]]));
    const kinds = digests.map((digest) => digest.slice(0, DIGITS_OF_KIND)).join('');
    return { inputs: (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(digests).slice(0, 32), kinds };
}
/**
 * The kinds of input that differ. Only a few digits of each are kept, so this may be empty although `inputs` differ.
 */
function differingKinds(one, other) {
    const digits = ({ kinds }, index) => kinds.slice(index * DIGITS_OF_KIND, (index + 1) * DIGITS_OF_KIND);
    return one.kinds && other.kinds ? _seal_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUT_KINDS */ .nm.filter((_, index) => digits(one, index) !== digits(other, index)) : [];
}
function valuesPart({ documents, assignments }) {
    return [
        documents.map(({ source }) => source.text),
        assignments.map(({ flag, name, value }) => [flag, name, flag === '--set-file' ? (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfFile */ .Mk)(value) : value]),
    ];
}
/** The parts that say how a release is deployed: its flags, hooks and post-renderer. */
async function handlingOf(target, reading) {
    const { state, release } = target;
    const settings = (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .sealableSettings */ .XL)(target, reading.flags);
    const { postRenderer } = settings;
    const hooks = [
        ...state.hooks.map((hook) => readHook(hook, state, undefined, reading)),
        ...(release.spec.hooks ?? []).map((hook) => readHook(hook, state, release, reading)),
    ];
    return {
        flags: flagsPart(settings, target, reading),
        hooks: (await Promise.all(hooks)).map(({ part }) => part),
        'post-renderer': postRenderer && commandPart([postRenderer.command, ...postRenderer.args], state.directory, reading),
    };
}
/** The command line's `--set`, with secret values left out. */
function setsPart({ flags, host }) {
    return (flags.set ?? []).map((text) => withoutSecrets(text, host));
}
/** The digest of the flags that the parts leave out. */
function furtherFlagsDigest(target, { flags, files, host }) {
    const { settings, extra } = (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .furtherSealedFlags */ ._G)(target, flags);
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([settings, (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(extra).map((word) => withoutSecrets(files.relocated(word), host))]).slice(0, 16);
}
function flagsPart(settings, { state, release }, reading) {
    const extra = (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .sealedExtraFlags */ .kt)(settings);
    const named = extra.filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .readsFile */ .mi).map(({ value = '' }) => value.replace(/^[^=]*=/, ''));
    return [
        (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .sealedSettings */ .kp)(settings),
        release.spec.updateStrategy ?? '',
        (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(extra).map((word) => withoutSecrets(reading.files.relocated(word), reading.host)),
        named.map((path) => (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfFile */ .Mk)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, path))),
    ];
}
async function readHook(hook, state, release, reading) {
    const { host, files } = reading;
    const { events = [], command = '', args = [], kubectlApply } = hook;
    const inline = Array.isArray(kubectlApply) ? (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__/* .toYaml */ .f)(kubectlApply, 'v3') : '';
    const { filename, kustomize } = (inline ? {} : (kubectlApply ?? {}));
    const applied = filename ?? kustomize;
    const occasion = { state, release, event: events[0] ?? '', command: 'sync' };
    const rendered = await (0,_helmfile_hooks_js__WEBPACK_IMPORTED_MODULE_5__/* .renderHook */ .I)(hook, occasion, (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_8__/* .inMode */ .BE)(host, 'hookDigest')).catch((error) => {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        // Sealing must start no program, so a hook that needs `exec` or a file counts by all the values that it could read.
        return (0,_helmfile_lazy_secrets_reading_js__WEBPACK_IMPORTED_MODULE_6__/* .readingValues */ .N)(state.environment, (wrapValues) => ({
            command,
            args,
            input: (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__/* .toYaml */ .f)(wrapValues((0,_helmfile_loading_layers_js__WEBPACK_IMPORTED_MODULE_7__/* .stateValuesOf */ .Th)(state)), 'v3'),
        }));
    });
    const written = [command, ...args, applied ?? '', inline].map((text) => files.relocated(text));
    const line = [rendered.command, ...rendered.args];
    const words = line.map((word) => files.relocated(word));
    const input = rendered.input ?? '';
    const manifests = applied === undefined ? [] : files.pathsUnder((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, rendered.args.at(-1) ?? applied));
    return {
        part: [events, written, commandPart(line, state.directory, reading), input, manifests.map(_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfFile */ .Mk)],
        declaration: [events, written, words, input],
        words: kubectlApply ? ['kubectlApply', written.at(-2) ?? ''] : written.slice(0, -2),
        paths: [...files.pathsRunBy(line, state.directory), ...manifests],
    };
}
function commandPart(words, directory, { files }) {
    return [words.map((word) => files.relocated(word)), files.namedBy(words, directory)];
}
/** Blanks the value of each `key=value` whose key sounds secret, or that holds the value of a secret variable. */
function withoutSecrets(text, { runtime, secrets }) {
    const variables = Object.entries(runtime.env).filter(([name]) => secrets.isSecretVariable?.(name));
    return text.replace(/([\w-]+)=((?:\\.|[^,])*)/g, (pair, key, value) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_11__/* .isSecretSetKey */ .a$)(key) || variables.some(([, secret]) => secret && secret.length >= 8 && value.includes(secret))
        ? `${key}=<secret>`
        : pair);
}


/***/ }),

/***/ 72997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pc: () => (/* binding */ sinceDeployed),
/* harmony export */   TI: () => (/* binding */ unshown),
/* harmony export */   pJ: () => (/* binding */ objectionToUnshown),
/* harmony export */   vE: () => (/* binding */ notesOn)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4458);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99937);
/**
 * A review shows what changes in the handling of releases (`handling.ts`), and its seal lists what it showed. A deploy
 * demands that each item which changed since the last one got from its old state to its new one by steps that were shown.
 *
 * For example, a direct push changes `migrate.sh` from A to B, and a pull request then from B to C. Its review showed
 * B to C, but nothing leads from A to B, so the deploy is refused. A review against the cluster compares with what is
 * deployed, and so shows C whatever came before.
 */




const NOUNS = {
    hook: 'hook',
    file: 'script or file that is run',
    setting: 'setting',
    verify: 'file of the verification',
};
const MAX_NAMED = 8;
const MAX_TEXT = 400;
/** How far back a shallow clone is fetched. A label holds only the start of a hash, which git cannot ask for. */
const MAX_DEPTH = 200;
/** What differs from the commit that last deployed each release, or found it unchanged. */
async function sinceDeployed(steps, handling) {
    const groups = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(steps, ({ located: { latest } }) => (latest && (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .lastCommitOf */ .l0)(latest)) ?? '');
    const changed = [];
    const unknown = [];
    const namesOf = (some) => some.map(({ located }) => located.release.name);
    for (const [start, group] of groups) {
        const commit = /^[\da-f]+$/.test(start) ? await commitFor(start, handling).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G) : undefined;
        if (commit)
            changed.push(...(await handling.changes(commit, { names: namesOf(group), verifies: true })));
        else
            unknown.push(...group.filter(({ plan }) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isChanged */ .Hq)(plan)));
    }
    const scope = { names: namesOf(unknown), verifies: true };
    return { changed, uncompared: unknown.length > 0 ? await handling.changes(undefined, scope) : [] };
}
async function commitFor(start, handling) {
    const repository = await handling.repository();
    const known = await repository?.commitOf(start);
    if (known || !repository)
        return known;
    if ((await repository.git(['rev-parse', '--is-shallow-repository'])).trim() !== 'true')
        return undefined;
    const head = (await repository.commitOf('HEAD')) ?? 'HEAD';
    await repository.fetching(['fetch', '--no-tags', '--no-recurse-submodules', `--depth=${MAX_DEPTH}`, 'origin', head]);
    return repository.commitOf(start);
}
/** A note for each change, with all the releases that share it. */
function notesOn(changed, uncompared = []) {
    const said = [
        ...changed.map((item) => ({ item, verb: item.to ? (item.from ? 'changed' : 'is new') : 'is removed' })),
        // A first install would list every default of the helmfile, and the change that set them is in the review.
        ...uncompared
            .filter(({ kind, isExempt }) => kind !== 'setting' && !isExempt)
            .map((item) => ({ item, verb: 'takes part in the deploy' })),
    ];
    const groups = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(said, ({ item }) => JSON.stringify([item.name, item.to]));
    return [...groups.values()].flatMap(([first, ...others]) => {
        if (!first)
            return [];
        const { kind, name, text = '', to } = first.item;
        const releases = [...new Set([first, ...others].flatMap(({ item }) => item.release || []))];
        const rest = releases.length > MAX_NAMED ? ` and ${releases.length - MAX_NAMED} more` : '';
        const owners = releases.length > 0 ? ` of ${releases.slice(0, MAX_NAMED).join(', ')}${rest}` : '';
        const value = to && text ? ` = ${text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text}` : '';
        return `A ${NOUNS[kind]} ${first.verb}: ${name}${owners}${value}`;
    });
}
/** The changes that no chain of shown steps leads to. A step from nothing showed the item whole. */
function unshown(changes, shown) {
    const steps = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(shown, ({ release, name }) => `${release}\0${name}`);
    return changes.filter(({ release, name, from, to, isExempt }) => {
        const own = steps.get(`${release}\0${name}`) ?? [];
        const reached = new Set([from]);
        for (const state of reached) {
            for (const step of own)
                if (step.from === state || step.from === '')
                    reached.add(step.to);
        }
        return !isExempt && !reached.has(to);
    });
}
function objectionToUnshown({ kind, release, name, from, to }) {
    const what = {
        hook: `its ${name}`,
        file: `the file ${name}`,
        setting: `its setting ${name}`,
        verify: `the verify file ${name}`,
    };
    const verb = to ? (from ? 'changed' : 'is new') : 'was removed';
    return [release || 'the deploy', `${what[kind]} ${verb}, and no review showed that`];
}


/***/ }),

/***/ 3632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XL: () => (/* binding */ sealableSettings),
/* harmony export */   _G: () => (/* binding */ furtherSealedFlags),
/* harmony export */   cD: () => (/* binding */ renderSettings),
/* harmony export */   iy: () => (/* binding */ sealedFlags),
/* harmony export */   kp: () => (/* binding */ sealedSettings),
/* harmony export */   kt: () => (/* binding */ sealedExtraFlags)
/* harmony export */ });
/* unused harmony export SETTING_EFFECTS */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25896);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65479);
/**
 * Which helm settings count in which digest. `SETTING_EFFECTS` has a row for each field of `HelmSettings`, so a new
 * field does not compile until it is classified, and every digest takes its settings from this file:
 *
 * - `render`: it can change the manifest. It counts in the digest of a release's inputs (`inputs.ts`), by which a
 *   release is skipped or found untouched, and in the gate's seal.
 * - `deploy`: it changes only how helm applies the manifest. It counts in the seal.
 * - `neither`: it counts in no digest.
 *
 * Digests are stored in release labels and in reviews, so they must outlive a version of hf. The settings of the first
 * format therefore keep fixed places, and a later one is appended by name, only while it differs from its default. For
 * example, the row `noHooks: { affects: 'deploy', default: false }` appends `['noHooks', true]` to the seal of a
 * release that sets it, and leaves every other seal as it was.
 */




/** A new setting's value goes into a published digest as it is, so it must hold no secret and no absolute path. */
const SETTING_EFFECTS = {
    name: 'render',
    namespace: 'render',
    enableDns: 'render',
    skipSchemaValidation: 'render',
    postRenderer: 'render',
    apiVersions: 'render',
    kubeVersion: 'render',
    reuseValues: 'render',
    resetValues: 'render',
    args: 'render',
    syncArgs: 'render',
    diffArgs: 'render',
    templateArgs: 'render',
    kubeContext: 'deploy',
    wait: 'deploy',
    waitForJobs: 'deploy',
    timeout: 'deploy',
    force: 'deploy',
    forceConflicts: 'deploy',
    rollbackOnFailure: 'deploy',
    recreatePods: 'deploy',
    cleanupOnFail: 'deploy',
    createNamespace: 'deploy',
    disableOpenApiValidation: 'deploy',
    takeOwnership: 'deploy',
    serverSide: 'deploy',
    skipCrds: 'deploy',
    historyMax: 'deploy',
    description: 'deploy',
    labels: 'deploy',
    cascade: 'deploy',
    deleteWait: 'deploy',
    deleteTimeout: 'deploy',
    upgradeCrds: { affects: 'deploy', default: false },
    // Credentials differ from job to job. A seal records which cluster they led to.
    connection: 'neither',
    hideNotes: 'neither',
};
// The stored format. Never add to these three lists, and never reorder them.
const SEAL_ORDER = [
    ...['enableDns', 'skipSchemaValidation', 'apiVersions', 'kubeVersion', 'wait', 'waitForJobs', 'timeout'],
    ...['force', 'forceConflicts', 'rollbackOnFailure', 'recreatePods', 'cleanupOnFail', 'createNamespace'],
    ...['disableOpenApiValidation', 'takeOwnership', 'serverSide', 'skipCrds', 'reuseValues', 'historyMax'],
    ...['description', 'labels', 'cascade', 'deleteWait', 'deleteTimeout'],
];
const RENDER_ORDER = ['enableDns', 'skipSchemaValidation', 'reuseValues', 'apiVersions', 'kubeVersion'];
const FLAG_ORDER = [
    ...['skipSchemaValidation', 'reuseValues', 'resetValues', 'takeOwnership'],
    ...['serverSide', 'skipCrds', 'cascade'],
];
/** These flags pace or annotate a deploy. `diff` does not have them, so a seal counts only the helmfile's keys. */
const UNSEALED_FLAGS = {
    wait: false,
    waitForJobs: false,
    timeout: 0,
    trackMode: '',
    hideNotes: false,
    syncReleaseLabels: false,
    description: '',
};
/** The settings' share of the digest of a release's inputs. `reuse` takes the place of `reuseValues`. */
function renderSettings(settings, reuse) {
    const placed = RENDER_ORDER.map((name) => (name === 'reuseValues' ? reuse : settings[name]));
    return [...placed, ...laterSettings(settings, ['render'])];
}
/** A release's settings as both a review and a deploy see them. */
function sealableSettings({ state, release }, flags) {
    return (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .helmSettings */ .S)(state, release, { ...flags, ...UNSEALED_FLAGS });
}
/** The settings' share of a seal. */
function sealedSettings(settings) {
    return [...SEAL_ORDER.map((name) => settings[name]), ...laterSettings(settings, ['render', 'deploy'])];
}
/** The extra arguments in a seal. Those that never reach `helm upgrade` count only if they shape the manifest. */
function sealedExtraFlags({ args, syncArgs, diffArgs, templateArgs }) {
    return [...args, ...syncArgs, ...[...diffArgs, ...templateArgs].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .affectsRender */ .Z8)];
}
/**
 * The command line's share of the settings, for a release that is sealed by its files. Those files cover the helmfile's
 * keys, whose values may be secret and so are left out here.
 */
function sealedFlags({ project, state, release }, flags) {
    const withoutKeys = { project, state: { ...state, helmDefaults: {} }, release: { ...release, spec: {} } };
    const later = laterSettings(sealableSettings(withoutKeys, flags), ['render', 'deploy']);
    return [...FLAG_ORDER.map((name) => flags[name] || ''), ...later];
}
/**
 * What the seals of version 1 missed, and so has a digest of its own: `--reset-values` may override a `--reuse-values`
 * in the extra arguments, and `sealedFlags` leaves some of the command line out.
 */
function furtherSealedFlags({ project, state, release }, flags) {
    const withoutKeys = { project, state: { ...state, helmDefaults: {} }, release: { ...release, spec: {} } };
    const { kubeVersion, deleteWait, deleteTimeout, diffArgs, templateArgs } = sealableSettings(withoutKeys, flags);
    return {
        settings: [
            (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesReuse */ .zL)(sealableSettings({ project, state, release }, flags)),
            kubeVersion,
            deleteWait,
            deleteTimeout,
        ],
        extra: [...diffArgs, ...templateArgs].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .affectsRender */ .Z8),
    };
}
/** Sorted by name, so that moving a row of the table changes no digest. */
function laterSettings(settings, effects) {
    const names = Object.keys(SETTING_EFFECTS).sort();
    return names.flatMap((name) => {
        const row = SETTING_EFFECTS[name];
        const counts = typeof row === 'object' && effects.includes(row.affects);
        return counts && !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(settings[name], row.default) ? [[name, settings[name]]] : [];
    });
}


/***/ }),

/***/ 99937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   KF: () => (/* binding */ commitLabel),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   PQ: () => (/* binding */ markText),
/* harmony export */   a4: () => (/* binding */ branchMark),
/* harmony export */   gW: () => (/* binding */ originalCommitOf),
/* harmony export */   l0: () => (/* binding */ lastCommitOf),
/* harmony export */   pM: () => (/* binding */ passedLabel),
/* harmony export */   tJ: () => (/* binding */ deployedCommitOf)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90831);



/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit';
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a shard which did not have this release. It is
 * a separate label, because the gate reads the commit label as the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed';
const HASH_LENGTH = 16;
function markOf({ commit, parent, time, branch }) {
    return {
        commit: commit.slice(0, HASH_LENGTH),
        parent: parent.slice(0, HASH_LENGTH) || '0',
        time,
        branch: branch ? branchMark(branch) : '0',
    };
}
function branchMark(ref) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(ref).slice(0, 8);
}
function markText({ commit, parent, time, branch }) {
    return [commit, parent, time, branch].join('.');
}
/** A run outside a git checkout has no mark, and must still overwrite the label that Helm would copy. */
function commitLabel(mark) {
    return { [COMMIT_LABEL]: mark ? (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(markText(mark)) : 'none' };
}
function passedLabel(revision, mark) {
    return { [PASSED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, markText(mark)) };
}
/** The commits in both labels. */
function marksOf(release) {
    return [(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL), (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, PASSED_LABEL)].flatMap(([commit = '', parent = '', time, branch = '']) => /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : []);
}
/** The short hash of the last commit that deployed the release or found it unchanged. */
function lastCommitOf(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL)[0] || undefined;
}
/** The same, but undefined if the revision was made by Helmfile or by running helm by hand. */
function deployedCommitOf(release) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runThatMade */ .CT)(release) ? lastCommitOf(release) : undefined;
}
/** The commit that made the revision, unless a later one has found it unchanged and so replaced the label. */
function originalCommitOf(release) {
    return release.wasRelabelled?.(COMMIT_LABEL) ? undefined : deployedCommitOf(release);
}


/***/ }),

/***/ 43159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   kD: () => (/* binding */ revisionFieldsOf),
/* harmony export */   w: () => (/* binding */ labelValue)
/* harmony export */ });
// This folder holds the format of every label that hf stores on a Helm release. A value is its version, `v1`, and then
// its fields, with dots between them. Helm copies labels to the next revision, also when somebody upgrades or rolls
// back by hand. So a label that is true of one revision only has that revision as its first field: on revision 5,
// `v1.4.ready` is a copy, and says nothing.
const VERSION = 'v1';
function labelValue(...fields) {
    return [VERSION, ...fields].join('.');
}
/** Empty where the label is missing or has another version. */
function fieldsOf({ labels }, name) {
    const [version, ...fields] = labels[name]?.split('.') ?? [];
    return version === VERSION ? fields : [];
}
/** The fields after the revision. Empty also where the label was copied from an earlier revision. */
function revisionFieldsOf(release, name) {
    const [revision, ...fields] = fieldsOf(release, name);
    return revision === String(release.revision) ? fields : [];
}


/***/ }),

/***/ 90831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ runLabel),
/* harmony export */   CT: () => (/* binding */ runThatMade),
/* harmony export */   Dc: () => (/* binding */ startOfRun)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run';
function runLabel(revision, { id }) {
    return { [RUN_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, id) };
}
/** Empty for a revision that was made by Helmfile or by running helm by hand. */
function runThatMade(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(release, RUN_LABEL)[0] ?? '';
}
/** In milliseconds, by the run's own clock. 0 for no run. */
function startOfRun(id) {
    return Number.parseInt(id, 10) || 0;
}


/***/ }),

/***/ 65479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ helmSettings),
/* harmony export */   W: () => (/* binding */ checkDeployable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28389);




/** Helm keeps these for itself, and refuses them as release labels. */
const RESERVED_LABELS = ['name', 'owner', 'status', 'version', 'createdAt', 'modifiedAt'];
const DEFAULT_HISTORY = 10;
/** Weighs a release's keys, `helmDefaults` and the command line, each key by Helmfile's rule for it. */
function helmSettings(state, release, flags) {
    const { spec } = release;
    const defaults = state.helmDefaults;
    const own = (key) => spec[key] ?? defaults[key];
    const any = (key) => Boolean(spec[key] || flags[key] || defaults[key]);
    const first = (key) => spec[key] || flags[key] || defaults[key] || '';
    const args = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.args, defaults.args);
    const syncArgs = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.syncArgs || defaults.syncArgs);
    // Extra arguments come last on helm's command line, so they decide which cluster it reaches.
    const connectionFlags = [...syncArgs, ...args].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isConnectionFlag */ .$g);
    const unconnected = (list) => list.filter((flag) => !(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isConnectionFlag */ .$g)(flag));
    const waits = flags.wait || own('wait');
    return {
        name: release.name,
        namespace: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .lastValue */ .ku)(args, '--namespace', '-n') ?? release.namespace,
        kubeContext: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .lastValue */ .ku)(connectionFlags, '--kube-context') ?? release.kubeContext,
        connection: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .connectionVariables */ .OF)(connectionFlags),
        enableDns: own('enableDNS') ?? false,
        skipSchemaValidation: any('skipSchemaValidation'),
        postRenderer: postRendererOf(state, release, flags),
        apiVersions: spec.apiVersions ?? [],
        kubeVersion: flags.kubeVersion || spec.kubeVersion || '',
        wait: waits ? (first('trackMode') === 'helm-legacy' ? 'legacy' : 'default') : false,
        waitForJobs: Boolean(flags.waitForJobs || own('waitForJobs')),
        timeout: flags.timeout || own('timeout') || 0,
        force: own('force') ?? false,
        forceConflicts: own('forceConflicts') ?? false,
        rollbackOnFailure: Boolean(own('atomic') || own('rollbackOnFailure')),
        recreatePods: own('recreatePods') ?? false,
        cleanupOnFail: own('cleanupOnFail') ?? false,
        createNamespace: own('createNamespace') ?? true,
        disableOpenApiValidation: own('disableOpenAPIValidation') ?? false,
        hideNotes: flags.hideNotes ?? false,
        takeOwnership: any('takeOwnership'),
        serverSide: first('serverSide'),
        skipCrds: Boolean(flags.skipCrds || defaults.skipCRDs),
        upgradeCrds: flags.upgradeCrds ?? false,
        reuseValues: !flags.resetValues && Boolean(flags.reuseValues || own('reuseValues')),
        resetValues: flags.resetValues ?? false,
        historyMax: own('historyMax') ?? DEFAULT_HISTORY,
        description: flags.description || spec.description || '',
        labels: any('syncReleaseLabels') ? withoutReserved(release.labels) : {},
        cascade: first('cascade'),
        deleteWait: Boolean(flags.deleteWait || own('deleteWait')),
        deleteTimeout: flags.deleteTimeout || own('deleteTimeout') || 0,
        args: unconnected(args),
        syncArgs: unconnected(syncArgs),
        diffArgs: unconnected((0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.diffArgs || defaults.diffArgs)),
        templateArgs: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.templateArgs || defaults.templateArgs),
    };
}
/** Refuses, before anything is deployed, the keys that helm would refuse or that it cannot honour. */
function checkDeployable(state, release, helm) {
    const { spec } = release;
    const isSet = (key) => Boolean(spec[key] ?? state.helmDefaults[key]);
    const refuse = (key, reason) => {
        const origin = spec[key] === undefined ? (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(state.helmDefaults, key) : (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(spec, key);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`release ${release.id}: ${key} ${reason}`, { origin: origin ?? release.origin });
    };
    for (const key of ['forceConflicts', 'rollbackOnFailure', 'serverSide']) {
        if (helm.major === 3 && isSet(key))
            refuse(key, 'needs Helm 4');
    }
    if (isSet('force') && isSet('forceConflicts'))
        refuse('forceConflicts', 'cannot be combined with force');
    if (isSet('atomic') && isSet('rollbackOnFailure'))
        refuse('rollbackOnFailure', 'cannot be combined with atomic');
    if (spec.adopt?.length) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`release ${release.id}: helm has no way to honour adopt`, {
            origin: (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(spec, 'adopt'),
            hint: 'use takeOwnership: true',
        });
    }
}
function postRendererOf(state, release, flags) {
    const command = release.spec.postRenderer || flags.postRenderer || state.helmDefaults.postRenderer;
    if (!command)
        return undefined;
    const lists = [release.spec.postRendererArgs, flags.postRendererArgs, release.defaultPostRendererArgs];
    return {
        command: /[\\/]/.test(command) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, command) : command,
        args: lists.find((list) => list?.length)?.filter(Boolean) ?? [],
    };
}
function withoutReserved(labels) {
    return Object.fromEntries(Object.entries(labels).filter(([key]) => !RESERVED_LABELS.includes(key)));
}


/***/ })

};
//# sourceMappingURL=pipeline-gate-differences.8559.js.map
