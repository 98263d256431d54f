import { hasTypingTo } from './typing'

const isMac = navigator.userAgent.includes('Macintosh')

/** Electron's names of keys, where the browser's differ. */
const EVENT_KEYS: Readonly<Record<string, string>> = {
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Plus: '+',
  Space: ' ',
  Esc: 'Escape',
  Return: 'Enter',
}

const SHOWN_KEYS: Readonly<Record<string, string>> = {
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
  Plus: '+',
  ...(isMac ? { CmdOrCtrl: '⌘', Shift: '⇧', Alt: '⌥' } : { CmdOrCtrl: 'Ctrl', Return: 'Enter' }),
}

/** The signs of the US layout that shortcuts use, on keys where other alphabets have letters. */
const SIGNS: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Period: '.',
}

/**
 * The key as shortcuts name it. Layouts such as Russian and Greek have no Latin letters, so there a
 * key stands for what the US layout has in its place: ы is S.
 */
export function shortcutKey({ key, code }: KeyboardEvent): string {
  if (!/^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u.test(key)) return key
  return /^Key([A-Z])$/.exec(code)?.[1] ?? SIGNS[code] ?? key
}

export function matchesKey(key: string, event: KeyboardEvent): boolean {
  const parts = key.split('+')
  const name = parts[parts.length - 1]
  const wanted = EVENT_KEYS[name] ?? name
  // Whether a sign or a digit needs Shift depends on the keyboard's layout.
  const anyShift = /^[^a-z ]$/i.test(wanted) && !parts.includes('Shift')
  return (
    shortcutKey(event).toLowerCase() === wanted.toLowerCase() &&
    (isMac ? event.metaKey : event.ctrlKey) === parts.includes('CmdOrCtrl') &&
    event.altKey === parts.includes('Alt') &&
    (anyShift || event.shiftKey === parts.includes('Shift'))
  )
}

/** "Ctrl+S", or "⌘S" on a Mac. */
export function shownKey(key: string): string {
  const parts = key.split('+').map((part) => SHOWN_KEYS[part] ?? part)
  return parts.join(isMac ? '' : '+')
}

/** "Save (Ctrl+S)". */
export function withKey(label: string, key: string | undefined): string {
  return key ? `${label} (${shownKey(key)})` : label
}

export function isTextField(element: EventTarget | null): boolean {
  return (
    element instanceof Element &&
    element.matches(
      'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])',
    )
  )
}

/** Whether the control that has the focus has its own use for this key. */
export function belongsToControl(event: KeyboardEvent): boolean {
  const { target, ctrlKey, metaKey } = event
  const key = shortcutKey(event)
  if (!(target instanceof Element) || /^F\d+$/.test(key)) return false
  const moves = /^(Arrow|Home|End|Page)/.test(key)
  if (ctrlKey || metaKey) {
    if (!isTextField(target)) return false
    if (/^[yz]$/i.test(key)) return hasTypingTo(event.shiftKey || /y/i.test(key) ? 'redo' : 'undo')
    return moves || /^([acvx]|Backspace|Delete)$/i.test(key)
  }
  if (isTextField(target) || target.matches('select')) return true
  if (moves) return target.matches('input:not([type=checkbox]), [role=radio], [role=slider]')
  return (key === ' ' || key === 'Enter') && target.matches('button, input, summary')
}
