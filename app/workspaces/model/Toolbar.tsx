import { Blocks, Box, Cone, MousePointer2, MoveVertical, Octagon, PenTool, Ruler, Slice } from 'lucide-react';
import { IconButton } from '../../ui/controls.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { useKeys } from '../../ui/use-keys.ts';
import { boxTool } from './tools/box.ts';
import { chamferTool } from './tools/chamfer.ts';
import { cubesTool } from './tools/cubes.ts';
import { takeUp, useTool } from './tools/current.ts';
import { measureTool } from './tools/measure.ts';
import { planeCutTool } from './tools/plane-cut.ts';
import { PRIMITIVE_TOOLS } from './tools/primitive.ts';
import { pushPullTool } from './tools/push-pull.ts';
import { sketchTool } from './tools/sketch.ts';

const TOOLS = [
  { tool: null, icon: MousePointer2, key: 'v' },
  { tool: boxTool, icon: Box, key: 'b' },
  { tool: sketchTool, icon: PenTool, key: 's' },
  { tool: pushPullTool, icon: MoveVertical, key: 'p' },
  { tool: cubesTool, icon: Blocks, key: 'u' },
  { tool: planeCutTool, icon: Slice, key: 'k' },
  { tool: chamferTool, icon: Octagon, key: 'c' },
  { tool: measureTool, icon: Ruler, key: 'm' },
];

export function Toolbar() {
  const current = useTool((state) => state.tool);
  useKeys(Object.fromEntries(TOOLS.map(({ tool, key }) => [key, () => takeUp(tool)])));
  const buttons = TOOLS.map(({ tool, icon, key }) => (
    <IconButton
      key={key}
      icon={icon}
      label={tool?.name ?? 'Select'}
      shortcut={key.toUpperCase()}
      worded
      pressed={tool === current}
      onClick={() => takeUp(tool)}
    />
  ));
  return (
    <div className="floating row hud-top toolbar" role="toolbar" aria-label="Tools">
      {buttons.slice(0, 5)}
      <Menu label="Shapes" icon={Cone} pressed={PRIMITIVE_TOOLS.some((tool) => tool === current)}>
        {PRIMITIVE_TOOLS.map((tool) => (
          <MenuItem key={tool.name} label={tool.name} onSelect={() => takeUp(tool)} />
        ))}
      </Menu>
      {buttons.slice(5)}
    </div>
  );
}
