import { ClipboardPaste, FileUp, FolderOpen, Link } from 'lucide-react';
import { useEffect } from 'react';
import { showError } from '@/components/state/store';
import { isInTextField } from '@/components/ui/typing';
import { chooseFiles } from './choose-files';
import { filesOfChosenFolder } from './folder';
import { showImport } from './import-store';
import { openFiles, openText } from './open-files';

function openFolder(folder: File[]): void {
  filesOfChosenFolder(folder).then(openFiles).catch(showError);
}

/** The ways to bring a graph in, besides choosing files. */
export const OTHER_WAYS = [
  { title: 'Choose a folder', Icon: FolderOpen, begin: () => chooseFiles(openFolder, 'folder') },
  { title: 'Paste text', Icon: ClipboardPaste, begin: () => showImport({ kind: 'paste' }) },
  { title: 'Open a URL', Icon: Link, begin: () => showImport({ kind: 'url' }) },
];

export const WAYS = [
  { title: 'Choose files', Icon: FileUp, begin: () => chooseFiles(openFiles) },
  ...OTHER_WAYS,
];

/** Opens whatever is pasted on the page. An address is only offered, since fetching it tells another site. */
export function usePasteToOpen(): void {
  useEffect(() => {
    function onPaste(event: ClipboardEvent) {
      const { clipboardData } = event;
      if (!clipboardData || isInTextField(event) || document.querySelector('[role=dialog]')) return;

      const text = clipboardData.getData('text/plain');
      // A spreadsheet copies a picture of its cells along with their text.
      const copied = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
      if (copied.length > 0) openFiles(copied);
      else if (/^https?:\/\/\S+$/i.test(text.trim())) showImport({ kind: 'url', url: text.trim() });
      else if (text.trim()) openText(text);
    }
    window.addEventListener('paste', onPaste);
    return () => window.removeEventListener('paste', onPaste);
  }, []);
}
