import { join } from 'node:path'
import { wholeNumber } from '@shared/schemas'
import * as v from 'valibot'
import { StoredFile } from './stored-file'

const length = v.pipe(wholeNumber, v.minValue(1))

const schema = v.object({
  version: v.literal(1),
  window: v.object({ width: length, height: length, maximized: v.boolean() }),
  /** Paths, the latest first. */
  recent: v.array(v.string()),
})
type Values = v.InferOutput<typeof schema>

const DEFAULTS: Values = {
  version: 1,
  window: { width: 1440, height: 900, maximized: false },
  recent: [],
}

/** What the app remembers besides the document. */
export class Settings {
  readonly file: StoredFile<Values>
  values: Values

  constructor(folder: string) {
    this.file = new StoredFile(
      join(folder, 'settings.json'),
      schema,
      'The window size and recent files',
    )
    this.values = this.file.read() ?? DEFAULTS
  }

  change(changes: Partial<Values>): void {
    this.values = { ...this.values, ...changes }
    // Nothing waits for the write. If it fails, the window says so, as for any unhandled rejection.
    void this.file.write(this.values)
  }
}
