import { ExternalLink, Minimize, PanelRight } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../ui/controls.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { present, useShell } from './store.ts';

/** What is left of the frame while presenting, or inside a course page. */
export function LayoutTools() {
  const { layout, panelOut } = useShell();
  const [black, setBlack] = useState(false);
  const presenting = layout === 'presenter';
  // Clickers send these for their blank and start buttons.
  useKeys(presenting ? { '.': () => setBlack(!black), F5: () => setBlack(false), Escape: () => present(false) } : {});
  return (
    <div className="floating column layout-tools">
      <IconButton icon={PanelRight} label="Panel" pressed={panelOut} onClick={() => useShell.setState({ panelOut: !panelOut })} />
      {presenting ? (
        <IconButton icon={Minimize} label="Stop presenting" shortcut="Esc" onClick={() => present(false)} />
      ) : (
        <a
          className="tool"
          href={location.href.replace('#embed&', '#')}
          target="_blank"
          rel="noreferrer"
          aria-label="Open in Solidscope"
          title="Open in Solidscope"
        >
          <ExternalLink size={18} aria-hidden />
        </a>
      )}
      {black && <button type="button" className="black" aria-label="Show the screen" onClick={() => setBlack(false)} />}
    </div>
  );
}
