<script setup lang="ts">
import type { Offer } from '@shared/api/document'
import { checkFileSize } from '@shared/formats/file-size'
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { isTextField } from '../../base/commands/keys'
import { useNotices } from '../../base/controls/notices-store'
import { isDialogOpen } from '../../base/controls/open-dialogs'
import { useDocument } from '../../state/document-store'
import { useFiles } from '../../state/files-store'
import { useEditor } from '../editor/editor-store'

// Opens what is dropped on the window or pasted into it.
const store = useDocument()
const files = useFiles()
const editor = useEditor()
const { attempt } = useNotices()
const hovering = ref(false)

async function read(file: File): Promise<Offer> {
  const label = file.name
  const content = await file.arrayBuffer().catch(() => null)
  if (!content) return { error: `${label}: cannot be read as a file` }
  return { bytes: new Uint8Array(content), label, fileName: file.name, ticket: null, dirty: false }
}

async function openFile(file: File): Promise<void> {
  checkFileSize(file.size, file.name)
  return files.open(await read(file), async () => {
    // The browser refuses to read a dropped file that has since been rewritten.
    const fresh = await read(file)
    return 'error' in fresh && file.name === store.fileName ? null : fresh
  })
}

async function pasteText(text: string): Promise<void> {
  await files.paste(text)
  editor.fits++
}

useEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files') || isDialogOpen()) return
  event.preventDefault()
  hovering.value = true
})

useEventListener('dragleave', ({ relatedTarget }) => {
  if (!relatedTarget) hovering.value = false
})

useEventListener('drop', (event) => {
  hovering.value = false
  const file = event.dataTransfer?.files[0]
  if (!file) return
  event.preventDefault()
  void attempt(() => openFile(file))
})

useEventListener('paste', (event) => {
  if (event.defaultPrevented || isTextField(document.activeElement) || isDialogOpen()) return
  const { clipboardData } = event as ClipboardEvent
  // A spreadsheet offers a picture of its cells beside their text, and the text is what we want.
  const file = [...(clipboardData?.files ?? [])].find(({ type }) => !type.startsWith('image/'))
  const text = clipboardData?.getData('text/plain')
  if (file) void attempt(() => openFile(file))
  else if (text?.trim()) void attempt(() => pasteText(text))
})
</script>

<template>
  <div v-if="hovering" class="target"><p class="floating">Drop to open</p></div>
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
