import { oncePer, remembered } from '../once-per'
import { isColour } from '../puzzle/cell-colours'
import type { Grid } from '../puzzle/grids/grid'
import { gridNamed } from '../puzzle/grids/grids'
import { cheapest } from '../puzzle/grids/plane'
import type { Piece, Puzzle } from '../puzzle/puzzle'
import { shapeNumber } from './shape-numbers'
import type { PictureStyle } from './style'

/** Twelve hues round the colour circle, in an order that keeps each far from the one before. */
// prettier-ignore
const PASTELS = [
  '#f98f90', '#8cdefe', '#dacf89', '#cd92e6', '#6ce6bb', '#f4b999',
  '#74b0fc', '#8fc469', '#f6b4d4', '#0dc9ca', '#e3a546', '#c1c4fe',
]
/** The same hues, darker. Any two of the 24 colours are at least 15 apart by CIEDE2000. */
// prettier-ignore
const DEEPS = [
  '#9c5453', '#3391b0', '#a79f0e', '#9557b7', '#3ca17e', '#b74e0e',
  '#0771c0', '#698533', '#b87895', '#227e7b', '#8c6b36', '#7c80d3',
]
const PALETTE = [...PASTELS, ...DEEPS]
/** In Oklab. A colour of the user's takes the place of any of ours that is this near. */
const LOOKS_ALIKE = 0.04

/** Toward white when positive, and toward black when negative. */
const SHADES = [0, 0.26, -0.12, 0.13, 0.38, -0.06]
/** A pastel is about this many levels from white. Darker colours are lightened no further. */
const PASTEL_DEPTH = 100

function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
}

export function mix(from: string, to: string, share: number): string {
  const target = channels(to)
  const mixed = channels(from).map((value, i) => Math.round(value + (target[i] - value) * share))
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

/** From 0 for black to 1 for white. */
function brightness(colour: string): number {
  const [red, green, blue] = channels(colour)
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255
}

/** Pastels are all much as bright, so their differences are stretched. */
export function greyOf(colour: string): string {
  return mix('#000000', '#ffffff', Math.min(0.95, Math.max(0.3, 2 * brightness(colour) - 0.72)))
}

/** A cell's colour as a palette shows it. It is a rule, so even a line drawing has it, in grey. */
export function cellInk(colour: string, { palette }: PictureStyle): string {
  return palette === 'colour' ? colour.toLowerCase() : mix('#000000', '#ffffff', brightness(colour))
}

/** Whether writing on this colour has to be white. */
export function isDark(colour: string): boolean {
  return brightness(colour) < 0.45
}

/** Whether the usual dark outline would not show against this colour. */
export function hidesOutline(colour: string): boolean {
  return brightness(colour) < 0.3
}

/** The colour of a piece's first copy (0), second copy, and so on. */
export function shadeOf(colour: string, copy: number): string {
  const shade = SHADES[copy % SHADES.length]
  if (shade <= 0) return mix(colour, '#000000', -shade)
  const depth = 255 - Math.min(...channels(colour))
  return mix(colour, '#ffffff', shade * Math.min(1, PASTEL_DEPTH / depth))
}

/** Past the twelfth, a pastel is mixed with its neighbour in hue, which is five places on in the list. */
function pastel(index: number): string {
  const dozen = Math.floor(index / PASTELS.length)
  const [own, neighbour] = [index, index + 5].map((at) => PASTELS[at % PASTELS.length])
  return shadeOf(mix(own, neighbour, (dozen * 0.618) % 1), dozen)
}

/** In Björn Ottosson's Oklab, where equal distances look about equally different. */
function oklabOf(colour: string): [lightness: number, redness: number, yellowness: number] {
  const [red, green, blue] = channels(colour).map((value) => (value / 255) ** 2.2)
  const long = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0514 * blue)
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue)
  const short = Math.cbrt(0.0883 * red + 0.2817 * green + 0.63 * blue)
  return [
    0.2105 * long + 0.7936 * medium - 0.0041 * short,
    1.978 * long - 2.4286 * medium + 0.4506 * short,
    0.0259 * long + 0.7828 * medium - 0.8087 * short,
  ]
}

/** From -180 to 180 degrees. */
function hueOf(colour: string): number {
  const [, redness, yellowness] = oklabOf(colour)
  return (Math.atan2(yellowness, redness) * 180) / Math.PI
}

function gapToNearest(colour: string, others: readonly string[]): number {
  const own = oklabOf(colour)
  const gapTo = (other: string): number =>
    Math.hypot(...oklabOf(other).map((value, axis) => value - own[axis]))
  return Math.min(...others.map(gapTo))
}

/** From 0 to 180 degrees. */
export function hueGap(a: string, b: string): number {
  const gap = Math.abs(hueOf(a) - hueOf(b))
  return Math.min(gap, 360 - gap)
}

/** Which of the twelve pastels has the nearest hue. */
export function hueNumber(colour: string): number {
  return PASTELS.indexOf(cheapest(PASTELS, (each) => hueGap(each, colour)))
}

/** In degrees of hue. Pastels are about 30 apart, so these are three steps and one step. */
const GAP_TO_TOUCHING = 75
const GAP_TO_ANY = 20

/**
 * `wanted`, if it is unlike the colours that it will touch and differs from all that are in use.
 * Otherwise the first pastel that does, or whichever comes nearest to it.
 */
export function colourApart(
  wanted: string,
  touching: readonly string[],
  inUse: readonly string[],
): string {
  const shortfall = (colour: string, others: readonly string[], gap: number): number =>
    others.reduce((worst, other) => Math.max(worst, 1 - hueGap(colour, other) / gap), 0)
  return cheapest(
    [wanted, ...PASTELS],
    (colour) => shortfall(colour, touching, GAP_TO_TOUCHING) + shortfall(colour, inUse, GAP_TO_ANY),
  )
}

/** Drawing on the board makes a new puzzle with the same pieces, whose colours are then known. */
const coloursByGrid = oncePer<Puzzle['pieces'], Map<string, string[]>>(() => new Map())

function ownColour({ color }: Piece): string | undefined {
  return color && isColour(color) ? color.toLowerCase() : undefined
}

/**
 * Each piece gets the pastel of its shape's hue or, if an earlier piece has that, the deep colour of
 * the hue. So mirror twins share a hue. With both taken it gets the colour least like those in use.
 */
function distinctColours(grid: Grid, pieces: readonly Piece[]): string[] {
  const colours: string[] = []
  const hueOfShape = new Map<number, number>()
  for (const piece of pieces) {
    const shape = shapeNumber(grid, piece.cells)
    const hue = hueOfShape.get(shape) ?? shape % PASTELS.length
    const colour =
      ownColour(piece) ??
      [PASTELS[hue], DEEPS[hue]].find((each) => gapToNearest(each, colours) > LOOKS_ALIKE) ??
      cheapest(PALETTE, (each) => -gapToNearest(each, colours))
    if (PALETTE.includes(colour)) hueOfShape.set(shape, PALETTE.indexOf(colour) % PASTELS.length)
    colours.push(colour)
  }
  return colours
}

/**
 * A colour for each entry of `pieces`. Up to 24 are all easy to tell apart, and adding a piece leaves
 * the others' colours alone. In a larger set the shape alone decides, so mirror twins share a colour.
 */
export function pieceColours({ grid, pieces }: Pick<Puzzle, 'grid' | 'pieces'>): string[] {
  return remembered(coloursByGrid(pieces), grid, () =>
    pieces.length <= PALETTE.length
      ? distinctColours(gridNamed(grid), pieces)
      : pieces.map(
          (piece) => ownColour(piece) ?? pastel(shapeNumber(gridNamed(grid), piece.cells)),
        ),
  )
}

/** The colours of a map, of which the first four are the most unlike. */
const MAP_COLOURS = [6, 10, 0, 4, 3, 7, 1, 2, 8, 9, 5, 11].map((hue) => PASTELS[hue])

/** The colour with this number, from 0, in a picture with the fewest colours. */
export function mapColour(number: number): string {
  return MAP_COLOURS[number] ?? pastel(number)
}
