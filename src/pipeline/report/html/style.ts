/** The page's style sheet. The choice of colours is a radio button that `:has` reads, so it needs no script. */
export const STYLE = `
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
`
