import { computed, useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { DragOverlay } from '../design/drag';
import { SelectionBox } from '../design/handles';
import { Hover } from '../design/hover';
import { editTextAt, openMenuAt, startDesignGesture } from '../design/pointer';
import { isEditingText, TextEditor } from '../design/text-editor';
import { choices } from '../state/choices';
import { connected, pointer, sections } from '../state/live';
import { classes, px } from '../widgets/styling';
import { useResize } from '../widgets/use-resize';
import { screenElement } from './focus';
import { contains } from './geometry';
import { Outlines } from './outlines';
import { picture, pixelAt, room, scale, zoom } from './picture';
import { startTouch } from './touch';
import { zoomByWheel } from './wheel-zoom';

const hasPicture = computed(() => picture.value !== undefined);

const isOverKey = computed(() => {
  const at = pointer.value;
  const components = sections.frame.value?.components ?? [];
  return at !== undefined && components.some((item) => item.kind === 'key' && contains(item, at));
});

/** The space around the module's screen, which scrolls when the zoom is too large for it. */
export function Viewport({ hidden }: { hidden: boolean }) {
  const ref = useResize((viewport) => {
    if (viewport.offsetWidth === 0) return;
    const margin = 2 * parseFloat(getComputedStyle(viewport).paddingLeft);
    room.value = { width: viewport.offsetWidth - margin, height: viewport.offsetHeight - margin };
  });
  // A box around components can start beside the screen, and a click there selects the page.
  const startBesideScreen = (viewport: HTMLElement, down: PointerEvent): void => {
    const screen = screenElement();
    const isBesideScreen = down.target === viewport && down.offsetX < viewport.clientWidth && down.offsetY < viewport.clientHeight;
    if (screen && isBesideScreen && down.button === 0 && choices.mode.value === 'design') startDesignGesture(screen, down);
  };
  return (
    <div
      ref={ref}
      class={classes('viewport', { fit: choices.zoom.value === 'fit' })}
      hidden={hidden}
      onPointerDown={(event) => startBesideScreen(event.currentTarget, event)}
      onWheel={(event) => zoomByWheel(event.currentTarget, event)}
    >
      {hasPicture.value && <Screen />}
    </div>
  );
}

/** The module's screen, with all that is drawn over it. */
function Screen() {
  const isButtonDown = useSignal(false);
  const isDesign = choices.mode.value === 'design';
  const startGesture = (screen: HTMLElement, down: PointerEvent): void => {
    if (down.button !== 0) return;
    if (isDesign) startDesignGesture(screen, down);
    else startTouch(screen, down);
  };
  const trackPointer = (screen: HTMLElement, event: PointerEvent): void => {
    const at = pixelAt(screen, event);
    const frame = sections.frame.value;
    const isOnScreen = frame !== undefined && contains({ x: 0, y: 0, width: frame.width, height: frame.height }, at);
    isButtonDown.value = event.buttons !== 0;
    pointer.value = isOnScreen ? at : undefined;
  };
  return (
    <div
      class={classes('screen', { stale: !connected.value, 'over-key': isOverKey.value })}
      style={{ '--zoom': String(zoom.value) }}
      data-mode={choices.mode.value}
      tabIndex={-1}
      onPointerDown={(event) => startGesture(event.currentTarget, event)}
      onPointerMove={(event) => trackPointer(event.currentTarget, event)}
      onPointerLeave={() => (pointer.value = undefined)}
      onDblClick={(event) => isDesign && editTextAt(event.currentTarget, event)}
      onContextMenu={(event) => isDesign && !isEditingText.value && openMenuAt(event.currentTarget, event)}
    >
      <Canvas />
      <Outlines />
      {isDesign && (
        <>
          {!isButtonDown.value && !isEditingText.value && <Hover />}
          <SelectionBox />
          <DragOverlay />
          <TextEditor />
        </>
      )}
    </div>
  );
}

function Canvas() {
  const ref = useRef<HTMLCanvasElement>(null);
  const bitmap = picture.value;
  useLayoutEffect(() => {
    if (bitmap) ref.current?.getContext('2d')?.drawImage(bitmap, 0, 0);
  }, [bitmap]);
  if (!bitmap) return null;

  // Square pixels of a fractional size would be uneven, and make text look jagged.
  const isWholeScale = Number.isInteger(scale.value);
  return (
    <canvas
      ref={ref}
      role="img"
      aria-label="The screen of the module"
      width={bitmap.width}
      height={bitmap.height}
      style={{
        width: px(bitmap.width * zoom.value),
        height: px(bitmap.height * zoom.value),
        imageRendering: isWholeScale ? 'pixelated' : 'auto',
      }}
    />
  );
}
