<script setup lang="ts">
import { counted, formatCount } from '@shared/wording'
import { storeToRefs } from 'pinia'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useDocument } from '../../state/document-store'
import { useQuestion } from '../../state/question-store'
import ReadingChoice from './ReadingChoice.vue'

const store = useDocument()
const { question } = storeToRefs(useQuestion())
const { answer } = useQuestion()
</script>

<template>
  <ModalDialog v-if="question?.type === 'discard'" title="Save your changes?" @close="answer(null)">
    <p>“{{ store.name }}” has changes that will be lost unless you save them.</p>
    <template #actions>
      <AppButton class="apart" @click="answer('discard')">Discard</AppButton>
      <AppButton @click="answer(null)">Cancel</AppButton>
      <AppButton variant="primary" autofocus @click="answer('save')">Save</AppButton>
    </template>
  </ModalDialog>
  <ModalDialog
    v-else-if="question?.type === 'overwrite'"
    title="The file has changed"
    :width="480"
    @close="answer(null)"
  >
    <p>
      “{{ store.name }}” was changed outside this window. Overwriting it loses those changes. To
      keep both versions, save yours under another name.
    </p>
    <template #actions>
      <AppButton class="apart" @click="answer('overwrite')">Overwrite</AppButton>
      <AppButton @click="answer(null)">Cancel</AppButton>
      <AppButton variant="primary" autofocus @click="answer('save-as')">Save As…</AppButton>
    </template>
  </ModalDialog>
  <ModalDialog v-else-if="question?.type === 'grid'" title="Change the grid?" @close="answer(null)">
    <p>
      A book has one grid, and a new grid starts empty. This removes the pieces and all
      {{ formatCount(store.book.figures.length) }} figures. Undo brings them back.
    </p>
    <template #actions>
      <AppButton class="apart" @click="answer('discard')">Remove the figures</AppButton>
      <AppButton variant="primary" autofocus @click="answer(null)">Cancel</AppButton>
    </template>
  </ModalDialog>
  <ModalDialog
    v-else-if="question?.type === 'cut'"
    title="Replace the pieces?"
    @close="answer(null)"
  >
    <p>
      This tool cuts the board into new pieces. They take the place of the
      {{ counted(question.pieces, 'piece') }} that
      {{ store.book.figures.length > 1 ? 'the book’s figures share' : 'you have' }}.
      <template v-if="question.traced"
        >To show where piece {{ question.traced }} lies, pin it instead.</template
      >
    </p>
    <template #actions>
      <AppButton class="apart" @click="answer('discard')">Replace the pieces</AppButton>
      <AppButton :autofocus="!question.traced" @click="answer(null)">Cancel</AppButton>
      <AppButton v-if="question.traced" variant="primary" autofocus @click="answer('pin')"
        >Pin it</AppButton
      >
    </template>
  </ModalDialog>
  <ModalDialog
    v-else-if="question?.type === 'reading'"
    :title="question.readings.length > 1 ? 'Which is meant?' : 'Is this what is meant?'"
    :width="question.readings.length > 2 ? 640 : 440"
    @close="answer(null)"
  >
    <p>
      {{ question.label }}
      {{
        question.readings.length > 1
          ? 'can be read in several ways. Pick one.'
          : 'is not quite clear. Click the preview if it is right.'
      }}
    </p>
    <div class="readings">
      <ReadingChoice
        v-for="(reading, i) in question.readings"
        :key="i"
        :reading="reading"
        @click="answer(i + 1)"
      />
    </div>
  </ModalDialog>
  <ModalDialog v-else-if="question" title="Which problem?" @close="answer(null)">
    <p>{{ question.label }} holds {{ question.choices.length }} problems.</p>
    <div class="choices">
      <AppButton v-for="(choice, i) in question.choices" :key="i" @click="answer(i + 1)">
        <span class="muted">{{ i + 1 }}</span> {{ choice }}
      </AppButton>
    </div>
    <template #actions>
      <AppButton variant="primary" @click="answer('all')">Open all as a book</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
.apart {
  margin-right: auto;
}
.readings {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(180px, 1fr));
  gap: 10px;
  margin-top: 12px;
}
.choices {
  display: grid;
  gap: 6px;
  margin-top: 12px;
}
.choices > button {
  justify-content: flex-start;
  overflow: hidden;
}
</style>
