// DXF of release 12, which every cutter's program reads. A file is a list of pairs: a group code on one
// line and its value on the next. Its y grows upward.

import { rounded } from '../../../picture/path'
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
  colour: 62,
  verticesFollow: 66,
  flags: 70,
}
const COLOUR_NUMBERS: Record<Layer['name'], number> = {
  engraving: 7,
  pieces: 1,
  tray: 6,
  sheets: 3,
}
const MILLIMETRES = 4
const METRIC = 1
const CLOSED = 1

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

function entities({ name, shapes, letters = [] }: Layer, height: number): Pair[] {
  const entity = (type: string, ...pairs: Pair[]): Pair[] => [
    [CODE.type, type],
    [CODE.layer, name.toUpperCase()],
    ...pairs,
  ]
  const point = ({ x, y }: Point): Pair[] => [
    [CODE.point, rounded(x)],
    [CODE.point + 10, rounded(height - y)],
  ]
  const polyline = (points: Loop, isClosed: boolean): Pair[] => [
    ...entity('POLYLINE', [CODE.verticesFollow, 1], ...point({ x: 0, y: height })),
    [CODE.flags, isClosed ? CLOSED : 0],
    ...points.flatMap((each) => entity('VERTEX', ...point(each))),
    ...entity('SEQEND'),
  ]
  return [
    ...shapes.flat().flatMap((line) => polyline(line, name !== 'engraving')),
    ...letters.flat().flatMap((loop) => polyline(loop, true)),
  ]
}

export function cuttingFileDxf({ width, height, layers }: CuttingFile): string {
  const variable = (name: string, ...pairs: Pair[]): Pair[] => [[CODE.variable, name], ...pairs]
  const pairs: Pair[] = [
    ...section('HEADER', [
      ...variable('$ACADVER', [CODE.text, 'AC1009']),
      ...variable('$INSUNITS', [CODE.flags, MILLIMETRES]),
      ...variable('$MEASUREMENT', [CODE.flags, METRIC]),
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
