import { Resvg, type ResvgRenderOptions, renderAsync } from '@resvg/resvg-js';
import { countOf, quoted } from '@/engine/core/words';
import { fontFiles } from './installed';

/** No font has a shape for this private character. */
const UNDRAWABLE = '\u{10fffd}';
const SHOWN_CHARACTERS = 12;

/** The bundled font covers Latin, Greek, Cyrillic and Hebrew. The machine's own fonts fill in the rest. */
const settings = (loadSystemFonts: boolean): ResvgRenderOptions => ({
  font: { fontFiles: fontFiles(), defaultFontFamily: 'Arimo', loadSystemFonts },
  logLevel: 'off',
});

/** Those of the characters that come out as an empty box, found by drawing each beside one that must. */
function withoutGlyphs(characters: string[], loadSystemFonts: boolean): string[] {
  if (characters.length === 0) return [];
  // Each has a colour of its own, by which its outline is found again. The first is 1.
  const colorOf = (index: number) => `#${(index + 1).toString(16).padStart(6, '0')}`;
  const texts = [UNDRAWABLE, ...characters].map(
    (character, index) => `<text y="20" fill="${colorOf(index)}">${character}</text>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">${texts.join('')}</svg>`;
  const drawn = new Resvg(svg, settings(loadSystemFonts)).toString();
  const outlines = new Map(
    Array.from(drawn.matchAll(/<path[^>]* fill="(#\w+)"[^>]* d="([^"]*)"/g), ([, color, path]) => [
      color,
      path,
    ]),
  );
  const box = outlines.get(colorOf(0));
  return characters.filter((_, index) => (outlines.get(colorOf(index + 1)) ?? box) === box);
}

function warningFor(missing: string[]): string | undefined {
  if (missing.length === 0) return undefined;
  const examples = quoted(missing.slice(0, SHOWN_CHARACTERS).join(''));
  return `No font on this machine has ${countOf(missing.length, 'character')} of the picture, such as ${examples}, so the PNG shows boxes for them. Install a font that has them, or write an SVG.`;
}

/** Draws one of Weft's own pictures at its own size. */
export async function rasterise(svg: string): Promise<{ png: Uint8Array; warning?: string }> {
  const shownText = svg.replace(/<title>.*?<\/title>/s, '');
  const unusual = [...new Set(shownText.match(/[^\p{ASCII}\p{Z}\p{Cf}\p{Mn}]/gu))];
  // Reading a machine's fonts can take seconds, so it waits until one is needed.
  const foreign = withoutGlyphs(unusual, false);
  const image = await renderAsync(svg, settings(foreign.length > 0));
  return { png: image.asPng(), warning: warningFor(withoutGlyphs(foreign, true)) };
}
