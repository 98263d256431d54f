import { oncePer, remembered } from '../once-per'
import { isColour } from '../puzzle/cell-colours'
import { gridNamed } from '../puzzle/grids/grids'
import { cheapest } from '../puzzle/grids/plane'
import type { Piece, Puzzle } from '../puzzle/puzzle'
import { shapeNumber } from './shape-numbers'
import type { PictureStyle } from './style'

/** Twelve hues round the colour circle, in an order that keeps each far from the one before. */
// prettier-ignore
const PASTELS = [
  '#ee959b', '#78d9fd', '#d6d07a', '#c99fe0', '#84e1bb', '#ffb48f',
  '#84b3f5', '#96c17c', '#fcaedb', '#4fc6c6', '#dba962', '#c3c1ff',
]

/** Toward white when positive, and toward black when negative. */
const SHADES = [0, 0.26, -0.12, 0.13, 0.38, -0.06]
/** A pastel is about this many levels from white. Darker colours are lightened no further. */
const PASTEL_DEPTH = 100

function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
}

function mix(from: string, to: string, share: number): string {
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

/** In degrees, by Björn Ottosson's Oklab, in which equal angles look about equally different. */
function hueOf(colour: string): number {
  const [red, green, blue] = channels(colour).map((value) => (value / 255) ** 2.2)
  const long = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0514 * blue)
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue)
  const short = Math.cbrt(0.0883 * red + 0.2817 * green + 0.63 * blue)
  const redness = 1.978 * long - 2.4286 * medium + 0.4506 * short
  const yellowness = 0.0259 * long + 0.7828 * medium - 0.8087 * short
  return (Math.atan2(yellowness, redness) * 180) / Math.PI
}

/** From 0 to 180 degrees. */
export function hueGap(a: string, b: string): number {
  const gap = Math.abs(hueOf(a) - hueOf(b))
  return Math.min(gap, 360 - gap)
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

/**
 * A colour for each entry of `pieces`. It goes by the shape alone, so mirror twins share one, and
 * adding or removing a piece leaves the others' colours alone.
 */
export function pieceColours({ grid, pieces }: Pick<Puzzle, 'grid' | 'pieces'>): string[] {
  const colourOf = ({ cells, color }: Piece): string =>
    color && isColour(color) ? color.toLowerCase() : pastel(shapeNumber(gridNamed(grid), cells))
  return remembered(coloursByGrid(pieces), grid, () => pieces.map(colourOf))
}
