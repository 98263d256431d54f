import { CircleHelp, Eraser, Hand as HandIcon, Lightbulb } from '@lucide/vue'
import type { Hand } from '@shared/features/play/holding'
import { viewOf } from '@shared/picture/view'
import type { Command } from '../../base/commands/command'
import { useCommands } from '../../base/commands/commands-store'
import { heldCommands, type Holder, turnByMouse } from '../editor/held-commands'
import { usePlay } from './play-store'

/** `takeNext` puts the next, or the previous, loose piece in the hand. Returns what the right button does. */
export function usePlayCommands(hand: Hand, takeNext: (step: 1 | -1) => void): () => void {
  const play = usePlay()
  const holder: Holder = {
    view: () => viewOf(play.puzzle),
    held: () => hand.inReach,
    change(move) {
      hand.reach()
      hand.change(move)
    },
    nextWay(step) {
      hand.reach()
      return hand.nextWay(step)
    },
  }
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
    ...heldCommands('play', holder),
    {
      id: 'play-take-back',
      label: 'Take the piece back',
      key: 'Delete',
      otherKeys: ['Backspace'],
      icon: Eraser,
      enabled: () => hand.inReach !== undefined,
      run() {
        hand.reach()
        hand.takeBack()
      },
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
      enabled: () => hand.held !== undefined || play.searching,
      run: () => (hand.held ? hand.letGo() : play.stopAsking()),
    },
  ])
  return () => turnByMouse(holder)
}
