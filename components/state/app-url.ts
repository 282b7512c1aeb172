/** An address inside the app. The app is one page, so this holds under any sub-path. */
export const appUrl = (path = '.'): string => new URL(path, document.baseURI).href;
