import { ChevronLeft, ChevronRight, Scissors } from '@lucide/vue'
import type { Command } from '../../base/commands/command'
import { useCommands } from '../../base/commands/commands-store'
import { useGallery } from '../../state/gallery-store'
import { useCutting } from '../pieces/cutting/cutting-store'

export function useSolutionCommands(): void {
  const gallery = useGallery()
  const cutting = useCutting()

  const hasEarlier = (): boolean => gallery.index > 0
  const hasLater = (): boolean => (gallery.number ?? gallery.index) < gallery.count

  const commands: Command[] = [
    {
      id: 'previous-solution',
      label: 'Previous solution',
      key: 'Left',
      otherKeys: ['Up'],
      icon: ChevronLeft,
      enabled: hasEarlier,
      run: () => gallery.step(-1),
    },
    {
      id: 'next-solution',
      label: 'Next solution',
      key: 'Right',
      otherKeys: ['Down'],
      icon: ChevronRight,
      enabled: hasLater,
      run: () => gallery.step(1),
    },
    {
      id: 'first-solution',
      label: 'First solution',
      key: 'Home',
      enabled: () => gallery.count > 0 && gallery.number !== 1,
      run: () => gallery.choose(0),
    },
    {
      id: 'last-solution',
      label: 'Last solution',
      key: 'End',
      enabled: () => gallery.count > 0 && gallery.number !== gallery.count,
      run: () => gallery.choose(gallery.count - 1),
    },
    {
      id: 'keep-solution',
      label: 'Keep this solution',
      key: 'K',
      enabled: () => gallery.current !== null,
      checked: () => gallery.isCurrentKept,
      run: gallery.toggleCurrentKept,
    },
    {
      id: 'reopen-as-cutting',
      label: 'Reopen as a cutting',
      icon: Scissors,
      menu: 'Puzzle',
      enabled: () => gallery.current !== null,
      run: () => cutting.reopen(gallery.current?.pieces ?? []),
    },
  ]
  useCommands(commands.map((command) => ({ menu: 'View', section: 55, ...command })))
}
