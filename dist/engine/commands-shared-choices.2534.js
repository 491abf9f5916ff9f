export const id = 2534;
export const ids = [2534];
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

/***/ 12534:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withChoices: () => (/* binding */ withChoices)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94619);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30531);
/* harmony import */ var _pipeline_helmfile_loading_discover_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(383);
/* harmony import */ var _pipeline_plan_projects_discover_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25464);
/* harmony import */ var _pipeline_plan_projects_footprint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57684);








const MAX_LISTED = 20;
/**
 * The error of a command that found no helmfile, or that failed for want of an environment, with a hint that lists those
 * that exist. Any other error is returned as it is. Nothing is chosen for the user, and no program of a helmfile starts.
 */
async function withChoices({ error, result }, session, words) {
    if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo) || session.runtime.signal.aborted)
        return error;
    // A review has tried each environment, and a deploy that has begun did not lack one.
    if (result.reviews || result.outcome)
        return error;
    const isMissing = error instanceof _pipeline_helmfile_loading_discover_js__WEBPACK_IMPORTED_MODULE_5__/* .NoHelmfileError */ .iF;
    const hint = await (isMissing ? helmfileHint(error, session, words) : environmentHint(error, session, words)).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE);
    if (!hint)
        return error;
    const { origin, exitCode, cause } = error;
    const hinted = new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(error.message, { origin, exitCode, cause, hint });
    hinted.chain.push(...error.chain);
    return hinted;
}
async function helmfileHint(error, { runtime }, words) {
    const repository = await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.around(runtime.cwd, runtime).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE);
    const projects = repository ? await (0,_pipeline_plan_projects_discover_js__WEBPACK_IMPORTED_MODULE_6__/* .findProjects */ .OG)(repository) : [];
    const cwd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(runtime.cwd);
    const paths = projects
        .toSorted((a, b) => Number(b.hasDefaultName) - Number(a.hasDefaultName))
        .map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/'));
    const names = [...new Set([...error.nearby, ...paths])];
    const choice = names.length > 0 ? `name one with ${words.file}: ${listed(names)}` : undefined;
    return [error.suggestion, choice].filter(Boolean).join(' Or ') || `name a file or folder with ${words.file}`;
}
async function environmentHint(error, session, words) {
    const { options, host, runtime } = session;
    const isOfProject = error.origin || error.chain.some(({ origin }) => origin) || error.exitCode === _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ExitCode */ .yU.noMatch;
    if (options.environment || !isOfProject)
        return undefined;
    const surveying = { host, flags: {}, root: runtime.cwd };
    const { declared, failure, faults, releases } = await (0,_pipeline_plan_projects_footprint_js__WEBPACK_IMPORTED_MODULE_7__/* .footprintOf */ .b)(options, surveying);
    const others = declared.filter((name) => name !== 'default');
    const works = !failure && faults.length === 0 && releases.length > 0;
    if (others.length === 0 || (works && declared.includes('default')))
        return undefined;
    const choice = `no environment was named, so this is "default"; name one with ${words.environment}: ${listed(others)}`;
    return error.hint ? `${error.hint}\n  hint: ${choice}` : choice;
}
function listed(names) {
    const rest = names.length - MAX_LISTED;
    return `${names.slice(0, MAX_LISTED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}


/***/ })

};
//# sourceMappingURL=commands-shared-choices.2534.js.map
