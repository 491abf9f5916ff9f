export const id = 5896;
export const ids = [5896,8116];
export const modules = {

/***/ 38116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isOutside: () => (/* binding */ isOutside),
/* harmony export */   packArchive: () => (/* binding */ packArchive),
/* harmony export */   readArchive: () => (/* binding */ readArchive),
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98697);
/* harmony import */ var _base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88936);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18553);
/* harmony import */ var _base_system_make_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71646);







const MAX_UNPACKED_BYTES = 2 ** 30;
const BLOCK = 512;
/** The files and links of a tar, gzipped tar or zip archive. One that names a place outside itself is refused. */
async function readArchive(bytes, label, limit = MAX_UNPACKED_BYTES) {
    try {
        const entries = bytes.toString('latin1', 0, 4) === 'PK\x03\x04' ? await readZip(bytes, limit) : readTar(bytes, limit);
        return entries.map((entry) => ({ ...entry, path: confined(entry.path) }));
    }
    catch (cause) {
        const tooLarge = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(cause) === 'ERR_BUFFER_TOO_LARGE' || cause instanceof RangeError;
        const reason = tooLarge ? `it unpacks to more than ${limit / 2 ** 20} MB` : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(cause);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${label} is not a sound archive: ${reason}`, { cause });
    }
}
/**
 * Writes the entries into `folder`. Links are made last, and a link that points outside or an entry below a link is
 * skipped, so nothing is ever written through one.
 */
function unpack(entries, folder) {
    const links = entries.filter((entry) => entry.link !== undefined);
    // File systems may ignore case.
    const linkPaths = links.map(({ path }) => `${path.toLowerCase()}/`);
    for (const { path, bytes, executable, link } of [...entries.filter((entry) => entry.link === undefined), ...links]) {
        const escapes = link !== undefined && mayLeadOut(path, link);
        if (escapes || linkPaths.some((linkPath) => path.toLowerCase().startsWith(linkPath)))
            continue;
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
        (0,_base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writing */ .dV)(target, () => {
            (0,_base_system_make_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
            if (link === undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(target, bytes, { mode: executable ? 0o755 : 0o644 });
            else
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(link, target);
        });
    }
}
/** A gzipped tar archive with no times or owners in it. `level` is gzip's: 0 does not compress. */
function packArchive(entries, level) {
    const blocks = entries.flatMap(({ path, bytes, executable, link }) => {
        const header = new tar__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y9({
            path,
            mode: executable ? 0o755 : 0o644,
            size: bytes.length,
            mtime: new Date(0),
            ...(link === undefined ? { type: 'File' } : { type: 'SymbolicLink', linkpath: link }),
        });
        const block = Buffer.alloc(BLOCK);
        const longNames = header.encode(block) ? [new tar__WEBPACK_IMPORTED_MODULE_3__/* .Pax */ .un({ path, linkpath: link }).encode()] : [];
        return [...longNames, block, bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK)];
    });
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level });
}
function readTar(bytes, limit) {
    const isGzip = (data) => data[0] === 0x1f && data[1] === 0x8b;
    const plain = isGzip(bytes) ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, { maxOutputLength: limit }) : bytes;
    // The parser would unpack a second layer by itself, past our limit.
    if (isGzip(plain) || plain.length < BLOCK)
        throw new Error('it holds no tar data');
    const entries = [];
    const parser = new tar__WEBPACK_IMPORTED_MODULE_3__/* .Parser */ .iX({ strict: true, zstd: false, brotli: false });
    parser.on('entry', (entry) => {
        const chunks = [];
        entry.on('end', () => {
            const file = { path: entry.path, bytes: Buffer.concat(chunks), executable: Boolean((entry.mode ?? 0) & 0o100) };
            if (entry.type === 'SymbolicLink')
                entries.push({ ...file, link: entry.linkpath });
            else if (/^(Old|Contiguous)?File$/.test(entry.type))
                entries.push(file);
        });
        entry.on('data', (chunk) => chunks.push(chunk));
    });
    const faults = [];
    parser.on('error', (error) => faults.push(error));
    parser.end(plain);
    if (faults.length > 0)
        throw faults[0];
    return entries;
}
async function readZip(bytes, limit) {
    const { unzipSync } = await __webpack_require__.e(/* import() */ 1306).then(__webpack_require__.bind(__webpack_require__, 51306));
    let size = 0;
    const files = unzipSync(bytes, {
        filter({ name, originalSize }) {
            size += originalSize;
            if (size > limit)
                throw new RangeError('too large');
            return !name.endsWith('/');
        },
    });
    return Object.entries(files).map(([path, data]) => ({ path, bytes: Buffer.from(data) }));
}
/** Whether a link could point outside the folder. A `..` after a name counts, since that name may be a link too. */
function mayLeadOut(path, link) {
    const target = link.replaceAll('\\', '/');
    const climbsLater = target
        .replace(/^(\.\.?(\/|$))+/, '')
        .split('/')
        .includes('..');
    return climbsLater || /^(\/|[a-z]:)/i.test(target) || isOutside(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, '..', target));
}
function confined(name) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(name.replaceAll('\\', '/'));
    if (isOutside(path))
        throw new Error(`it holds ${name}, which lies outside its folder`);
    return path;
}
function isOutside(path) {
    return /^(\/|[a-z]:|\.\.(\/|$))/i.test(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path.replaceAll('\\', '/')));
}


/***/ }),

/***/ 5896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installPlugins: () => (/* binding */ installPlugins),
/* harmony export */   installUsualPlugins: () => (/* binding */ installUsualPlugins)
/* harmony export */ });
/* unused harmony export parsePluginSpecs */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20443);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30031);
/* harmony import */ var _helm_arguments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82273);
/* harmony import */ var _helm_helm_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73389);
/* harmony import */ var _store_archive_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38116);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84143);










const SECRETS_REPOSITORY = 'jkroepke/helm-secrets';
/** Releases before 4.7.2 lack the three archives, and are installed from git. */
const SECRETS_WITHOUT_ARCHIVES = /^v?([0-3]\.|4\.[0-6]\.|4\.7\.[01]$)/;
/** Those of `helmfile init` whose work hf does not do itself, in the versions that Helmfile 1.7 installs. */
const USUAL_PLUGINS = {
    s3: 'https://github.com/hypnoglow/helm-s3.git@v0.16.3',
    unittest: 'https://github.com/helm-unittest/helm-unittest@v1.0.3',
};
const MAX_INSTALL_MS = 10 * 60_000;
/** `URL` or `URL@VERSION`, separated by commas or lines. Only what looks like a version counts as one. */
function parsePluginSpecs(text) {
    const items = text.split(/[,\n]/).map((item) => item.trim());
    return items.filter(Boolean).map((item) => {
        const [, source = item, version = ''] = /^(.+)@(v?\d[^@/:]*)$/.exec(item) ?? [];
        return { source, version };
    });
}
/** Installs Helm plugins where helm keeps them. One that is there already stays as it is. */
async function installPlugins(helm, specs, tools, runtime, options = {}) {
    const installation = { ...options, helm, tools, runtime };
    if (options.enforceVerification && helm.version.major === 3)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('only Helm 4 verifies plugins');
    for (const spec of parsePluginSpecs(specs)) {
        const archives = await archivesOf(spec, installation);
        for (const url of archives)
            await installArchive(url, installation);
        if (archives.length === 0)
            await install(spec, spec.source, installation);
    }
}
/** One that cannot be had is only a warning: the project may never need it. */
async function installUsualPlugins(helm, tools, runtime) {
    const installed = (await helm.output(['plugin', 'list'])).split('\n').map((line) => line.split(/\s/)[0]);
    for (const [name, spec] of Object.entries(USUAL_PLUGINS).filter(([name]) => !installed.includes(name))) {
        await installPlugins(helm, spec, tools, runtime).catch((error) => {
            runtime.signal.throwIfAborted();
            runtime.log.warn(`cannot install the Helm plugin ${name}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        });
    }
}
async function archivesOf({ source, version }, { helm, tools }) {
    if (/^https?:.*\.(tgz|tar\.gz)$/.test(source))
        return [source];
    const isSecrets = source.replace(/(\.git)?\/?$/, '') === `https://github.com/${SECRETS_REPOSITORY}`;
    if (!isSecrets || helm.version.major === 3 || SECRETS_WITHOUT_ARCHIVES.test(version))
        return [];
    // On Helm 4, helm-secrets is three plugins, and its git repository gives no `helm secrets` command.
    const exact = version.replace(/^v/, '') || (await (await tools.downloads()).newestRelease('helm', SECRETS_REPOSITORY, 'v', '*'));
    const folder = (0,_catalog_js__WEBPACK_IMPORTED_MODULE_9__/* .releaseFolder */ .Uc)(SECRETS_REPOSITORY, `v${exact}`);
    return ['secrets', 'secrets-getter', 'secrets-post-renderer'].map((name) => `${folder}/${name}-${exact}.tgz`);
}
/** Helm links to a folder that it installs from, so the verified files get a lasting place beside its plugins. */
async function installArchive(url, installation) {
    if (installation.enforceVerification)
        return install({ source: url, version: '' }, url, installation);
    const checksumUrls = ['.sha256', '.sha256sum', '.prov'].map((ending) => url + ending);
    const bytes = await (await installation.tools.downloads()).verified(url, checksumUrls);
    const entries = await (0,_store_archive_js__WEBPACK_IMPORTED_MODULE_8__.readArchive)(bytes, (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url));
    const manifest = entries.find(({ path }) => /^([^/]+\/)?plugin\.yaml$/.test(path));
    if (!manifest)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url)} holds no plugin.yaml`);
    const dataHome = (await installation.helm.output(['env', 'HELM_DATA_HOME'])).trim();
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dataHome, 'hf-plugins-v1', (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(bytes));
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(url).replace(/\.(tgz|tar\.gz)$/, ''));
    const root = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(manifest.path);
    const files = entries.map((entry) => ({ ...entry, path: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(root, entry.path) }));
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'plugin.yaml'))) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(home, { recursive: true, force: true });
        // A full disk must not leave half a plugin for the next run to install.
        const draft = `${folder}.draft`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(draft, { recursive: true });
        (0,_store_archive_js__WEBPACK_IMPORTED_MODULE_8__.unpack)(files.filter(({ path }) => !path.startsWith('../')), draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, folder);
    }
    await install({ source: folder, version: '' }, url, installation);
}
async function install({ source, version }, address, installation) {
    const { helm, runtime } = installation;
    const before = await pluginFolders(helm);
    // A git repository has nothing to verify, and an archive has been verified by now.
    const args = [
        'plugin',
        'install',
        source,
        ...(0,_helm_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .flag */ .Jt)('--verify=false', helm.version.major === 4 && !installation.enforceVerification),
    ];
    const call = { mayWait: true, timeoutMs: MAX_INSTALL_MS };
    const result = await helm.run(version ? [...args, '--version', version] : args, call);
    const label = [(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(address), version].filter(Boolean).join(' ');
    if (result.exitCode !== 0) {
        if (!/plugin already exists|file exists/.test(result.stderr))
            throw (0,_helm_helm_js__WEBPACK_IMPORTED_MODULE_7__/* .helmFailure */ .h4)(args, result);
        return runtime.log.info(`The Helm plugin ${label} is already installed`);
    }
    const added = (await pluginFolders(helm)).find((folder) => !before.includes(folder));
    const commit = added && (await commitOf(added, runtime));
    runtime.log.info(`Installed the Helm plugin ${label}${commit ? ` at commit ${commit}` : ''}`);
}
async function pluginFolders(helm) {
    const roots = (await helm.output(['env', 'HELM_PLUGINS'])).trim().split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    return roots.filter((root) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(root)).flatMap((root) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)));
}
async function commitOf(folder, runtime) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return '';
    return (await (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)('git', ['-C', folder, 'rev-parse', 'HEAD'], { ...runtime, timeoutMs: 60_000 })).stdout.trim();
}


/***/ })

};
//# sourceMappingURL=clients-tools-plugins.5896.js.map
