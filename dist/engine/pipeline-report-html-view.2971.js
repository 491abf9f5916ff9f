export const id = 2971;
export const ids = [2971,9982];
export const modules = {

/***/ 92971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishPage: () => (/* binding */ publishPage)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _pipeline_report_html_page_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37601);
/* harmony import */ var _github_within_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5665);
/* harmony import */ var _publish_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17065);






const UPLOAD_MINUTES = 3;
/** Writes the page and uploads it. Gives the paragraph that links it, which is empty if the upload failed. */
async function publishPage(plans, options, job) {
    const { event, runtime, redactor, outputs } = job;
    // An unzipped artifact has the name of its file, and no two in a run may have the same.
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.keptFolder, `review-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}.html`);
    outputs.setFile('page', path, (0,_pipeline_report_html_page_js__WEBPACK_IMPORTED_MODULE_3__.htmlReview)(plans, { ...options, hide: (text) => redactor.redact(text) }));
    try {
        const url = `${event.runUrl}/artifacts/${await (0,_github_within_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .u)(UPLOAD_MINUTES, upload(path))}`;
        const link = `\n📄 **[The whole review](${url})**, side by side and with search\n`;
        outputs.set('page-url', url);
        (0,_publish_js__WEBPACK_IMPORTED_MODULE_4__/* .addToSummary */ .Dg)(link, runtime);
        return link;
    }
    catch (error) {
        runtime.log.warn(`cannot upload the page, so nothing links it: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        return '';
    }
}
async function upload(path) {
    const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(3669), __webpack_require__.e(2271), __webpack_require__.e(1351), __webpack_require__.e(6799)]).then(__webpack_require__.bind(__webpack_require__, 76799));
    const { id } = await artifacts.uploadArtifact((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), [path], (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { skipArchive: true });
    if (!id)
        throw new Error('the service gave it no ID');
    return id;
}


/***/ }),

/***/ 37601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  htmlReview: () => (/* binding */ htmlReview)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/handlebars/dist/cjs/handlebars.js
var handlebars = __webpack_require__(2150);
// EXTERNAL MODULE: ./lib/pipeline/report/account/places.js
var places = __webpack_require__(22341);
// EXTERNAL MODULE: ./lib/pipeline/report/account/texts.js
var texts = __webpack_require__(8257);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown.js + 4 modules
var markdown = __webpack_require__(68565);
// EXTERNAL MODULE: ./lib/pipeline/report/wording.js
var wording = __webpack_require__(45129);
;// CONCATENATED MODULE: ./lib/pipeline/report/html/markup.js
// The page's Handlebars templates. Only the policy, the style and the script, which are ours, stand in triple braces.
// An object's `id` is on the inside of its fold, because a browser opens the folds around the target of a link.
const PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{{{policy}}}">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{verdict}}</title>
<style>{{{style}}}</style>
</head>
<body>
<a class="skip" href="#top">Skip to the review</a>
<aside>
<div id="finder" role="search" hidden>
<input id="search" type="search" placeholder="Search names and lines" aria-label="Search names and lines" autocomplete="off">
<p id="found" role="status"></p>
</div>
<nav aria-label="Environments, releases and objects">
<a href="#top">Overview</a>
{{#each tree}}
{{> branch}}
{{/each}}
</nav>
<p id="keys" hidden><kbd>/</kbd> search · <kbd>j</kbd> <kbd>k</kbd> move · <kbd>e</kbd> unfold all</p>
<fieldset>
<legend>Colours</legend>
<label><input type="radio" name="colours" checked> System</label>
<label><input type="radio" name="colours" id="light"> Light</label>
<label><input type="radio" name="colours" id="dark"> Dark</label>
</fieldset>
</aside>
<main id="top" tabindex="-1">
<h1>{{verdict}}</h1>
<div id="overview">
{{> overview}}
</div>
{{#each releases}}
{{> release}}
{{/each}}
</main>
<script>{{{script}}}</script>
</body>
</html>
`;
const branch = `<details open><summary><b>{{name}}</b> <small>{{count releases "changed release"}}</small></summary>
{{#each releases}}
<details data-for="{{id}}"><summary>{{name}} <small>{{elsewhere}}</small>{{> flag}}</summary>
<ul>
<li><a href="#{{id}}">What happens</a></li>
{{#each objects}}
<li data-for="{{id}}"><a href="#{{id}}"><span class="sign {{tone}}" title="{{word}}">{{sign}}</span> <small>{{kind}}</small> {{name}}{{> flag}}</a></li>
{{/each}}
</ul>
</details>
{{/each}}
</details>
`;
const overview = `{{#each scope}}<p class="quiet">{{sentence this}}</p>{{/each}}
{{#each failures}}
<div class="note high"><code>{{environment}}</code> could not be rendered, so its changes are unknown:<pre>{{message}}</pre></div>
{{/each}}
{{#if risks}}
<ul class="risks">
{{#each risks}}
<li class="note {{severity}}">{{#if target}}<a href="#{{target}}"><b>{{label}}</b></a>{{else}}<b>{{label}}</b>{{/if}} {{sentence this.sentence}}
{{#if others}}<details><summary>The others in full</summary><ul>{{#each others}}<li>{{sentence this}}</li>{{/each}}</ul></details>{{/if}}
</li>
{{/each}}
</ul>
{{/if}}
{{#each messages}}<p class="note message">{{this}}</p>{{/each}}
{{#each notes}}<p class="note">{{sentence this}}</p>{{/each}}
{{#if releases}}
<table class="releases">
<thead><tr><th>Release</th><th>What happens</th>{{#if hasCauses}}<th>Why</th>{{/if}}</tr></thead>
<tbody>
{{#each releases}}
<tr><td><a href="#{{id}}"><b>{{name}}</b></a>{{> where}}<br><small>{{chart}} {{version}}<br>{{counts}}</small></td>
<td>{{> outcome}}{{#each firstEdits}}<br>{{sentence this}}{{/each}}{{#if moreEdits}} · <a href="#{{id}}">and {{moreEdits}} more</a>{{/if}}</td>
{{#if ../hasCauses}}<td>{{> why}}</td>{{/if}}</tr>
{{/each}}
</tbody>
</table>
{{/if}}
{{#each upgrades}}
<details><summary>The chart of <code>{{name}}</code>, <code>{{version}}</code> · {{summary}}</summary>
{{#each sections}}<p><b>{{heading}}</b></p><ul>{{#each items}}<li>{{this}}</li>{{/each}}</ul>{{/each}}
</details>
{{/each}}
`;
const where = `{{#if environments}} in{{#each environments}} <code>{{this}}</code>{{/each}}{{/if}}`;
const outcome = `<span{{#if isAlarming}} class="alarm"{{/if}}>{{action}}</span>
{{~#each consequences}} · <span{{#if isAlarming}} class="alarm"{{/if}}>{{verb}}</span> {{sentence this.sentence}}{{/each}}
{{~#each details}} · {{this}}{{/each}}
{{~#if waiting}} · already waiting on the base branch{{/if}}`;
const why = `{{#each causes}}<div>{{#if text}}<code>{{text}}</code> in {{/if}}
{{~#if url}}<a href="{{url}}">{{place}}</a>{{else}}<code>{{place}}</code>{{/if}}{{#if deleted}} is deleted{{/if}}</div>{{/each}}`;
const release = `<section id="{{id}}" tabindex="-1">
<h2>{{title}}{{> where}} <small>{{chart}} {{version}}{{#if counts}} · {{counts}}{{/if}}</small></h2>
<div class="account">
<p>{{> outcome}}</p>
{{> dangers}}
{{#if edits}}<ul>{{#each edits}}<li>{{sentence this}}</li>{{/each}}</ul>{{/if}}
{{#if causes}}<div class="why"><b>Why</b><div>{{> why}}</div></div>{{/if}}
{{#each notes}}<p class="note">{{sentence this}}</p>{{/each}}
</div>
{{#each objects}}
{{#if hunks}}
<details class="object"{{#if isOpen}} open{{/if}}><summary>{{> heading}}</summary><div id="{{id}}">
{{> dangers}}
{{#each hunks}}
{{#if whole}}
<pre class="{{whole.tone}}">{{whole.text}}</pre>
{{else}}
<table class="diff"><caption>{{this.where}}{{#if waiting}} (already waiting on the base branch){{/if}}</caption>
{{#each rows}}{{row this}}{{/each}}
</table>
{{/if}}
{{/each}}
</div></details>
{{else}}
<div class="object"><p id="{{id}}" tabindex="-1">{{> heading}}</p>{{> dangers}}</div>
{{/if}}
{{/each}}
{{#if relabelled}}
<details class="object"><summary>Only version labels change in {{count relabelled "object"}}</summary>
<ul>{{#each relabelled}}<li><small>{{kind}}</small> {{name}}</li>{{/each}}</ul>
</details>
{{/if}}
{{#if versionLabels}}<p class="account quiet">Version labels:{{#each versionLabels}} <code>{{this}}</code>{{/each}}</p>{{/if}}
</section>
`;
const heading = `{{kind}} <b>{{name}}</b> <span class="badge {{tone}}">{{word}}</span>
{{~> flag}}
{{~#each remarks}} <span class="quiet">· {{sentence this}}</span>{{/each}}`;
const flag = `{{#if severity}} <span class="badge {{severity}}">{{#if isHigh}}high {{/if}}risk</span>{{/if}}`;
const dangers = `{{#each risks}}<div class="note {{severity}}"><b>{{label}}</b> {{sentence this.sentence}}</div>{{/each}}`;
const PARTIALS = { flag, dangers, branch, overview, where, outcome, why, release, heading };

;// CONCATENATED MODULE: ./lib/pipeline/report/html/script.js
/** Search and keys. The page is whole without it, and it never turns text into markup. */
const SCRIPT = `
const MAX_UNFOLDED = 30
const MAX_HIGHLIGHTS = 2000
const all = (selector, root = document) => [...root.querySelectorAll(selector)]
const [search, found, overview] = ['#search', '#found', '#overview'].map((id) => document.querySelector(id))
const [objects, folds, branches] = ['.object', 'details.object', 'nav details'].map((selector) => all(selector))
const texts = new Map()
/** Which folds were open before the search began. */
let wasOpen

function holds(element, query) {
  if (!texts.has(element)) texts.set(element, element.textContent.toLowerCase())
  return texts.get(element).includes(query)
}

function filter() {
  const query = search.value.trim().toLowerCase()
  wasOpen ??= new Map([...folds, ...branches].map((fold) => [fold, fold.open]))
  for (const section of all('section')) {
    const isNamed = holds(section.querySelector('h2'), query)
    for (const part of all('.object, .account', section)) part.hidden = !isNamed && !holds(part, query)
    section.hidden = !section.querySelector('.object:not([hidden]), .account:not([hidden])')
  }
  for (const entry of all('[data-for]')) entry.hidden = !!document.getElementById(entry.dataset.for).closest('[hidden]')
  overview.hidden = !!query
  const hits = objects.filter((object) => !object.hidden)
  const unfolded = new Set(query ? [...branches, ...hits.slice(0, MAX_UNFOLDED)] : [])
  for (const [fold, open] of wasOpen) fold.open = open || unfolded.has(fold)
  if (!query) wasOpen = undefined
  const isMissing = all('section').every((section) => section.hidden)
  found.textContent = !query ? '' : isMissing ? 'Nothing found' : hits.length + ' of ' + objects.length + ' diffs'
  highlight(query)
  scrollTo(0, 0)
}

function highlight(query) {
  const ranges = []
  for (const part of query ? all('.object:not([hidden]), .account:not([hidden])') : []) {
    const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT)
    while (ranges.length < MAX_HIGHLIGHTS && walker.nextNode()) {
      const node = walker.currentNode
      const text = node.data.toLowerCase()
      for (let at = text.indexOf(query); at >= 0 && ranges.length < MAX_HIGHLIGHTS; at = text.indexOf(query, at + 1))
        ranges.push(new StaticRange({ startContainer: node, startOffset: at, endContainer: node, endOffset: at + query.length }))
    }
  }
  CSS.highlights?.set('found', new Highlight(...ranges))
}

/** From the object that has the focus, or else from the top of the window. */
function move(step) {
  const shown = objects.filter((object) => !object.hidden)
  const current = shown.indexOf(document.activeElement.closest('.object'))
  const first = shown.findIndex((object) => object.getBoundingClientRect().bottom > 0)
  const next = shown[current >= 0 ? current + step : Math.max(0, first + Math.min(step, 0))]
  next?.firstElementChild.focus({ preventScroll: true })
  next?.scrollIntoView()
}

function unfoldAll() {
  const open = folds.some((fold) => !fold.open)
  for (const fold of folds) fold.open = open
}

function clear() {
  search.value = ''
  if (wasOpen) filter()
  search.blur()
}

const keys = { '/': () => search.select(), j: () => move(1), k: () => move(-1), e: unfoldAll, Escape: clear }
const keysInSearch = { Enter: () => move(1), Escape: clear }
addEventListener('keydown', (event) => {
  const act = (event.target === search ? keysInSearch : keys)[event.key]
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  if (event.key === '/') search.focus()
  act()
})
search.addEventListener('input', filter)
document.querySelector('nav > a').addEventListener('click', clear)
for (const part of all('#finder, #keys')) part.hidden = false
`;

;// CONCATENATED MODULE: ./lib/pipeline/report/html/style.js
/** The page's style sheet. The choice of colours is a radio button that `:has` reads, so it needs no script. */
const STYLE = `
:root {
  color-scheme: light dark;
  --text: light-dark(#1f2328, #e6edf3);
  --quiet: light-dark(#59636e, #9ba4ae);
  --page: light-dark(#ffffff, #0d1117);
  --panel: light-dark(#f6f8fa, #161b22);
  --line: light-dark(#d1d9e0, #30363d);
  --link: light-dark(#0860ca, #6cb0ff);
  --red: light-dark(#c21f2b, #ff8179);
  --green: light-dark(#17702f, #56d364);
  --amber: light-dark(#8a5c00, #e3b341);
  --old: light-dark(#ffebe9, #2d1619);
  --new: light-dark(#e2fbe8, #12261e);
  --old-word: light-dark(#ffb9b5, #7a2a2c);
  --new-word: light-dark(#9be9ad, #1d5c30);
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace;
}
:root:has(#light:checked) { color-scheme: light }
:root:has(#dark:checked) { color-scheme: dark }
* { box-sizing: border-box }
[hidden] { display: none !important }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }
main:focus-visible, section:focus-visible { outline: none }
::highlight(found) { background: #ffd33d; color: #000 }
body {
  display: grid; grid-template-columns: 19rem minmax(0, 1fr); margin: 0;
  background: var(--page); color: var(--text); font: 14px/1.5 system-ui, "Segoe UI", "Liberation Sans", sans-serif;
}
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
small, .quiet { color: var(--quiet); font-weight: normal }
code, kbd { padding: .1em .35em; border-radius: 4px; background: #8882; font: .88em var(--mono) }
pre { margin: 0; padding: .4rem .75rem; font: 12px/1.6 var(--mono); white-space: pre-wrap }
summary { cursor: pointer }
.skip { position: fixed; top: -4rem; z-index: 2; padding: .5rem; background: var(--page) }
.skip:focus { top: 0 }

aside {
  position: sticky; top: 0; height: 100vh; display: flex; flex-direction: column; gap: .5rem; padding: 1rem;
  background: var(--panel); border-right: 1px solid var(--line);
}
aside p, fieldset { margin: 0; padding: 0; border: 0; color: var(--quiet); font-size: 12px }
legend { float: left; padding: 0 .4rem 0 0 }
label input { margin: 0 0 0 .3rem; vertical-align: -2px }
#search { width: 100%; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--page); font: inherit }
nav { flex: 1; overflow: auto }
nav ul { margin: 0 0 .3rem .3rem; padding: 0 0 0 .6rem; border-left: 1px solid var(--line); list-style: none }
nav details details { margin-left: .8rem }
nav summary { padding: .12rem 0; overflow-wrap: anywhere }
nav li a { display: block; padding: .1rem 0 .1rem 1em; text-indent: -1em; color: inherit; font-size: 13px; overflow-wrap: anywhere }
.sign { font-family: var(--mono) }

main { padding: 1rem 1.5rem 40vh; overflow-wrap: anywhere }
h1 { margin: 0 0 .3rem; font-size: 1.35rem }
h2 { margin: 0; padding: 1rem 0 .3rem; border-bottom: 1px solid var(--line); font-size: 1.2rem }
h2 small { margin-left: .5rem; font-size: 13px }
section { margin-top: 1.5rem }
main p, .account ul { margin: .4rem 0 }
.risks { margin: .8rem 0; padding: 0; list-style: none }
.note { margin: .3rem 0; padding: .3rem .7rem; border-left: 4px solid var(--line); background: var(--panel) }
.note summary { color: var(--quiet); font-size: 12px }
.message { white-space: pre-wrap }
.high { border-color: var(--red) }
.medium { border-color: var(--amber) }
.note > a { text-decoration: underline }
.high > a, .badge.high, .alarm, .removed { color: var(--red) }
.medium > a, .badge.medium { color: var(--amber) }
.added { color: var(--green) }
.changed { color: var(--quiet) }
.alarm { font-weight: 600 }
.why { display: flex; gap: .6rem }
.why > b { flex: none }
table { width: 100%; border-collapse: collapse }
.releases { margin-top: 1rem }
.releases :is(th, td) { min-width: 14rem; padding: .35rem .7rem; border: 1px solid var(--line); text-align: left; vertical-align: top }

.object { margin: .5rem 0; border: 1px solid var(--line); border-radius: 6px; overflow: clip }
.object > :is(summary, p) { margin: 0; padding: .35rem .75rem; background: var(--panel) }
.object .note { margin: 0; border-top: 1px solid var(--line) }
nav .badge { font-size: 11px }
.object > p { padding-left: 1.7rem }
.object[open] > summary { position: sticky; top: 0; z-index: 1 }
.object > [id] { scroll-margin-top: 5rem }
.badge { padding: 0 .5em; border: 1px solid; border-radius: 1em; font-size: 12px; white-space: nowrap }
.diff { table-layout: fixed; font: 12px/1.6 var(--mono) }
.diff caption { padding: .2rem .75rem; border-block: 1px solid var(--line); color: var(--link); text-align: left }
.diff td { width: 50%; padding: 0 .5rem 0 1.5rem; white-space: pre-wrap; vertical-align: top }
.diff td + td { border-left: 1px solid var(--line) }
.diff td::before { float: left; margin-left: -1rem; color: var(--quiet) }
td.old::before { content: "−" }
td.new::before { content: "+" }
.old { background: var(--old) }
.new { background: var(--new) }
.gap { background: var(--panel) }
mark { border-radius: 2px; color: inherit }
.old mark { background: var(--old-word) }
.new mark { background: var(--new-word) }

@media (max-width: 60rem) {
  body { display: block }
  aside { position: static; height: auto; max-height: 50vh }
  main { padding-inline: .6rem }
  .releases :is(th, td) { min-width: 0 }
}
@media print {
  body { display: block }
  aside { display: none }
}
`;

// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risks_risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/pipeline/report/hunks.js
var hunks = __webpack_require__(75060);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
;// CONCATENATED MODULE: ./lib/pipeline/report/html/rows.js
// Lays a hunk out side by side. In each run of changed lines, an old and a new line share a row if they have the same
// key, and the lines between such pairs share rows in their order. The words that differ within a row are marked.
//
//   - image: app:v1                            | + command: [run]
//   + command: [run]     ->    image: app:[v1] | + image: app:[v2]
//   + image: app:v2

/** The search for the shortest diff costs length times edits. */
const MAX_EDITS = 200;
/** Lines that have less in common are different lines, and marks would cover them. */
const MIN_SHARED = 0.25;
function rowsOf(lines) {
    const runs = [];
    for (const [index, line] of lines.entries()) {
        if (line.sign === ' ' || (lines[index - 1]?.sign ?? ' ') === ' ')
            runs.push([]);
        runs.at(-1)?.push(line);
    }
    return runs.flatMap((run) => {
        const texts = (sign) => run.flatMap((line) => (line.sign === sign ? line.text : []));
        const [same] = texts(' ');
        return same === undefined ? aligned(texts('-'), texts('+')) : { isChanged: false, before: [same], after: [same] };
    });
}
function aligned(old, fresh) {
    const parts = (0,array/* diffArrays */.E)(old.map(keyOf), fresh.map(keyOf), { maxEditLength: MAX_EDITS }) ?? [];
    const blocks = [];
    const [done, seen] = [
        { old: 0, fresh: 0 },
        { old: 0, fresh: 0 },
    ];
    const pairUpToSeen = () => {
        blocks.push(inOrder(old.slice(done.old, seen.old), fresh.slice(done.fresh, seen.fresh)));
        Object.assign(done, seen);
    };
    for (const { added, removed, count } of parts) {
        if (!added && !removed)
            pairUpToSeen();
        if (!added)
            seen.old += count;
        if (!removed)
            seen.fresh += count;
        if (!added && !removed)
            pairUpToSeen();
    }
    return [...blocks.flat(), ...inOrder(old.slice(done.old), fresh.slice(done.fresh))];
}
function keyOf(text) {
    return text.split(/[:=]/, 1)[0] ?? '';
}
function inOrder(old, fresh) {
    return Array.from({ length: Math.max(old.length, fresh.length) }, (_, index) => {
        const [before, after] = [old[index], fresh[index]];
        const plain = (text) => (text === undefined ? undefined : [text]);
        const marked = before !== undefined && after !== undefined ? markedWords(before, after) : undefined;
        return { isChanged: true, before: marked?.[0] ?? plain(before), after: marked?.[1] ?? plain(after) };
    });
}
function markedWords(before, after) {
    const parts = (0,array/* diffArrays */.E)(wordsOf(before), wordsOf(after), { maxEditLength: MAX_EDITS });
    if (!parts)
        return undefined;
    const shared = parts.flatMap(({ added, removed, value }) => (added || removed ? [] : value)).join('');
    if (shared.trim().length < MIN_SHARED * Math.min(before.trim().length, after.trim().length))
        return undefined;
    const side = (without) => {
        const texts = [''];
        for (const { added, removed, value } of parts.filter((part) => !part[without])) {
            if ((added || removed) === (texts.length % 2 === 1))
                texts.push('');
            texts.push(texts.pop() + value.join(''));
        }
        return texts;
    };
    return [side('added'), side('removed')];
}
/** A version such as `v1.2.3` is one word. */
function wordsOf(text) {
    return text.match(/v?\d+(?:\.\d+)+|[\p{L}\p{N}_]+|\s+|./gsu) ?? [];
}

;// CONCATENATED MODULE: ./lib/pipeline/report/html/view.js




/** An object with more lines starts folded, unless they are behind a risk. */
const MAX_OPEN_LINES = 120;
const EDITS_IN_OVERVIEW = 3;
const ALARMING = ['uninstall', 'removes', 'keeps the old pods of'];
const SIGNS = { added: '+', removed: '−' };
/** What the page's template is given. Every `id` is made of numbers, so no user's text is ever in an address. */
function viewOf(account, environments, filesUrl) {
    const { verdict, risks: lines, releases: given, scope, notes, upgrades, ...rest } = account;
    const risks = lines.map((line) => ({ ...line, severity: line.risk.severity, target: targetOf(line, given) }));
    const releases = given.map((release, index) => releaseView(release, `r${index}`, risks, filesUrl));
    return {
        risks,
        scope,
        upgrades,
        messages: notes,
        notes: (0,texts/* asNotes */.M4)(rest),
        releases,
        hasCauses: releases.some(({ causes }) => causes.length > 0),
        tree: environments.map((name) => ({
            name,
            releases: releases.filter((release) => release.environments.length === 0 || release.environments.includes(name)),
        })),
    };
}
function releaseView(release, id, risks, filesUrl) {
    const { name, title, places, environments, action, details, chart, version, counts, waiting, ...more } = release;
    const { consequences, edits, versionLabels, causes, objects: given, ...rest } = more;
    const objects = given.map((object, index) => objectView(object, `${id}-${index}`, risks));
    return {
        ...{
            id,
            name,
            title,
            places,
            environments,
            action,
            details,
            chart,
            version,
            counts,
            waiting,
            edits,
            versionLabels,
        },
        firstEdits: edits.slice(0, EDITS_IN_OVERVIEW),
        moreEdits: Math.max(0, edits.length - EDITS_IN_OVERVIEW),
        elsewhere: places.filter((place) => place !== name).join(', '),
        risks: risks.filter(({ target }) => target === id),
        ...flagOf(risks.filter(({ target }) => target?.split('-')[0] === id), objects.some(({ severity }) => severity)),
        isAlarming: ALARMING.includes(action),
        consequences: consequences.map((one) => ({ ...one, isAlarming: ALARMING.includes(one.verb) })),
        causes: causes.map((cause) => ({ ...cause, place: (0,texts/* placeOfCause */.yi)(cause), url: (0,texts/* urlOfCause */.uv)(cause, filesUrl) })),
        notes: (0,texts/* asNotes */.M4)(rest),
        objects: objects.filter(({ onlyVersionLabels }) => !onlyVersionLabels),
        relabelled: objects.filter(({ onlyVersionLabels }) => onlyVersionLabels),
    };
}
function objectView(account, id, all) {
    const risks = all.filter(({ target }) => target === id);
    const { object, renamedFrom, importance, remarks, furtherRisks, gist, hunks, onlyVersionLabels } = account;
    const word = renamedFrom ? 'renamed' : account.word;
    const lines = hunks.reduce((sum, hunk) => sum + hunk.lines.length, 0);
    const rename = renamedFrom ? [(0,risks_risk/* say */.cv) `replaces ${(0,risks_risk/* objectTitle */.UP)(renamedFrom)}`] : [];
    return {
        id,
        kind: object.kind,
        name: object.name,
        word,
        tone: word in SIGNS ? word : 'changed',
        sign: SIGNS[word] ?? '~',
        risks,
        ...flagOf(risks, importance === 'risk'),
        isOpen: importance === 'risk' || (!gist && importance !== 'bulk' && lines <= MAX_OPEN_LINES),
        remarks: [...rename, ...remarks, ...furtherRisks, ...(gist ? [gist] : [])],
        hunks: hunks.map(hunkView),
        onlyVersionLabels,
    };
}
/** An object may also have a risk whose line names another one first. */
function flagOf(risks, hasOthers) {
    const isHigh = risks.some(({ severity }) => severity === 'high');
    return { isHigh, severity: isHigh ? 'high' : (risks.length > 0 || hasOthers) && 'medium' };
}
function hunkView({ lines, where, waiting }) {
    const isWhole = !where && new Set(lines.map(({ sign }) => sign)).size === 1;
    return {
        where,
        waiting,
        whole: isWhole && { tone: lines[0]?.sign === '-' ? 'old' : 'new', text: lines.map(({ text }) => text).join('\n') },
        rows: isWhole ? [] : rowsOf((0,hunks/* dedented */.Q4)(lines)),
    };
}
/** The object that a risk is about, or else its release. */
function targetOf({ risk, sentence }, releases) {
    const targets = releases.flatMap(({ name, objects }, index) => {
        if (name !== sentence[1])
            return [];
        const at = objects.findIndex(({ object, importance }) => importance === 'risk' && risk.object && (0,risks_risk/* objectTitle */.UP)(object) === (0,risks_risk/* objectTitle */.UP)(risk.object));
        return at < 0 ? `r${index}` : `r${index}-${at}`;
    });
    return targets.find((id) => id.includes('-')) ?? targets[0];
}

;// CONCATENATED MODULE: ./lib/pipeline/report/html/page.js










/** The whole review as one HTML file. Its policy lets it load nothing, and run no script but its own. */
function htmlReview(plans, options) {
    const { account, verdict } = (0,markdown.reviewParts)(plans, options);
    const environments = [...new Set((0,places/* joinShards */.eS)(plans).map(({ environment }) => environment))];
    const shown = (0,texts/* presentable */.KC)({ account, environments, failures: options.failures ?? [] }, options.hide);
    const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;
    const view = viewOf(shown.account, shown.environments, options.filesUrl);
    return handlebars.compile(PAGE, { preventIndent: true })({ ...view, verdict, failures: shown.failures, policy, style: STYLE, script: SCRIPT }, { helpers: HELPERS, partials: Object.fromEntries(Object.entries(PARTIALS).map(compiled)) });
}
const HELPERS = {
    sentence: (parts) => new handlebars.SafeString(everyOtherIn('code', parts)),
    count: (items, noun) => (0,wording/* count */.U9)(items.length, noun),
    // There may be a hundred thousand rows, which a partial would take seconds over.
    row: ({ isChanged, before, after }) => {
        const cell = (parts, tone) => parts ? `<td${isChanged ? ` class="${tone}"` : ''}>${everyOtherIn('mark', parts)}</td>` : '<td class="gap"></td>';
        return new handlebars.SafeString(`<tr>${cell(before, 'old')}${cell(after, 'new')}</tr>`);
    },
};
function everyOtherIn(tag, parts) {
    return parts
        .map(handlebars.escapeExpression)
        .map((text, index) => (index % 2 === 0 ? text : `<${tag}>${text}</${tag}>`))
        .join('');
}
function compiled([name, text]) {
    return [name, handlebars.compile(text, { preventIndent: true })];
}
function hashOf(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
}


/***/ })

};
//# sourceMappingURL=pipeline-report-html-view.2971.js.map
