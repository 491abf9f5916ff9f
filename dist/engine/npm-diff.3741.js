export const id = 3741;
export const ids = [3741,7445];
export const modules = {

/***/ 29150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ inColumns)
/* harmony export */ });
/** A line for each row, with each cell padded to the width of its column and no white space at the end. */
function inColumns(rows, separator = '  ') {
    const widths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries())
            widths[column] = Math.max(widths[column] ?? 0, cell.length);
    }
    const padded = (cell, column) => cell.padEnd(widths[column] ?? 0);
    return rows.map((row) => row.map(padded).join(separator).trimEnd());
}


/***/ }),

/***/ 4167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ HEADINGS),
/* harmony export */   M4: () => (/* binding */ objectKeyText),
/* harmony export */   NO: () => (/* binding */ headingType),
/* harmony export */   ir: () => (/* binding */ apiOf)
/* harmony export */ });
/* harmony import */ var _manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34945);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(446);


const EMPTY = 'has changed, but diff is empty after suppression.';
/** helm-diff's words for each type of change, which scripts search for. */
const HEADINGS = {
    add: { type: 'ADD', color: 'green', diff: 'has been added:', simple: 'to be added.' },
    modify: { type: 'MODIFY', color: 'yellow', diff: 'has changed:', simple: 'to be changed.' },
    remove: { type: 'REMOVE', color: 'red', diff: 'has been removed:', simple: 'to be removed.' },
    ownership: { type: 'OWNERSHIP', color: 'magenta', diff: 'changed ownership:', simple: 'to change ownership.' },
    suppressed: { type: 'MODIFY_SUPPRESSED', color: 'blue', diff: EMPTY, simple: EMPTY },
};
function headingType({ change }, hidden) {
    return hidden === 'lines' && change === 'modify' ? 'suppressed' : change;
}
function apiOf({ apiVersion }) {
    return (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(apiVersion) || apiVersion;
}
function objectKeyText(object) {
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLine */ .oy)(`${object.namespace}, ${object.name}, ${object.kind} (${apiOf(object)})`);
}


/***/ }),

/***/ 77445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   painter: () => (/* binding */ painter)
/* harmony export */ });
const CODES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36, blue: 94 };
function painter(isOn) {
    return (color, text) => (isOn ? `\x1b[${CODES[color]}m${text}\x1b[0m` : text);
}


/***/ }),

/***/ 94089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   terminalPlan: () => (/* binding */ terminalPlan)
/* harmony export */ });
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39232);
/* harmony import */ var _account_account_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62788);
/* harmony import */ var _account_hunk_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55027);
/* harmony import */ var _account_upgrades_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74408);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29150);
/* harmony import */ var _helm_diff_headings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4167);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(446);
/* harmony import */ var _paint_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77445);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45129);









/** Past this the verdict has scrolled away, so it is said again. */
const SCREEN_LINES = 40;
/** If new and removed objects have more lines than this between them, each is its gist. */
const MAX_WHOLE_LINES = 1000;
const MAX_EDITS = 12;
/** helm-diff leaves such an object out, so it has no heading for one. */
const LEFT_BEHIND = { color: 'yellow', diff: 'leaves the release:' };
function terminalPlan(plan, { color, context }) {
    const paint = (0,_paint_js__WEBPACK_IMPORTED_MODULE_5__.painter)(color);
    const account = (0,_account_account_js__WEBPACK_IMPORTED_MODULE_0__/* .accountOf */ .X)([plan], context);
    const verdict = paint('bold', `${account.verdict}.`);
    const wholeLines = account.releases
        .flatMap(({ objects }) => objects.flatMap(({ hunks }) => hunks))
        .reduce((sum, { where, lines }) => sum + (where ? 0 : lines.length), 0);
    const wantsAll = [context, ...plan.releases.map(({ view }) => view?.context)].some((lines) => lines && lines < 0);
    const hasRoom = wantsAll || wholeLines <= MAX_WHOLE_LINES;
    const text = [
        [`${verdict} ${plain((0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .comparisonText */ .VF)(plan))}.`],
        account.risks.flatMap((line) => terminalRisk(line, paint)),
        [...account.notes.map(_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$), ...account.blindSpots.map(plain)],
        tableLines(account.releases),
        ...account.upgrades.map((upgrade) => [
            paint('bold', (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)(`The chart of ${upgrade.name}, ${upgrade.version}`)),
            ...(0,_account_upgrades_js__WEBPACK_IMPORTED_MODULE_2__/* .upgradeLines */ .m)(upgrade).map((line) => `  ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)(line)}`),
        ]),
        ...account.releases.map((release) => releaseLines(release, hasRoom, paint)),
        hasRoom ? [] : ['New and removed objects are shown as their gist. --output diff shows them in full.'],
    ]
        .flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []))
        .join('\n\n');
    return text.split('\n').length > SCREEN_LINES ? `${text}\n\n${verdict}\n` : `${text}\n`;
}
function plain(sentence) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__.sentenceText)(sentence, _lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy);
}
function terminalRisk({ risk, label, sentence, others }, paint) {
    const first = `${paint(risk.severity === 'high' ? 'red' : 'yellow', label)} ${plain(sentence)}`;
    return [first, ...others.map((other) => `  ${plain(other)}`)];
}
function tableLines(rows) {
    if (rows.length === 0)
        return [];
    const cells = [
        ['RELEASE', 'ACTION', 'CHART', 'OBJECTS'],
        ...rows.map((row) => [row.title, row.action, `${row.chart} ${row.version}`, row.counts].map(_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)),
    ];
    const under = ({ details, waiting, consequences, edits, causes }) => [
        ...(waiting ? ['already waiting on the base branch'] : []),
        ...details,
        ...consequences.map(({ verb, sentence }) => `${verb} ${plain(sentence)}`),
        ...edits.slice(0, MAX_EDITS).map(plain),
        ...(edits.length > MAX_EDITS ? [`and ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(edits.length - MAX_EDITS, 'more edit')}`] : []),
        ...causes.map(({ file, line, text }) => `because of ${text ? `${text} in ` : ''}${file}${line ? `:${line}` : ''}`),
    ];
    return (0,_columns_js__WEBPACK_IMPORTED_MODULE_7__/* .inColumns */ .x)(cells).flatMap((line, index) => {
        const source = rows[index - 1];
        return [line, ...(source ? under(source) : []).map((text) => `  ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)(text)}`)];
    });
}
function releaseLines(release, hasRoom, paint) {
    const { title, waiting, versionLabels, objects } = release;
    if (objects.length === 0)
        return [];
    return [
        paint('bold', `Release ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)(title)}${waiting ? ', already waiting on the base branch' : ''}`),
        ...(versionLabels.length > 0 ? [remarkLine((0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `version labels: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(versionLabels)}`, paint)] : []),
        ...objects.flatMap((object) => objectLines(object, hasRoom, paint)),
    ];
}
function objectLines(account, hasRoom, paint) {
    const { object, renamedFrom, remarks, hidden, gist, importance, onlyVersionLabels } = account;
    const heading = (one) => {
        const { color, diff } = one.kept ? LEFT_BEHIND : _helm_diff_headings_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADINGS */ .Ac[(0,_helm_diff_headings_js__WEBPACK_IMPORTED_MODULE_3__/* .headingType */ .NO)(one, hidden)];
        return paint(color, `${(0,_helm_diff_headings_js__WEBPACK_IMPORTED_MODULE_3__/* .objectKeyText */ .M4)(one)} ${diff}`);
    };
    const hunks = account.hunks.filter(({ where }) => where || hasRoom || importance === 'risk');
    const notes = [
        ...(renamedFrom ? [(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `renamed from ${renamedFrom.name}`] : []),
        ...(onlyVersionLabels ? [(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `only version labels`] : []),
        ...remarks,
        ...(gist && hunks.length === 0 ? [gist] : []),
    ];
    return [
        ...(renamedFrom ? [heading(renamedFrom)] : []),
        heading(object),
        ...notes.map((note) => remarkLine(note, paint)),
        ...(0,_account_hunk_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .hunkLines */ .G4)(hunks).map((line) => paintLine(line, paint)),
    ];
}
function remarkLine(remark, paint) {
    return paint('faint', `  # ${plain(remark)}`);
}
function paintLine(line, paint) {
    if (line.startsWith('@'))
        return paint('cyan', line);
    return line.startsWith(' ') ? line : paint(line.startsWith('+') ? 'green' : 'red', line);
}


/***/ }),

/***/ 88965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
//# sourceMappingURL=npm-diff.3741.js.map
