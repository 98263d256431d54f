import { type NamedCover, packLists } from '../../cover/problem'
import type { Puzzle } from '../../puzzle/puzzle'
import { formulate } from './formulation'
import { layoutOf } from './layout'

/** A puzzle as an exact cover problem with the same `total`, its items named for a reader. */
export function namedCoverOf(puzzle: Puzzle): NamedCover {
  const layout = layoutOf(puzzle)
  const { problem, itemOfCell, itemOfKind, holeItem, firstPointItem, remainder } = formulate(layout)
  if (problem.bounds.length === 0) {
    // Nothing is left to place, but a file needs a primary item: one that is covered in one way.
    const done = { bounds: [{ min: 1, max: 1 }], itemCount: 1, ...packLists([[0]]) }
    return { problem: done, itemNames: ['done'], colourNames: [] }
  }
  const names = new Array<string>(problem.itemCount).fill('never')
  const taken = new Set<string>()
  const give = (item: number, wanted: string): void => {
    if (item < 0 || item >= names.length) return
    names[item] = /^[\w'.,@-]+$/.test(wanted) && !taken.has(wanted) ? wanted : `#${item}`
    taken.add(names[item])
  }
  itemOfCell.forEach((item, cell) => give(item, layout.cells[cell].join(',')))
  for (const [key, point] of remainder.points) give(firstPointItem + point, `@${key}`)
  give(holeItem, 'holes')
  itemOfKind.forEach((item, kind) => give(item, puzzle.pieces[layout.kinds[kind].entries[0]].name))
  return { problem, itemNames: names, colourNames: [] }
}
