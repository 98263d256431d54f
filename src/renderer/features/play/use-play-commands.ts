import {
  CircleHelp,
  Eraser,
  FlipVertical2,
  Hand as HandIcon,
  Lightbulb,
  RotateCcw,
  RotateCw,
} from '@lucide/vue'
import { flipHeld, turnHeld } from '@shared/features/editor/held-piece'
import type { Grid } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Command } from '../../base/commands/command'
import { useCommands } from '../../base/commands/commands-store'
import { usePlay } from './play-store'
import type { Hand } from './use-hand'

/** `takeNext` puts the next, or the previous, loose piece in the hand. */
export function usePlayCommands(hand: Hand, takeNext: (step: 1 | -1) => void): void {
  const play = usePlay()
  const grid = (): Grid => gridNamed(play.puzzle.grid)
  const mayTurn = (): boolean => (hand.held.value?.moves ?? 'fixed') !== 'fixed'
  const mayAsk = (): boolean => play.playable && !play.solved

  const moves: Command[] = [
    {
      id: 'play-next',
      label: 'Take the next piece',
      key: 'P',
      icon: HandIcon,
      run: () => takeNext(1),
    },
    {
      id: 'play-previous',
      label: 'Take the previous piece',
      key: 'Shift+P',
      run: () => takeNext(-1),
    },
    {
      id: 'play-turn',
      label: 'Turn the piece',
      key: 'R',
      icon: RotateCw,
      enabled: mayTurn,
      run: () => hand.change((held) => turnHeld(grid(), held)),
    },
    {
      id: 'play-turn-back',
      label: 'Turn the piece back',
      key: 'Shift+R',
      icon: RotateCcw,
      enabled: mayTurn,
      run: () => hand.change((held) => turnHeld(grid(), held, false)),
    },
    {
      id: 'play-flip',
      label: 'Flip the piece',
      key: 'F',
      icon: FlipVertical2,
      enabled: () => hand.held.value?.moves === 'free',
      run: () => hand.change((held) => flipHeld(grid(), held, play.puzzle.turned)),
    },
    {
      id: 'play-take-back',
      label: 'Take the piece back',
      key: 'Delete',
      otherKeys: ['Backspace'],
      icon: Eraser,
      enabled: () => Boolean(hand.held.value ?? hand.pointedAt.value),
      run: hand.takeBack,
    },
  ]
  const aids: Command[] = [
    {
      id: 'play-check',
      label: 'Can it be finished?',
      key: 'C',
      icon: CircleHelp,
      enabled: mayAsk,
      run: () => play.ask('verdict'),
    },
    {
      id: 'play-hint',
      label: 'Hint',
      key: 'H',
      icon: Lightbulb,
      enabled: mayAsk,
      run: () => play.ask('hint'),
    },
    {
      id: 'play-restart',
      label: 'Start again',
      key: 'Shift+Delete',
      enabled: () => play.position.length > 0,
      run: () => play.move([]),
    },
  ]

  useCommands([
    ...moves.map((command): Command => ({ ...command, menu: 'Tools', section: 10 })),
    ...aids.map((command): Command => ({ ...command, menu: 'Tools', section: 20 })),
    {
      id: 'play-cancel',
      label: 'Cancel',
      key: 'Esc',
      enabled: () => hand.held.value !== undefined || play.searching,
      run: () => (hand.held.value ? hand.letGo() : play.stopAsking()),
    },
  ])
}
