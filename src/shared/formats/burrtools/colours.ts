// In BurrTools a coloured cell of a piece may lie on a coloured cell of the board only if the problem
// lists that pair of colours. Polydance has the rule that the colours be the same.

import { InputError } from '../../input-error'
import type { CellColors } from '../../puzzle/puzzle'
import { quote } from '../reading'
import type { Shape } from './voxels'
import { type Element, elementsAt, numberAttribute } from './xml'

const CHANNELS = ['red', 'green', 'blue']
/** The most that a BurrTools file has room for. */
const MOST_COLOURS = 63
/** For numbers that the file gives no colour. */
const GREY = 0x808080

/** Gives the colour with a number, from 1, as `#rrggbb`. Different numbers get different colours. */
function palette(root: Element): (number: number) => string {
  const listed = elementsAt(root, 'colors', 'color')
  const given = new Map<number, number>()
  return (number) => {
    const element = number > 0 ? listed.at(number - 1) : undefined
    const channel = (name: string): number =>
      Math.min(255, numberAttribute(element, name, `colour ${number}`) ?? 0)
    let value = given.get(number)
    if (value === undefined) {
      value = element ? CHANNELS.reduce((sum, name) => 256 * sum + channel(name), 0) : GREY
      const taken = new Set(given.values())
      while (taken.has(value)) value = (value + 0x313131) % 2 ** 24
      given.set(number, value)
    }
    return `#${value.toString(16).padStart(6, '0')}`
  }
}

function renamed(
  shape: Shape,
  nameOf: (number: number) => string | undefined,
): CellColors | undefined {
  const groups: Record<string, CellColors[string]> = {}
  for (const [number, cells] of shape.colours) {
    const name = nameOf(number)
    if (name) groups[name] = [...(groups[name] ?? []), ...cells]
  }
  return Object.keys(groups).length > 0 ? groups : undefined
}

/**
 * The colours of the board and of each piece. A piece's colour that may lie on just one board colour
 * becomes that board colour, and a colour that may lie on all of them is dropped. A colour that may lie
 * on several but not all is refused, unless the piece is not used.
 */
export function readColours(
  root: Element,
  problem: Element,
  board: Shape,
  parts: readonly { name: string; shape: Shape; max: number }[],
): { board?: CellColors; pieces: (CellColors | undefined)[] } {
  const allowed = new Set(
    elementsAt(problem, 'bitmap', 'pair').map((pair) =>
      ['piece', 'result'].map((name) => numberAttribute(pair, name, 'bitmap')).join(),
    ),
  )
  const boardColours = [...board.colours.keys()]
  const grounds = (colour: number): number[] =>
    boardColours.filter((under) => allowed.has(`${colour - 1},${under - 1}`))
  const restricts = (colour: number): boolean => grounds(colour).length < boardColours.length
  if (!parts.some(({ shape, max }) => max > 0 && [...shape.colours.keys()].some(restricts))) {
    return { pieces: [] }
  }

  const nameOf = palette(root)
  return {
    board: renamed(board, nameOf),
    pieces: parts.map(({ name, shape, max }) =>
      renamed(shape, (colour) => {
        const under = grounds(colour)
        if (under.length === 1) return nameOf(under[0])
        if (!restricts(colour) || max === 0) return undefined
        // No cell of the board has a colour with a negative number.
        if (under.length === 0) return nameOf(board.colours.has(colour) ? -colour : colour)
        throw new InputError(
          `colour ${colour} of the piece ${quote(name)} may lie on some of the board's colours ` +
            'but not on all, and in Polydance a colour lies only on itself',
        )
      }),
    ),
  }
}

/** The elements `<colors>` and `<bitmap>` for colours that may each lie only on itself. */
export function colourElements(colours: readonly string[]): { colors: string; bitmap: string } {
  if (colours.length > MOST_COLOURS) {
    throw new InputError(`a BurrTools file cannot hold more than ${MOST_COLOURS} cell colours`)
  }
  const element = (name: string, children: string[]): string =>
    children.length > 0 ? `<${name}>${children.join('')}</${name}>` : `<${name}/>`
  const attributes = (colour: string): string[] =>
    CHANNELS.map((name, i) => `${name}="${parseInt(colour.slice(2 * i + 1, 2 * i + 3), 16)}"`)
  return {
    colors: element(
      'colors',
      colours.map((colour) => `<color ${attributes(colour).join(' ')}/>`),
    ),
    bitmap: element(
      'bitmap',
      colours.map((_, i) => `<pair piece="${i}" result="${i}"/>`),
    ),
  }
}
