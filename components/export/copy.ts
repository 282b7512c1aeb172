import { notify } from '@/components/state/store';

export function copyText(text: string, confirmation: string): void {
  // Outside a secure context there is no clipboard at all.
  (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(
    () => notify({ tone: 'info', text: confirmation }),
    () => notify({ tone: 'error', text: 'The browser did not allow copying. Download the file instead.' }),
  );
}
