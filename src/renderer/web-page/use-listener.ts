import { onScopeDispose } from 'vue'

/** Listens on the window for as long as the component lives. */
export function useListener<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener)
  onScopeDispose(() => removeEventListener(type, listener))
}
