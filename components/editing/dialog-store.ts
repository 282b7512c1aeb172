import { create } from 'zustand';
import type { Spot } from './pins';

export type EditDialog =
  | { kind: 'node'; spot?: Spot }
  | { kind: 'edge'; source?: string; target?: string }
  | { kind: 'tag'; nodes: number[] };

export const useEditDialog = create<EditDialog | undefined>(() => undefined);

export function showEditDialog(dialog: EditDialog | undefined): void {
  useEditDialog.setState(dialog, true);
}
