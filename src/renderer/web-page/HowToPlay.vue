<script setup lang="ts">
const { isSolid } = defineProps<{ texts: readonly string[]; isSolid: boolean }>()

const SOLID_KEYS = [
  ['X, Z', 'A layer up, or down'],
  ['T, S', 'Tip it forward, or roll it sideways'],
  ['D', 'Next way that fits here'],
]
const keys = [
  ['P', 'Take the next piece'],
  ['Arrows', 'Move the piece, or the cursor'],
  ['R', 'Turn it'],
  ...(isSolid ? SOLID_KEYS : [['F', 'Flip it']]),
  ['Enter', 'Lay it, or lift a laid piece'],
  ['Delete', 'Take it back'],
  ['Ctrl+Z', 'Undo'],
  ['H', 'Hint'],
]
</script>

<template>
  <p v-for="text in texts" :key="text" class="words" dir="auto">{{ text }}</p>
  <ul>
    <li>Drag a piece onto the board, and off it to take it back.</li>
    <li>Tap a piece to choose it. Tap it again to turn it, or use the buttons.</li>
    <li>A piece that does not fit waits in red until you turn or move it.</li>
    <li v-if="isSolid">
      Drop a piece on any cell that it should cover, and it turns to fit. Refit, or a tap on it,
      tries the next way.
    </li>
    <li>A hint lays one piece, and keeps yours if it can.</li>
  </ul>
  <dl>
    <template v-for="[key, effect] in keys" :key>
      <dt>
        <kbd>{{ key }}</kbd>
      </dt>
      <dd class="muted">{{ effect }}</dd>
    </template>
  </dl>
  <p class="muted">Made with Polydance.</p>
</template>

<style scoped>
p,
ul,
dl {
  margin: 0 0 12px;
}

ul {
  padding-left: 20px;
}

dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 3px 12px;
}

dd {
  margin: 0;
}

/* A phone has no keys. */
@media (any-hover: none) and (pointer: coarse) {
  dl {
    display: none;
  }
}
</style>
