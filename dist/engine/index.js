import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 49140:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("constants");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 72250:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("dns");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 91943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 73339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 98995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 80481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 38321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 46193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 7066:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 83480:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("querystring");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return chunkNames[chunkId];
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		8792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XI: () => (/* binding */ action),
/* harmony export */   Yv: () => (/* binding */ library),
/* harmony export */   bE: () => (/* binding */ post),
/* harmony export */   xw: () => (/* binding */ cli)
/* harmony export */ });
const cli = () => __nccwpck_require__.e(/* import() */ 1273).then(__nccwpck_require__.bind(__nccwpck_require__, 11273))
const action = () => Promise.all(/* import() */[__nccwpck_require__.e(2856), __nccwpck_require__.e(4122), __nccwpck_require__.e(3838), __nccwpck_require__.e(3136), __nccwpck_require__.e(5231), __nccwpck_require__.e(5755), __nccwpck_require__.e(2847), __nccwpck_require__.e(6378), __nccwpck_require__.e(7128), __nccwpck_require__.e(9844), __nccwpck_require__.e(2788), __nccwpck_require__.e(8565), __nccwpck_require__.e(774), __nccwpck_require__.e(246), __nccwpck_require__.e(7761), __nccwpck_require__.e(2656)]).then(__nccwpck_require__.bind(__nccwpck_require__, 64905))
const post = () => Promise.all(/* import() */[__nccwpck_require__.e(3838), __nccwpck_require__.e(7761), __nccwpck_require__.e(4476)]).then(__nccwpck_require__.bind(__nccwpck_require__, 45242))
const library = () => Promise.all(/* import() */[__nccwpck_require__.e(8815), __nccwpck_require__.e(5755), __nccwpck_require__.e(2847), __nccwpck_require__.e(7128), __nccwpck_require__.e(8760), __nccwpck_require__.e(774), __nccwpck_require__.e(5285)]).then(__nccwpck_require__.bind(__nccwpck_require__, 61442))

var __webpack_exports__action = __webpack_exports__.XI;
var __webpack_exports__cli = __webpack_exports__.xw;
var __webpack_exports__library = __webpack_exports__.Yv;
var __webpack_exports__post = __webpack_exports__.bE;
export { __webpack_exports__action as action, __webpack_exports__cli as cli, __webpack_exports__library as library, __webpack_exports__post as post };


const chunkNames = {
  "12": "commands-test.12.js",
  "111": "pipeline-release-next-revision.111.js",
  "142": "npm-actions-cache.142.js",
  "246": "cli-command-line-deploy-commands.246.js",
  "266": "lang-template-time-methods.266.js",
  "285": "pipeline-plan-risks-images.285.js",
  "315": "pipeline-release-render.315.js",
  "373": "manifest-parse.373.js",
  "388": "manifest-parse.388.js",
  "438": "base-system-cache-home.438.js",
  "443": "pipeline-plan-revision-waiting.443.js",
  "513": "pipeline-plan-apis-brought.513.js",
  "536": "manifest-parse.536.js",
  "571": "clients-helm-arguments.571.js",
  "678": "clients-git-repository.678.js",
  "690": "npm-diff.690.js",
  "731": "secrets-sops-encrypted-file.731.js",
  "741": "lang-go-duration.741.js",
  "762": "lang-go-semver-constraint.762.js",
  "774": "secrets-redact-redactor.774.js",
  "779": "clients-cluster-releases.779.js",
  "901": "pipeline-helmfile-select.901.js",
  "915": "pipeline-helmfile-lazy-secrets-guess-hcl.915.js",
  "1200": "secrets-sops-encrypted-file.1200.js",
  "1230": "clients-tools-plugins.1230.js",
  "1263": "pipeline-plan-preflight-preflight.1263.js",
  "1273": "base-system-cache-home.1273.js",
  "1306": "npm-fflate.1306.js",
  "1351": "npm-octokit-plugin-rest-endpoint-methods.1351.js",
  "1472": "pipeline-history-revisions.1472.js",
  "1688": "clients-cluster-releases.1688.js",
  "1802": "pipeline-charts-patched-patches.1802.js",
  "1855": "pipeline-track-problems.1855.js",
  "2088": "npm-semver.2088.js",
  "2102": "pipeline-report-layout-parse.2102.js",
  "2147": "pipeline-helmfile-explain.2147.js",
  "2232": "clients-cluster-connection.2232.js",
  "2252": "pipeline-report-account-warnings.2252.js",
  "2271": "npm-azure-storage-blob.2271.js",
  "2328": "clients-cluster-cluster-error.2328.js",
  "2346": "valet-effects-route53.2346.js",
  "2404": "npm-diff.2404.js",
  "2594": "secrets-sops-encrypted-file.2594.js",
  "2600": "pipeline-track-rollout.2600.js",
  "2617": "clients-cluster-cluster.2617.js",
  "2656": "action-task.2656.js",
  "2744": "pipeline-report-not-reviewed.2744.js",
  "2788": "pipeline-report-account-account.2788.js",
  "2819": "base-system-cache-home.2819.js",
  "2830": "npm-debug.2830.js",
  "2832": "pipeline-plan-projects-footprint.2832.js",
  "2847": "lang-yaml-reader.2847.js",
  "2856": "npm-re2js.2856.js",
  "2878": "lang-values-json.2878.js",
  "2971": "pipeline-report-html-view.2971.js",
  "2987": "npm-diff.2987.js",
  "2988": "secrets-scalars.2988.js",
  "3013": "pipeline-plan-crds-compare.3013.js",
  "3057": "clients-cluster-releases.3057.js",
  "3096": "lang-template-datum.3096.js",
  "3118": "clients-helm-arguments.3118.js",
  "3136": "pipeline-helmfile-format-release-keys.3136.js",
  "3168": "secrets-sops-encrypted-file.3168.js",
  "3226": "clients-store-archive.3226.js",
  "3520": "pipeline-track-problems.3520.js",
  "3594": "clients-helm-version.3594.js",
  "3630": "pipeline-report-wording.3630.js",
  "3669": "npm-https-proxy-agent.3669.js",
  "3695": "secrets-sops-encrypted-file.3695.js",
  "3741": "npm-diff.3741.js",
  "3838": "npm-undici.3838.js",
  "3840": "npm-aws4.3840.js",
  "3873": "pipeline-deploy-operations-tracking.3873.js",
  "3965": "valet-format-shape.3965.js",
  "3981": "pipeline-plan-projects-footprint.3981.js",
  "3987": "clients-tools-versions.3987.js",
  "4016": "commands-version.4016.js",
  "4122": "npm-handlebars.4122.js",
  "4153": "pipeline-plan-plan.4153.js",
  "4476": "base-system-write-whole.4476.js",
  "4478": "pipeline-plan-upgrades-against-deployed.4478.js",
  "4499": "pipeline-gate-differences.4499.js",
  "4574": "action-report-shards.4574.js",
  "4764": "pipeline-track-problems.4764.js",
  "4845": "lang-yaml-emit.4845.js",
  "4891": "lang-template-time-parse-time.4891.js",
  "4942": "npm-noble-curves.4942.js",
  "5042": "lang-yaml-emit.5042.js",
  "5076": "pipeline-charts-content-tripwire.5076.js",
  "5097": "clients-http-http.5097.js",
  "5129": "pipeline-report-wording.5129.js",
  "5178": "manifest-parse.5178.js",
  "5231": "npm-p-limit.5231.js",
  "5268": "clients-cluster-releases.5268.js",
  "5285": "manifest-parse.5285.js",
  "5299": "lang-hcl-parse-expressions.5299.js",
  "5302": "clients-cluster-releases.5302.js",
  "5379": "clients-cluster-releases.5379.js",
  "5415": "lang-go-duration.5415.js",
  "5553": "npm-aws4.5553.js",
  "5648": "clients-http-http.5648.js",
  "5755": "lang-yaml-read-scalar.5755.js",
  "5791": "secrets-sops-encrypted-file.5791.js",
  "5823": "clients-git-export.5823.js",
  "5896": "clients-tools-plugins.5896.js",
  "5902": "pipeline-plan-apis-likely.5902.js",
  "5934": "pipeline-report-helm-diff-template.5934.js",
  "5949": "pipeline-helmfile-explain.5949.js",
  "5953": "pipeline-plan-upgrades-against-revision.5953.js",
  "6068": "clients-cluster-releases.6068.js",
  "6155": "manifest-crds.6155.js",
  "6159": "manifest-parse.6159.js",
  "6168": "base-system-program.6168.js",
  "6183": "npm-diff.6183.js",
  "6242": "npm-bcryptjs.6242.js",
  "6378": "pipeline-helmfile-loading-part.6378.js",
  "6383": "lang-template-functions-key-paths.6383.js",
  "6430": "commands-rollback.6430.js",
  "6445": "clients-cluster-transport.6445.js",
  "6487": "lang-values-resource-guard.6487.js",
  "6543": "cli-run.6543.js",
  "6558": "commands-status.6558.js",
  "6596": "clients-cluster-transport.6596.js",
  "6644": "valet-resources-secret.6644.js",
  "6688": "pipeline-plan-apis-unserved.6688.js",
  "6733": "npm-diff.6733.js",
  "6751": "clients-cluster-releases.6751.js",
  "6785": "pipeline-charts-repositories-images.6785.js",
  "6799": "npm-readable-stream.6799.js",
  "6936": "secrets-sops-encrypted-file.6936.js",
  "6956": "lang-go-duration.6956.js",
  "6972": "clients-http-http.6972.js",
  "7005": "pipeline-plan-leftovers-find.7005.js",
  "7020": "clients-cluster-agent.7020.js",
  "7128": "lang-yaml-emit.7128.js",
  "7171": "secrets-sources-placeholder-record.7171.js",
  "7187": "pipeline-gate-seal.7187.js",
  "7234": "commands-valet-verify.7234.js",
  "7237": "commands-diff.7237.js",
  "7300": "pipeline-plan-projects-footprint.7300.js",
  "7334": "pipeline-report-layout-parse.7334.js",
  "7366": "lang-values-json.7366.js",
  "7373": "lang-template-parse-parser.7373.js",
  "7390": "clients-cluster-releases.7390.js",
  "7445": "pipeline-report-paint.7445.js",
  "7475": "pipeline-helmfile-release-files.7475.js",
  "7532": "manifest-parse.7532.js",
  "7601": "pipeline-mask-deployed-secrets.7601.js",
  "7652": "pipeline-charts-repositories-registry.7652.js",
  "7679": "pipeline-deploy-operations-leftovers.7679.js",
  "7684": "pipeline-deploy-locks-locks.7684.js",
  "7761": "action-github-client.7761.js",
  "7772": "npm-diff.7772.js",
  "7796": "lang-go-duration.7796.js",
  "7861": "npm-p-limit.7861.js",
  "7909": "pipeline-plan-risks-live.7909.js",
  "8025": "valet-run.8025.js",
  "8057": "base-system-cache-home.8057.js",
  "8058": "lang-template-datum.8058.js",
  "8116": "clients-store-archive.8116.js",
  "8254": "npm-ip-address.8254.js",
  "8255": "secrets-sops-encrypted-file.8255.js",
  "8309": "pipeline-plan-prune-orphans.8309.js",
  "8416": "base-system-write-whole.8416.js",
  "8468": "clients-store-refs.8468.js",
  "8520": "clients-helm-arguments.8520.js",
  "8537": "npm-semver.8537.js",
  "8540": "manifest-parse.8540.js",
  "8559": "pipeline-gate-differences.8559.js",
  "8565": "pipeline-report-markdown.8565.js",
  "8570": "manifest-parse.8570.js",
  "8625": "pipeline-deploy-undo-undo.8625.js",
  "8666": "commands-shared-review-project.8666.js",
  "8678": "lang-template-sprig-master-keys.8678.js",
  "8691": "clients-cluster-access.8691.js",
  "8697": "npm-tar.8697.js",
  "8760": "valet-format-shape.8760.js",
  "8769": "commands-fetch.8769.js",
  "8810": "clients-cluster-releases.8810.js",
  "8815": "npm-yaml.8815.js",
  "8839": "clients-cluster-releases.8839.js",
  "9027": "pipeline-deploy-operations-crds.9027.js",
  "9071": "pipeline-plan-crds-step.9071.js",
  "9072": "clients-cluster-oidc.9072.js",
  "9112": "manifest-parse.9112.js",
  "9114": "pipeline-deploy-carry-out.9114.js",
  "9119": "pipeline-charts-charts.9119.js",
  "9234": "pipeline-release-labels-commit.9234.js",
  "9557": "lang-values-json.9557.js",
  "9655": "pipeline-helmfile-release-files.9655.js",
  "9756": "pipeline-plan-as-install.9756.js",
  "9783": "pipeline-gate-handling.9783.js",
  "9805": "npm-actions-tool-cache.9805.js",
  "9807": "pipeline-release-lookups-watch.9807.js",
  "9844": "commands-session.9844.js",
  "9951": "pipeline-helmfile-release-files.9951.js",
  "9958": "clients-cluster-releases.9958.js",
  "9982": "pipeline-report-html-view.9982.js"
};
//# sourceMappingURL=index.js.map
