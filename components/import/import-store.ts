import { create } from 'zustand';
import type { Source } from '@/engine/recipe/recipe';

export interface PreviewRequest {
  sources: Source[];
  /** Whether these are the open analysis's own files, to be read again under its steps. */
  isRereading?: boolean;
  /** Why they could not be read as they stand. */
  failure?: string;
}

type ImportDialog =
  | ({ kind: 'preview' } & PreviewRequest)
  | { kind: 'join'; table: Source }
  | { kind: 'paste' }
  | { kind: 'server' }
  | { kind: 'url'; url?: string };

export const useImport = create<{ dialog?: ImportDialog }>(() => ({}));

export const showImport = (dialog: ImportDialog): void => useImport.setState({ dialog });

export const closeImport = (): void => useImport.setState({ dialog: undefined });
