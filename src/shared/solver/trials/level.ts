// How hard a figure is, with any number of solutions. A model player always fills the cell, or lays
// the piece, that has the fewest ways left, tries those ways in a random order, and takes a move back at
// a dead end. The level goes by how many moves the middle one of several such players takes back.

import { seededRandom, shuffled } from '../../cover/random'
import { HIGHEST_LEVEL } from '../../puzzle/books/book'
import type { Puzzle } from '../../puzzle/puzzle'
import { formulate } from '../placements/formulation'
import { layoutOf } from '../placements/layout'
import { Position } from './position'

const PLAYERS = 15
/** The wrong moves at which levels 2 to 5 begin. Pentominoes in boxes from 5×3 to 5×12 span them. */
const LEVEL_STARTS = [6, 30, 120, 500]
const MOST_WRONG_MOVES = LEVEL_STARTS[LEVEL_STARTS.length - 1]

function wrongMoves(position: Position, random: (bound: number) => number): number {
  /** The moves that are made, each with the ways that are still to try in its place. */
  const line: { move: number; others: number[] }[] = []
  let wrong = 0
  while (!position.isSolved && wrong < MOST_WRONG_MOVES) {
    const item = position.tightestItem()
    let ways = item < 0 ? [] : shuffled([...position.possible(item)], random)
    while (ways.length === 0) {
      const last = line.pop()
      if (!last) return MOST_WRONG_MOVES
      position.move(last.move, -1)
      ways = last.others
      wrong++
    }
    position.move(ways[0], 1)
    line.push({ move: ways[0], others: ways.slice(1) })
  }
  for (const { move } of line.reverse()) position.move(move, -1)
  return wrong
}

/** From 1 to 5, for a puzzle that has a solution. It is the same on every machine. */
export function levelOf(puzzle: Puzzle, leastCovered?: number): number {
  const position = new Position(formulate(layoutOf(puzzle), { leastCovered }).problem)
  const counts = Array.from({ length: PLAYERS }, (_, seed) =>
    wrongMoves(position, seededRandom(seed)),
  )
  const middle = counts.sort((a, b) => a - b)[PLAYERS >> 1]
  return HIGHEST_LEVEL - LEVEL_STARTS.filter((start) => middle < start).length
}
