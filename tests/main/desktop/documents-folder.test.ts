import { homedir } from 'node:os'
import { RecentFiles } from '@main/desktop/recent-files'
import { expect, test, vi } from 'vitest'

vi.mock('electron', () => ({
  app: {
    getPath(name) {
      throw new Error(`Failed to get '${name}' path`)
    },
  },
}))

test('dialogs start at home where there is no Documents folder', () => {
  expect(new RecentFiles({ values: { recent: [] } }).folder).toBe(homedir())
})
