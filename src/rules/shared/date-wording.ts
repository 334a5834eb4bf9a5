import type { Check, Words } from '../../definitions/check';
import type { Cursor } from '../../definitions/reference';
import { exampleOfFormat, readableLimit } from '../../values/dates/readable';
import { isTimeFormat } from '../../values/dates/time';

/** Words a failure of a rule that takes date formats. */
export function explainFormats(formats: readonly string[]): Check {
  return {
    variant: () => (formats.every(isTimeFormat) ? 'time_of_day' : undefined),
    placeholders: { example: (words) => words.list([...new Set(formats.map(exampleOfFormat))], 'or') },
  };
}

/** Words a failed comparison with a date that the rule gives as `text`, such as `2030-01-01` or `-18 years`. */
export function explainMoment(
  text: string,
  moment: (at: Cursor) => number,
  read: (value: unknown) => number | undefined,
  zone: string,
): Check {
  const nameOf = (words: Words): string | undefined => words.valueName(text) ?? words.word(text);
  return {
    capture: (value, at) => [moment(at), read(value)],
    placeholders: {
      date: (words) => nameOf(words) ?? text,
      limit(words) {
        const name = nameOf(words) ?? words.word(text.trim().toLowerCase());
        if (name !== undefined || read(text) !== undefined) return name ?? text;
        const [limit, refused] = words.captured() as [number, number | undefined];
        return readableLimit(text, limit, refused, zone, words.locales);
      },
    },
  };
}
