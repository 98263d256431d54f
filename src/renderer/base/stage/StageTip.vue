<template>
  <p class="tip muted" aria-live="polite">
    <span><slot /></span>
  </p>
</template>

<style scoped>
.tip {
  display: flex;
  flex: 1 1 0;
  align-items: center;
  min-width: 0;
  /* Three lines, so that the picture keeps its room when the words change. */
  min-height: 45px;
  font-size: 12px;
  line-height: 15px;
}
span {
  padding: 0 6px;
  border-radius: 6px;
  background: var(--stage);
}
/* Where a bar needs the room, the tip is only spoken. */
@container (width < 780px) {
  .tip:has(+ .floating:not(.zoom)) {
    flex: 0 0 0;
    height: 0;
    overflow: hidden;
  }
}
</style>
