export const id = 5823;
export const ids = [5823,6487];
export const modules = {

/***/ 39810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ mergeBaseWithDefault),
/* harmony export */   s: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94619);



/** Where a clone records its default branch, and then the usual names. */
const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
async function changesSince(ref, repository) {
    const commit = await repository.commitOf(ref);
    if (!commit)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`git knows no revision "${ref}"`, { hint: 'in a shallow clone, fetch it first' });
    const [committed, status] = await Promise.all([
        repository.list(['diff-tree', '-r', '-z', '--name-only', '--no-renames', commit, 'HEAD', '--']),
        // Unlike `git diff`, this tells an edit from a new timestamp without writing the index.
        repository.list(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']),
    ]);
    const pathsWhere = (isUntracked) => status.flatMap((line) => (line.startsWith('??') === isUntracked ? line.slice(3) : []));
    const absolute = (paths) => [...new Set(paths)].map((one) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(repository.root, one));
    return { commit, tracked: absolute([...committed, ...pathsWhere(false)]), untracked: absolute(pathsWhere(true)) };
}
/** The commit at which the checked-out branch parted from the default branch. */
async function mergeBaseWithDefault(repository) {
    for (const branch of DEFAULT_BRANCHES) {
        const tip = await repository.commitOf(branch);
        if (!tip)
            continue;
        const commit = await repository.git(['merge-base', tip, 'HEAD']).catch(_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .noAnswer */ .qE);
        if (commit)
            return commit.trim();
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`git finds no commit that HEAD shares with ${branch}`, {
            hint: 'in a shallow clone, run git fetch --unshallow; or name the base with --against REF',
        });
    }
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`cannot tell the default branch: git knows none of ${DEFAULT_BRANCHES.join(', ')}`, {
        hint: 'name the base with --against REF',
    });
}


/***/ }),

/***/ 98562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ exportCommit),
  T: () => (/* binding */ lackingIn)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./lib/clients/git/checkout.js
var checkout = __webpack_require__(94619);
;// CONCATENATED MODULE: ./lib/clients/git/lfs.js




/** With these options git writes each file of Git LFS as its pointer, and never starts git-lfs. */
const WITHOUT_LFS = ['smudge=', 'process=', 'required=false'].flatMap((one) => ['-c', `filter.lfs.${one}`]);
const LIST = ['ls-files', '-z', '--', ':(attr:filter=lfs)'];
const POINTER = /^version https:\/\/git-lfs\S+\r?\n(?:.*\n)*?oid sha256:([\da-f]{64})\r?\nsize (\d+)/;
const MAX_POINTER_BYTES = 1024;
/**
 * Gives a copy's pointers their content where the checkout has content too, so that both sides are read alike. A file
 * that has not changed is taken from the checkout, and only the others are asked of git-lfs. `inCopy` runs git on the
 * copy. Returns the files that could not be had.
 */
async function fillPointers(repository, root, inCopy) {
    const paths = (await inCopy(LIST)).split('\0').filter(Boolean);
    if (paths.length === 0)
        return [];
    const hasContent = (path) => isFile((0,external_node_path_.join)(repository.root, path)) && !pointerIn((0,external_node_path_.join)(repository.root, path));
    const filled = new Set((await repository.list(LIST)).filter(hasContent).map(external_node_path_.dirname));
    const lacking = [];
    for (const path of paths) {
        const [own, copy] = [(0,external_node_path_.join)(repository.root, path), (0,external_node_path_.join)(root, path)];
        const pointer = pointerIn(copy);
        // A file that the change deletes or renames, such as a chart's archive, goes by the others in its folder.
        if (!pointer || !(isFile(own) ? hasContent(path) : filled.has((0,external_node_path_.dirname)(path))))
            continue;
        if (isFile(own) && (0,external_node_fs_.lstatSync)(own).size === pointer.size && (await sha256OfFile(own)) === pointer.oid) {
            (0,external_node_fs_.copyFileSync)(own, copy, external_node_fs_.constants.COPYFILE_FICLONE);
            continue;
        }
        (0,external_node_fs_.rmSync)(copy);
        if ((await inCopy(['checkout-index', '--force', '--', path]).catch(checkout/* noAnswer */.qE)) === undefined)
            lacking.push(path);
    }
    return lacking;
}
function isFile(path) {
    return (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
function pointerIn(path) {
    if (!isFile(path) || (0,external_node_fs_.lstatSync)(path).size > MAX_POINTER_BYTES)
        return undefined;
    const [, oid, size] = POINTER.exec((0,external_node_fs_.readFileSync)(path, 'utf8')) ?? [];
    return oid ? { oid, size: Number(size) } : undefined;
}
async function sha256OfFile(path) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for await (const chunk of (0,external_node_fs_.createReadStream)(path))
        hash.update(chunk);
    return hash.digest('hex');
}

// EXTERNAL MODULE: ./lib/clients/git/paths.js
var paths = __webpack_require__(70667);
// EXTERNAL MODULE: ./lib/clients/git/repository.js + 1 modules
var git_repository = __webpack_require__(30531);
;// CONCATENATED MODULE: ./lib/clients/git/export.js






/** An ignored folder with more files than this, such as node_modules, is linked instead of copied. */
const MAX_FILES_COPIED = 1000;
const MAX_COPIED_FILE_BYTES = 20_000_000;
const LACKING = (0,external_node_path_.join)('.git', 'lacking.json');
/**
 * Writes the files of a commit to a temporary folder and gives its path. The checkout and its `.git` stay untouched.
 * Ignored files come along, since they are the machine's set-up (credentials, built charts) and no part of a change.
 */
async function exportCommit(repository, commit, extraFiles, runtime) {
    const parent = runtime.scratch.folder('revision');
    const root = (0,external_node_path_.join)(parent, (0,external_node_path_.basename)(repository.root) || 'root');
    const { links, lacking } = await writeTree(repository, commit, root, runtime);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(root, LACKING), JSON.stringify(lacking.map((path) => (0,external_node_path_.relative)(root, path))));
    const ignored = await repository.list([
        'ls-files',
        '-z',
        '--others',
        '--ignored',
        '--exclude-standard',
        '--directory',
    ]);
    for (const path of [...ignored, ...extraFiles]) {
        links.push(...bringAlong((0,external_node_path_.resolve)(repository.root, path), (0,external_node_path_.resolve)(root, path)));
    }
    for (const path of links)
        keepInCopy(path, repository.root, root);
    linkNeighbours(repository.root, parent);
    return root;
}
/** The submodules and files of Git LFS that a copy lacks, because they could not be fetched. */
function lackingIn(root) {
    return JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, LACKING), 'utf8'));
}
/** Writes a commit's files, submodules included. Returns the symbolic links among them, and the paths that it lacks. */
async function writeTree(repository, commit, root, runtime) {
    const gitFolder = (0,external_node_path_.join)(root, '.git');
    (0,external_node_fs_.mkdirSync)(gitFolder, { recursive: true });
    const plainIndex = ['index.sparse', 'core.splitIndex', 'core.fsmonitor'].flatMap((key) => ['-c', `${key}=false`]);
    const inCopy = (args) => repository.fetching([...plainIndex, `--work-tree=${root}`, ...args], { GIT_INDEX_FILE: (0,external_node_path_.join)(gitFolder, 'index') });
    // Unlike `checkout-index`, this keeps to a sparse checkout's patterns, and fetches a partial clone's files at once.
    await inCopy([...WITHOUT_LFS, 'read-tree', '--reset', '-u', '--no-recurse-submodules', commit]);
    const [entries, unfilled] = await Promise.all([
        repository.list(['ls-tree', '-r', '-z', commit]),
        fillPointers(repository, root, inCopy),
        shareHistory(repository, commit, gitFolder),
    ]);
    const links = entries.flatMap((entry) => /^120000 .*?\t(.*)$/s.exec(entry)?.[1] ?? []).map((path) => (0,external_node_path_.join)(root, path));
    const lacking = unfilled.map((path) => (0,external_node_path_.join)(root, path));
    for (const entry of entries) {
        const [, pinned, path] = /^160000 commit (\w+)\t(.*)$/s.exec(entry) ?? [];
        if (!pinned || !path || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(repository.root, path, '.git')))
            continue;
        const submodule = new git_repository/* Repository */.L((0,external_node_path_.join)(repository.root, path), runtime);
        try {
            await submodule.ensureCommit(pinned);
            const written = await writeTree(submodule, pinned, (0,external_node_path_.join)(root, path), runtime);
            links.push(...written.links);
            lacking.push(...written.lacking);
        }
        catch (error) {
            // The helmfile may not need it.
            if (!(error instanceof user_error/* UserError */.yo) || runtime.signal.aborted)
                throw error;
            runtime.log.warn(`cannot fetch the submodule ${path} as the base pins it: ${error.message}`);
            lacking.push((0,external_node_path_.join)(root, path));
        }
    }
    return { links, lacking };
}
/** Points a link to an absolute path in the checkout at the copy instead, or it would show the checkout's files. */
function keepInCopy(path, checkout, root) {
    if (!(0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink())
        return;
    const inside = (0,paths/* pathInside */._)(checkout, (0,external_node_fs_.readlinkSync)(path));
    if (inside === undefined)
        return;
    (0,external_node_fs_.rmSync)(path);
    (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(root, inside), path);
}
/** Helmfiles run `git rev-parse` and `git describe`, so the copy is a repository that borrows the original's objects. */
async function shareHistory(repository, commit, gitFolder) {
    const [common, refs] = await Promise.all([
        repository.git(['rev-parse', '--git-common-dir']).then((path) => (0,external_node_path_.resolve)(repository.root, path.trim())),
        repository.git(['for-each-ref', '--format=%(objectname) %(refname)']),
    ]);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(gitFolder, 'objects', 'info'), { recursive: true });
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(gitFolder, 'refs'));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(gitFolder, 'objects', 'info', 'alternates'), `${(0,external_node_path_.join)(common, 'objects')}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(gitFolder, 'packed-refs'), refs);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(gitFolder, 'HEAD'), `${commit}\n`);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(common, 'shallow')))
        (0,external_node_fs_.cpSync)((0,external_node_path_.join)(common, 'shallow'), (0,external_node_path_.join)(gitFolder, 'shallow'));
}
/**
 * Copies a path that git does not track, so that a hook which rewrites it leaves the checkout alone. A large one is
 * linked instead. Returns the symbolic links among what it copied.
 */
function bringAlong(from, to) {
    if ((0,external_node_fs_.lstatSync)(to, { throwIfNoEntry: false })?.isDirectory() === false)
        return [];
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(to), { recursive: true });
    const links = [];
    const filter = (source, copy) => {
        const entry = (0,external_node_fs_.lstatSync)(source);
        if (entry.isSymbolicLink())
            links.push(copy);
        return entry.isFile() || entry.isDirectory() || entry.isSymbolicLink();
    };
    // The temporary folder may lie in an ignored one, which cannot be copied into itself.
    const holdsCopy = (0,paths/* pathInside */._)(from, to) !== undefined;
    if (!holdsCopy && ((0,external_node_fs_.existsSync)(to) || isSmall(from))) {
        (0,external_node_fs_.cpSync)(from, to, { recursive: true, force: false, verbatimSymlinks: true, filter });
    }
    else
        export_link(from, to);
    return links;
}
function isSmall(path) {
    const pending = [path];
    for (const next of pending) {
        const entry = (0,external_node_fs_.lstatSync)(next);
        if (entry.size > MAX_COPIED_FILE_BYTES)
            return false;
        const names = entry.isDirectory() ? (0,external_node_fs_.readdirSync)(next) : [];
        if (pending.length + names.length > MAX_FILES_COPIED)
            return false;
        pending.push(...names.map((name) => (0,external_node_path_.join)(next, name)));
    }
    return true;
}
/** A helmfile may use `../charts` from a second checkout beside this one. */
function linkNeighbours(root, parent) {
    if ((0,external_node_path_.dirname)(root) === root)
        return;
    try {
        const neighbours = (0,external_node_fs_.readdirSync)((0,external_node_path_.dirname)(root)).filter((name) => name !== (0,external_node_path_.basename)(root));
        for (const name of neighbours.slice(0, MAX_FILES_COPIED))
            export_link((0,external_node_path_.join)((0,external_node_path_.dirname)(root), name), (0,external_node_path_.join)(parent, name));
    }
    catch {
        // A parent folder that cannot be read has nothing that a helmfile could use.
    }
}
function export_link(target, path) {
    // Junctions need no privilege on Windows; elsewhere the type is ignored.
    (0,external_node_fs_.symlinkSync)(target, path, (0,external_node_fs_.lstatSync)(target).isDirectory() ? 'junction' : 'file');
}


/***/ }),

/***/ 70667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ pathInside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);



/** An absolute path as seen from the real path `root`, also if it gets there through a link. Undefined if it does not. */
function pathInside(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(root, path) ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(root, realOrSame(path))) : undefined;
}
function realOrSame(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 41452:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ Pattern)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2856);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);
/* harmony import */ var _resource_guard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16487);




const limits = {
    patternLength: 100_000,
    /** Matches and their groups, in one text. */
    groups: 2_000_000,
    /** The size of the compiled pattern times the length of the text, which is what one search may take. */
    steps: 500_000_000,
};
const mostCachedPatterns = 1000;
const compiled = new Map();
/** A regular expression in Go's syntax (RE2), which matches in linear time. */
class Pattern {
    #engine;
    constructor(text) {
        if (text.length > limits.patternLength) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the pattern passes the limit of ${limits.patternLength} characters`);
        }
        try {
            this.#engine = re2js__WEBPACK_IMPORTED_MODULE_3__/* .RE2JS */ .L3.compile(text);
        }
        catch (error) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
        }
    }
    static compile(text) {
        const pattern = compiled.get(text) ?? new Pattern(text);
        if (compiled.size >= mostCachedPatterns)
            compiled.clear();
        compiled.set(text, pattern);
        return pattern;
    }
    get groupCount() {
        return this.#engine.groupCount();
    }
    get groupNumbers() {
        return new Map(Object.entries(this.#engine.namedGroups()));
    }
    /** At most `limit` matches; a negative limit means all. As in Go, no empty match directly follows another match. */
    *matches(text, limit = -1) {
        if (this.#engine.programSize() * text.length > limits.steps) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`this pattern on so long a text passes the limit of ${limits.steps} steps`);
        }
        const matcher = this.#engine.matcher(text);
        const width = this.groupCount + 1;
        // Each search is linear, but each may read all the rest of the text.
        const resourceGuard = new _resource_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .ResourceGuard */ .k();
        let [count, lastEnd] = [0, -1];
        for (let from = 0; count !== limit && from <= text.length && matcher.find(from); resourceGuard.check()) {
            const [start, end] = [matcher.start(), matcher.end()];
            if (end > start || start !== lastEnd) {
                if (++count * width > limits.groups)
                    throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the matches pass the limit of ${limits.groups}`);
                lastEnd = end;
                yield { start, end, groups: Array.from({ length: width }, (_, group) => matcher.group(group)) };
            }
            from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
        }
    }
    findAll(text, limit = -1) {
        return [...this.matches(text, limit)];
    }
}


/***/ }),

/***/ 16487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ResourceGuard)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);


const PROCESSOR_SECONDS = 30;
const SHARE_OF_HEAP = 0.6;
/** Small enough for an evaluation that starts while the error of a refused one still holds that one's data. */
const SHARE_OF_GROWTH = 0.15;
const CHECK_EVERY_MS = 100;
/**
 * Limits the processor time and memory of one synchronous evaluation, as a last resort. The limits on steps and sizes
 * give the same verdict on every machine, but a loop can stay within them and still hash or copy something huge a
 * million times.
 */
class ResourceGuard {
    /** Taken at the first check, which nearly every evaluation ends before. */
    #start;
    #allowedSeconds = PROCESSOR_SECONDS;
    #leastHeap = Number.POSITIVE_INFINITY;
    #checkedAt = performance.now();
    /** Adds time for work that has a budget of its own, such as making keys. */
    allow(seconds) {
        this.#allowedSeconds += seconds;
    }
    /** Waiting for a program, or for a busy machine, does not count. */
    check() {
        const now = performance.now();
        if (now - this.#checkedAt < CHECK_EVERY_MS)
            return;
        this.#checkedAt = now;
        this.#start ??= process.cpuUsage();
        if (process.cpuUsage(this.#start).user / 1e6 > this.#allowedSeconds) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`computing this passes the limit of ${PROCESSOR_SECONDS} s of processor time`);
        }
        const { used_heap_size: used, heap_size_limit: most } = (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)();
        this.#leastHeap = Math.min(this.#leastHeap, used);
        // Only growth counts, since a program that uses the library may have filled the heap itself.
        if (used > SHARE_OF_HEAP * most && used - this.#leastHeap > SHARE_OF_GROWTH * most) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the data passes the limit of ${100 * SHARE_OF_HEAP}% of the memory that Node may use`);
        }
    }
}


/***/ }),

/***/ 47338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Li: () => (/* binding */ withCheckoutPaths),
/* harmony export */   ez: () => (/* binding */ pathsReadBy),
/* harmony export */   h: () => (/* binding */ variableAtBase),
/* harmony export */   mX: () => (/* binding */ pathsReadFor),
/* harmony export */   qc: () => (/* binding */ refuseChangedReads)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11455);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70667);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62682);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33415);
/* harmony import */ var _release_values_arguments_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92765);
/**
 * The base is a copy in a temporary folder, so an absolute path can lead it back to the checkout. There it would read
 * the head's version of a file, and a change would look like none.
 *
 * For example, with the checkout in `/repo`, the path `{{ env "PWD" }}/values.yaml` is safe, because the base's `PWD`
 * names the copy. The literal `/repo/values.yaml` cannot be redirected, so the base is refused if that file has
 * changed.
 */











/** For the base, a variable that names a place in the checkout, such as `PWD`, names that place in the copy. */
function variableAtBase(name, value, revision) {
    // The copy of a home folder would lack its untracked credentials.
    const inside = value && name !== 'HOME' ? (0,_clients_git_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathInside */ ._)(revision.checkout, value) : undefined;
    if (inside === undefined || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(revision.root, inside)))
        return value;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(revision.root, inside, value?.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? node_path__WEBPACK_IMPORTED_MODULE_1__.sep : '');
}
/** Turns the copy's path in the base's values back into the checkout's, so that merely mentioning it is no change. */
function withCheckoutPaths(prepared, { root, checkout }, services) {
    const restored = (text) => text.replaceAll(root, () => checkout);
    const documents = prepared.values.documents.map((document) => {
        const { source } = document;
        if (!source.text.includes(root))
            return document;
        return { ...document, source: (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceAt */ .Pf)(restored(source.text), source.originAt(0)) };
    });
    const assignments = prepared.values.assignments.map((one) => one.flag === '--set-file' ? one : { ...one, value: restored(one.value) });
    const values = { ...prepared.values, documents, assignments };
    return { ...prepared, values, valuesCall: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_10__/* .lazy */ .R)(() => (0,_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_8__/* .valuesCall */ .t)(values, prepared.sets, services)) };
}
/**
 * Throws if the base read a changed file from the checkout. `lent` are files that it was given from there on purpose.
 */
async function refuseChangedReads(paths, lent, revision) {
    const { root, checkout } = revision;
    const read = paths
        .filter((path) => !lent.includes(path) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(root, path))
        .flatMap((path) => (0,_clients_git_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathInside */ ._)(checkout, path) ?? []);
    if (read.length === 0)
        return;
    const isRead = (file) => read.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(path, file) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(file, path));
    const isChanged = (file) => {
        const before = (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .Mk)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
        return before === '' || before !== (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .Mk)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, file));
    };
    const changed = (await revision.touchedFiles()).map(node_path__WEBPACK_IMPORTED_MODULE_1__.normalize).filter(isRead).find(isChanged);
    if (changed)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`it reads ${changed}, which has changed, by an absolute path into the checkout`);
}
function pathsReadBy(readers) {
    return readers.flatMap(({ inputs }) => inputs).flatMap((input) => ('path' in input ? input.path : []));
}
async function pathsReadFor(prepared, services) {
    const { state, values, chart, settings } = prepared;
    const inFlags = (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .renderFlagsOf */ .PP)(prepared)
        .filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .readsFile */ .mi)
        .flatMap(({ value = '' }) => value.split(',').map((item) => item.replace(/^[^=]*=/, '')));
    const named = [...inFlags, settings.postRenderer?.command, (await services.charts()).localPath(prepared)];
    return [
        ...pathsReadBy(chart ? [values, chart] : [values]),
        ...named.flatMap((path) => (path ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(state.directory, path) : [])),
    ];
}


/***/ }),

/***/ 89979:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ openRevision)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39810);
/* harmony import */ var _clients_git_export_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98562);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30531);
/* harmony import */ var _helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86875);









const DEFAULT_NAMES = ['helmfile.yaml', 'helmfile.yaml.gotmpl', 'helmfile.d', 'charts.yaml'];
async function openRevision(ref, options, projectPath, runtime, copies = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .Once */ .a()) {
    if (options.file === '-')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('a helmfile from standard input has no earlier revision to compare with');
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(projectPath);
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
    const repository = await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .Repository */ .L.around(folder, runtime);
    if (!repository)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot compare with ${ref}: ${folder} is not in a git repository`);
    const commit = await repository.commitOf(ref);
    if (!commit)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`git knows no revision "${ref}"`, { hint: 'in a shallow clone, fetch it first' });
    // Unlike `git diff`, this leaves the index alone.
    const touchedFiles = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => repository.list(['diff-index', '--name-only', '-z', commit, '--']));
    const changes = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => (0,_clients_git_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .changesSince */ .s)(commit, repository));
    const exported = async (extraFiles) => {
        const copy = () => (0,_clients_git_export_js__WEBPACK_IMPORTED_MODULE_5__/* .exportCommit */ ._)(repository, commit, extraFiles, runtime);
        const root = await (extraFiles.length > 0 ? copy() : copies.get(`${commit} ${repository.root}`, copy));
        const withUntracked = async () => {
            const untracked = await repository.list(['ls-files', '-z', '--others', '--exclude-standard']);
            return untracked.length > 0 ? exported(untracked) : undefined;
        };
        const places = placesIn(root, repository.root, { path, folder }, options, runtime);
        return { commit, root, checkout: repository.root, touchedFiles, changes, withUntracked, ...places };
    };
    return exported([]);
}
function placesIn(root, originalRoot, { path, folder }, options, runtime) {
    const moved = (original) => {
        const inside = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(originalRoot, original);
        return inside === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, inside);
    };
    const userCwd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(runtime.cwd);
    const cwd = moved(userCwd) ?? root;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(cwd, { recursive: true });
    const names = options.file ? [path, (0,_helmfile_other_name_js__WEBPACK_IMPORTED_MODULE_7__/* .otherNameOf */ .$G)(path) ?? []].flat().flatMap((name) => moved(name) ?? []) : [];
    const file = names.find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(name)) ?? names[0];
    const counterpart = (given) => {
        const original = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(userCwd, given)].find((one) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(one));
        const own = original && moved(original);
        return own && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(own) ? own : (original ?? given);
    };
    return {
        cwd,
        hasHelmfile: file ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) : DEFAULT_NAMES.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, name))),
        options: { ...options, file, stateValuesFiles: options.stateValuesFiles?.map(counterpart) },
        counterpart,
        tidy: (text) => text.replaceAll(`${root}/`, ''),
    };
}


/***/ })

};
//# sourceMappingURL=clients-git-export.5823.js.map
