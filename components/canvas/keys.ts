import type { KeyboardEvent } from 'react';
import type { Point } from './geometry';
import type { Stage } from './stage';
import { stepBySize, stepToward } from './walk';

export interface KeyListener {
  onSelect(rows: number[]): void;
  onRemove(): void;
  onPin(): void;
  onLassoTool(): void;
  onEscape(): void;
  onMenu(): void;
}

export const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

// In pixels.
const NUDGE = 8;
const PAN = 60;

const times = ({ x, y }: Point, length: number) => ({ x: x * length, y: y * length });

type Action = (() => void) | undefined;

export function cameraAction({ key, altKey, ctrlKey, metaKey }: KeyboardEvent, stage: Stage): Action {
  const direction = DIRECTIONS[key];
  if (altKey) return undefined;
  if (direction) return () => stage.pan(times(direction, PAN));
  if (ctrlKey || metaKey) return undefined;
  if (key === '+' || key === '=') return () => stage.zoom('in');
  if (key === '-') return () => stage.zoom('out');
  return key === '0' ? () => stage.fit() : undefined;
}

/** What a key does to nodes, if anything. */
export function nodeAction(event: KeyboardEvent, stage: Stage, listener: KeyListener): Action {
  const { foreground } = stage;
  const rows = foreground.picture?.scene.nodes.rows;
  if (!rows || event.altKey) return undefined;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) return key === 'a' ? () => listener.onSelect([...rows]) : undefined;

  const goTo = (node: number | undefined) => {
    if (node === undefined) return;
    listener.onSelect([rows[node]]);
    stage.reveal(node);
  };
  const direction = DIRECTIONS[event.key];
  if (direction && event.shiftKey) return () => goTo(stepToward(foreground, direction));
  if (direction && foreground.selected.length > 0) {
    return () => stage.mover.shift(foreground.selected, times(direction, NUDGE));
  }
  if (key === 'n') return () => goTo(stepBySize(foreground, event.shiftKey ? -1 : 1));
  const once: Record<string, Action> = {
    p: listener.onPin,
    l: listener.onLassoTool,
    delete: listener.onRemove,
    backspace: listener.onRemove,
    escape: listener.onEscape,
    enter: listener.onMenu,
  };
  return event.repeat ? undefined : once[key];
}
