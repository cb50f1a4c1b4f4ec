import texts from '#locales/workbench'
import { DckitError } from '../../model/error.js'
import { listProfiles } from '../../profiles/describe.js'
import { lazy } from '../../support/lazy.js'
import { html } from '../../support/markup.js'
import { LANGUAGES } from '../../support/message.js'
import { DEFAULT_PROFILE, UPLOAD_LIMITS } from '../check/upload.js'
import { UPLOAD_TOO_LARGE } from '../messages.js'
import { layout } from './layout.js'
import type { View } from './view.js'
import { phrase, wordsIn } from './words.js'

const profiles = lazy(() => new Map(LANGUAGES.map((language) => [language, listProfiles(language)])))

/** The upload page. Each button resends the file, so that the server never stores it. */
export function checkPage(view: View): string {
  const { language, links } = view
  const words = wordsIn(language)
  const size = { size: UPLOAD_LIMITS.megabytes }
  const options = profiles()
    .get(language)!
    .map(([name, title]) => html`<option value="${name}" ${name === DEFAULT_PROFILE && 'selected'}>${title}</option>`)
  return layout(view, {
    title: words.check,
    section: 'check',
    head: html`<script type="module" src="${links.file('check.js')}"></script>`,
    banner: html`<h1>${words.check}</h1>
      <p>${words.checkIntro}</p>`,
    body: html`<form
        class="stack"
        id="check"
        method="post"
        enctype="multipart/form-data"
        action="${links.file(`check?lang=${language}`)}"
        data-megabytes="${UPLOAD_LIMITS.megabytes}"
        data-too-large="${new DckitError(UPLOAD_TOO_LARGE, size).messageIn(language)}"
      >
        <label class="drop">
          <strong>${words.dropFile}</strong>
          <small>${phrase('fileKinds', language, size)}</small>
          <input type="file" name="file" required />
        </label>
        <label for="profile">${words.profile}</label>
        <select id="profile" name="profile">
          ${options}
        </select>
        <label class="choice"><input type="checkbox" name="fix" /> ${words.fixFirst}</label>
        <p class="actions">
          <button name="want" value="report">${words.checkNow}</button>
          <button name="want" value="fixed" class="quiet">${words.getFixed}</button>
          <button name="want" value="rdf" class="quiet">${words.getRdf}</button>
        </p>
      </form>
      <p>
        <a href="${links.file(`app?lang=${language}`)}">${texts.invitation.link[language]}</a>.
        ${texts.invitation.text[language]}
      </p>
      <p id="status" role="status" data-working="${words.working}"></p>
      <iframe id="report" name="report" title="${words.report}" hidden></iframe>`,
  })
}
