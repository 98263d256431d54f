import { InputError } from '../../input-error'
import { reconcile } from '../../puzzle/edits/reconcile'
import { cellKey, keySet, sortCells } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import { affectedCells, paint, type Tool } from '../editor/tools'

// Editing the groups of a sweep, and the labels of their cells.

/**
 * A group past the last is a new one, and a group that is left with no cell goes. Labels are typed by
 * group, so a cell that is left in none loses its label.
 */
export function markGroup(
  puzzle: Puzzle,
  group: number,
  cells: readonly Cell[],
  member: boolean,
): Puzzle {
  const marked = keySet(cells)
  const others = (puzzle.sweep[group] ?? []).filter((cell) => !marked.has(cellKey(cell)))
  const sweep = [...puzzle.sweep]
  sweep[Math.min(group, sweep.length)] = member ? sortCells([...others, ...cells]) : others
  const grouped = keySet(sweep.flat())
  const dropped = keySet((puzzle.sweep[group] ?? []).filter((cell) => !grouped.has(cellKey(cell))))
  const cellLabels = puzzle.cellLabels.filter(({ cell }) => !dropped.has(cellKey(cell)))
  return reconcile({ ...puzzle, sweep, cellLabels })
}

/** A brush for one group. A stroke that begins on a member takes cells out. */
export function groupBrush(group: number): Tool {
  return (scene, at) => {
    const members = keySet(scene.puzzle.sweep[group] ?? [])
    const adding = !scene.erasing && !members.has(cellKey(scene.grid.cellAt(at)))
    const stroke = paint(scene, at)
    return {
      extend: stroke.extend,
      action() {
        const cells = affectedCells(stroke.action())
        return { type: 'edit', cells, change: (old) => markGroup(old, group, cells, adding) }
      },
    }
  }
}

/** The labels of these cells, as `labelCells` reads them. */
export function labelText({ cellLabels }: Puzzle, cells: readonly Cell[]): string {
  const labels = new Map(cellLabels.map(({ cell, text }) => [cellKey(cell), text]))
  const texts = cells.map((cell) => labels.get(cellKey(cell)) ?? '')
  while (texts.at(-1) === '') texts.pop()
  return texts.join(', ')
}

function spelledOut(entry: string): string[] {
  const [from, to] = (/^(\d{1,4})\.\.(\d{1,4})$/.exec(entry) ?? []).slice(1).map(Number)
  return from <= to ? Array.from({ length: to - from + 1 }, (_, i) => String(from + i)) : [entry]
}

/** Labels the cells in turn from a list with commas, in which "1..31" stands for those numbers. */
export function labelCells(puzzle: Puzzle, cells: readonly Cell[], list: string): Puzzle {
  const texts = list.split(',').flatMap((entry) => spelledOut(entry.trim()))
  if (texts.slice(cells.length).some((text) => text !== '')) {
    throw new InputError(
      `there are ${counted(texts.length, 'label')} for ${counted(cells.length, 'cell')}`,
    )
  }
  const relabelled = keySet(cells)
  const old = new Map(puzzle.cellLabels.map((label) => [cellKey(label.cell), label]))
  const cellLabels = [
    ...puzzle.cellLabels.filter(({ cell }) => !relabelled.has(cellKey(cell))),
    ...cells.flatMap((cell, i) =>
      texts[i] ? [{ ...old.get(cellKey(cell)), cell, text: texts[i] }] : [],
    ),
  ]
  return reconcile({ ...puzzle, cellLabels })
}
