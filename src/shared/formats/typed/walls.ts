/**
 * Pieces that are drawn by the walls between them. Each room is a piece, and may hold its name:
 *
 *     +---+---+---+
 *     |       |   |
 *     +---+---+   +
 *     |       |   |
 *     +---+---+---+
 */
import { gcd } from '../../gcd'
import { checkLimit, LIMITS } from '../../limits'
import { cellKey, keySet, regions } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { square } from '../../puzzle/grids/square'
import { type Line, linesOf } from '../lines'
import type { Drawing } from './drawing'
import { isBlank, isLetter } from './marks'
import { inAscii } from './tables'
import { titleText } from './title'

/** Squares up to this many characters wide have one line between two rules. */
const WIDEST_LOW_SQUARE = 5
const SHADING = /^([^\p{L}\d]+|x{2,})$/iu

/** The lines between the walls, as a lattice of characters. */
interface Plan {
  readonly lines: readonly Line[]
  readonly left: number
  readonly step: readonly [x: number, y: number]
  readonly size: readonly [columns: number, rows: number]
}

function planOf(lines: readonly Line[]): Plan | undefined {
  const posts = new Set(
    lines.flatMap(({ text }) => [...text.matchAll(/[+|]/g)].map((m) => m.index)),
  )
  const [left, right] = [Math.min, Math.max].map((end) => [...posts].reduce((a, b) => end(a, b)))
  const across = [...posts].reduce((step, x) => gcd(x - left, step), 0)
  const ruled = lines.reduce((step, { text }, y) => (/[+-]/.test(text) ? gcd(y, step) : step), 0)
  const down = across <= WIDEST_LOW_SQUARE && ruled % 2 === 0 ? 2 : ruled
  const size = [(right - left) / across, (lines.length - 1) / down] as const
  const isBare = ({ text }: Line, y: number): boolean => y % down !== 0 || /^[\s|+-]*$/.test(text)
  if (across < 2 || down < 2 || !size.every(Number.isInteger) || !lines.every(isBare)) return
  checkLimit(size[0] * size[1], 2 * LIMITS.boardCells, 'squares between these walls')
  return { lines, left, step: [across, down], size }
}

/** The squares in groups that no wall parts, and the squares outside all walls. */
function roomsOf({ lines, left, step, size }: Plan): { rooms: Cell[][]; outside: Cell[] } {
  const at = (x: number, y: number): string => lines[y]?.text[left + x] ?? ' '
  const isOpen = ([x, y]: Cell, [toX, toY]: Cell): boolean =>
    y === toY
      ? at(Math.max(x, toX) * step[0], y * step[1] + 1) !== '|'
      : at(x * step[0] + (step[0] >> 1), Math.max(y, toY) * step[1]) !== '-'
  const neighbours = (cell: Cell): Cell[] =>
    square.neighbours(cell).filter((next) => isOpen(cell, next))
  // A margin of one square joins all that lies outside.
  const cells = Array.from({ length: (size[0] + 2) * (size[1] + 2) }, (_, i): Cell => [
    (i % (size[0] + 2)) - 1,
    Math.floor(i / (size[0] + 2)) - 1,
  ])
  const [outside, ...rooms] = regions({ ...square, neighbours }, cells)
  return { rooms, outside }
}

function textsIn({ lines, left, step }: Plan, room: readonly Cell[]): string[] {
  const textOf = ([x, y]: Cell): string =>
    lines
      .slice(y * step[1] + 1, (y + 1) * step[1])
      .map(({ text }) => text.slice(left + x * step[0] + 1, left + (x + 1) * step[0]))
      .join(' ')
      .trim()
  return [...new Set(room.map(textOf).filter(Boolean))]
}

/** The place of the one room that lies inside and differs in size from all others, or -1. */
function courtyardOf(rooms: readonly Cell[][], outside: readonly Cell[]): number {
  const [, { length: usual }] = rooms.slice(0, 3).sort((a, b) => a.length - b.length)
  const odd = rooms.filter(({ length }) => length !== usual)
  const around = keySet(outside)
  const isInner = (cell: Cell): boolean =>
    square.neighbours(cell).every((next) => !around.has(cellKey(next)))
  return odd.length === 1 && odd[0].every(isInner) ? rooms.indexOf(odd[0]) : -1
}

/** A mark for each room. A `0` leaves it to the reader of solved puzzles to find a hole. */
function marksOf(rooms: readonly Cell[][], outside: readonly Cell[], texts: string[]): string[] {
  const names = texts.filter((text) => text !== '' && !SHADING.test(text))
  const isPiece = (text: string): boolean => !SHADING.test(text) && (text !== '' || !names.length)
  const pieces = rooms.filter((_, i) => isPiece(texts[i]))
  const isBoard = pieces.length === 1 || pieces.every(({ length }) => length === 1)
  const areOwn = names.length > 0 && new Set(names).size === names.length
  const keepsNames = areOwn && names.every((name) => isLetter(name) && name !== '0')
  const hole = texts.every(isBlank) && rooms.length > 2 ? courtyardOf(rooms, outside) : -1
  return texts.map((text, i) => {
    if (!isPiece(text)) return /^\.?$/.test(text) ? '.' : ' '
    if (keepsNames) return text
    return isBoard ? '#' : i === hole ? '0' : String(i + 1)
  })
}

export interface Walls {
  readonly title: string
  readonly drawing: Drawing
  readonly warnings: string[]
}

/** Undefined where the text has no walls, or where they are just a table's rules or a frame. */
export function readWalls(source: string): Walls | undefined {
  if (!/\+-|[─━═]/.test(source)) return undefined
  const all = [...linesOf(source)].map((line) => ({ ...line, text: inAscii(line.text) }))
  const isWalled = ({ text }: Line): boolean => /^\s*[|+].*[|+]\s*$/.test(text)
  const start = all.findIndex(isWalled)
  const end = all.findIndex((line, i) => i > start && !isWalled(line))
  const lines = all.slice(start, end < 0 ? undefined : end)
  const around = all.filter((line) => !isBlank(line.text) && !isWalled(line))
  const isAlone = around.every(({ text }) => /\p{L}\p{Ll}/u.test(text))
  const plan = start >= 0 && lines.length > 2 && isAlone ? planOf(lines) : undefined
  if (!plan) return undefined

  const { rooms, outside } = roomsOf(plan)
  const texts = rooms.map((room) => textsIn(plan, room))
  const isTable = rooms.every(({ length }) => length === 1) && texts.some(({ length }) => length)
  const isFrame = rooms.length === 1 && texts[0].length > 0
  if (isTable || isFrame || texts.some((own) => /\s/.test(own.join(' ')))) return undefined

  const rows = Array.from({ length: plan.size[1] }, (_, y) => ({
    line: lines[y * plan.step[1] + 1],
    marks: Array<string>(plan.size[0]).fill(' '),
    left: 0,
    block: 0,
  }))
  const marks = marksOf(
    rooms,
    outside,
    texts.map(([text = '']) => text),
  )
  rooms.forEach((room, i) => room.forEach(([x, y]) => (rows[y].marks[x] = marks[i])))
  const next = all.slice(start + lines.length).find(isWalled)
  const above = around.find(({ number }) => number < lines[0].number)
  return {
    title: titleText(above?.text ?? ''),
    drawing: { grid: square, rows },
    warnings: next ? [`line ${next.number}: only the first drawing in walls was read`] : [],
  }
}
