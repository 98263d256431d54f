// A web book as JSON that deflates well. Each cell of a list is written as the step from the cell
// before it, even across lists, so [[4, 0], [5, 0], [6, 0]] becomes [[4, 0], [1, 0], [1, 0]].

import type { Cell } from '../../puzzle/grids/grid'
import type { WebBook } from './web-book'

/** For `JSON`, which meets these lists in the same order whether it writes or reads. */
function stepper(sign: 1 | -1): (key: string, value: unknown) => unknown {
  let last: Cell = []
  const convert = (given: Cell): Cell => {
    const made = given.map((number, axis) => number + sign * (last[axis] ?? 0))
    last = sign > 0 ? made : given
    return made
  }
  return (key, value) =>
    (key === 'cells' || key === 'optional') && Array.isArray(value) ? value.map(convert) : value
}

export function writeWebBook(book: WebBook): string {
  return JSON.stringify(book, stepper(-1))
}

export function readWebBook(text: string): WebBook {
  return JSON.parse(text, stepper(1))
}
