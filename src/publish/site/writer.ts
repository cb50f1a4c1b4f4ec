import { setImmediate } from 'node:timers/promises'
import type { Entry } from '../../catalog/catalog.js'
import { DckitError } from '../../model/error.js'
import { localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { localTermPath, ownPath, RECORD_FOLDER, SEARCH_PAGE, wayToRoot } from '../addresses.js'
import { ASSETS, readAsset } from '../assets.js'
import { describeDataset, describeLocalTerm, localTermsOf } from '../descriptions.js'
import { documentOf, DUMP_SYNTAXES, JSON_LD, RDF_SYNTAXES, RECORD_SYNTAXES, type Syntax } from '../documents.js'
import { dumpOf } from '../dump.js'
import { NOT_FOUND } from '../messages.js'
import type { PublishOptions } from '../options.js'
import { aboutPage } from '../pages/about.js'
import { errorPage } from '../pages/error.js'
import { type Item, itemOf } from '../pages/item.js'
import { listingPage } from '../pages/listing.js'
import { recordPage } from '../pages/record.js'
import { localTermPage, termsPage } from '../pages/terms.js'
import type { CatalogView, Links } from '../pages/view.js'
import { contentOf } from '../pictures/image-file.js'
import { picturesOf } from '../pictures/pictures.js'
import { type Publication, siteName } from '../publication.js'
import { recordDocument } from '../record-documents.js'
import type { SiteFolder } from './folder.js'
import { Indexes } from './indexes.js'
import { fileAt, indexFileAt } from './names.js'
import { SearchData } from './search-data.js'
import { Sitemap } from './sitemap.js'

const RECORDS_A_TURN = 200
const MOST_ITEMS_KEPT = 50_000

/** Writes every file of a static site. */
export class SiteWriter {
  /** Records under the base that could not be given a page at their own address. */
  displaced = 0
  readonly missingImages = new Set<string>()
  /** A record is in many lists, all in one folder, and so is the same item in each. */
  private readonly items = new Map<number, Item>()
  private readonly search = new SearchData((path, content) => this.folder.write(path, content))
  private readonly indexes: Indexes
  private readonly sitemap: Sitemap
  private readonly hierarchy: Hierarchy

  constructor(
    private readonly publication: Publication,
    private readonly folder: SiteFolder,
    private readonly root: string,
    private readonly options: PublishOptions,
  ) {
    this.hierarchy = publication.catalog.hierarchy()
    this.indexes = new Indexes(publication.catalog, options.lang ?? 'en')
    this.sitemap = new Sitemap(root, (path, content) => folder.write(path, content))
  }

  async write(): Promise<void> {
    const { folder, root } = this
    const { catalog, base, branding } = this.publication
    for (const file of [branding.logo, branding.style, branding.intro]) if (file) folder.keep(file.path, file.bytes)
    for (const [listing, results] of this.indexes.pages()) {
      const file = this.indexes.pathOf(listing)!
      const items = file.includes('/') ? results.entries.map((entry) => this.item(entry)) : undefined
      folder.write(file, listingPage(this.view(wayToRoot(file)), listing, results, items))
      if (listing.sort === undefined) this.sitemap.add(file)
      // Yield to the event loop, so that Ctrl-C is handled.
      await setImmediate()
    }
    for (const name of ['style.css', 'icon.svg'] as const) folder.write(name, readAsset(ASSETS[name]))
    this.page('terms.html', termsPage)
    this.page('about.html', aboutPage)
    // A host sends this page under any path, so its links cannot be relative.
    const anywhere = this.view(new URL(root).pathname)
    folder.write('404.html', errorPage(anywhere, 404, new DckitError(NOT_FOUND).messageIn(anywhere.language)))
    await this.documents('about', describeDataset(catalog, anywhere.name, root, false))
    await this.localTerms()
    await this.records()
    this.search.end(this.view(wayToRoot(SEARCH_PAGE)))
    this.sitemap.end()
    for (const syntax of DUMP_SYNTAXES) {
      await folder.stream(`dump.${syntax.extension}`, dumpOf(catalog, syntax, base))
    }
  }

  private async localTerms(): Promise<void> {
    for (const term of localTermsOf(this.publication.catalog)) {
      const file = fileAt(localTermPath(term.iri, term.name, this.publication.base))
      if (file === undefined || this.folder.has(file) || this.folder.has(`${file}/index.html`)) continue
      this.page(`${file}/index.html`, (view) => localTermPage(view, term))
      await this.documents(file, describeLocalTerm(term))
    }
  }

  private async records(): Promise<void> {
    const { catalog, summary } = this.publication
    let records = 0
    for (let afterId: number | undefined; ; await setImmediate()) {
      const entries = catalog.entries({ afterId, limit: RECORDS_A_TURN })
      if (entries.length === 0) return
      for (const entry of entries) await this.record(entry)
      afterId = entries.at(-1)!.id
      records += entries.length
      this.options.onProgress?.({ records, fraction: records / summary.records })
    }
  }

  private async record(entry: Entry): Promise<void> {
    const record = this.publication.catalog.record(entry)
    const path = RECORD_FOLDER + entry.key
    const documents = new Map<Syntax, Buffer>()
    for (const syntax of RECORD_SYNTAXES) {
      // The page offers only the syntaxes that can express the record.
      const document = await recordDocument(record, syntax, this.hierarchy, this.publication.base)
      if (document instanceof DckitError) continue
      documents.set(syntax, document)
      this.folder.write(`${path}.${syntax.extension}`, document)
    }
    const pictures = picturesOf(record, entry.key, this.publication.images)
    for (const name of pictures.missing) this.missingImages.add(name)
    for (const { address, file } of pictures.all) {
      if (file !== undefined && !this.folder.has(address)) this.folder.write(address, contentOf(file))
    }
    this.search.add(entry, record, this.publication.catalog.yearOf(entry), this.item(entry, record))
    const own = ownPath(entry.subject, this.root)
    const ownFile = own === undefined ? undefined : indexFileAt(own)
    const atOwnPath = ownFile !== undefined && !this.folder.has(ownFile)
    if (!atOwnPath && entry.subject?.startsWith(this.root)) this.displaced++
    const canonical = atOwnPath ? own!.replace(/\/?$/, '/') : `${path}.html`
    const [jsonLd, syntaxes] = [documents.get(JSON_LD), [...documents.keys()]]
    const page = { entry, record, jsonLd, syntaxes, dumbDown: '', canonical: this.root + canonical, root: this.root }
    for (const file of [`${path}.html`, ...(atOwnPath ? [ownFile] : [])]) {
      this.folder.write(file, recordPage(this.view(wayToRoot(file)), page).markup)
    }
    this.sitemap.add(canonical)
  }

  private item(entry: Entry, record?: DcRecord): Item {
    const item = this.items.get(entry.id) ?? itemOf(this.view('../'), entry, record)
    if (this.items.size < MOST_ITEMS_KEPT) this.items.set(entry.id, item)
    return item
  }

  private page(file: string, render: (view: CatalogView) => string): void {
    this.folder.write(file, render(this.view(wayToRoot(file))))
    this.sitemap.add(file)
  }

  private async documents(path: string, description: DcRecord): Promise<void> {
    for (const syntax of RDF_SYNTAXES) {
      this.folder.write(`${path}.${syntax.extension}`, await documentOf(description, syntax, this.publication.base))
    }
  }

  private view(up: string): CatalogView {
    const { catalog, base, images, branding } = this.publication
    const links: Links = {
      file: (path) => up + path,
      page: (path) => up + (localTermName('/' + path) === undefined ? `${path || 'index'}.html` : `${path}/index.html`),
      record: ({ key }) => `${up}${RECORD_FOLDER}${key}.html`,
      listing: (listing) => {
        const path = this.indexes.pathOf(listing)
        return path && up + path
      },
    }
    const [language, name] = [this.options.lang ?? 'en', siteName(this.options)]
    return { language, name, mode: 'static', links, branding, images, catalog, hierarchy: this.hierarchy, base }
  }
}
