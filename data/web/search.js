// The search box of a static site. The build bundles this with what it imports. The records come in scripts, since a
// page that is opened from a disk may fetch nothing else.
import MiniSearch from 'minisearch'
import { foldAnyText } from '../../src/catalog/search/fold.ts'
import { wordForms } from '../../src/catalog/search/word-forms.ts'

const wordsOf = (text) => text.split(' ').filter(Boolean)
const element = (id) => document.getElementById(id)
const [box, sort, results] = [document.querySelector('.search input'), element('sort'), element('results')]
const { lang } = document.documentElement
const { compare } = new Intl.Collator(lang, { numeric: true })
const ORDERS = {
  title: (a, b) => compare(a.title.replace(/^[^\p{L}\p{N}]+/u, ''), b.title.replace(/^[^\p{L}\p{N}]+/u, '')),
  oldest: (a, b) => (a.year || 1e4) - (b.year || 1e4),
  newest: (a, b) => b.year - a.year,
}

const records = (window.dckitRecords ?? []).flat().map(([title, year, words, markup], id) => {
  return { id, title, year, words, markup, titleWords: foldAnyText(title) }
})
const index = new MiniSearch({ fields: ['titleWords', 'words'], tokenize: wordsOf })
let found = []

function search() {
  const words = wordsOf(foldAnyText(box.value))
  const queries = words.map((word) => ({ combineWith: 'OR', queries: wordForms(word) }))
  const matches = () => index.search({ combineWith: 'AND', queries }, { boost: { titleWords: 3 } })
  found = box.value.trim() === '' ? [...records] : matches().map(({ id }) => records[id])
  if (sort.value !== '') found.sort(ORDERS[sort.value])
  element('count').textContent = `${element('count').dataset.found}: ${found.length.toLocaleString(lang)}`
  element('nothing').hidden = found.length > 0
  results.replaceChildren()
  showMore()
}

function showMore() {
  const shown = results.children.length
  const next = found.slice(shown, shown + Number(results.dataset.pageSize))
  // dckit wrote this markup, and escaped the records' text in it.
  results.insertAdjacentHTML('beforeend', next.map(({ markup }) => markup).join(''))
  element('more').hidden = results.children.length === found.length
}

box.value = new URLSearchParams(location.search).get('q') ?? ''
index.addAllAsync(records, { chunkSize: 500 }).then(() => {
  search()
  sort.addEventListener('change', search)
  box.addEventListener('input', () => {
    // The address keeps the words, for the way back from a record.
    history.replaceState(null, '', `?${new URLSearchParams({ q: box.value })}`)
    search()
  })
  element('more').addEventListener('click', () => {
    const shown = results.children.length
    showMore()
    results.children[shown].querySelector('a').focus()
  })
})
