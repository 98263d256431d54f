import { messageOf } from '@shared/input-error'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

interface Notice {
  readonly tone: 'error' | 'warning' | 'message'
  readonly text: string
  readonly action?: { readonly label: string; run(): unknown }
  /** Whether it is about more than the last thing that the user did, and so outlasts an edit. */
  readonly lasts?: boolean
}

const MESSAGE_MILLISECONDS = 5000
const MOST_NOTICES = 3
const MOST_LINES = 6

/**
 * Sentences shown over the stage. A plain message fades. Any other stays until it is dismissed or,
 * unless it `lasts`, until the next edit. An error also goes with the next command.
 */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<readonly Notice[]>([])

  function add(notice: Notice): void {
    const others = notices.value.filter(({ text }) => text !== notice.text)
    notices.value = [...others, notice].slice(-MOST_NOTICES)
  }

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((each) => each !== notice)
  }

  /** Takes back a sentence that no longer holds. */
  function retract(text: string): void {
    notices.value = notices.value.filter((each) => each.text !== text)
  }

  function clear(): void {
    notices.value = []
  }

  /** Takes back what was said of the user's last step: all of it, or that of one tone. */
  function expire(tone?: Notice['tone']): void {
    notices.value = notices.value.filter((each) => each.lasts || (tone && each.tone !== tone))
  }

  function tell(text: string, action?: Notice['action']): void {
    const notice: Notice = { tone: 'message', text, action }
    add(notice)
    if (!action) setTimeout(() => dismiss(notice), MESSAGE_MILLISECONDS)
  }

  function warn(text: string, { lasts = false } = {}): void {
    add({ tone: 'warning', text, lasts })
  }

  /** More than there is room for become one notice, so that none pushes the first out. */
  function warnOfAll(texts: readonly string[], options?: Pick<Notice, 'lasts'>): void {
    if (texts.length < MOST_NOTICES) return texts.forEach((text) => warn(text, options))
    const rest = texts.length - MOST_LINES
    warn(
      [...texts.slice(0, MOST_LINES), ...(rest > 0 ? [`And ${rest} more.`] : [])].join('\n'),
      options,
    )
  }

  /** Shows a sentence, or anything that was thrown. */
  function fail(error: unknown, { lasts = false } = {}): void {
    add({ tone: 'error', text: messageOf(error), lasts })
  }

  /** Runs `action`, and shows why if it fails. */
  async function attempt(action: () => unknown): Promise<void> {
    try {
      await action()
    } catch (error) {
      fail(error)
    }
  }

  return { notices, tell, warn, warnOfAll, fail, attempt, dismiss, retract, expire, clear }
})
