/** Lets `work` go on until it is done, it gives up, the time is up or `outer` aborts. None is a fault. */
export async function within(
  seconds: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal, giveUp: () => void) => Promise<void>,
): Promise<void> {
  if (outer?.aborted) return
  const patience = new AbortController()
  const giveUp = (): void => patience.abort()
  const timer = seconds < Infinity ? setTimeout(giveUp, Math.max(0, 1000 * seconds)) : undefined
  outer?.addEventListener('abort', giveUp)
  try {
    await work(patience.signal, giveUp)
  } catch (error) {
    if (error !== patience.signal.reason) throw error
  } finally {
    clearTimeout(timer)
    outer?.removeEventListener('abort', giveUp)
  }
}
