import { type SubmitEvent, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { formatBytes, quoted } from '@/engine/core/words';
import type { Question } from './served';

/** Anything else cannot go into a header. */
const TOKEN = /^[ -~]+$/;

function TokenDialog({ wasRefused, answer }: Extract<Question, { kind: 'token' }>) {
  const [typed, setTyped] = useState('');
  const token = typed.trim();
  function submit(event: SubmitEvent) {
    event.preventDefault();
    answer(token);
  }
  return (
    <Dialog title="The server needs its token" onClose={() => answer()}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <p className="text-muted">
          Whoever started Weft on {location.host} chose it. It is kept until this tab closes, and never goes
          into a link.
        </p>
        <TextInput
          aria-label="Token"
          type="password"
          autoComplete="off"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {wasRefused && <Message tone="error">The server did not accept the last token.</Message>}
        <div className="flex justify-end gap-2">
          <Button onClick={() => answer()}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={!TOKEN.test(token)}>
            Connect
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

function SendDialog({ source: { name, size = 0 }, answer }: Extract<Question, { kind: 'send' }>) {
  return (
    <Dialog title="Send this file to the server?" onClose={() => answer(false)}>
      <p className="wrap-anywhere">
        This analysis runs on {location.host}, and {quoted(name)} ({formatBytes(size)}) is on this computer.
      </p>
      <p className="text-muted">
        The server holds it only while the analysis is open. It is not added to the server’s files.
      </p>
      <div className="flex justify-end gap-2">
        <Button onClick={() => answer(false)}>Keep it here</Button>
        <Button variant="primary" onClick={() => answer(true)}>
          Send
        </Button>
      </div>
    </Dialog>
  );
}

export default function QuestionDialog({ question }: { question: Question }) {
  return question.kind === 'token' ? <TokenDialog {...question} /> : <SendDialog {...question} />;
}
