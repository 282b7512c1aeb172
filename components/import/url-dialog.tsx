import { type SubmitEvent, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import { useTask } from '@/components/ui/use-task';
import { formatNumber } from '@/engine/core/words';
import { fetchFile, parseAddress, type Received } from '@/engine/recipe/fetch-file';
import { closeImport } from './import-store';
import { openFiles } from './open-files';

export function UrlDialog({ url = '' }: { url?: string }) {
  const [typed, setTyped] = useState(url);
  const [{ bytes, total }, setReceived] = useState<Received>({ bytes: 0 });
  const { isBusy, error, start } = useTask();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    setReceived({ bytes: 0 });
    start(async (signal) => {
      const address = parseAddress(typed);
      const file = await fetchFile(address, { signal, report: setReceived });
      // A query may hold a secret, which must not travel in a link, so such a file counts as a local one.
      if (!signal.aborted) openFiles([file], address.search ? undefined : address.origin + address.pathname);
    });
  }

  return (
    <Dialog title="Open a URL" onClose={closeImport}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <p className="text-muted">
          Your browser downloads the file once, without cookies, and it stays on this computer.
        </p>
        <TextInput
          aria-label="Address"
          inputMode="url"
          placeholder="https://example.org/links.csv"
          aria-invalid={error !== undefined}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {error && <Message tone="error">{error}</Message>}
        {isBusy && <Progress label="Downloading" fraction={total && bytes / total} />}
        <div className="flex items-center justify-end gap-2">
          {isBusy && (
            <p className="mr-auto text-muted tabular-nums">
              {formatNumber(Math.round(bytes / 1000))} kB so far
            </p>
          )}
          <Button onClick={closeImport}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={isBusy || typed.trim() === ''}>
            Download and open
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
