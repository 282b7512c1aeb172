import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { keepOffline, reloadIntoNewRelease } from './service-worker';

const OFFERS = {
  ready: 'A new version of Weft is ready.',
  blocked: 'Close Weft in your other tabs, then reload.',
};

export function NewRelease() {
  const [offer, setOffer] = useState<keyof typeof OFFERS>();
  useEffect(() => {
    // Where the browser refuses a service worker, the app still works online.
    keepOffline(() => setOffer('ready')).catch(() => {});
  }, []);

  async function reload() {
    if (!(await reloadIntoNewRelease())) setOffer('blocked');
  }

  if (!offer) return null;
  return (
    <div className="floating pointer-events-auto flex items-center gap-3 py-2 pr-3 pl-4">
      <span role="status">{OFFERS[offer]}</span>
      <Button variant="link" onClick={reload}>
        Reload
      </Button>
      <IconButton icon={X} size="smallIcon" label="Not now" onClick={() => setOffer(undefined)} />
    </div>
  );
}
