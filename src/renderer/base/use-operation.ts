import type { StartOperation } from '@shared/api/messages'
import { onScopeDispose, type Ref, shallowRef } from 'vue'
import { bridge } from './bridge'

export interface OperationSlot {
  readonly running: Readonly<Ref<boolean>>
  /**
   * Cancels the operation before. A cancelled operation reports nothing more and its promise never
   * settles, so the caller need not check whether an answer is stale.
   */
  start<Input, Progress, Result>(
    operation: StartOperation<Input, Progress, Result>,
    input: NoInfer<Input>,
    onProgress?: (progress: Progress) => void,
  ): Promise<Result>
  /** Makes the operation answer at once, with what it has. */
  stop(): void
  cancel(): void
}

let lastId = 0

/** Runs one operation of the main process at a time, and cancels it when the caller is unmounted. */
export function useOperation(): OperationSlot {
  const running = shallowRef(false)
  let current: { id: number; unlisten: () => void } | undefined

  function forget(): void {
    current?.unlisten()
    current = undefined
    running.value = false
  }

  function stop(): void {
    if (current) void bridge.operations.stop(current.id)
  }

  function cancel(): void {
    stop()
    forget()
  }

  const start: OperationSlot['start'] = (operation, input, onProgress) => {
    cancel()
    const id = ++lastId
    const unlisten = bridge.operations.onProgress((report) => {
      if (report.id === id) onProgress?.(report.progress as never)
    })
    current = { id, unlisten }
    running.value = true
    return operation({ id, input }).finally(() =>
      current?.id === id ? forget() : new Promise(() => undefined),
    )
  }

  onScopeDispose(cancel)
  return { running, start, stop, cancel }
}
