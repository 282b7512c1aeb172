import { notify } from '@/components/state/store';

/** False where the browser refuses, or has no clipboard at all, as outside a secure context. */
export async function putOnClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyText(text: string, confirmation: string): Promise<void> {
  if (await putOnClipboard(text)) notify({ tone: 'info', text: confirmation });
  else notify({ tone: 'error', text: 'The browser did not allow copying. Download the file instead.' });
}
