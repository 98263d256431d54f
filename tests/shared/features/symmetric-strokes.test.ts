import { colourBrush } from '@shared/features/editor/colour-brush'
import { knife, regionBrush } from '@shared/features/editor/cutting/cutting-tools'
import { previewMarks } from '@shared/features/editor/marks'
import { kaleidoscope, paintingModes } from '@shared/features/editor/symmetric-painting'
import { fill, paint, rectangle } from '@shared/features/editor/tools'
import { groupBrush } from '@shared/features/sweep/groups'
import { DEFAULT_STYLE, inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { replaceBoard } from '@shared/puzzle/edits/board'
import { keySet, layerOf } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { middleOf } from '@shared/puzzle/grids/plane'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { expect, test } from 'vitest'
import { firstPreset } from '../../support/small-puzzles'

const ignore = () => undefined
const TOOLS = [
  paint,
  rectangle,
  fill,
  colourBrush('#000000'),
  groupBrush(0),
  regionBrush(ignore),
  knife(ignore),
]

test.each(GRIDS)('a stroke across the axis has each cell once on the $name grid', ({ name }) => {
  const puzzle = replaceBoard(emptyPuzzle(name), firstPreset(gridNamed(name), [5, 5, 2]))
  const { grid } = viewOf(puzzle)
  const { x, y } = middleOf(
    grid,
    puzzle.board.cells.filter((cell) => layerOf(grid, cell) === 0),
  )
  for (const mode of paintingModes(grid, false)) {
    const { images } = kaleidoscope(grid, mode, [x, y, 0])
    for (const tool of TOOLS) {
      const scene = { grid, puzzle, selection: [], erasing: false, images }
      const gesture = tool(scene, { x: x - 1.9, y: y + 0.1 })
      gesture.extend({ x: x + 1.1, y: y + 0.1 })
      const action = gesture.action()
      expect(keySet(action.cells).size).toBe(action.cells.length)
      previewMarks(viewOf(puzzle), action, inksOf(DEFAULT_STYLE))
    }
  }
})
