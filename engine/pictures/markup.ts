import { xmlText } from '@/engine/formats/xml-text';

/** SVG or HTML that is safe to write out as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return xmlText(content);
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return content ? content.map(written).join('') : '';
}

/** A template that escapes every string put into it, so that users' text cannot become markup. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + written(contents[index - 1]) + part));
}
