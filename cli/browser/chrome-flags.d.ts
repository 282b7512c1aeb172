export const CHROME_FLAGS: string[];
