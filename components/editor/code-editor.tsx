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
  /** As in a form: Enter and leaving run it too, and Escape goes back to `text`. */
  isField?: boolean;
  takesFocus?: boolean;
  onChange?(text: string): void;
  /** On Ctrl or Cmd and Enter. */
  onRun(text: string): void;
}

const languageSlot = new Compartment();

/** Says whether that changed anything. */
function setText(editor: EditorView | undefined, text: string): boolean {
  if (!editor || editor.state.doc.toString() === text) return false;
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
  return true;
}

/** CodeMirror, for any language. It is large, so import it only from a panel that loads on demand. */
export function CodeEditor({
  label,
  hint,
  text,
  language,
  isField,
  takesFocus,
  onChange,
  onRun,
}: CodeEditorProps) {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const change = useEffectEvent((typed: string) => onChange?.(typed));
  const runTyped = () => onRun(editor.current?.state.doc.toString() ?? text);
  const run = useEffectEvent(() => {
    runTyped();
    return true;
  });
  const restore = useEffectEvent(() => setText(editor.current, text));

  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: holder.current ?? undefined,
        doc: text,
        extensions: [
          // Tab never indents: it takes an offered completion, and otherwise leaves the editor.
          keymap.of([
            { key: 'Mod-Enter', run: () => run() },
            ...(isField
              ? [
                  { key: 'Enter', run: () => run() },
                  { key: 'Escape', run: () => restore() },
                ]
              : []),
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

  const start = useEffectEvent(() => {
    editor.current = create();
    if (takesFocus) editor.current.focus();
  });

  useEffect(() => {
    start();
    return () => editor.current?.destroy();
  }, []);

  useEffect(() => {
    editor.current?.dispatch({ effects: languageSlot.reconfigure(language) });
  }, [language]);

  useEffect(() => {
    setText(editor.current, text);
  }, [text]);

  // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the editor inside lose focus
  return <div ref={holder} className="h-full" onBlur={isField ? runTyped : undefined} />;
}
