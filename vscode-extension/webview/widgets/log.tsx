import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useResize } from './use-resize';

/** Stays at the latest line, unless the user has scrolled away from it. */
export function Log({ label, children }: { label: string; children: ComponentChildren }) {
  const isAtEnd = useRef(true);
  const keepAtEnd = (element: HTMLElement): void => {
    if (isAtEnd.current) element.scrollTop = element.scrollHeight;
  };
  const log = useResize(keepAtEnd);
  useLayoutEffect(() => {
    if (log.current) keepAtEnd(log.current);
  }, [children]);
  const noteScroll = ({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void => {
    isAtEnd.current = scrollTop + clientHeight >= scrollHeight - 4;
  };
  return (
    <div
      ref={log}
      class="scroll log"
      role="log"
      aria-live="off"
      aria-label={label}
      tabIndex={0}
      onScroll={(event) => noteScroll(event.currentTarget)}
    >
      {children}
    </div>
  );
}
