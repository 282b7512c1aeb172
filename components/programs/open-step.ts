import { openDrawerTab } from '@/components/shell/drawer-store';
import { files, useStore } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';
import { LONGEST_CODE } from '@/engine/operations/parameters';
import { replaceDraft } from './draft-store';
import { clearRun } from './running';
import { codeIn, withoutCode } from './step-code';

async function attachedCode(name: unknown): Promise<string> {
  const attachment = useStore.getState().recipe?.attachments.find((file) => file.name === name);
  const file = files.get(attachment?.sha256 ?? '');
  if (file && file.size > 4 * LONGEST_CODE)
    throw new InputError(`Code can have ${formatNumber(LONGEST_CODE)} characters at most.`);
  return file ? file.text() : '';
}

/** Puts a program's or a script's step in the tab, from where it can be updated. */
export async function openStep(index: number): Promise<void> {
  const step = useStore.getState().recipe?.steps[index];
  if (!step) return;
  const code = codeIn(step) ?? (await attachedCode(step.params.file));
  clearRun();
  replaceDraft(
    { op: step.op === 'script' ? 'script' : 'program', code },
    { params: withoutCode(step.params), origin: step.params },
  );
  openDrawerTab('Program');
}
