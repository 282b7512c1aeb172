import { Server, ServerOff } from 'lucide-react';
import { rerun } from '@/components/state/edit';
import { Button } from '@/components/ui/button';
import { useServer } from './served';

export function WhereItRuns() {
  const { isOffered, isInUse, loss, isReconnecting } = useServer();
  if (!isInUse) {
    return (
      <p className="ml-auto shrink-0 max-md:hidden">
        {isOffered ? 'Runs in this tab: your' : 'Your'} data stays on this computer
      </p>
    );
  }
  if (loss && !isReconnecting) {
    return (
      <p title={loss} className="ml-auto flex shrink-0 items-center gap-1.5 font-medium text-warning">
        <ServerOff size={13} aria-hidden />
        Not connected
        <Button variant="link" onClick={rerun}>
          Reconnect
        </Button>
      </p>
    );
  }
  return (
    <p className="ml-auto flex shrink-0 items-center gap-1.5 font-medium text-accent">
      <Server size={13} aria-hidden />
      {isReconnecting ? 'Reconnecting to the server' : 'Runs on the server'}
      <span className="font-normal text-muted max-md:hidden">{location.host}</span>
    </p>
  );
}
