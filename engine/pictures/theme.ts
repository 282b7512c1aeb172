export type Theme = 'light' | 'dark';

/** WebGL cannot read the page's CSS, so these repeat its canvas and ink colours. */
export const THEMES = {
  light: { paper: 0xfafafa, ink: 0x1a1f2e, edge: 0x8d95a6, lit: 0x252b3d },
  dark: { paper: 0x101218, ink: 0xe8eaf1, edge: 0xa3acc2, lit: 0xf4f5fa },
} satisfies Record<Theme, Record<string, number>>;
