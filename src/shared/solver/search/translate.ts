import { type Cursor, type CursorLevel, misplacedCursor, NO_OPTION } from '../../cover/cursor'
import type { Translation } from '../placements/names'
import type { Plan, SearchBranch } from './plan'

function translateOptions(options: readonly number[], { option }: Translation): number[] {
  return options.map(option).filter((each) => each !== undefined)
}

function translateItem(item: number, translation: Translation): number {
  const translated = translation.item(item)
  if (translated === undefined) throw misplacedCursor()
  return translated
}

export function translateCursor(cursor: Cursor, translation: Translation): Cursor {
  const levels: CursorLevel[] = []
  for (const { item, ways } of cursor) {
    // A level that gives no option to an item that the problem no longer has can be skipped.
    if (translation.item(item) === undefined && ways[0] === NO_OPTION) continue
    levels.push({
      item: translateItem(item, translation),
      ways: translateOptions(ways, translation),
    })
    // There is nothing below an option that has been pruned.
    if (translation.option(ways[0]) === undefined) break
  }
  return levels
}

function translateBranch(branch: SearchBranch, translation: Translation): SearchBranch {
  const { keep, method } = branch
  return {
    ...branch,
    keep: keep.map(({ item, options }) => ({
      item: translateItem(item, translation),
      options: translateOptions(options, translation),
    })),
    method:
      'order' in method
        ? { ...method, order: method.order.flatMap((item) => translation.item(item) ?? []) }
        : method,
  }
}

export function translatePlan(plan: Plan, translation: Translation): Plan {
  return { ...plan, branches: plan.branches.map((each) => translateBranch(each, translation)) }
}
