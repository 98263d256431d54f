import { powerSaveBlocker } from 'electron'

/** Longer than any one request to a worker takes, so that a search has no break in its wakefulness. */
const AWAKE_MILLISECONDS = 60_000

let timer: NodeJS.Timeout | undefined

/** Keeps the computer from falling asleep for the next minute. Its screen may still go dark. */
export function stayAwake(): void {
  if (timer) return void timer.refresh()
  const blocker = powerSaveBlocker.start('prevent-app-suspension')
  timer = setTimeout(() => {
    powerSaveBlocker.stop(blocker)
    timer = undefined
  }, AWAKE_MILLISECONDS).unref()
}
