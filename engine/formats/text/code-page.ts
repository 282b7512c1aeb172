const SAMPLE_BYTES = 2 ** 16;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

const decodeAs = (label: string, bytes: Uint8Array) => new TextDecoder(label).decode(bytes, { stream: true });

/** Latin letters with accents. Other pages give themselves away by what no Western word has. */
function latinPage(western: string): string {
  if (/\p{L}[³¹¿¾]\p{Ll}|\p{L}{2}³[a-z]|[£¯]\p{Ll}{2}|ì[a-z]|ø[áí]|[áí]ø/u.test(western))
    return 'windows-1250';
  return /[ýþðÝÞ]/.test(western) && !/[áéíóúæ]/i.test(western) ? 'windows-1254' : 'windows-1252';
}

/** Pages of two bytes a character, each with the characters that are common in it. */
const EASTERN: [string, RegExp, number][] = [
  ['shift_jis', /[\u3041-\u30ff]/g, 0.2],
  ['euc-kr', /[\uac00-\ud7a3]/g, 0.95],
  ['gbk', /[\u4e00-\u9fff]/g, 0.8],
];

function easternPage(bytes: Uint8Array): string | undefined {
  return EASTERN.find(([label, common, least]) => {
    const text = decodeAs(label, bytes);
    return !text.includes('\uFFFD') && count(text, common) > least * count(text, /\P{ASCII}/gu);
  })?.[0];
}

/** The likeliest code page for bytes that are not UTF-8. It is only a guess, which the user is told of. */
export function guessCodePage(all: Uint8Array): string {
  const start = Math.max(0, all.findIndex((byte) => byte >= 0x80) - 2);
  const bytes = all.subarray(start, start + SAMPLE_BYTES);
  const western = decodeAs('windows-1252', bytes);
  const high = count(western, /\P{ASCII}/gu);
  // Western text has an accented letter here and there, while other scripts' words consist of high bytes.
  if (count(western, /(?<=\P{ASCII}{2})\P{ASCII}/gu) <= high / 4) return latinPage(western);
  const cyrillic = decodeAs('windows-1251', bytes);
  // Greek's accented vowels fall on capitals that no Cyrillic word has in its middle.
  const greek = count(cyrillic, /[а-я][ЬЭЮЯ]/g);
  const odd = count(cyrillic, /[а-я][А-Ы]|[^\p{ASCII}А-яЁёІіЇїЄє«»№–—]/gu);
  if (odd > high / 8) return easternPage(bytes) ?? 'windows-1251';
  return greek > high / 50 ? 'windows-1253' : 'windows-1251';
}
