export const THEME_KEY = 'weft.v1.theme';

/** Runs before the first paint, so that a dark page never flashes white. Follows the system until a theme is chosen. */
export const THEME_SCRIPT = `{
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    let theme;
    try { theme = localStorage.getItem('${THEME_KEY}'); } catch {}
    document.documentElement.classList.toggle('dark', theme ? theme === 'dark' : system.matches);
  };
  apply();
  system.addEventListener('change', apply);
}`;
