/** File systems take 255 bytes, and most scripts need up to three for a character. */
const MOST_CHARACTERS = 80;
const KEPT_ENDING = 24;
const UNSAFE = /[\p{Cc}\p{Bidi_Control}/\\:*?"<>|]/gu;

/** A link chooses the title, so it must not name a folder, hide the file, or disguise or push out its extension. */
export function safeName(name: string): string {
  const characters = [...name.replace(UNSAFE, '_').replace(/^[.\s]+(?=.*\.)/, '')];
  characters.splice(MOST_CHARACTERS - KEPT_ENDING, characters.length - MOST_CHARACTERS);
  return characters.join('');
}
