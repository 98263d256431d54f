// DXF of release 12, which every cutter's program reads. A file is a list of pairs: a group code on one
// line and its value on the next. Its y grows upward.

import { BASELINE_DROP, printable } from '../../../picture/lettering'
import { rounded } from '../../../picture/path'
import type { TextMark } from '../../../picture/picture'
import type { Point } from '../../../puzzle/grids/grid'
import type { Loop } from './cut-lines'
import type { CuttingFile, Layer } from './cutting-file'

type Pair = readonly [code: number, value: string | number]

const CODE = {
  type: 0,
  text: 1,
  name: 2,
  description: 3,
  lineType: 6,
  layer: 8,
  variable: 9,
  point: 10,
  anchor: 11,
  size: 40,
  angle: 50,
  colour: 62,
  verticesFollow: 66,
  flags: 70,
  horizontal: 72,
  vertical: 73,
}
const COLOUR_NUMBERS: Record<Layer['name'], number> = {
  engraving: 7,
  pieces: 1,
  tray: 5,
  sheets: 3,
}
const MILLIMETRES = 4
const CLOSED = 1
const CENTRED = { horizontal: 1, vertical: 2 }

/** Only ASCII is safe, and even there `%`, `^` and `\` begin special codes. */
function escaped(text: string): string {
  return printable(text)
    .replace(/[^ -~]|[\\^]/g, (letter) => {
      return `\\U+${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
    })
    .replace(/%{2,}/g, (signs) => signs.replaceAll('%', '%%%'))
}

function section(name: string, pairs: readonly Pair[]): Pair[] {
  return [[CODE.type, 'SECTION'], [CODE.name, name], ...pairs, [CODE.type, 'ENDSEC']]
}

function table(name: string, entries: readonly (readonly Pair[])[]): Pair[] {
  return [
    [CODE.type, 'TABLE'],
    [CODE.name, name],
    [CODE.flags, entries.length],
    ...entries.flatMap((entry): Pair[] => [[CODE.type, name], ...entry]),
    [CODE.type, 'ENDTAB'],
  ]
}

function tables(layers: readonly Layer[]): Pair[] {
  const solidLine: Pair[] = [
    [CODE.name, 'CONTINUOUS'],
    [CODE.flags, 0],
    [CODE.description, 'Solid line'],
    // The alignment, which is always the letter A, and a pattern of no dashes and no length.
    [72, 65],
    [73, 0],
    [40, 0],
  ]
  const layerEntry = ({ name }: Layer): Pair[] => [
    [CODE.name, name.toUpperCase()],
    [CODE.flags, 0],
    [CODE.colour, COLOUR_NUMBERS[name]],
    [CODE.lineType, 'CONTINUOUS'],
  ]
  return [...table('LTYPE', [solidLine]), ...table('LAYER', layers.map(layerEntry))]
}

function entities({ name, shapes, texts }: Layer, height: number): Pair[] {
  const entity = (type: string, ...pairs: Pair[]): Pair[] => [
    [CODE.type, type],
    [CODE.layer, name.toUpperCase()],
    ...pairs,
  ]
  const point = ({ x, y }: Point, code = CODE.point): Pair[] => [
    [code, rounded(x)],
    [code + 10, rounded(height - y)],
  ]
  const polyline = (points: Loop): Pair[] => [
    ...entity('POLYLINE', [CODE.verticesFollow, 1], ...point({ x: 0, y: height })),
    [CODE.flags, name === 'engraving' ? 0 : CLOSED],
    ...points.flatMap((each) => entity('VERTEX', ...point(each))),
    ...entity('SEQEND'),
  ]
  const label = ({ text, at, size, degrees = 0 }: TextMark): Pair[] =>
    entity(
      'TEXT',
      ...point(at),
      // DXF measures text by its capitals.
      [CODE.size, rounded(2 * BASELINE_DROP * size)],
      [CODE.text, escaped(text)],
      [CODE.angle, (360 - degrees) % 360],
      [CODE.horizontal, CENTRED.horizontal],
      ...point(at, CODE.anchor),
      [CODE.vertical, CENTRED.vertical],
    )
  return [...shapes.flat().flatMap(polyline), ...texts.flatMap(label)]
}

export function cuttingFileDxf({ width, height, layers }: CuttingFile): string {
  const variable = (name: string, ...pairs: Pair[]): Pair[] => [[CODE.variable, name], ...pairs]
  const pairs: Pair[] = [
    ...section('HEADER', [
      ...variable('$ACADVER', [CODE.text, 'AC1009']),
      ...variable('$INSUNITS', [CODE.flags, MILLIMETRES]),
      ...variable('$EXTMIN', [CODE.point, 0], [CODE.point + 10, 0]),
      ...variable('$EXTMAX', [CODE.point, rounded(width)], [CODE.point + 10, rounded(height)]),
    ]),
    ...section('TABLES', tables(layers)),
    ...section(
      'ENTITIES',
      layers.flatMap((layer) => entities(layer, height)),
    ),
    [CODE.type, 'EOF'],
  ]
  return pairs.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('')
}
