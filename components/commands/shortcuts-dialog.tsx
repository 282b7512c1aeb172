import { Dialog } from '@/components/ui/dialog';
import { Keys } from '@/components/ui/keys';
import { SHORTCUTS } from './shortcuts';

export function ShortcutsDialog({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="Keyboard shortcuts" isWide onClose={onClose}>
      <div className="gap-10 sm:columns-2 lg:columns-3">
        {Object.entries(SHORTCUTS).map(([place, shortcuts]) => (
          <section key={place} className="break-inside-avoid pb-4">
            <h3 className="eyebrow border-b pb-1">{place}</h3>
            <dl>
              {shortcuts.map(([does, keys]) => (
                <div key={does} className="flex justify-between gap-4 pt-1.5">
                  <dt>{does}</dt>
                  <dd>
                    <Keys keys={keys} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
