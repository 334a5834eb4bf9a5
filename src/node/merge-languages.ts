import type { LanguageFile } from '../messages/language';

/** What follows a message's key in the key of one of its size variants or plural forms. */
const FORM =
  /^(?:\.(?:string|numeric|array|file|default|unlisted|at_most|range|time_of_day|strict|loose))?(?:\.(?:zero|one|two|few|many|other))?$/;

/** Below these, a key is a path in the data, where `file` or `other` is only a name. */
const NAMES = /^(?:attributes|values)\./;

function flatten(entry: LanguageFile[string], prefix: string): [key: string, text: string][] {
  if (typeof entry === 'string') return [[prefix.slice(0, -1), entry]];
  return Object.entries(entry).flatMap(([key, child]) => {
    // `email:min` names a rule only at the end of a key, so its variants need the dotted spelling too.
    const spellings = typeof child === 'string' ? [key] : new Set([key, key.replace(/:(?=[^:.]*$)/, '.')]);
    return [...spellings].flatMap((spelling) => flatten(child, `${prefix}${spelling}.`));
  });
}

/** One file that says what adding these in turn would: a later message replaces an earlier one with all its forms. */
export function mergeLanguages(earlier: LanguageFile, later: LanguageFile): LanguageFile {
  const added = flatten(later, '');
  const isReplaced = (key: string): boolean =>
    added.some(([by]) => key === by || (!NAMES.test(key) && key.startsWith(by) && FORM.test(key.slice(by.length))));
  return Object.fromEntries([...flatten(earlier, '').filter(([key]) => !isReplaced(key)), ...added]);
}
