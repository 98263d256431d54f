// Plans and tasks are stored, so they name options and items by their meaning in the puzzle. The
// cover problem's own numbers shift whenever a placement is pruned or an item is found to be needless.

import { NO_OPTION } from '../../cover/cursor'
import type { Formulation } from './formulation'

/** A placement and a cell are named by their numbers in the layout. These name the rest. */
export const nameOfHole = (cell: number): number => -2 - cell
export const nameOfKind = (kind: number): number => -2 - kind
export const NAME_OF_HOLE_COUNT = -1

/** From names to numbers, or back. Undefined means that this cover problem has no such option or item. */
export interface Translation {
  option(from: number): number | undefined
  item(from: number): number | undefined
}

export interface Names {
  readonly toNames: Translation
  readonly toNumbers: Translation
}

const UNCHANGED: Translation = { option: (from) => from, item: (from) => from }

/** The options and items of a plain cover problem have their numbers from its file. */
export const COVER_NAMES: Names = { toNames: UNCHANGED, toNumbers: UNCHANGED }

export function puzzleNames(formulation: Formulation): Names {
  const { placements, holes, optionOfPlacement, optionOfHole } = formulation
  const itemOfName = new Map([[NAME_OF_HOLE_COUNT, formulation.holeItem]])
  formulation.itemOfCell.forEach((item, cell) => itemOfName.set(cell, item))
  formulation.itemOfKind.forEach((item, kind) => itemOfName.set(nameOfKind(kind), item))
  const nameOfItem: number[] = []
  for (const [name, item] of itemOfName) {
    if (item < 0) itemOfName.delete(name)
    else nameOfItem[item] = name
  }
  return {
    toNames: {
      option(option) {
        if (option === NO_OPTION) return option
        return placements[option] ?? nameOfHole(holes[option - placements.length])
      },
      item: (item) => nameOfItem[item],
    },
    toNumbers: {
      option(name) {
        if (name === NO_OPTION) return name
        // The formula for a hole's name is its own inverse.
        const option = name >= 0 ? optionOfPlacement[name] : optionOfHole[nameOfHole(name)]
        return option >= 0 ? option : undefined
      },
      item: (name) => itemOfName.get(name),
    },
  }
}
