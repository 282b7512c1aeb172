import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Group, type Layout, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { type PanelName, setPanel, togglePanel, usePanels } from './panel-store';

const LIMITS = {
  steps: { minSize: 240, maxSize: 560 },
  details: { minSize: 240, maxSize: 560 },
  data: { minSize: 120, maxSize: '85%' },
};

const TALL_SHARE = 0.56;

const usualSize = (name: PanelName) =>
  name === 'data' ? Math.min(352, Math.max(200, 0.3 * window.innerHeight)) : 288;

/** The share of the window's height that anything in the element asks for, by `data-tall` or `data-tall="0.4"`. */
function useTallShare() {
  const content = useRef<HTMLDivElement>(null);
  const [share, setShare] = useState<number>();
  useEffect(() => {
    const observer = new MutationObserver(() => {
      const tall = content.current?.querySelector<HTMLElement>('[data-tall]');
      setShare(tall ? Number(tall.dataset.tall) || TALL_SHARE : undefined);
    });
    if (content.current) observer.observe(content.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  return { content, share };
}

/** A panel beside the picture, which follows the store. A size that the user chose always holds. */
export function Dock({ name, children }: { name: PanelName; children: ReactNode }) {
  const { size, isHidden } = usePanels((panels) => panels[name]);
  const { content, share } = useTallShare();
  const wanted = isHidden ? 0 : (size ?? (share ? share * window.innerHeight : usualSize(name)));
  const [firstSize] = useState(wanted);
  const applied = useRef(wanted);
  const panel = usePanelRef();
  useEffect(() => {
    if (wanted !== applied.current) panel.current?.resize(wanted);
    applied.current = wanted;
  }, [wanted, panel]);
  return (
    <Panel
      id={name}
      panelRef={panel}
      collapsible
      defaultSize={firstSize}
      groupResizeBehavior="preserve-pixel-size"
      {...LIMITS[name]}
    >
      <div ref={content} hidden={isHidden} className="h-full">
        {children}
      </div>
    </Panel>
  );
}

export function Divider({ name }: { name: PanelName }) {
  return (
    <Separator
      aria-label={`Resize the ${name} panel`}
      disableDoubleClick
      onDoubleClick={() => setPanel(name, { size: undefined, isHidden: false })}
      // The library's Enter folds the panel before the divider, which for two of them is the picture.
      onKeyDownCapture={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        event.stopPropagation();
        togglePanel(name);
      }}
      className={`z-10 bg-line outline-offset-0 data-[separator=active]:bg-accent data-[separator=hover]:bg-accent ${name === 'data' ? 'h-px' : 'w-px'}`}
    />
  );
}

interface DocksProps {
  orientation: 'horizontal' | 'vertical';
  names: PanelName[];
  children: ReactNode;
}

/** A row or a column of docks, which records the sizes that the user gives them. */
export function Docks({ orientation, names, children }: DocksProps) {
  const group = useRef<HTMLDivElement>(null);
  function record(layout: Layout) {
    const length = group.current?.[orientation === 'vertical' ? 'clientHeight' : 'clientWidth'] ?? 0;
    // Each dock has a divider of one pixel.
    const room = length - names.length;
    for (const name of names) {
      const size = Math.round((room * layout[name]) / 100);
      setPanel(name, size > 0 ? { size, isHidden: false } : { isHidden: true });
    }
  }
  return (
    <Group
      elementRef={group}
      orientation={orientation}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && record(layout)}
    >
      {children}
    </Group>
  );
}
