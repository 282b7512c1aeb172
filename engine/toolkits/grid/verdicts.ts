/** What a study says of a place, with its colour. The greens and reds differ in lightness too. */
export const VERDICT_COLORS = {
  'Fuse OK': 0x2a9d8f,
  'Fuse too large': 0xd1342f,
  'Fuse unrated': 0x4c86d6,
  'No fuse': 0xeab040,
  Invalid: 0x9556c9,
  'Not traced': 0x9aa0a8,
};

export type Verdict = keyof typeof VERDICT_COLORS;
