import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder, tooltips } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import { editorTheme } from './editor-theme';

interface CodeEditorProps {
  label: string;
  /** Shown while there is no text. */
  hint: string;
  text: string;
  /** Its highlighting and completions. Keep it the same object until they change. */
  language: Extension;
  onChange(text: string): void;
  /** On Ctrl or Cmd and Enter. */
  onRun(): void;
}

const languageSlot = new Compartment();

/** CodeMirror, for any language. It is large, so import it only from a panel that loads on demand. */
export function CodeEditor({ label, hint, text, language, onChange, onRun }: CodeEditorProps) {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const change = useEffectEvent(onChange);
  const run = useEffectEvent(() => {
    onRun();
    return true;
  });

  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: holder.current ?? undefined,
        doc: text,
        extensions: [
          // Tab never indents: it takes an offered completion, and otherwise leaves the editor.
          keymap.of([
            { key: 'Mod-Enter', run: () => run() },
            { key: 'Tab', run: acceptCompletion },
            ...closeBracketsKeymap,
            ...defaultKeymap,
            ...historyKeymap,
          ]),
          history(),
          closeBrackets(),
          bracketMatching(),
          autocompletion({ icons: false }),
          // The drawer would cut the list of completions off.
          tooltips({ parent: document.body }),
          placeholder(hint),
          languageSlot.of(language),
          editorTheme,
          EditorView.lineWrapping,
          EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
          EditorView.updateListener.of(({ docChanged, state }) => docChanged && change(state.doc.toString())),
        ],
      }),
  );

  useEffect(() => {
    editor.current = create();
    return () => editor.current?.destroy();
  }, []);

  useEffect(() => {
    editor.current?.dispatch({ effects: languageSlot.reconfigure(language) });
  }, [language]);

  useEffect(() => {
    const doc = editor.current?.state.doc;
    if (doc && doc.toString() !== text) {
      editor.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    }
  }, [text]);

  return <div ref={holder} className="h-full" />;
}
