import { signal } from '@preact/signals';

const leastMilliseconds = 6000;
const millisecondsPerCharacter = 100;

/** A short-lived sentence, such as why a drag was refused. */
export const toast = signal<{ text: string; icon: 'warning' | 'check' }>();

let timer: number | undefined;

export function showToast(text: string, icon: 'warning' | 'check' = 'warning'): void {
  toast.value = { text, icon };
  window.clearTimeout(timer);
  timer = window.setTimeout(hideToast, Math.max(leastMilliseconds, text.length * millisecondsPerCharacter));
}

export function hideToast(): void {
  toast.value = undefined;
}
