import { shallowReactive } from 'vue'

const PREFIX = 'polydance:'

/** Where the browser refuses its storage, as in a sandboxed frame, this alone remembers. */
const written = shallowReactive(new Map<string, string>())

export function recall(key: string): string | undefined {
  try {
    return written.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined
  } catch {
    return undefined
  }
}

export function remember(key: string, text: string): void {
  written.set(key, text)
  try {
    localStorage.setItem(PREFIX + key, text)
  } catch {
    // The game goes on, and is forgotten when the page closes.
  }
}
