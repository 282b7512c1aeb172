/** An address inside the app. The app is one page, so this holds under any sub-path. */
export const appUrl = (path = '.'): string => new URL(path, document.baseURI).href;

/** Only a built page has one. */
export const pageRelease = () =>
  document.querySelector<HTMLMetaElement>('meta[name="weft-release"]')?.content;
