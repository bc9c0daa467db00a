import { create } from 'zustand';
import type { Part, SceneDocument } from '../../src/csg/part.ts';
import type { Step } from '../../src/csg/shape.ts';
import { IDENTITY_POSE } from '../../src/geometry/pose.ts';
import { PART_COLOURS } from '../viewport/look.ts';

export const EMPTY_DOCUMENT: SceneDocument = { name: 'Untitled', parts: [], files: {} };

interface Scene {
  readonly document: SceneDocument;
  /** Part ids in the order they were picked. Workspaces that take one part take the first. */
  readonly selection: readonly string[];
  /** A sample that nobody has changed. An import replaces it instead of joining it. */
  readonly pristine: boolean;
  readonly started: boolean;
}

export const useScene = create<Scene>(() => ({ document: EMPTY_DOCUMENT, selection: [], pristine: true, started: false }));

export const useActivePart = (): Part | undefined =>
  useScene(({ document, selection }) => document.parts.find((part) => part.id === selection[0]) ?? document.parts[0]);

export const select = (...selection: string[]): void => useScene.setState({ selection });

/** `crypto.randomUUID` is missing on pages served without TLS. */
export const newId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(2)), (bits) => bits.toString(36)).join('');

export function newPart(name: string, steps: readonly Step[], among: readonly Part[] = []): Part {
  return { id: newId(), name, colour: PART_COLOURS[among.length % PART_COLOURS.length], hidden: false, pose: IDENTITY_POSE, steps };
}

export function openDocument(document: SceneDocument, pristine = false): void {
  useScene.setState({ document, pristine, started: true, selection: document.parts.slice(0, 1).map((part) => part.id) });
}

export function edit(_label: string, change: (document: SceneDocument) => SceneDocument): void {
  useScene.setState(({ document }) => ({ document: change(document), pristine: false }));
}
