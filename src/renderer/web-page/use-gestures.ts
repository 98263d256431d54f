import { turnHeld } from '@shared/features/editor/held-piece'
import { pieceOn } from '@shared/features/play/position'
import type { Player } from '@shared/features/web-page/player'
import { fromDrawn } from '@shared/picture/view'
import type { Point } from '@shared/puzzle/grids/grid'
import { midpoint } from '@shared/puzzle/grids/plane'
import { distance } from '@shared/puzzle/grids/points'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { isOnBoard } from '@shared/puzzle/rules'
import type { Camera } from './use-camera'
import { useListener } from './use-listener'

/** In pixels. A piece from the tray rides above the finger, which would hide it. */
const LEAST_DRAG = 7
const ABOVE_FINGER = 44
/** A press that has come this far is no scroll of the tray, or the browser would have taken it. */
const NO_SCROLL_BEYOND = 30
const RIGHT_BUTTON = 2

/** What a press does if it stays put, and if it moves. Without `pickUp` it moves the board. */
interface Meaning {
  tap(): void
  pickUp?(): void
  /** How many pixels above the pointer the piece is carried. */
  readonly above?: number
}

interface Press extends Meaning {
  readonly start: Point
  now: Point
  isDrag: boolean
}

export interface Gestures {
  onBoard(event: PointerEvent): void
  onTray(event: PointerEvent, entry: number): void
}

const pixelOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY })

/** Fingers and the mouse. While a piece is dragged, a second finger or the right button turns it. */
export function useGestures(puzzle: Puzzle, player: Player, camera: Camera): Gestures {
  const { hand } = player
  const presses = new Map<number, Press>()
  const pointAt = (pixel: Point): Point => fromDrawn(camera.pointAt(pixel), puzzle.turned)
  const isCarrying = (): boolean => [...presses.values()].some((each) => each.pickUp && each.isDrag)

  /** A solid has too many ways to lie to go through them all, so it skips those that do not fit. */
  function turn(): void {
    if (!(hand.grid.isSolid && player.nextWay(1)))
      player.change((held) => turnHeld(hand.grid, held))
  }

  function begin(event: PointerEvent, meaning: () => Meaning): void {
    if (isCarrying()) return turn()
    if (event.button !== 0) return
    const start = pixelOf(event)
    if (event.currentTarget instanceof Element)
      event.currentTarget.setPointerCapture(event.pointerId)
    const isPinch = presses.size > 0
    for (const other of presses.values()) Object.assign(other, { isDrag: true, pickUp: undefined })
    const own = isPinch ? { tap: () => undefined } : meaning()
    presses.set(event.pointerId, { ...own, start, now: start, isDrag: isPinch })
  }

  function meaningAt(point: Point): Meaning {
    const { landing, middle, grid } = hand
    const cell = grid.cellAt(point)
    if (landing && pieceOn([landing.placed], cell)) {
      const pickUp = (): void => {
        player.takeChosen(middle)
        hand.holdAt(point, middle)
      }
      return { tap: turn, pickUp }
    }
    const laid = pieceOn(hand.lying, cell)
    if (laid) {
      const tap = (): void => {
        const wasChosen = player.laid === laid
        if (!wasChosen) player.chooseEntry()
        // A solid turns about the cell that is tapped.
        if (!wasChosen || grid.isSolid) player.chooseLaid(laid, grid.isSolid ? point : undefined)
        if (wasChosen) turn()
      }
      const pickUp = (): void => {
        hand.pointer = point
        player.lift(laid)
      }
      return { tap, pickUp }
    }
    const tap = (): void => {
      if (player.laid || !isOnBoard(puzzle, cell)) return player.chooseEntry()
      player.takeChosen(point)
      player.settle()
    }
    return { tap }
  }

  function onBoard(event: PointerEvent): void {
    const meaning = meaningAt(pointAt(pixelOf(event)))
    if (event.button !== RIGHT_BUTTON || isCarrying()) return begin(event, () => meaning)
    meaning.pickUp?.()
    player.isSteering = false
    turn()
  }

  function onTray(event: PointerEvent, entry: number): void {
    if (event.button === RIGHT_BUTTON) {
      player.chooseEntry(entry)
      return turn()
    }
    const start = pixelOf(event)
    const above = event.pointerType === 'touch' ? ABOVE_FINGER : 0
    const tap = (): void =>
      player.entry === entry && !hand.held ? turn() : player.chooseEntry(entry)
    const pickUp = (): void => {
      player.chooseEntry(entry)
      player.takeChosen(pointAt(start))
    }
    begin(event, () => ({ tap, pickUp, above }))
  }

  function onMove(event: PointerEvent): void {
    const press = presses.get(event.pointerId)
    if (!press) return
    // A further button of the mouse comes as a move.
    if (event.button === RIGHT_BUTTON && event.buttons & RIGHT_BUTTON && isCarrying()) turn()
    const [before, now] = [press.now, pixelOf(event)]
    if (!press.isDrag && distance(press.start, now) < LEAST_DRAG) return
    if (!press.isDrag) press.pickUp?.()
    Object.assign(press, { now, isDrag: true })
    if (press.pickUp)
      return void (hand.pointer = pointAt({ ...now, y: now.y - (press.above ?? 0) }))
    const other = [...presses.values()].find((each) => each !== press)?.now
    const share = other ? 0.5 : 1
    camera.pan(share * (now.x - before.x), share * (now.y - before.y))
    if (other)
      camera.zoom(distance(now, other) / Math.max(1, distance(before, other)), midpoint(now, other))
  }

  function onEnd({ pointerId, type }: PointerEvent): void {
    const press = presses.get(pointerId)
    if (!press) return
    presses.delete(pointerId)
    const isCancelled = type === 'pointercancel'
    if (!press.isDrag && !isCancelled) press.tap()
    if (!press.isDrag || !press.pickUp) return
    if (isCancelled) player.chooseLaid()
    else player.settle()
  }

  /** Chromium takes a quick drag for a fling, and the next tap for its end, unless the moves are claimed. */
  function claimMove(event: TouchEvent): void {
    const isFar = ({ start, now }: Press): boolean => distance(start, now) > NO_SCROLL_BEYOND
    if (event.cancelable && [...presses.values()].some(isFar)) event.preventDefault()
  }

  useListener('touchmove', claimMove, { passive: false })
  useListener('pointermove', onMove)
  useListener('pointerup', onEnd)
  useListener('pointercancel', onEnd)
  return { onBoard, onTray }
}
