import { oncePer, remembered } from '../../once-per'
import { type Block, blockOf } from '../../puzzle/apart/block'
import { levelOfParting, partingOf } from '../../puzzle/apart/search'
import type { Layout } from '../placements/layout'
import { placementsOf, puzzleRecords, type Words } from './records'

/** Solutions share their placements, so each becomes a block once. */
const blockReader = oncePer((layout: Layout) => {
  const known = new Map<number, Block>()
  return (p: number): Block =>
    remembered(known, p, () => blockOf(Array.from(layout.cellsOf(p), (cell) => layout.cells[cell])))
})

/** The levels of the first of some records on cubes, null where unknown. It does at least one. */
export function levelsOfRecords(
  layout: Layout,
  records: Words,
  isOver: () => boolean,
): (number | null)[] {
  const format = puzzleRecords(layout)
  const levels: (number | null)[] = []
  for (let at = 0; at < records.length; at += format.length) {
    const blocks = Array.from(placementsOf(format, records, at), blockReader(layout))
    levels.push(levelOfParting(partingOf(blocks)))
    if (isOver()) break
  }
  return levels
}
