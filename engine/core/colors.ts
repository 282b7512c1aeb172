/** A colour is the number 0xRRGGBB in arrays, and the text #rrggbb in recipes, files and pages. */

export const cssColor = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

export const colorNumber = (css: string): number => Number.parseInt(css.slice(1), 16);
