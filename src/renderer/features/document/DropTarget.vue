<script setup lang="ts">
import type { Offer } from '@shared/api/document'
import { checkFileSize } from '@shared/formats/file-size'
import { InputError, outcomeOf } from '@shared/input-error'
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { isTextField } from '../../base/commands/keys'
import { useNotices } from '../../base/controls/notices-store'
import { isDialogOpen } from '../../base/controls/open-dialogs'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useFiles } from '../../state/files-store'
import { useEditor } from '../editor/editor-store'

// Opens what is dropped on the window or pasted into it. Several files at once join the book.
const store = useDocument()
const files = useFiles()
const editor = useEditor()
const { attempt } = useNotices()
const figures = useFigures()
/** How many files are being held over the window. */
const hovering = ref(0)

async function read(file: File): Promise<Offer> {
  const label = file.name
  const tooLarge = outcomeOf(() => checkFileSize(file.size, label))
  if (tooLarge instanceof InputError) return { error: tooLarge.message }
  const content = await file.arrayBuffer().catch(() => null)
  if (!content) return { error: `${label}: cannot be read as a file` }
  return { bytes: new Uint8Array(content), label, fileName: file.name, ticket: null, dirty: false }
}

async function openFile(file: File): Promise<void> {
  return files.open(await read(file), async () => {
    // The browser refuses to read a dropped file that has since been rewritten.
    const fresh = await read(file)
    return 'error' in fresh && file.name === store.fileName ? null : fresh
  })
}

async function take(given: readonly File[]): Promise<void> {
  if (given.length === 1) return openFile(given[0])
  if (store.cover)
    throw new InputError('An exact cover problem has no figures. Start a new book first.')
  await figures.join(await Promise.all(given.map(read)))
}

async function pasteText(text: string): Promise<void> {
  await files.paste(text)
  editor.fits++
}

useEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files') || isDialogOpen()) return
  event.preventDefault()
  hovering.value = Math.max(1, event.dataTransfer.items.length)
})

useEventListener('dragleave', ({ relatedTarget }) => {
  if (!relatedTarget) hovering.value = 0
})

useEventListener('drop', (event) => {
  hovering.value = 0
  const dropped = [...(event.dataTransfer?.files ?? [])]
  if (dropped.length === 0) return
  event.preventDefault()
  void attempt(() => take(dropped))
})

useEventListener('paste', (event) => {
  if (event.defaultPrevented || isTextField(document.activeElement) || isDialogOpen()) return
  const { clipboardData } = event as ClipboardEvent
  // A spreadsheet offers a picture of its cells beside their text, and the text is what we want.
  const given = [...(clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith('image/'))
  const text = clipboardData?.getData('text/plain')
  if (given.length > 0) void attempt(() => take(given))
  else if (text?.trim()) void attempt(() => pasteText(text))
})
</script>

<template>
  <div v-if="hovering" class="target">
    <p class="floating">{{ hovering > 1 ? 'Drop to add to the book' : 'Drop to open' }}</p>
  </div>
</template>

<style scoped>
.target {
  position: fixed;
  z-index: 20;
  inset: 8px;
  display: grid;
  place-content: center;
  border: 2px dashed var(--accent);
  border-radius: 14px;
  background: color-mix(in srgb, var(--accent) 12%, transparent);
  pointer-events: none;
}
p {
  padding: 10px 18px;
  font-size: 15px;
  font-weight: 600;
}
</style>
