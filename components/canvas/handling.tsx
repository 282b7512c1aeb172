import { type KeyboardEvent, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import { removeNodes } from '@/components/editing/actions';
import { CanvasMenu, type MenuPlace } from '@/components/editing/canvas-menu';
import { pinAt, togglePins } from '@/components/editing/pins';
import { usePicture } from '@/components/picture/picture-store';
import { showError, useAnalysis } from '@/components/state/store';
import { countOf } from '@/engine/core/words';
import type { Scene } from '@/engine/scene/scene';
import type { Point } from './geometry';
import { type GestureListener, watchGestures } from './gestures';
import { KeyHelp } from './key-help';
import { cameraAction, DIRECTIONS, type KeyListener, nodeAction } from './keys';
import type { Stage } from './stage';
import { Tools } from './tools';

interface HandlingProps {
  stage: Stage;
  scene?: Scene | null;
  selection: readonly number[];
  onSelect(rows: number[]): void;
}

function keepMove(spots: Map<number, Point>): Promise<void> {
  const pinning = pinAt(spots);
  pinning.catch(showError);
  return pinning;
}

function describe(selection: readonly number[], scene: HandlingProps['scene']): string {
  const label = selection.length === 1 && scene?.nodes.labels?.[scene.nodes.rows.indexOf(selection[0])];
  return `${label || countOf(selection.length, 'node')} selected`;
}

/** The user's hands on the picture: dragging, the lasso, the keys and the menu. */
export function Handling({ stage, scene: drawn, selection, onSelect }: HandlingProps) {
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  const isCurrent = usePicture((picture) => picture.shape === shape);
  // An overview's discs are not nodes, and the picture of the graph before has other rows.
  const scene = isCurrent && !drawn?.place?.groups ? drawn : undefined;
  const surface = useRef<HTMLDivElement>(null);
  const helpId = useId();
  const [isLassoOn, setLassoOn] = useState(false);
  const [isByKeyboard, setByKeyboard] = useState(false);
  const [knowsKeys, setKnowsKeys] = useState(false);
  const [menu, setMenu] = useState<MenuPlace>();

  function openMenu(at: Point, node: number | undefined) {
    const row = node === undefined ? undefined : scene?.nodes.rows[node];
    if (row !== undefined && !selection.includes(row)) onSelect([row]);
    if (scene) setMenu({ at, spot: stage.foreground.projection?.spotAt(at), isOnNode: row !== undefined });
  }

  function openMenuAtSelection() {
    const { projection, selected } = stage.foreground;
    const node = selected.find((other) => projection?.isInView(other)) ?? selected[0];
    if (node !== undefined) stage.reveal(node);
    const shown = stage.foreground.projection;
    if (shown)
      openMenu(node === undefined ? { x: shown.width / 2, y: shown.height / 2 } : shown.point(node), node);
  }

  const latest = useEffectEvent(() => ({ scene, isLassoOn, selection, onSelect, openMenu }));
  useEffect(() => {
    const watching = new AbortController();
    const listener: GestureListener = {
      canHandleNodes: () => Boolean(latest().scene),
      isLassoOn: () => latest().isLassoOn,
      onPress() {
        surface.current?.focus({ preventScroll: true });
        setByKeyboard(false);
      },
      onLasso: (rows, isAdding) =>
        latest().onSelect(isAdding ? [...new Set([...latest().selection, ...rows])] : rows),
      onMove: keepMove,
      onMenu: (at, node) => latest().openMenu(at, node),
    };
    watchGestures(stage, listener, watching.signal);
    return () => watching.abort();
  }, [stage]);

  useEffect(() => {
    stage.container.style.cursor = isLassoOn ? 'crosshair' : '';
  }, [stage, isLassoOn]);

  function onKeyDown(event: KeyboardEvent) {
    const listener: KeyListener = {
      onSelect,
      onRemove: () => removeNodes([...selection]).catch(showError),
      onPin: () => togglePins([...selection]).catch(showError),
      onLassoTool: () => setLassoOn(!isLassoOn),
      onEscape: () => (isLassoOn ? setLassoOn(false) : onSelect([])),
      onMenu: openMenuAtSelection,
    };
    const act = (scene && nodeAction(event, stage, listener)) ?? cameraAction(event, stage);
    if (!act) return;
    event.preventDefault();
    setKnowsKeys(true);
    act();
  }

  return (
    <>
      <div
        ref={surface}
        role="application"
        aria-label="Canvas"
        aria-describedby={helpId}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the picture takes keys
        tabIndex={0}
        className={`pointer-events-none absolute inset-0 -outline-offset-2 ${isByKeyboard ? '' : 'outline-none'}`}
        onFocus={({ target }) => setByKeyboard(target.matches(':focus-visible'))}
        onBlur={() => {
          stage.mover.drop(keepMove);
          setByKeyboard(false);
        }}
        onKeyDown={onKeyDown}
        onKeyUp={({ key }) => DIRECTIONS[key] && stage.mover.drop(keepMove)}
        onContextMenu={(event) => {
          event.preventDefault();
          openMenuAtSelection();
        }}
      >
        <span aria-live="polite" className="sr-only">
          {isByKeyboard && describe(selection, scene)}
        </span>
      </div>
      <KeyHelp id={helpId} isShown={isByKeyboard && !knowsKeys} />
      {scene && <Tools isLassoOn={isLassoOn} onLasso={setLassoOn} />}
      {menu && <CanvasMenu place={menu} home={surface} onClose={() => setMenu(undefined)} />}
    </>
  );
}
