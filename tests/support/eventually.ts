import { vi } from 'vitest'

/** Vitest's own waits give up after a second, which loading a module can take on a busy machine. */
export function eventually(assertion: () => unknown) {
  // eslint-disable-next-line no-restricted-properties
  return vi.waitFor(assertion, { timeout: 60_000 })
}
