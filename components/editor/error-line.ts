import type { Extension, Text } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, WidgetType } from '@codemirror/view';

class ErrorNote extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), {
      className: 'cm-errorNote',
      textContent: this.message,
    });
  }
}

const TINT = 'color-mix(in srgb, var(--color-danger) 7%, transparent)';
const BAR = 'inset 2px 0 var(--color-danger)';

const theme = EditorView.theme({
  '& .cm-errorLine': { background: TINT, boxShadow: BAR },
  '& .cm-errorNote': {
    padding: '2px 12px 4px',
    background: TINT,
    boxShadow: BAR,
    color: 'var(--color-danger)',
    fontFamily: 'var(--font-sans)',
  },
});

/** Marks a line, counted from 1, puts the message under it, and scrolls there. */
export function errorAtLine(line: number, message: string): Extension {
  const lineIn = (doc: Text) => doc.line(Math.max(1, Math.min(line, doc.lines)));
  const marks = EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set([
      Decoration.line({ class: 'cm-errorLine' }).range(lineIn(doc).from),
      Decoration.widget({ widget: new ErrorNote(message), block: true, side: 1 }).range(lineIn(doc).to),
    ]),
  );
  const reveal = ViewPlugin.define((view) => {
    // A plugin is made during an update, which must end before the next begins.
    const timer = setTimeout(() =>
      view.dispatch({ effects: EditorView.scrollIntoView(lineIn(view.state.doc).from, { yMargin: 80 }) }),
    );
    return { destroy: () => clearTimeout(timer) };
  });
  return [marks, reveal, theme];
}
