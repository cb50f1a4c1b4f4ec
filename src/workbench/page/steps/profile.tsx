import type { VNode } from 'preact'
import texts from '#locales/workbench'
import { joined, takeIn } from '../files.js'
import { FileZone, type Props } from '../parts.js'
import { say, type Text } from '../words.js'

export function Profile({ session }: Props): VNode {
  const { profile, rules } = session.setup
  const option = (name: string | undefined, { title, hint }: Record<'title' | 'hint', Text>): VNode => (
    <label class="option">
      <input
        type="radio"
        name="profile"
        value={name}
        checked={profile === name}
        onChange={() => session.configure({ profile: name })}
      />
      <b>{say(title)}</b>
      <small>{say(hint)}</small>
    </label>
  )
  return (
    <>
      <fieldset>
        <legend class="lead">{say(texts.profile.intro)}</legend>
        <div class="cards">
          {Object.entries(texts.profiles).map(([name, about]) => option(name, about))}
          {option(undefined, texts.profile.own)}
        </div>
      </fieldset>
      <FileZone
        label={say(texts.profile.rules)}
        hint={say(texts.profile.rulesHint)}
        files={rules}
        onFiles={async (files, notes) => {
          const added = await takeIn(files, rules, notes)
          if (added.length === 0) return
          // The default was never a choice, so rules of the user's own take its place.
          const replaces = rules.length === 0 && profile === 'dcterms'
          void session.configure({ rules: joined(rules, added, notes), profile: replaces ? undefined : profile })
        }}
        onRemove={(file) => session.configure({ rules: rules.filter((one) => one !== file) })}
      />
    </>
  )
}
