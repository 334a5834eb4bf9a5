export type Resolve = (name: string) => string | undefined;
type UpperCase = (text: string) => string;

const PLACEHOLDER = /:([a-zA-Z][\w-]{0,63}(?:\(\d{1,4}\))?)/g;

/** `:Name` capitalises the text, and `:NAME` puts all of it in upper case. */
function resolveInAnyCase(name: string, resolve: Resolve, upperCase: UpperCase): string | undefined {
  const exact = resolve(name);
  const uncapitalized = name.charAt(0).toLowerCase() + name.slice(1);
  if (exact !== undefined || uncapitalized === name) return exact;
  const capitalized = resolve(uncapitalized)?.replace(/^./su, upperCase);
  if (capitalized !== undefined || name !== name.toUpperCase()) return capitalized;
  const text = resolve(name.toLowerCase());
  return text && upperCase(text);
}

/** One pass, so inserted text is never scanned. The longest known name wins, and what follows it is a suffix. */
export function fillTemplate(template: string, resolve: Resolve, upperCase: UpperCase): string {
  return template.replace(PLACEHOLDER, (whole, word: string) => {
    for (let end = word.length; end > 0; end--) {
      const text = resolveInAnyCase(word.slice(0, end), resolve, upperCase);
      if (text !== undefined) return text + word.slice(end);
    }
    return whole;
  });
}
