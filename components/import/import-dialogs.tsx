import { lazy } from 'react';
import { useImport } from './import-store';
import { JoinDialog } from './join-dialog';
import { PasteDialog } from './paste-dialog';
import { PreviewDialog } from './preview-dialog';
import { UrlDialog } from './url-dialog';

const ServerDialog = lazy(() => import('@/components/server/server-dialog'));

export default function ImportDialogs() {
  const dialog = useImport((state) => state.dialog);
  if (dialog?.kind === 'preview') return <PreviewDialog {...dialog} />;
  if (dialog?.kind === 'join') return <JoinDialog table={dialog.table} />;
  if (dialog?.kind === 'url') return <UrlDialog url={dialog.url} />;
  if (dialog?.kind === 'server') return <ServerDialog />;
  return dialog?.kind === 'paste' && <PasteDialog />;
}
