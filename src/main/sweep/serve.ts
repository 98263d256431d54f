import type { BrowserWindow } from 'electron'
import type { Pool } from '../pool/pool'

export function serveSweep(_window: BrowserWindow, _pool: Pool): void {}
