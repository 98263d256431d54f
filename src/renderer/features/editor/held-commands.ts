import { CornerRightDown, FlipVertical2, Redo, RotateCcw, RotateCw, Shuffle } from '@lucide/vue'
import {
  flipHeld,
  type HeldPiece,
  mayFlip,
  tipHeld,
  turnHeld,
} from '@shared/features/editor/held-piece'
import type { View } from '@shared/picture/view'
import type { Grid } from '@shared/puzzle/grids/grid'
import type { Command } from '../../base/commands/command'

/** The keys that go up and down a solid's layers. */
export const LAYER_KEYS: Readonly<Record<string, 1 | -1 | undefined>> = { x: 1, z: -1 }

/** Whatever holds a piece: the player's hand, or the editor on the way to a pin. */
export interface Holder {
  view(): View
  held(): HeldPiece | undefined
  change(move: (held: HeldPiece) => HeldPiece): void
  /** Turns the piece to the next way in which it fits under the pointer. False if there is none. */
  nextWay(step: 1 | -1): boolean
}

/** The commands that turn a held piece. Each id begins with `prefix`. */
export function heldCommands(prefix: string, { view, held, change, nextWay }: Holder): Command[] {
  const mayTurn = (): boolean => (held()?.moves ?? 'fixed') !== 'fixed'
  const turn = (clockwise: boolean): Pick<Command, 'enabled' | 'run'> => ({
    enabled: mayTurn,
    run: () => change((piece) => turnHeld(view().grid, piece, clockwise)),
  })
  const tip = (x: number, y: number): Pick<Command, 'enabled' | 'run'> => ({
    enabled: () => mayTurn() && view().grid.isSolid,
    run: () => change((piece) => tipHeld(view().grid, piece, { x, y }, view().turned)),
  })
  const way = (step: 1 | -1): Pick<Command, 'enabled' | 'run'> => ({
    enabled: () => held() !== undefined,
    run: () => nextWay(step),
  })
  const commands: Command[] = [
    { id: 'turn', label: 'Turn the piece', key: 'R', icon: RotateCw, ...turn(true) },
    {
      id: 'turn-back',
      label: 'Turn the piece back',
      key: 'Shift+R',
      icon: RotateCcw,
      ...turn(false),
    },
    { id: 'tip', label: 'Tip the piece forward', key: 'T', icon: CornerRightDown, ...tip(0, 1) },
    { id: 'tip-back', label: 'Tip the piece backward', key: 'Shift+T', ...tip(0, -1) },
    { id: 'roll', label: 'Tip the piece to the right', key: 'S', icon: Redo, ...tip(1, 0) },
    { id: 'roll-back', label: 'Tip the piece to the left', key: 'Shift+S', ...tip(-1, 0) },
    {
      id: 'flip',
      label: 'Flip the piece',
      key: 'F',
      icon: FlipVertical2,
      enabled() {
        const piece = held()
        return piece !== undefined && mayFlip(view().grid, piece)
      },
      run: () => change((piece) => flipHeld(view().grid, piece, view().turned)),
    },
    { id: 'way', label: 'Next way that fits here', key: 'D', icon: Shuffle, ...way(1) },
    { id: 'way-back', label: 'Previous way that fits here', key: 'Shift+D', ...way(-1) },
  ]
  return commands.map((command) => ({ ...command, id: `${prefix}-${command.id}` }))
}

/** What the right button does. A solid has up to 24 ways to lie, so it skips those that do not fit. */
export function turnByMouse({ view, change, nextWay }: Holder): void {
  if (!(view().grid.isSolid && nextWay(1))) change((piece) => turnHeld(view().grid, piece))
}

/** The keys that turn this piece, for a tip: "R turns, F flips." */
export function turningKeys(grid: Grid, held: HeldPiece): string {
  if (held.moves === 'fixed') return ''
  const flips = mayFlip(grid, held) ? ', F flips' : ''
  return grid.isSolid
    ? `D or the right button: next way that fits. R turns, T and S tip${flips}.`
    : `R turns${flips}.`
}
