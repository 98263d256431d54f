/**
 * A fault in what the user gave us, as opposed to a fault of ours. The message is one sentence for
 * that user, naming the place and the cause. The command line exits with status 2 on it.
 */
export class InputError extends Error {
  override readonly name = 'InputError'
}

/** Refuses input, as in "pieces[0].cells: a piece needs at least one cell". */
export function refuse(place: string, cause: string): never {
  throw new InputError(`${place}: ${cause}`)
}

/** The sentence to show for anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** What some work returns, or else its refusal. Any other error is a fault of ours, and is thrown. */
export function outcomeOf<T>(work: () => T): T | InputError {
  try {
    return work()
  } catch (error) {
    if (error instanceof InputError) return error
    throw error
  }
}
