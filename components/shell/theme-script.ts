export const THEME_KEY = 'weft.v1.theme';

/** Runs before the first paint, so that a dark page never flashes white. */
export const THEME_SCRIPT = `{
  let theme;
  try { theme = localStorage.getItem('${THEME_KEY}'); } catch {}
  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  document.documentElement.classList.toggle('dark', isDark);
}`;
