<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { exportPages } from '@shared/features/export/pages'
import { onScopeDispose, ref, watch } from 'vue'
import { bridge } from '../../base/bridge'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useNotices } from '../../base/controls/notices-store'
import { useDocument } from '../../state/document-store'
import { useGallery } from '../../state/gallery-store'
import { copyPicture } from './copy-picture'
import { useExport } from './export-store'
import ExportDialog from './ExportDialog.vue'
import { chosenInGallery } from './use-contents'

const store = useDocument()
const gallery = useGallery()
const exporter = useExport()
const notices = useNotices()

const isOpen = ref(false)
watch(
  () => store.opened,
  () => (isOpen.value = false),
)

onScopeDispose(bridge.export.onWarning(notices.warn))

/** The chosen solution as the stage shows it. The dialog's settings are out of sight, and play no part. */
async function copyImage(): Promise<void> {
  const { puzzle, overlay } = gallery
  const options = { ...DEFAULT_EXPORT_OPTIONS, overlay }
  const { solutions } = chosenInGallery()
  await copyPicture(await exportPages({ puzzle, solutions, options }).at(0), options.pngSize)
  notices.tell('Copied the image')
}

useCommands([
  {
    id: 'export',
    label: 'Export…',
    key: 'CmdOrCtrl+E',
    menu: 'File',
    section: 30,
    enabled: () => !store.cover,
    run() {
      exporter.choose({ overlay: gallery.overlay })
      isOpen.value = true
    },
  },
  {
    id: 'copy-image',
    label: 'Copy image',
    key: 'CmdOrCtrl+Shift+C',
    icon: Copy,
    menu: 'Edit',
    section: 5,
    enabled: () => gallery.current !== null,
    run: copyImage,
  },
])
</script>

<template>
  <CommandButton id="export" variant="plain" />
  <ExportDialog v-if="isOpen" @close="isOpen = false" />
</template>
