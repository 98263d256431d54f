import type { Locator, Page } from '@playwright/test'
import { roomFor, viewInRoom } from '@shared/features/editor/drawing-room'
import { type View, viewOf } from '@shared/picture/view'
import type { Cell, Point } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { emptyPuzzle } from '@shared/puzzle/puzzle'

/** The view in which Design shows a board that has just been opened. */
export function drawingView(grid: string, cells: readonly Cell[]) {
  const puzzle = { ...emptyPuzzle(grid), board: { cells, optional: [] } }
  return viewInRoom(puzzle, roomFor(gridNamed(grid), cells))
}

/** Works a stage with the real mouse. Places are cells of the grid, or points of the picture. A solid needs its view. */
export function stageOf(page: Page, grid: string | View, { name = 'Board', turned = false } = {}) {
  const element: Locator = page.getByRole('application', { name, exact: true })
  const view = typeof grid === 'string' ? viewOf({ grid, turned }) : grid

  /** The stage's viewport, once it has been laid out and painted. */
  function viewport() {
    return element.evaluate(async (surface: HTMLElement) => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
      const { left, top } = surface.getBoundingClientRect()
      const { x, y, scale } = surface.dataset
      return { x: left + Number(x), y: top + Number(y), scale: Number(scale) }
    })
  }

  async function screenPoint(place: Cell | Point) {
    const point = 'x' in place ? place : view.centre(place)
    const { x, y, scale } = await viewport()
    return { x: x + point.x * scale, y: y + point.y * scale }
  }

  async function hover(place: Cell | Point) {
    const { x, y } = await screenPoint(place)
    await page.mouse.move(x, y)
  }

  /** Presses at the first place and jumps to each of the others, as a very fast hand would. */
  async function drag(places: (Cell | Point)[], button: 'left' | 'middle' | 'right' = 'left') {
    await hover(places[0])
    await page.mouse.down({ button })
    for (const place of places.slice(1)) await hover(place)
    await page.mouse.up({ button })
  }

  return {
    element,
    viewport,
    screenPoint,
    hover,
    drag,
    click: (place: Cell | Point) => drag([place]),
  }
}
