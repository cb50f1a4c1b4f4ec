import { keepRecordsYoung } from './collector.js'
import { endQuietlyOnSignals, exitStatusOf } from './exit.js'
import { languageOf } from './language.js'
import { createProgram } from './program.js'

endQuietlyOnSignals()
keepRecordsYoung()
const args = process.argv.slice(2)
const language = languageOf(args)
createProgram(language, [args[0] === 'help' ? args[1] : args[0]])
  .then((program) => program.parseAsync(args, { from: 'user' }))
  .catch((error: unknown) => {
    process.exitCode = exitStatusOf(error, language)
  })
