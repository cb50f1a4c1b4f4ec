import type { VNode } from 'preact'
import texts from '#locales/workbench'
import type { Setup } from '../../protocol.js'
import { addRecords, addSheets, joined, MOST_MEGABYTES, takeIn } from '../files.js'
import { FileZone, Fold, type Props, TextField } from '../parts.js'
import { say } from '../words.js'

export function Files({ session }: Props): VNode {
  const { records } = session.setup
  return (
    <>
      <p class="lead">{say(texts.files.intro)}</p>
      <FileZone
        large
        label={say(texts.files.records)}
        hint={say(texts.files.recordsHint, { size: MOST_MEGABYTES })}
        files={records}
        onFiles={(files, notes) => addRecords(session, files, notes)}
        onRemove={(file) => session.configure({ records: records.filter((one) => one !== file) })}
      />
      <FileZone
        label={say(texts.files.answers)}
        hint={say(texts.files.answersHint)}
        onFiles={(files, notes) => addSheets(session, files, notes)}
      />
      <Fold summary={say(texts.reading.name)}>{() => <Reading session={session} />}</Fold>
    </>
  )
}

function Reading({ session }: Props): VNode {
  const { setup } = session
  const { reading } = texts
  return (
    <>
      <label class="field">
        <span>{say(reading.dateOrder)}</span>
        <select
          value={setup.dateOrder ?? ''}
          onChange={({ currentTarget }) =>
            session.configure({ dateOrder: (currentTarget.value || undefined) as Setup['dateOrder'] })
          }
        >
          <option value="">{say(reading.ask)}</option>
          <option value="dmy">{say(reading.dmy)}</option>
          <option value="mdy">{say(reading.mdy)}</option>
        </select>
      </label>
      {(['base', 'separator', 'encoding'] as const).map((name) => (
        <TextField
          label={say(reading[name])}
          hint={say(reading[`${name}Hint`])}
          value={setup[name] ?? ''}
          onCommit={(value) => session.configure({ [name]: value.trim() || undefined })}
        />
      ))}
      <FileZone
        single
        label={say(reading.map)}
        hint={say(reading.mapHint)}
        files={setup.map && [setup.map]}
        onFiles={async (files, notes) => {
          const [map] = await takeIn(files, [], notes)
          if (map !== undefined) void session.configure({ map })
        }}
        onRemove={() => session.configure({ map: undefined })}
      />
      <FileZone
        label={say(reading.vocabulary)}
        hint={say(reading.vocabularyHint)}
        files={setup.vocabulary}
        onFiles={async (files, notes) => {
          const added = await takeIn(files, setup.vocabulary, notes)
          if (added.length > 0) void session.configure({ vocabulary: joined(setup.vocabulary, added, notes) })
        }}
        onRemove={(file) => session.configure({ vocabulary: setup.vocabulary.filter((one) => one !== file) })}
      />
    </>
  )
}
