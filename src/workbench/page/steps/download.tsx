import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import texts from '#locales/workbench'
import type { OutputFormat } from '../../../index.js'
import type { FindingGroup, Writing, Written } from '../../protocol.js'
import { download, saveAnswers } from '../files.js'
import { FindingGroups, FlagsHint } from '../findings.js'
import { Button, type Props, TextField, Tick } from '../parts.js'
import { conformingOf } from '../status.js'
import { say, type Text } from '../words.js'
import { BeforeAndAfter } from './verdict.js'

type Format = readonly [to: OutputFormat, extension: string, label: string]

const SHEETS: Format[] = [
  ['xlsx', 'xlsx', 'Excel'],
  ['csv', 'csv', 'CSV'],
]
const FEEDS: Format[] = [
  ['oai_openaire', 'openaire.xml', 'OpenAIRE 4'],
  ['oai_dc', 'oai_dc.xml', 'oai_dc'],
  ['qdc', 'qdc.xml', 'qdc'],
]
const SYNTAXES: Format[] = [
  ['turtle', 'ttl', 'Turtle'],
  ['jsonld', 'jsonld', 'JSON-LD'],
  ['rdfxml', 'rdf', 'RDF/XML'],
  ['ntriples', 'nt', 'N-Triples'],
  ['nquads', 'nq', 'N-Quads'],
  ['trig', 'trig', 'TriG'],
]
const DSPACE: Format = ['dspace-csv', 'dspace.csv', 'DSpace CSV']

export function Downloads({ session }: Props): VNode | null {
  const { review, setup } = session
  const [onlyValid, setOnlyValid] = useState(false)
  const [ownHeaders, setOwnHeaders] = useState(false)
  const [changedOnly, setChangedOnly] = useState(false)
  const [collection, setCollection] = useState('')
  const [link, setLink] = useState(false)
  const [latest, setLatest] = useState<Latest | undefined>(undefined)
  if (review === undefined) return null

  const words = texts.download
  const disabled = !session.isCurrent || session.activity !== undefined
  const stem = setup.records[0]!.name.replace(/(?:\.\w+)?(?:\.gz)?$/, '')
  const deliver = async (work: Promise<Written | undefined>, ending: Text, extension: string): Promise<void> => {
    const name = `${stem}-${say(ending)}.${extension}`
    setLatest(undefined)
    const written = await work
    if (written === undefined) return
    download(written.blob, name)
    setLatest({ name, notices: written.notices })
  }
  const records = ([to, extension, label]: Format, more?: Writing): VNode => {
    const options = { ...more, to, onlyValid: onlyValid && !review.conforms }
    const write = (): Promise<Written | undefined> => session.run('convert', setup, session.mending, options)
    return (
      <Button disabled={disabled} onClick={() => deliver(write(), texts.names.mended, extension)}>
        {label}
      </Button>
    )
  }
  const report = (label: Text, format: 'html' | 'csv', isMended: boolean): VNode => {
    const write = (): Promise<Written | undefined> =>
      session.run('report', setup, isMended ? session.mending : {}, format)
    const ending = isMended ? texts.names.report : texts.names.originalReport
    return (
      <Button disabled={disabled} onClick={() => deliver(write(), ending, format)}>
        {say(label)}
      </Button>
    )
  }
  const isMapped =
    setup.map !== undefined ||
    session.answers.written.some(({ kind, answer = 'keep' }) => kind === 'column' && !['keep', 'drop'].includes(answer))
  const termHeaders = isMapped && !ownHeaders
  const dspace = { changedOnly, collection: collection.trim() || undefined }

  return (
    <>
      <BeforeAndAfter session={session} />
      {!review.conforms && (
        <div class="notice warning">
          <p>{say(words.notYet)}</p>
          <Tick label={say(words.onlyValid, { count: conformingOf(review) })} on={onlyValid} onChange={setOnlyValid} />
        </div>
      )}
      <div class="cards">
        <Card about={words.sheet} buttons={SHEETS.map((format) => records(format, { termHeaders }))}>
          {isMapped && <Tick label={say(words.ownHeaders)} on={ownHeaders} onChange={setOwnHeaders} />}
        </Card>
        <Card about={words.feed} buttons={FEEDS.map((format) => records(format))} />
        <Card
          about={words.answers}
          buttons={<Button onClick={() => saveAnswers(session)}>{say(words.answers.button)}</Button>}
        />
        <Card about={words.dspace} buttons={records(DSPACE, dspace)}>
          <Tick label={say(words.changedOnly)} on={changedOnly} onChange={setChangedOnly} />
          <TextField label={say(words.collection)} value={collection} onCommit={setCollection} />
        </Card>
        <Card about={words.rdf} buttons={SYNTAXES.map((format) => records(format, { link }))}>
          <Tick label={say(words.link)} on={link} onChange={setLink} />
        </Card>
        <Card
          about={words.report}
          buttons={[
            report(words.report.mended, 'html', true),
            report(words.report.table, 'csv', true),
            report(words.report.original, 'html', false),
          ]}
        />
      </div>
      <Delivered latest={latest} />
    </>
  )
}

interface Latest {
  readonly name: string
  readonly notices: readonly FindingGroup[]
}

/** Says what was downloaded, and what the format could not hold. */
function Delivered({ latest }: { latest: Latest | undefined }): VNode {
  const box = useRef<HTMLDivElement>(null)
  const hasNotices = latest !== undefined && latest.notices.length > 0
  useLayoutEffect(() => {
    if (latest !== undefined) box.current!.scrollIntoView({ block: 'nearest' })
  }, [latest])
  return (
    <div class="delivered">
      <div role="status" ref={box}>
        {latest && (
          <p class="notice good">
            {say(texts.download.done, { name: latest.name })} {hasNotices && say(texts.download.notices)}
          </p>
        )}
      </div>
      {hasNotices && <FindingGroups groups={latest.notices} />}
      {hasNotices && <FlagsHint groups={latest.notices} />}
    </div>
  )
}

interface CardProps {
  about: Record<'title' | 'hint', Text>
  buttons: ComponentChildren
  children?: ComponentChildren
}

function Card({ about, buttons, children }: CardProps): VNode {
  return (
    <section class="card" aria-label={say(about.title)}>
      <h3>{say(about.title)}</h3>
      <p class="soft">{say(about.hint)}</p>
      {children}
      <p class="actions">{buttons}</p>
    </section>
  )
}
