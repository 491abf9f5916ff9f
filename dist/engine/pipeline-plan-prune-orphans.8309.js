export const id = 8309;
export const ids = [8309];
export const modules = {

/***/ 94619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aG: () => (/* binding */ checkoutAround),
/* harmony export */   qE: () => (/* binding */ noAnswer)
/* harmony export */ });
/* unused harmony export remotePath */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34618);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30531);




/** Undefined outside git. It fails where git is missing, or will not read the repository. */
async function checkoutAround(folder, runtime) {
    const repository = await _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), runtime);
    if (!repository)
        return undefined;
    const urls = await repository.list(['config', '-z', '--get-regexp', '^remote\\..*\\.url$']).catch(noAnswer);
    const entry = urls?.find((one) => one.startsWith('remote.origin.url\n')) ?? urls?.[0];
    const remote = remotePath(entry?.split('\n')[1] ?? '');
    return { repository, remote, head: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => headOf(repository, runtime).catch(noAnswer)) };
}
/** The host is left out, since ssh reaches it under aliases and on other ports. */
function remotePath(url) {
    return url
        .replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*|^[^/\\]{2,}?:/i, '')
        .replace(/^\/+|(\.git)?\/*$/g, '')
        .toLowerCase();
}
/** For `.catch()`: git's refusal is no failure where its answer is optional. */
function noAnswer(error) {
    if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
        throw error;
    return undefined;
}
async function headOf(repository, { env }) {
    const [names, text] = await Promise.all([
        repository.git(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD']),
        // A shallow clone tells every other command that the commit has no parent.
        repository.git(['cat-file', 'commit', 'HEAD']),
    ]);
    const [commit = '', ref = ''] = names.split(/\r?\n/);
    const [header = ''] = text.split('\n\n');
    const ofWorkflow = env.GITHUB_SHA === commit && !env.GITHUB_REF?.startsWith('refs/tags/') ? env.GITHUB_REF : '';
    return {
        commit,
        parent: /^parent (\w+)$/m.exec(header)?.[1] ?? '',
        time: Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0),
        branch: ref.startsWith('refs/') ? ref : (ofWorkflow ?? ''),
    };
}


/***/ }),

/***/ 30531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
;// CONCATENATED MODULE: ./lib/clients/git/access.js



/**
 * The variables with which git trusts the repository around `folder`, if that lies in the workspace. In a `container:`
 * job another user owns the checkout, and actions/checkout declares it safe only for itself. The setting goes into a
 * file that includes the user's own, because git before 2.38 ignores it on the command line and in variables.
 */
function trustIn(folder, { git, env, scratch }) {
    if (!git)
        return {};
    const workspace = (0,external_node_fs_.realpathSync)(git.workspace);
    const trusted = [];
    for (let path = (0,external_node_fs_.realpathSync)(folder); (0,paths/* isInside */.FK)(workspace, path) && !trusted.includes(path); path = (0,external_node_path_.dirname)(path))
        trusted.push(path);
    if (trusted.length === 0)
        return {};
    const xdg = env.XDG_CONFIG_HOME || (env.HOME && (0,external_node_path_.join)(env.HOME, '.config'));
    const usual = [xdg && (0,external_node_path_.join)(xdg, 'git', 'config'), env.HOME && (0,external_node_path_.join)(env.HOME, '.gitconfig')];
    const own = (env.GIT_CONFIG_GLOBAL === undefined ? usual : [env.GIT_CONFIG_GLOBAL]).flatMap((path) => path || []);
    const lines = [
        ...own.map((path) => `[include]\npath = ${quoted(path)}\n`),
        ...trusted.map((path) => `[safe]\ndirectory = ${quoted(path)}\n`),
    ];
    return { GIT_CONFIG_GLOBAL: scratch.file('gitconfig', lines.join('')) };
}
/**
 * The variables with which git logs in to the run's GitHub server, and to no other. A checkout with
 * `persist-credentials: false` has left no login behind. Like actions/checkout, this reaches ssh addresses there by HTTP.
 */
function loginOf({ git, env }) {
    if (!git?.token)
        return undefined;
    const header = `http.${git.serverUrl}/.extraheader`;
    const settings = [
        // An empty value drops the checkout's own header, since GitHub refuses a request with two.
        [header, ''],
        [header, `AUTHORIZATION: Basic ${Buffer.from(`x-access-token:${git.token}`).toString('base64')}`],
        [`url.${git.serverUrl}/.insteadOf`, `git@${new URL(git.serverUrl).hostname}:`],
    ];
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}
function quoted(path) {
    const portable = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
    return `"${portable.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

;// CONCATENATED MODULE: ./lib/clients/git/repository.js





/** In a partial clone any command may fetch. */
const MAX_CALL_MS = 10 * 60_000;
/** A git work tree. */
class Repository {
    root;
    #runtime;
    #trust;
    constructor(root, runtime) {
        this.root = root;
        this.#runtime = runtime;
        this.#trust = (0,once/* lazy */.R)(() => trustIn(root, runtime));
    }
    /** The repository that holds a folder, if any does. It fails if there may be one that git cannot read. */
    static async around(folder, runtime) {
        const options = new Repository(folder, runtime).#options({ LC_ALL: 'C' });
        const { exitCode, stdout, stderr } = await (0,program/* runProgram */.mB)('git', ['rev-parse', '--show-toplevel'], options);
        if (exitCode === 0)
            return new Repository((0,external_node_fs_.realpathSync)(stdout.replace(/\r?\n$/, '')), runtime);
        if (/not a git repository \(or any|must be run in a work tree/.test(stderr))
            return undefined;
        throw new user_error/* UserError */.yo(stderr.trim());
    }
    /** The variables that git runs with. */
    get env() {
        return { ...this.#runtime.env, ...this.#trust(), GIT_TERMINAL_PROMPT: '0' };
    }
    git(args, env = {}) {
        return (0,program/* programOutput */.ci)('git', args, this.#options(env));
    }
    /** For a command that may ask a remote. If the checkout's own login does not do, it is tried with the run's token. */
    async fetching(args, env = {}) {
        try {
            return await this.git(args, env);
        }
        catch (error) {
            const login = loginOf(this.#runtime);
            if (!login || !(error instanceof user_error/* UserError */.yo) || this.#runtime.signal.aborted)
                throw error;
            return this.git(args, { ...env, ...login });
        }
    }
    /** Fetches a commit from `origin` unless it is here. A shallow clone gets none of its history. */
    async ensureCommit(commit) {
        if (await this.commitOf(commit))
            return;
        const isShallow = (await this.git(['rev-parse', '--is-shallow-repository'])).trim() === 'true';
        const depth = isShallow ? ['--depth=1'] : [];
        await this.fetching(['fetch', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit]);
    }
    /** Output that was asked for with `-z`. */
    async list(args, env = {}) {
        return (await this.git(args, env)).split('\0').filter(Boolean);
    }
    /** The files of a commit as one text. Those that it lacks are left out. */
    async textOf(commit, paths) {
        const input = paths.map((path) => `${commit}:${path}\n`).join('');
        const output = await (0,program/* programOutput */.ci)('git', ['cat-file', '--batch=%(objecttype)'], { ...this.#options(), input });
        return output.replace(/^\w+:.* missing$/gm, '');
    }
    /** The commit that a name stands for, if it is here. */
    async commitOf(ref) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
        const { exitCode, stdout } = await (0,program/* runProgram */.mB)('git', args, this.#options());
        return exitCode === 0 ? stdout.trim() : undefined;
    }
    /** Read from the commit itself, because a shallow clone tells every other command that it has none. */
    async parentsOf(commit) {
        const [header = ''] = (await this.git(['cat-file', 'commit', commit])).split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
    }
    #options(more = {}) {
        return { ...this.#runtime, cwd: this.root, timeoutMs: MAX_CALL_MS, env: { ...this.env, ...more } };
    }
}


/***/ }),

/***/ 86875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ otherNameOf),
/* harmony export */   M$: () => (/* binding */ withoutTemplateSuffix),
/* harmony export */   ub: () => (/* binding */ toggleTemplateSuffix)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

const SUFFIX = '.gotmpl';
function withoutTemplateSuffix(path) {
    return path.endsWith(SUFFIX) ? path.slice(0, -SUFFIX.length) : path;
}
function toggleTemplateSuffix(path) {
    return path.endsWith(SUFFIX) ? withoutTemplateSuffix(path) : path + SUFFIX;
}
/**
 * The path that a helmfile had before it gained or lost `.gotmpl`, or will have afterwards. What was stored under that
 * path belongs to this helmfile. Undefined if a file of that name exists, since that is another helmfile.
 */
function otherNameOf(path) {
    const other = toggleTemplateSuffix(path);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(other) ? undefined : other;
}


/***/ }),

/***/ 57993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ withDoubts)
/* harmony export */ });
/** A warning in the log is not enough before a release is removed that Helmfile may have kept. The plan repeats it. */
function withDoubts(plan, { doubts = [] }) {
    const leaving = plan.releases.filter(({ action }) => action === 'uninstall' || action === 'abandon');
    const notes = doubts
        .filter(({ name }) => leaving.some((one) => one.name === name))
        .map(({ message }) => `${message}.`);
    return notes.length > 0 ? { ...plan, notes: [...new Set(notes), ...plan.notes] } : plan;
}


/***/ }),

/***/ 86195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ orphanFinder)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34618);
/* harmony import */ var _release_labels_owner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25685);
/* harmony import */ var _orphans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97056);




/** Asks git whose run this is, and then the clusters what that owner has left there. */
function orphanFinder(project, options, session) {
    const owner = (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(project, { ...session.options, project: options.project }, session.runtime);
    // A hook may fail before anybody waits for it.
    owner.catch(() => { });
    const search = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => (0,_orphans_js__WEBPACK_IMPORTED_MODULE_2__/* .searchForOrphans */ .$6)({ project, load: session.options, options, owner }, session));
    return {
        owner,
        prepared(batch) {
            if (batch.at(-1)?.state === project.states.at(-1))
                search();
        },
        async orphans(planned) {
            // What was left out may be meant to take over from an orphan.
            if (session.leftOut?.length)
                return { steps: [], notes: options.prune ? ['Nothing is pruned, since a release is left out.'] : [] };
            return search()(planned).catch((error) => {
                if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || !planned.some(({ state }) => state.status === 'unreachable'))
                    throw error;
                return { steps: [], notes: ['Nothing is pruned, since a cluster cannot be reached before the hooks have run.'] };
            });
        },
    };
}


/***/ }),

/***/ 67361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ inPruningOrder),
/* harmony export */   x: () => (/* binding */ harmOfPruning)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24807);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13380);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44314);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4436);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79007);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24153);
/* harmony import */ var _remaining_objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20021);
/* harmony import */ var _unmasked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51548);








/**
 * What pruning a release would take from anything that stays, given all the steps of the run. An uninstall goes by the
 * stored manifest, which still lists the objects that another release has adopted, as after a renaming.
 */
async function harmOfPruning(orphan, steps) {
    const title = titleOf(orphan);
    const objects = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseManifest */ .Ng)((await orphan.latest?.content())?.manifest ?? '').filter(isDeleted);
    const adopted = (await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(objects, 0, (object) => adoption(object, orphan))).find(Boolean);
    if (adopted)
        return adopted;
    const heir = steps.find(({ plan }) => plan.changes.some(({ takenFrom }) => takenFrom === title));
    if (heir)
        return `${heir.plan.name} takes over objects of it`;
    for (const holder of objects.filter(_remaining_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsOthers */ .Uo)) {
        const harm = plannedIn(holder, steps) ?? (await (0,_remaining_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .remainingIn */ .uc)(holder, await removalsOf(steps, orphan), orphan.cluster));
        if (harm)
            return `its ${holder.kind === 'Namespace' ? 'namespace' : 'CRD'} ${holder.name} ${harm}`;
    }
    return undefined;
}
/** The steps that delete a Namespace or CRD come last, since helm needs those to uninstall the other releases. */
function inPruningOrder(steps) {
    const isLast = ({ plan }) => plan.changes.some(_remaining_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsOthers */ .Uo);
    return [steps.filter((step) => !isLast(step)), steps.filter(isLast)];
}
/** Harm to what this run is about to deploy, which the cluster cannot show yet. */
function plannedIn(holder, steps) {
    for (const { located, plan } of steps.filter(({ located }) => located.release.installed)) {
        if (holder.kind === 'Namespace' && located.namespace === holder.name)
            return `holds the declared release ${plan.name}`;
        const object = plan.changes.find((one) => one.change !== 'remove' && (0,_remaining_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(holder, placed((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(one), located)));
        if (object)
            return `holds ${object.kind} ${object.name} of the declared release ${plan.name}`;
    }
    return undefined;
}
async function removalsOf(steps, { cluster }) {
    const here = steps.filter(({ located }) => located.cluster.server === cluster.server);
    const objects = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(here, 0, async ({ located, plan }) => {
        // What an uninstalled release's hooks leave behind is wanted by nobody.
        const content = plan.action === 'uninstall' ? await located.latest?.content() : undefined;
        const removed = content
            ? (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseManifest */ .Ng)((0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestWithHooks */ .au)(content)).filter(isDeleted)
            : plan.changes.filter(_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .isRemoved */ .RX).map(_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l);
        return removed.map((object) => placed(object, located));
    });
    const uninstalled = here.filter(({ located }) => !located.release.installed);
    return { objects: objects.flat(), releases: uninstalled.map(({ located }) => titleOf(located)) };
}
function placed(object, { namespace }) {
    return { ...object, namespace: object.namespace || namespace };
}
function titleOf({ namespace, settings }) {
    return `${namespace}/${settings.name}`;
}
function isDeleted({ body }) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(body, 'metadata', 'annotations', 'helm.sh/resource-policy') !== 'keep';
}
/** Helm's annotations may still name a release whose take-over was undone, and which holds nothing. */
async function adoption(object, orphan) {
    const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_2__/* .readLive */ .p9)(object, orphan);
    const isAdopted = live && (await (0,_holders_js__WEBPACK_IMPORTED_MODULE_2__/* .otherHolders */ .ED)(orphan)(live)).includes((0,_holders_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(live));
    return isAdopted ? `its ${object.kind} ${object.name} now belongs to ${(0,_holders_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(live)}` : undefined;
}


/***/ }),

/***/ 97056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ searchForOrphans),
/* harmony export */   Hh: () => (/* binding */ PRUNED),
/* harmony export */   jN: () => (/* binding */ asPruned),
/* harmony export */   ns: () => (/* binding */ wouldBePruned)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76245);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(34618);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65471);
/* harmony import */ var _helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86875);
/* harmony import */ var _helmfile_release_id_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(18204);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4436);
/* harmony import */ var _release_labels_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54977);
/* harmony import */ var _release_labels_owner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(25685);
/* harmony import */ var _release_settings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65479);
/* harmony import */ var _release_shard_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(65032);
/* harmony import */ var _against_cluster_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(18247);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(24153);
/* harmony import */ var _harm_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(67361);
// An orphan is a release that this project and environment deployed, as its owner label says, and that no helmfile
// declares any more. Under `--prune` it is uninstalled. That cannot be taken back, so any doubt spares it, with a note:
// a file that was skipped may declare it, another environment or helmfile does, or its uninstall would delete something
// that another release uses. Under a selector nothing is pruned.
//
// Example: `shop`, `mail` and `cron` have this owner's label, and the helmfile now declares only `shop`. `mail` is
// pruned. `cron` was deployed from an optional sub-helmfile that is missing in this checkout, so it is spared.


















const PRUNED = 'it is no longer declared';
const NONE = { steps: [], notes: [] };
/** Without `--prune` the search only informs, and a large cluster must not hold up the plan. */
const SEARCH_TIMEOUT_MS = 2000;
const MAX_SEARCHES_AT_ONCE = 4;
/** Starts looking for orphans, so that the search runs beside the planning. Call the result with the steps of that. */
function searchForOrphans(search, services) {
    const found = findOrphans(search, services);
    const harmless = found.catch((error) => {
        services.runtime.log.debug(`cannot look for releases that are no longer declared: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        return NONE;
    });
    return async (planned) => search.options.prune
        ? withoutHarm(await found, planned)
        : Promise.race([harmless, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(SEARCH_TIMEOUT_MS, NONE, { ref: false })]);
}
async function withoutHarm({ steps, notes }, planned) {
    const all = [...planned, ...steps];
    const harms = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_15__/* .mapInParallel */ .H)(steps, 0, ({ located }) => (0,_harm_js__WEBPACK_IMPORTED_MODULE_14__/* .harmOfPruning */ .x)(located, all));
    const spared = steps.flatMap(({ plan }, index) => harms[index] ? `${(0,_plan_js__WEBPACK_IMPORTED_MODULE_13__/* .releaseTitle */ .KU)(plan)} is not pruned: ${harms[index]}.` : []);
    const rest = { steps: steps.filter((_, index) => !harms[index]), notes: [...notes, ...spared] };
    // A spared release stays, so the others must not take its namespace or its CRDs.
    return spared.length > 0 ? withoutHarm(rest, planned) : rest;
}
/** Whether `--prune` would remove a release of a base revision, as far as can be told without a cluster. */
function wouldBePruned({ state, release }, head, { selectors }) {
    const isDeclared = head.states.some(({ releases }) => releases.some((other) => mayBe(other, release)));
    // The base lies in another folder, so only the end of the path can be compared.
    const tail = (path) => (0,_helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutTemplateSuffix */ .M$)(path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).slice(-2).join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    const isSkipped = head.states.length === 0 || head.skippedStates.some((path) => tail(path) === tail(state.path));
    return !selectors?.length && !isDeclared && !isSkipped;
}
async function findOrphans(search, services) {
    const { project, options } = search;
    if (search.load.selectors?.length)
        return { steps: [], notes: options.prune ? ['Nothing is pruned under a selector.'] : [] };
    const owner = await search.owner;
    if (!owner.id)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('--prune needs --project NAME when the helmfile comes from standard input');
    const declared = project.states.flatMap((state) => state.releases.map((release) => declare(state, release, options)));
    const { owned, notes } = await findOwned(declared, search, services);
    const shard = (0,_release_shard_js__WEBPACK_IMPORTED_MODULE_11__/* .shardOf */ .IS)(options);
    const orphans = owned
        .filter((one) => !declared.some((other) => mayBe(other, one.release)))
        .filter(({ release }) => shard?.removes(release) ?? true);
    const surveys = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_16__/* .lazy */ .R)(async () => (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(8255)]).then(__webpack_require__.bind(__webpack_require__, 28255))).surveyRepository(project, owner.checkout, services.host));
    const judged = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_15__/* .mapInParallel */ .H)(orphans, MAX_SEARCHES_AT_ONCE, async (orphan) => {
        const doubt = doubtAbout(orphan, declared, owner, search);
        if (doubt || !options.prune)
            return { orphan, doubt };
        const { declaredElsewhere } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(3168)]).then(__webpack_require__.bind(__webpack_require__, 3168));
        const found = { ...orphan, kubeContext: orphan.beside.kubeContext, owner };
        return { orphan, doubt: await declaredElsewhere(found, await surveys(), services.runtime) };
    });
    const certain = judged.flatMap(({ orphan, doubt }) => (doubt ? [] : orphan));
    if (!options.prune) {
        const titles = certain.map(titleOf).join(', ');
        return { steps: [], notes: titles ? [`No longer declared, and left running until --prune: ${titles}.`] : [] };
    }
    const spared = judged.flatMap(({ orphan, doubt }) => (doubt ? `${titleOf(orphan)} is not pruned: ${doubt}.` : []));
    return { steps: await pruningSteps(certain, search, services), notes: [...notes, ...spared] };
}
function declare(state, release, options) {
    const { name, namespace, kubeContext } = (0,_release_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .helmSettings */ .S)(state, release, options);
    return { state, name, namespace, kubeContext, enabled: release.enabled };
}
/** Asks each cluster that has an enabled release, or that a helmfile without one would use. */
async function findOwned(declared, { project, options, owner }, services) {
    const enabled = declared.filter((one) => one.enabled);
    const places = enabled.length > 0 ? enabled : project.states.map((state) => defaultPlace(state, options));
    const byCluster = new Map();
    for (const place of places) {
        const cluster = await services.cluster((0,_release_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .helmSettings */ .S)(place.state, undeclared(place, place), options), place.state);
        byCluster.set(cluster, [...(byCluster.get(cluster) ?? []), place]);
    }
    const notes = new Set();
    const found = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_15__/* .mapInParallel */ .H)([...byCluster], 0, async ([cluster, here]) => {
        if (!(0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .canReadReleases */ .Tu)(cluster)) {
            notes.add(`Nothing is pruned with HELM_DRIVER=${cluster.helmDriver}.`);
            return [];
        }
        const namespaces = here.map(({ namespace }) => namespace);
        const { releases, complete } = await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .findReleases */ .Oi)(cluster, (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_9__/* .ownerSelector */ .LL)(await owner), namespaces);
        if (!complete)
            notes.add('Only the namespaces of declared releases could be searched for releases to prune.');
        const installed = releases.filter(({ status }) => status !== 'uninstalled');
        return installed.map((release) => ({ release, cluster, beside: here[0] }));
    });
    // Two contexts may lead to one cluster. A release counts for the first, or for the one whose namespace it is in.
    const owned = new Map();
    for (const one of found.flat()) {
        const { release, cluster } = one;
        const key = `${release.namespace}/${release.name} ${cluster.server}`;
        if (!owned.has(key) || cluster.defaultNamespace === release.namespace)
            owned.set(key, one);
    }
    return { owned: [...owned.keys()].sort().flatMap((key) => owned.get(key) ?? []), notes: [...notes] };
}
function defaultPlace(state, options) {
    const kubeContext = state.spec.kubeContext || state.helmDefaults.kubeContext || state.environment.kubeContext;
    const place = { name: '', namespace: state.spec.namespace ?? '' };
    return declare(state, undeclared(place, { state, kubeContext }), options);
}
/** Contexts are not compared, and an unnamed namespace may be any: both differ from one kubeconfig to the next. */
function mayBe({ name, namespace }, release) {
    return name === release.name && (namespace === '' || namespace === release.namespace);
}
function doubtAbout({ release, cluster }, declared, owner, { project, load }) {
    const source = (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOfRelease */ .GL)(release);
    if (!source || !owner.roots.includes(source.root))
        return 'it was deployed from another helmfile of this project';
    if (source.inDefaultNamespace && release.namespace !== cluster.defaultNamespace) {
        return "its namespace was another context's default";
    }
    const lost = (0,_release_labels_files_js__WEBPACK_IMPORTED_MODULE_8__/* .lostFileOf */ .k)(release, project, owner.relative);
    if (lost)
        return `${lost} is skipped as missing, and its last deploy may have read that file`;
    const isItsHelmfile = (path) => (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_9__/* .isFromHelmfile */ .Dq)(release, path, owner);
    const wasLoaded = project.states.some(({ path }) => isItsHelmfile(path));
    if (project.skippedStates.some((path) => isItsHelmfile(path) || (!wasLoaded && mayHideOthers(path, owner, project)))) {
        return 'a helmfile that was skipped may declare it';
    }
    const given = [load.stateValuesSet, load.stateValuesSetString, load.stateValuesFiles].some((list) => list?.length);
    const varies = ({ inputs }) => given || inputs.some(({ kind }) => kind === 'variable');
    const hasTwin = declared.some(({ name, state }) => name === release.name && varies(state));
    return hasTwin ? 'it is declared in another namespace, which a variable may have chosen' : undefined;
}
/**
 * Whether a skipped helmfile may have declared releases under another path: it may include other helmfiles, or it was
 * fetched to a folder that differs from one machine to the next.
 */
function mayHideOthers(path, { checkout }, project) {
    const isOutside = !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(checkout?.repository.root ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(project.path), path);
    return isOutside || /\b(helmfiles|bases|readFile|include|tpl)\b/.test((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
}
async function pruningSteps(orphans, { project, options }, services) {
    const targets = orphans.map(({ release, cluster, beside }) => ({
        project,
        cluster,
        state: beside.state,
        release: undeclared(release, beside),
    }));
    const located = await (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_7__/* .locateReleases */ .tQ)(targets, options, services);
    // `args` may force another namespace on every release.
    const exact = located.filter(({ namespace }, index) => namespace === orphans[index]?.release.namespace);
    return (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_15__/* .mapInParallel */ .H)(exact, options.concurrency, async (one) => asPruned(await (0,_against_cluster_js__WEBPACK_IMPORTED_MODULE_12__/* .planStep */ .ek)(one, options, services)));
}
function asPruned(step) {
    return { ...step, plan: { ...step.plan, reason: PRUNED } };
}
/** The release as if the helmfile had it with `installed: false`. */
function undeclared({ name, namespace }, { state, kubeContext }) {
    const address = { name, namespace, kubeContext };
    return {
        ...address,
        id: (0,_helmfile_release_id_js__WEBPACK_IMPORTED_MODULE_17__/* .releaseId */ .B)(address),
        chart: '',
        version: '',
        declaredVersion: '',
        labels: {},
        needs: [],
        installed: false,
        enabled: true,
        spec: {},
        defaultPostRendererArgs: [],
        faults: {},
        origin: { file: { path: state.path, text: '' }, offset: 0 },
    };
}
function titleOf({ release, beside }) {
    return (0,_plan_js__WEBPACK_IMPORTED_MODULE_13__/* .releaseTitle */ .KU)({ ...release, kubeContext: beside.kubeContext });
}


/***/ }),

/***/ 20021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uo: () => (/* binding */ holdsOthers),
/* harmony export */   uc: () => (/* binding */ remainingIn),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34618);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2328);
/* harmony import */ var _manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34945);
// Deleting a Namespace deletes everything in it, and deleting a CRD deletes every object of its kind. This file asks the
// cluster what those objects are, and finds one that was not going away anyway. An object goes away if this run deletes
// it, or if all of its owners go away: a Pod follows its ReplicaSet, which follows a Deployment of a pruned release.
// A volume claim that a StatefulSet made has no owner, so it remains.





/** Controllers keep these for other objects, and make them again. */
const DERIVED_KINDS = ['/Event', 'events.k8s.io/Event', '/Endpoints', 'coordination.k8s.io/Lease'];
/** Every namespace gets these. */
const AUTOMATIC_OBJECTS = [
    'ServiceAccount/default',
    'ConfigMap/kube-root-ca.crt',
    'ConfigMap/istio-ca-root-cert',
    'ConfigMap/openshift-service-ca.crt',
];
const MAX_REQUESTS_AT_ONCE = 8;
function holdsOthers({ apiVersion, kind }) {
    return ['/Namespace', 'apiextensions.k8s.io/CustomResourceDefinition'].includes(`${(0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(apiVersion)}/${kind}`);
}
/** Whether deleting a Namespace or CRD would delete such an object. */
function holds({ kind, name, body }, object) {
    if (kind === 'Namespace')
        return object.namespace === name;
    const isOfGroup = (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(object.apiVersion) === (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(body, 'spec', 'group');
    return isOfGroup && object.kind === (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(body, 'spec', 'names', 'kind');
}
/** Names something live that a Namespace or CRD holds and that outlasts the removals, or what could not be checked. */
async function remainingIn(holder, removals, cluster) {
    const unreadable = [];
    const lists = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(await selectionsIn(holder, cluster), MAX_REQUESTS_AT_ONCE, (selection) => cluster.list(selection, { metadataOnly: true }).catch((error) => {
        if ((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 500, 503))
            unreadable.push(selection.kind);
        // Some kinds can only be created.
        else if (!(0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404, 405))
            throw error;
        return [];
    }));
    const goesAway = fateOf(removals, cluster);
    for (const object of lists.flat().filter((one) => !isAutomatic(one))) {
        if (!(await goesAway(object)))
            return `holds ${describe(object)}, which stays`;
    }
    const [kind] = unreadable.sort();
    return kind && `may hold objects that stay, since hf cannot list the kind ${kind}`;
}
async function selectionsIn(holder, cluster) {
    const namespace = holder.kind === 'Namespace' ? holder.name : undefined;
    const types = (await cluster.resourceTypes()).filter((type) => namespace ? type.namespaced : holds(holder, { ...type, namespace: '', name: '' }));
    // Every version of a kind lists the same objects, and the preferred one comes first.
    const byKind = new Map(types.toReversed().map((type) => [`${(0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(type.apiVersion)}/${type.kind}`, type]));
    return [...byKind.keys()]
        .sort()
        .flatMap((key) => (DERIVED_KINDS.includes(key) ? [] : (byKind.get(key) ?? [])))
        .map(({ apiVersion, kind }) => ({ apiVersion, kind, namespace }));
}
function fateOf({ objects, releases }, cluster) {
    const owners = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .Once */ .a();
    const goesAway = async (object, dependents = []) => {
        const ref = refOf(object);
        const uid = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'uid');
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(object, 'metadata', 'deletionTimestamp') || objects.some((other) => isSame(ref, other)))
            return true;
        if (releaseStoredIn(object))
            return releases.includes(releaseStoredIn(object));
        const references = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(object, 'metadata', 'ownerReferences');
        if (references.length === 0 || dependents.includes(uid))
            return false;
        for (const reference of references) {
            const [apiVersion, kind] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'apiVersion'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'kind')];
            const wanted = { apiVersion, kind, name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'name'), namespace: ref.namespace };
            const owner = await owners.get((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'uid'), () => 
            // An owner that cannot be read may stay. It is given as an empty object, which counts as staying.
            cluster.get(wanted, { metadataOnly: true }).catch((error) => (0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatus */ .NK)(403)(error) ?? {}));
            if (owner && !(await goesAway({ ...owner, apiVersion, kind }, [...dependents, uid])))
                return false;
        }
        return true;
    };
    return goesAway;
}
function isAutomatic(object) {
    const { kind, name } = refOf(object);
    const isToken = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'annotations', 'kubernetes.io/service-account.name') === 'default';
    // An object with no UID is not stored, but computed for each request, as pod metrics are.
    return isToken || AUTOMATIC_OBJECTS.includes(`${kind}/${name}`) || !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
/** Empty unless the object is one of Helm's records. */
function releaseStoredIn(object) {
    const { namespace, name } = refOf(object);
    return name.startsWith('sh.helm.release.v1.') ? `${namespace}/${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'labels', 'name')}` : '';
}
function describe(object) {
    const { kind, namespace, name } = refOf(object);
    const release = releaseStoredIn(object);
    return release ? `the release ${release}` : `${kind} ${namespace && `${namespace}/`}${name}`;
}
function isSame(live, other) {
    const isSameKind = live.kind === other.kind && (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(live.apiVersion) === (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(other.apiVersion);
    return isSameKind && live.name === other.name && (!live.namespace || live.namespace === other.namespace);
}
function refOf(object) {
    const [namespace, name] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'namespace'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'name')];
    return { apiVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'apiVersion'), kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'kind'), namespace, name };
}


/***/ }),

/***/ 12069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ withoutFailedCharts),
/* harmony export */   dX: () => (/* binding */ deployableOf),
/* harmony export */   iB: () => (/* binding */ withoutLeftOut)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13380);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91791);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17475);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);





/** Under `--allow-failed-releases`, a batch less the releases whose chart cannot be had. Call it after `prepare`. */
async function withoutFailedCharts(batch, flags, services) {
    const { leftOut, runtime, redactor } = services;
    if (!leftOut)
        return batch;
    const charts = await services.charts();
    await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_4__/* .mapInParallel */ .H)((0,_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .installedTargetsOf */ .GC)(batch), flags.concurrency, async (target) => {
        const helm = await services.helm(target.state);
        await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .aboutRelease */ .nC)(target, () => charts.source({ ...target, helm })).catch((error) => {
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || runtime.signal.aborted)
                throw error;
            runtime.log.error((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .describeSafely */ .s4)(error, runtime.cwd, redactor));
            leftOut.push(target.release);
        });
    });
    return withoutLeftOut(batch, services);
}
/** For a deploy: also leaves out what needs such a release. */
async function deployableOf(batch, flags, services) {
    const { leftOut, runtime } = services;
    if (!leftOut)
        return batch;
    // Releases come after their needs, so one pass follows a whole chain.
    for (const { state, release } of (0,_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .installedTargetsOf */ .GC)(await withoutFailedCharts(batch, flags, services))) {
        const need = leftOut.find((one) => state.releases.includes(one) && release.needs.includes(one.id));
        if (!need)
            continue;
        runtime.log.error(`${release.id} is left out, since it needs ${need.id}`);
        leftOut.push(release);
    }
    return withoutLeftOut(batch, services);
}
function withoutLeftOut(selections, { leftOut }) {
    if (!leftOut?.length)
        return selections;
    return selections.map((one) => ({ ...one, releases: one.releases.filter((release) => !leftOut.includes(release)) }));
}


/***/ }),

/***/ 54977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ fileLabels),
/* harmony export */   k: () => (/* binding */ lostFileOf)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86875);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43159);
// A helmfile may name files that are allowed to be missing. If one goes missing by accident, its releases look
// undeclared. So each deploy records the files that were absent, and one digest of those that it read. A file that is
// missing now is harmless if it was absent then too, or if the deploy read exactly the files that are read now.
//
// Example: a deploy reads team.yaml and skips local.yaml. Later only local.yaml is missing, and a dropped release is
// pruned. If team.yaml is missing as well, it is not among the absent files and the digest differs, so nothing is.



/** `v1.READ.N`. The labels `hf-action/files-1` to `-N` hold the digests of the absent files, with dots between them. */
const FILES_LABEL = 'hf-action/files';
/** Seven digests of eight digits fit the 63 characters of a label. */
const DIGESTS_PER_LABEL = 7;
function fileLabels(project, relative) {
    const absent = [...new Set(missingIn(project).map((file) => absentDigest(file, relative)))].sort();
    const count = Math.ceil(absent.length / DIGESTS_PER_LABEL);
    const parts = Array.from({ length: count }, (_, index) => [
        `${FILES_LABEL}-${index + 1}`,
        absent.slice(index * DIGESTS_PER_LABEL, (index + 1) * DIGESTS_PER_LABEL).join('.'),
    ]);
    return { [FILES_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .labelValue */ .w)(readDigest(project, relative), count), ...Object.fromEntries(parts) };
}
/** A file that this load skipped as missing and that the release's last deploy read, or may have read. */
function lostFileOf(release, project, relative) {
    const [read, count] = (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(release, FILES_LABEL);
    if (read === readDigest(project, relative))
        return undefined;
    // Helm copies labels to the next revision, so those beyond the count are stale.
    const absent = Object.entries(release.labels).flatMap(([name, digests]) => name.startsWith(`${FILES_LABEL}-`) && Number(name.split('-').at(-1)) <= Number(count) ? digests.split('.') : []);
    const lost = missingIn(project).find((file) => !absent.includes(absentDigest(file, relative)));
    return lost && nameOf(lost, relative);
}
function missingIn({ namedFiles }) {
    return namedFiles.filter(({ exists }) => !exists);
}
function readDigest({ namedFiles }, relative) {
    const names = new Set(namedFiles.filter(({ exists }) => exists).map((file) => nameOf(file, relative)));
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)([...names].map(_helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTemplateSuffix */ .M$).sort()).slice(0, 16);
}
function absentDigest(file, relative) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(nameOf(file, relative)).slice(0, 8);
}
function nameOf({ location, isRemote }, relative) {
    return isRemote ? location : relative(location);
}


/***/ }),

/***/ 25685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   DF: () => (/* binding */ isOfProject),
/* harmony export */   Dq: () => (/* binding */ isFromHelmfile),
/* harmony export */   GL: () => (/* binding */ sourceOfRelease),
/* harmony export */   H0: () => (/* binding */ ownerLabels),
/* harmony export */   LL: () => (/* binding */ ownerSelector),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   yX: () => (/* binding */ isInScope)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11455);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94619);
/* harmony import */ var _helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86875);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54977);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43159);









/** `v1.PROJECT.SCOPE`: whose release it is. The scope is the environment, with `-n` and `--kube-context`. */
const OWNER_LABEL = 'hf-action/owner';
/** `v1.ROOT.HELMFILE.NAMESPACE`: where it was declared. The last part is `named` or `default`. */
const SOURCE_LABEL = 'hf-action/source';
async function ownerOf(project, options, runtime) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(project.path));
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(project.path));
    // A folder of helmfiles may be the top of the repository.
    let gitFailure;
    const checkout = await (0,_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkoutAround */ .aG)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path) === 'directory' ? path : folder, runtime).catch((error) => {
        gitFailure = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
        return (0,_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .noAnswer */ .qE)(error);
    });
    const inProject = (file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(checkout?.repository.root ?? folder, file).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    const identity = (file) => options.project ? [options.project] : checkout?.remote ? [checkout.remote, inProject(file)] : ['', file];
    const scope = scopeDigest({ ...options, environment: project.environment });
    const idOf = (file) => (0,_format_js__WEBPACK_IMPORTED_MODULE_8__/* .labelValue */ .w)((0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)(identity(file)).slice(0, 24), scope);
    const ids = options.file === '-' && !options.project ? [] : [...new Set(namesOf(path).map(idOf))];
    const roots = namesOf(path).map((name) => pathDigest(inProject(name)));
    return { checkout, gitFailure, id: ids[0] ?? '', ids, root: pathDigest(inProject(path)), roots, relative: inProject };
}
/** Helm copies labels to the next revision, so a run without an owner has to overwrite them. */
function ownerLabels(owner, { project, state, settings }) {
    const helmfile = pathDigest(owner.relative(state.path));
    return {
        [OWNER_LABEL]: owner.id || 'none',
        [SOURCE_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_8__/* .labelValue */ .w)(owner.root, helmfile, settings.namespace ? 'named' : 'default'),
        ...(0,_files_js__WEBPACK_IMPORTED_MODULE_7__/* .fileLabels */ .Y)(project, owner.relative),
    };
}
/** Without an owner, it selects the releases of every project. */
function ownerSelector(owner) {
    return owner ? `${OWNER_LABEL} in (${owner.ids.join(',')})` : OWNER_LABEL;
}
function isOwnedBy({ labels }, { ids }) {
    return ids.includes(labels[OWNER_LABEL] ?? '');
}
/** Whether the owner's project deployed it, in this environment or another. */
function isOfProject({ labels }, { ids }) {
    return ids.some((id) => labels[OWNER_LABEL]?.split('.')[1] === id.split('.')[1]);
}
/** Whether it was last selected with this environment, `-n` and `--kube-context`. */
function isInScope({ labels }, scope) {
    return labels[OWNER_LABEL]?.split('.')[2] === scopeDigest(scope);
}
/** Whether this helmfile of the owner's repository declared it then. */
function isFromHelmfile(release, path, owner) {
    return namesOf(path).some((name) => pathDigest(owner.relative(name)) === sourceOfRelease(release)?.helmfile);
}
function sourceOfRelease(release) {
    const [root, helmfile, namespace] = (0,_format_js__WEBPACK_IMPORTED_MODULE_8__/* .fieldsOf */ .Pf)(release, SOURCE_LABEL);
    if (!root || !helmfile)
        return undefined;
    return { root, helmfile, inDefaultNamespace: namespace === 'default' };
}
function namesOf(path) {
    return [path, (0,_helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_6__/* .otherNameOf */ .$G)(path) ?? []].flat();
}
function pathDigest(relativePath) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)(relativePath).slice(0, 12);
}
function scopeDigest({ environment, namespace = '', kubeContext = '' }) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)([environment, namespace, kubeContext]).slice(0, 16);
}


/***/ }),

/***/ 13056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ COMMENT_BYTES)
/* harmony export */ });
/** GitHub refuses more than 65,536 characters. This leaves room for a marker, and holds however they are counted. */
const COMMENT_BYTES = 65_000;


/***/ }),

/***/ 86556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ layoutFor),
/* harmony export */   Zn: () => (/* binding */ printPlan),
/* harmony export */   cX: () => (/* binding */ printPlans)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14675);
/* harmony import */ var _plan_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23098);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24153);
/* harmony import */ var _comment_size_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13056);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(446);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56161);








async function printPlan(plan, options, printer) {
    const views = plan.releases.flatMap(({ view }) => view ?? []);
    const { env, log } = printer.runtime;
    for (const flag of new Set(views.flatMap(({ unhonoured }) => unhonoured ?? [])))
        log.warn(`${flag} in diffArgs has no effect: hf compares by itself, without helm-diff`);
    if ((0,_plan_options_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(options))
        return printDocument([plan], [], options, printer);
    const print = views.some(({ showsSecrets }) => showsSecrets) ? printer.printUnmasked : printer.print;
    const byVariable = env.HELM_DIFF_COLOR ? (0,_lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_5__/* .parseGoBoolean */ .a)(env.HELM_DIFF_COLOR) === true : undefined;
    const color = views.find((view) => view.color !== undefined)?.color ?? byVariable ?? printer.color;
    const output = views.find((view) => view.output)?.output || options.output || env.HELM_DIFF_OUTPUT;
    const format = output ? await formatNamed(output, printer) : undefined;
    if (!format)
        return print((await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2788), __webpack_require__.e(3741)]).then(__webpack_require__.bind(__webpack_require__, 94089))).terminalPlan(plan, { color }));
    const { helmDiffPlan } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2987), __webpack_require__.e(6487)]).then(__webpack_require__.bind(__webpack_require__, 62987));
    const { painter } = await __webpack_require__.e(/* import() */ 7445).then(__webpack_require__.bind(__webpack_require__, 77445));
    print(helmDiffPlan(plan, format, painter(color), options.detailedExitcode ?? false));
    await logTheRest(plan, printer);
}
/** Several environments as one review. `failures` are those that have no plan; a terminal has their errors in its log. */
async function printPlans(plans, failures, options, printer) {
    if ((0,_plan_options_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(options))
        return printDocument(plans, failures, options, printer);
    // Scripts parse helm-diff's formats, so only hf's own gets more lines.
    const say = options.output ? (line) => printer.runtime.log.info(line.trim()) : printer.print;
    if (plans.length + failures.length === 0)
        say(`${_unshown_js__WEBPACK_IMPORTED_MODULE_6__/* .NOTHING_TOUCHED */ .X}.\n`);
    const shared = sharedNotes(plans);
    const isShared = new Set([...shared.values()].flat());
    for (const [index, plan] of plans.entries()) {
        say(`${index > 0 ? '\n' : ''}=== Environment ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planTitle */ .KS)(plan))}\n`);
        await printPlan({ ...plan, notes: plan.notes.filter((note) => !isShared.has(note)) }, options, printer);
    }
    for (const [titles, notes] of shared)
        say(`\n=== Notes on ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)(titles)}\n${notes.map((note) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(note)).join('\n')}\n`);
}
/** The notes that several plans have, under the titles of those plans. */
function sharedNotes(plans) {
    const shared = new Map();
    for (const note of new Set(plans.flatMap(({ notes }) => notes))) {
        const owners = plans.filter(({ notes }) => notes.includes(note));
        const titles = owners.map(_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planTitle */ .KS).join(', ');
        if (owners.length > 1)
            shared.set(titles, [...(shared.get(titles) ?? []), note]);
    }
    return shared;
}
/** A command asks for it before it plans too, so that a bad template costs no render. */
async function layoutFor({ commentTemplate, output }, { runtime }) {
    if (!commentTemplate)
        return undefined;
    if (output && output !== 'markdown')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`--comment-template gives Markdown, not --output ${output}`, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.usage });
    return (await Promise.all(/* import() */[__webpack_require__.e(4122), __webpack_require__.e(3630)]).then(__webpack_require__.bind(__webpack_require__, 63630))).readLayout(commentTemplate, runtime.cwd);
}
async function printDocument(plans, failures, options, printer) {
    const hide = (text) => printer.redactor.redact(text);
    if (options.output === 'html') {
        const page = (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(4122), __webpack_require__.e(2788), __webpack_require__.e(8565), __webpack_require__.e(9982)]).then(__webpack_require__.bind(__webpack_require__, 37601))).htmlReview(plans, { failures, hide });
        // Its texts are masked already. A mask in its style or script would void their hashes, and the browser would drop them.
        return printer.audience === 'terminal' ? printer.printUnmasked(page) : printer.print(page);
    }
    const { layOut, reviewParts } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(4122), __webpack_require__.e(2788), __webpack_require__.e(8565)]).then(__webpack_require__.bind(__webpack_require__, 68565));
    const parts = reviewParts(plans, { failures });
    const layout = await layoutFor(options, printer);
    if (!layout)
        return printer.print(layOut(parts, _comment_size_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMENT_BYTES */ .G));
    printer.print((await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(4122), __webpack_require__.e(2788), __webpack_require__.e(8565), __webpack_require__.e(2102)]).then(__webpack_require__.bind(__webpack_require__, 2102))).customReport(layout, parts, hide)(_comment_size_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMENT_BYTES */ .G));
}
async function formatNamed(name, { runtime }) {
    const { FORMATS } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2987), __webpack_require__.e(6487)]).then(__webpack_require__.bind(__webpack_require__, 62987));
    const path = runtime.env.HELM_DIFF_TPL;
    if (name === 'template') {
        return path ? (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(266), __webpack_require__.e(7373), __webpack_require__.e(2987), __webpack_require__.e(5934)]).then(__webpack_require__.bind(__webpack_require__, 95934))).templateFormat((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(runtime.cwd, path)) : FORMATS.json;
    }
    if (Object.hasOwn(FORMATS, name))
        return FORMATS[name];
    runtime.log.warn(`there is no output "${name}", so this is hf's own, which also compares field by field`);
    return undefined;
}
/** Risks, reasons and notes go to the log, since scripts parse helm-diff's formats and those have no field for them. */
async function logTheRest(plan, { runtime: { log } }) {
    const { blindSpots, riskLines } = await __webpack_require__.e(/* import() */ 2252).then(__webpack_require__.bind(__webpack_require__, 42252));
    const { sentenceText } = await __webpack_require__.e(/* import() */ 5129).then(__webpack_require__.bind(__webpack_require__, 45129));
    const lines = [
        ...riskLines([plan]).flatMap(({ label, sentence, others }) => [
            `${label} ${sentenceText(sentence, String)}`,
            ...others.map((other) => `  ${sentenceText(other, String)}`),
        ]),
        ...plan.releases.flatMap((release) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .isChanged */ .Hq)(release) && release.reason ? `${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseTitle */ .KU)(release)}: ${release.reason}` : []),
        ...(await __webpack_require__.e(/* import() */ 2744).then(__webpack_require__.bind(__webpack_require__, 72744))).notReviewedNotes([plan]),
        ...plan.notes,
        ...blindSpots([plan]).map((sentence) => sentenceText(sentence, String)),
    ];
    for (const line of lines)
        log.info(line);
}


/***/ }),

/***/ 56161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ unshownTally),
/* harmony export */   X: () => (/* binding */ NOTHING_TOUCHED)
/* harmony export */ });
/** The verdict of a review that has no plan and no failure. */
const NOTHING_TOUCHED = 'No changes: this change touches no release of any helmfile';
/**
 * For the end of a headline, such as " · 1 more environment touched". It is empty unless whole environments are missing
 * from the review, which then never has a green tick.
 */
function unshownTally(plans) {
    const others = new Set(plans.flatMap(({ project, alsoTouches = [] }) => alsoTouches.map((name) => `${project} ${name}`)));
    const unloaded = plans.filter(({ doesNotLoad }) => doesNotLoad).length;
    const part = (number, before, after) => number > 0 ? ` · ${number} ${before}environment${number === 1 ? '' : 's'} ${after}` : '';
    return part(others.size, 'other ', 'touched') + part(unloaded, '', 'not reviewed');
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-prune-orphans.8309.js.map
