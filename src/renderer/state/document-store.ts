import type { NamedCover } from '@shared/cover/problem'
import { checkEdit } from '@shared/features/editor/check-edit'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import type { Subject } from '@shared/solver/search/subject'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { sameData } from '../base/same-data'

const UNDO_STEPS = 1000

/**
 * The open document and its history. A puzzle is immutable and never a Vue proxy, so it can be
 * compared by identity and sent to another process as it is.
 */
export const useDocument = defineStore('document', () => {
  const puzzle = shallowRef(emptyPuzzle(GRIDS[0].name))
  /** Set when the document is an exact cover problem. `puzzle` is then empty, and takes no edits. */
  const cover = shallowRef<NamedCover | null>(null)
  /** The name of the file that it came from or was saved to. Only the main process knows the path. */
  const fileName = ref<string | null>(null)
  /** Rises whenever another document is loaded. */
  const opened = ref(0)

  /** The puzzle as it was opened or saved, or null when it is stored nowhere. */
  const saved = shallowRef<Puzzle | null>(puzzle.value)
  const past = shallowRef<readonly Puzzle[]>([])
  const future = shallowRef<readonly Puzzle[]>([])

  const subject = computed<Subject>(() =>
    cover.value ? { type: 'cover', cover: cover.value } : { type: 'puzzle', puzzle: puzzle.value },
  )
  const name = computed(() => fileName.value ?? (puzzle.value.title || 'Untitled'))
  const dirty = computed(() => !sameData(puzzle.value, saved.value))
  const canUndo = computed(() => past.value.length > 0)
  const canRedo = computed(() => future.value.length > 0)

  /** One undo step, unless nothing changes. A result that is no valid puzzle is refused. */
  function edit(change: (puzzle: Puzzle) => Puzzle): void {
    if (cover.value) return
    const changed = change(puzzle.value)
    if (!sameData(changed, puzzle.value)) advanceTo(changed)
  }

  /** One undo step even if the puzzle is equal: a slit of the knife changes only the cutting. */
  function advanceTo(changed: Puzzle): void {
    checkEdit(puzzle.value, changed)
    past.value = [...past.value, puzzle.value].slice(-UNDO_STEPS)
    future.value = []
    puzzle.value = changed
  }

  function step(from: typeof past, to: typeof past): void {
    const next = from.value.at(-1)
    if (!next) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, puzzle.value]
    puzzle.value = next
  }

  function load(next: Subject, origin: { fileName: string | null; dirty: boolean }): void {
    puzzle.value = next.type === 'puzzle' ? next.puzzle : emptyPuzzle(GRIDS[0].name)
    cover.value = next.type === 'cover' ? next.cover : null
    fileName.value = origin.fileName
    saved.value = origin.dirty ? null : puzzle.value
    past.value = []
    future.value = []
    opened.value++
  }

  /** `written` may be older than `puzzle`, since editing goes on while a file is written. */
  function markSaved(written: Puzzle, savedAs: string): void {
    saved.value = written
    fileName.value = savedAs
  }

  return {
    puzzle,
    cover,
    subject,
    fileName,
    name,
    opened,
    dirty,
    canUndo,
    canRedo,
    edit,
    advanceTo,
    undo: () => step(past, future),
    redo: () => step(future, past),
    load,
    markSaved,
  }
})
