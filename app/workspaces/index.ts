import { type ComponentType, lazy } from 'react';

export interface Workspace {
  readonly id: string;
  readonly name: string;
  readonly View: ComponentType;
}

/** The tabs, in order. Each workspace loads when it is first opened. */
export const WORKSPACES: readonly Workspace[] = [
  { id: 'model', name: 'Model', View: lazy(() => import('./model/Model.tsx')) },
  { id: 'evm', name: 'EVM', View: lazy(() => import('./evm/Evm.tsx')) },
  { id: 'decompose', name: 'Decompose', View: lazy(() => import('./decompose/Decompose.tsx')) },
  { id: 'features', name: 'Features', View: lazy(() => import('./features/Features.tsx')) },
  { id: 'simplify', name: 'Simplify', View: lazy(() => import('./simplify/Simplify.tsx')) },
  { id: 'interference', name: 'Interference', View: lazy(() => import('./interference/Interference.tsx')) },
  { id: 'flow-grid', name: 'Flow grid', View: lazy(() => import('./flow-grid/FlowGrid.tsx')) },
];
