import { readFileSync } from 'node:fs'
import type { Entry } from '../../catalog/catalog.js'
import { searchable } from '../../catalog/search/search-text.js'
import type { DcRecord } from '../../model/record.js'
import { packageFile } from '../../platform/package-files.js'
import { pictureRole } from '../../records/picture-fields.js'
import { SEARCH_PAGE } from '../addresses.js'
import { arePictures, type Item } from '../pages/item.js'
import { PAGE_POLICY, policyFor } from '../pages/picture.js'
import { staticSearchPage } from '../pages/static-search.js'
import type { CatalogView } from '../pages/view.js'

const RECORDS_A_FILE = 2000
const ITEMS_JUDGED = 200
const SCRIPT = 'browse/search.js'

/** The files that let a static site be searched in the browser. */
export class SearchData {
  private rows: string[] = []
  private readonly files: string[] = []
  private readonly sample: Item[] = []
  private policy = PAGE_POLICY

  constructor(private readonly write: (path: string, content: string | Buffer) => void) {}

  add(entry: Entry, record: DcRecord, year: number, item: Item): void {
    const values = record.statements
      .filter(({ predicate, object }) => object.termType !== 'BlankNode' && pictureRole(predicate.value) === undefined)
      .map(({ object }) => object.value)
    const words = [...new Set(searchable(values.join(' ')).split(' '))].join(' ')
    const markup = item.markup.toString()
    if (this.policy === PAGE_POLICY) this.policy = policyFor(markup)
    if (this.sample.length < ITEMS_JUDGED) this.sample.push(item)
    if (this.rows.push(JSON.stringify([entry.title ?? '', year, words, markup])) === RECORDS_A_FILE) this.writePart()
  }

  end(view: CatalogView): void {
    if (this.rows.length > 0) this.writePart()
    this.write(SCRIPT, readFileSync(packageFile('dist/web/search.js')))
    this.write(SEARCH_PAGE, staticSearchPage(view, [...this.files, SCRIPT], arePictures(this.sample), this.policy))
  }

  private writePart(): void {
    this.files.push(`browse/search-${this.files.length + 1}.js`)
    // The byte order mark overrules a host that declares another encoding.
    this.write(this.files.at(-1)!, `\ufeff(window.dckitRecords ??= []).push([\n${this.rows.join(',\n')}\n])\n`)
    this.rows = []
  }
}
