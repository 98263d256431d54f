import { hashOf, seededRandom } from '../cover/random'
import type { Point } from '../puzzle/grids/grid'
import { between } from '../puzzle/grids/points'
import { hueNumber, mix } from './colours'
import { linePath } from './path'
import type { Mark } from './picture'

/** From maple to walnut, with some reds between. Each stands for one of the pieces' twelve hues. */
// prettier-ignore
const WOODS = [
  '#b0583a', '#f0d9ac', '#a87a48', '#e5b083', '#8a5d3b', '#dcc08f',
  '#c47a48', '#bda06e', '#9a4f3f', '#d9a24f', '#f5e6c8', '#cf9268',
]
/** These are in cells. */
const GRAIN = { leastGap: 0.05, mostGap: 0.17, step: 0.3, sway: 0.07, wavelength: 3.4 }
const GRAIN_PENS = [
  { strokeWidth: 0.012, opacity: 0.42 },
  { strokeWidth: 0.035, opacity: 0.14 },
]

/** The wood that stands for a colour. Copies of a piece and mirror twins mostly share one. */
export function woodOf(colour: string): string {
  return WOODS[hueNumber(colour)]
}

/** The stretches of a line that lie inside the loops. The line begins outside them. */
function clippedPath(line: readonly Point[], loops: readonly (readonly Point[])[]): string {
  let path = ''
  let inside: Point[] | undefined
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]]
    const side = ({ x, y }: Point): number =>
      (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)
    const shares: number[] = []
    for (const loop of loops) {
      loop.forEach((a, corner) => {
        const b = loop[(corner + 1) % loop.length]
        if (side(a) < 0 === side(b) < 0) return
        const share =
          ((a.x - from.x) * (b.y - a.y) - (a.y - from.y) * (b.x - a.x)) / (side(b) - side(a))
        if (share >= 0 && share < 1) shares.push(share)
      })
    }
    for (const share of shares.sort((a, b) => a - b)) {
      const crossing = between(from, to, share)
      if (inside) path += linePath([...inside, crossing])
      inside = inside ? undefined : [crossing]
    }
    inside?.push(to)
  }
  return path
}

/** Swaying lines along the longer side of a shape. The same shape gets the same grain. */
export function grainMarks(loops: readonly (readonly Point[])[], fill: string): Mark[] {
  const points = loops.flat()
  const [origin] = points
  const random = seededRandom(hashOf(`${fill} ${points.length}`))
  const upTo = (most: number): number => (most * random(1000)) / 1000
  const spanAlong = (angle: number): [number, number] => {
    const places = points.map(
      ({ x, y }) => (x - origin.x) * Math.cos(angle) + (y - origin.y) * Math.sin(angle),
    )
    return [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b))]
  }
  const [width, height] = [0, Math.PI / 2].map(spanAlong).map(([least, most]) => most - least)
  const angle = (height > width ? Math.PI / 2 : 0) + upTo(0.3) - 0.15
  const [[start, end], [top, bottom]] = [angle, angle + Math.PI / 2].map(spanAlong)
  const phase = upTo(2 * Math.PI)

  const paths = GRAIN_PENS.map(() => '')
  for (let across = top; across < bottom;) {
    across += GRAIN.leastGap + upTo(GRAIN.mostGap - GRAIN.leastGap)
    const line: Point[] = []
    for (let along = start - GRAIN.step / 2; along < end + 2 * GRAIN.step; along += GRAIN.step) {
      const wave = (2 * Math.PI * along) / GRAIN.wavelength + phase + 1.3 * across
      const aside = across + GRAIN.sway * Math.sin(wave) * Math.sin(0.37 * wave + 2 * across)
      line.push({
        x: origin.x + along * Math.cos(angle) - aside * Math.sin(angle),
        y: origin.y + along * Math.sin(angle) + aside * Math.cos(angle),
      })
    }
    paths[random(paths.length)] += clippedPath(line, loops)
  }
  const stroke = mix(fill, '#000000', 0.45)
  return paths.flatMap((path, i) => (path ? { type: 'path', path, stroke, ...GRAIN_PENS[i] } : []))
}
