import { defineStore } from 'pinia'
import { reactive } from 'vue'

/** Whether each section that the user has opened or folded is open, by the section's name. */
export const useFolds = defineStore('folds', () => ({
  chosen: reactive(new Map<string, boolean>()),
}))
