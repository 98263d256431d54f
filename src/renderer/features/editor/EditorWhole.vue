<script setup lang="ts">
import { computed } from 'vue'
import { useDocument } from '../../state/document-store'
import BoardWhole from './BoardWhole.vue'
import { useEditor } from './editor-store'

const [store, editor] = [useDocument(), useEditor()]
const pieces = computed(() => {
  const shown = editor.toolPieces ?? store.puzzle.placed
  return shown.filter((pin) => pin !== editor.holding?.from)
})
</script>

<template>
  <BoardWhole
    :puzzle="store.puzzle"
    :pieces
    :landing="editor.holding ? editor.landing : undefined"
  />
</template>
