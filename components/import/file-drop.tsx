import { useEffect, useState } from 'react';
import { supplyFiles } from '@/components/share/supplied-files';
import { showError, useStore } from '@/components/state/store';
import { droppedFiles } from './folder';
import { openFiles } from './open-files';

/** Makes the whole window take dropped files and folders. */
export function FileDrop() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    function on(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, listening);
    }
    on('dragover', () => setOver(true));
    on('dragleave', (event) => setOver(event.relatedTarget !== null));
    on('drop', (event) => {
      setOver(false);
      const take = useStore.getState().awaitingFiles ? supplyFiles : openFiles;
      if (event.dataTransfer) droppedFiles(event.dataTransfer).then(take).catch(showError);
    });
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-70 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-accent-soft/90 text-xl font-semibold text-accent">
      Drop to open
    </div>
  );
}
