// Reads the answers of a printed book back from its PDF, as the cells of each piece.

import { viewOf } from '@shared/picture/view'
import { boardCells } from '@shared/puzzle/puzzle'
import { bruteForce } from './brute-force'
import { isInside, spansOf } from './read-exports'

const LABEL = /^(\d+[A-L]?)( · |$)/
/** The red, green and blue of the cells to fill, and of paper. */
const NO_PIECE = ['219,226,243', '255,255,255']

/** Each answer's `label`, and the `paths` that were painted since the answer before. */
export function answersIn(pages) {
  const answers = []
  for (const { marks } of pages.filter(({ text }) => /^Answers?$/.test(text[0]))) {
    let paths = []
    for (const mark of marks.slice(marks.findIndex(({ text }) => text))) {
      if (mark.loops) paths.push(mark)
      // The labels of a calendar's open cells come before its pieces.
      const hasPieces = paths.some(({ fill, stroke }) => stroke && !NO_PIECE.includes(`${fill}`))
      const label = hasPieces && LABEL.exec(mark.text ?? '')?.[1]
      if (!label) continue
      answers.push({ label, paths })
      paths = []
    }
  }
  return answers
}

function liesOn([x, y], [[ax, ay], [bx, by] = [ax, ay]]) {
  const detour = Math.hypot(x - ax, y - ay) + Math.hypot(x - bx, y - by)
  return detour - Math.hypot(ax - bx, ay - by) < 0.01
}

/** The cells under each piece of an answer in the flat style. The drawing spans the board. */
export function piecesIn({ paths }, puzzle) {
  const view = viewOf(puzzle)
  const cells = boardCells(puzzle.board)
  const open = puzzle.cellLabels.filter((label) => label.open).map(({ cell }) => cell)
  const own = spansOf([...cells, ...open].flatMap(view.corners).map(({ x, y }) => [x, y]))
  const drawn = spansOf(paths.flatMap(({ loops }) => loops.flat()))
  const scale = (drawn[0][1] - drawn[0][0]) / (own[0][1] - own[0][0])
  const onPage = ({ x, y }) => [x, y].map((at, i) => drawn[i][0] + (at - own[i][0]) * scale)
  const isTiles = view.grid.drawnAs === 'tiles'
  // A stick is painted twice: its outline, and then its colour.
  const pieces = paths.filter(({ fill, stroke }, i) =>
    isTiles ? fill && stroke && !NO_PIECE.includes(`${fill}`) : i % 2 === 1,
  )
  const covers = (loops, at) =>
    isTiles ? isInside(at, loops) : loops.some((line) => liesOn(at, line))
  return pieces.map(({ loops }) => cells.filter((cell) => covers(loops, onPage(view.centre(cell)))))
}

const pictureOf = (pieces) =>
  pieces
    .map((cells) => cells.map(String).sort().join(' '))
    .sort()
    .join(';')

/** For each of these puzzles: whether brute force finds the answer that was printed for it. */
export function answersHold(pages, puzzles) {
  const answers = answersIn(pages)
  return puzzles.map((puzzle, i) => {
    const printed = answers[i] && pictureOf(piecesIn(answers[i], puzzle))
    return bruteForce(puzzle).solutions.some(({ pieces }) => pictureOf(pieces) === printed)
  })
}
