import { examples } from '@main/features/examples'
import { WHOLE_TREE } from '@shared/cover/cursor'
import { DlxEngine } from '@shared/cover/dlx/dlx-engine'
import { LinksKernel } from '@shared/cover/dlx/links-kernel'
import { optionCount } from '@shared/cover/problem'
import { commentary } from '@shared/features/dance/commentary'
import { Dance } from '@shared/features/dance/dance'
import { presetCells } from '@shared/features/editor/presets'
import { cellPlace } from '@shared/puzzle/cell-place'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { formulate } from '@shared/solver/placements/formulation'
import { layoutOf } from '@shared/solver/placements/layout'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { dominoes, piece, puzzleOf, rectangle } from '../../support/small-puzzles'

/** Shared, as in the window, since a new kernel costs more than a small dance. */
const kernel = new LinksKernel()

function scenesOf(puzzle, rule = 'shortest') {
  const dance = new Dance(puzzle, rule, kernel)
  const scenes = [dance.scene()]
  while (dance.event !== 'end') {
    dance.step()
    scenes.push(dance.scene())
  }
  return scenes
}

function unwatched(puzzle, rule) {
  const { problem } = formulate(layoutOf(puzzle))
  const engine = new DlxEngine(problem, new Uint8Array(optionCount(problem)).fill(1), rule, kernel)
  engine.seek(WHOLE_TREE)
  const { nodes, levels } = engine.advance(Infinity)
  return { nodes: nodes + 1, updates: levels.reduce((sum, { updates }) => sum + updates, 0) }
}

describe.each(GRIDS)('on the $name grid', ({ name }) => {
  // Two pins could clash, and then there is no dance.
  const puzzles = Array.from({ length: 20 }, (_, seed) => randomPuzzle(name, seed + 1, 9)).filter(
    ({ placed, pieces }) => placed.length < 2 && pieces.length > 0,
  )

  test.each(['shortest', 'first'])('the dance by the %s item meets each solution once', (rule) => {
    for (const puzzle of puzzles) {
      const { solutions, keyOf } = bruteForce(puzzle)
      const scenes = scenesOf(puzzle, rule)
      const met = scenes
        .filter(({ event }) => event === 'solution')
        .map(({ pieces }) => keyOf([...puzzle.placed, ...pieces].map(({ cells }) => cells)))
      expect(met.sort()).toEqual(solutions.map(({ key }) => key).sort())
      expect(scenes.at(-1)).toMatchObject({ ...unwatched(puzzle, rule), solutions: met.length })
    }
  })

  test('going back lifts the last pieces, and stops at a way that is untried', () => {
    for (const scenes of puzzles.map((puzzle) => scenesOf(puzzle))) {
      scenes.forEach(({ event, pieces, lifted, branches, level }, i) => {
        if (event !== 'back') return
        const cellsOf = (list) => list.map(({ cells }) => cells)
        expect(cellsOf([...pieces, ...lifted])).toEqual(cellsOf(scenes[i - 1].pieces))
        expect(branches[level].tried).toBeLessThan(branches[level].ways)
      })
    }
  })
})

test('three dominoes start in a corner, and fill a 3×2 box in three ways', () => {
  const told = scenesOf(dominoes).map((scene) => commentary(dominoes, scene))
  expect(told[0]).toBe('Branching on the cell in row 1, column 1, which has 2 options.')
  expect(told).toContain('Back to the cell in row 1, column 1, with 1 way still to try.')
  expect(told.at(-1)).toBe('The search is over. It found 3 solutions.')
})

test("in Scott's puzzle the X has fewer places than any cell has options", () => {
  const { puzzle } = examples().find(({ name }) => name === 'scott')
  const opening = (rule) => commentary(puzzle, new Dance(puzzle, rule).scene())
  expect(opening('shortest')).toBe('Branching on piece X, which has 24 options.')
  expect(opening('first')).toContain('Branching on the cell in row 1, column 1')
})

test('a dead end names the cell that nothing can cover', () => {
  const puzzle = puzzleOf('square', rectangle(3, 1), [piece('D', rectangle(2, 1), 0, null)])
  const told = scenesOf(puzzle).map((scene) => commentary(puzzle, scene))
  expect(told[1]).toBe('A dead end: no option is left for the cell in row 1, column 3.')
})

test('a cell is named by where it is drawn', () => {
  expect(cellPlace({ ...dominoes, turned: true }, [2, 1])).toBe('row 3, column 1')
  const grid = gridNamed('triangle')
  const cells = presetCells(grid, grid.presets[0], [2, 2])
  const rhombus = puzzleOf('triangle', cells, [])
  expect(cells.slice(3, 7).map((cell) => cellPlace(rhombus, cell))).toEqual([
    'row 1, 4th across',
    'row 2, 1st across',
    'row 2, 2nd across',
    'row 2, 3rd across',
  ])
  expect(cellPlace({ ...rhombus, turned: true }, cells[3])).toBe('column 2, 4th down')
})

test('a puzzle that cannot be watched is refused in a sentence', () => {
  const danceOn = (cells) => () => new Dance(puzzleOf('square', cells, dominoes.pieces), 'first')
  expect(danceOn(rectangle(60, 60))).toThrow('too large to watch')
  expect(danceOn([])).toThrow('The board has no cells.')
})
