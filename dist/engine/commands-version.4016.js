export const id = 4016;
export const ids = [4016];
export const modules = {

/***/ 24016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  version: () => (/* binding */ version),
  versionLine: () => (/* binding */ versionLine)
});

;// CONCATENATED MODULE: ./lib/base/system/version.js
/** The same as in package.json, which the bundle cannot read; a test keeps them equal. */
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./lib/commands/version.js

/** The Helmfile release whose projects and flags hf is held to. */
const HELMFILE_VERSION = '1.7.4';
/** Scripts take the third word for the version, and under the name `helmfile` compare it with Helmfile's. */
function versionLine(asHelmfile) {
    return asHelmfile ? `helmfile version ${HELMFILE_VERSION} (hf ${VERSION})\n` : `hf version ${VERSION}\n`;
}
function version({ output }, session) {
    const { asHelmfile } = session.options;
    const facts = {
        ...(asHelmfile ? { version: HELMFILE_VERSION, hfVersion: VERSION } : { version: VERSION }),
        helmfileCompatibility: HELMFILE_VERSION,
        node: process.versions.node,
        platform: `${process.platform}/${process.arch}`,
    };
    const yaml = Object.entries(facts).map(([key, value]) => `${key}: ${value}`);
    const formats = {
        short: facts.version,
        json: JSON.stringify(facts, null, 2),
        yaml: yaml.join('\n'),
    };
    const pretty = asHelmfile
        ? `${versionLine(true)}  Version  ${HELMFILE_VERSION}`
        : `hf ${VERSION}, for the projects of Helmfile ${HELMFILE_VERSION} (Node ${facts.node}, ${facts.platform})`;
    session.print(`${formats[output ?? ''] ?? pretty}\n`);
}


/***/ })

};
//# sourceMappingURL=commands-version.4016.js.map
