import { onScopeDispose, shallowReactive } from 'vue'

/** For each dialog that is open, the function that closes it. */
const closers = shallowReactive(new Set<() => void>())

/** Counts the calling component as an open dialog for as long as it is mounted. */
export function useOpenDialog(close: () => void): void {
  closers.add(close)
  onScopeDispose(() => closers.delete(close))
}

export function isDialogOpen(): boolean {
  return closers.size > 0
}

export function closeDialogs(): void {
  for (const close of closers) close()
}
