import { csvFile, type Separator } from '../../formats/csv'
import type { Preset } from '../../puzzle/grids/grid'
import {
  placeOfSize,
  type Size,
  sizesInWords,
  sizesUpTo,
  type SizeTable,
  smallestBoxes,
} from './sizes'

export function sizesJson(_preset: Preset, max: Size, { solvable }: SizeTable): string {
  const lines = sizesUpTo(max).map(
    (size, place) => `\n${JSON.stringify({ size, solvable: solvable[place] })}`,
  )
  return `{"complete":${!solvable.includes(null)},"sizes":[${lines.join(',')}]}\n`
}

/** A row for each box. */
export function sizesCsv(
  preset: Preset,
  max: Size,
  { solvable }: SizeTable,
  separator: Separator,
): string {
  const header = [...preset.measures.map((name) => name.toLowerCase()), 'cells', 'solvable']
  const rows = sizesUpTo(max).map((size, place) => {
    const known = solvable[place]
    return [...size, preset.area(size), known === null ? 'unknown' : known ? 'yes' : 'no']
  })
  return csvFile([header, ...rows], separator)
}

/** One flat table. Boxes with three sizes have one for each value of the third. */
export interface Sheet {
  /** "Layers 2", or empty where there is just one sheet. */
  readonly caption: string
  /** By height, then by width: the places of the boxes. */
  readonly rows: readonly (readonly number[])[]
}

export function sheetsOf({ measures }: Preset, max: Size): Sheet[] {
  const upTo = (most = 1): number[] => Array.from({ length: most }, (_, i) => i + 1)
  return upTo(max[2]).map((third) => ({
    caption: max.length > 2 ? `${measures[2]} ${third}` : '',
    rows: upTo(max[1]).map((height) =>
      upTo(max[0]).map((width) => placeOfSize(max, [width, height, third].slice(0, max.length))),
    ),
  }))
}

/** "Width across, height down" */
export function axesInWords({ measures }: Preset): string {
  return `${measures[0]} across, ${measures[1].toLowerCase()} down`
}

export function sizesText(preset: Preset, max: Size, table: SizeTable): string {
  const smallest = smallestBoxes(preset, max, table)
  const signOf = (place: number): string => {
    const known = table.solvable[place]
    return smallest.includes(place) ? '★' : known === null ? '?' : known ? '✓' : '×'
  }
  const width = String(Math.max(...max)).length
  const line = (fields: readonly (string | number)[]): string =>
    `${fields.map((field) => String(field).padStart(width)).join(' ')}\n`
  const sheets = sheetsOf(preset, max).map(({ caption, rows }) => {
    const heading = line(['', ...rows[0].map((_, i) => i + 1)])
    const body = rows.map((places, i) => line([i + 1, ...places.map(signOf)])).join('')
    return `${caption && `${caption}\n`}${heading}${body}\n`
  })
  const key = `${axesInWords(preset)}. ✓ can be filled, ★ the smallest, × cannot, ? not known.`
  return `${sheets.join('')}${key}\n${sizesInWords(preset, max, table)}\n`
}
