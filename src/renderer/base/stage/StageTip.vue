<template>
  <p class="tip muted" aria-live="polite"><slot /></p>
</template>

<style scoped>
.tip {
  position: absolute;
  bottom: 18px;
  left: 12px;
  max-width: calc(100% - 146px);
  padding: 5px 10px;
  border-radius: var(--radius);
  background: var(--stage);
  font-size: 12px;
  pointer-events: none;
}
</style>
