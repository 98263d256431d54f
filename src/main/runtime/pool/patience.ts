/**
 * Gives `work` a signal that aborts when the time is up, `outer` aborts or `work` calls `giveUp`.
 * If `work` then throws the signal's reason, that is no fault, and the result is undefined.
 */
export async function within<Result>(
  seconds: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal, giveUp: () => void) => Promise<Result>,
): Promise<Result | undefined> {
  if (outer?.aborted) return undefined
  const patience = new AbortController()
  const giveUp = (): void => patience.abort()
  const timer = seconds < Infinity ? setTimeout(giveUp, Math.max(0, 1000 * seconds)) : undefined
  outer?.addEventListener('abort', giveUp)
  try {
    return await work(patience.signal, giveUp)
  } catch (error) {
    if (error !== patience.signal.reason) throw error
    return undefined
  } finally {
    clearTimeout(timer)
    outer?.removeEventListener('abort', giveUp)
  }
}
