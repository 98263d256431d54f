<script setup lang="ts">
import { MOST_CARDS } from '@shared/puzzle/edits/deck'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommandList, useCommands } from '../../base/commands/commands-store'
import AppButton from '../../base/controls/AppButton.vue'
import NumberField from '../../base/controls/NumberField.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import { useExport } from '../export/export-store'
import { useDeck } from './deck-store'

const [deck, exporter, commands] = [useDeck(), useExport(), useCommandList()]

useCommands([
  {
    id: 'make-cards',
    label: 'Make cards',
    key: 'M',
    menu: 'Tools',
    enabled: () => deck.progress === null,
    run: deck.make,
  },
  {
    id: 'export-booklet',
    label: 'Export the booklet…',
    menu: 'Tools',
    enabled: () => deck.cards.length > 0,
    run() {
      exporter.choose({ what: 'booklet', format: 'pdf' })
      return commands.find('export')?.run()
    },
  },
])
</script>

<template>
  <div class="deck-panel">
    <section aria-label="Make cards">
      <h2>Challenge cards</h2>
      <form class="row" novalidate @submit.prevent="deck.progress === null && deck.make()">
        <NumberField v-model="deck.count" label="Number of cards" :min="1" :max="MOST_CARDS" />
        <CommandButton id="make-cards" :variant="deck.cards.length > 0 ? 'plain' : 'primary'">
          {{ deck.cards.length > 0 ? 'Make new cards' : 'Make cards' }}
        </CommandButton>
      </form>
      <div v-if="deck.progress !== null" class="row">
        <progress aria-label="Making cards" :value="deck.progress" />
        <AppButton @click="deck.cancel">Cancel</AppButton>
      </div>
      <RefusalText v-if="deck.outcome?.failed" :text="deck.outcome.text" />
      <p v-else-if="deck.outcome" class="note" role="alert">{{ deck.outcome.text }}</p>
    </section>
    <section v-if="deck.cards.length > 0" aria-label="Deck">
      <label class="row">
        <input v-model="deck.showsAnswers" type="checkbox" />
        Show the answers
      </label>
      <CommandButton id="export-booklet" variant="primary" />
      <p class="muted">The cards are saved with the puzzle. Drag one to put it elsewhere.</p>
    </section>
    <section>
      <h3>Levels</h3>
      <p class="muted">
        Cards are ranked by the reasoning that they need: forced moves first, then how far one must
        look ahead to rule a move out. That is a model, and a person may find otherwise.
      </p>
    </section>
  </div>
</template>

<style scoped>
.deck-panel,
section {
  display: grid;
  align-content: start;
  gap: 8px;
}
.deck-panel {
  gap: 22px;
  padding: 18px 16px;
}
.row {
  display: flex;
  align-items: center;
  gap: 8px;
}
.row > input[type='checkbox'] {
  margin: 0;
}
progress {
  flex: auto;
  accent-color: var(--accent);
}
.note {
  color: var(--warning);
  font-size: 12px;
}
</style>
