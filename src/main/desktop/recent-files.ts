import { EventEmitter } from 'node:events'
import { dirname } from 'node:path'
import { documentsFolder } from './documents-folder'
import type { Settings } from './settings'

const MOST_RECENT = 10

/** The files last opened or saved, the latest first. */
export class RecentFiles extends EventEmitter<{ change: [] }> {
  constructor(private readonly settings: Settings) {
    super()
  }

  get paths(): readonly string[] {
    return this.settings.values.recent
  }

  /** Where a file dialog should start. */
  get folder(): string {
    return this.paths.length > 0 ? dirname(this.paths[0]) : documentsFolder()
  }

  add(path: string): void {
    this.replace([path, ...this.paths.filter((each) => each !== path)].slice(0, MOST_RECENT))
  }

  clear(): void {
    this.replace([])
  }

  private replace(recent: string[]): void {
    this.settings.change({ recent })
    this.emit('change')
  }
}
