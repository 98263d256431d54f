import { existsSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { InputError } from '@shared/input-error'
import { type BrowserWindow, dialog } from 'electron'

export interface FileType<Extension extends string> {
  readonly name: string
  readonly extension: Extension
}

export async function askWhatToOpen(
  window: BrowserWindow,
  folder: string,
): Promise<string | undefined> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    properties: ['openFile'],
    filters: [
      { name: 'Puzzles and problems', extensions: ['polydance', 'xmpuzzle', 'dlx', 'txt', 'csv'] },
      { name: 'Checkpoints', extensions: ['run', 'checkpoint'] },
      { name: 'All files', extensions: ['*'] },
    ],
  })
  return canceled ? undefined : filePaths[0]
}

/** Any number of files, whose figures are to join the book. */
export async function askWhatToJoin(window: BrowserWindow, folder: string): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Puzzles and drawn boards', extensions: ['polydance', 'xmpuzzle', 'txt'] },
      { name: 'All files', extensions: ['*'] },
    ],
  })
  return filePaths
}

/** The extension that the user types decides the type. Without one it is the first of `types`. */
export async function askWhereToSave<Extension extends string>(
  window: BrowserWindow,
  suggestion: { folder: string; name: string },
  types: readonly FileType<Extension>[],
): Promise<{ path: string; extension: Extension } | undefined> {
  const usual = types[0].extension
  // The name comes from the page, and must not lead out of the folder.
  const name = suggestion.name.replace(/[\p{Cc}/\\:*?"<>|]/gu, ' ').slice(0, 100)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(suggestion.folder, `${name.trim()}.${usual}`),
    filters: types.map(({ name, extension }) => ({ name, extensions: [extension] })),
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return undefined
  const typed = types.find(({ extension }) => `.${extension}` === extname(filePath).toLowerCase())
  if (typed) return { path: filePath, extension: typed.extension }

  // The dialog has not asked about replacing the file with the longer name.
  const path = `${filePath}.${usual}`
  if (existsSync(path)) {
    throw new InputError(`${basename(path)} already exists; to replace it, choose it by that name`)
  }
  return { path, extension: usual }
}
