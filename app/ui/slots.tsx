// A workspace is one component. It renders its panel, overlay and player through these slots, so they share its state.
import { type ReactNode, useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

type SlotName = 'panel' | 'hud' | 'footer' | 'side';

export const useSlots = create<Partial<Record<SlotName, HTMLElement | null>> & { scene: ReactNode }>(() => ({ scene: null }));

const refs = new Map<SlotName, (element: HTMLElement | null) => void>();

export function slotRef(name: SlotName): (element: HTMLElement | null) => void {
  const ref = refs.get(name) ?? ((element) => useSlots.setState({ [name]: element }));
  refs.set(name, ref);
  return ref;
}

/** `panel` is on the right, `hud` lies over the 3D view, `side` is next to it, and `footer` is below it. */
export function Slot({ name, children }: { name: SlotName; children: ReactNode }) {
  const element = useSlots((slots) => slots[name]);
  return element ? createPortal(children, element) : null;
}

/** The 3D view has a React tree of its own, which a portal cannot reach. */
export function SceneSlot({ children }: { children: ReactNode }) {
  useLayoutEffect(() => useSlots.setState({ scene: children }), [children]);
  useLayoutEffect(() => () => useSlots.setState({ scene: null }), []);
  return null;
}
