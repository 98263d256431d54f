import { areaPath } from '@shared/picture/beads'
import type { Mark } from '@shared/picture/picture'
import { inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { cellKey, keySet } from '@shared/puzzle/grids/cells'
import type { Cell, Point } from '@shared/puzzle/grids/grid'
import { boardCells } from '@shared/puzzle/puzzle'
import { kindNumberOf } from '@shared/puzzle/rules'
import { computed, onScopeDispose, type Ref, shallowRef } from 'vue'
import { useNotices } from '../../base/controls/notices-store'
import { ARROWS } from '../../base/stage/arrows'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useGallery } from '../../state/gallery-store'

interface CellPicking {
  /** The cell under the pointer, and those that filters name. */
  readonly marks: Readonly<Ref<Mark[]>>
  point(at: Point): void
  pick(): void
  onKey(event: KeyboardEvent): void
}

/** Picks the cell for a "covers" filter on the large view, by the pointer or by the arrow keys. */
export function useCellPicking(): CellPicking {
  const gallery = useGallery()
  const notices = useNotices()
  const style = usePictureStyle()
  const view = computed(() => viewOf(gallery.puzzle))
  const cells = computed(() => boardCells(gallery.puzzle.board))
  const onBoard = computed(() => keySet(cells.value))
  const pointed = shallowRef<Cell | null>(null)
  onScopeDispose(() => (gallery.picking = null))

  const marks = computed(() => {
    const { axis, paper } = inksOf(style.value)
    const named = gallery.query.filters.flatMap((each) =>
      each.type === 'covers' ? [each.cell] : [],
    )
    const marked = gallery.picking && pointed.value ? [...named, pointed.value] : named
    return marked.flatMap((cell): Mark[] => {
      const path = areaPath(view.value, [cell])
      return [
        { type: 'path', path, fill: paper, opacity: 0.45 },
        { type: 'path', path, stroke: axis, strokeWidth: 0.06 },
      ]
    })
  })

  function point(at: Point): void {
    const cell = view.value.cellAt(at)
    pointed.value = onBoard.value.has(cellKey(cell)) ? cell : null
  }

  function kindOn(cell: Cell): number {
    const lying = gallery.current?.pieces.find((each) => keySet(each.cells).has(cellKey(cell)))
    return lying ? kindNumberOf(gallery.puzzle, lying) : -1
  }

  function pick(): void {
    const cell = pointed.value
    if (!cell || !gallery.picking) return
    const kind = gallery.picking.kind ?? kindOn(cell)
    if (kind < 0) return notices.tell('No piece lies on that cell.')
    gallery.addFilter({ type: 'covers', kind, cell: [...cell] })
    gallery.picking = pointed.value = null
  }

  /** The nearest cell that way, favouring those in line, so that holes and gaps are crossed. */
  function cellTowards(from: Cell, way: Point): Cell {
    const start = view.value.centre(from)
    const cost = (cell: Cell): number => {
      const { x, y } = view.value.centre(cell)
      const ahead = (x - start.x) * way.x + (y - start.y) * way.y
      const aside = Math.abs((x - start.x) * way.y - (y - start.y) * way.x)
      return ahead > 0.1 ? ahead + 0.9 * aside : Infinity
    }
    return cells.value.reduce((best, cell) => (cost(cell) < cost(best) ? cell : best), from)
  }

  function onKey(event: KeyboardEvent): void {
    if (!gallery.picking) return
    const way = ARROWS[event.key]
    if (way) pointed.value = pointed.value ? cellTowards(pointed.value, way) : cells.value[0]
    else if (event.key === 'Enter' || event.key === ' ') pick()
    else if (event.key === 'Escape') gallery.picking = null
    else return
    event.preventDefault()
  }

  return { marks, point, pick, onKey }
}
