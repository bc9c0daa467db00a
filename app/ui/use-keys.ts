import { useEffect, useEffectEvent } from 'react';

const TYPING = 'input:not([type=checkbox], [type=range], [type=color]), textarea, select, [role=dialog], [role=menu]';
const TAKES_ARROWS = 'input, [role=tree], [role=tablist], [role=radiogroup], [role=separator], [role=listbox]';
const TAKES_PRESS = 'button, summary, input, a, [role=treeitem], [role=tree]';

/**
 * Page-wide shortcuts, named like "f", "ArrowLeft", "mod+z" or "mod+shift+z". A focused control keeps its own keys.
 * With `first`, these go before others' use of the same keys.
 */
export function useKeys(actions: Readonly<Record<string, (() => void) | undefined>>, { first = false } = {}): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    const within = (selector: string) => event.target instanceof Element && event.target.closest(selector) !== null;
    const isPalette = (event.ctrlKey || event.metaKey) && event.key === 'k';
    if (event.defaultPrevented || event.altKey || (within(TYPING) && !isPalette)) return;
    if (/^(Arrow|Home|End)/.test(event.key) && within(TAKES_ARROWS)) return;
    if ((event.key === ' ' || event.key === 'Enter') && within(TAKES_PRESS)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = actions[`${event.ctrlKey || event.metaKey ? 'mod+' : ''}${event.shiftKey ? 'shift+' : ''}${key}`];
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    window.addEventListener('keydown', handle, first);
    return () => window.removeEventListener('keydown', handle, first);
  }, [first]);
}
