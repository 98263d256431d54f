import {
  fitted,
  panned,
  revealing,
  toPicture,
  type Viewport,
  zoomed,
} from '@shared/features/editor/viewport'
import type { Box } from '@shared/picture/picture'
import type { Point } from '@shared/puzzle/grids/grid'
import { computed, onMounted, onScopeDispose, proxyRefs, shallowRef } from 'vue'

/** In pixels. */
const MARGIN = 6
const CELL = { largest: 110, leastToTouch: 24 }

/** What the stage shows of the board's picture. Pixels are those of the window, as events give them. */
export interface Camera {
  readonly shown: Box
  /** Pixels to the picture's unit. */
  readonly scale: number
  /** Whether the whole board has cells too small for a finger. */
  readonly isCramped: boolean
  readonly isZoomed: boolean
  pointAt(pixel: Point): Point
  pan(dx: number, dy: number): void
  /** About a pixel, or the middle. It goes no further out than the whole board. */
  zoom(factor: number, pixel?: Point): void
  reveal(point: Point): void
}

export function useCamera(stage: () => HTMLElement | null | undefined, bounds: Box): Camera {
  const size = shallowRef({ width: 300, height: 300 })
  const frame = computed(() => ({
    x: MARGIN,
    y: MARGIN,
    width: Math.max(1, size.value.width - 2 * MARGIN),
    height: Math.max(1, size.value.height - 2 * MARGIN),
  }))
  const whole = computed(() => fitted(bounds, frame.value, CELL.largest))
  const closer = shallowRef<Viewport>()
  const viewport = computed(() => closer.value ?? whole.value)

  function measure(): void {
    const element = stage()
    if (element) size.value = { width: element.clientWidth, height: element.clientHeight }
  }
  const observer = new ResizeObserver(measure)
  onMounted(() => {
    const element = stage()
    if (element) observer.observe(element)
    measure()
  })
  onScopeDispose(() => observer.disconnect())

  function inStage({ x, y }: Point): Point {
    const { left = 0, top = 0 } = stage()?.getBoundingClientRect() ?? {}
    return { x: x - left, y: y - top }
  }
  const middle = (): Point => ({ x: size.value.width / 2, y: size.value.height / 2 })

  /** The middle of the stage stays over the board, so the board cannot be lost. */
  function show(next: Viewport): void {
    const { x, y } = toPicture(next, middle())
    const nearest = {
      x: Math.min(Math.max(x, bounds.x), bounds.x + bounds.width),
      y: Math.min(Math.max(y, bounds.y), bounds.y + bounds.height),
    }
    const held = revealing(next, nearest, { ...middle(), width: 0, height: 0 })
    closer.value = next.scale > 1.01 * whole.value.scale ? held : undefined
  }

  return proxyRefs({
    shown: computed(() => {
      const [{ scale }, { width, height }] = [viewport.value, size.value]
      const corner = toPicture(viewport.value, { x: 0, y: 0 })
      return { ...corner, width: width / scale, height: height / scale }
    }),
    scale: computed(() => viewport.value.scale),
    isCramped: computed(() => whole.value.scale < CELL.leastToTouch),
    isZoomed: computed(() => closer.value !== undefined),
    pointAt: (pixel: Point) => toPicture(viewport.value, inStage(pixel)),
    pan: (dx: number, dy: number) => show(panned(viewport.value, dx, dy)),
    zoom: (factor: number, pixel?: Point) =>
      show(zoomed(viewport.value, factor, pixel ? inStage(pixel) : middle())),
    reveal: (point: Point) => show(revealing(viewport.value, point, frame.value)),
  })
}
