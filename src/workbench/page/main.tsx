import { render } from 'preact'
import texts from '#locales/workbench'
import { App } from './app.js'
import { Engine } from './engine.js'
import { Session } from './session.js'
import { chooseLanguage, say, speak } from './words.js'

/** The worker's script lies in the page, compressed. A page opened from a disk may start a worker only from a blob. */
async function workerAddress(): Promise<string> {
  const text = atob(document.getElementById('worker')!.textContent!)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  const script = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).blob()
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))
}

const address = workerAddress()
const wanted = [new URLSearchParams(location.search).get('lang'), ...navigator.languages, document.documentElement.lang]
const session = new Session(new Engine(async () => new Worker(await address)), chooseLanguage(wanted))
const root = document.getElementById('app')!

function draw(): void {
  speak(session.setup.language)
  document.documentElement.lang = session.setup.language
  document.title = `${say(texts.steps[session.step])} · ${say(texts.frame.title)}`
  render(<App session={session} />, root)
}

root.replaceChildren()
session.onChange = draw
draw()

addEventListener('beforeunload', (event) => {
  if (!session.answers.unsaved) return
  event.preventDefault()
  // Edge and Chrome before version 119 heed only this.
  event.returnValue = true
})
// A file that misses its target would otherwise be opened in place of the page.
for (const name of ['dragover', 'drop'] as const) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    if ((event.target as Element).closest('.drop') === null) event.dataTransfer.dropEffect = 'none'
  })
}
