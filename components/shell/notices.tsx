import { X } from 'lucide-react';
import { useEffect } from 'react';
import { NewRelease } from '@/components/offline/new-release';
import { cancelOpening } from '@/components/state/open';
import { type Notice, notify, useStore } from '@/components/state/store';
import { Button, IconButton } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';

const INFO_MS = 5000;

function Opening({ name }: { name: string }) {
  const fraction = useStore(({ progress }) => (progress?.stage === 'load' ? progress.fraction : undefined));
  return (
    <div className="floating pointer-events-auto w-80 space-y-2 px-4 py-3">
      <div className="flex justify-between gap-3">
        <span role="status" className="truncate font-medium">
          Opening {name}
        </span>
        <Button variant="link" onClick={cancelOpening}>
          Cancel
        </Button>
      </div>
      <Progress label={`Opening ${name}`} fraction={fraction} />
    </div>
  );
}

function Toast({ notice }: { notice: Notice }) {
  useEffect(() => {
    if (notice.tone !== 'info') return;
    const timer = setTimeout(() => notify(undefined), INFO_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="floating pointer-events-auto flex max-w-xl items-start gap-3 py-3 pr-3 pl-4">
      <div className="min-w-0 py-0.5">
        <Message tone={notice.tone}>{notice.text}</Message>
        {notice.remedy && (
          <Button
            variant="link"
            className="mt-1 ml-5"
            onClick={() => {
              notify(undefined);
              notice.remedy?.act();
            }}
          >
            {notice.remedy.label}
          </Button>
        )}
      </div>
      <IconButton icon={X} size="smallIcon" label="Dismiss" onClick={() => notify(undefined)} />
    </div>
  );
}

export function Notices() {
  const opening = useStore((state) => state.opening);
  // The dialog that asks for files hides the page, so it shows notices itself.
  const notice = useStore((state) => (state.awaitingFiles ? undefined : state.notice));
  return (
    <section
      aria-label="Notices"
      className="pointer-events-none fixed inset-x-4 top-16 z-60 flex flex-col items-center gap-2"
    >
      {opening !== undefined && <Opening name={opening} />}
      {notice && <Toast notice={notice} />}
      <NewRelease />
    </section>
  );
}
