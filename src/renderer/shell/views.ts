import type { Component } from 'vue'
import BoardCommands from '../features/boards/BoardCommands.vue'
import CluesCommand from '../features/clues/CluesCommand.vue'
import DancePanel from '../features/dance/DancePanel.vue'
import DanceStage from '../features/dance/DanceStage.vue'
import CoverSummary from '../features/document/CoverSummary.vue'
import ExportButton from '../features/export/ExportButton.vue'
import HelpButton from '../features/help/HelpButton.vue'
import KeptBar from '../features/kept/KeptBar.vue'
import PlayPanel from '../features/play/PlayPanel.vue'
import PlayStage from '../features/play/PlayStage.vue'
import CoverResults from '../features/search/CoverResults.vue'
import SearchStatus from '../features/search/SearchStatus.vue'
import SolveButton from '../features/search/SolveButton.vue'
import GalleryPanel from '../features/solutions/GalleryPanel.vue'
import SolutionStage from '../features/solutions/SolutionStage.vue'
import DesignPanel from './DesignPanel.vue'
import DesignStage from './DesignStage.vue'

// Where each feature appears in the window.

interface Panes {
  readonly centre: Component
  readonly right?: Component
  /** Stays in sight while the right pane scrolls. */
  readonly belowRight?: Component
}

export interface View {
  readonly id: string
  readonly label: string
  readonly puzzle: Panes
  /** Without these, the view is disabled while an exact cover problem is open. */
  readonly cover?: Panes
}

/** In the order of the view switch. A document opens in the first. */
export const VIEWS: readonly View[] = [
  {
    id: 'design',
    label: 'Design',
    puzzle: { centre: DesignStage, right: DesignPanel, belowRight: KeptBar },
    cover: { centre: CoverSummary },
  },
  {
    id: 'solutions',
    label: 'Solutions',
    puzzle: { centre: SolutionStage, right: GalleryPanel, belowRight: KeptBar },
    cover: { centre: CoverResults },
  },
  { id: 'play', label: 'Play', puzzle: { centre: PlayStage, right: PlayPanel } },
  { id: 'dance', label: 'Dance', puzzle: { centre: DanceStage, right: DancePanel } },
]

/** At the right of the top bar. They are always mounted, so their commands work in every view. */
export const TOP_BAR_ACTIONS: readonly Component[] = [
  BoardCommands,
  CluesCommand,
  ExportButton,
  SolveButton,
]

/** In the bottom bar, from the left. They too are always mounted. */
export const STATUS_BAR_ITEMS: readonly Component[] = [SearchStatus, HelpButton]
