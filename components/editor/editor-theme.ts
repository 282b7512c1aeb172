import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const color = (token: string) => `var(--color-${token})`;

/** Every colour is one of the page's tokens, so the editor follows its theme. */
export const editorTheme = [
  EditorView.theme({
    '&.cm-editor': { height: '100%' },
    '&': { fontSize: '12px', color: color('ink') },
    '&.cm-focused': { outline: `2px solid ${color('accent')}`, outlineOffset: '-2px' },
    '& .cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '19px' },
    '& .cm-content': { padding: '8px 0', caretColor: color('ink') },
    '& .cm-line': { padding: '0 16px' },
    '& .cm-placeholder': { color: color('muted') },
    '& .cm-tooltip': {
      border: `1px solid ${color('line')}`,
      borderRadius: '8px',
      background: color('surface'),
      boxShadow: '0 8px 24px rgb(0 0 0 / 0.15)',
      overflow: 'hidden',
    },
    '& .cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-mono)' },
    '& .cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
    '& .cm-tooltip-autocomplete ul li[aria-selected]': {
      background: color('accent-soft'),
      color: color('ink'),
    },
    '& .cm-completionDetail': { color: color('muted'), fontStyle: 'normal', marginLeft: '12px' },
    '& .cm-completionMatchedText': { color: color('accent'), textDecoration: 'none' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.bool, tags.null], color: color('accent') },
      { tag: [tags.string, tags.number], color: color('warning') },
      { tag: tags.comment, color: color('muted'), fontStyle: 'italic' },
    ]),
  ),
];
