import type { KeyboardEvent, KeyboardEventHandler } from 'react';

const TEXT_FIELDS = 'input:is([type=text], [type=search], [type=password]), textarea, [contenteditable]';

/** Whether a key or a paste is meant for a text field, and not for the page. */
export const isInTextField = ({ target }: Event): boolean =>
  target instanceof Element && target.closest(TEXT_FIELDS) !== null;

/** With an input method, as for Chinese or Japanese, Enter and the arrows choose characters and must do no more. */
export const unlessComposing =
  <Field>(onKeyDown?: KeyboardEventHandler<Field>) =>
  (event: KeyboardEvent<Field>) => {
    if (!event.nativeEvent.isComposing) onKeyDown?.(event);
  };
