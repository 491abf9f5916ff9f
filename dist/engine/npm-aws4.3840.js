export const id = 3840;
export const ids = [3840,8116];
export const modules = {

/***/ 88832:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

var aws4 = exports,
    url = __webpack_require__(87016),
    querystring = __webpack_require__(83480),
    crypto = __webpack_require__(76982),
    lru = __webpack_require__(22638),
    credentialsCache = lru(1000)

// http://docs.amazonwebservices.com/general/latest/gr/signature-version-4.html

function hmac(key, string, encoding) {
  return crypto.createHmac('sha256', key).update(string, 'utf8').digest(encoding)
}

function hash(string, encoding) {
  return crypto.createHash('sha256').update(string, 'utf8').digest(encoding)
}

// This function assumes the string has already been percent encoded
function encodeRfc3986(urlEncodedString) {
  return urlEncodedString.replace(/[!'()*]/g, function(c) {
    return '%' + c.charCodeAt(0).toString(16).toUpperCase()
  })
}

function encodeRfc3986Full(str) {
  return encodeRfc3986(encodeURIComponent(str))
}

// A bit of a combination of:
// https://github.com/aws/aws-sdk-java-v2/blob/dc695de6ab49ad03934e1b02e7263abbd2354be0/core/auth/src/main/java/software/amazon/awssdk/auth/signer/internal/AbstractAws4Signer.java#L59
// https://github.com/aws/aws-sdk-js/blob/18cb7e5b463b46239f9fdd4a65e2ff8c81831e8f/lib/signers/v4.js#L191-L199
// https://github.com/mhart/aws4fetch/blob/b3aed16b6f17384cf36ea33bcba3c1e9f3bdfefd/src/main.js#L25-L34
var HEADERS_TO_IGNORE = {
  'authorization': true,
  'connection': true,
  'x-amzn-trace-id': true,
  'user-agent': true,
  'expect': true,
  'presigned-expires': true,
  'range': true,
}

// request: { path | body, [host], [method], [headers], [service], [region] }
// credentials: { accessKeyId, secretAccessKey, [sessionToken] }
function RequestSigner(request, credentials) {

  if (typeof request === 'string') request = url.parse(request)

  var headers = request.headers = Object.assign({}, (request.headers || {})),
      hostParts = (!this.service || !this.region) && this.matchHost(request.hostname || request.host || headers.Host || headers.host)

  this.request = request
  this.credentials = credentials || this.defaultCredentials()

  this.service = request.service || hostParts[0] || ''
  this.region = request.region || hostParts[1] || 'us-east-1'

  // SES uses a different domain from the service name
  if (this.service === 'email') this.service = 'ses'

  if (!request.method && request.body)
    request.method = 'POST'

  if (!headers.Host && !headers.host) {
    headers.Host = request.hostname || request.host || this.createHost()

    // If a port is specified explicitly, use it as is
    if (request.port)
      headers.Host += ':' + request.port
  }
  if (!request.hostname && !request.host)
    request.hostname = headers.Host || headers.host

  this.isCodeCommitGit = this.service === 'codecommit' && request.method === 'GIT'

  this.extraHeadersToIgnore = request.extraHeadersToIgnore || Object.create(null)
  this.extraHeadersToInclude = request.extraHeadersToInclude || Object.create(null)
}

RequestSigner.prototype.matchHost = function(host) {
  var match = (host || '').match(/([^\.]{1,63})\.(?:([^\.]{0,63})\.)?amazonaws\.com(\.cn)?$/)
  var hostParts = (match || []).slice(1, 3)

  // ES's hostParts are sometimes the other way round, if the value that is expected
  // to be region equals ‘es’ switch them back
  // e.g. search-cluster-name-aaaa00aaaa0aaa0aaaaaaa0aaa.us-east-1.es.amazonaws.com
  if (hostParts[1] === 'es' || hostParts[1] === 'aoss')
    hostParts = hostParts.reverse()

  if (hostParts[1] == 's3') {
    hostParts[0] = 's3'
    hostParts[1] = 'us-east-1'
  } else {
    for (var i = 0; i < 2; i++) {
      if (/^s3-/.test(hostParts[i])) {
        hostParts[1] = hostParts[i].slice(3)
        hostParts[0] = 's3'
        break
      }
    }
  }

  return hostParts
}

// http://docs.aws.amazon.com/general/latest/gr/rande.html
RequestSigner.prototype.isSingleRegion = function() {
  // Special case for S3 and SimpleDB in us-east-1
  if (['s3', 'sdb'].indexOf(this.service) >= 0 && this.region === 'us-east-1') return true

  return ['cloudfront', 'ls', 'route53', 'iam', 'importexport', 'sts']
    .indexOf(this.service) >= 0
}

RequestSigner.prototype.createHost = function() {
  var region = this.isSingleRegion() ? '' : '.' + this.region,
      subdomain = this.service === 'ses' ? 'email' : this.service
  return subdomain + region + '.amazonaws.com'
}

RequestSigner.prototype.prepareRequest = function() {
  this.parsePath()

  var request = this.request, headers = request.headers, query

  if (request.signQuery) {

    this.parsedPath.query = query = this.parsedPath.query || {}

    if (this.credentials.sessionToken)
      query['X-Amz-Security-Token'] = this.credentials.sessionToken

    if (this.service === 's3' && !query['X-Amz-Expires'])
      query['X-Amz-Expires'] = 86400

    if (query['X-Amz-Date'])
      this.datetime = query['X-Amz-Date']
    else
      query['X-Amz-Date'] = this.getDateTime()

    query['X-Amz-Algorithm'] = 'AWS4-HMAC-SHA256'
    query['X-Amz-Credential'] = this.credentials.accessKeyId + '/' + this.credentialString()
    query['X-Amz-SignedHeaders'] = this.signedHeaders()

  } else {

    if (!request.doNotModifyHeaders && !this.isCodeCommitGit) {
      if (request.body && !headers['Content-Type'] && !headers['content-type'])
        headers['Content-Type'] = 'application/x-www-form-urlencoded; charset=utf-8'

      if (request.body && !headers['Content-Length'] && !headers['content-length'])
        headers['Content-Length'] = Buffer.byteLength(request.body)

      if (this.credentials.sessionToken && !headers['X-Amz-Security-Token'] && !headers['x-amz-security-token'])
        headers['X-Amz-Security-Token'] = this.credentials.sessionToken

      if (this.service === 's3' && !headers['X-Amz-Content-Sha256'] && !headers['x-amz-content-sha256'])
        headers['X-Amz-Content-Sha256'] = hash(this.request.body || '', 'hex')

      if (headers['X-Amz-Date'] || headers['x-amz-date'])
        this.datetime = headers['X-Amz-Date'] || headers['x-amz-date']
      else
        headers['X-Amz-Date'] = this.getDateTime()
    }

    delete headers.Authorization
    delete headers.authorization
  }
}

RequestSigner.prototype.sign = function() {
  if (!this.parsedPath) this.prepareRequest()

  if (this.request.signQuery) {
    this.parsedPath.query['X-Amz-Signature'] = this.signature()
  } else {
    this.request.headers.Authorization = this.authHeader()
  }

  this.request.path = this.formatPath()

  return this.request
}

RequestSigner.prototype.getDateTime = function() {
  if (!this.datetime) {
    var headers = this.request.headers,
      date = new Date(headers.Date || headers.date || new Date)

    this.datetime = date.toISOString().replace(/[:\-]|\.\d{3}/g, '')

    // Remove the trailing 'Z' on the timestamp string for CodeCommit git access
    if (this.isCodeCommitGit) this.datetime = this.datetime.slice(0, -1)
  }
  return this.datetime
}

RequestSigner.prototype.getDate = function() {
  return this.getDateTime().substr(0, 8)
}

RequestSigner.prototype.authHeader = function() {
  return [
    'AWS4-HMAC-SHA256 Credential=' + this.credentials.accessKeyId + '/' + this.credentialString(),
    'SignedHeaders=' + this.signedHeaders(),
    'Signature=' + this.signature(),
  ].join(', ')
}

RequestSigner.prototype.signature = function() {
  var date = this.getDate(),
      cacheKey = [this.credentials.secretAccessKey, date, this.region, this.service].join(),
      kDate, kRegion, kService, kCredentials = credentialsCache.get(cacheKey)
  if (!kCredentials) {
    kDate = hmac('AWS4' + this.credentials.secretAccessKey, date)
    kRegion = hmac(kDate, this.region)
    kService = hmac(kRegion, this.service)
    kCredentials = hmac(kService, 'aws4_request')
    credentialsCache.set(cacheKey, kCredentials)
  }
  return hmac(kCredentials, this.stringToSign(), 'hex')
}

RequestSigner.prototype.stringToSign = function() {
  return [
    'AWS4-HMAC-SHA256',
    this.getDateTime(),
    this.credentialString(),
    hash(this.canonicalString(), 'hex'),
  ].join('\n')
}

RequestSigner.prototype.canonicalString = function() {
  if (!this.parsedPath) this.prepareRequest()

  var pathStr = this.parsedPath.path,
      query = this.parsedPath.query,
      headers = this.request.headers,
      queryStr = '',
      normalizePath = this.service !== 's3',
      decodePath = this.service === 's3' || this.request.doNotEncodePath,
      decodeSlashesInPath = this.service === 's3',
      firstValOnly = this.service === 's3',
      bodyHash

  if (this.service === 's3' && this.request.signQuery) {
    bodyHash = 'UNSIGNED-PAYLOAD'
  } else if (this.isCodeCommitGit) {
    bodyHash = ''
  } else {
    bodyHash = headers['X-Amz-Content-Sha256'] || headers['x-amz-content-sha256'] ||
      hash(this.request.body || '', 'hex')
  }

  if (query) {
    var reducedQuery = Object.keys(query).reduce(function(obj, key) {
      if (!key) return obj
      obj[encodeRfc3986Full(key)] = !Array.isArray(query[key]) ? query[key] :
        (firstValOnly ? query[key][0] : query[key])
      return obj
    }, {})
    var encodedQueryPieces = []
    Object.keys(reducedQuery).sort().forEach(function(key) {
      if (!Array.isArray(reducedQuery[key])) {
        encodedQueryPieces.push(key + '=' + encodeRfc3986Full(reducedQuery[key]))
      } else {
        reducedQuery[key].map(encodeRfc3986Full).sort()
          .forEach(function(val) { encodedQueryPieces.push(key + '=' + val) })
      }
    })
    queryStr = encodedQueryPieces.join('&')
  }
  if (pathStr !== '/') {
    if (normalizePath) pathStr = pathStr.replace(/\/{2,}/g, '/')
    pathStr = pathStr.split('/').reduce(function(path, piece) {
      if (normalizePath && piece === '..') {
        path.pop()
      } else if (!normalizePath || piece !== '.') {
        if (decodePath) piece = decodeURIComponent(piece.replace(/\+/g, ' '))
        path.push(encodeRfc3986Full(piece))
      }
      return path
    }, []).join('/')
    if (pathStr[0] !== '/') pathStr = '/' + pathStr
    if (decodeSlashesInPath) pathStr = pathStr.replace(/%2F/g, '/')
  }

  return [
    this.request.method || 'GET',
    pathStr,
    queryStr,
    this.canonicalHeaders() + '\n',
    this.signedHeaders(),
    bodyHash,
  ].join('\n')
}

RequestSigner.prototype.filterHeaders = function() {
  var headers = this.request.headers,
      extraHeadersToInclude = this.extraHeadersToInclude,
      extraHeadersToIgnore = this.extraHeadersToIgnore
  this.filteredHeaders = Object.keys(headers)
    .map(function(key) { return [key.toLowerCase(), headers[key]] })
    .filter(function(entry) {
      return extraHeadersToInclude[entry[0]] ||
        (HEADERS_TO_IGNORE[entry[0]] == null && !extraHeadersToIgnore[entry[0]])
    })
    .sort(function(a, b) { return a[0] < b[0] ? -1 : 1 })
}

RequestSigner.prototype.canonicalHeaders = function() {
  if (!this.filteredHeaders) this.filterHeaders()

  return this.filteredHeaders.map(function(entry) {
    return entry[0] + ':' + entry[1].toString().trim().replace(/\s+/g, ' ')
  }).join('\n')
}

RequestSigner.prototype.signedHeaders = function() {
  if (!this.filteredHeaders) this.filterHeaders()

  return this.filteredHeaders.map(function(entry) { return entry[0] }).join(';')
}

RequestSigner.prototype.credentialString = function() {
  return [
    this.getDate(),
    this.region,
    this.service,
    'aws4_request',
  ].join('/')
}

RequestSigner.prototype.defaultCredentials = function() {
  var env = process.env
  return {
    accessKeyId: env.AWS_ACCESS_KEY_ID || env.AWS_ACCESS_KEY,
    secretAccessKey: env.AWS_SECRET_ACCESS_KEY || env.AWS_SECRET_KEY,
    sessionToken: env.AWS_SESSION_TOKEN,
  }
}

RequestSigner.prototype.parsePath = function() {
  var path = this.request.path || '/'

  // S3 doesn't always encode characters > 127 correctly and
  // all services don't encode characters > 255 correctly
  // So if there are non-reserved chars (and it's not already all % encoded), just encode them all
  if (/[^0-9A-Za-z;,/?:@&=+$\-_.!~*'()#%]/.test(path)) {
    path = encodeURI(decodeURI(path))
  }

  var queryIx = path.indexOf('?'),
      query = null

  if (queryIx >= 0) {
    query = querystring.parse(path.slice(queryIx + 1))
    path = path.slice(0, queryIx)
  }

  this.parsedPath = {
    path: path,
    query: query,
  }
}

RequestSigner.prototype.formatPath = function() {
  var path = this.parsedPath.path,
      query = this.parsedPath.query

  if (!query) return path

  // Services don't support empty query string keys
  if (query[''] != null) delete query['']

  return path + '?' + encodeRfc3986(querystring.stringify(query))
}

aws4.RequestSigner = RequestSigner

aws4.sign = function(request, credentials) {
  return new RequestSigner(request, credentials).sign()
}


/***/ }),

/***/ 22638:
/***/ ((module) => {

module.exports = function(size) {
  return new LruCache(size)
}

function LruCache(size) {
  this.capacity = size | 0
  this.map = Object.create(null)
  this.list = new DoublyLinkedList()
}

LruCache.prototype.get = function(key) {
  var node = this.map[key]
  if (node == null) return undefined
  this.used(node)
  return node.val
}

LruCache.prototype.set = function(key, val) {
  var node = this.map[key]
  if (node != null) {
    node.val = val
  } else {
    if (!this.capacity) this.prune()
    if (!this.capacity) return false
    node = new DoublyLinkedNode(key, val)
    this.map[key] = node
    this.capacity--
  }
  this.used(node)
  return true
}

LruCache.prototype.used = function(node) {
  this.list.moveToFront(node)
}

LruCache.prototype.prune = function() {
  var node = this.list.pop()
  if (node != null) {
    delete this.map[node.key]
    this.capacity++
  }
}


function DoublyLinkedList() {
  this.firstNode = null
  this.lastNode = null
}

DoublyLinkedList.prototype.moveToFront = function(node) {
  if (this.firstNode == node) return

  this.remove(node)

  if (this.firstNode == null) {
    this.firstNode = node
    this.lastNode = node
    node.prev = null
    node.next = null
  } else {
    node.prev = null
    node.next = this.firstNode
    node.next.prev = node
    this.firstNode = node
  }
}

DoublyLinkedList.prototype.pop = function() {
  var lastNode = this.lastNode
  if (lastNode != null) {
    this.remove(lastNode)
  }
  return lastNode
}

DoublyLinkedList.prototype.remove = function(node) {
  if (this.firstNode == node) {
    this.firstNode = node.next
  } else if (node.prev != null) {
    node.prev.next = node.next
  }
  if (this.lastNode == node) {
    this.lastNode = node.prev
  } else if (node.next != null) {
    node.next.prev = node.prev
  }
}


function DoublyLinkedNode(key, val) {
  this.key = key
  this.val = val
  this.prev = null
  this.next = null
}


/***/ }),

/***/ 27091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ retry),
/* harmony export */   Sz: () => (/* binding */ TryAgain),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** What an attempt returns in place of a result, to be run again after a wait. */
class TryAgain {
    waitMs;
    constructor(waitMs) {
        this.waitMs = waitMs;
    }
}
/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
async function retry(attempt, signal) {
    for (let failures = 0;; failures++) {
        const result = await attempt(failures);
        if (!(result instanceof TryAgain))
            return result;
        await pause(result.waitMs, signal);
    }
}
/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted());
}


/***/ }),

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

/***/ 29808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   NX: () => (/* binding */ MAX_REDIRECTS),
/* harmony export */   Yx: () => (/* binding */ redirectOf),
/* harmony export */   cv: () => (/* binding */ exchange)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30031);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99573);







/** The largest chart index in public use is a tenth of this. */
const MAX_BYTES = 500 * 2 ** 20;
const MAX_REDIRECTS = 10;
/** Where an answer sends its client, if anywhere. */
function redirectOf({ url, status, headers: { location } }) {
    return location && [301, 302, 303, 307, 308].includes(status) ? new URL(location, url) : undefined;
}
/** Why an exchange failed. A name with several addresses fails with one error for each, and no message of its own. */
function reasonOf(error) {
    return (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error instanceof AggregateError ? error.errors[0] : error).trim();
}
/** One request and its whole answer. A connection that breaks, stalls or ends early is an error. */
async function exchange(request) {
    const { url, idleMs } = request;
    const outgoing = await open(request);
    // The socket's own timeout would not cover a proxy that never opens its tunnel.
    let timer;
    try {
        return await new Promise((done, fail) => {
            timer = setTimeout(() => fail(new Error(`no answer for ${idleMs / 1000} s`)), idleMs);
            outgoing.on('error', fail).end(request.body);
            outgoing.on('response', (incoming) => {
                const { statusCode: status = 0, headers } = incoming;
                readBody(incoming, request, () => timer?.refresh()).then((body) => done({ url, status, headers, body }), fail);
            });
        });
    }
    finally {
        clearTimeout(timer);
        outgoing.destroy();
    }
}
async function open({ url, method, headers, body, proxy, tls, signal }) {
    const options = { method: method ?? (body === undefined ? 'GET' : 'POST'), headers, signal, agent: false, ...tls };
    if (!proxy)
        return clientFor(url).request(url, options);
    if (url.protocol === 'https:') {
        const { HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19));
        return node_https__WEBPACK_IMPORTED_MODULE_1__.request(url, { ...options, agent: new HttpsProxyAgent(proxy, { signal }) });
    }
    const login = (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .loginOf */ .DQ)(proxy);
    const forProxy = { ...headers, host: url.host, ...(login && { 'proxy-authorization': (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .basicAuthorization */ .aR)(login) }) };
    return clientFor(proxy).request((0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutLogin */ .Gq)(proxy), { ...options, path: url.href, headers: forProxy });
}
function clientFor(url) {
    if (url.protocol === 'https:')
        return node_https__WEBPACK_IMPORTED_MODULE_1__;
    if (url.protocol === 'http:')
        return node_http__WEBPACK_IMPORTED_MODULE_0__;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`cannot use ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url)}: only http and https are supported here`);
}
async function readBody(incoming, request, onProgress) {
    const chunks = [];
    let size = 0;
    for await (const chunk of incoming.on('aborted', () => incoming.destroy(new Error('the download was cut short')))) {
        onProgress();
        chunks.push(chunk);
        size += chunk.length;
        if (size > MAX_BYTES)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(request.url)} is larger than the limit of 500 MB`);
    }
    const body = Buffer.concat(chunks);
    // Some servers label a .tgz as gzip-encoded, so only what we asked to be compressed is unpacked.
    const compressed = request.headers['accept-encoding'] && incoming.headers['content-encoding'] === 'gzip';
    return compressed && size > 0 ? (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzip)(body, { maxOutputLength: MAX_BYTES }) : body;
}


/***/ }),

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

/***/ 49078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W2: () => (/* binding */ STORE_FORMAT),
/* harmony export */   dI: () => (/* binding */ PARTS),
/* harmony export */   q1: () => (/* binding */ storeRoot)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8057);


const PARTS = ['public', 'private'];
const STORE_FORMAT = 'store-v1';
/**
 * Holds `PART/blobs/<sha256 of the content>` and `PART/refs/<sha256 of the key>`, which names a blob and whose file
 * time is its last use. Beside the parts lie `locks/`, `drafts/` and `notes/`, which never leave the machine.
 */
function storeRoot(runtime) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__/* .cacheHome */ .i)(runtime), STORE_FORMAT);
}


/***/ }),

/***/ 56322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ listRefs),
/* harmony export */   qq: () => (/* binding */ ageOut),
/* harmony export */   sO: () => (/* binding */ DAY_MS),
/* harmony export */   sg: () => (/* binding */ readRef)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49078);



const DAY_MS = 86_400_000;
const UNUSED_MS = 30 * DAY_MS;
/** Undefined if it is missing or damaged. */
function readRef(root, part, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs', name);
    try {
        const { digest, label, stated } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        if (!/^[0-9a-f]{64}$/.test(digest))
            return undefined;
        return {
            digest,
            label: String(label),
            ...(stated && { stated: String(stated) }),
            name,
            part,
            usedAt: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtimeMs,
        };
    }
    catch {
        return undefined;
    }
}
function listRefs(root, parts = _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
    return parts.flatMap((part) => namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs')).flatMap((name) => readRef(root, part, name) ?? []));
}
/** Removes what nobody has used for thirty days, and what a process left behind when it died. */
function ageOut(root) {
    for (const part of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs'), UNUSED_MS);
        // A young blob may belong to a process that is about to write its ref.
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'blobs'), DAY_MS, new Set(listRefs(root, [part]).map((ref) => ref.digest)));
    }
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'notes'), UNUSED_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'drafts'), DAY_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'locks'), DAY_MS);
}
function removeOlder(folder, ageMs, keep = new Set()) {
    for (const name of namesIn(folder).filter((one) => !keep.has(one))) {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { throwIfNoEntry: false });
        if (stats && Date.now() - stats.mtimeMs > ageMs)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { force: true, recursive: true });
    }
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 67325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Store),
  $: () => (/* binding */ contentOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/make-folder.js
var make_folder = __webpack_require__(71646);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/store/layout.js
var layout = __webpack_require__(49078);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./lib/clients/store/lock.js






const HEARTBEAT_MS = 2000;
const SILENCE_MS = 30_000;
const POLL_MS = 50;
/**
 * Waits for a lock between processes, and gives the function that frees it. The lock only saves double work: two
 * processes that take over from a dead one at the same instant may both hold it, so writes must be atomic as well.
 */
async function acquireLock(path, signal) {
    (0,make_folder/* makeFolder */.f)((0,external_node_path_.dirname)(path));
    while (!create(path)) {
        if (isAbandoned(path))
            (0,external_node_fs_.rmSync)(path, { force: true });
        else
            await (0,promises_.setTimeout)(POLL_MS, undefined, { signal });
    }
    const heartbeat = setInterval(() => touch(path), HEARTBEAT_MS).unref();
    return () => {
        clearInterval(heartbeat);
        (0,external_node_fs_.rmSync)(path, { force: true });
    };
}
/** Sets a file's time to now, if it can. */
function touch(path) {
    try {
        (0,external_node_fs_.utimesSync)(path, new Date(), new Date());
    }
    catch {
        // It is gone or read-only, and then its time does not matter.
    }
}
function create(path) {
    try {
        (0,external_node_fs_.writeFileSync)(path, `${process.pid} ${(0,external_node_os_.hostname)()}`, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,user_error/* codeOf */.$N)(error) === 'EEXIST')
            return false;
        // On a full disk an empty lock file may be left, and the next process would wait for it.
        if ((0,user_error/* codeOf */.$N)(error) === 'ENOSPC' || (0,user_error/* codeOf */.$N)(error) === 'EDQUOT')
            (0,external_node_fs_.rmSync)(path, { force: true });
        throw error;
    }
}
function isAbandoned(path) {
    try {
        if (Math.abs(Date.now() - (0,external_node_fs_.statSync)(path).mtimeMs) > SILENCE_MS)
            return true;
        const [pid, host] = (0,external_node_fs_.readFileSync)(path, 'utf8').split(' ');
        return host === (0,external_node_os_.hostname)() && !isRunning(Number(pid));
    }
    catch (error) {
        if ((0,user_error/* codeOf */.$N)(error) === 'ENOENT')
            return false;
        throw error;
    }
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,user_error/* codeOf */.$N)(error) === 'EPERM';
    }
}

// EXTERNAL MODULE: ./lib/clients/store/refs.js
var refs = __webpack_require__(56322);
;// CONCATENATED MODULE: ./lib/clients/store/store.js










function contentOf(bytes) {
    return { bytes, digest: (0,digest/* sha256 */.sc)(bytes) };
}
/** Keeps downloads between runs. Every read checks the digest, so nothing damaged is ever handed out. */
class Store {
    #runtime;
    #root;
    #entries = new once/* Once */.a();
    #warned = new once/* Once */.a();
    #ageOut = (0,once/* lazy */.R)(() => (0,refs/* ageOut */.qq)(this.#root));
    constructor(runtime) {
        this.#runtime = runtime;
        this.#root = (0,layout/* storeRoot */.q1)(runtime);
    }
    /** The stored entry, else what `download` gives. Of all who want it at the same moment, only one downloads. */
    obtain(wanted, download) {
        const name = (0,digest/* digestOf */.ol)(wanted.key);
        return this.#entries.get(`${name} ${wanted.digest ?? ''} ${Boolean(wanted.isStrict)}`, async () => {
            const stored = this.find(wanted);
            if (stored)
                return stored;
            const unlock = await this.#lock(name);
            try {
                return this.find(wanted) ?? this.#add(wanted, await download());
            }
            finally {
                unlock();
            }
        });
    }
    find(wanted) {
        for (const part of layout/* PARTS */.dI) {
            const ref = (0,refs/* readRef */.sg)(this.#root, part, (0,digest/* digestOf */.ol)(wanted.key));
            if (!ref || (wanted.digest && wanted.digest !== ref.digest && wanted.digest !== ref.stated))
                continue;
            const stated = wanted.digest === ref.digest ? undefined : ref.stated;
            if (stated && wanted.isStrict)
                continue;
            const content = contentOf(readOrNothing((0,external_node_path_.join)(this.#root, part, 'blobs', ref.digest)));
            if (content.digest === ref.digest) {
                if (Date.now() - ref.usedAt > refs/* DAY_MS */.sO)
                    touch((0,external_node_path_.join)(this.#root, part, 'refs', ref.name));
                return stated ? { ...content, stated } : content;
            }
            this.#runtime.log.debug(`the stored copy of ${wanted.label} is damaged`);
        }
        return undefined;
    }
    /** Caches a text that is slow to compute and depends on nothing but `key`. */
    async note(key, compute) {
        const path = (0,external_node_path_.join)(this.#root, 'notes', (0,digest/* digestOf */.ol)(key));
        const stored = readOrNothing(path).toString();
        const [check, kept] = [stored.slice(0, 64), stored.slice(64)];
        if (check === (0,digest/* sha256 */.sc)(kept))
            return kept;
        const text = await compute();
        try {
            this.#write(path, (0,digest/* sha256 */.sc)(text) + text);
        }
        catch (error) {
            this.#runtime.log.debug(`cannot keep a note in the cache: ${(0,user_error/* messageOf */.bD)(error)}`);
        }
        return text;
    }
    #add({ key, label }, { bytes, part, stated }) {
        const content = { ...contentOf(bytes), ...(stated && { stated }) };
        const ref = { digest: content.digest, label, stated };
        const refPath = (where) => (0,external_node_path_.join)(this.#root, where, 'refs', (0,digest/* digestOf */.ol)(key));
        try {
            this.#write((0,external_node_path_.join)(this.#root, part, 'blobs', content.digest), bytes);
            this.#write(refPath(part), JSON.stringify(ref));
            (0,external_node_fs_.rmSync)(refPath(part === 'public' ? 'private' : 'public'), { force: true });
            this.#ageOut();
        }
        catch (error) {
            this.#cannotWrite(error);
        }
        return content;
    }
    #write(path, content) {
        const draft = (0,external_node_path_.join)(this.#root, 'drafts', (0,external_node_crypto_.randomUUID)());
        for (const file of [draft, path])
            (0,make_folder/* makeFolder */.f)((0,external_node_path_.dirname)(file), { mode: 0o700 });
        try {
            (0,external_node_fs_.writeFileSync)(draft, content);
            (0,external_node_fs_.renameSync)(draft, path);
        }
        finally {
            (0,external_node_fs_.rmSync)(draft, { force: true });
        }
    }
    async #lock(name) {
        try {
            return await acquireLock((0,external_node_path_.join)(this.#root, 'locks', name), this.#runtime.signal);
        }
        catch (error) {
            this.#runtime.signal.throwIfAborted();
            this.#cannotWrite(error);
            return () => { };
        }
    }
    #cannotWrite(error) {
        const advice = 'downloads will not be kept. HF_CACHE_HOME names another folder';
        this.#warned.get('', () => this.#runtime.log.warn(`cannot write to the cache (${(0,user_error/* messageOf */.bD)(error)}): ${advice}`));
    }
}
function readOrNothing(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch {
        return Buffer.alloc(0);
    }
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

/***/ 39136:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Modules: () => (/* binding */ Modules)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/clients/http/address.js
var address = __webpack_require__(99573);
// EXTERNAL MODULE: ./lib/clients/http/http.js
var http_http = __webpack_require__(7861);
// EXTERNAL MODULE: ./lib/clients/store/store.js + 1 modules
var store = __webpack_require__(67325);
// EXTERNAL MODULE: ./lib/lang/go/boolean.js
var go_boolean = __webpack_require__(14675);
// EXTERNAL MODULE: ./lib/clients/git/checkout.js
var checkout = __webpack_require__(94619);
// EXTERNAL MODULE: ./lib/clients/store/archive.js
var archive = __webpack_require__(38116);
// EXTERNAL MODULE: ./lib/base/retry.js
var retry = __webpack_require__(27091);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/base/system/home.js
var system_home = __webpack_require__(61812);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/netrc.js



/** What the user's `.netrc` has for a host. */
function netrcLogin(host, env) {
    const home = (0,system_home/* homeOf */.l)(env);
    const path = [env.NETRC, (0,external_node_path_.join)(home, '.netrc'), (0,external_node_path_.join)(home, '_netrc')].find((one) => one && (0,external_node_fs_.existsSync)(one));
    const machines = path ? (0,external_node_fs_.readFileSync)(path, 'utf8').split(/(?:^|\s)(?=machine\s|default\s)/) : [];
    const words = machines
        .map((text) => text.trim().split(/\s+/))
        .find(([kind, name]) => name === host || kind === 'default');
    const after = (key) => (words?.includes(key) && words[words.indexOf(key) + 1]) || '';
    return words && { username: after('login'), password: after('password') };
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/git.js






const MAX_CALL_MS = 10 * 60_000;
const PASSING_FAULT = /error: (408|429|50[0234])|HTTP 50\d|early EOF|Connection (reset|timed out)|too slow|hung up/i;
const WANTS_LOGIN = /could not read (Username|Password)|Authentication failed|error: 40[13]|not found/i;
/** Git settings that can send a credential before the server asks for one. */
const AMBIENT_CREDENTIALS = '^(url\\..*\\.insteadof|http\\.(.*\\.)?(extraheader|cookiefile|sslcert))$';
/** Set when hf runs inside a git hook, and would point git at the user's own repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;
/** Talks to one remote repository with the user's own git settings, and knows whether that took a credential. */
class GitRemote {
    /** Without a password or parameters. */
    address;
    folder;
    #url;
    #fetching;
    #mayLogIn;
    constructor(url, fetching) {
        this.address = gitAddress(url);
        this.folder = fetching.runtime.scratch.folder('git');
        this.#url = url;
        this.#fetching = fetching;
        this.#mayLogIn = !isWeb(url) || (0,address/* loginOf */.DQ)(url) !== undefined;
    }
    /** Runs git in `folder`. The user's credential helpers are asked only once the server has refused us. */
    async output(args) {
        const { signal } = this.#fetching.runtime;
        return (0,retry/* retry */.L5)(async (attempt) => {
            const { exitCode, stdout, stderr } = await this.#run(args);
            if (exitCode === 0)
                return stdout;
            signal.throwIfAborted();
            if (!this.#mayLogIn && WANTS_LOGIN.test(stderr)) {
                this.#mayLogIn = true;
                return new retry/* TryAgain */.Sz(0);
            }
            if (attempt < 2 && PASSING_FAULT.test(stderr))
                return new retry/* TryAgain */.Sz(500 * 3 ** attempt);
            const reason = stderr.trim() || `exit code ${exitCode}`;
            throw new user_error/* UserError */.yo(`git ${args[0]} failed for ${(0,url_credentials/* displayAddress */.RD)(this.address)}: ${reason}`);
        }, signal);
    }
    /** Which part of the store the fetched files belong in: private if any credential may have been used. */
    async part() {
        const { env } = this.#fetching.runtime;
        if (this.#mayLogIn || env.GIT_SSL_CERT || netrcLogin(this.#url.hostname, env))
            return 'private';
        return (await this.#run(['config', '--get-regexp', AMBIENT_CREDENTIALS])).stdout ? 'private' : 'public';
    }
    #run(args) {
        const { signal, log } = this.#fetching.runtime;
        log.debug(`git ${args.join(' ')}`);
        return (0,program/* runProgram */.mB)('git', args, { cwd: this.folder, env: this.#environment(), signal, timeoutMs: MAX_CALL_MS });
    }
    /** Settings travel in variables, which keeps a password out of the argument list and off the disk. */
    #environment() {
        const inherited = Object.entries(this.#fetching.runtime.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
        const env = Object.fromEntries(inherited);
        let count = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of this.#settings()) {
            env[`GIT_CONFIG_KEY_${count}`] = key;
            env[`GIT_CONFIG_VALUE_${count++}`] = value;
        }
        return {
            GIT_HTTP_LOW_SPEED_LIMIT: '1',
            GIT_HTTP_LOW_SPEED_TIME: '60',
            ...env,
            ...(this.#mayLogIn ? {} : { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
            ...this.#sshCommand(),
            GIT_CONFIG_COUNT: String(count),
            GIT_TERMINAL_PROMPT: '0',
            LC_ALL: 'C',
        };
    }
    #settings() {
        const settings = [['core.autocrlf', 'false']];
        if (!this.#mayLogIn)
            settings.push(['credential.helper', ''], ['core.askPass', '']);
        const login = isWeb(this.#url) && (0,address/* loginOf */.DQ)(this.#url);
        if (!login)
            return settings;
        if (!(0,url_credentials/* secretOfLogin */.N_)(this.#url))
            return [...settings, [`credential.${this.#url.origin}.username`, login.username]];
        const header = (0,address/* basicAuthorization */.aR)(login);
        this.#fetching.protect(header.slice('Basic '.length));
        return [...settings, [`http.${this.#url.origin}/.extraHeader`, `Authorization: ${header}`]];
    }
    /** go-getter's `sshkey` parameter holds a private key in base64. */
    #sshCommand() {
        const encoded = this.#url.searchParams.get('sshkey')?.replaceAll(' ', '+');
        if (!encoded)
            return {};
        const { scratch, env } = this.#fetching.runtime;
        const HF_SSH_KEY = scratch.file('key', Buffer.from(encoded, 'base64'));
        return { HF_SSH_KEY, GIT_SSH_COMMAND: `${env.GIT_SSH_COMMAND || 'ssh'} -i "$HF_SSH_KEY"` };
    }
}
/** What git is told to contact. An ssh address keeps its user. */
function gitAddress(url) {
    const bare = isWeb(url) ? (0,address/* withoutLogin */.Gq)(url) : new URL(url);
    return Object.assign(bare, { password: '', search: '', hash: '' }).href;
}
function isWeb(url) {
    return url.protocol === 'https:' || url.protocol === 'http:';
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/git-source.js







class MissingRefError extends user_error/* UserError */.yo {
}
/** A tag or a commit comes from the store with no network. A branch is looked up in each run, and stored by commit. */
async function fetchFromGit({ url }, fetching) {
    const { bytes } = await treeOf(url, fetching);
    const name = external_node_path_.posix.basename(url.pathname, '.git').replace(/[^\w.-]|^\.*$/g, '_');
    const folder = (0,external_node_path_.join)(fetching.runtime.scratch.folder('remote'), name);
    (0,archive.unpack)(await (0,archive.readArchive)(bytes, (0,url_credentials/* displayAddress */.RD)(url)), folder);
    if (!(0,external_node_fs_.existsSync)(folder))
        throw new user_error/* UserError */.yo(`${(0,url_credentials/* displayAddress */.RD)(url)} holds no files`);
    return folder;
}
async function treeOf(url, fetching) {
    const { store } = fetching;
    const ref = url.searchParams.get('ref')?.replaceAll(' ', '+') || 'HEAD';
    const wanted = (name) => ({
        key: ['git', gitAddress(url), name],
        label: `${(0,url_credentials/* displayAddress */.RD)(url)} ${name}`,
    });
    const trustsTags = url.searchParams.get('cache') !== 'false';
    const stored = trustsTags && store.find(wanted(ref));
    if (stored)
        return stored;
    const remote = new GitRemote(url, fetching);
    const found = /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(ref) ? undefined : await lookUp(remote, ref);
    if (!found && !/^[0-9a-f]{4,64}$/.test(ref))
        throw missing(remote, ref);
    const name = !found || (found.isTag && trustsTags) ? ref : found.commit;
    return store.obtain(wanted(name), () => {
        fetching.runtime.log.info(`Fetching ${wanted(ref).label}`);
        return download(remote, found?.commit ?? ref);
    });
}
async function lookUp(remote, ref) {
    const names = [ref, `refs/heads/${ref}`, `refs/tags/${ref}`];
    const listing = await remote.output(['ls-remote', '--', remote.address, ...names]);
    const commits = new Map(listing.split('\n').map((line) => [line.split('\t')[1], line.split('\t')[0] ?? '']));
    const name = names.find((one) => commits.has(one));
    return name ? { commit: commits.get(name) ?? '', isTag: name.startsWith('refs/tags/') } : undefined;
}
async function download(remote, commit) {
    await remote.output(['init', '--quiet', '--template=']);
    await remote.output(['remote', 'add', '--', 'origin', remote.address]);
    // Not every server hands out a lone commit, and none knows a shortened one.
    const isShallow = await succeeds(remote.output(['fetch', '--quiet', '--depth=1', '--no-tags', 'origin', commit]));
    if (!isShallow)
        await remote.output(['fetch', '--quiet', '--tags', 'origin']);
    const revision = `${commit}^{commit}`;
    if (!(await succeeds(remote.output(['cat-file', '-e', revision]))))
        throw missing(remote, commit);
    await remote.output(['checkout', '--quiet', '--detach', revision]);
    const modules = (0,external_node_path_.join)(remote.folder, '.gitmodules');
    const submodules = (0,external_node_fs_.existsSync)(modules) ? (0,external_node_fs_.readFileSync)(modules, 'utf8') : '';
    if (submodules)
        await remote.output(['submodule', 'update', '--quiet', '--init', '--recursive']);
    const entries = entriesOf(remote.folder, '');
    // A submodule may have come over ssh, with the user's key.
    const usedSsh = entries.some(({ path, bytes }) => path.endsWith('.gitmodules') && /url\s*=.*(@|ssh:)/.test(`${bytes}`));
    return { bytes: (0,archive.packArchive)(entries), part: usedSsh ? 'private' : await remote.part() };
}
function entriesOf(root, folder) {
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder), { withFileTypes: true }).flatMap((entry) => {
        const path = external_node_path_.posix.join(folder, entry.name);
        const file = (0,external_node_path_.join)(root, path);
        if (entry.name === '.git')
            return [];
        if (entry.isDirectory())
            return entriesOf(root, path);
        if (entry.isSymbolicLink())
            return [{ path, bytes: Buffer.alloc(0), link: (0,external_node_fs_.readlinkSync)(file) }];
        return [{ path, bytes: (0,external_node_fs_.readFileSync)(file), executable: Boolean((0,external_node_fs_.statSync)(file).mode & 0o100) }];
    });
}
async function succeeds(call) {
    return (await call.catch(checkout/* noAnswer */.qE)) !== undefined;
}
function missing(remote, ref) {
    return new MissingRefError(`${(0,url_credentials/* displayAddress */.RD)(remote.address)} has no branch, tag or commit "${ref}"`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/getter.js






function isArchive({ url, forced }) {
    const stated = url.searchParams.get('archive');
    return forced && (stated === null ? /\.(tar|tar\.gz|tgz|zip)$/.test(url.pathname) : stated !== 'false');
}
/** Writes one download to the scratch folder: unpacked if it is an archive, else under its own name. */
async function placeDownload(bytes, location, runtime) {
    const folder = runtime.scratch.folder('remote');
    if (isArchive(location)) {
        (0,archive.unpack)(await (0,archive.readArchive)(bytes, (0,url_credentials/* displayAddress */.RD)(location.url)), folder);
        return folder;
    }
    const name = external_node_path_.posix.basename((0,url_credentials/* percentDecoded */.oF)(location.url.pathname)).replace(/[\\:]|^\.*$/g, '_');
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.join)(folder, name), bytes);
    return (0,external_node_path_.join)(folder, name);
}
/** Checks go-getter's `?checksum=sha256:…`, if it is there. */
function checked(bytes, url) {
    const stated = url.searchParams.get('checksum');
    if (stated === null)
        return bytes;
    const [, named, expected = ''] = /^(?:(md5|sha1|sha256|sha512):)?([0-9a-f]+)$/.exec(stated.toLowerCase()) ?? [];
    const algorithm = named ?? { 32: 'md5', 40: 'sha1', 64: 'sha256', 128: 'sha512' }[expected.length];
    if (!algorithm)
        throw new user_error/* UserError */.yo(`cannot read the checksum "${stated}"`, { hint: 'write it as sha256:HEX' });
    const actual = (0,external_node_crypto_.createHash)(algorithm).update(bytes).digest('hex');
    if (actual === expected)
        return bytes;
    throw new user_error/* UserError */.yo(`${(0,url_credentials/* displayAddress */.RD)(url)} has the ${algorithm} checksum ${actual}, not ${expected}`);
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/remote/location.js
var remote_location = __webpack_require__(31465);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/http-source.js





/** A web address may serve something else tomorrow, so it is stored only when a checksum pins it. */
async function fetchFromHttp(location, fetching) {
    const { runtime, http, store } = fetching;
    const url = (0,remote_location/* withoutParameters */.nM)(location.url, ['archive', 'checksum', 'cache']);
    const download = async () => {
        const login = (0,address/* loginOf */.DQ)(url) ?? (location.forced ? netrcLogin(url.hostname, runtime.env) : undefined);
        if (login)
            fetching.protect(login.password);
        const bytes = await http.get(url, {
            trustsHost: true,
            credentials: login && { authorization: (0,address/* basicAuthorization */.aR)(login) },
        });
        return { bytes: checked(bytes, location.url), part: login || url.search ? 'private' : 'public' };
    };
    const label = (0,url_credentials/* displayAddress */.RD)(url);
    const checksum = location.url.searchParams.get('checksum');
    const { bytes } = await (checksum ? store.obtain({ key: ['http', label, checksum], label }, download) : download());
    return placeDownload(bytes, location, runtime);
}
/** `host/folder@file` names one file of a folder that cannot be listed. */
function withFileInUrl(location) {
    const { url, path } = location;
    if (location.getter !== 'http' || path === '' || isArchive(location) || url.pathname.endsWith(`/${path}`)) {
        return location;
    }
    const pathname = `${url.pathname.replace(/\/$/, '')}/${path}`;
    return { ...location, url: Object.assign(new URL(url), { pathname }), path: '' };
}

// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/remote/aws-credentials.js + 2 modules
var aws_credentials = __webpack_require__(16972);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/remote/aws-request.js
var aws_request = __webpack_require__(11193);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/s3-bucket.js






/** Reads `s3://bucket/key`, Amazon's two styles of web address, and `https://server/bucket/key`. */
function parseS3Address(url, env) {
    const path = (0,url_credentials/* percentDecoded */.oF)(url.pathname.slice(1));
    const amazon = /^(?:(.+)\.)?s3(?:[.-]([a-z]{2}-[\w-]+))?\.amazonaws\.com(?:\.cn)?$/.exec(url.hostname);
    const region = url.searchParams.get('region') ?? amazon?.[2];
    const isOurs = amazon || url.protocol === 's3:';
    const endpoint = isOurs ? env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined : url.origin;
    const named = amazon ? amazon[1] : url.protocol === 's3:' ? url.hostname : undefined;
    const [first = '', ...rest] = path.split('/');
    return { bucket: named ?? first, key: named ? path : rest.join('/'), region, endpoint };
}
/** The two S3 calls that fetching needs. Without credentials it asks anonymously. */
class S3Bucket {
    address;
    #fetching;
    #query;
    #region;
    credentials = (0,once/* lazy */.R)(async () => {
        const found = await (0,aws_credentials/* awsCredentials */.c)(this.#query, this.#fetching.runtime);
        for (const secret of [found?.secretAccessKey, found?.sessionToken])
            if (secret)
                this.#fetching.protect(secret);
        return found;
    });
    constructor(url, fetching) {
        const { env } = fetching.runtime;
        this.address = parseS3Address(url, env);
        this.#fetching = fetching;
        this.#query = url.searchParams;
        const configured = env.AWS_REGION || env.AWS_DEFAULT_REGION || (0,aws_credentials/* awsProfile */.l)(this.#query.get('aws_profile'), env).region;
        this.#region = this.address.region || configured || 'us-east-1';
    }
    /** Undefined if there is no such object. */
    async get(key, versionId) {
        const answer = await this.#send(key, versionId ? { versionId } : {});
        return answer.status === 404 && (0,aws_request/* textsIn */.Ej)(xmlOf(answer), 'Code')[0] === 'NoSuchKey'
            ? undefined
            : this.#body(answer, key);
    }
    async list(prefix, after) {
        const answer = await this.#send('', { 'list-type': '2', prefix, ...(after && { 'continuation-token': after }) });
        this.#body(answer, prefix);
        const [next] = (0,aws_request/* textsIn */.Ej)(xmlOf(answer), 'NextContinuationToken');
        return [...(0,aws_request/* textsIn */.Ej)(xmlOf(answer), 'Key'), ...(next ? await this.list(prefix, next) : [])];
    }
    async #send(key, parameters, mayMove = true) {
        const region = this.#region;
        const query = Object.entries(parameters).map(([name, value]) => `${name}=${encoded(value)}`);
        const url = (0,address/* parseUrl */.Dl)(`${this.#base()}/${key.split('/').map(encoded).join('/')}`);
        url.search = query.join('&');
        const credentials = await this.credentials();
        const headers = credentials && (0,aws_request/* signedHeaders */.HF)(url, { service: 's3', region }, credentials);
        const answer = await this.#fetching.http.send(url, { credentials: headers });
        const home = String(answer.headers['x-amz-bucket-region'] ?? (0,aws_request/* textsIn */.Ej)(xmlOf(answer), 'Region')[0] ?? region);
        if (answer.status < 300 || !mayMove || home === region || !/^[a-z\d-]+$/.test(home))
            return answer;
        this.#region = home;
        return this.#send(key, parameters, false);
    }
    #base() {
        const { bucket, endpoint } = this.address;
        if (endpoint)
            return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
        const host = `s3.${this.#region}.amazonaws.com${this.#region.startsWith('cn-') ? '.cn' : ''}`;
        // Amazon's certificate does not cover a bucket with a dot in its name.
        return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
    }
    #body(answer, key) {
        if (answer.status === 200)
            return answer.body;
        const reason = (0,aws_request/* refusalIn */.c3)(xmlOf(answer));
        throw new user_error/* UserError */.yo(`s3://${this.address.bucket}/${key} answered ${answer.status} ${reason}`.trim(), {
            hint: answer.status === 403 ? 'the AWS credentials are missing, expired or not allowed to read it' : undefined,
        });
    }
}
function encoded(text) {
    return encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}
/** An object's own content is never read as XML. */
function xmlOf({ status, url, body }) {
    return status === 200 && !url.searchParams.has('list-type') ? '' : body.toString();
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/s3-source.js






/** One object, or all those below a prefix. An object is stored only when its version or checksum pins it. */
async function fetchFromS3(location, fetching) {
    const { url, path } = location;
    const bucket = new S3Bucket(url, fetching);
    const { key } = bucket.address;
    const mayBeObject = key !== '' && !key.endsWith('/') && (path === '' || isArchive(location));
    const bytes = mayBeObject ? await objectAt(url, bucket, fetching) : undefined;
    if (bytes)
        return placeDownload(bytes, location, fetching.runtime);
    const prefix = key === '' || key.endsWith('/') ? key : `${key}/`;
    const keys = (await bucket.list(prefix)).filter((one) => !one.endsWith('/'));
    if (keys.length === 0)
        throw absent(url);
    const entries = await (0,parallel/* mapInParallel */.H)(keys, 8, async (one) => {
        const below = one.slice(prefix.length);
        if ((0,archive.isOutside)(below))
            throw new user_error/* UserError */.yo(`the object ${one} names a place outside its folder`);
        return { path: below, bytes: (await bucket.get(one)) ?? vanished(url) };
    });
    const folder = fetching.runtime.scratch.folder('remote');
    (0,archive.unpack)(entries, folder);
    return folder;
}
async function objectAt(url, bucket, { store }) {
    const [version, checksum] = [url.searchParams.get('version'), url.searchParams.get('checksum')];
    if (!version && !checksum)
        return bucket.get(bucket.address.key);
    const download = async () => ({
        bytes: checked((await bucket.get(bucket.address.key, version)) ?? vanished(url), url),
        part: (await bucket.credentials()) ? 'private' : 'public',
    });
    const key = ['s3', bucket.address.endpoint ?? '', (0,url_credentials/* displayAddress */.RD)(url), version ?? '', checksum ?? ''];
    return (await store.obtain({ key, label: (0,url_credentials/* displayAddress */.RD)(url) }, download)).bytes;
}
function vanished(url) {
    throw absent(url);
}
function absent(url) {
    return new user_error/* UserError */.yo(`there is nothing at ${(0,url_credentials/* displayAddress */.RD)(url)}`);
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/modules.js













const GETTERS = {
    git: fetchFromGit,
    http: fetchFromHttp,
    s3: fetchFromS3,
};
/** Puts remote files in the run's scratch folder, where a hook may change them without harming the store. */
class Modules {
    #fetching;
    #sources = new once/* Once */.a();
    constructor(runtime, secrets) {
        const http = new http_http.Http(runtime, { retries: Number(runtime.env.HELMFILE_REPO_RETRIES) || 0 });
        this.#fetching = { runtime, http, store: new store/* Store */.i(runtime), protect: (text) => secrets.protect(text) };
    }
    async fetch(text, options) {
        const { origin } = options;
        const location = withFileInUrl((0,remote_location/* parseLocation */.zS)(text, origin));
        for (const secret of (0,url_credentials/* secretsIn */.VY)(location.url))
            this.#fetching.protect(secret);
        if ((0,go_boolean/* parseGoBoolean */.a)(this.#fetching.runtime.env.HELMFILE_DISABLE_INSECURE_FEATURES)) {
            throw new user_error/* UserError */.yo('remote sources are turned off by HELMFILE_DISABLE_INSECURE_FEATURES', { origin });
        }
        try {
            return await this.#pathOf(location);
        }
        catch (error) {
            if (error instanceof MissingRefError && options.ignoreMissingRef)
                return undefined;
            // Throw a copy, since `within` changes the error and all who wait for this source share it.
            if (!(error instanceof user_error/* UserError */.yo))
                throw error;
            throw (0,user_error/* within */.ux)(new user_error/* UserError */.yo(error.message, { origin, hint: error.hint }), `while fetching ${(0,url_credentials/* displayAddress */.RD)(text)}`);
        }
    }
    async #pathOf(location) {
        const { getter, url, path, forced } = location;
        const key = JSON.stringify([
            getter,
            (0,address/* withoutLogin */.Gq)(url),
            Boolean((0,address/* loginOf */.DQ)(url)),
            forced,
            getter === 'git' || path === '',
        ]);
        const source = await this.#sources.get(key, () => GETTERS[getter](location, this.#fetching));
        // The path may be missing or be a glob; the caller deals with both.
        return (0,external_node_fs_.statSync)(source).isFile() ? source : (0,external_node_path_.join)(source, path);
    }
}


/***/ })

};
//# sourceMappingURL=npm-aws4.3840.js.map
