import { onScopeDispose } from 'vue'

/** Listens on the window for as long as the component lives. */
export function useListener<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: AddEventListenerOptions,
): void {
  addEventListener(type, listener, options)
  onScopeDispose(() => removeEventListener(type, listener))
}
