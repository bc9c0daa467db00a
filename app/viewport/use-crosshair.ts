import { type KeyboardEvent, useState } from 'react';

const WAYS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A pointer for the keyboard: Ctrl and arrows move it, in strides with Shift, and Ctrl+Enter clicks. Every tool hears it as the mouse. */
export function useCrosshair() {
  const [place, setPlace] = useState<{ left: number; top: number } | null>(null);
  const steer = (event: KeyboardEvent) => {
    const canvas = event.currentTarget.querySelector('canvas');
    const way = WAYS[event.key];
    if (!canvas || !(event.ctrlKey || event.metaKey) || !(way || event.key === 'Enter')) return;
    event.preventDefault();
    const { x, y, width, height } = canvas.getBoundingClientRect();
    const moved = (from: number, by = 0, most = 0) => Math.max(0, Math.min(most, from + by * (event.shiftKey ? 40 : 5)));
    const [left, top] = [moved(place?.left ?? width / 2, way?.[0], width), moved(place?.top ?? height / 2, way?.[1], height)];
    setPlace({ left, top });
    const pointer = {
      bubbles: true,
      cancelable: true,
      isPrimary: true,
      pointerId: 1,
      pointerType: 'mouse',
      clientX: x + left,
      clientY: y + top,
    };
    for (const type of way ? ['pointermove'] : ['pointermove', 'pointerdown', 'pointerup', 'click'])
      canvas.dispatchEvent(new PointerEvent(type, pointer));
  };
  return { place, steer, hide: () => setPlace(null) };
}
