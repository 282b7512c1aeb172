'use client';

import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { cameraCommands } from '@/components/commands/picture-commands';
import { useCommands } from '@/components/commands/registry';
import { LayingOut } from '@/components/layout/laying-out';
import { LayoutControl } from '@/components/layout/layout-control';
import { Button } from '@/components/ui/button';
import type { Picture } from '@/engine/pictures/paint';
import type { Theme } from '@/engine/pictures/theme';
import { describeDrawn, type Scene } from '@/engine/scene/scene';
import type { Camera } from './fit';
import { Handling } from './handling';
import { Legend } from './legend';
import { Notice } from './notice';
import { useStage } from './use-stage';

interface GraphCanvasProps {
  scene?: Scene | null;
  /** Node rows. */
  selection: readonly number[];
  /** Left out, the whole graph is fitted. */
  camera?: Camera;
  theme: Theme;
  /** From 0 to 1 while a layout runs. */
  layoutProgress?: number | null;
  /** Node rows that the camera must find, each time that the list is a new one. */
  sought?: readonly number[];
  /** The picture can be explored, but nothing in it moved or edited. */
  isReadOnly?: boolean;
  /** Lies over the picture, and over its notices. */
  children?: ReactNode;
  /** Opens one of an overview's groups. */
  onOpen(id: string): void;
  /** Gives the whole new selection. */
  onSelect(rows: number[]): void;
  onCameraChange(camera: Camera): void;
  onUnlight(): void;
  onDrawn(): void;
  /** Asks for a scene with this many edges, which is what the machine can draw. */
  onEdgeBudget(budget: number): void;
}

function selectionAfterClick(selection: readonly number[], rows: number[], isAdding: boolean): number[] {
  const kept = isAdding ? selection : [];
  const added = rows.filter((row) => !kept.includes(row));
  return added.length > 0 ? [...kept, ...added] : kept.filter((row) => !rows.includes(row));
}

/** Fills its parent. `aria-busy` is false once the latest scene is on the screen. */
export function GraphCanvas({ scene, selection, camera, theme, layoutProgress, ...props }: GraphCanvasProps) {
  const container = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<Picture>();
  const { stage, hasFailed } = useStage(container, {
    onClick(rows, isAdding) {
      const group = scene?.place?.groups?.[scene.nodes.rows.indexOf(rows[0])];
      if (group) props.onOpen(group.id);
      else props.onSelect(selectionAfterClick(selection, rows, isAdding));
    },
    onCameraChange: props.onCameraChange,
    onEdgeBudget: props.onEdgeBudget,
    onDrawn(shown) {
      setDrawn(shown);
      props.onDrawn();
    },
  });

  useCommands(() => cameraCommands(stage));
  const picture = useMemo(() => (scene ? { scene, theme } : undefined), [scene, theme]);

  useEffect(() => void (picture && stage?.show(picture)), [stage, picture]);
  // A group is not the leader whose row it bears.
  const isOverview = scene?.place?.kind === 'overview';
  useEffect(() => stage?.select(isOverview ? [] : selection), [stage, selection, isOverview]);
  useEffect(() => props.sought && stage?.bringIntoView(props.sought), [stage, props.sought]);
  useEffect(() => stage?.moveTo(camera), [stage, camera]);

  const isLayingOut = !scene || typeof layoutProgress === 'number';
  return (
    <div className="relative size-full bg-canvas lg:overflow-hidden">
      <div
        ref={container}
        role="img"
        aria-label={scene ? `Picture of the graph. ${describeDrawn(scene)}.` : 'Picture of the graph'}
        aria-busy={!hasFailed && (isLayingOut || drawn !== picture)}
        className="size-full"
      />
      {stage && !props.isReadOnly && <Handling {...{ stage, scene, selection }} onSelect={props.onSelect} />}
      {scene && stage && scene.nodeCount > 0 && (
        <>
          <Legend legend={scene.legend} onUnlight={props.onUnlight} />
          <div data-covers-graph className="absolute right-3 bottom-3 flex gap-1.5">
            {scene.layout && !props.isReadOnly && <LayoutControl shown={scene.layout} />}
            <Button size="icon" aria-label="Zoom in" title="Zoom in" onClick={() => stage.zoom('in')}>
              <Plus size={14} aria-hidden />
            </Button>
            <Button size="icon" aria-label="Zoom out" title="Zoom out" onClick={() => stage.zoom('out')}>
              <Minus size={14} aria-hidden />
            </Button>
            <Button title="Fit the whole graph" onClick={() => stage.fit()}>
              Fit
            </Button>
          </div>
        </>
      )}
      {hasFailed && (
        <Notice title="This browser cannot draw the graph">
          The picture needs WebGL 2. Turn on graphics acceleration in the browser’s settings and reload.
          Steps, tables and exports work without it.
        </Notice>
      )}
      {!hasFailed && isLayingOut && <LayingOut fraction={layoutProgress ?? undefined} isFirst={!drawn} />}
      {!hasFailed && !isLayingOut && scene.nodeCount === 0 && (
        <Notice title="Nothing to draw">This graph has no nodes. Open another file or change a step.</Notice>
      )}
      {props.children}
    </div>
  );
}
