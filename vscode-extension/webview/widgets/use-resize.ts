import { useLayoutEffect, useRef } from 'preact/hooks';

/** Gives a `ref` for a `div`, and calls back whenever its size changes. The first render's callback is the one that is kept. */
export function useResize(onResize: (element: HTMLElement) => void) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => onResize(element));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return ref;
}
