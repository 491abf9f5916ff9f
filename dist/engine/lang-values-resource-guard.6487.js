export const id = 6487;
export const ids = [6487];
export const modules = {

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


/***/ })

};
//# sourceMappingURL=lang-values-resource-guard.6487.js.map
