import type { CompletionContext } from '@codemirror/autocomplete';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { indentOnInput } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import type { ApiType } from './api-notes';

/** There is no type checker here, so a variable is taken for the type that it is named after. */
function completeMembers(types: ApiType[], context: CompletionContext) {
  const typed = context.matchBefore(/\w+\.\w*/);
  if (!typed) return null;
  const [owner] = typed.text.split('.');
  const type = types.find(({ name }) => name.toLowerCase() === owner.toLowerCase());
  if (!type) return null;
  const options = type.members.map(({ name, signature }) => ({
    label: name,
    detail: signature.slice(name.length),
  }));
  return { from: typed.from + owner.length + 1, options, validFor: /^\w*$/ };
}

const gutterTheme = EditorView.theme({
  '&.cm-editor .cm-gutters': { background: 'none', color: 'var(--color-muted)', border: 0 },
  '&.cm-editor .cm-lineNumbers .cm-gutterElement': { padding: '0 4px 0 12px' },
  '&.cm-editor .cm-line': { padding: '0 12px' },
});

/** TypeScript's grammar reads JavaScript too. */
export function programLanguage(types: ApiType[]): Extension {
  return [
    javascript({ typescript: true }),
    typescriptLanguage.data.of({
      autocomplete: (context: CompletionContext) => completeMembers(types, context),
    }),
    indentOnInput(),
    lineNumbers(),
    gutterTheme,
  ];
}
