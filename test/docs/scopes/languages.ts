export const languageFolder = new URL('../fixtures/lang', import.meta.url);
