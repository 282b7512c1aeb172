/** These share their letters' widths, so labels stay apart in any viewer without an embedded font. */
export const FONT_FAMILY = "Arimo, Arial, Helvetica, 'Liberation Sans', sans-serif";
export const FONT_SIZE = 12;
/** From the middle of a line of text down to its baseline. */
export const BASELINE = 0.35 * FONT_SIZE;
/** Bold letters are at most this much wider. */
export const BOLD = 1.12;

/** Arimo's advances from the space to the tilde, in hundredths of an em. */
const ADVANCES = [
  28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28,
  28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72,
  67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56,
  56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];

/** Other scripts' fonts are not known, so their letters get generous room. */
function advanceOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x7f) return ADVANCES[code - 0x20] ?? ADVANCES[0];
  if (/\p{Mn}/u.test(character)) return 0;
  if (/\p{Extended_Pictographic}/u.test(character)) return 130;
  return code >= 0x900 || /\p{Lu}/u.test(character) ? 100 : 70;
}

export function textWidth(text: string): number {
  let width = 0;
  for (const character of text.normalize('NFD')) width += advanceOf(character);
  return (width * FONT_SIZE) / 100;
}

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** The text on one line, cut short if it is wider than `room`. */
export function fitText(text: string, room: number): string {
  const line = oneLine(text);
  if (textWidth(line) <= room) return line;
  let kept = '';
  for (const character of line) {
    if (textWidth(`${kept}${character}…`) > room) break;
    kept += character;
  }
  return `${kept}…`;
}

export function wrapText(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(fitText(word, room));
  }
  return lines;
}
