import { Tabs } from 'radix-ui';
import { Suspense } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { showWorkspace, useWorkspace } from '../scene/workspace.ts';
import { useQuestion } from '../ui/ask.ts';
import { Fault } from '../ui/Fault.tsx';
import { Slot, slotRef } from '../ui/slots.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { Viewport } from '../viewport/Viewport.tsx';
import { moveCamera } from '../viewport/view-store.ts';
import { WORKSPACES } from '../workspaces/index.ts';
import { DropZone } from './DropZone.tsx';
import { Notices } from './Notices.tsx';
import { PartsList } from './PartsList.tsx';
import { TopBar } from './TopBar.tsx';
import './shell.css';

export function App() {
  const workspaceId = useWorkspace((current) => current.id);
  const workspace = WORKSPACES.find(({ id }) => id === workspaceId) ?? WORKSPACES[0];
  const question = useQuestion((store) => store.dialog);
  useKeys({ f: () => moveCamera({ kind: 'fit' }) });
  return (
    <Tabs.Root className="app" value={workspace.id} onValueChange={showWorkspace} activationMode="manual">
      <TopBar />
      <main>
        <Tabs.Content value={workspace.id} tabIndex={-1}>
          <Group orientation="horizontal">
            <Panel defaultSize={180} minSize={140} maxSize={400} collapsible groupResizeBehavior="preserve-pixel-size">
              <PartsList />
            </Panel>
            <Separator className="divider" aria-label="Width of the parts list" />
            <Panel minSize={320}>
              <div className="centre">
                <div className="views">
                  <Viewport />
                  <div className="side" ref={slotRef('side')} />
                </div>
                <div ref={slotRef('footer')} />
                <Notices />
              </div>
            </Panel>
            <Separator className="divider" aria-label="Width of the panel" />
            <Panel
              defaultSize={Math.max(340, Math.round(0.29 * innerWidth))}
              minSize={300}
              groupResizeBehavior="preserve-pixel-size"
            >
              <section className="panel" aria-label={`${workspace.name} panel`} ref={slotRef('panel')} />
            </Panel>
          </Group>
        </Tabs.Content>
      </main>
      <Fault key={workspace.id} what={`The ${workspace.name} workspace`} wrap={(message) => <Slot name="panel">{message}</Slot>}>
        <Suspense>
          <workspace.View />
        </Suspense>
      </Fault>
      <DropZone />
      {question}
    </Tabs.Root>
  );
}
