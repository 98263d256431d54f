import type { Player } from '@shared/features/web-page/player'
import { fromDrawn, toDrawn } from '@shared/picture/view'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Ref, shallowRef } from 'vue'
import { ARROWS } from '../base/stage/arrows'
import type { Tool } from './tools'
import type { Camera } from './use-camera'
import { useListener } from './use-listener'

/** "Ctrl+Shift+Z". Under a layout without Latin letters, a key goes by its place. */
function nameOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const own =
    key.length > 1 ? key : (/^[!-~ ]$/.test(key) ? key : code.replace('Key', '')).toUpperCase()
  const held = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift']
  return [...held.filter(Boolean), own].join('+')
}

/** The keys work wherever the focus is, but for what a button or a list needs. True while they are in use. */
export function useKeys(
  { turned }: Puzzle,
  player: Player,
  camera: Camera,
  tools: readonly Tool[],
  focusBoard: () => void,
): Readonly<Ref<boolean>> {
  const { hand } = player
  const byKeys = shallowRef(false)

  function moveCursor(move: () => void): void {
    move()
    if (hand.held) player.isSteering = true
    else player.chooseLaid(hand.pointedAt, hand.grid.isSolid ? hand.pointer : undefined)
    camera.reveal(toDrawn(hand.pointer, turned))
  }

  function enter(): void {
    const laid = player.laid ?? hand.pointedAt
    if (hand.held) {
      player.drop()
      player.isSteering = hand.held !== undefined
    } else if (laid && player.entry === undefined) player.lift(laid)
    else player.takeNext(1)
  }

  function steering(name: string, isOnButton: boolean): (() => void) | undefined {
    const arrow = ARROWS[name]
    if (arrow) return () => moveCursor(() => hand.step(fromDrawn(arrow, turned)))
    if (hand.grid.isSolid && (name === 'X' || name === 'Z'))
      return () => moveCursor(() => hand.climb(name === 'X' ? 1 : -1))
    if (name === 'P' || name === 'Shift+P') return () => player.takeNext(name === 'P' ? 1 : -1)
    return (name === 'Enter' || name === ' ') && !isOnButton ? enter : undefined
  }

  useListener('keydown', (event) => {
    const target = event.target instanceof Element ? event.target : document.body
    if (target.closest('select, dialog')) return
    const name = nameOf(event)
    const tool = tools.find(({ keys }) => keys.includes(name))
    const steer = steering(name, target.closest('button') !== null)
    if (!tool && !steer) return
    event.preventDefault()
    if (tool && tool.enabled?.() !== false) tool.run()
    if (!steer) return
    byKeys.value = true
    focusBoard()
    steer()
  })
  useListener('pointerdown', () => (byKeys.value = false))
  return byKeys
}
