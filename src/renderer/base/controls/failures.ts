import { InputError } from '@shared/input-error'
import type { App } from 'vue'
import { useNotices } from './notices-store'

/** Shows as a notice whatever is thrown and not caught: in a handler, a watcher, a timer or a promise. */
export function showUncaughtFailures(app: App): void {
  const notices = useNotices()

  function show(error: unknown): void {
    // Anything but a refusal is a fault of ours, and the console keeps its stack.
    if (!(error instanceof InputError)) console.error(error)
    notices.fail(error)
  }

  app.config.errorHandler = show
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault()
    show(event.reason)
  })
  window.addEventListener('error', (event) => {
    // The browser's remark on a ResizeObserver that lags a frame comes with no error, and is none.
    if (!event.error) return
    event.preventDefault()
    show(event.error)
  })
}
