import { setFlagsFromString } from 'node:v8'
import { Command, CommanderError } from 'commander'
import { InputError } from '@shared/input-error'
import { description, version } from '../../../package.json'
import { causeOf, isDiskFault, plainMessageOf } from '../runtime/files/file-error'
import { addBoardsCommand } from './boards'
import { addBookCommand } from './book'
import { addGeneratorCommands } from './generators'
import { addChallengesCommand } from './challenges'
import { addConvertCommand } from './convert'
import { addExportCommand } from './export'
import { addMergeCommand } from './merge'
import { addQueensCommand } from './queens'
import { addSizesCommand } from './sizes'
import { addSolveCommand } from './solve'
import { addCluesCommand } from './clues'
import { addSweepCommand } from './sweep'
import { addExamplesCommand } from './examples'
import { addWordsCommand } from './words'

const BAD_INPUT = 2

// The V8 of Node 20 optimises set-up loops that run only once, which costs a small search a quarter
// of its time, so the optimiser is held back at first. Later versions have a cheaper compiler in
// between, and have dropped this flag.
if (process.versions.v8.startsWith('11.')) {
  setFlagsFromString('--interrupt-budget=1500000')
  setTimeout(() => setFlagsFromString('--interrupt-budget=66000'), 60).unref()
}

const EXAMPLES = `
Examples:
  polydance solve example:scott --top 1
  polydance export example:scott -o best.svg
  polydance queens 8 | polydance solve - --count`

const program = new Command('polydance')
  .description(description)
  .version(version)
  .addHelpText('after', EXAMPLES)
  .exitOverride()

addSolveCommand(program)
addMergeCommand(program)
addExportCommand(program)
addConvertCommand(program)
addQueensCommand(program)
addWordsCommand(program)
addExamplesCommand(program)
addSweepCommand(program)
addCluesCommand(program)
addChallengesCommand(program)
addBoardsCommand(program)
addSizesCommand(program)
addBookCommand(program)
addGeneratorCommands(program)

// A reader such as `head` may leave before the output ends, and that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE')
    process.stderr.write(
      `polydance: the output cannot be written: ${causeOf(error, 'it is gone')}\n`,
    )
  process.exit(error.code === 'EPIPE' ? process.exitCode : 1)
})

program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    // Commander has already printed the help or its own message.
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT
    return
  }
  process.stderr.write(`polydance: ${plainMessageOf(error)}\n`)
  process.exitCode = error instanceof InputError && !isDiskFault(error) ? BAD_INPUT : 1
})
