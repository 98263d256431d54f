/** Several laser programs ignore text, and CAD programs lack most scripts. So letters go as outlines. */
import type { Loop } from '@shared/features/export/cutting-file/cut-lines'
import type { CuttingFile, Layer } from '@shared/features/export/cutting-file/cutting-file'
import type { TextMark } from '@shared/picture/picture'
import type { Point } from '@shared/puzzle/grids/grid'
import { between, distance } from '@shared/puzzle/grids/points'
import { Fonts } from './installed-fonts'
import { typeset } from './typeset'

/** Each text is set once, at this size, and then scaled and turned into its places. */
const SET_SIZE = 100
/** DXF of release 12 has no curves. The sides that replace one are about this long, at that size. */
const SIDE = 4

/** The point at this share of a Bézier curve. */
function onCurve(controls: readonly Point[], share: number): Point {
  if (controls.length === 1) return controls[0]
  return onCurve(
    controls.slice(1).map((point, i) => between(controls[i], point, share)),
    share,
  )
}

function loopsOf(path: string): Loop[] {
  const loops: Point[][] = []
  for (const [, command, numbers] of path.matchAll(/([MLC]) ([^MLCZ]+)/g)) {
    const points = numbers.split(' ').map((pair) => {
      const [x, y] = pair.split(',').map(Number)
      return { x, y }
    })
    if (command === 'M') loops.push([])
    const loop = loops[loops.length - 1]
    const controls = [...loop.slice(-1), ...points]
    const sides = command === 'C' ? 1 + Math.floor(distance(controls[0], points[2]) / SIDE) : 1
    for (let side = 1; side <= sides; side++) loop.push(onCurve(controls, side / sides))
  }
  // A loop is closed as it is, so its last point need not repeat its first.
  const open = loops.map((loop) =>
    loop.filter((point, i) => distance(point, loop.at(i - 1) ?? point) > SIDE / 40),
  )
  return open.filter(({ length }) => length > 2)
}

function placed(loops: readonly Loop[], { at, size, degrees = 0 }: TextMark): Loop[] {
  const angle = (degrees * Math.PI) / 180
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => (part * size) / SET_SIZE)
  return loops.map((loop) =>
    loop.map(({ x, y }) => ({ x: at.x + x * cos - y * sin, y: at.y + x * sin + y * cos })),
  )
}

type OnLacking = (warning: string) => void

/** Sets these texts, and gives the outlines of any. `onLacking` is told of letters that no font has. */
export async function outliner(
  marks: readonly TextMark[],
  onLacking?: OnLacking,
): Promise<(mark: TextMark) => Loop[]> {
  const fonts = new Fonts()
  const set = new Map<string, Loop[]>()
  for (const mark of marks) {
    if (set.has(mark.text)) continue
    const paths = await typeset({ ...mark, at: { x: 0, y: 0 }, size: SET_SIZE }, fonts)
    set.set(mark.text, loopsOf(paths[0]?.path ?? ''))
  }
  if (fonts.warning) onLacking?.(fonts.warning)
  return (mark) => placed(set.get(mark.text) ?? [], mark)
}

/** The file with its texts as letters. */
export async function withLettersOutlined(
  file: CuttingFile,
  onLacking?: OnLacking,
): Promise<CuttingFile> {
  const lettersOf = await outliner(
    file.layers.flatMap(({ texts }) => texts),
    onLacking,
  )
  const layers = file.layers.map((layer): Layer => {
    const letters = layer.texts.map(lettersOf).filter(({ length }) => length > 0)
    return { ...layer, texts: [], letters }
  })
  return { ...file, layers }
}
