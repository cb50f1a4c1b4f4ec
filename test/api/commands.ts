import { COMMANDS, createProgram } from '../../src/cli/program.js'

/** The whole command line, with actions that do nothing. `commands` includes subcommands. */
export async function idleProgram(language = 'en') {
  const program = await createProgram(language, Object.keys(COMMANDS))
  const sorted = program.commands.toSorted((a, b) => a.name().localeCompare(b.name()))
  const commands = sorted.flatMap((command) => [command, ...command.commands])
  for (const command of [program, ...commands]) command.configureOutput({ writeErr() {} })
  for (const command of commands) command.action(() => {})
  return { program, commands }
}

/** Such as `dckit profile show`. */
export const fullName = (command) => (command.parent ? `${fullName(command.parent)} ` : '') + command.name()
