import { signal } from '@preact/signals';

const lifetimeMilliseconds = 6000;

/** A short-lived sentence, such as why a drag was refused. */
export const toast = signal<{ text: string; icon: 'warning' | 'check' }>();

let timer: number | undefined;

export function showToast(text: string, icon: 'warning' | 'check' = 'warning'): void {
  toast.value = { text, icon };
  window.clearTimeout(timer);
  timer = window.setTimeout(hideToast, lifetimeMilliseconds);
}

export function hideToast(): void {
  toast.value = undefined;
}
