import { closeImport } from '@/components/import/import-store';
import { Dialog } from '@/components/ui/dialog';
import { FileBrowser } from './file-browser';

export default function ServerDialog() {
  return (
    <Dialog title="Files on the server" onClose={closeImport}>
      <FileBrowser />
    </Dialog>
  );
}
