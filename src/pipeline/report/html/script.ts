/** Search and keys. The page is whole without it, and it never turns text into markup. */
export const SCRIPT = `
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
`
