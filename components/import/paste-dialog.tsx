import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { closeImport } from './import-store';
import { openText } from './open-files';

export function PasteDialog() {
  const [text, setText] = useState('');
  return (
    <Dialog title="Paste text" onClose={closeImport}>
      <p className="text-muted">Cells from a spreadsheet, a list of links, DOT or any other graph format.</p>
      <textarea
        aria-label="Text"
        rows={10}
        wrap="off"
        spellCheck={false}
        placeholder={'source,target\nAda,Grace\nGrace,Edsger'}
        value={text}
        onChange={({ target }) => setText(target.value)}
        className="resize-none rounded-md border bg-surface p-2 font-mono text-xs leading-5 placeholder:text-muted"
      />
      <Button
        variant="primary"
        className="self-end"
        disabled={text.trim() === ''}
        onClick={() => openText(text)}
      >
        Open
      </Button>
    </Dialog>
  );
}
