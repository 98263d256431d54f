import { cellPlace } from '../../puzzle/cell-place'
import { gridNamed } from '../../puzzle/grids/grids'
import type { Puzzle } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import type { Item, Scene } from './dance'

/** As a table lists it. */
export function itemName(puzzle: Puzzle, item: Item): string {
  if (item.type === 'cell') return cellPlace(puzzle, item.cell)
  return item.type === 'piece'
    ? `piece ${puzzle.pieces[item.entry].name}`
    : 'the count of empty cells'
}

function itemInSentence(puzzle: Puzzle, item: Item): string {
  if (item.type !== 'cell') return itemName(puzzle, item)
  const noun = gridNamed(puzzle.grid).drawnAs === 'tiles' ? 'cell' : 'stick'
  return `the ${noun} in ${itemName(puzzle, item)}`
}

/** What is happening, in a sentence. */
export function commentary(puzzle: Puzzle, { event, level, branches, solutions }: Scene): string {
  if (event === 'solution') return 'A solution: nothing is left to cover.'
  if (event === 'end') return `The search is over. It found ${counted(solutions, 'solution')}.`
  const { item, options, ways, tried } = branches[level]
  const name = itemInSentence(puzzle, item)
  if (event === 'dead-end') {
    return `A dead end: ${options === 0 ? 'no option is' : 'too few options are'} left for ${name}.`
  }
  if (event === 'back') return `Back to ${name}, with ${counted(ways - tried, 'way')} still to try.`
  const spare = ways > options ? ', and may go without' : ''
  return `Branching on ${name}, which has ${counted(options, 'option')}${spare}.`
}
