import { homedir } from 'node:os'
import { app } from 'electron'

/** Where a file dialog starts that has no better place. Electron throws if Documents was moved away. */
export function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return homedir()
  }
}
