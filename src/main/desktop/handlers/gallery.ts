import type { BrowserWindow } from 'electron'
import { Browser } from '../../features/gallery/browser'
import { ask } from '../../runtime/pool/ask'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'
import type { Runs } from './search'

export type Galleries = Pick<Browser, 'solutions'>

export function serveGallery(window: BrowserWindow, runs: Runs, pool: Pool): Galleries {
  const browser = new Browser((id) => runs.run(id))
  serve(window, 'gallery', {
    look: (request) => browser.look(request),
    rows: (span) => browser.rows(span),
    takeApart: (selection, control) => browser.takeApart(selection, pool, control),
    moves: (pieces, { signal }) => ask(pool, 'moves', { pieces }, signal),
  })
  return browser
}
