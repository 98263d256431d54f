// A sweep is a calendar if one of its groups is labelled 1 to 31. A group of 12 then holds the months,
// and a group of 7 the days of the week.

import { cellKey } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'

const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pl', 'pt', 'sv', 'ru']
const DAYS = 31
const MONTHS = Array.from({ length: 12 }, (_, month) => new Date(2024, month, 1))
/** From Monday to Sunday. */
const WEEK = Array.from({ length: 7 }, (_, day) => new Date(2024, 0, day + 1))

const lettersOf = (text: string): string =>
  text.toLowerCase().normalize('NFD').replace(/\P{L}/gu, '')

/**
 * The label for one of the dates: by its name, if in some language each name begins with just one
 * label, or else by its number, or else by its place.
 */
function labelFor(
  labels: readonly string[],
  dates: readonly Date[],
  part: 'month' | 'weekday',
  wanted: number,
): number {
  for (const language of LANGUAGES) {
    const { format } = new Intl.DateTimeFormat(language, { [part]: 'long' })
    const found = dates.map((date) =>
      labels
        .map(lettersOf)
        .findIndex((start) => start && lettersOf(format(date)).startsWith(start)),
    )
    if (!found.includes(-1) && new Set(found).size === dates.length) return found[wanted]
  }
  const numbered = labels.map(Number).indexOf(wanted + 1)
  return numbered < 0 ? wanted : numbered
}

/** For each group, the cell of that date, or else the `usual` one. Undefined if it is no calendar. */
export function cellsOfDate(
  { sweep, cellLabels }: Puzzle,
  date: Date,
  usual: readonly Cell[],
): Cell[] | undefined {
  const texts = new Map(cellLabels.map(({ cell, text }) => [cellKey(cell), text]))
  const groups = sweep.map((group) => group.map((cell) => texts.get(cellKey(cell)) ?? ''))
  const numbersIn = (labels: readonly string[]): number[] => labels.map((text) => parseInt(text))
  const isDays = (labels: readonly string[]): boolean =>
    labels.length === DAYS &&
    numbersIn(labels)
      .sort((a, b) => a - b)
      .every((day, i) => day === i + 1)
  if (!groups.some(isDays)) return undefined

  const placeIn = (labels: readonly string[]): number => {
    if (isDays(labels)) return numbersIn(labels).indexOf(date.getDate())
    if (labels.length === MONTHS.length) return labelFor(labels, MONTHS, 'month', date.getMonth())
    const weekday = (date.getDay() + 6) % 7
    return labels.length === WEEK.length ? labelFor(labels, WEEK, 'weekday', weekday) : -1
  }
  return groups.map((labels, group) => sweep[group][placeIn(labels)] ?? usual[group])
}
