import type { Component } from 'vue'
import CoverSummary from '../document/CoverSummary.vue'
import BoardPanel from '../editor/BoardPanel.vue'
import EditorStage from '../editor/EditorStage.vue'

// Where each feature appears in the window.

export interface Panes {
  readonly centre: Component
  readonly right?: Component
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
    puzzle: { centre: EditorStage, right: BoardPanel },
    cover: { centre: CoverSummary },
  },
]

/** At the right of the top bar. They are always mounted, so their commands work in every view. */
export const TOP_BAR_ACTIONS: readonly Component[] = []

/** In the bottom bar, from the left. They too are always mounted. */
export const STATUS_BAR_ITEMS: readonly Component[] = []
