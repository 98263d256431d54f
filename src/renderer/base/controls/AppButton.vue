<script setup lang="ts">
const { variant = 'plain', removes } = defineProps<{
  variant?: 'primary' | 'plain' | 'quiet'
  /** For a button that stands for the next thing once it has removed one: it ignores repeats. */
  removes?: boolean
}>()

function ignoreRepeat(event: MouseEvent | KeyboardEvent): void {
  const isRepeat = 'key' in event ? event.repeat && event.key === 'Enter' : event.detail > 1
  if (!removes || !isRepeat) return
  event.preventDefault()
  event.stopImmediatePropagation()
}
</script>

<template>
  <button
    type="button"
    class="button"
    :class="variant"
    @click.capture="ignoreRepeat"
    @keydown="ignoreRepeat"
  >
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 30px;
  padding: 0 12px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  white-space: nowrap;
  cursor: pointer;
}
.plain {
  border-color: var(--line-strong);
  background: var(--panel);
}
.quiet {
  padding: 0 8px;
}
.button:enabled:hover {
  background: var(--sunken);
}
.primary {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.primary:enabled:hover {
  background: var(--accent-hover);
}
.button[aria-pressed='true'],
.button[aria-pressed='true']:enabled:hover {
  background: var(--accent-soft);
  color: var(--accent-text);
}
.button:disabled {
  opacity: 0.4;
  cursor: default;
}
</style>
