import { join } from 'node:path'
import type { BoardSearch, BoardWishes, FoundBoard } from '@shared/features/boards/search'
import type { ReadOptions } from '@shared/formats/read'
import { solutionDrawer } from '@shared/formats/solution-text'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { counted } from '@shared/wording'
import { type Command, Option } from 'commander'
import { causeOf } from '../runtime/files/file-error'
import { makeFolder } from '../runtime/files/make-folder'
import { addInputOptions, countingNumber, loadPuzzle, naming, printWarnings } from './input'
import { seedNumber, timeLimit, workerCount } from './numbers'
import { withWorkers } from './terminal'

interface Flags extends ReadOptions {
  readonly limit: number
  readonly symmetry?: readonly string[]
  readonly unique?: boolean
  readonly near?: boolean
  readonly copies?: string
  readonly seed: number
  readonly seconds: number
  readonly workers?: number
  readonly json?: boolean
  readonly output?: string
}

const EXAMPLES = `
Examples:
  polydance boards example:scott --limit 5 --symmetry hsym,vsym --unique -o found
  polydance boards example:scott --limit 3 --copies 2
  polydance boards example:mutilated-chessboard --limit 3 --near`

function names(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim().toLowerCase())]
}

function prepareFolder(folder: string): void {
  try {
    makeFolder(folder)
  } catch (error) {
    const isFile = (error as NodeJS.ErrnoException).code === 'EEXIST'
    const cause = isFile ? 'it is a file' : causeOf(error, 'its drive is missing')
    throw new InputError(`${folder}: cannot be made a folder: ${cause}`, { cause: error })
  }
}

async function saveBoards(puzzles: readonly Puzzle[], folder: string): Promise<void> {
  const { writePuzzleFile } = await import('@shared/formats/puzzle-file')
  const { writeAtomically } = await import('../runtime/files/write-atomically')
  for (const [i, puzzle] of puzzles.entries()) {
    const title = [puzzle.title, `board ${i + 1}`].filter(Boolean).join(', ')
    const text = writePuzzleFile({ ...puzzle, title, keptSolutions: [], deck: undefined })
    await writeAtomically(join(folder, `board-${i + 1}.polydance`), text)
  }
}

async function listBoards(file: string, flags: Flags): Promise<void> {
  const { findBoards } = await import('../features/boards/find-boards')
  const { changeInWords, shortfallOf } = await import('@shared/features/boards/search')
  const { withFoundBoard } = await import('@shared/features/boards/found-board')
  const { limit, symmetry: symmetries = [], unique = false, seed, seconds, output } = flags
  const from = flags.near ? 'near' : 'new'
  const copies = Number(flags.copies ?? 1)
  const wishes: BoardWishes = { from, symmetries, copies, unique, limit, seed, seconds }
  const puzzle = await loadPuzzle(file, flags, 'pieces to find a board for')
  // Before the search, which may be long.
  if (output !== undefined) prepareFolder(output)

  let line = 'Looking for boards…'
  const onProgress = ({ boards, tried }: BoardSearch): void => {
    line = `${boards.length} of ${limit} found, ${counted(tried, 'board')} tried`
  }
  const search = await naming(file, () =>
    withWorkers(
      flags.workers,
      () => line,
      (pool, signal) => findBoards(puzzle, wishes, pool, { signal, onProgress }),
    ),
  )

  const { boards, tried } = search
  const puzzles = boards.map((board) => withFoundBoard(puzzle, board))
  if (output !== undefined) await saveBoards(puzzles, output)
  const reason = shortfallOf(search, wishes)
  if (reason) printWarnings(file, [reason])
  if (flags.json) {
    const listed = boards.map(({ cells, change }) => ({ cells, ...change }))
    process.stdout.write(`${JSON.stringify({ boards: listed, tried, reason })}\n`)
    return
  }
  const heading = ({ change }: FoundBoard, i: number): string =>
    `Board ${i + 1}${change ? `: ${changeInWords(change)}` : ''}`
  const boardText = (each: Puzzle): string =>
    solutionDrawer(each)([]).join('\n').replaceAll('.', '#')
  const drawings = boards.map((board, i) => `${heading(board, i)}\n${boardText(puzzles[i])}\n\n`)
  process.stdout.write(`${drawings.join('')}${counted(boards.length, 'board')} found\n`)
}

export function addBoardsCommand(program: Command): void {
  const command = program
    .command('boards')
    .description('find connected boards that a puzzle’s pieces fill')
    .argument('<file>', 'a puzzle, or - for standard input')
    .requiredOption('--limit <n>', 'stop after this many boards', countingNumber)
    .option('--symmetry <names>', 'at least these, such as hsym,vsym or turn90', names)
    .option('--unique', 'only boards with one distinct solution')
    .addOption(
      new Option('--near', 'change the file’s own board by as few cells as will do').conflicts(
        'symmetry',
      ),
    )
    .addOption(
      new Option('--copies <n>', 'so many congruent boards, which the pieces fill at once')
        .choices(['1', '2', '3'])
        .conflicts('near'),
    )
    .option('--seed <n>', 'another seed gives other boards', seedNumber, 1)
    .option('--seconds <s>', 'stop then, with what was found', timeLimit, 60)
    .option('--workers <n>', 'default: all cores', workerCount)
    .option('--json', 'print one JSON object')
    .option('-o, --output <folder>', 'write each as a puzzle file there')
  addInputOptions(command).addHelpText('after', EXAMPLES).action(listBoards)
}
