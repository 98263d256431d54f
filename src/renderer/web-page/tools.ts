import {
  CornerRightDown,
  Eraser,
  FlipVertical2,
  Lightbulb,
  Redo,
  RotateCw,
  Shuffle,
  Undo2,
} from '@lucide/vue'
import { flipHeld, tipHeld, turnHeld } from '@shared/features/editor/held-piece'
import type { Player } from '@shared/features/web-page/player'
import type { Component } from 'vue'
import type { PageGame } from './use-game'

/** A command of the page. One with an icon has a button. */
export interface Tool {
  readonly label: string
  /** As in "Shift+R". */
  readonly keys: readonly string[]
  readonly icon?: Component
  readonly enabled?: () => boolean
  run(): void
}

export function toolsOf(game: PageGame, player: Player): Tool[] {
  const { grid } = player.hand
  const { pieces, turned } = game.puzzle
  const mayTurn = (): boolean => (player.moves ?? 'fixed') !== 'fixed'
  const afterLettingGo = (action: () => void) => () => {
    player.chooseLaid()
    action()
  }
  const turns: Tool[] = [
    {
      label: 'Turn',
      keys: ['R'],
      icon: RotateCw,
      enabled: mayTurn,
      run: () => player.change((held) => turnHeld(grid, held)),
    },
    {
      label: 'Turn back',
      keys: ['Shift+R'],
      enabled: mayTurn,
      run: () => player.change((held) => turnHeld(grid, held, false)),
    },
  ]
  const tip = (x: number, y: number): Pick<Tool, 'enabled' | 'run'> => ({
    enabled: mayTurn,
    run: () => player.change((held) => tipHeld(grid, held, { x, y }, turned)),
  })
  const tips: Tool[] = [
    { label: 'Tip', keys: ['T'], icon: CornerRightDown, ...tip(0, 1) },
    { label: 'Tip back', keys: ['Shift+T'], ...tip(0, -1) },
    { label: 'Roll', keys: ['S'], icon: Redo, ...tip(1, 0) },
    { label: 'Roll back', keys: ['Shift+S'], ...tip(-1, 0) },
    {
      label: 'Refit',
      keys: ['D'],
      icon: Shuffle,
      enabled: () => !player.isInTray,
      run: () => player.nextWay(1),
    },
  ]
  const flip: Tool = {
    label: 'Flip',
    keys: ['F'],
    icon: FlipVertical2,
    enabled: () => player.moves === 'free',
    run: () => player.change((held) => flipHeld(grid, held, turned)),
  }
  return [
    ...(pieces.some(({ moves }) => moves !== 'fixed') ? turns : []),
    ...(grid.isSolid ? tips : []),
    ...(pieces.some(({ moves }) => moves === 'free') ? [flip] : []),
    { label: 'Take the piece back', keys: ['Delete', 'Backspace'], run: () => player.takeBack() },
    { label: 'Let go', keys: ['Escape'], run: () => player.chooseLaid() },
    {
      label: 'Undo',
      keys: ['Ctrl+Z', 'U'],
      icon: Undo2,
      enabled: () => game.canStep(-1) || player.hand.held !== undefined,
      run: () => (player.hand.held ? player.chooseLaid() : afterLettingGo(() => game.step(-1))()),
    },
    { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: afterLettingGo(() => game.step(1)) },
    {
      label: 'Clear',
      keys: ['Shift+Delete'],
      icon: Eraser,
      enabled: () => game.position.length > 0,
      run: afterLettingGo(() => game.move([])),
    },
    { label: 'Hint', keys: ['H'], icon: Lightbulb, run: afterLettingGo(game.hint) },
  ]
}
