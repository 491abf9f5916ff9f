export const id = 8678;
export const ids = [8678];
export const modules = {

/***/ 98678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WantsKey: () => (/* binding */ WantsKey),
/* harmony export */   masterKey: () => (/* binding */ masterKey),
/* harmony export */   scoped: () => (/* binding */ scoped),
/* harmony export */   uint32: () => (/* binding */ uint32),
/* harmony export */   waitingForKeys: () => (/* binding */ waitingForKeys)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34618);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87576);




// A key takes a fifth of a second, and depends only on the user and the master password. So each is made once a
// process. None is ever written down, since it gives every password of its user.
const SCOPE = Buffer.from('com.lyndir.masterpassword');
const KEY_BYTES = 64;
const COST = { N: 32_768, r: 8, p: 2, maxmem: 2 ** 26 };
/** Node has four threads for such work. */
const MAX_AT_ONCE = 4;
/** A call whose user is a literal, which is the last argument but one. */
const LITERAL_USER = /derivePassword\s[^}]{0,200}?\s"([^"\\]*)"\s+(?:"[^"]*"|[$.][\w.]*)\s*[|)}-]/g;
const keys = new Map();
const underWay = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .Once */ .a();
function uint32(number) {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(number % 2 ** 32);
    return bytes;
}
function scoped(text) {
    const bytes = (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(text);
    return Buffer.concat([SCOPE, uint32(bytes.length), bytes]);
}
function masterKey(password, user) {
    const name = nameOf(password, user);
    const key = keys.get(name) ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scryptSync)((0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(password), scoped(user), KEY_BYTES, COST);
    keys.set(name, key);
    return key;
}
/** Stops a render, so that its key can be made on another thread. */
class WantsKey extends Error {
    #password;
    #user;
    constructor(password, user) {
        super('a template is waiting for a key');
        this.#password = password;
        this.#user = user;
    }
    /** Idle cores make the keys that the same text is likely to want next. A wrong guess changes no result. */
    async make(templateText) {
        const guesses = [...templateText.matchAll(LITERAL_USER)].map(([, user = '']) => user);
        const missing = [...new Set([this.#user, ...guesses])].filter((user) => !keys.has(nameOf(this.#password, user)));
        const batch = missing.slice(0, Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_1__.availableParallelism)(), MAX_AT_ONCE));
        await Promise.all(batch.map((user) => makeAside(this.#password, user)));
    }
}
/** For a caller that can answer `WantsKey` and render again. */
function waitingForKeys(functions) {
    const { derivePassword } = functions;
    if (!derivePassword)
        return functions;
    const run = (args, call) => {
        const [password, user] = [String(args[2]), String(args[3])];
        if (!keys.has(nameOf(password, user)))
            throw new WantsKey(password, user);
        return derivePassword.run(args, call);
    };
    return { ...functions, derivePassword: { ...derivePassword, run } };
}
function makeAside(password, user) {
    const name = nameOf(password, user);
    return underWay.get(name, async () => {
        const key = await new Promise((done, fail) => {
            (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scrypt)((0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(password), scoped(user), KEY_BYTES, COST, (error, made) => (error ? fail(error) : done(made)));
        });
        keys.set(name, key);
    });
}
function nameOf(password, user) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(scoped(user)).update((0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(password)).digest('hex');
}


/***/ })

};
//# sourceMappingURL=lang-template-sprig-master-keys.8678.js.map
